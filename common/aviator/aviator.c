#include "parts.h"

/* After a longer gap between two looks, the nose does not leap. */
static const double LONGEST_SPAN = 0.25;
static const double LONGEST_ROAMING = 15;
static const double ARRIVAL = 1;
/* It is stuck if it gains fewer than so many radii in so long, and then flies off for a while. */
static const double HEADWAY = 2;
static const double PATIENCE = 3;
static const double TIME_TO_GET_CLEAR = 2;

lc_aviator lc_aviator_make(lc_skill skill, uint64_t key)
{
    return (lc_aviator){.temper = lc_temper_of(skill),
                        .random.key = key,
                        .weapon = -1,
                        .post = (uint32_t)(key >> 32)};
}

static lc_intent roam(lc_aviator *aviator, const lc_outlook *outlook)
{
    lc_spot *spot = &aviator->roaming;
    if (outlook->self.tau >= spot->until || lc_outlook_distance(outlook, spot->place) < ARRIVAL ||
        aviator->route.falls_short) {
        spot->place = lc_route_somewhere(&aviator->route, outlook->arena, &aviator->random);
        spot->until = outlook->self.tau + LONGEST_ROAMING;
    }
    return (lc_intent){.goal = spot->place, .haste = LC_HURRY};
}

static lc_intent intend(lc_aviator *aviator, const lc_outlook *outlook)
{
    lc_intent intent;
    if (lc_do_duty(aviator, outlook, &intent) || lc_retreat(aviator, outlook, &intent) ||
        lc_resupply(aviator, outlook, &intent) || lc_pursue(aviator, outlook, &intent))
        return intent;
    return roam(aviator, outlook);
}

static bool is_there(const lc_outlook *outlook, const lc_intent *intent)
{
    return lc_outlook_distance(outlook, intent->goal) <
           2 * intent->standoff + HEADWAY * outlook->radius;
}

/* Such as at a slit, through which it sees what it cannot reach. */
static lc_intent get_clear_if_stuck(lc_aviator *aviator, const lc_outlook *outlook,
                                    lc_intent intent)
{
    double tau = outlook->self.tau;
    lc_spot *headway = &aviator->headway;
    bool is_stuck = headway->until > 0 && tau >= headway->until;
    if (is_stuck)
        aviator->way_out =
            (lc_spot){lc_route_somewhere(&aviator->route, outlook->arena, &aviator->random),
                      tau + TIME_TO_GET_CLEAR};
    if (is_stuck || headway->until == 0 || is_there(outlook, &intent) ||
        lc_outlook_distance(outlook, headway->place) > HEADWAY * outlook->radius)
        *headway = (lc_spot){lc_outlook_place(outlook), tau + PATIENCE};
    return tau < aviator->way_out.until ? (lc_intent){.goal = aviator->way_out.place} : intent;
}

static void think(lc_aviator *aviator, const lc_outlook *outlook)
{
    aviator->thinks_at = outlook->self.tau + aviator->temper->thought;
    lc_choose_quarry(aviator, outlook);
    lc_choose_gun(aviator, outlook);
    lc_intent intent = {.goal = lc_outlook_place(outlook), .stops = true};
    if (!aviator->sits_still)
        intent = get_clear_if_stuck(aviator, outlook, intend(aviator, outlook));
    lc_steer_for(aviator, outlook, &intent);
    lc_plan_mines(aviator, outlook, intent.flees);
    aviator->health = outlook->self.health;
}

static lc_vec3 gaze(const lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    if (foe && !aviator->looks_ahead)
        return lc_gaze_at(aviator, outlook, foe);
    if (lc_outlook_distance(outlook, aviator->waypoint) > outlook->radius && !aviator->sits_still)
        return lc_bearing_of(outlook, aviator->waypoint);
    if (aviator->quarry.blip.id)
        return lc_bearing_of(outlook, lc_vec4_space(aviator->quarry.blip.x));
    return lc_quat_nose(aviator->controls.orientation);
}

static void forget_all(lc_aviator *aviator, const lc_outlook *outlook)
{
    *aviator = (lc_aviator){
        .temper = aviator->temper,
        .random = aviator->random,
        .sits_still = aviator->sits_still,
        .weapon = aviator->weapon,
        .post = aviator->post,
        .started = true,
        .tau = outlook->self.tau,
        .controls.orientation = lc_quat_unit(outlook->self.orientation),
        .charged_at = outlook->self.tau,
        .mines.laid_at = outlook->self.tau,
        .route.radius = outlook->radius,
    };
}

lc_controls lc_aviator_fly(lc_aviator *aviator, const lc_outlook *outlook)
{
    const lc_state *self = &outlook->self;
    if (!aviator->started || !lc_is_alive(self))
        forget_all(aviator, outlook);
    if (!lc_is_alive(self))
        return aviator->controls;
    double span = lc_clamp(self->tau - aviator->tau, 0, LONGEST_SPAN);
    aviator->tau = self->tau;
    if (self->tau >= aviator->thinks_at)
        think(aviator, outlook);
    const lc_foe *foe = lc_engaged_foe(aviator, outlook);
    lc_turn_nose(aviator, outlook, gaze(aviator, outlook, foe), span);
    lc_work_gun(aviator, outlook, foe);
    lc_work_mines(aviator, outlook);
    return aviator->controls;
}

/* Which gun, where the nose must point, and when to fire. */
#include "parts.h"

static const double BURST = 0.7;
/* With no swivel, it fires when its nose is within 7 degrees of the lead. */
static const double HAND_COSINE = 0.9925;
/* The tangent of the 35 degrees by which it will let an image stray from its nose, to lead it. */
static const double WIDEST_LEAD = 0.7;
/* A ship is reckoned to stray from its course by this share of the way that it flies. */
static const double RESTLESSNESS = 0.3;
/* A weapon whose rounds run out is kept for when it does this much better than the others. */
static const double THRIFT = 1.2;

static lc_state state_of(const lc_foe *foe)
{
    return (lc_state){.x = foe->blip.x, .u = foe->blip.u};
}

static bool can_reach(const lc_outlook *outlook, const lc_gun *gun, const lc_foe *foe,
                      lc_vec4 *meeting)
{
    lc_state target = state_of(foe);
    return lc_intercept(&outlook->self, &target, gun->speed, meeting) &&
           lc_outlook_distance(outlook, lc_vec4_space(*meeting)) <= gun->range;
}

/* The damage that it can hope for in each second. */
static double worth_of(const lc_outlook *outlook, const lc_gun *gun, const lc_foe *foe)
{
    lc_vec4 meeting;
    if (!can_reach(outlook, gun, foe, &meeting))
        return 0;
    double astray = RESTLESSNESS * lc_vec3_length(lc_vec4_space(lc_vec4_sub(meeting, foe->blip.x)));
    double scatter = gun->scatter * lc_outlook_distance(outlook, lc_vec4_space(meeting));
    double size = outlook->radius + gun->radius;
    double chance = size * size / (size * size + astray * astray + scatter * scatter / 2);
    return chance * gun->damage * gun->pellets / lc_max(gun->reload, 0.01) /
           (gun->rounds > 0 ? THRIFT : 1);
}

static uint32_t best_gun(const lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    uint32_t best = aviator->gun;
    double most = 0;
    for (uint32_t i = 0; i < outlook->weapon_count; i++) {
        const lc_gun *gun = &outlook->weapons[i];
        if (gun->blast > 0 || !lc_kit_can_fire(&outlook->kit, outlook->game, i))
            continue;
        double worth = worth_of(outlook, gun, foe);
        if (worth > most && (most == 0 || aviator->temper->picks_weapon)) {
            most = worth;
            best = i;
        }
    }
    return best;
}

void lc_choose_gun(lc_aviator *aviator, const lc_outlook *outlook)
{
    const lc_temper *temper = aviator->temper;
    const lc_foe *foe = lc_outlook_find(outlook, aviator->quarry.blip.id);
    if (aviator->weapon >= 0)
        aviator->gun = (uint32_t)((size_t)aviator->weapon % outlook->weapon_count);
    else if (foe)
        aviator->gun = best_gun(aviator, outlook, foe);
    if (outlook->self.tau < aviator->steadies_at)
        return;
    aviator->steadies_at = outlook->self.tau + BURST;
    aviator->holds_fire = lc_random_share(&aviator->random) >= temper->trigger;
    aviator->tremor = lc_random_in_ball(&aviator->random, outlook->arena->dimensions);
}

static lc_vec3 shaken(const lc_aviator *aviator, lc_vec3 direction, double most)
{
    return lc_vec3_unit(lc_vec3_add(direction, lc_vec3_scale(aviator->tremor, most)));
}

static const lc_gun *gun_of(const lc_aviator *aviator, const lc_outlook *outlook)
{
    return &outlook->weapons[aviator->gun < outlook->weapon_count ? aviator->gun : 0];
}

static lc_vec3 lead_of(const lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    lc_state target = state_of(foe);
    return lc_aim(&outlook->self, &target, gun_of(aviator, outlook)->speed);
}

/* As near to `lead` as keeps the image in view. */
static lc_vec3 lead_in_view(lc_vec3 image, lc_vec3 lead)
{
    double along = lc_vec3_dot(lead, image);
    lc_vec3 aside = lc_vec3_sub(lead, lc_vec3_scale(image, along));
    if (lc_vec3_length(aside) <= WIDEST_LEAD * along)
        return lead;
    return lc_vec3_unit(lc_vec3_add(image, lc_vec3_scale(lc_vec3_unit(aside), WIDEST_LEAD)));
}

lc_vec3 lc_gaze_at(const lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    lc_vec3 gaze = lc_vec3_unit(lc_apparent_position(&outlook->self, foe->blip.x));
    if (!outlook->game->fittings.swivel)
        gaze = lead_in_view(gaze, lead_of(aviator, outlook, foe));
    return shaken(aviator, gaze, aviator->temper->tremor);
}

/* Sets the swivel's aim, and returns whether a shot would leave along the lead. */
static bool bears_on(lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    lc_controls *controls = &aviator->controls;
    lc_vec3 nose = lc_quat_nose(controls->orientation);
    if (outlook->game->fittings.swivel) {
        lc_lock lock = lc_lock_on(&outlook->self, nose, gun_of(aviator, outlook), &foe->blip, 1,
                                  aviator->locked);
        aviator->locked = lock.id;
        controls->aim = shaken(aviator, lock.aim, aviator->temper->wildness);
        return lock.id != 0;
    }
    lc_vec3 image = lc_vec3_unit(lc_apparent_position(&outlook->self, foe->blip.x));
    return lc_vec3_dot(nose, image) > LC_VIEW_COSINE &&
           lc_vec3_dot(nose, lead_of(aviator, outlook, foe)) > HAND_COSINE;
}

void lc_work_gun(lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    lc_controls *controls = &aviator->controls;
    lc_vec4 meeting;
    controls->weapon = aviator->gun;
    controls->fire =
        foe && bears_on(aviator, outlook, foe) && !aviator->holds_fire &&
        !(foe->flags & LC_SHIELDED) &&
        can_reach(outlook, gun_of(aviator, outlook), foe, &meeting) &&
        !lc_place_blocks(outlook->arena->place, lc_outlook_place(outlook), lc_vec4_space(meeting));
    if (!foe)
        aviator->locked = 0;
    if (!controls->fire)
        controls->aim = (lc_vec3){0};
}

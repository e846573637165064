/* What a mode asks for besides kills. The game's own gates, goal and beacons tell which. */
#include "parts.h"

#include "errands.h"

/* It takes a muon only with this share of its store, and lets a foe within so many radii wait. */
static const double STORE_FOR_A_MUON = 0.9;
static const double TOO_NEAR_TO_IGNORE = 6;
/* It waits this many reaches from a depot or a beacon. */
static const double WAITING_DISTANCE = 2.2;
/* It allows for a way that is this much longer than the straight one, and for so long a delay. */
static const double DETOUR = 1.5;
static const double TIME_IN_HAND = 2;
static const double TIME_FOR_AN_ANSWER = 1;
static const double LEASH_IN_GAPS = 0.5;

/* From the wrong side of a gate, the way leads round to a point before it. */
static lc_intent race(const lc_outlook *outlook, const lc_gate *gate)
{
    lc_vec3 way = lc_vec3_sub(gate->position, lc_outlook_place(outlook));
    double before = lc_vec3_dot(way, gate->facing);
    double aside = lc_vec3_length(lc_vec3_sub(way, lc_vec3_scale(gate->facing, before)));
    double lead_in =
        before < 0 ? gate->size / 2 : lc_min(aside / 4, gate->size / 2) - gate->size / 8;
    return (lc_intent){.goal = lc_vec3_sub(gate->position, lc_vec3_scale(gate->facing, lead_in)),
                       .haste = LC_DASH};
}

static lc_intent wait_by(const lc_site *site)
{
    return (lc_intent){.goal = site->position, .standoff = WAITING_DISTANCE * site->reach};
}

static bool is_harassed(const lc_outlook *outlook)
{
    return outlook->foe_count > 0 &&
           outlook->self.x.t - outlook->foes[0].blip.x.t < TOO_NEAR_TO_IGNORE * outlook->radius;
}

static bool carry_muons(const lc_outlook *outlook, lc_intent *intent)
{
    if (outlook->kit.decays_at > 0) {
        *intent = (lc_intent){.goal = outlook->game->goal.position, .haste = LC_DASH};
        return true;
    }
    const lc_depot *depot = lc_nearest_depot(outlook, LC_ITEM_MUON);
    if (!depot)
        return false;
    bool is_at_hand = lc_outlook_distance(outlook, depot->site.position) <
                      2 * WAITING_DISTANCE * depot->site.reach;
    bool is_ready = lc_store_share(outlook) >= STORE_FOR_A_MUON;
    *intent = is_ready ? (lc_intent){.goal = depot->site.position} : wait_by(&depot->site);
    return (is_ready && is_at_hand) || !is_harassed(outlook);
}

/* A beacon that does not answer has had a friend's touch, so the other may need this ship more.
 * The friend stays, and so a team comes to cover both with no word spoken. */
static void await_answer(lc_aviator *aviator, const lc_outlook *outlook, const lc_site *beacon,
                         const lc_beacon_window *window)
{
    double t = outlook->self.x.t;
    if (aviator->reached_beacon_at < window->opens) {
        if (lc_outlook_distance(outlook, beacon->position) < beacon->reach)
            aviator->reached_beacon_at = t;
    } else if (t > aviator->reached_beacon_at + 2 * beacon->reach + TIME_FOR_AN_ANSWER) {
        aviator->served_mark = window->mark;
        aviator->post += lc_random_share(&aviator->random) < 0.5;
    }
    if (outlook->kit.touched && outlook->kit.touched_at > window->opens)
        aviator->served_mark = window->mark;
}

static bool keep_marks(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent)
{
    const lc_game *game = outlook->game;
    const lc_site *beacon = &game->beacons[aviator->post % game->beacon_count];
    double t = outlook->self.x.t;
    lc_beacon_window window = lc_beacon_window_at(game, &outlook->kit, t);
    if (window.is_open && aviator->served_mark != window.mark) {
        await_answer(aviator, outlook, beacon, &window);
        *intent = (lc_intent){.goal = beacon->position, .haste = LC_HURRY};
        return true;
    }
    double u = lc_steady_speed(outlook, outlook->thrust);
    double distance = lc_outlook_distance(outlook, beacon->position);
    double journey = DETOUR * distance * sqrt(1 + u * u) / u + TIME_IN_HAND;
    double opens = window.opens + (window.is_open ? game->marks : 0);
    *intent = wait_by(beacon);
    intent->haste = LC_HURRY;
    return t + journey > opens || distance < WAITING_DISTANCE * beacon->reach ||
           distance > LEASH_IN_GAPS * lc_beacon_gap(game) || outlook->foe_count == 0;
}

bool lc_do_duty(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent)
{
    if (outlook->gate) {
        *intent = race(outlook, outlook->gate);
        return true;
    }
    if (outlook->game->goal.reach > 0)
        return carry_muons(outlook, intent);
    return lc_beacon_gap(outlook->game) > 0 && keep_marks(aviator, outlook, intent);
}

/* Which foe it is after, and how it goes after it. */
#include "parts.h"

/* Proper times for which it looks for a quarry that is behind a solid, or has just vanished. */
static const double HUNTING_TIME = 10;
static const double SECOND_LOOK = 0.5;
/* A quarry that was seen going behind something is sought this much further along its way. */
static const double OVERSHOOT = 0.3;
/* A charge needs this share of the store, and lasts for this proper time. */
static const double STORE_TO_CHARGE = 0.9;
static const double CHARGE = 1.5;
/* Distances in the ship's radii. */
static const double STANDOFF = 4;
static const double SPOT_REACHED = 2.5;

static lc_vec3 image_of(const lc_outlook *outlook, const lc_foe *foe)
{
    return lc_vec3_unit(lc_apparent_position(&outlook->self, foe->blip.x));
}

/* Its distance, which counts for more the further the nose would have to turn. */
static double cost_of(const lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe)
{
    double ahead = lc_vec3_dot(image_of(outlook, foe), lc_quat_nose(aviator->controls.orientation));
    double cost = (outlook->self.x.t - foe->blip.x.t) * (1.3 - 0.3 * ahead);
    if (foe->blip.id == aviator->quarry.blip.id)
        cost *= 0.75;
    if (foe->flags & LC_CARRYING)
        cost *= 0.5;
    if (foe->flags & LC_SHIELDED)
        cost *= 3;
    if (aviator->temper->picks_weapon && foe->health > 0 &&
        3 * (double)foe->health < outlook->full_health)
        cost *= 0.75;
    return cost;
}

static lc_vec3 last_known_place(const lc_quarry *quarry)
{
    return lc_blip_place_at(&quarry->blip, quarry->blip.x.t + OVERSHOOT);
}

/* One that vanished in the open has died. */
static void miss_quarry(lc_quarry *quarry, const lc_outlook *outlook)
{
    double tau = outlook->self.tau;
    lc_vec3 place = last_known_place(quarry);
    if (quarry->given_up_at == INFINITY)
        quarry->given_up_at =
            tau + (lc_place_blocks(outlook->arena->place, lc_outlook_place(outlook), place)
                       ? HUNTING_TIME
                       : SECOND_LOOK);
    if (tau >= quarry->given_up_at ||
        lc_outlook_distance(outlook, place) < SPOT_REACHED * outlook->radius)
        *quarry = (lc_quarry){0};
}

void lc_choose_quarry(lc_aviator *aviator, const lc_outlook *outlook)
{
    lc_quarry *quarry = &aviator->quarry;
    const lc_foe *best = NULL;
    double least = INFINITY;
    for (const lc_foe *foe = outlook->foes; foe < outlook->foes + outlook->foe_count; foe++) {
        double cost = cost_of(aviator, outlook, foe);
        if (cost < least) {
            least = cost;
            best = foe;
        }
    }
    if (!best) {
        if (quarry->blip.id)
            miss_quarry(quarry, outlook);
        return;
    }
    bool has_kept_in_sight = best->blip.id == quarry->blip.id && quarry->given_up_at == INFINITY;
    *quarry = (lc_quarry){best->blip, has_kept_in_sight ? quarry->noticed_at : outlook->self.tau,
                          INFINITY};
}

const lc_foe *lc_engaged_foe(const lc_aviator *aviator, const lc_outlook *outlook)
{
    const lc_quarry *quarry = &aviator->quarry;
    if (quarry->given_up_at != INFINITY ||
        outlook->self.tau < quarry->noticed_at + aviator->temper->reaction)
        return NULL;
    return lc_outlook_find(outlook, quarry->blip.id);
}

/* Its image is as old as it is far. The guess at where it is now stops short of any solid. */
static lc_vec3 likely_place(const lc_outlook *outlook, const lc_blip *blip)
{
    lc_vec3 seen = lc_vec4_space(blip->x);
    lc_vec3 guess = lc_blip_place_at(blip, lc_mix(blip->x.t, outlook->self.x.t, 0.5));
    bool is_sound = lc_vec3_length(guess) < outlook->arena->radius &&
                    !lc_place_blocks(outlook->arena->place, seen, guess);
    return is_sound ? guess : seen;
}

/* A shot from a charge hits harder, and a full store is going to waste. */
static bool is_charging(lc_aviator *aviator, const lc_outlook *outlook)
{
    double tau = outlook->self.tau;
    if (tau >= aviator->charged_at + aviator->temper->charging &&
        lc_store_share(outlook) > STORE_TO_CHARGE)
        aviator->charged_at = tau;
    return tau < aviator->charged_at + CHARGE;
}

bool lc_pursue(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent)
{
    const lc_quarry *quarry = &aviator->quarry;
    if (!quarry->blip.id)
        return false;
    if (quarry->given_up_at != INFINITY) {
        *intent = (lc_intent){.goal = last_known_place(quarry), .haste = LC_HURRY};
        return true;
    }
    lc_vec3 place = likely_place(outlook, &quarry->blip);
    bool is_far = lc_outlook_distance(outlook, place) > aviator->temper->run_up * outlook->radius;
    bool charges = is_charging(aviator, outlook);
    *intent = (lc_intent){.goal = place,
                          .haste = is_far || charges ? LC_HURRY : LC_CRUISE,
                          .standoff = charges ? 0 : STANDOFF * outlook->radius};
    return true;
}

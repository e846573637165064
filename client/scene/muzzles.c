#include "muzzles.h"

#include "drift.h"
#include "scalar.h"

/* Flashes that are nearer than this, in place and time, are one. */
static const double SAME_FLASH = 0.08;

static lc_vec3 velocity_of(const lc_state *state)
{
    return lc_vec3_scale(lc_vec4_space(state->u), 1 / state->u.t);
}

static lc_vec3 carried_to(const lc_state *state, double t)
{
    return lc_vec3_add(lc_vec4_space(state->x), lc_vec3_scale(velocity_of(state), t - state->x.t));
}

void lc_muzzles_note(lc_muzzles *muzzles, const lc_state *shot, uint32_t colour,
                     const lc_state *shooter, double size)
{
    lc_vec3 gap = lc_vec3_sub(lc_vec4_space(shot->x), carried_to(shooter, shot->x.t));
    lc_vec3 parting = lc_vec3_sub(velocity_of(shot), velocity_of(shooter));
    double t = shot->x.t - lc_max(lc_vec3_dot(gap, parting) / lc_vec3_dot(parting, parting), 0);
    lc_vec3 place = carried_to(shot, t);
    if (!(lc_distance_between(place, carried_to(shooter, t)) <= lc_max(size, SAME_FLASH)))
        return;
    for (size_t i = 0; i < muzzles->count; i++) {
        lc_vec4 known = muzzles->flashes[i].x;
        if (fabs(known.t - t) + lc_distance_between(lc_vec4_space(known), place) < SAME_FLASH)
            return;
    }
    muzzles->flashes[muzzles->next] = (lc_muzzle_flash){lc_vec4_make(t, place), colour};
    muzzles->next = (muzzles->next + 1) % LC_MUZZLE_LIMIT;
    muzzles->count += muzzles->count < LC_MUZZLE_LIMIT;
}

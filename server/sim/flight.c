#include "flight.h"

#include "contact.h"
#include "scalar.h"

void lc_fly_through_tick(lc_actor *actor, lc_turn *turn, bool changed)
{
    lc_costly_assert(actor->now.x.t == turn->t);
    const lc_arena *arena = &turn->setup->arena;
    lc_vec3 push = lc_contact_push(actor, turn);
    if (!changed && lc_vec3_is_zero(push) &&
        !lc_ship_needs_knot(&actor->ship, arena, &actor->now, turn->until))
        return;

    lc_knots *knots = &turn->outbox->scratch;
    knots->count = 0;
    lc_ship_fly(&actor->ship, arena, &actor->now, push, turn->until, knots, SIZE_MAX);
    LC_EACH (knot, *knots)
        lc_emit_knot(actor, turn, knot);
}

lc_vec3 lc_spin_between(lc_quat from, lc_quat to, double span, double limit)
{
    if (!(span > 0))
        return (lc_vec3){0};
    lc_quat step = lc_quat_unit(lc_quat_mul(to, lc_quat_inverse(from)));
    lc_vec3 half_sine = {step.x, step.y, step.z};
    double rate = lc_min(2 * lc_vec3_length(half_sine) / span, limit);
    return lc_round_spin(lc_vec3_scale(lc_vec3_unit(half_sine), step.w < 0 ? -rate : rate));
}

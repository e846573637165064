#include "tick.h"

#include "scalar.h"

#include <assert.h>

const char *const lc_input_names[] = {"join", "leave",  "controls", "chat",
                                      "end",  "refill", "skill",    NULL};
_Static_assert(LC_COUNT(lc_input_names) == LC_INPUT_SKILL + 2, "each input has a word");

const char *const lc_event_names[] = {
    "hit",   "death", "respawn",  "join",  "leave", "chat",    "gate",   "wave", "take", "deliver",
    "decay", "touch", "detonate", "blast", "emit",  "reflect", "absorb", "look", NULL};
_Static_assert(LC_COUNT(lc_event_names) == LC_EVENT_LOOK + 2, "each event has a word");

const char *const lc_knot_number_names[LC_KNOT_NUMBERS] = {
    "t",        "tau",      "x",        "y",    "z",         "ux",     "uy",     "uz",     "ax",
    "ay",       "az",       "qw",       "qx",   "qy",        "qz",     "spin_x", "spin_y", "spin_z",
    "thrust_x", "thrust_y", "thrust_z", "mass", "burn_rate", "health", "flags"};

void lc_tick_clear(lc_tick *tick)
{
    tick->inputs.count = 0;
    tick->births.count = 0;
    tick->knots.count = 0;
    tick->kits.count = 0;
    tick->events.count = 0;
}

void lc_tick_copy(lc_tick *to, const lc_tick *from)
{
    assert(to != from);
    lc_tick_clear(to);
    to->number = from->number;
    to->hash = from->hash;
    LC_EACH (input, from->inputs)
        LC_PUSH(to->inputs, *input);
    LC_EACH (birth, from->births)
        LC_PUSH(to->births, *birth);
    LC_EACH (knot, from->knots)
        LC_PUSH(to->knots, *knot);
    LC_EACH (kit, from->kits)
        LC_PUSH(to->kits, *kit);
    LC_EACH (event, from->events)
        LC_PUSH(to->events, *event);
}

void lc_tick_free(lc_tick *tick)
{
    free(tick->inputs.items);
    free(tick->births.items);
    free(tick->knots.items);
    free(tick->kits.items);
    free(tick->events.items);
    *tick = (lc_tick){0};
}

/* Adding zero changes nothing but a negative zero. */
void lc_knot_normalise(lc_state *knot)
{
    const lc_vec3 zero = {0};
    lc_quat q = knot->orientation;
    knot->x = lc_vec4_add(knot->x, (lc_vec4){0});
    knot->u = lc_four_velocity(lc_vec3_add(lc_vec4_space(knot->u), zero));
    if (knot->flags & LC_BEAM)
        knot->u.t = 1;
    knot->accel = lc_vec3_add(knot->accel, zero);
    knot->tau += 0.0;
    knot->orientation = (lc_quat){q.w + 0.0, q.x + 0.0, q.y + 0.0, q.z + 0.0};
    knot->spin = lc_vec3_add(knot->spin, zero);
    knot->thrust = lc_vec3_add(knot->thrust, zero);
    knot->mass += 0.0;
    knot->burn_rate += 0.0;
}

void lc_knot_to_numbers(const lc_state *knot, double numbers[LC_KNOT_NUMBERS])
{
    const lc_quat *q = &knot->orientation;
    /* clang-format off */
    const double listed[LC_KNOT_NUMBERS] = {
        knot->x.t, knot->tau,
        knot->x.x, knot->x.y, knot->x.z,
        knot->u.x, knot->u.y, knot->u.z,
        knot->accel.x, knot->accel.y, knot->accel.z,
        q->w, q->x, q->y, q->z,
        knot->spin.x, knot->spin.y, knot->spin.z,
        knot->thrust.x, knot->thrust.y, knot->thrust.z,
        knot->mass, knot->burn_rate, knot->health, knot->flags,
    };
    /* clang-format on */
#pragma GCC unroll 32
    for (size_t i = 0; i < LC_KNOT_NUMBERS; i++)
        numbers[i] = listed[i] + 0.0;
}

lc_state lc_knot_from_numbers(const double numbers[LC_KNOT_NUMBERS])
{
    lc_state knot = {
        .x = {numbers[0], numbers[2], numbers[3], numbers[4]},
        .tau = numbers[1],
        .u = lc_four_velocity((lc_vec3){numbers[5], numbers[6], numbers[7]}),
        .accel = {numbers[8], numbers[9], numbers[10]},
        .orientation = {numbers[11], numbers[12], numbers[13], numbers[14]},
        .spin = {numbers[15], numbers[16], numbers[17]},
        .thrust = {numbers[18], numbers[19], numbers[20]},
        .mass = numbers[21],
        .burn_rate = numbers[22],
        .health = (int32_t)numbers[23],
        .flags = (uint32_t)numbers[24],
    };
    if (knot.flags & LC_BEAM)
        knot.u.t = 1;
    return knot;
}

uint64_t lc_ticks_in(double duration, double tick_rate)
{
    assert(duration >= 0 && tick_rate > 0);
    /* The allowance keeps 0.1 s at 60 ticks a second from rounding up to seven. */
    double exact = lc_min(duration * tick_rate * (1 - 1e-14), 0x1p53);
    uint64_t whole = (uint64_t)exact;
    return (double)whole < exact || (whole == 0 && duration > 0) ? whole + 1 : whole;
}

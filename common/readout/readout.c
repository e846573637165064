#include "readout.h"

#include "timing.h"

#include <assert.h>
#include <string.h>

/* Of the eye's coordinates: a body that is this near is at the eye. */
static const double ROUNDING = 1e-13;

static double degrees_between(lc_vec3 a, lc_vec3 b)
{
    return atan2(lc_vec3_length(lc_vec3_cross(a, b)), lc_vec3_dot(a, b)) * 180 / M_PI;
}

static const lc_body *body_named(const lc_world *world, const char *name)
{
    LC_EACH (body, world->bodies) {
        if (name[0] && strcmp((*body)->info.name, name) == 0)
            return *body;
    }
    return NULL;
}

static bool is_at_eye(const lc_state *state, const lc_state *eye)
{
    return lc_vec3_length(lc_vec4_space(lc_vec4_sub(state->x, eye->x))) <=
           ROUNDING * (fabs(eye->x.t) + lc_vec3_length(lc_vec4_space(eye->x)));
}

static bool cut(const lc_body *body, const lc_state *eye, bool measured, lc_state *state)
{
    bool found = (lc_worldline_at_time(body->line, eye->x.t, state) && is_at_eye(state, eye)) ||
                 (measured ? lc_worldline_measured_from(body->line, eye, state)
                           : lc_worldline_seen_from(body->line, eye->x, NULL, state));
    return found && lc_is_alive(state);
}

static lc_vec3 place_of(const lc_state *state, const lc_state *eye, bool measured)
{
    if (is_at_eye(state, eye))
        return (lc_vec3){0};
    return measured ? lc_apparent_position(eye, state->x) : lc_apparent_sighting(eye, state->x);
}

/* Where the point at `offset` in a body's rest frame appears, or is measured to be. */
static lc_vec3 place_of_part(const lc_state *body, lc_vec3 offset, const lc_state *eye,
                             bool measured)
{
    lc_state part = {.x = lc_vec4_add(body->x, lc_unboost(body->u, lc_vec4_make(0, offset))),
                     .u = body->u};
    lc_state found = part;
    if (measured)
        lc_arc_measured_from(&part, eye, &found);
    else
        lc_arc_seen_from(&part, eye->x, &found);
    return place_of(&found, eye, measured);
}

static double length_of(const lc_state *body, double size, const lc_state *eye, bool measured)
{
    lc_vec3 half = lc_vec3_scale(lc_quat_nose(body->orientation), size / 2);
    return lc_vec3_length(lc_vec3_sub(place_of_part(body, half, eye, measured),
                                      place_of_part(body, lc_vec3_scale(half, -1), eye, measured)));
}

/* Terrell's angle: between the lines of sight in the eye's rest frame and in the body's. */
static double rotation_of(const lc_state *body, const lc_state *eye)
{
    lc_vec4 ray = lc_boost(eye->u, lc_vec4_sub(body->x, eye->x));
    lc_vec4 in_its_frame = lc_boost(lc_boost(eye->u, body->u), ray);
    return degrees_between(lc_vec4_space(ray), lc_vec4_space(in_its_frame));
}

static double value_of_states(const lc_lesson *lesson, const lc_state *subject, double size,
                              const lc_state *other, const lc_witness *witness)
{
    const lc_state *eye = witness->eye;
    bool measured = witness->measured;
    lc_vec4 relative = lc_boost(eye->u, subject->u);
    switch (lesson->readout) {
    case LC_READOUT_ANGLE:
        return degrees_between(place_of(subject, eye, measured), lc_vec4_space(eye->u));
    case LC_READOUT_DOPPLER:
        return measured ? 1 / relative.t : lc_doppler(eye, subject);
    case LC_READOUT_ROTATION:
        return measured ? 0 : rotation_of(subject, eye);
    case LC_READOUT_LENGTH:
        return length_of(subject, size, eye, measured);
    case LC_READOUT_CLOCK:
        return subject->tau;
    case LC_READOUT_CLOCK_GAP:
        return subject->tau - other->tau;
    case LC_READOUT_SPEED:
        return lc_vec3_length(lc_vec4_space(relative)) / relative.t;
    case LC_READOUT_MASS:
        return eye->mass;
    case LC_READOUT_HEADING:
        return degrees_between(lc_quat_nose(subject->orientation), (lc_vec3){1, 0, 0});
    case LC_READOUT_DISTANCE:
        return lc_vec3_length(
            lc_vec3_sub(place_of(subject, eye, measured), place_of(other, eye, measured)));
    case LC_READOUT_GAMMA:
        return relative.t;
    case LC_READOUT_TIME:
        return subject->x.t;
    case LC_READOUT_SURVIVAL:
        return lesson->lifetime > 0 ? 100 * exp(-fmax(subject->tau, 0) / lesson->lifetime) : NAN;
    default:
        return NAN;
    }
}

double lc_readout_value(const lc_lesson *lesson, const lc_world *world, const lc_events *events,
                        const lc_state *eye, bool measured)
{
    const lc_witness witness = {events, eye, measured};
    const lc_body *subject = body_named(world, lesson->subject);
    const lc_body *other = body_named(world, lesson->other);
    if (!subject || (lesson->other[0] && !other))
        return NAN;
    if (lesson->readout == LC_READOUT_TICK)
        return lc_last_tick(&witness, subject->info.id);
    if (lesson->readout == LC_READOUT_LOOK_GAP)
        return other ? lc_look_gap(&witness, subject->info.id, other->info.id) : NAN;
    if (lesson->readout == LC_READOUT_PULSE_GAP)
        return other ? lc_pulse_gap(&witness, subject->info.id, other->info.id) : NAN;
    if (lesson->readout == LC_READOUT_RADAR)
        return lc_last_echo(&witness, world, subject->info.id).distance;
    if (lesson->readout == LC_READOUT_BONDI)
        return lc_last_echo(&witness, world, subject->info.id).k;

    lc_state states[2] = {*eye, *eye};
    if (!cut(subject, eye, measured, &states[0]) ||
        (other && !cut(other, eye, measured, &states[1])))
        return NAN;
    double size = lc_look_of(world, &subject->info, &states[0])->size;
    return value_of_states(lesson, &states[0], size, &states[1], &witness);
}

lc_quantity lc_readout_quantity(lc_readout readout)
{
    static const lc_quantity quantities[LC_READOUT_COUNT] = {
        [LC_READOUT_ANGLE] = LC_DEGREES,    [LC_READOUT_ROTATION] = LC_DEGREES,
        [LC_READOUT_HEADING] = LC_DEGREES,  [LC_READOUT_LENGTH] = LC_LENGTH,
        [LC_READOUT_DISTANCE] = LC_LENGTH,  [LC_READOUT_RADAR] = LC_LENGTH,
        [LC_READOUT_CLOCK] = LC_TIME,       [LC_READOUT_CLOCK_GAP] = LC_TIME,
        [LC_READOUT_TIME] = LC_TIME,        [LC_READOUT_TICK] = LC_TIME,
        [LC_READOUT_LOOK_GAP] = LC_TIME,    [LC_READOUT_SPEED] = LC_SPEED,
        [LC_READOUT_SURVIVAL] = LC_PERCENT, [LC_READOUT_PULSE_GAP] = LC_TIME,
    };
    assert(readout < LC_READOUT_COUNT);
    return quantities[readout];
}

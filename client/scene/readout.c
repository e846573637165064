#include "readout.h"

#include <assert.h>
#include <string.h>

lc_state lc_measured_state(const lc_state *seen, const lc_state *eye)
{
    double wait = -lc_vec4_dot(lc_vec4_sub(seen->x, eye->x), eye->u) / lc_vec4_dot(seen->u, eye->u);
    lc_state measured = *seen;
    measured.x = lc_vec4_add(seen->x, lc_vec4_scale(seen->u, wait));
    measured.tau += seen->flags & LC_BEAM ? 0 : wait;
    return measured;
}

static double degrees_between(lc_vec3 a, lc_vec3 b)
{
    return atan2(lc_vec3_length(lc_vec3_cross(a, b)), lc_vec3_dot(a, b)) * 180 / M_PI;
}

/* An empty name, or the eye's own, gives the eye. */
static bool find(const lc_scene *scene, const char *name, bool measured, lc_state *state,
                 double *size)
{
    const lc_entity *entity = lc_scene_named(scene, name);
    *state = scene->eye;
    if (!entity)
        return !name[0] || strcmp(name, scene->own.name) == 0;
    *size = entity->look.size;
    *state = lc_entity_state(entity, scene->eye.x);
    if (measured)
        *state = lc_measured_state(state, &scene->eye);
    return true;
}

/* Where the point at `offset` in a body's rest frame appears, or is measured to be. */
static lc_vec3 place_of_part(const lc_state *body, lc_vec3 offset, const lc_state *eye,
                             bool measured)
{
    lc_state part = {.x = lc_vec4_add(body->x, lc_unboost(body->u, lc_vec4_make(0, offset))),
                     .u = body->u};
    lc_state cut;
    lc_arc_seen_from(&part, eye->x, &cut);
    return lc_apparent_position(eye, measured ? lc_measured_state(&cut, eye).x : cut.x);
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

double lc_readout_value(const lc_lesson *lesson, const lc_scene *scene, bool measured)
{
    const lc_state *eye = &scene->eye;
    lc_state subject;
    lc_state other;
    double size = 0;
    if (!find(scene, lesson->subject, measured, &subject, &size) ||
        !find(scene, lesson->other, measured, &other, &(double){0}))
        return NAN;
    lc_vec4 relative = lc_boost(eye->u, subject.u);
    switch (lesson->readout) {
    case LC_READOUT_ANGLE:
        return degrees_between(lc_apparent_position(eye, subject.x), lc_vec4_space(eye->u));
    case LC_READOUT_DOPPLER:
        return measured ? 1 / relative.t : lc_doppler(eye, &subject);
    case LC_READOUT_ROTATION:
        return measured ? 0 : rotation_of(&subject, eye);
    case LC_READOUT_LENGTH:
        return length_of(&subject, size, eye, measured);
    case LC_READOUT_CLOCK:
        return subject.tau;
    case LC_READOUT_CLOCK_GAP:
        return subject.tau - other.tau;
    case LC_READOUT_SPEED:
        return lc_vec3_length(lc_vec4_space(relative)) / relative.t;
    case LC_READOUT_MASS:
        return eye->mass;
    case LC_READOUT_HEADING:
        return degrees_between(lc_quat_nose(subject.orientation), (lc_vec3){1, 0, 0});
    default:
        return NAN;
    }
}

const char *lc_readout_unit(lc_readout readout)
{
    static const char *const units[] = {"", "°", "", "°", " ls", " s", " s", "c", "", "°"};
    assert((size_t)readout < LC_COUNT(units));
    return units[readout];
}

#include "drift.h"

#include "hyperbola.h"
#include "scalar.h"
#include "slice.h"

/* A shot is a streak that flies straight, so a small error in it does not show. */
static const double SHOT_LENIENCE = 0.25;
/* Smaller bodies are drawn at a least size. */
static const double LEAST_SIZE = 0.05;

/* The angle between two orientations, in radians while it is small. */
static double turn_between(lc_quat a, lc_quat b)
{
    lc_quat step = lc_quat_unit(lc_quat_mul(a, lc_quat_inverse(b)));
    return 2 * lc_vec3_length((lc_vec3){step.x, step.y, step.z});
}

bool lc_event_seen(const lc_path *knot, lc_vec4 eye, lc_vec4 *event)
{
    if (!(knot->flags & LC_BEAM)) {
        *event = lc_hyperbola_event(knot, lc_hyperbola_on_past_cone(knot, eye));
        return true;
    }
    const lc_state beam = {.x = knot->x, .u = knot->u, .flags = LC_BEAM};
    lc_state seen;
    if (!lc_arc_seen_from(&beam, eye, &seen))
        return false;
    *event = seen.x;
    return true;
}

static double places_apart(lc_vec4 truth, lc_vec4 guess, const lc_state *observer)
{
    lc_vec3 apparent = lc_apparent_position(observer, truth);
    lc_vec3 guessed = lc_apparent_position(observer, guess);
    double distance = lc_max(lc_vec3_length(apparent), 1e-9);
    double guessed_distance = lc_max(lc_vec3_length(guessed), 1e-9);
    return lc_distance_between(lc_vec3_scale(apparent, 1 / distance),
                               lc_vec3_scale(guessed, 1 / guessed_distance)) +
           0.1 * fabs(guessed_distance / distance - 1);
}

double lc_drift_in_place(const lc_body_info *info, const lc_state *sent, lc_vec4 truth,
                         const lc_state *observer)
{
    lc_vec4 guess;
    if (!lc_event_seen(lc_path_of(sent), observer->x, &guess))
        return 1;
    return places_apart(truth, guess, observer) * (info->kind == LC_KIND_SHOT ? SHOT_LENIENCE : 1);
}

/* Velocity shows as a colour and a lead. */
static double velocities_apart(const lc_state *truth, const lc_state *guess)
{
    return LC_VISIBLE_ANGLE *
           lc_distance_between(lc_vec4_space(truth->u), lc_vec4_space(guess->u)) / truth->u.t / 0.3;
}

/* Turning moves its tips, and thrust shows as a flame. */
double lc_looks_apart(const lc_body_info *info, const lc_state *truth, const lc_state *guess,
                      const lc_state *observer)
{
    double distance = lc_max(lc_vec3_length(lc_apparent_position(observer, truth->x)), 1e-9);
    double angular_radius = info->look.size / 2 / distance;
    double turn = turn_between(truth->orientation, guess->orientation);
    double flame = lc_distance_between(truth->thrust, guess->thrust);
    return lc_max(angular_radius * lc_max(0.25 * turn, 0.01 * lc_max(flame - 0.2, 0)),
                  LC_VISIBLE_ANGLE * fabs(truth->tau - guess->tau) / 0.05);
}

double lc_drift_in_looks(const lc_body_info *info, const lc_state *sent, const lc_state *knot,
                         const lc_state *observer)
{
    lc_state truth;
    lc_state guess;
    if (info->kind == LC_KIND_SHOT || !lc_arc_seen_from(knot, observer->x, &truth) ||
        !lc_guess_seen(sent, observer->x, &guess))
        return 0;
    return lc_max(lc_looks_apart(info, &truth, &guess, observer), velocities_apart(&truth, &guess));
}

double lc_prominence(const lc_body_info *info, double distance)
{
    double size = lc_max(info->look.size, LEAST_SIZE);
    double angle = size / lc_max(distance, size);
    return angle * angle;
}

/* How much a body is worth sending. */
#ifndef LC_DRIFT_H
#define LC_DRIFT_H

#include "body.h"

/* In radians: about a pixel. */
#define LC_VISIBLE_ANGLE 1.2e-3

static inline double lc_distance_between(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_length(lc_vec3_sub(a, b));
}

/* An eye and the light of an event close on each other at no more than 2c. */
static inline double lc_earliest_arrival(lc_vec4 event, lc_vec4 eye)
{
    lc_vec4 gap = lc_vec4_sub(eye, event);
    return eye.t + 0.499 * (lc_vec3_length(lc_vec4_space(gap)) - gap.t);
}

/* Where `eye` sees the arc of `knot`. False for a beam that it does not see. */
bool lc_event_seen(const lc_path *knot, lc_vec4 eye, lc_vec4 *event);

/* How wrong a client's guess is, as an angle, when it carries on the arc of `sent`: in its place,
 * which is quick to tell, and in how a ship on the arc of `knot` looks there. */
double lc_drift_in_place(const lc_body_info *info, const lc_state *sent, lc_vec4 truth,
                         const lc_state *observer);
double lc_drift_in_looks(const lc_body_info *info, const lc_state *sent, const lc_state *knot,
                         const lc_state *observer);

/* The part of that which is not of its motion, between two states on the cone of `observer`. */
double lc_looks_apart(const lc_body_info *info, const lc_state *truth, const lc_state *guess,
                      const lc_state *observer);

/* How much an error in it matters: roughly the share of the view that it fills. */
double lc_prominence(const lc_body_info *info, double distance);

#endif

/* Arcs of constant proper acceleration, from which worldlines are made. */
#ifndef LIGHTCONE_ARC_H
#define LIGHTCONE_ARC_H

#include <lightcone/quaternion.h>
#include <lightcone/vector.h>
#include <stdint.h>

/* The bits of lc_state.flags. */
enum {
    LC_BEAM = 1,      /* null: u is (1, direction), and tau stands still */
    LC_GYROSCOPE = 2, /* the orientation shows the Thomas-Wigner rotation */
    LC_DEAD = 4,      /* intangible and undrawn, but the worldline goes on */
    LC_ENDED = 8,     /* the worldline stops at this knot */
    LC_CIRCLING = 256 /* `accel` is across u, and turns with it: the arc is a circle */
};

/* All that can be seen of a body at one event. Any state starts an arc, and one that is stored in
 * a worldline is called a knot. Only `x` and `u` are needed: the rest may be zero. "Rest frame"
 * means the axes of L(u). */
typedef struct lc_state {
    lc_vec4 x;           /* the event, in the reference frame */
    lc_vec4 u;           /* the four-velocity, in the reference frame */
    lc_vec3 accel;       /* the acceleration that it feels, in its rest frame */
    double tau;          /* its proper time */
    uint32_t flags;      /* LC_BEAM and the others */
    int32_t health;      /* carried along unchanged */
    lc_quat orientation; /* from its own axes to its rest frame */
    lc_vec3 spin;        /* in radians for each second of tau, in its rest frame */
    lc_vec3 thrust;      /* the engine's share of `accel` */
    double mass;         /* its rest mass, in any unit */
    double burn_rate;    /* -d(ln mass)/d(tau) */
} lc_state;

/* Before its knot an arc is straight: the body coasts, with no spin. After it, results keep full
 * precision while |accel| times the proper time is under 1, so start a new arc by then: any state
 * that these functions give carries the same hyperbola on. */

/* The state at reference time `t`. */
LC_API lc_state lc_arc_at_time(const lc_state *knot, double t);

/* The state at proper time `tau`. A beam has none, and gives its knot. */
LC_API lc_state lc_arc_at_tau(const lc_state *knot, double tau);

/* `state`, changed at once to the four-velocity `u` by a boost in its rest frame. */
LC_API lc_state lc_arc_change_course(const lc_state *state, lc_vec4 u);

/* Where the arc crosses the past light cone of `observer`. False for a beam that does not. */
LC_API bool lc_arc_seen_from(const lc_state *knot, lc_vec4 observer, lc_state *seen);

/* Where the arc crosses the future light cone of `source`. False if it outruns that light. */
LC_API bool lc_arc_reached_from(const lc_state *knot, lc_vec4 source, lc_state *reached);

/* Where the arc is "now" for `observer`, on its plane of simultaneity. False if it never is. */
LC_API bool lc_arc_measured_from(const lc_state *knot, const lc_state *observer,
                                 lc_state *measured);

#endif

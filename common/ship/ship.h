/* A ship's step: thrust, drag, solids and the arena's wall. The sim and prediction share it. */
#ifndef LC_SHIP_H
#define LC_SHIP_H

#include "array.h"
#include "controls.h"
#include "game.h"
#include "place.h"

/* Ships are reflected at this many times the arena's radius. */
#define LC_OUTER_WALL 1.5

typedef struct lc_arena {
    int dimensions;
    double radius;
    double laminar_drag;
    double turbulent_drag;
    const lc_place *place; /* its solids, or NULL. Whoever fills in the arena owns it */
    struct lc_ways *ways;  /* with a place, for finding a way through it: see ways.h */
} lc_arena;

typedef LC_ARRAY(lc_state) lc_knots;

/* The arc that a ship is on. */
typedef struct lc_ship {
    lc_state knot;
    double stale_at; /* the reference time by which that arc must end */
    lc_vec3 thrust;  /* as it was ordered */
    bool pushed;     /* the arc includes a push, which holds for one tick only */
    double radius;   /* of the ball, in the reference frame, that solids turn back */
} lc_ship;

/* A ship that starts a new arc at its next step. */
lc_ship lc_ship_at(const lc_state *state, double radius);

/* A ship that keeps to the arc of `state` until the time `stale_at`, or until a solid. */
lc_ship lc_ship_on_arc(const lc_arena *arena, const lc_state *state, double radius,
                       double stale_at);

/* How far from any solid a ship with a hull of that radius is born. */
double lc_ship_berth(double radius);

/* Whether a step from `now` to `until` would start a new arc of its own accord. */
bool lc_ship_needs_knot(const lc_ship *ship, const lc_arena *arena, const lc_state *now,
                        double until);

/* Starts a new arc at `now`, and flies on to the reference time `until`, under `now->thrust` and
 * `push` (in its rest frame). Appends every knot that this takes to `knots`.
 * Returns false, with the ship on the arc that it had reached, if they outgrow `knot_limit`. */
bool lc_ship_fly(lc_ship *ship, const lc_arena *arena, const lc_state *now, lc_vec3 push,
                 double until, lc_knots *knots, size_t knot_limit);

/* The proper time for which an arc may go on from `knot`: INFINITY if nothing changes along it.
 * Drag is held along an arc, and may change the speed by about `drag_share` of itself. */
double lc_arc_lifetime(const lc_arena *arena, const lc_state *knot, double drag_share);

/* Sets `knot->accel` to its thrust, the drag and `push`. */
void lc_apply_forces(const lc_arena *arena, lc_state *knot, lc_vec3 push);

#endif

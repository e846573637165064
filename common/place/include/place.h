/* The solids of a layout, ready for rays and sweeps. All is in the reference frame.
 * A place never changes, so any number of threads may ask it. NULL is an empty place.
 * In two dimensions a solid is its cut by the plane z = 0, in which every point given must lie. */
#ifndef LC_PLACE_H
#define LC_PLACE_H

#include "layout.h"

typedef struct lc_place lc_place;

/* Where a segment or a ball meets a solid, or how near it is to one. */
typedef struct lc_touch {
    double distance;
    lc_vec3 normal;   /* of length 1, away from the solid */
    double curvature; /* of the path of a ball that rolls in a ring's hole, and otherwise 0 */
    uint32_t solid;   /* its place in the layout */
} lc_touch;

/* The caller owns it, and it keeps nothing of `layout`. NULL if there are no solids. */
lc_place *lc_place_create(const lc_layout *layout, int dimensions);
void lc_place_destroy(lc_place *place);

/* The first solid on a segment, and its distance from `from`: 0 if that is inside one.
 * A mesh has no inside, only its triangles. */
bool lc_place_cast(const lc_place *place, lc_vec3 from, lc_vec3 to, lc_touch *touch);

/* Whether there is any, which is quicker to tell. */
bool lc_place_blocks(const lc_place *place, lc_vec3 from, lc_vec3 to);

/* The same. `hint` only saves time, when the same solid stops a segment as the last time: any
 * value gives the same answer. */
bool lc_place_still_blocks(const lc_place *place, lc_vec3 from, lc_vec3 to, uint16_t *hint);

/* How far a ball goes before it touches a solid. It is free to leave one that it starts on. */
bool lc_place_sweep(const lc_place *place, lc_vec3 from, lc_vec3 to, double radius,
                    lc_touch *touch);

/* The same along the arc of a body with mass, from its knot to the reference time `until`.
 * The touch's `distance` is then the arc's parameter, as in hyperbola.h. */
bool lc_place_sweep_arc(const lc_place *place, const lc_state *knot, double until, double radius,
                        lc_touch *touch);

/* The nearest solid that is less than `reach` from `point`. Inside one, the distance is negative.
 */
bool lc_place_nearest(const lc_place *place, lc_vec3 point, double reach, lc_touch *touch);

/* The distance to it, from 0 to `reach`. A ball overlaps a solid if this is under its radius. */
double lc_place_clearance(const lc_place *place, lc_vec3 point, double reach);

/* Whether a closed mesh is all round `point`. */
bool lc_place_encloses(const lc_place *place, lc_vec3 point);

/* Whether a ball overlaps no solid, and is in no closed mesh. */
bool lc_place_has_room(const lc_place *place, lc_vec3 centre, double radius);

/* `wanted` if a ball there overlaps no solid, and otherwise a point near it that has room. */
lc_vec3 lc_place_find_room(const lc_place *place, lc_vec3 wanted, double radius);

/* Whether all of a ball is hidden from every point that an eye can reach by moving `margin`.
 * It is never true while the ball's centre shows to the eye itself. */
bool lc_place_hides(const lc_place *place, lc_vec3 eye, double margin, lc_vec3 centre,
                    double radius);

#endif

/* The last seconds of what has reached a pilot, kept as a take, and what they say of its death. */
#ifndef LC_BLACK_BOX_H
#define LC_BLACK_BOX_H

#include "review.h"
#include "scene.h"

/* Zero is empty. */
typedef struct lc_black_box {
    lc_take take; /* each slice has all its bodies, so the oldest can be dropped */
    uint64_t heard;
} lc_black_box;

/* Once for each frame. It keeps the bodies that are nearest, a few times a second, or with
 * `at_once` now. */
void lc_black_box_record(lc_black_box *box, const lc_scene *scene, bool at_once);

void lc_black_box_free(lc_black_box *box);

/* The last death of a take's own ship, or NULL. */
const lc_signal *lc_take_death(const lc_take *take);

/* How a ship came to be destroyed. */
typedef struct lc_inquest {
    lc_signal death; /* for a mine, `fired` is its blast */
    bool by_mine;
    lc_vec4 struck;  /* where the shot met its hull */
    double distance; /* that the shot flew, in the reference frame */
    double warning;  /* by how long the light of the firing, or laying, led the hit on its clock */
} lc_inquest;

/* `take` is from the eye of the ship that died. */
lc_inquest lc_inquest_of(const lc_take *take, const lc_signal *death, const lc_game *game);

#endif

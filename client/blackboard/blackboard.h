/* What a lesson shows: the picture with its names, trails and ruler, the readout and the clocks,
 * and beside them the spacetime diagram or the notebook. */
#ifndef LC_BLACKBOARD_H
#define LC_BLACKBOARD_H

#include "camera.h"
#include "graph.h"
#include "study.h"

typedef struct lc_blackboard {
    lc_rect picture;
    lc_rect gauges;
    lc_rect side;
} lc_blackboard;

lc_blackboard lc_lay_out_blackboard(lc_rect room);

/* The camera that puts the lesson in the picture's part of `canvas`. */
lc_camera lc_blackboard_camera(const lc_blackboard *board, const lc_canvas *canvas,
                               const lc_study *study, lc_quat orientation, double fov,
                               lc_effects effects);

/* Covers the whole canvas but for the picture, and draws all but the side. */
void lc_draw_blackboard(const lc_blackboard *board, lc_canvas *canvas, const lc_study *study,
                        const lc_camera *camera);

/* Either of these goes at the side. */
void lc_draw_lesson_diagram(lc_canvas *canvas, lc_rect side, const lc_study *study);
void lc_draw_notebook(lc_canvas *canvas, lc_rect side, const lc_study *study);

#endif

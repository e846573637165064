/* What the parts of the blackboard share. */
#ifndef LC_BLACKBOARD_PARTS_H
#define LC_BLACKBOARD_PARTS_H

#include "blackboard.h"
#include "report.h"

enum {
    LC_HEADING_HEIGHT = 36, /* at the top of the picture */
    LC_RULER_HEIGHT = 40    /* and at its foot */
};

void lc_draw_overlay(lc_canvas *canvas, lc_rect picture, const lc_study *study,
                     const lc_camera *camera);
void lc_draw_gauges(lc_canvas *canvas, lc_rect rect, const lc_study *study);

/* A body has one colour on the picture, on the diagram and on its clock. */
static inline lc_ink lc_trace_ink(const lc_trace *trace)
{
    return trace->colour << 8 | 0xff;
}

#endif

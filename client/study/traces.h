/* A lesson's worldlines as chains of short stretches, to be drawn. */
#ifndef LC_TRACES_H
#define LC_TRACES_H

#include "simulation.h"

typedef struct lc_trace {
    const lc_body *body;
    LC_ARRAY(lc_state) states; /* in order, from long before the lesson if it was there then */
    size_t first_of_lesson;    /* the place of its first knot among those */
    uint32_t colour;           /* 0xRRGGBB, and light enough to read on a dark ground */
    bool changes_look;
    bool is_intricate; /* it has too many laps or bounces to be drawn whole */

    /* The rest is where it was last cut. */
    bool is_there;
    lc_state now;
    lc_look look;
    double passed; /* the time of that cut: -INFINITY before its birth, INFINITY after its end */
} lc_trace;

typedef LC_ARRAY(lc_trace) lc_traces;

/* Of the bodies that the lesson names, and as many others as docs/lessons.md says. */
lc_traces lc_trace_bodies(const lc_simulation *simulation);
void lc_traces_free(lc_traces *traces);

void lc_trace_cut(lc_trace *trace, const lc_simulation *simulation, const lc_state *eye,
                  bool measured);

/* Makes the states of an intricate one those around its last cut. */
void lc_trace_follow(lc_trace *trace, const lc_simulation *simulation);

/* The coasting point that is at `offset` in the rest frame of `body`. */
lc_state lc_part_of(const lc_state *body, lc_vec3 offset);

/* `end` is 0 or 1. */
lc_state lc_end_of_rod(const lc_look *look, const lc_state *body, int end);

/* The offsets of points that span a body's shape. Returns how many. */
size_t lc_corners_of(const lc_look *look, const lc_state *body, lc_vec3 corners[8]);

#endif

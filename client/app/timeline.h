/* The bar at the foot of a replay: a button that pauses, the time, a track with the kills on it,
 * the speed, and the name of the eye. */
#ifndef LC_TIMELINE_H
#define LC_TIMELINE_H

#include "canvas.h"
#include "replay.h"

typedef enum lc_timeline_part {
    LC_OFF_TIMELINE,
    LC_TIMELINE_PLAY, /* with the time beside it */
    LC_TIMELINE_TRACK,
    LC_TIMELINE_SPEED,
    LC_TIMELINE_EYE
} lc_timeline_part;

/* Its layout, in points. */
typedef struct lc_timeline {
    double top;
    double middle; /* the height of the track */
    double left;   /* the track's ends */
    double right;
} lc_timeline;

/* `with_hints` leaves room for a line of text below it. */
lc_timeline lc_lay_out_timeline(const lc_canvas *canvas, bool with_hints);

lc_timeline_part lc_timeline_part_at(const lc_timeline *timeline, lc_point point);

/* The place on the reel at `x`, which may be beyond the track's ends. */
double lc_timeline_time_at(const lc_timeline *timeline, const lc_replay *replay, double x);

typedef struct lc_timeline_state {
    double speed;
    bool paused;
    lc_timeline_part pointed_at;
    double pointer_x;
} lc_timeline_state;

void lc_draw_timeline(const lc_timeline *timeline, lc_canvas *canvas, const lc_replay *replay,
                      lc_timeline_state state);

#endif

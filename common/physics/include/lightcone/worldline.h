/* A worldline: a chain of arcs, each of which starts at a knot (3.2). */
#ifndef LIGHTCONE_WORLDLINE_H
#define LIGHTCONE_WORLDLINE_H

#include <lightcone/arc.h>
#include <stddef.h>

/* Any number of threads may read one, while none changes it. */
typedef struct lc_worldline lc_worldline;

/* Remembers where the last cut was. Start it at zero, and keep one for each observer and body. */
typedef struct lc_cursor {
    uint64_t knots_seen;
} lc_cursor;

typedef enum lc_origin {
    LC_BORN,   /* it starts at its first knot */
    LC_ETERNAL /* before its first knot it has always been coasting */
} lc_origin;

/* An empty worldline that the caller owns, or NULL if memory has run out. */
LC_API lc_worldline *lc_worldline_create(lc_origin origin);

LC_API void lc_worldline_destroy(lc_worldline *line);

/* Starts a new arc, at a state that lies on the last one. A knot at the time of the last one
 * takes its place. False if it is earlier, if the line has ended or if memory has run out. */
LC_API bool lc_worldline_append(lc_worldline *line, const lc_state *knot);

/* The number of knots held, and one of them, oldest first. The pointer lasts until a change. */
LC_API size_t lc_worldline_count(const lc_worldline *line);
LC_API const lc_state *lc_worldline_knot(const lc_worldline *line, size_t index);

/* Frees the oldest `count` knots, but never the last. What they covered can no longer be seen. */
LC_API void lc_worldline_forget(lc_worldline *line, size_t count);

/* The state at reference time `t`, or at proper time `tau`. False where the body does not exist. */
LC_API bool lc_worldline_at_time(const lc_worldline *line, double t, lc_state *state);
LC_API bool lc_worldline_at_tau(const lc_worldline *line, double tau, lc_state *state);

/* Where `line` crosses the past light cone of `observer` (3.3).
 * False if the light of its birth has not arrived, or that of its end has passed.
 * `hint` only saves time: any value, or NULL, gives the same answer. */
LC_API bool lc_worldline_seen_from(const lc_worldline *line, lc_vec4 observer, lc_cursor *hint,
                                   lc_state *seen);

/* Where `line` crosses the future light cone of `source`: where it first can know of that event.
 * False if that light passes before its birth or after its end, or never catches it. */
LC_API bool lc_worldline_reached_from(const lc_worldline *line, lc_vec4 source, lc_state *reached);

/* Where `line` is "now" for `observer`, on its plane of simultaneity. It cannot know that yet.
 * False if the body does not exist then. */
LC_API bool lc_worldline_measured_from(const lc_worldline *line, const lc_state *observer,
                                       lc_state *measured);

#endif

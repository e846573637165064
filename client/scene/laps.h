/* A racer's own laps, and the ghost that flies the best of them again. */
#ifndef LC_LAPS_H
#define LC_LAPS_H

#include "play.h"

enum {
    LC_GHOST_ID = INT32_MAX /* in a scene. No session lives to count so many bodies. */
};

/* From the first gate round to it again. Times are the reference frame's, from its start. */
typedef struct lc_lap {
    LC_ARRAY(lc_state) path;
    double splits[LC_GATE_LIMIT]; /* at each gate but the first */
    double time;                  /* 0 until it is finished */
} lc_lap;

/* Zero has flown none. The best lap lasts from match to match, while the course is the same. */
typedef struct lc_laps {
    size_t gate_count;
    lc_gate gates[LC_GATE_LIMIT];
    uint64_t briefings;
    uint64_t heard;
    bool is_under_way;
    double started_at;
    lc_lap current;
    lc_lap best;
    double last_time; /* of the last lap that was finished in this match, or 0 */
    double lead;      /* on the best lap at the last gate, in seconds: negative is ahead */
    double lead_at;   /* the reference time of that, or 0 */
} lc_laps;

/* Once for each frame of a pilot's flight. It also puts the ghost in the scene, where it is seen by
 * light like any ship, or takes it out. */
void lc_laps_follow(lc_laps *laps, lc_play *play);

void lc_laps_free(lc_laps *laps);

#endif

/* Shows a journal, or a lesson that has been simulated, from any body or from anywhere. It goes
 * through the same slices as live play. */
#ifndef LC_REPLAY_H
#define LC_REPLAY_H

#include "play.h"
#include "recount.h"
#include "simulation.h"
#include "track.h"
#include "window.h"

enum {
    LC_TIMELINE_MARKS = 400
};

typedef struct lc_replayed_signal {
    lc_signal signal;
    bool has_sought_shot;
} lc_replayed_signal;

typedef struct lc_replay {
    lc_play play;
    lc_replay_span span;
    bool kills[LC_TIMELINE_MARKS]; /* for each stretch of the span, whether anybody died in it */
    lc_state eye;
    bool is_free; /* the eye rides no body, and coasts */

    lc_simulation *simulation; /* in place of a journal, with the next two */
    const lc_body *ridden;
    double seconds; /* of the wall clock, that it takes to watch */

    lc_journal *journal;
    lc_recount recount;
    lc_track track;
    lc_body_ids namesakes; /* the seated bodies that have had the name of the one ridden */
    lc_window window;
    LC_ARRAY(lc_replayed_signal) signals; /* one for each of the window's events */
    lc_slice slice;
} lc_replay;

/* `path` is a journal or a clip. It starts as early as it can on the body `name`. With NULL, that
 * is a clip's chosen eye, a lesson's, the first pilot, or else the first body. NULL on failure. */
lc_replay *lc_replay_open(const char *path, const char *name, lc_error *error);

/* Each moves the eye. A time is held within the span, and within the body's life; the eye of a
 * competitor who left and came back passes from one of its bodies to the next. Asked for a time in
 * its absence, the first skips on in the way that it was going, and the second to its return. */
void lc_replay_go_to(lc_replay *replay, double t);
void lc_replay_jump_to(lc_replay *replay, double t);
bool lc_replay_go_to_tau(lc_replay *replay, double tau, lc_error *error);

/* Rides `body`, or a later one of the same competitor, as near to the present time as it can. */
bool lc_replay_ride(lc_replay *replay, const lc_body_info *body, lc_error *error);

/* Rides the next body that is there now, or with a negative `step` the one before. */
bool lc_replay_ride_next(lc_replay *replay, int step, lc_error *error);

/* Sets the eye free, at a place and with a covariant velocity. In a clip it is held where the clip
 * has all the light that reaches it. */
void lc_replay_set_free(lc_replay *replay, lc_vec3 place, lc_vec3 u);

/* Fills the scene with what the eye sees, and the scoreboard with what it knows. */
bool lc_replay_look(lc_replay *replay, lc_error *error);

/* What a timeline shows. For a journal that is the reference time. For a simulation it is seconds
 * of watching, in which the eye's own clock runs evenly. */
typedef struct lc_reel {
    double from;
    double now;
    double to;
    double pace; /* for each second of the wall clock */
    double step;
} lc_reel;

lc_reel lc_replay_reel(const lc_replay *replay);

/* As lc_replay_jump_to if it `jumps`, and otherwise as lc_replay_go_to. */
void lc_replay_wind(lc_replay *replay, double to, bool jumps);

/* simulated.c: takes over a lesson, plays it to its end, and starts on its eye. Of the functions
 * above, it takes those that move in time, but for lc_replay_go_to_tau. */
lc_replay *lc_replay_simulate(lc_scenario *scenario);

/* The span is then the lesson as that body goes through it, and the track has its two ends. */
void lc_replay_ride_simulated(lc_replay *replay, const lc_body *body);

/* If `measured`, the scene has each body where it truly is in the eye's now. */
void lc_replay_look_simulated(lc_replay *replay, bool measured);

/* `replay` may be NULL. */
void lc_replay_close(lc_replay *replay);

#endif

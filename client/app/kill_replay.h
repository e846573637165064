/* A kill shown again: a pilot's own death while it waits to be reborn, and a match's best kill. */
#ifndef LC_KILL_REPLAY_H
#define LC_KILL_REPLAY_H

#include "black_box.h"
#include "screen.h"
#include "screening.h"

/* Zero has recorded nothing. */
typedef struct lc_death_replay {
    lc_black_box box;
    lc_screening screening;
    lc_inquest inquest;
    bool is_dead;
    double since_death; /* on the wall clock; INFINITY once it has been skipped */
} lc_death_replay;

/* Once for each frame of a pilot's flight, shown or not. */
void lc_death_replay_follow(lc_death_replay *replay, const lc_play *play, double wall_step);

bool lc_death_replay_is_on(const lc_death_replay *replay);

/* Fills the display with it, while it is on. */
void lc_death_replay_show(lc_death_replay *replay, const lc_play *play,
                          const lc_screen_context *context);

/* Makes it zero again. */
void lc_death_replay_free(lc_death_replay *replay);

/* Zero has shown none. */
typedef struct lc_best_kill {
    uint64_t briefings; /* of the match whose best kill was last begun */
    bool is_on;
    size_t eye;
    double elapsed;
    lc_screening screening;
} lc_best_kill;

bool lc_has_best_kill(const lc_play *play);

/* From the start, if there is one. */
void lc_best_kill_begin(lc_best_kill *replay, const lc_play *play);
void lc_best_kill_stop(lc_best_kill *replay);

/* Fills the display with it, from one eye and then from the other. False once it is over. */
bool lc_best_kill_show(lc_best_kill *replay, const lc_play *play, const lc_screen_context *context);

#endif

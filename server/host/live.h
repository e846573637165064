/* A match as it is played live: when its ticks are due, what goes into them, and who hears of what
 * comes out. */
#ifndef LC_LIVE_H
#define LC_LIVE_H

#include "highlights.h"
#include "pacing.h"
#include "seats.h"

/* Zero has no match. */
typedef struct lc_live {
    lc_match *match;
    lc_seats *seats;
    lc_feed_source source;
    lc_highlights highlights;
    lc_pacing pacing;
    double owed;         /* wall time for which ticks have yet to be played */
    double tick_cost;    /* the wall time that the coming tick stands for */
    double unpaced_wall; /* that of the ticks played since the pace was last asked for */
    double frame_wall;   /* that this frame stands for */
    double frame_t;      /* the reference time at its start */
    double slowed_until;
    double awaits_until; /* 0 unless it stands still for pilots who are yet to come back */
    bool has_players;    /* enough have come for it to be played, even if they have gone since */
} lc_live;

/* The seats enter the match. It is not taken over. */
void lc_live_begin(lc_live *live, lc_match *match, lc_seats *seats);
/* A match that is carried on stands still for a moment, until its pilots are back. */
void lc_live_await_pilots(lc_live *live);
bool lc_live_is_awaiting(const lc_live *live);

/* `elapsed` is 0 while the match is paused, or lacks its players. */
void lc_live_begin_frame(lc_live *live, double elapsed);
bool lc_live_tick_is_due(lc_live *live);
const lc_tick *lc_live_play_tick(lc_live *live);
/* Feeds each client. Returns whether it had to slow the world down, to keep up. */
bool lc_live_end_frame(lc_live *live, bool paused);

/* Adds the match to `evening`, and sends the results. */
void lc_live_conclude(lc_live *live, lc_evening *evening);
/* The seats leave the match. It is zero again. */
void lc_live_end(lc_live *live);

#endif

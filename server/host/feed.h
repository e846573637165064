/* What one client is sent during a match: its briefing, its slices and its scoreboard. */
#ifndef LC_FEED_H
#define LC_FEED_H

#include "pool.h"
#include "session.h"
#include "viewer.h"

/* Where a player sees from. Zero has no body yet. */
typedef struct lc_eye {
    uint64_t body;
    lc_state state;
    bool has_looked; /* it has been sent a slice, on this connection or an earlier one */
} lc_eye;

/* Zero has been sent nothing. */
typedef struct lc_feed {
    lc_viewer *viewer; /* NULL until it has been briefed on the match */
    uint64_t sliced_ticks;
    bool scores_are_stale;
    double scored_at;
    double sliced_at;
    size_t rivals; /* on the last scoreboard that it was sent */
    lc_bytes last_scores;
} lc_feed;

/* A slice that is due. */
typedef struct lc_feed_order {
    lc_feed *feed;
    lc_session *session;
    const lc_eye *eye;
    uint32_t acknowledged; /* the sequence of the client's last controls that have taken effect */
} lc_feed_order;

/* What all the feeds of a match share. */
typedef struct lc_feed_source {
    const lc_match *match;
    double pace;
    bool in_lockstep;
    LC_ARRAY(lc_letter *) spreading; /* vital signals that a newcomer may yet see */
    lc_census census;
    LC_ARRAY(lc_feed_order) orders;
    LC_ARRAY(lc_slice) slices; /* one for each run of the orders */
    lc_pool *pool;             /* NULL until there is work enough */
} lc_feed_source;

/* Brings an eye that has a body up to the match's time. */
void lc_eye_follow(lc_eye *eye, const lc_match *match);

/* Keeps a vital signal for those who are yet to be briefed. */
void lc_feed_source_note(lc_feed_source *source, lc_letter *letter);
/* Forgets the signals whose light has left the arena. */
void lc_feed_source_prune(lc_feed_source *source);
void lc_feed_source_free(lc_feed_source *source);

/* Sends the rules. From then on the feed's viewer must be given each signal. */
void lc_feed_brief(lc_feed *feed, const lc_feed_source *source, lc_session *session, lc_eye *eye,
                   bool flying);

/* A slice is built only when the last one has left, so a slow client just gets fewer. */
bool lc_feed_is_due(const lc_feed *feed, const lc_match *match, const lc_session *session);

/* Cuts and sends the slices that have been ordered, on so many cores, and empties the orders. */
void lc_feed_source_send(lc_feed_source *source, int cores);

/* Makes it zero again. */
void lc_feed_reset(lc_feed *feed);

#endif

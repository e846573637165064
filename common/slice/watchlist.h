/* The bodies of which a viewer keeps a record, and when each next needs a look. */
#ifndef LC_WATCHLIST_H
#define LC_WATCHLIST_H

#include "agenda.h"
#include "census.h"
#include "slice.h"

typedef struct lc_watched {
    uint64_t world_id;
    const lc_body *body; /* NULL once the record is of no more use */
    lc_cursor cursor;
    uint64_t sent_arc; /* the cursor when it was last sent */
    double recheck_at;
    lc_vec4 awaited; /* nothing is new before this is seen, or before `awaited_until` */
    double awaited_until;
    uint32_t id;      /* 0 until it is first sent */
    uint16_t cover;   /* a hint of the solid that hides its centre */
    uint16_t glances; /* at its centre alone, since the whole test of its cover */
    bool shown;
    bool is_ship;
    uint8_t look;   /* its number, when it was introduced */
    lc_state *sent; /* what the client has of it while it is shown, if the viewer is thrifty */
} lc_watched;

/* Zero, with `own`, is empty. */
typedef struct lc_watchlist {
    uint64_t own;                 /* the eye's body, which it leaves out */
    LC_ARRAY(lc_watched) records; /* by rising id */
    lc_agenda agenda;             /* with an item for each */
    size_t shown;
    size_t finished; /* records that are of no more use */
    uint64_t newest; /* the last body that it has considered */
    uint64_t removals;
    uint64_t ship_removals;
    uint64_t takings; /* of the census, when it last read that */
} lc_watchlist;

/* Which bodies are worth a record. */
typedef struct lc_interest {
    lc_vec4 eye;
    const lc_census *census; /* NULL if the eye has no range of sight */
    double shot_range;       /* of another's shot as it leaves, unless it is coming this way */
} lc_interest;

/* Adds the bodies that are new or have come near, and drops those that are freed or far. Places in
 * `records` may then have changed. */
void lc_watchlist_follow(lc_watchlist *list, const lc_world *world, const lc_interest *interest,
                         lc_slice *slice);

/* The id by which the client knows a body. 0 for one that has not been sent. */
uint32_t lc_watchlist_id(const lc_watchlist *list, uint64_t world_id);

/* Tells the client that a body is gone, if it is shown. */
void lc_watchlist_hide(lc_watchlist *list, lc_watched *known, lc_slice *slice);

/* Makes the record of a body that is not shown as good as new, so that nothing can tell whether it
 * is kept. */
void lc_watchlist_reset(lc_watched *known);

/* For a body that will never be shown again, nor named by a signal. */
void lc_watchlist_finish(lc_watchlist *list, lc_watched *known);

void lc_watchlist_free(lc_watchlist *list);

#endif

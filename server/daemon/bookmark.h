/* Keeps the seats file of the match under way up to date. It is written on another thread, so that
 * the disk never holds up a tick. */
#ifndef LC_BOOKMARK_H
#define LC_BOOKMARK_H

#include "host.h"
#include "seats_file.h"

typedef struct lc_bookmark lc_bookmark;

lc_bookmark *lc_bookmark_create(int port);

/* Before a journal is played again: marks it as on trial, until its match has got going. */
void lc_bookmark_put_on_trial(lc_bookmark *bookmark, const char *journal, lc_seats_file file);

/* Call it in every frame. `journal` is empty if there is no match that could be carried on. */
void lc_bookmark_tend(lc_bookmark *bookmark, const lc_host *host, const char *journal, double wall);

/* Writes the file at once, for the next start. Nothing more may be tended. */
bool lc_bookmark_leave(lc_bookmark *bookmark, const lc_host *host, const char *journal,
                       lc_error *error);

/* It removes its file, unless that was left. */
void lc_bookmark_destroy(lc_bookmark *bookmark);

/* Removes what lies beside `journal`, so that no start carries it on. */
void lc_bookmark_remove(const char *journal);

#endif

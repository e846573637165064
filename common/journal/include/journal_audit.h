/* Compares a journal with the ticks of its match, played again. With the heading and the
 * standings, which are for the caller to compare, that covers every cell that anything reads. */
#ifndef LC_JOURNAL_AUDIT_H
#define LC_JOURNAL_AUDIT_H

#include "journal_reader.h"

typedef struct lc_audit lc_audit;

/* It reads the journal's bodies, knots, events and checkpoints in order, from their first rows. */
lc_audit *lc_audit_start(lc_journal *journal);
void lc_audit_free(lc_audit *audit);

/* Each is false at the first difference, which `error` then names unless the journal has become
 * unsound. The second comes after the last tick. */
bool lc_audit_tick(lc_audit *audit, const lc_tick *tick, lc_error *error);
bool lc_audit_end(lc_audit *audit, lc_error *error);

/* The same for what belongs to no tick: the schema, SQLite's own structures and the seal. */
bool lc_audit_file(lc_journal *journal, lc_error *error);

#endif

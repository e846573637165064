/* The tables that journals give, as a library. */
#ifndef LC_TABLES_H
#define LC_TABLES_H

#include "query.h"
#include "sink.h"

/* Gives `sink` the table that `query->table` names, of all of `query->paths`. docs/journal.md has
 * their names and columns. Of several journals, a damaged one is named in the log and skipped, and
 * then the result is false. */
bool lc_tabulate(const lc_query *query, lc_sink *sink, lc_error *error);

/* The same for one journal that is open already, and is the query's only path. */
bool lc_tabulate_journal(const lc_query *query, lc_journal *journal, lc_sink *sink,
                         lc_error *error);

#endif

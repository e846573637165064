/* What the writer of a table is given: one journal, the part of it that is asked for, a sink. */
#ifndef LC_EXTRACT_H
#define LC_EXTRACT_H

#include "progress.h"
#include "query.h"
#include "sink.h"

typedef struct lc_extract {
    const lc_query *query;
    lc_sink *sink;
    lc_journal *journal;
    lc_body_ids asked; /* with none, every body is */
    bool names_match;  /* the rows have their first column, which is the match's id */
    lc_progress progress;
    size_t journals_done;
} lc_extract;

typedef struct lc_table {
    const char *name;
    const lc_field *fields; /* the first is the match */
    size_t field_count;
    bool (*write)(lc_extract *out, lc_error *error);
    bool sums_up;    /* its rows are of whole matches: they always name theirs, and may mix units */
    bool is_sampled; /* it takes `every` */
    bool needs_body;
} lc_table;

extern const lc_table lc_worldlines_table;
extern const lc_table lc_events_table;
extern const lc_table lc_bodies_table;
extern const lc_table lc_sightings_table;
extern const lc_table lc_stats_table;

void lc_extract_start_row(lc_extract *out);
bool lc_extract_has_body(const lc_extract *out, uint64_t id);
bool lc_extract_has_time(const lc_extract *out, double t);

/* Shows that the work has come to the time `t`. False once the sink is full. */
bool lc_extract_carry_on(lc_extract *out, double t);

#endif

/* What the writer of a table is given: one journal, the part of it that is asked for, a sink. */
#ifndef LC_EXTRACT_H
#define LC_EXTRACT_H

#include "progress.h"
#include "query.h"
#include "season.h"

typedef struct lc_extract {
    const lc_query *query;
    lc_sink *sink;
    lc_journal *journal;
    lc_body_ids asked; /* with none, every body is */
    uint32_t kinds;    /* a bit for each of its table's that is asked for */
    bool names_match;  /* the rows have their first column, which is the match's id */
    lc_progress progress;
    size_t journals_done;
    lc_known_scenarios scenarios;
    lc_season season; /* of the league, which has no rows until the end */
} lc_extract;

typedef struct lc_table {
    const char *name;
    const lc_field *fields; /* the first is the match */
    size_t field_count;
    bool (*write)(lc_extract *out, lc_error *error);
    /* A table that is of all the journals together has this, and no `fields`. */
    bool (*finish)(lc_extract *out, lc_error *error);
    const char *const *kinds; /* by which its rows can be picked, or NULL */
    bool sums_up;    /* its rows are of whole matches: they always name theirs, and may mix units */
    bool is_sampled; /* it takes `every` */
    bool needs_body;
} lc_table;

extern const lc_table lc_worldlines_table;
extern const lc_table lc_events_table;
extern const lc_table lc_bodies_table;
extern const lc_table lc_sightings_table;
extern const lc_table lc_shots_table;
extern const lc_table lc_weapons_table;
extern const lc_table lc_stats_table;
extern const lc_table lc_teams_table;
extern const lc_table lc_placings_table;
extern const lc_table lc_league_table;

void lc_extract_start_row(lc_extract *out);
bool lc_extract_has_body(const lc_extract *out, uint64_t id);
bool lc_extract_has_kind(const lc_extract *out, unsigned kind);
bool lc_extract_has_time(const lc_extract *out, double t);

/* Zero for the id 0, and after damage. */
lc_body_info lc_extract_body(const lc_extract *out, uint64_t id);

/* Shows that the work has come to the time `t`. False once the sink is full. */
bool lc_extract_carry_on(lc_extract *out, double t);

#endif

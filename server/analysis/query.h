/* The commands of lightcone-match, and what they are asked. */
#ifndef LC_QUERY_H
#define LC_QUERY_H

#include "journal_reader.h"
#include "json.h"
#include "program.h"
#include "sheet.h"

typedef struct lc_query {
    lc_words paths;
    const char *table; /* to export */
    bool json;
    bool has_format;
    lc_format format;
    const char *body; /* a name, or NULL */
    double tau;       /* NAN unless it is given */
    double time;      /* a reference time, likewise */
    double every;     /* 0 unless it is given */
    double from;      /* reference time */
    double to;
    const char *kinds;  /* of the rows to export, parted by commas; NULL is all */
    const char *replay; /* the address of the shared replay that a report leads to, or NULL */
    bool teams;
    bool as_page;
    const char *output;
    const char *link;
    const char *site;    /* a folder, or NULL */
    bool stand_ins;      /* the NPCs that held seats are listed with the pilots */
    const char *readout; /* these five take the place of a lesson's own */
    const char *subject;
    const char *other;
    bool measured;
    bool seen;
    bool map;
    int axis;
    size_t event_count;
    uint64_t events[2];
    int32_t threads;
} lc_query;

/* A query of no journals yet, that leaves nothing out. */
static inline lc_query lc_query_of_all(void)
{
    return (lc_query){.tau = NAN, .time = NAN, .to = INFINITY, .threads = 1};
}

/* A command's work on one journal. */
typedef bool lc_journal_command(const lc_query *query, lc_journal *journal, lc_error *error);

lc_journal_command lc_info;
lc_journal_command lc_observe;
lc_journal_command lc_take_reading;
lc_journal_command lc_why;
lc_journal_command lc_diagram;
lc_journal_command lc_report;
lc_journal_command lc_share;

/* Of several journals, a damaged one is named and skipped, and then the result is false. */
bool lc_export(const lc_query *query, lc_error *error);
bool lc_stats(const lc_query *query, lc_error *error);
bool lc_rate_players(const lc_query *query, lc_error *error);

bool lc_read_event(lc_journal *journal, uint64_t id, lc_event *event, lc_error *error);

/* What `diagram` writes, for the caller to free. NULL on failure. */
char *lc_diagram_svg(const lc_query *query, lc_journal *journal, lc_error *error);

/* A body's state as `observe` gives it. */
json_t *lc_describe_state(const lc_body_info *info, const lc_state *state);
json_t *lc_describe_sighting(const lc_body_info *info, const lc_state *seen,
                             const lc_state *observer);

/* archiving.c */
bool lc_pack_command(const lc_query *query, lc_error *error);
bool lc_unpack_command(const lc_query *query, lc_error *error);

/* handout.c: what share does with a path that names a scenario, and not a journal. */
bool lc_names_scenario(const char *path);
bool lc_share_lesson(const lc_query *query, lc_error *error);

#endif

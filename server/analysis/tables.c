#include "tables.h"

#include "extract.h"
#include "log.h"
#include "text.h"

#include <string.h>

static const lc_table *const TABLES[] = {&lc_worldlines_table, &lc_events_table, &lc_bodies_table,
                                         &lc_sightings_table,  &lc_shots_table,  &lc_weapons_table,
                                         &lc_stats_table,      &lc_teams_table,  &lc_placings_table,
                                         &lc_league_table};

typedef struct tabulation {
    const lc_table *table;
    lc_extract out;
    lc_unit unit;    /* of the first journal */
    bool is_refused; /* the sink did not start, and no journal is at fault */
} tabulation;

static bool start_sink(tabulation *work, lc_error *error)
{
    const lc_table *table = work->table;
    size_t left_out = !work->out.names_match;
    work->unit = lc_journal_match(work->out.journal)->unit;
    work->is_refused = !lc_sink_start(work->out.sink, table->fields + left_out,
                                      table->field_count - left_out, error);
    return !work->is_refused;
}

static bool add_rows(tabulation *work, lc_error *error)
{
    lc_extract *out = &work->out;
    const char *body = out->query->body;
    lc_unit unit = lc_journal_match(out->journal)->unit;
    if (body && !lc_journal_bodies_named(out->journal, body, &out->asked, error))
        return false;
    if (!out->sink->fields && !work->table->finish && !start_sink(work, error))
        return false;
    if (unit != work->unit && !work->table->sums_up)
        return lc_reject(error, "%s has the unit %s, and the table's is %s. Export it by itself.",
                         lc_journal_path(out->journal), lc_unit_names[unit],
                         lc_unit_names[work->unit]);
    lc_journal_seek_body(out->journal, 0);
    return work->table->write(out, error);
}

static bool add_journal(tabulation *work, const char *path, lc_error *error)
{
    lc_extract *out = &work->out;
    out->journal = lc_journal_open(path, error);
    if (!out->journal)
        return false;
    bool added = add_rows(work, error);
    lc_journal_close(out->journal);
    return added;
}

static bool add_journals(tabulation *work, lc_error *error)
{
    lc_extract *out = &work->out;
    lc_words paths = out->query->paths;
    size_t skipped = 0;
    for (; out->journals_done < paths.count && !out->sink->is_full; out->journals_done++) {
        lc_progress_show(&out->progress, (double)out->journals_done / (double)paths.count);
        if (add_journal(work, paths.items[out->journals_done], error))
            continue;
        if (paths.count == 1 || work->is_refused)
            return false;
        lc_progress_end(&out->progress);
        lc_log(LC_LOG_PLAIN, "%s", error->text);
        skipped++;
    }
    lc_progress_end(&out->progress);
    if (work->table->finish && !work->table->finish(out, error))
        return false;
    return skipped == 0 ||
           lc_reject(error, "%zu of the %zu journals had to be skipped.", skipped, paths.count);
}

static bool can_answer(const lc_table *table, const lc_query *query, lc_error *error)
{
    if (!table)
        return lc_reject(error, "after the journals, name a table: worldlines, events, bodies, "
                                "sightings, shots, weapons, stats, teams, placings or league.");
    if (table->needs_body && !query->body)
        return lc_reject(error, "%s needs --body NAME, for the observer.", table->name);
    if (query->every != 0 && !table->is_sampled)
        return lc_reject(error, "--every samples worldlines and sightings, and not %s.",
                         table->name);
    if (table->sums_up && (query->body || query->from != 0 || query->to != INFINITY))
        return lc_reject(error, "%s is of whole matches, and takes no --body, --from or --to.",
                         table->name);
    if (!(query->every >= 0 && isfinite(query->every) && query->from >= 0 &&
          query->to >= query->from))
        return lc_reject(error, "every must be finite and above 0, and 0 <= from <= to.");
    return query->paths.count > 0 || lc_reject(error, "%s needs a journal.", table->name);
}

static bool refuse_kind(const lc_table *table, const char *word, lc_error *error)
{
    lc_error_set(error, true, "--kind has %s, and for %s each must be one of:", lc_quote(word).text,
                 table->name);
    for (const char *const *kind = table->kinds; *kind; kind++)
        lc_error_set(error, true, "%s %s%s", error->text, *kind, kind[1] ? "," : ".");
    return false;
}

static bool read_kinds(const lc_table *table, const char *list, uint32_t *kinds, lc_error *error)
{
    *kinds = list ? 0 : UINT32_MAX;
    if (list && !table->kinds)
        return lc_reject(error, "%s takes no --kind.", table->name);
    while (list && *(list += strspn(list, ", "))) {
        char word[LC_NAME_SIZE];
        size_t length = strcspn(list, ", ");
        snprintf(word, sizeof word, "%.*s", (int)length, list);
        int kind = lc_word_index(table->kinds, word);
        if (kind < 0)
            return refuse_kind(table, word, error);
        *kinds |= UINT32_C(1) << kind;
        list += length;
    }
    return *kinds != 0 || refuse_kind(table, "", error);
}

static bool begin(tabulation *work, const lc_query *query, lc_sink *sink, lc_error *error)
{
    const lc_table *table = NULL;
    for (size_t i = 0; i < LC_COUNT(TABLES); i++)
        table = strcmp(query->table, TABLES[i]->name) == 0 ? TABLES[i] : table;
    *work = (tabulation){.table = table, .out = {.query = query, .sink = sink}};
    if (!can_answer(table, query, error) ||
        !read_kinds(table, query->kinds, &work->out.kinds, error))
        return false;
    work->out.names_match = table->sums_up || query->paths.count > 1;
    work->out.progress =
        lc_progress_start(table->sums_up ? "reading" : "exporting", !query->output);
    return true;
}

static void end(tabulation *work)
{
    lc_progress_end(&work->out.progress);
    free(work->out.asked.items);
    lc_known_scenarios_free(&work->out.scenarios);
    lc_season_free(&work->out.season);
}

bool lc_tabulate(const lc_query *query, lc_sink *sink, lc_error *error)
{
    tabulation work;
    bool whole = begin(&work, query, sink, error) && add_journals(&work, error);
    end(&work);
    return whole;
}

bool lc_tabulate_journal(const lc_query *query, lc_journal *journal, lc_sink *sink, lc_error *error)
{
    tabulation work;
    bool whole = begin(&work, query, sink, error);
    work.out.journal = journal;
    lc_journal_seek_knot(journal, 0);
    lc_journal_seek_event(journal, 0);
    whole = whole && add_rows(&work, error) &&
            (!work.table->finish || work.table->finish(&work.out, error));
    end(&work);
    return whole;
}

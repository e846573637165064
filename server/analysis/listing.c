/* The commands that print a table: as a sheet, as JSON, or for people. */
#include "league_page.h"
#include "table.h"
#include "tables.h"

static const char *const LEFT_OUT_FOR_PEOPLE[] = {
    "match",     "started",   "scenario", "mode",      "player",     "bot",
    "race_time", "race_aged", "best_lap", "team_rank", "volleys_hit"};

bool lc_export(const lc_query *query, lc_error *error)
{
    lc_file_sink file = lc_file_sink_for(query->output, query->format);
    bool whole = lc_tabulate(query, &file.sink, error);
    return lc_file_sink_close(&file, error) && whole;
}

static void leave_out(json_t *rows, const char *key)
{
    for (size_t i = 0; i < json_array_size(rows); i++)
        json_object_del(json_array_get(rows, i), key);
}

static bool has_any(const json_t *rows, const char *key)
{
    for (size_t i = 0; i < json_array_size(rows); i++) {
        if (!json_is_null(json_object_get(json_array_get(rows, i), key)))
            return true;
    }
    return false;
}

static void print_for_people(const lc_query *query, json_t *rows)
{
    for (size_t key = 0; key < LC_COUNT(LEFT_OUT_FOR_PEOPLE); key++)
        leave_out(rows, LEFT_OUT_FOR_PEOPLE[key]);
    if (query->paths.count == 1)
        leave_out(rows, "file");
    if (!has_any(rows, "team_score"))
        leave_out(rows, "team_score");
    if (json_array_size(rows) == 0)
        puts(query->teams ? "No teams." : "No pilots.");
    lc_print_table(rows);
}

static bool list(const char *table, const lc_query *query, lc_error *error)
{
    lc_query printed = *query;
    printed.table = table;
    printed.output = NULL;
    if (query->has_format && !query->as_page)
        return lc_export(&printed, error);
    lc_json_sink all = lc_json_sink_empty();
    bool whole = lc_tabulate(&printed, &all.sink, error);
    json_t *rows = all.rows ? all.rows : json_array();
    bool has_answer = whole || query->paths.count > 1;
    if (has_answer && query->as_page)
        lc_write_league_page(stdout, rows);
    else if (has_answer && query->json)
        lc_json_print(json_incref(rows));
    else if (has_answer)
        print_for_people(query, json_incref(rows));
    json_decref(rows);
    return whole;
}

bool lc_stats(const lc_query *query, lc_error *error)
{
    return list(query->teams ? "teams" : "stats", query, error);
}

bool lc_rate_players(const lc_query *query, lc_error *error)
{
    return list("league", query, error);
}

/* The commands that print a table: as a sheet, as JSON, or for people. */
#include "table.h"
#include "tables.h"

static const char *const LEFT_OUT_FOR_PEOPLE[] = {
    "match", "started", "scenario", "mode", "player", "bot", "race_time", "race_aged", "best_lap"};

bool lc_export(const lc_query *query, lc_error *error)
{
    lc_file_sink file = lc_file_sink_for(query->output, query->format);
    bool whole = lc_tabulate(query, &file.sink, error);
    return lc_file_sink_close(&file, error) && whole;
}

static void print_for_people(json_t *rows, bool one_file)
{
    for (size_t i = 0; i < json_array_size(rows); i++) {
        for (size_t key = 0; key < LC_COUNT(LEFT_OUT_FOR_PEOPLE); key++)
            json_object_del(json_array_get(rows, i), LEFT_OUT_FOR_PEOPLE[key]);
        if (one_file)
            json_object_del(json_array_get(rows, i), "file");
    }
    if (json_array_size(rows) == 0)
        puts("No pilots.");
    lc_print_table(rows);
}

bool lc_stats(const lc_query *query, lc_error *error)
{
    lc_query printed = *query;
    printed.table = "stats";
    printed.output = NULL;
    if (query->has_format)
        return lc_export(&printed, error);
    lc_json_sink all = lc_json_sink_empty();
    bool whole = lc_tabulate(&printed, &all.sink, error);
    json_t *rows = all.rows ? all.rows : json_array();
    if (!whole && query->paths.count == 1)
        json_decref(rows);
    else if (query->json)
        lc_json_print(rows);
    else
        print_for_people(rows, query->paths.count == 1);
    return whole;
}

#include "query.h"

#include "progress.h"
#include "recount.h"
#include "table.h"
#include "text.h"

#include <limits.h>
#include <string.h>

static const char COLUMNS[] = "match,file,started,scenario,mode,name,team,player,bot,score,kills,"
                              "deaths,shots,hits,accuracy,distance,top_gamma,aged,present,"
                              "race_time,race_aged,best_lap";
static const char *const LEFT_OUT_FOR_PEOPLE[] = {
    "match", "started", "scenario", "mode", "player", "bot", "race_time", "race_aged", "best_lap"};

static json_t *describe(const lc_competitor *competitor)
{
    const lc_body_info *info = &competitor->info;
    const lc_standing *standing = &competitor->total;
    double accuracy = standing->shots > 0 ? (double)standing->hits / standing->shots : NAN;
    bool raced = competitor->row.finished;
    return json_pack(
        "{ss ss ss sb sI sI sI sI sI so so so so so so so so}", "name", info->name, "team",
        info->team, "player", info->player, "bot", info->bot || info->kind == LC_KIND_NPC, "score",
        (json_int_t)standing->score, "kills", (json_int_t)standing->kills, "deaths",
        (json_int_t)standing->deaths, "shots", (json_int_t)standing->shots, "hits",
        (json_int_t)standing->hits, "accuracy", lc_json_number(accuracy), "distance",
        lc_json_number(standing->distance), "top_gamma", lc_json_number(standing->top_gamma),
        "aged", lc_json_number(standing->aged), "present", lc_json_number(standing->present),
        "race_time", lc_json_number(raced ? standing->race_time : NAN), "race_aged",
        lc_json_number(raced ? standing->race_aged : NAN), "best_lap",
        lc_json_number(competitor->row.best_lap > 0 ? competitor->row.best_lap : NAN));
}

static int by_score_and_arrival(const void *a, const void *b)
{
    const lc_standing *first = &((const lc_competitor *)a)->total;
    const lc_standing *second = &((const lc_competitor *)b)->total;
    if (first->score != second->score)
        return LC_ORDER(second->score, first->score);
    return LC_ORDER(first->body, second->body);
}

json_t *lc_list_competitors(const lc_tally *tally, double t, bool stand_ins)
{
    lc_competitors competitors = {0};
    lc_tally_competitors(tally, t, &competitors);
    LC_SORT(competitors, by_score_and_arrival);
    json_t *rows = json_array();
    LC_EACH (competitor, competitors) {
        if (stand_ins || competitor->info.kind == LC_KIND_PILOT)
            json_array_append_new(rows, describe(competitor));
    }
    free(competitors.items);
    return rows;
}

typedef struct collector {
    bool stand_ins;
    json_t *rows;
    lc_progress progress;
    double step;
    double done;
} collector;

static bool collect(void *context, const char *path, lc_journal *journal, lc_error *error)
{
    collector *all = context;
    const lc_match_info *match = lc_journal_match(journal);
    char file[PATH_MAX];
    lc_text_mend(file, sizeof file, path);
    lc_tally *tally = lc_recount_all(journal);
    json_t *pilots = lc_list_competitors(tally, lc_match_duration(match), all->stand_ins);
    lc_tally_destroy(tally);
    bool sound = lc_journal_is_sound(journal, error);
    for (size_t i = 0; sound && i < json_array_size(pilots); i++) {
        json_t *row = json_pack("{ss ss ss ss ss}", "match", match->id, "file", file, "started",
                                match->started, "scenario", match->scenario_name, "mode",
                                lc_mode_names[match->mode]);
        json_object_update(row, json_array_get(pilots, i));
        json_array_append_new(all->rows, row);
    }
    json_decref(pilots);
    all->done += all->step;
    lc_progress_show(&all->progress, all->done);
    return sound;
}

static void print_sheet(json_t *rows, lc_format format)
{
    lc_sheet sheet = lc_sheet_start(stdout, format, COLUMNS);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        for (void *cell = json_object_iter(row); cell; cell = json_object_iter_next(row, cell))
            lc_sheet_value(&sheet, json_object_iter_value(cell));
    }
    json_decref(rows);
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
    collector all = {query->stand_ins, json_array(), lc_progress_start("reading", false),
                     1 / (double)query->paths.count, 0};
    bool whole = lc_visit_journals(query->paths, collect, &all, error);
    lc_progress_end(&all.progress);
    if (!whole && query->paths.count == 1)
        json_decref(all.rows);
    else if (query->has_format)
        print_sheet(all.rows, query->format);
    else if (query->json)
        lc_json_print(all.rows);
    else
        print_for_people(all.rows, query->paths.count == 1);
    return whole;
}

/* A file that claims to be a journal or a clip, replayed and analysed. */
#include "chart.h"
#include "clip.h"
#include "eyes.h"
#include "fuzz.h"
#include "journal_audit.h"
#include "recount.h"
#include "replay.h"
#include "tables.h"

#include <limits.h>
#include <unistd.h>

static void tabulate(lc_journal *journal, const char *table)
{
    const char *path = lc_journal_path(journal);
    lc_query query = lc_query_of_all();
    query.paths = (lc_words){&path, 1};
    query.table = table;
    query.stand_ins = true;
    lc_json_sink json = lc_json_sink_empty();
    lc_tabulate_journal(&query, journal, &json.sink, &(lc_error){0});
    json_decref(json.rows);
}

static void analyse(lc_journal *journal)
{
    free(lc_list_eyes(journal).items);
    double end = lc_match_duration(lc_journal_match(journal));
    lc_clip_order order = {end / 2, end, LC_SCORED_AND_NPCS, 1 << 20, NULL, {0, 0}};
    if (end > 0)
        free(lc_clip_cut(journal, order, &(size_t){0}, &(lc_error){0}));
    lc_chart chart;
    lc_chart_load(&chart, journal, 0, INFINITY, 0, &(lc_error){0});
    lc_chart_free(&chart);
    lc_tally *tally = lc_recount_all(journal);
    char verdict[LC_CHAT_LIMIT + 1];
    lc_recount_verdict(journal, tally, verdict);
    lc_tally_destroy(tally);
    tabulate(journal, "stats");
    tabulate(journal, "shots");
    tabulate(journal, "weapons");
    tabulate(journal, "league");
    lc_stored_input input;
    while (lc_journal_next_input(journal, &input))
        continue;
    lc_audit_file(journal, &(lc_error){0});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "fuzzed-%d.sqlite", (int)getpid());
    FILE *file = fopen(path, "we");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0)
        abort();
    lc_error error;
    lc_replay *replay = lc_replay_open(path, NULL, &error);
    for (int step = 0; replay && step <= 2; step++) {
        lc_replay_go_to(replay, replay->span.to * step / 2);
        if (!lc_replay_look(replay, &error) || !lc_replay_ride_next(replay, 1, &error))
            break;
    }
    if (replay)
        analyse(replay->journal);
    lc_replay_close(replay);
    unlink(path);
    return 0;
}

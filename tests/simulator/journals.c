#include "journals.h"

#include "disk.h"
#include "host.h"
#include "recount.h"
#include "verify.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

void keeper_delete(journal_keeper *keeper)
{
    static const char *const endings[] = {"", "-wal", "-shm", "-lock", "-journal"};
    for (size_t i = 0; i < LC_COUNT(endings); i++) {
        char path[PATH_MAX + 16];
        snprintf(path, sizeof path, "%s%s", keeper->path, endings[i]);
        unlink(path);
    }
    keeper->exists = false;
    keeper->safe_ticks = 0;
}

void keeper_begin(journal_keeper *keeper, const lc_match *match)
{
    keeper_delete(keeper);
    lc_error error;
    keeper->exists =
        match->rules->journaled &&
        lc_recording_start(&keeper->recording, match, keeper->path, LC_WRITE_WHEN_FLUSHED, &error);
}

void keeper_flush(journal_keeper *keeper, const lc_match *match)
{
    lc_journal_writer *writer = keeper->recording.writer;
    if (writer && lc_journal_flush(writer, &(lc_error){0}))
        keeper->safe_ticks = lc_sim_ticks(match->sim);
}

static lc_journal *open_journal(const journal_keeper *keeper)
{
    lc_error error;
    lc_journal *journal = lc_journal_open(keeper->path, &error);
    insist(keeper->run, journal, "the journal does not open: %s", error.text);
    return journal;
}

static void check_prefix(const journal_keeper *keeper, const ledger *book, bool complete)
{
    trial *run = keeper->run;
    lc_journal *journal = open_journal(keeper);
    const lc_match_info *stored = lc_journal_match(journal);
    insist(run, stored->ticks >= keeper->safe_ticks && stored->ticks <= book->ticks.count,
           "the journal has lost ticks that it had committed");
    insist(run, !complete || (stored->complete && stored->ticks == book->ticks.count),
           "the journal was said to be complete, and is not");
    insist(run,
           stored->ticks == 0 || stored->final_hash == book->ticks.items[stored->ticks - 1].hash,
           "the journal is not of the match that was played");
    lc_error error;
    insist(run, lc_verify_journal(journal, (lc_verify_options){.threads = 1}, &error),
           "the journal does not verify: %s", error.text);
    lc_journal_close(journal);
    run->counts[complete ? JOURNALS_VERIFIED : BROKEN_JOURNALS_VERIFIED]++;
}

static void check_results(const journal_keeper *keeper, const lc_scores *results)
{
    lc_journal *journal = open_journal(keeper);
    lc_scores recounted = {0};
    lc_error error;
    insist(keeper->run, lc_recount_results(journal, &recounted, &error),
           "the journal cannot be recounted: %s", error.text);
    insist(keeper->run, lc_scores_equal(&recounted, results),
           "the journal's results (%s) are not the host's (%s)", recounted.verdict,
           results->verdict);
    free(recounted.rows.items);
    lc_journal_close(journal);
}

void keeper_end(journal_keeper *keeper, const truth *world, const lc_scores *results)
{
    if (!keeper->recording.writer)
        return;
    bool complete = false;
    if (results) {
        complete = lc_recording_finish(&keeper->recording, world->match, &(lc_error){0});
    } else {
        lc_journal_abandon(keeper->recording.writer);
        free(keeper->recording.path);
        keeper->recording = (lc_recording){0};
    }
    disk_mend();
    check_prefix(keeper, &world->book, complete);
    if (complete)
        check_results(keeper, results);
}

lc_match *keeper_resume(journal_keeper *keeper, truth *world)
{
    if (!keeper->exists)
        return NULL;
    disk_mend();
    lc_error error;
    lc_match *match =
        lc_recording_resume(&keeper->recording, keeper->path, lc_host_defaults().options,
                            LC_WRITE_WHEN_FLUSHED, &error);
    insist(keeper->run, match || strstr(error.text, "nothing to resume"),
           "the journal does not resume: %s", error.text);
    if (match) {
        keeper->safe_ticks = lc_sim_ticks(match->sim);
        ledger_rewind(&world->book, keeper->safe_ticks);
        keeper->run->counts[RESUMES]++;
    }
    return match;
}

#include "recording.h"

#include "journal_files.h"
#include "log.h"
#include "merging.h"
#include "password.h"
#include "rerun.h"

#include <assert.h>
#include <string.h>
#include <time.h>

static lc_match_info describe(const lc_scenario *scenario)
{
    const lc_setup *setup = &scenario->setup;
    lc_match_info info = {
        .scenario = scenario->text,
        .layout = &setup->layout,
        .rules = LC_RULES_VERSION,
        .seed = setup->seed,
        .tick_rate = setup->tick_rate,
        .dimensions = setup->arena.dimensions,
        .radius = setup->arena.radius,
        .mode = setup->game.mode,
        .unit = setup->game.unit,
        .time_limit = setup->duration,
    };
    lc_random_hex(info.id, 33);
    time_t now = time(NULL);
    strftime(info.started, sizeof info.started, "%FT%TZ", gmtime_r(&now, &(struct tm){0}));
    memcpy(info.scenario_name, scenario->name, sizeof info.scenario_name);
    return info;
}

/* `writer` may be NULL, after a failure. */
static bool take_writer(lc_recording *recording, lc_journal_writer *writer, const char *path,
                        const lc_match_info *info)
{
    *recording = (lc_recording){.writer = writer};
    if (!writer)
        return false;
    recording->path = lc_duplicate(path, strlen(path));
    memcpy(recording->id, info->id, sizeof recording->id);
    if (lc_journal_is_on_network(path))
        lc_log(LC_LOG_WARNING,
               "%s is on a network disk. Until its match ends, no other machine may open it.",
               path);
    return true;
}

/* With no standings the journal is left incomplete. */
static bool close_writer(lc_recording *recording, const lc_standings *standings, lc_error *error)
{
    bool complete = lc_journal_finish(recording->writer, standings, error);
    if (!complete && standings)
        lc_error_place(error, "the journal %s is incomplete", recording->path);
    free(recording->path);
    *recording = (lc_recording){0};
    return complete;
}

bool lc_recording_start(lc_recording *recording, const lc_match *match, const char *path,
                        lc_write_mode mode, lc_error *error)
{
    assert(!recording->writer && lc_sim_ticks(match->sim) == 0);
    lc_match_info info = describe(&match->scenario);
    return take_writer(recording, lc_journal_create(path, &info, mode, error), path, &info);
}

static bool catch_up(const lc_recording *recording, lc_match *match, lc_journal *journal,
                     lc_error *error)
{
    const lc_match_info *stored = lc_journal_match(journal);
    lc_rerun rerun = {.journal = journal};
    while (lc_sim_ticks(match->sim) < stored->ticks && lc_journal_is_sound(journal, error)) {
        lc_rerun_feed(&rerun, match->sim);
        lc_journal_recall(recording->writer, lc_match_step_as_told(match));
    }
    if (!lc_journal_is_sound(journal, error))
        return false;
    if (match->hash != stored->final_hash)
        return lc_reject(error,
                         "%s does not play again as it was stored. \"lightcone-match verify\" "
                         "names the tick.",
                         recording->path);
    if (match->over && stored->complete)
        return lc_reject(error, "the match in %s is over, so there is nothing to resume.",
                         recording->path);
    return true;
}

/* A finished journal is not logged, and cannot start to be while it is read. So the writer opens
 * first, between two readings. */
static bool reopen(lc_recording *recording, const char *path, lc_write_mode mode,
                   lc_scenario *scenario, lc_error *error)
{
    lc_journal *journal = lc_journal_open(path, error);
    if (!journal)
        return false;
    lc_match_info info = *lc_journal_match(journal);
    bool known =
        lc_journal_is_plain(journal, error) && lc_rerun_scenario(path, journal, scenario, error);
    lc_journal_close(journal);
    if (known && !take_writer(recording, lc_journal_reopen(path, &info, mode, error), path, &info))
        lc_scenario_free(scenario);
    return recording->writer != NULL;
}

lc_match *lc_recording_resume(lc_recording *recording, const char *path, lc_match_options options,
                              lc_write_mode mode, lc_error *error)
{
    assert(!recording->writer);
    lc_scenario scenario;
    if (!reopen(recording, path, mode, &scenario, error))
        return NULL;
    lc_match *match = lc_match_create(&scenario, options);
    lc_journal *journal = lc_journal_open(path, error);
    bool caught_up = journal && catch_up(recording, match, journal, error);
    if (journal)
        lc_journal_close(journal);
    if (caught_up)
        return match;
    close_writer(recording, NULL, &(lc_error){0});
    lc_match_destroy(match);
    return NULL;
}

void lc_recording_add(lc_recording *recording, const lc_tick *tick)
{
    lc_error cause;
    if (recording->writer && !recording->failed &&
        !lc_journal_append(recording->writer, tick, &cause))
        lc_recording_give_up(recording, &cause);
}

void lc_recording_give_up(lc_recording *recording, const lc_error *cause)
{
    assert(recording->writer && !recording->failed);
    recording->failed = true;
    recording->failure = *cause;
    lc_error_place(&recording->failure, "the journal %s ends early, marked incomplete",
                   recording->path);
    lc_log_with(LC_LOG_ERROR,
                LC_LOG_EVENT("journal_failed", LC_LOG_TEXT("journal", recording->path),
                             LC_LOG_TEXT("cause", cause->text)),
                "%s", recording->failure.text);
}

bool lc_recording_close(lc_recording *recording, const lc_match *match, lc_error *error)
{
    if (!recording->writer)
        return true;
    if (recording->failed) {
        lc_error_set(error, false, "the journal %s is incomplete.", recording->path);
        return close_writer(recording, NULL, &(lc_error){0});
    }
    /* With no standings, a reader sums the other tables up for itself. */
    lc_standings standings = {0};
    lc_tally_standings(match->tally, lc_sim_time(match->sim), &standings);
    bool complete = close_writer(recording, &standings, error);
    free(standings.items);
    return complete;
}

bool lc_recording_finish(lc_recording *recording, const lc_match *match, lc_error *error)
{
    if (!recording->writer)
        return true;
    char *path = lc_duplicate(recording->path, strlen(recording->path));
    bool complete = lc_recording_close(recording, match, error);
    if (!lc_merge_within(path, complete ? LC_PATIENCE_WITH_READERS : 0)) {
        lc_warn_of_log(path);
        lc_merge_before_exit(path, complete ? LC_PATIENCE_AT_EXIT : 0);
    }
    free(path);
    return complete;
}

void lc_recording_suspend(lc_recording *recording)
{
    if (recording->writer)
        close_writer(recording, NULL, &(lc_error){0});
}

#include "recorder.h"

#include "journal_files.h"
#include "log.h"
#include "merging.h"
#include "scalar.h"
#include "wall.h"

#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

static const double TIDYING_INTERVAL = 3600;
static const double FLUSHING_INTERVAL = 0.25;
static const double MERGING_INTERVAL = 0.5;
/* Old journals make way whenever the live one has grown by this share of keep-mb. */
static const double GROWTH_BETWEEN_TIDYINGS = 1.0 / 16;

enum {
    UNMERGED_LIMIT = 64 /* past it, a log waits for the next tidying */
};

/* A journal from the end of its recording until its one file holds the whole match. */
typedef struct ending {
    char path[PATH_MAX];
    lc_recording recording; /* zero once it is closed */
    lc_match *match;        /* or NULL */
    bool has_failed;        /* in closing, which the log has yet to say */
    lc_error failure;
    bool is_whole;
    bool warned;
} ending;

typedef LC_ARRAY(ending) ending_list;

/* While it runs, all but `done` is its thread's. */
typedef struct disk_job {
    pthread_t thread;
    atomic_bool done;
    ending_list endings;
    bool tidies;
    lc_archive archive;
    lc_tidying tidying;
} disk_job;

struct lc_recorder {
    lc_recorder_options options;
    bool has_archive;
    lc_archive archive;
    bool has_made_folder;

    lc_recording recording;
    double flushed_at;
    lc_error failure;
    uint64_t failures;

    disk_job *job; /* or NULL */
    ending_list endings;
    bool tidying_is_due;
    double job_started_at;
    double tidied_at;
    double mb_when_tidied; /* of the live journal */
};

lc_recorder *lc_recorder_create(lc_recorder_options options)
{
    lc_recorder *recorder = lc_allocate(1, sizeof *recorder);
    recorder->options = options;
    return recorder;
}

void lc_recorder_use_archive(lc_recorder *recorder, const lc_archive *archive)
{
    recorder->has_made_folder &= strcmp(archive->data, recorder->archive.data) == 0;
    recorder->archive = *archive;
    recorder->has_archive = recorder->tidying_is_due = true;
}

lc_recording *lc_recorder_recording(lc_recorder *recorder)
{
    return &recorder->recording;
}

static void count_failure(lc_recorder *recorder, const lc_error *failure)
{
    recorder->failures++;
    recorder->failure = *failure;
}

static bool start_recording(lc_recorder *recorder, const lc_match *match, lc_error *error)
{
    const lc_archive *archive = &recorder->archive;
    if (recorder->has_made_folder && !lc_archive_exists(archive))
        lc_log(LC_LOG_WARNING, "the journals in %s have gone, with their folder.", archive->data);
    lc_write_mode mode =
        recorder->options.has_no_threads ? LC_WRITE_WHEN_FLUSHED : LC_FAIL_WHEN_FULL;
    char path[PATH_MAX];
    recorder->has_made_folder = lc_archive_path(archive, match->scenario.name, path, error);
    if (recorder->has_made_folder &&
        lc_recording_start(&recorder->recording, match, path, mode, error))
        return lc_archive_add(archive, path, recorder->recording.id, error);
    lc_error_place(error, "this match has no journal");
    return false;
}

void lc_recorder_begin(lc_recorder *recorder, const lc_match *match)
{
    if (!recorder->has_archive || !match->rules->journaled || !match->scenario.setup.journal)
        return;
    assert(!recorder->recording.writer);
    recorder->failure.text[0] = '\0';
    recorder->mb_when_tidied = 0;
    lc_error error;
    if (!start_recording(recorder, match, &error)) {
        lc_log(LC_LOG_ERROR, "%s", error.text);
        count_failure(recorder, &error);
    }
    if (recorder->recording.path && !recorder->options.quiet)
        lc_log_with(LC_LOG_INFO,
                    LC_LOG_EVENT("journal", LC_LOG_TEXT("journal", recorder->recording.path)),
                    "the journal is %s", recorder->recording.path);
}

static void stop_recording(lc_recorder *recorder, lc_match *match)
{
    ending last = {.recording = recorder->recording, .match = match};
    snprintf(last.path, sizeof last.path, "%s", last.recording.path ? last.recording.path : "");
    LC_PUSH(recorder->endings, last);
    recorder->recording = (lc_recording){0};
    recorder->tidying_is_due = true;
}

static void keep_within_limit(lc_recorder *recorder, const lc_tick *tick)
{
    double limit = recorder->archive.keep_mb;
    double mb = (double)lc_journal_stored(recorder->recording.writer) / 1e6;
    if (limit == 0 ||
        mb < lc_min(limit, recorder->mb_when_tidied + GROWTH_BETWEEN_TIDYINGS * limit))
        return;
    recorder->mb_when_tidied = mb;
    recorder->tidying_is_due = true;
    if (mb < limit)
        return;
    lc_error cause;
    lc_error_set(&cause, false,
                 "it alone has filled keep-mb = %g. Play goes on, and all after tick %llu is not "
                 "recorded.",
                 limit, (unsigned long long)tick->number);
    lc_recording_give_up(&recorder->recording, &cause);
}

void lc_recorder_add(lc_recorder *recorder, const lc_tick *tick)
{
    lc_recording *recording = &recorder->recording;
    if (!recording->writer || recording->failed)
        return;
    lc_recording_add(recording, tick);
    if (recorder->has_archive && !recording->failed)
        keep_within_limit(recorder, tick);
    if (!recording->failed)
        return;
    count_failure(recorder, &recording->failure);
    if (recorder->has_archive)
        stop_recording(recorder, NULL);
}

static void work_on(ending *journal)
{
    if (journal->recording.writer) {
        bool already_told = journal->recording.failed;
        journal->has_failed =
            !lc_recording_close(&journal->recording, journal->match, &journal->failure) &&
            !already_told;
        journal->is_whole = lc_merge_within(journal->path, LC_PATIENCE_WITH_READERS);
    } else {
        journal->is_whole = !journal->path[0] || lc_journal_merge(journal->path);
    }
    lc_match_destroy(journal->match);
    journal->match = NULL;
}

static void *do_job(void *argument)
{
    disk_job *job = argument;
    LC_EACH (journal, job->endings)
        work_on(journal);
    if (job->tidies)
        job->tidying = lc_archive_tidy(&job->archive);
    job->done = true;
    return NULL;
}

static void start_job(lc_recorder *recorder)
{
    assert(!recorder->job);
    disk_job *job = recorder->job = lc_allocate(1, sizeof *job);
    job->endings = recorder->endings;
    job->tidies = recorder->tidying_is_due;
    job->archive = recorder->archive;
    recorder->endings = (ending_list){0};
    recorder->tidying_is_due = false;
    if (recorder->options.has_no_threads)
        do_job(job);
    else if (pthread_create(&job->thread, NULL, do_job, job) != 0)
        lc_out_of_memory();
}

static void report_ending(lc_recorder *recorder, ending *journal)
{
    if (journal->has_failed) {
        lc_log(LC_LOG_ERROR, "%s", journal->failure.text);
        recorder->failures++;
        if (!recorder->recording.writer)
            recorder->failure = journal->failure;
    }
    if (!journal->is_whole && !journal->warned)
        lc_warn_of_log(journal->path);
    if (journal->is_whole && journal->warned)
        lc_tell_of_merge(journal->path);
    journal->has_failed = false;
    journal->warned = true;
}

static void report_tidying(const lc_recorder *recorder, const lc_tidying *tidying)
{
    if (tidying->deleted > 0 && !recorder->options.quiet)
        lc_log(LC_LOG_INFO,
               "deleted the oldest journals, past keep-mb or keep-days: %zu of them, %.1f MB, up "
               "to %s",
               tidying->deleted, tidying->deleted_mb, tidying->newest_deleted);
    if (tidying->trouble.text[0])
        lc_log(LC_LOG_WARNING, "cannot delete an old journal: %s", tidying->trouble.text);
}

static void finish_job(lc_recorder *recorder)
{
    disk_job *job = recorder->job;
    if (!recorder->options.has_no_threads)
        pthread_join(job->thread, NULL);
    LC_EACH (journal, job->endings) {
        report_ending(recorder, journal);
        if (!journal->is_whole && recorder->endings.count < UNMERGED_LIMIT)
            LC_PUSH(recorder->endings, *journal);
    }
    report_tidying(recorder, &job->tidying);
    free(job->endings.items);
    free(job);
    recorder->job = NULL;
}

static void do_all_jobs(lc_recorder *recorder)
{
    if (recorder->job)
        finish_job(recorder);
    if (recorder->tidying_is_due) {
        start_job(recorder);
        finish_job(recorder);
    }
}

void lc_recorder_end(lc_recorder *recorder, lc_match *match)
{
    assert(recorder->has_archive && match);
    stop_recording(recorder, match);
    if (recorder->options.has_no_threads)
        do_all_jobs(recorder);
}

/* A failure shows when the next tick is added, or else at the end. */
static void flush_when_due(lc_recorder *recorder, double wall)
{
    if (!recorder->recording.writer || wall - recorder->flushed_at < FLUSHING_INTERVAL)
        return;
    recorder->flushed_at = wall;
    lc_journal_flush(recorder->recording.writer, &(lc_error){0});
}

void lc_recorder_tend(lc_recorder *recorder, double wall)
{
    if (recorder->options.has_no_threads)
        flush_when_due(recorder, wall);
    if (recorder->job && recorder->job->done)
        finish_job(recorder);
    if (recorder->job || !recorder->has_archive)
        return;
    if (recorder->tidying_is_due || wall - recorder->tidied_at > TIDYING_INTERVAL) {
        recorder->tidying_is_due = true;
        recorder->tidied_at = wall;
    } else if (recorder->endings.count == 0 || wall - recorder->job_started_at < MERGING_INTERVAL) {
        return;
    }
    recorder->job_started_at = wall;
    start_job(recorder);
}

lc_recorder_status lc_recorder_look(const lc_recorder *recorder)
{
    const lc_recording *recording = &recorder->recording;
    return (lc_recorder_status){
        .path = recording->path ? recording->path : "",
        .failure = recorder->failure.text,
        .failures = recorder->failures,
        .queued = recording->writer ? lc_journal_queued(recording->writer) : 0,
    };
}

void lc_recorder_destroy(lc_recorder *recorder)
{
    assert(!recorder->recording.writer);
    do_all_jobs(recorder);
    double deadline = lc_wall_clock() + LC_PATIENCE_AT_EXIT;
    LC_EACH (journal, recorder->endings)
        lc_merge_before_exit(journal->path, deadline - lc_wall_clock());
    free(recorder->endings.items);
    free(recorder);
}

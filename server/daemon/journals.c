#include "journals.h"

#include "log.h"
#include "wall.h"

static const double TIDYING_INTERVAL = 3600;

typedef struct disk_job {
    uv_work_t work;
    lc_journals *journals;
    lc_archive archive;
    lc_match *match; /* or NULL, if there is only tidying to do */
    lc_recording recording;
    bool has_news; /* of a failure */
    lc_error failure;
} disk_job;

static void report(lc_journals *journals, const lc_error *error)
{
    journals->errors++;
    lc_log(LC_LOG_ERROR, "%s", error->text);
}

void lc_journals_begin(lc_journals *journals, const lc_match *match)
{
    lc_error error;
    if (!lc_archive_record(&journals->archive, &journals->recording, match, &error))
        report(journals, &error);
    if (journals->recording.path)
        lc_log(LC_LOG_INFO, "the journal is %s", journals->recording.path);
}

void lc_journals_add(lc_journals *journals, const lc_tick *tick)
{
    bool had_failed = journals->recording.failed;
    lc_recording_add(&journals->recording, tick);
    journals->errors += journals->recording.failed && !had_failed;
}

static void do_job(uv_work_t *work)
{
    disk_job *job = work->data;
    bool already_told = job->recording.failed;
    job->has_news = job->match &&
                    !lc_recording_finish(&job->recording, job->match, &job->failure) &&
                    !already_told;
    lc_match_destroy(job->match);
    lc_archive_tidy(&job->archive, false);
}

static void finish_job(uv_work_t *work, int status)
{
    (void)status;
    disk_job *job = work->data;
    if (job->has_news)
        report(job->journals, &job->failure);
    free(job);
}

static void start_job(lc_journals *journals, lc_match *match, lc_recording recording)
{
    disk_job *job = lc_allocate(1, sizeof *job);
    *job = (disk_job){.work.data = job,
                      .journals = journals,
                      .archive = journals->archive,
                      .match = match,
                      .recording = recording};
    journals->tidied_at = lc_wall_clock();
    uv_queue_work(journals->loop, &job->work, do_job, finish_job);
}

void lc_journals_end(lc_journals *journals, lc_match *match)
{
    start_job(journals, match, journals->recording);
    journals->recording = (lc_recording){0};
}

void lc_journals_tend(lc_journals *journals, double wall)
{
    if (journals->tidied_at == 0 || wall - journals->tidied_at > TIDYING_INTERVAL)
        start_job(journals, NULL, (lc_recording){0});
}

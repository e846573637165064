#include "bookmark.h"

#include "crashes.h"
#include "file.h"
#include "log.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

static const double INTERVAL = 0.1;
static const double INTERVAL_AFTER_FAILURE = 60;
/* A crash loses less play than this, so a match that has played for as long is past its place. */
static const double PLAY_THAT_ACQUITS = 0.5;
static const double STANDSTILL_THAT_ACQUITS = 10;

typedef struct disk_job {
    pthread_t thread;
    atomic_bool done;
    char stale[PATH_MAX];   /* the journal whose files are to go, or empty */
    char journal[PATH_MAX]; /* likewise, the one that is to have `text` beside it */
    char *text;
    lc_error failure;
} disk_job;

struct lc_bookmark {
    char journal[PATH_MAX];
    lc_seats_file written;
    bool is_stale;
    lc_seating fresh;
    double next_look;
    double acquitted_at; /* 0 until the first frame of a trial */
    disk_job *job;       /* or NULL */
};

lc_bookmark *lc_bookmark_create(int port)
{
    lc_bookmark *bookmark = lc_allocate(1, sizeof *bookmark);
    bookmark->written.port = port;
    return bookmark;
}

void lc_bookmark_remove(const char *journal)
{
    char path[PATH_MAX + sizeof LC_SEATS_ENDING];
    snprintf(path, sizeof path, "%s" LC_SEATS_ENDING, journal);
    unlink(path);
    lc_crashes_forget(journal);
}

static void *do_job(void *argument)
{
    disk_job *job = argument;
    char path[PATH_MAX + sizeof LC_SEATS_ENDING];
    snprintf(path, sizeof path, "%s" LC_SEATS_ENDING, job->journal);
    if (job->stale[0])
        lc_bookmark_remove(job->stale);
    if (job->journal[0] && access(job->journal, F_OK) == 0)
        lc_file_replace(path, job->text, &job->failure);
    job->done = true;
    return NULL;
}

static void start_job(lc_bookmark *bookmark, const char *journal)
{
    disk_job *job = bookmark->job = lc_allocate(1, sizeof *job);
    if (strcmp(journal, bookmark->journal) != 0) {
        memcpy(job->stale, bookmark->journal, PATH_MAX);
        snprintf(bookmark->journal, PATH_MAX, "%s", journal);
        lc_crashes_count_against(journal);
    }
    memcpy(job->journal, bookmark->journal, PATH_MAX);
    job->text = lc_seats_file_text(&bookmark->written);
    bookmark->is_stale = false;
    if (pthread_create(&job->thread, NULL, do_job, job) != 0)
        lc_out_of_memory();
}

static bool finish_job(lc_bookmark *bookmark, lc_error *error)
{
    disk_job *job = bookmark->job;
    if (!job)
        return true;
    pthread_join(job->thread, NULL);
    *error = job->failure;
    bookmark->is_stale = error->text[0] != '\0';
    free(job->text);
    free(job);
    bookmark->job = NULL;
    return !bookmark->is_stale;
}

void lc_bookmark_put_on_trial(lc_bookmark *bookmark, const char *journal, lc_seats_file file)
{
    lc_seating *seating = &bookmark->written.seating;
    bookmark->written.on_trial = true;
    seating->paused = file.seating.paused;
    seating->entries.count = 0;
    LC_EACH (entry, file.seating.entries)
        LC_PUSH(seating->entries, *entry);
    start_job(bookmark, journal);
    finish_job(bookmark, &(lc_error){0});
}

static void try_match(lc_bookmark *bookmark, const lc_host *host, double wall)
{
    lc_host_status status = lc_host_look(host);
    double wait = status.figures.ticks > 0 ? PLAY_THAT_ACQUITS : STANDSTILL_THAT_ACQUITS;
    if (bookmark->acquitted_at == 0 || wall + wait < bookmark->acquitted_at)
        bookmark->acquitted_at = wall + wait;
    if (wall >= bookmark->acquitted_at || !status.match) {
        bookmark->written.on_trial = false;
        bookmark->is_stale = true;
    }
}

static void look_at_seats(lc_bookmark *bookmark, const lc_host *host)
{
    lc_seating old = bookmark->written.seating;
    lc_seating *fresh = &bookmark->fresh;
    lc_host_list_seating(host, fresh);
    size_t size = fresh->entries.count * sizeof *fresh->entries.items;
    if (old.paused == fresh->paused && old.entries.count == fresh->entries.count &&
        (size == 0 || memcmp(old.entries.items, fresh->entries.items, size) == 0))
        return;
    bookmark->written.seating = *fresh;
    bookmark->fresh = old;
    bookmark->is_stale = true;
}

void lc_bookmark_tend(lc_bookmark *bookmark, const lc_host *host, const char *journal, double wall)
{
    lc_error error;
    if (bookmark->job && !bookmark->job->done)
        return;
    if (!finish_job(bookmark, &error)) {
        lc_log(LC_LOG_WARNING, "after a crash, pilots might not get their ships back: %s",
               error.text);
        bookmark->next_look = wall + INTERVAL_AFTER_FAILURE;
    }
    if (bookmark->written.on_trial)
        try_match(bookmark, host, wall);
    bool has_moved_on = strcmp(journal, bookmark->journal) != 0;
    if (!has_moved_on && (wall < bookmark->next_look || !journal[0]))
        return;
    bookmark->next_look = wall + INTERVAL;
    look_at_seats(bookmark, host);
    if (has_moved_on || bookmark->is_stale)
        start_job(bookmark, journal);
}

bool lc_bookmark_leave(lc_bookmark *bookmark, const lc_host *host, const char *journal,
                       lc_error *error)
{
    finish_job(bookmark, error);
    look_at_seats(bookmark, host);
    bookmark->written.on_trial = false;
    start_job(bookmark, journal);
    if (!finish_job(bookmark, error))
        return false;
    bookmark->journal[0] = '\0';
    return true;
}

void lc_bookmark_destroy(lc_bookmark *bookmark)
{
    finish_job(bookmark, &(lc_error){0});
    lc_crashes_count_against("");
    if (bookmark->journal[0])
        lc_bookmark_remove(bookmark->journal);
    free(bookmark->written.seating.entries.items);
    free(bookmark->fresh.entries.items);
    free(bookmark);
}

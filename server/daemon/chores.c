/* Work that may wait for the disk, and so is done away from the loop. */
#include "server.h"

#include "archive.h"

static const double TIDYING_INTERVAL = 3600;

typedef struct chore {
    uv_work_t work;
    lc_server *server;
    lc_config config;
    lc_match *match; /* or NULL, if there is only tidying to do */
    bool already_told;
    bool closed;
    lc_error failure;
} chore;

static void do_chore(uv_work_t *work)
{
    chore *job = work->data;
    job->closed = !job->match || lc_match_close_journal(job->match, &job->failure);
    lc_match_free(job->match);
    lc_archive_tidy(&job->config, false);
}

static void finish_chore(uv_work_t *work, int status)
{
    (void)status;
    chore *job = work->data;
    if (!job->closed && !job->already_told) {
        job->server->figures.journal_errors++;
        lc_log(LC_LOG_ERROR, "%s", job->failure.text);
    }
    free(job);
}

void lc_chores_put_away(lc_server *server, lc_match *match)
{
    chore *job = lc_allocate(1, sizeof *job);
    *job = (chore){.work.data = job, .server = server, .config = *server->config, .match = match};
    job->already_told = match && match->journal_failed;
    server->tidied_at = lc_wall_clock();
    uv_queue_work(&server->loop, &job->work, do_chore, finish_chore);
}

void lc_chores_tend(lc_server *server, double now)
{
    if (!server->launch->single &&
        (server->tidied_at == 0 || now - server->tidied_at > TIDYING_INTERVAL))
        lc_chores_put_away(server, NULL);
}

#include "packer.h"

#include "journal_files.h"
#include "log.h"
#include "scenario.h"

#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const double LOOKING_INTERVAL = 1;

struct lc_packer {
    bool is_working;
    pthread_t thread;
    atomic_bool stop;
    atomic_bool done;
    double looked_at;
    lc_archive next_archive;

    lc_archive archive;             /* from here on, they are the thread's while it works */
    lc_listed_journals passed_over; /* for as long as this server runs */
    char packed[PATH_MAX];          /* what the last job made, or empty */
    lc_error trouble;               /* or why it could not */
};

lc_drags lc_drags_of(lc_journal *journal)
{
    lc_scenario scenario;
    if (!lc_scenario_parse_again(lc_journal_match(journal)->scenario, lc_journal_layout(journal),
                                 &scenario, &(lc_error){0}))
        return (lc_drags){0};
    lc_drags drags = {scenario.setup.arena.laminar_drag, scenario.setup.arena.turbulent_drag};
    lc_scenario_free(&scenario);
    return drags;
}

/* One that is incomplete may yet be resumed, and so stays plain. */
static bool make_archive(lc_packer *packer, const lc_listed_journal *listed, const char *packed)
{
    lc_journal *journal = lc_journal_open(listed->path, &packer->trouble);
    if (!journal)
        return false;
    const lc_match_info *match = lc_journal_match(journal);
    bool made =
        match->complete && strcmp(match->id, listed->id) == 0 &&
        lc_journal_pack(journal, lc_drags_of(journal), packed, &packer->stop, &packer->trouble);
    lc_journal_close(journal);
    return made;
}

static bool pack_one(lc_packer *packer, const lc_listed_journal *listed)
{
    struct stat before;
    char packed[PATH_MAX];
    lc_archive_packed_path(listed->path, packed);
    if (lstat(listed->path, &before) != 0 || !S_ISREG(before.st_mode) ||
        !make_archive(packer, listed, packed))
        return false;
    /* The match's age counts for keep-days. */
    utimensat(AT_FDCWD, packed, (struct timespec[]){before.st_atim, before.st_mtim}, 0);
    if (!lc_archive_keep_packed(&packer->archive, listed, &before, &packer->trouble))
        return false;
    memcpy(packer->packed, packed, sizeof packed);
    return true;
}

static bool is_passed_over(const lc_packer *packer, const lc_listed_journal *listed)
{
    LC_EACH (other, packer->passed_over) {
        if (strcmp(other->id, listed->id) == 0)
            return true;
    }
    return false;
}

static void *pack_oldest(void *argument)
{
    lc_packer *packer = argument;
    lc_listed_journals plain = lc_archive_list_plain(&packer->archive);
    LC_EACH (listed, plain) {
        if (is_passed_over(packer, listed) || lc_journal_has_log(listed->path))
            continue;
        if (!pack_one(packer, listed))
            LC_PUSH(packer->passed_over, *listed);
        if (packer->packed[0] || packer->trouble.text[0])
            break;
    }
    free(plain.items);
    packer->done = true;
    return NULL;
}

static void finish_job(lc_packer *packer)
{
    pthread_join(packer->thread, NULL);
    packer->is_working = false;
    if (packer->packed[0])
        lc_log(LC_LOG_INFO, "packed a journal into %s", packer->packed);
    else if (packer->trouble.text[0] && !packer->stop)
        lc_log(LC_LOG_WARNING, "a journal stays unpacked: %s", packer->trouble.text);
}

lc_packer *lc_packer_create(void)
{
    return lc_allocate(1, sizeof(lc_packer));
}

void lc_packer_use_archive(lc_packer *packer, const lc_archive *archive)
{
    packer->next_archive = *archive;
}

void lc_packer_tend(lc_packer *packer, double wall)
{
    if (packer->is_working && packer->done)
        finish_job(packer);
    if (packer->is_working || !packer->next_archive.packs ||
        (!packer->packed[0] && wall - packer->looked_at < LOOKING_INTERVAL))
        return;
    packer->looked_at = wall;
    packer->archive = packer->next_archive;
    packer->packed[0] = packer->trouble.text[0] = '\0';
    packer->done = false;
    packer->is_working = true;
    if (pthread_create(&packer->thread, NULL, pack_oldest, packer) != 0)
        lc_out_of_memory();
}

void lc_packer_destroy(lc_packer *packer)
{
    packer->stop = true;
    if (packer->is_working)
        finish_job(packer);
    free(packer->passed_over.items);
    free(packer);
}

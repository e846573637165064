#include "merging.h"

#include "journal_files.h"
#include "log.h"
#include "wall.h"

#include <time.h>

bool lc_merge_within(const char *path, double seconds)
{
    const struct timespec pause = {.tv_nsec = 50000000};
    double deadline = lc_wall_clock() + seconds;
    while (!lc_journal_merge(path)) {
        if (lc_wall_clock() >= deadline)
            return false;
        nanosleep(&pause, NULL);
    }
    return true;
}

void lc_warn_of_log(const char *path)
{
    lc_log(LC_LOG_WARNING,
           "a reader's open transaction, or a full disk, keeps the end of the match out of %s. "
           "Until that is over, copy %s-wal with it.",
           path, path);
}

void lc_tell_of_merge(const char *path)
{
    lc_log(LC_LOG_INFO, "%s now holds the whole match by itself.", path);
}

void lc_merge_before_exit(const char *path, double seconds)
{
    if (lc_merge_within(path, seconds))
        lc_tell_of_merge(path);
    else
        lc_log(LC_LOG_WARNING,
               "%s still needs its -wal. Later, \"PRAGMA journal_mode = DELETE\" in sqlite3 makes "
               "them one file.",
               path);
}

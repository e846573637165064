#include "crashes.h"

#include "array.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static const int FAULTS[] = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS};

typedef struct full_path {
    char text[PATH_MAX + 16];
} full_path;

/* Signals are the process's own, and so are these. */
static full_path tally;
static atomic_bool is_counting;
static struct sigaction former[NSIG];

static full_path path_for(const char *journal)
{
    full_path path;
    snprintf(path.text, sizeof path.text, "%s-crashes", journal);
    return path;
}

static void count_and_die(int number)
{
    int file = atomic_exchange(&is_counting, false)
                   ? open(tally.text, O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW, 0600)
                   : -1;
    if (file >= 0 && write(file, "x", 1) == 1)
        close(file);
    sigaction(number, &former[number], NULL);
    raise(number);
}

void lc_crashes_count_against(const char *journal)
{
    static bool has_handlers;
    for (size_t i = 0; !has_handlers && i < LC_COUNT(FAULTS); i++)
        sigaction(FAULTS[i], &(struct sigaction){.sa_handler = count_and_die}, &former[FAULTS[i]]);
    has_handlers = true;
    is_counting = false;
    tally = path_for(journal);
    is_counting = journal[0] != '\0';
}

size_t lc_crashes_of(const char *journal)
{
    struct stat status;
    return stat(path_for(journal).text, &status) == 0 ? (size_t)status.st_size : 0;
}

void lc_crashes_forget(const char *journal)
{
    unlink(path_for(journal).text);
}

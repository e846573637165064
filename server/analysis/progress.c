#include "progress.h"

#include "wall.h"

#include <stdio.h>
#include <unistd.h>

static const char FULL_BAR[] = "##############################";

lc_progress lc_progress_start(const char *label, bool prints)
{
    bool wanted = isatty(STDERR_FILENO) && !(prints && isatty(STDOUT_FILENO));
    return (lc_progress){.label = label, .wanted = wanted, .due = lc_wall_clock() + 0.3};
}

void lc_progress_show(lc_progress *progress, double share)
{
    if (!progress->wanted || lc_wall_clock() < progress->due)
        return;
    int width = sizeof FULL_BAR - 1;
    share = lc_clamp(share, 0, 1);
    fprintf(stderr, "\r%s [%-*.*s] %3.0f%%", progress->label, width, (int)(share * width), FULL_BAR,
            100 * share);
    progress->drawn = true;
    progress->due = lc_wall_clock() + 0.1;
}

void lc_progress_end(lc_progress *progress)
{
    if (progress->drawn)
        fputs("\r\033[K", stderr);
    progress->drawn = false;
}

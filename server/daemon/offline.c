#include "offline.h"

#include "bookmark.h"
#include "summary.h"
#include "wall.h"

#include <signal.h>

static volatile sig_atomic_t interrupted;

static void interrupt(int signal_number)
{
    (void)signal_number;
    interrupted = 1;
}

/* With no tick at all, the bodies that were there from the start would be missing. */
static void play(lc_match *match, lc_recording *recording, lc_summary *summary)
{
    bool warned = false;
    while (lc_sim_ticks(match->sim) == 0 || (!match->over && !recording->failed && !interrupted)) {
        double started = lc_wall_clock();
        lc_recording_add(recording, lc_match_step(match));
        lc_histogram_add(&summary->tick_times, lc_wall_clock() - started);
        lc_warn_of_speed(match, &warned);
    }
}

bool lc_offline_would_end(const lc_launch *launch, lc_error *error)
{
    const lc_scenario *first = launch->playlist.scenarios.items;
    if (!launch->resume && first->setup.duration == 0 && launch->config.duration < 0)
        return lc_reject(error,
                         "%s has no duration, so --offline would never end. Give --duration S, or "
                         "--duration 0 to run until a signal.",
                         first->name);
    return true;
}

bool lc_run_offline(const lc_launch *launch, lc_error *error)
{
    if (!lc_offline_would_end(launch, error))
        return false;
    signal(SIGINT, interrupt);
    signal(SIGTERM, interrupt);
    lc_summary summary = {.wall_started = lc_wall_clock()};
    lc_recording recording = {0};
    lc_match *match = lc_launch_match(launch, false, &recording, error);
    if (!match)
        return false;
    if (launch->resume) {
        lc_match_vacate_all(match);
        lc_bookmark_remove(launch->journal);
    }
    play(match, &recording, &summary);
    bool complete = lc_recording_finish(&recording, match, error);
    lc_summary_print(&summary, match);
    lc_match_destroy(match);
    return complete;
}

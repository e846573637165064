#include "launch.h"

#include <signal.h>

static volatile sig_atomic_t interrupted;

static void interrupt(int signal_number)
{
    (void)signal_number;
    interrupted = 1;
}

lc_match *lc_launch_match(const lc_launch *launch, bool live, lc_error *error)
{
    lc_match_options options = {launch->journal, live, launch->config.threads, launch->plain_sight};
    if (launch->resume)
        return lc_match_resume(options, error);
    lc_scenario scenario = lc_playlist_take(&launch->playlist, 0, &launch->config);
    return lc_match_start(&scenario, options, error);
}

bool lc_launch_finish(lc_match *match, lc_error *error)
{
    /* With no tick, the bodies that were there from the start would be missing. */
    if (lc_sim_ticks(match->sim) == 0)
        lc_match_step(match);
    bool complete = lc_match_close_journal(match, error);
    lc_match_print_summary(match);
    lc_match_free(match);
    return complete;
}

bool lc_run_offline(const lc_launch *launch, lc_error *error)
{
    const lc_scenario *first = launch->playlist.scenarios.items;
    if (!launch->resume && first->setup.duration == 0 && launch->config.duration < 0)
        return lc_reject(error,
                         "%s has no duration, so --offline would never end. Give --duration S, or "
                         "--duration 0 to run until a signal.",
                         first->name);
    signal(SIGINT, interrupt);
    signal(SIGTERM, interrupt);
    lc_match *match = lc_launch_match(launch, false, error);
    if (!match)
        return false;
    while (!match->over && !match->journal_failed && !interrupted)
        lc_match_step(match);
    return lc_launch_finish(match, error);
}

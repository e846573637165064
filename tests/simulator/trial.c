#include "trial.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

const char *const happening_names[HAPPENING_COUNT] = {"joins",
                                                      "leaves",
                                                      "chats",
                                                      "requests",
                                                      "stalls",
                                                      "drops",
                                                      "client_crashes",
                                                      "nonsense",
                                                      "operator_commands",
                                                      "freezes",
                                                      "clock_jumps",
                                                      "disk_failures",
                                                      "deaths",
                                                      "stops",
                                                      "resumes",
                                                      "paused_frames",
                                                      "decided_matches",
                                                      "sightings_checked",
                                                      "signals_checked",
                                                      "scoreboards_checked",
                                                      "deliveries_checked",
                                                      "pairs_checked",
                                                      "results_checked",
                                                      "journals_verified",
                                                      "broken_journals_verified"};

static const double USUAL_RATES[CHANCE_COUNT] = {
    [JOINS] = 0.5,           [LEAVES] = 0.02,      [CHATS] = 0.2,
    [REQUESTS] = 0.1,        [STALLS] = 0.02,      [DROPS] = 0.02,
    [CLIENT_CRASHES] = 0.01, [NONSENSE] = 0.02,    [OPERATOR_COMMANDS] = 0.04,
    [FREEZES] = 0.01,        [CLOCK_JUMPS] = 0.02, [DISK_FAILURES] = 0.01,
    [DEATHS] = 0.01,         [STOPS] = 0.005,
};

trial trial_start(uint64_t seed, bool verbose)
{
    static const double weights[] = {0, 1, 1, 5};
    trial run = {
        .seed = seed, .verbose = verbose, .random.key = lc_key_numbered(1, seed), .now = 10};
    for (size_t what = 0; what < CHANCE_COUNT; what++)
        run.rates[what] = USUAL_RATES[what] * weights[below(&run, 4)];
    run.rates[JOINS] += USUAL_RATES[JOINS];
    return run;
}

double between(trial *run, double low, double high)
{
    return low + (high - low) * lc_random_share(&run->random);
}

size_t below(trial *run, size_t count)
{
    return (size_t)between(run, 0, (double)count);
}

bool by_chance(trial *run, double probability)
{
    return lc_random_share(&run->random) < probability;
}

bool happens(trial *run, happening what)
{
    if (!by_chance(run, run->rates[what] * FRAME))
        return false;
    run->counts[what]++;
    narrate(run, "(%s)", happening_names[what]);
    return true;
}

void narrate(const trial *run, const char *format, ...)
{
    if (!run->verbose)
        return;
    va_list arguments;
    va_start(arguments, format);
    printf("%8.3f  ", run->now);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
}

/* The seed's journals stay, to be looked at. */
void trial_fail(const trial *run, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    printf("seed %" PRIu64 " fails at %.3f s: ", run->seed, run->now);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    fflush(stdout);
    _exit(1);
}

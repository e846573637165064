/* What every part of one seed's run shares: chance, the pretend time, the counts and failure. */
#ifndef TRIAL_H
#define TRIAL_H

#include "failure.h"
#include "random.h"

#include <stddef.h>

/* What can happen. Each is counted, so that a run can show that it tried everything. */
typedef enum happening {
    JOINS,
    LEAVES,
    CHATS,
    REQUESTS,
    STALLS,
    DROPS,
    CLIENT_CRASHES,
    NONSENSE,
    OPERATOR_COMMANDS,
    FREEZES,
    CLOCK_JUMPS,
    DISK_FAILURES,
    DEATHS,
    STOPS,
    CHANCE_COUNT, /* the rest follow from those */
    RESUMES = CHANCE_COUNT,
    PAUSED_FRAMES,
    DECIDED_MATCHES,
    SIGHTINGS_CHECKED,
    SIGNALS_CHECKED,
    SCOREBOARDS_CHECKED,
    DELIVERIES_CHECKED,
    PAIRS_CHECKED,
    RESULTS_CHECKED,
    JOURNALS_VERIFIED,
    BROKEN_JOURNALS_VERIFIED,
    HAPPENING_COUNT
} happening;

extern const char *const happening_names[HAPPENING_COUNT];

#define FRAME (1.0 / 60)

typedef struct trial {
    uint64_t seed;
    bool verbose;
    lc_random random;
    double now;
    double rates[CHANCE_COUNT]; /* for each second */
    uint64_t counts[HAPPENING_COUNT];
    uint32_t modes;  /* a bit for each that has been played */
    uint64_t digest; /* of every byte that the host has sent */
} trial;

/* Each seed has its own mix: some things never happen in it, and some very often. */
trial trial_start(uint64_t seed, bool verbose);

double between(trial *run, double low, double high);
size_t below(trial *run, size_t count);
bool by_chance(trial *run, double probability);

/* Whether it happens in this frame, which is then counted. */
bool happens(trial *run, happening what);

LC_PRINTF(2) void narrate(const trial *run, const char *format, ...);
LC_PRINTF(2) _Noreturn void trial_fail(const trial *run, const char *format, ...);

#define insist(run, condition, ...) ((condition) ? (void)0 : trial_fail(run, __VA_ARGS__))

#endif

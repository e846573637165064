/* simulate: the whole system under a pretend clock, network and disk, from one seed at a time. */
#include "disk.h"
#include "json.h"
#include "log.h"
#include "machine.h"
#include "number.h"
#include "plant.h"
#include "program.h"
#include "wall.h"

#include <errno.h>
#include <inttypes.h>
#include <malloc.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum {
    MOST_VISITORS = 6,
    FRAMES_IN_A_SEED = 120 * 60,
    HEAP_BOUND = 64 << 20,
    /* What the allocator and the libraries may keep for themselves from one seed to the next. */
    HEAP_SLACK = 512 << 10
};

typedef struct flags {
    const char *seed;
    const char *count;
    const char *minutes;
    const char *plant;
    const char *verbose;
    const char *everything;
} flags;

/* A failed assertion names no seed, so this is said for it. */
static char last_words[64];

static void say_last_words(int number)
{
    if (write(STDOUT_FILENO, last_words, strlen(last_words)) >= 0)
        signal(number, SIG_DFL);
    raise(number);
}

static size_t heap_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

static void play_seed(trial *run, const char *path)
{
    /* A password's key is slow to make, on purpose. */
    const char *password = by_chance(run, 0.02) ? "sésame" : "";
    machine server;
    visitor guests[MOST_VISITORS];
    size_t count = 1 + below(run, MOST_VISITORS);
    machine_init(&server, run, path, password);
    for (size_t i = 0; i < count; i++)
        visitor_init(&guests[i], &server.net, password);
    for (int frame = 0; frame < FRAMES_IN_A_SEED; frame++) {
        run->now += FRAME * between(run, 0.8, 1.2);
        machine_frame(&server);
        for (size_t i = 0; i < count; i++)
            visitor_frame(&guests[i], &server.results);
        insist(run, frame % 600 != 0 || heap_in_use() <= HEAP_BOUND, "memory is past its bound");
    }
    machine_stop(&server);
    for (size_t i = 0; i < count; i++)
        visitor_leave(&guests[i]);
    machine_free(&server);
}

static void report(const trial *sum, uint64_t seeds, double wall_seconds)
{
    double seconds = (double)seeds * FRAMES_IN_A_SEED * FRAME;
    json_t *figures =
        json_pack("{sI ss so so si}", "seeds", (json_int_t)seeds, "digest",
                  lc_hash_to_text(sum->digest).digits, "simulated_seconds", lc_json_number(seconds),
                  "times_the_wall_clock", lc_json_number(seconds / wall_seconds), "modes",
                  __builtin_popcount(sum->modes));
    for (size_t what = 0; what < HAPPENING_COUNT; what++)
        json_object_set_new(figures, happening_names[what],
                            json_integer((json_int_t)sum->counts[what]));
    lc_json_print(figures);
}

static bool has_tried_everything(const trial *sum, lc_error *error)
{
    for (size_t what = 0; what < HAPPENING_COUNT; what++) {
        if (sum->counts[what] == 0)
            return lc_fail(error, "these seeds have no %s.", happening_names[what]);
    }
    for (unsigned mode = 0; lc_mode_names[mode]; mode++) {
        if (!(sum->modes & 1U << mode))
            return lc_fail(error, "these seeds never play the mode %s.", lc_mode_names[mode]);
    }
    return true;
}

/* Returns their sums. */
static trial play_seeds(uint64_t first, int32_t count, double minutes, bool verbose,
                        const char *path)
{
    trial sum = {0};
    size_t heap_after_first = 0;
    uint64_t played = 0;
    double started = lc_wall_clock();
    while (minutes > 0 ? lc_wall_clock() - started < 60 * minutes : played < (uint64_t)count) {
        trial run = trial_start(first + played++, verbose);
        snprintf(last_words, sizeof last_words, "seed %" PRIu64 " crashes\n", run.seed);
        play_seed(&run, path);
        heap_after_first = played == 1 ? heap_in_use() : heap_after_first;
        insist(&run, heap_in_use() <= heap_after_first + HEAP_SLACK,
               "memory has leaked since seed %" PRIu64 ", past its bound", first);
        for (size_t what = 0; what < HAPPENING_COUNT; what++)
            sum.counts[what] += run.counts[what];
        sum.modes |= run.modes;
        sum.digest = lc_key_numbered(sum.digest, run.digest);
    }
    report(&sum, played, lc_wall_clock() - started);
    return sum;
}

static bool simulate(const flags *given, lc_error *error)
{
    uint64_t first;
    int32_t count;
    double minutes;
    if (!lc_read_seed("--seed", given->seed, &first, error) ||
        !lc_read_whole("--count", given->count, (lc_range){1, 1e9}, &count, error) ||
        !lc_read_number("--minutes", given->minutes, (lc_range){0, 1e6}, &minutes, error) ||
        (given->plant && !plant(given->plant, error)))
        return false;
    char folder[PATH_MAX - 32];
    char path[PATH_MAX];
    snprintf(folder, sizeof folder, "%s/lightcone-simulator-XXXXXX",
             getenv("TMPDIR") ? getenv("TMPDIR") : P_tmpdir);
    if (!mkdtemp(folder))
        return lc_fail(error, "cannot make %s: %s", folder, strerror(errno));
    snprintf(path, sizeof path, "%s/match.sqlite", folder);
    setvbuf(stdout, NULL, _IOLBF, 0);
    signal(SIGABRT, say_last_words);
    signal(SIGSEGV, say_last_words);
    lc_log_configure(given->verbose ? LC_LOG_INFO : LC_LOG_PLAIN, false);
    disk_install();
    trial sum = play_seeds(first, count, minutes, given->verbose, path);
    if (rmdir(folder) != 0)
        return lc_fail(error, "files have been left in %s.", folder);
    return !given->everything || has_tried_everything(&sum, error);
}

int main(int argc, char **argv)
{
    flags given = {.seed = "1", .count = "1", .minutes = "0"};
    const lc_option options[] = {
        {"seed", "N", "the first (1)", &given.seed},
        {"count", "N", "of seeds (1)", &given.count},
        {"minutes", "M", "play seed after seed for so long", &given.minutes},
        {"verbose", NULL, "tell what happens", &given.verbose},
        {"everything", NULL, "fail unless each mode, trouble and check has come up",
         &given.everything},
        {"plant", "FAULT", "one of those in plant.c, which must be caught", &given.plant},
    };
    const lc_command command = {
        "[OPTION...]",
        "Plays two minutes of a troubled server for each seed, and checks causality, scores,\n"
        "journals and memory throughout. A seed that fails does so in the same way each time.",
        options, LC_COUNT(options), false};
    lc_program_start(argc, argv, &command);
    lc_error error;
    return lc_program_end(simulate(&given, &error), &error);
}

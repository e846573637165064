/* Plays the battle in every way that must not matter, and checks each hash against golden.txt. */
#include "battle.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    TICKS = 900, /* long enough for knots and bodies to be dropped */
    SIZE = 20
};

typedef enum extra {
    NOTHING,
    KITS,
    SOLIDS
} extra;

static uint64_t play(int dimensions, extra added, lc_sim_options options, uint64_t *removals)
{
    lc_setup setup = battle_setup(7, dimensions, added == SOLIDS ? SIZE / 2 : SIZE);
    if (added == SOLIDS)
        battle_add_solids(&setup, 15);
    if (added == KITS)
        battle_add_kits(&setup);
    lc_sim *sim = lc_sim_create(&setup, options);
    uint64_t hash = 0;
    for (int tick = 0; tick < TICKS; tick++) {
        battle_feed(sim, &setup);
        hash = lc_sim_step(sim)->hash;
    }
    *removals = lc_sim_world(sim)->removals;
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
    return hash;
}

/* The file's lines for today's rules. False if it has none. */
static bool read_golden(const char *path, char *golden, size_t size)
{
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    char line[128];
    while (fgets(line, sizeof line, file)) {
        if (strtol(line, NULL, 10) == LC_RULES_VERSION)
            snprintf(golden + strlen(golden), size - strlen(golden), "%s", line);
    }
    fclose(file);
    return golden[0] != '\0';
}

static bool matches(const char *golden, lc_sim_options options)
{
    uint64_t removals;
    uint64_t solid = play(3, NOTHING, options, &removals);
    uint64_t flat = play(2, NOTHING, options, &removals);
    uint64_t with_kits = play(3, KITS, options, &removals);
    uint64_t among_solids = play(3, SOLIDS, options, &removals);
    uint64_t among_cuts = play(2, SOLIDS, options, &removals);
    char line[256];
    snprintf(line, sizeof line,
             "%d %016" PRIx64 " %016" PRIx64 "\n%d kits %016" PRIx64 "\n%d solids %016" PRIx64
             " %016" PRIx64 "\n",
             LC_RULES_VERSION, solid, flat, LC_RULES_VERSION, with_kits, LC_RULES_VERSION,
             among_solids, among_cuts);
    bool same = strcmp(line, golden) == 0 && (removals == 0) == options.keep_history;
    printf("%s: %d threads, %s sight, %" PRIu64 " bodies dropped: %s", same ? "ok" : "DIFFERS",
           options.threads, options.plain_sight ? "plain" : "indexed", removals, line);
    return same;
}

int main(int argc, char **argv)
{
    static const lc_sim_options ways[] = {
        {.threads = 1},
        {.threads = 2},
        {.threads = 5},
        {.threads = 2, .keep_history = true, .plain_sight = true},
    };
    char golden[256] = "";
    if (argc != 2 || !read_golden(argv[1], golden, sizeof golden))
        printf("golden.txt must have lines for rules version %d\n", LC_RULES_VERSION);
    bool all_match = true;
    for (size_t i = 0; i < LC_COUNT(ways); i++)
        all_match = matches(golden, ways[i]) && all_match;
    return all_match ? 0 : 1;
}

/* A scenario that Python has loaded, and what its players are told of it. _library.py mirrors the
 * structs of this folder's headers. */
#ifndef LC_RULEBOOK_H
#define LC_RULEBOOK_H

#include "scenario.h"

typedef struct lc_rulebook {
    lc_scenario *scenario;
    uint64_t seed;
    double duration;
    double tick_rate;
    double radius;
    double thrust;
    double boost;
    int32_t dimensions;
    int32_t weapon_count;
    const char *weapons[LC_WEAPON_LIMIT];
    const char *warnings[LC_WARNING_LIMIT + 1]; /* ending in NULL */
} lc_rulebook;

/* `source` is a file, a built-in name or, if it has a line end, a scenario's text. `duration` takes
 * the place of its own unless it is negative. On failure there is nothing to free. */
bool lc_rulebook_load(lc_rulebook *book, const char *source, const lc_change *changes, size_t count,
                      double duration, lc_error *error);
void lc_rulebook_free(lc_rulebook *book);

#endif

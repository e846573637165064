/* How each weapon of the seated competitors did, by the distance at which its mark was seen. */
#ifndef LC_RANGES_H
#define LC_RANGES_H

#include "shots.h"

/* A weapon's volleys from `from` up to `to`. Both are NAN for those that had no mark. */
typedef struct lc_range_band {
    char weapon[LC_TEAM_SIZE];
    double from;
    double to;
    uint64_t volleys;
    uint64_t volleys_hit;
    double damage; /* to the living */
    uint64_t kills;
} lc_range_band;

/* Zero, with its match's beat, is empty. Its owner frees `bands.items`. */
typedef struct lc_ranges {
    double beat;
    LC_ARRAY(lc_range_band) bands;
    uint64_t volley; /* that is being summed */
    lc_range_band sum;
} lc_ranges;

/* Shots go in by rising id. Then the bands are closed, and are by weapon and distance. */
void lc_ranges_add(lc_ranges *ranges, const lc_shot *shot);
void lc_ranges_close(lc_ranges *ranges);

#endif

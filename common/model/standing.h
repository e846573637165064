/* What one seated body did in a match: a row of a journal's table `standing`. */
#ifndef LC_STANDING_H
#define LC_STANDING_H

#include "array.h"

#include <stdint.h>

typedef struct lc_standing {
    uint64_t body;
    uint32_t score;
    uint32_t kills;
    uint32_t deaths;
    uint32_t shots;
    uint32_t hits;
    double distance;
    double top_gamma;
    double aged;
    double present;
    double race_aged;
    double race_time;
} lc_standing;

typedef LC_ARRAY(lc_standing) lc_standings;

#endif

/* What is said of a match beside its table: its awards, and the standings of the evening. */
#ifndef LC_HONOURS_H
#define LC_HONOURS_H

#include "tally.h"

enum {
    LC_HONOUR_LIMIT = 8,
    LC_EVENING_LIMIT = 256 /* names; beyond it, the one that has been away longest goes */
};

/* An award, as in "longest shot", "Mira", "4.20 light-seconds". */
typedef struct lc_honour {
    char title[LC_CELL_SIZE];
    char name[LC_NAME_SIZE];
    char feat[2 * LC_CELL_SIZE];
} lc_honour;

typedef struct lc_honours {
    size_t count;
    lc_honour items[LC_HONOUR_LIMIT];
} lc_honours;

/* The greatest of something so far. Zero is held by nobody. */
typedef struct lc_feat {
    char name[LC_NAME_SIZE];
    double value;
} lc_feat;

typedef struct lc_feats {
    lc_feat longest; /* from the firing to the hit, in the reference frame */
    lc_feat bluest;  /* a shot's energy for its target, over that for its shooter */
} lc_feats;

/* Of two that are equal, the earlier stands. */
void lc_feat_offer(lc_feat *feat, const char *name, double value);

/* The youngest is the one whose clock fell furthest behind the world's. */
lc_honours lc_honours_of(const lc_scores *results, const lc_feats *feats);

/* A pilot's sums over a host's matches. */
typedef struct lc_evening_row {
    char name[LC_NAME_SIZE];
    uint32_t matches;
    uint32_t wins;
    uint32_t kills;
    uint32_t deaths;
    uint32_t last_match; /* that it played in, from 1. The wire does not carry this. */
} lc_evening_row;

/* Zero has had no match. */
typedef struct lc_evening {
    uint32_t matches;
    LC_ARRAY(lc_evening_row) rows; /* by wins, and then by kills */
} lc_evening;

/* Counts the pilots of a match that ended at the time `t`, unless nobody scored in it. */
void lc_evening_add(lc_evening *evening, const lc_tally *tally, double t);

/* Makes it zero again. */
void lc_evening_free(lc_evening *evening);

#endif

/* A table of scores: the scoreboard as one eye knows it, or a match's results. */
#ifndef LC_SCORES_H
#define LC_SCORES_H

#include "game.h"

enum {
    /* A table that would be longer keeps the pilots who are flying, and the best of the rest. */
    LC_ROW_LIMIT = 1000,
    /* What a host keeps of those who are gone. Teams' totals and lives are never dropped. */
    LC_GONE_NAME_LIMIT = 2000, /* beyond it, the lowest scores lose their rows */
    LC_GONE_BODY_LIMIT = 10000 /* beyond it, the oldest are only in their names' sums */
};

/* One competitor: all the bodies that have had its name. */
typedef struct lc_score_row {
    char name[LC_NAME_SIZE];
    char team[LC_TEAM_SIZE]; /* of its newest body */
    int32_t score;
    uint32_t kills;
    uint32_t deaths;
    uint32_t behind; /* in a race, the gates by which its newest body trails its best run */
    double last_lap; /* in reference time, or 0 */
    double best_lap;
    bool flying; /* it is a pilot that has a ship. The wire does not carry this. */
    /* The rest are only in the results. A race's times are from start to finish, or else 0. */
    uint32_t shots;
    uint32_t hits;
    double aged;
    double present;
    bool finished;
} lc_score_row;

typedef struct lc_team_score {
    char name[LC_TEAM_SIZE];
    int64_t score; /* all that was scored for it, also by those who have since left it */
} lc_team_score;

/* Zero is an empty table. Its owner frees `rows.items`. */
typedef struct lc_scores {
    LC_ARRAY(lc_score_row) rows;        /* best first */
    size_t team_count;                  /* 0 unless the mode is played by teams */
    lc_team_score teams[LC_TEAM_LIMIT]; /* in the scenario's order */
    bool has_lives;
    uint32_t lives;        /* that the pilots have left */
    uint32_t enemies_left; /* in all the waves */
    uint32_t wave;         /* the first that is not beaten, or else the last; 0 with none */
    uint32_t wave_count;
    uint32_t left_in_wave;
    char verdict[LC_SENTENCE_SIZE];
} lc_scores;

/* NULL if nobody of that name is listed. */
const lc_score_row *lc_scores_find(const lc_scores *scores, const char *name);

/* For qsort, of two rows. */
int lc_score_rows_order(const void *a, const void *b);

/* Puts the best first, and keeps to LC_ROW_LIMIT. */
void lc_scores_rank(lc_scores *scores);

/* Whether two tables agree in all that the wire carries. */
bool lc_scores_equal(const lc_scores *a, const lc_scores *b);

#endif

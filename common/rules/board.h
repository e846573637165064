/* A board sums up news. The order does not matter, since eyes learn of it in different orders. */
#ifndef LC_BOARD_H
#define LC_BOARD_H

#include "game.h"
#include "tick.h"

/* For a slot or a team. */
#define LC_NOBODY UINT32_MAX

/* A seated body's part in an event. */
typedef struct lc_party {
    uint64_t body; /* 0 if it is not a seated one */
    uint32_t slot; /* its name's line */
    uint32_t team;
    uint32_t points; /* that this event earns it */
    uint32_t run;    /* that this body has earned in all, by then */
    double lap;      /* the time of the lap that this event ends, or 0 */
} lc_party;

/* What an event changes on the scoreboard of each eye that its light reaches. */
typedef struct lc_score_news {
    lc_vec4 x;
    lc_vec4 paired; /* a second event, whose light must have come too; mostly `x` again */
    lc_party subject;
    lc_party shooter; /* or the subject's partner */
    bool is_death;
    bool is_leaving;
    bool ends_ship;
    bool costs_life;
    bool fells_enemy;
} lc_score_news;

typedef struct lc_board_line {
    uint64_t body; /* the newest that is known of, or 0 */
    uint32_t run;  /* these three are that body's */
    bool left;
    bool ended;
    uint32_t score;
    uint32_t kills;
    uint32_t deaths;
    double best_lap;
    double last_lap;
    double last_lap_at;
} lc_board_line;

/* Zero, with `best_run`, is empty. Its owner frees `lines.items`. */
typedef struct lc_board {
    bool best_run;                 /* a line's score is its best body's, and not the sum */
    LC_ARRAY(lc_board_line) lines; /* by slot */
    int64_t team_scores[LC_TEAM_LIMIT];
    uint64_t lives_lost;
    uint64_t enemies_felled;
} lc_board;

/* Empties a line, which may be the one after the last. */
void lc_board_clear_line(lc_board *board, uint32_t slot);

void lc_board_apply(lc_board *board, const lc_score_news *news);
lc_board lc_board_copy(const lc_board *board);

#endif

/* What each mode means. Code elsewhere asks a mode's rules, and never which mode it is. */
#ifndef LC_RULES_H
#define LC_RULES_H

#include "scores.h"
#include "tick.h"

/* A swarm that comes in a wave. Its NPCs are named SWARM.1 to SWARM.count. */
typedef struct lc_wave {
    char swarm[LC_TEAM_SIZE];
    int32_t count;
    int32_t number; /* of its wave, from 1 */
} lc_wave;

/* What the rules know of a scenario. */
typedef struct lc_terms {
    lc_game game;
    size_t team_count;
    char teams[LC_TEAM_LIMIT][LC_TEAM_SIZE];
    LC_ARRAY(lc_wave) waves;
    double tick_rate;
    double reach; /* no player's eye is further from the origin */
} lc_terms;

void lc_terms_free(lc_terms *terms);

/* The points that an event earns. Zero is none. */
typedef struct lc_award {
    uint64_t body; /* the event's `body` or its `shooter` */
    uint32_t points;
} lc_award;

enum {
    LC_CELL_SIZE = 24,
    LC_REMARK_LIMIT = LC_TEAM_LIMIT
};

/* A few words of the HUD. A name is kept apart, since it may be cut short, or in any script. */
typedef struct lc_remark {
    char before[LC_CELL_SIZE];
    char name[LC_NAME_SIZE];
    char after[2 * LC_CELL_SIZE];
} lc_remark;

/* How a match stands for one eye. */
typedef struct lc_objective {
    size_t count;
    lc_remark remarks[LC_REMARK_LIMIT];
} lc_objective;

/* A column of the scoreboard. */
typedef struct lc_column {
    const char *heading;
    bool only_in_results;
    void (*write)(const lc_score_row *row, char text[LC_CELL_SIZE]);
} lc_column;

/* What a scenario must make possible for its match to be won. */
typedef enum lc_goal {
    LC_GOAL_UNCHECKED,
    LC_GOAL_KILLS, /* as many as its score_limit */
    LC_GOAL_WAVES,
    LC_GOAL_GATES,
    LC_GOAL_MUONS,
    LC_GOAL_BEACONS
} lc_goal;

typedef struct lc_rules {
    lc_goal goal;
    /* A client rides the lesson's `eye`, and has no ship. It sets the pace, may leave the arena,
     * sees exactly, chats at once, and has a readout and a speed control in place of a score. */
    bool rides;
    /* It starts again as it ends. It has no results, and its captions carry on. */
    bool repeats;
    bool journaled;
    bool by_teams;     /* teams have totals, and the table tells friend from foe */
    bool counts_lives; /* the pilots share the game's `lives` */
    /* What a client is told that knows only the first release's modes, if this is not one. */
    lc_mode older_mode;

    /* What a scenario still needs, to end "the mode NAME needs ...", or NULL. */
    const char *(*lacks)(const lc_terms *terms);
    lc_award (*award)(const lc_event *event);
    /* Whether one team's touches of the two beacons earn it a point, and each of their ships one.
     * It is the same either way round. A mode without beacons has no such function. */
    bool (*is_pair)(const lc_event *one, const lc_event *other);
    /* The score that finishes a run. With this, each body makes a timed run of its own, and a
     * competitor's best counts. With NULL, its bodies' points add up. */
    size_t (*finish)(const lc_game *game);
    bool (*is_decided)(const lc_game *game, const lc_scores *scores);
    /* Writes the verdict, in at most LC_CHAT_LIMIT bytes. */
    void (*judge)(lc_scores *results);

    const lc_column *columns; /* ending in one with no heading */
    /* Adds the HUD's words for the competitor `own`, which is NULL for an eye that is none. */
    void (*objective)(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                      lc_objective *objective);
    /* The gate that `own` must pass next, or NULL. A mode without gates has no such function. */
    const lc_gate *(*next_gate)(const lc_game *game, const lc_score_row *own);
} lc_rules;

const lc_rules *lc_rules_of(lc_mode mode);

#endif

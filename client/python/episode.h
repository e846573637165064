/* One match of an Arena: the real host and a real link for each pilot, joined by pipes, under a
 * clock that moves only with the ticks. */
#ifndef LC_EPISODE_H
#define LC_EPISODE_H

#include "observation.h"
#include "rulebook.h"

typedef struct lc_entrant {
    const char *name;
    const char *skill; /* of the autopilot that flies it, or NULL if orders do */
    int32_t weapon;    /* the one that its autopilot keeps to, or -1 */
} lc_entrant;

/* The caller writes the first five before a step, and reads the rest after it. */
typedef struct lc_order {
    lc_vec3 thrust;
    lc_vec3 aim; /* for its nose and its gun; zero leaves them as they are */
    int32_t weapon;
    bool fire;
    bool detonate;
    bool is_out; /* its ship is gone for good */
    double reward;
} lc_order;

typedef struct lc_episode_plan {
    const lc_rulebook *book;
    uint64_t seed;
    const char *skill;   /* of the NPCs */
    const char *journal; /* or NULL */
    const lc_entrant *entrants;
    size_t count;
    size_t nearest;
    /* One of each for each entrant. They must outlive the episode. */
    lc_order *orders;
    void *observations;
    size_t observation_size; /* as the caller has laid them out */
} lc_episode_plan;

typedef enum lc_episode_state {
    LC_EPISODE_FAILED,
    LC_EPISODE_UNDER_WAY,
    LC_EPISODE_DECIDED,
    LC_EPISODE_OUT_OF_TIME
} lc_episode_state;

typedef struct lc_episode lc_episode;

/* Whether a match can have those pilots and skills. */
bool lc_episode_check(const lc_episode_plan *plan, lc_error *error);

/* Plays the first tick of a plan that has been checked, and observes. NULL on failure. */
lc_episode *lc_episode_start(const lc_episode_plan *plan, lc_error *error);

/* Plays so many ticks, or those that are left, and observes. After a bad order it plays none. */
lc_episode_state lc_episode_step(lc_episode *episode, uint64_t ticks, lc_error *error);

/* The name of the body that an entrant knows by `id`, or NULL. It lasts until the next step. */
const char *lc_episode_name_of(const lc_episode *episode, size_t entrant, uint64_t id);

/* As every client is told it once the match is over, and until then empty. */
const char *lc_episode_verdict(const lc_episode *episode);

/* Ends the match if it is under way, and frees the episode. False if its journal is incomplete. */
bool lc_episode_end(lc_episode *episode, lc_error *error);

#endif

/* Who has a part in a match: what its journal does not say, and a new process needs to give each
 * pilot its ship back. It holds no token, and nothing that changes with each tick. */
#ifndef LC_SEATING_H
#define LC_SEATING_H

#include "body.h"
#include "password.h"

enum {
    LC_PEER_SIZE = 80,
    LC_LEAVER_LIMIT = 1024 /* who are remembered */
};

typedef struct lc_seated {
    char name[LC_TEAM_SIZE];
    char wished_name[LC_TEAM_SIZE];
    char team[LC_TEAM_SIZE];
    char id[LC_PLAYER_ID_SIZE];
    char address[LC_PEER_SIZE];
    lc_secret token_digest;
    bool bot;
    bool has_left;
    uint32_t seat;
    double launch_at;   /* the reference time before which it may have no new ship */
    uint64_t lost_ship; /* 0 unless its ship has ended for good */
    lc_vec3 lost_at;
} lc_seated;

typedef struct lc_seating {
    LC_ARRAY(lc_seated) entries; /* of those with a seat, the earliest is first */
    bool paused;                 /* by the operator */
} lc_seating;

#endif

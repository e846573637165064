/* How a match begins: a scenario, once it has been read. docs/scenarios.md explains each field. */
#ifndef LC_SETUP_H
#define LC_SETUP_H

#include "body.h"
#include "brain.h"
#include "layout.h"

/* What every section of a scenario says about its bodies. */
typedef struct lc_hull {
    char name[LC_TEAM_SIZE];
    char team[LC_TEAM_SIZE];
    double radius;
    int32_t health;
    double mass;
    lc_look look;
} lc_hull;

typedef struct lc_burn {
    double from; /* proper time */
    double to;
    lc_vec3 thrust;   /* in the rest frame at its start */
    double burn_rate; /* 0 unless it is a rocket's */
    bool circles;     /* then its thrust is whatever takes it round `centre` */
    lc_vec3 centre;
} lc_burn;

/* Steps at one proper time are taken in this order. */
typedef enum lc_step_kind {
    LC_STEP_COURSE,
    LC_STEP_LOOK,
    LC_STEP_PULSE
} lc_step_kind;

/* What a scripted body does at once. */
typedef struct lc_step {
    double tau;
    lc_step_kind kind;
    lc_vec3 way;             /* a course's u, or a pulse's direction in the rest frame */
    uint32_t look;           /* as lc_look_number gives it */
    char name[LC_TEAM_SIZE]; /* of the look */
} lc_step;

typedef struct lc_script {
    lc_hull hull;
    lc_vec3 position;
    lc_vec3 u;
    lc_vec3 facing;
    lc_vec3 spin;
    bool gyroscope;
    bool varies;             /* with a lesson's speed control */
    LC_ARRAY(lc_burn) burns; /* in order, and not overlapping */
    LC_ARRAY(lc_step) steps; /* in order */
    size_t pulse_count;
    bool mirror;
} lc_script;

/* The ships of a swarm, or of the pilots. */
typedef struct lc_fleet {
    lc_hull hull;
    lc_vec3 centre;
    double spread;
    double thrust;
    double respawn;
    double shield; /* proper time for which a reborn ship takes no damage */
    lc_gun gun;
} lc_fleet;

typedef struct lc_swarm {
    lc_fleet fleet;
    int32_t count;
    const lc_brain *brain;
    double sensor;
    double reflex;
    bool seats;   /* its NPCs stand in for pilots, and leave as those join */
    int32_t wave; /* 0 if it is in none */
    double delay;
    /* With the brain "pilot": */
    int skill;             /* an lc_skill, or -1 for the match's */
    bool starts_as_pilots; /* at their spawn points, and not round its own centre */
} lc_swarm;

typedef LC_ARRAY(lc_vec3) lc_places;

/* A team that pilots may choose. */
typedef struct lc_team {
    char name[LC_TEAM_SIZE];
    uint32_t colour;
    lc_places spawns;
} lc_team;

/* Where the pilot in the first seat is born, if it is given. */
typedef struct lc_start {
    bool is_given;
    lc_vec3 position;
    lc_vec3 facing;
    double roll; /* in degrees */
} lc_start;

typedef struct lc_pilots {
    lc_fleet fleet; /* its gun is theirs only if the game lists no weapons */
    lc_places spawns;
    lc_vec3 facing; /* zero is towards the arena's centre */
    double boost;   /* their top thrust is this many times the fleet's */
    double sight;   /* the distance to which they see ships and shots; 0 is any */
    lc_start start;
} lc_pilots;

typedef struct lc_setup {
    lc_arena arena;
    double duration; /* 0 is endless */
    double tick_rate;
    uint64_t seed;
    double contact;
    bool journal;   /* a server keeps one unasked */
    lc_skill skill; /* of the NPCs that fly as pilots; no key sets it */
    lc_layout layout;
    lc_pilots pilots;
    lc_game game;
    LC_ARRAY(lc_team) teams;
    LC_ARRAY(lc_script) scripts;
    LC_ARRAY(lc_swarm) swarms;
} lc_setup;

/* Each with the defaults of docs/scenarios.md. */
lc_setup lc_setup_default(void);
lc_gun lc_gun_default(void);
lc_script lc_script_default(const char *name);
lc_swarm lc_swarm_default(const char *name);

/* NULL if there is none of that name. */
const lc_team *lc_setup_team(const lc_setup *setup, const char *name);

/* The pilots' weapon at `index`, or their first if there is none there. */
const lc_gun *lc_setup_weapon(const lc_setup *setup, size_t index);

void lc_setup_free(lc_setup *setup);

/* Whether a depot or a beacon is called `name`. */
bool lc_setup_has_site(const lc_setup *setup, const char *name);

/* Whether a site, a scripted body, an NPC, a swarm or a team is called `name`. */
bool lc_setup_uses_name(const lc_setup *setup, const char *name);

/* Whether `name` is that of one of the swarm's NPCs. */
bool lc_swarm_has_member(const lc_swarm *swarm, const char *name);

#endif

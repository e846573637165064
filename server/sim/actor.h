/* A body as the sim holds it, and what it has to work with during its turn. */
#ifndef LC_ACTOR_H
#define LC_ACTOR_H

#include "aviator.h"
#include "costly_assert.h"
#include "news.h"
#include "setup.h"

typedef struct lc_actor lc_actor;

enum {
    LC_RECENT_CUT_LIMIT = 4,
    LC_GLIMPSE_LIMIT = 64,
    LC_ROOM_DRAWS = 32 /* places that are tried for a birth among solids */
};

/* The last cut of a near body. The addresses may be stale, and are only ever prefetched. */
typedef struct lc_recent_cut {
    lc_cursor cursor;
    const void *line;
    const void *page;
    const void *arc;
    uint32_t target;
    uint32_t tick; /* in which it was made; it may wrap */
} lc_recent_cut;

/* The last look at an enemy among solids, where many are hidden for long. It only saves time. */
typedef struct lc_glimpse {
    uint32_t target; /* counted from 1 */
    uint16_t blocker;
    double hidden_at; /* reference time */
    lc_cursor cursor;
} lc_glimpse;

/* Where a sight starts to look. No answer depends on it. */
typedef struct lc_hints {
    float place[3]; /* of its last look for what is near */
    double enemy_distance;
    lc_recent_cut recent_cuts[LC_RECENT_CUT_LIMIT];
} lc_hints;

typedef enum lc_role {
    LC_ROLE_SCRIPT,
    LC_ROLE_NPC,
    LC_ROLE_STAND_IN, /* an NPC that holds a seat */
    LC_ROLE_PILOT,
    LC_ROLE_SHOT,
    LC_ROLE_SPAWNER,
    LC_ROLE_MINE,
    LC_ROLE_DEPOT,
    LC_ROLE_BEACON
} lc_role;

typedef struct lc_script_role {
    const lc_script *script;
    size_t burn;      /* the first burn that is not over */
    bool lit;         /* that burn has begun */
    size_t step;      /* the first step that is still to be taken */
    double stale_tau; /* the proper time at which the arc must end */
} lc_script_role;

typedef struct lc_npc_role {
    const lc_swarm *swarm;
    int32_t number;
    int32_t pilots_seen; /* by a stand-in: joins, less leaves */
    lc_mind mind;
    lc_aviator *aviator; /* in place of the mind, if it flies a pilot's ship */
    double decide_at;    /* proper time */
} lc_npc_role;

typedef struct lc_pilot_role {
    uint32_t seat;
    bool leaving;
    bool refill; /* if it leaves in this tick, it gives its seat back */
} lc_pilot_role;

/* What makes a ship a pilot's, whoever flies it. See helm.h. */
typedef struct lc_helm {
    lc_controls controls;
    lc_quat shown; /* the controls' orientation when the last knot was made */
    size_t gates_passed;
    lc_kit kit;
    lc_kit reported; /* in the last tick that had one */
} lc_helm;

/* A mine has it too. */
typedef struct lc_shot_role {
    uint64_t shooter_key;
    const lc_gun *gun;
    double ends_at; /* reference time */
    bool stopped;   /* that is at a solid */
    lc_vec4 shooter_u;
} lc_shot_role;

typedef struct lc_site_role {
    size_t place;                   /* among the game's depots, or its beacons */
    double ready_at[LC_TEAM_LIMIT]; /* reference times: a beacon's for each team, a depot's first */
    uint8_t teams_in_reach;         /* a bit for each, in its last turn */
} lc_site_role;

typedef struct lc_spawner_role {
    const lc_swarm *swarm;
    int32_t awaited;  /* deaths that it has yet to see */
    double launch_at; /* reference time */
} lc_spawner_role;

/* While bodies decide, each reads and writes only its own actor. What most turns need comes first,
 * for the cache's sake. */
struct lc_actor {
    lc_role role;
    uint32_t target_number; /* its place in the index, counted from 1, or 0 */
    uint64_t key;
    uint64_t team;       /* a key; 0 is neutral */
    double probe_radius; /* its hull's, or a shot's own */
    double calm_until;   /* see calm.h */
    bool newborn;        /* its first knot has yet to be announced */
    bool ended;
    lc_ship ship;
    lc_hints hints;

    lc_body *body; /* the world's, and so outlives the actor */
    lc_worldline *line;
    lc_state now; /* at the start of its last whole turn */
    lc_inbox inbox;
    lc_glimpse *glimpses; /* among solids, LC_GLIMPSE_LIMIT of them, by the target's number */

    const lc_fleet *fleet; /* of an NPC or a pilot */
    lc_helm *helm; /* NULL unless it is a pilot's ship. That never changes, so others may ask. */
    lc_random random;
    double loaded_at;      /* proper time */
    double shielded_until; /* proper time */
    uint64_t shots_fired;
    uint64_t reborn_at; /* a tick */

    union {
        lc_script_role scripted;
        lc_npc_role npc;
        lc_pilot_role pilot;
        lc_shot_role shot;
        lc_spawner_role spawner;
        lc_site_role site;
    };
};

typedef struct lc_outgoing_knot {
    const lc_body *body;
    lc_worldline *line; /* the body's, to save a miss of the cache */
    lc_state knot;
} lc_outgoing_knot;

typedef struct lc_outgoing_event {
    lc_news news;
    lc_actor *subject;      /* to whom it happened */
    const lc_actor *sender; /* another body, if it is addressed to its subject, or NULL */
} lc_outgoing_event;

/* The seat of a stand-in that has left. It is no body, but it counts news as one would that was at
 * rest where the stand-in was born. */
typedef struct lc_vacancy {
    const lc_swarm *swarm;
    int32_t number;
    lc_vec3 place;
    lc_vec4 left; /* the event of the stand-in's leaving */
    int32_t pilots_seen;
    uint64_t shots_fired; /* so that no two shots have one name */
    lc_inbox inbox;
} lc_vacancy;

typedef LC_ARRAY(lc_vacancy) lc_vacancies;

/* A pulse as it is sent. */
typedef struct lc_flash {
    const lc_actor *sender;
    uint64_t number; /* among the sender's, from 1 */
    lc_state from;
    lc_vec3 direction; /* in that state's rest frame */
} lc_flash;

/* What a run of bodies has decided, in their order. */
typedef struct lc_outbox {
    LC_ARRAY(lc_actor *) births;
    LC_ARRAY(lc_outgoing_knot) knots;
    LC_ARRAY(lc_outgoing_event) events;
    LC_ARRAY(const lc_actor *) refitted; /* those whose kit has changed */
    LC_ARRAY(lc_flash) flashes;
    lc_vacancies vacancies;
    lc_knots scratch;
    double top_gamma; /* of any body but a shot, ever */
} lc_outbox;

/* It holds no way to the world but the sight. */
typedef struct lc_turn {
    const lc_setup *setup;
    lc_skill skill;
    uint64_t tick;
    double t;
    double until; /* the time of the next tick */
    lc_sight *sight;
    lc_outbox *outbox;
} lc_turn;

/* A body whose worldline starts at `start`, with no id yet. */
lc_actor *lc_actor_create(lc_role role, const lc_body_info *info, uint64_t key,
                          const lc_state *start);
void lc_actor_destroy(lc_actor *actor);

/* Where its arc takes it by the time `t`. This costs far less than the whole state. */
lc_vec4 lc_actor_event_at(const lc_actor *actor, double t);

/* Brings `actor->now` along its arc to the time `t`. */
void lc_actor_catch_up(lc_actor *actor, double t);

/* The part of a body's description that its hull gives. */
lc_body_info lc_hull_info(const lc_hull *hull, lc_kind kind);

/* A ship of `fleet` at rest, near the event `centre`, at a place that `place_key` picks. */
lc_state lc_fleet_start(const lc_setup *setup, const lc_fleet *fleet, lc_vec4 centre,
                        uint64_t place_key);

void lc_emit_knot(lc_actor *actor, lc_turn *turn, const lc_state *knot);

/* Reports what has happened to `actor`, where it is now. Only those that listen for it are told. */
void lc_emit_event(lc_actor *actor, lc_turn *turn, lc_news news);

/* The same, but at `news.x`, which is on its way through this tick. */
void lc_emit_event_ahead(lc_actor *actor, lc_turn *turn, lc_news news);

/* Reports what `actor` does, where it is now, to `addressee`, who has it when its light arrives. */
void lc_send_news(const lc_actor *actor, lc_turn *turn, lc_actor *addressee, lc_news news);

/* Ends the worldline at `last`. */
void lc_emit_end(lc_actor *actor, lc_turn *turn, lc_state last);

#endif

/* What steers an NPC. A brain cannot cheat, because its arguments hold nothing to cheat with. */
#ifndef LC_BRAIN_H
#define LC_BRAIN_H

#include "ways.h"

/* One body's view of the world, from one event. */
typedef struct lc_sight lc_sight;

typedef struct lc_sighting {
    lc_state state;  /* on the observer's past light cone; it has only x, u, flags and health */
    double distance; /* in the reference frame */
} lc_sighting;

/* The nearest body seen within `range` that is alive, tangible, of another team and not hidden. */
bool lc_sight_nearest_enemy(lc_sight *sight, double range, lc_sighting *enemy);

/* lc_depots_stocked, for this eye. */
uint32_t lc_sight_stocked(const lc_sight *sight, const lc_game *game);

/* What an NPC keeps in mind among solids. */
typedef struct lc_search {
    lc_route route;
    lc_vec3 goal;       /* where it last saw an enemy, or else where it will look next */
    double gives_up_at; /* on that goal; these are reference times */
    double checks_at;   /* until then, it takes a way that was clear to be so */
} lc_search;

/* All that an NPC knows besides what it sees. */
typedef struct lc_mind {
    const lc_arena *arena;
    const lc_gun *gun;
    double thrust;
    double sensor;
    lc_random random;
    lc_vec3 random_heading; /* kept from one decision to the next */
    lc_search *search;      /* NULL in an arena with no solids */
} lc_mind;

/* Directions are in the NPC's rest frame. A decision holds until the next. */
typedef struct lc_decision {
    lc_vec3 thrust;
    lc_vec3 aim; /* it turns this way, unless that is zero */
    bool fire;   /* one shot along `aim`, if the gun is loaded */
} lc_decision;

typedef struct lc_brain {
    const char *name;
    const char *shape; /* how its NPCs look, unless the scenario says otherwise */
    /* NULL for the brain "pilot": an aviator flies its NPCs, by a pilot's controls. */
    lc_decision (*decide)(lc_mind *mind, const lc_state *self, lc_sight *sight);
} lc_brain;

/* Every brain, and then NULL. */
extern const lc_brain *const lc_brains[];

/* By name, in any letter case. NULL if there is none. */
const lc_brain *lc_brain_find(const char *name);

#endif

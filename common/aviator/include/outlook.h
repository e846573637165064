/* All that the pilot of one ship can know at one moment. */
#ifndef LC_OUTLOOK_H
#define LC_OUTLOOK_H

#include "kit.h"
#include "lock.h"
#include "ship.h"

enum {
    LC_OUTLOOK_LIMIT = 12
};

/* A living enemy that no solid hides. It may be anywhere round the ship, as on the radar. */
typedef struct lc_foe {
    lc_blip blip;
    uint32_t flags; /* as in lc_state */
    int32_t health;
} lc_foe;

typedef struct lc_outlook {
    const lc_arena *arena;
    const lc_game *game;
    const lc_gun *weapons; /* the game's, or the pilots' one gun */
    size_t weapon_count;
    double thrust;
    double boost;
    double radius; /* see lc_steering_radius */
    int32_t full_health;

    lc_state self;
    lc_kit kit;
    uint32_t stocked;    /* see lc_depots_stocked */
    const lc_gate *gate; /* its next in a race, or NULL */
    size_t foe_count;
    lc_foe foes[LC_OUTLOOK_LIMIT]; /* the nearest first */
} lc_outlook;

/* Whether a foe that is seen at the time `t` could be among the nearest. It only saves work. */
bool lc_outlook_has_room(const lc_outlook *outlook, double t);

/* It keeps the nearest. The order of adding leaves no trace. */
void lc_outlook_add(lc_outlook *outlook, lc_foe foe);

/* NULL if that one is not to be seen. */
const lc_foe *lc_outlook_find(const lc_outlook *outlook, uint64_t id);

static inline lc_vec3 lc_outlook_place(const lc_outlook *outlook)
{
    return lc_vec4_space(outlook->self.x);
}

static inline double lc_outlook_distance(const lc_outlook *outlook, lc_vec3 place)
{
    return lc_vec3_length(lc_vec3_sub(place, lc_outlook_place(outlook)));
}

/* Where it is at the reference time `t`, if it coasts on. */
static inline lc_vec3 lc_blip_place_at(const lc_blip *blip, double t)
{
    return lc_vec4_space(lc_vec4_add(blip->x, lc_vec4_scale(blip->u, (t - blip->x.t) / blip->u.t)));
}

#endif

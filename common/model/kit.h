/* A kit is what a pilot's ship holds. Nobody but its own eye is told it. */
#ifndef LC_KIT_H
#define LC_KIT_H

#include "game.h"

enum {
    LC_KIT_NUMBERS = 7 + LC_WEAPON_LIMIT
};

/* The protocol and the journal carry these numbers. */
typedef enum lc_engine {
    LC_ENGINE_CRUISING, /* the store refills */
    LC_ENGINE_BOOSTING, /* it drains, by a second in each second of proper time */
    LC_ENGINE_SPENT     /* it refills, and there is no boost until the pilot has let go */
} lc_engine;

/* It stays zero in a match with no store, rounds, mines or sites. */
typedef struct lc_kit {
    double tau;   /* when the engine last changed */
    double store; /* the seconds of boost that it had then: see lc_kit_store */
    lc_engine engine;
    int32_t mines;                   /* that it has laid, and not yet ordered to go off */
    double decays_at;                /* the proper time at which its muon does; 0 with none */
    int32_t touched;                 /* the beacon that it touched last, counted from 1, or 0 */
    double touched_at;               /* the reference time of that */
    int32_t rounds[LC_WEAPON_LIMIT]; /* of those weapons that can run out */
} lc_kit;

/* A kit holds from `t` until the body's next. */
typedef struct lc_body_kit {
    uint64_t body;
    double t;
    lc_kit kit;
} lc_body_kit;

/* That of a ship which has just been born, or reborn. */
lc_kit lc_kit_fresh(const lc_game *game);

/* The seconds of boost in store when the ship's clock reads `tau`. */
double lc_kit_store(const lc_kit *kit, const lc_fittings *fittings, double tau);

/* The thrust that the engine gives from `tau` on, if asked for `wanted`. Anything above `cruise`
 * is a boost. The sim and a client's prediction share this. */
lc_vec3 lc_kit_burn(lc_kit *kit, const lc_fittings *fittings, double cruise, lc_vec3 wanted,
                    double tau);

/* Whether it has a round for that choice of weapon, and if that lays mines, may lay another. */
bool lc_kit_can_fire(const lc_kit *kit, const lc_game *game, size_t choice);

/* A kit as the numbers that are hashed, stored and compared, and back, held within limits. */
void lc_kit_to_numbers(const lc_kit *kit, double numbers[LC_KIT_NUMBERS]);
lc_kit lc_kit_from_numbers(const double numbers[LC_KIT_NUMBERS]);

bool lc_kit_equal(const lc_kit *a, const lc_kit *b);

#endif

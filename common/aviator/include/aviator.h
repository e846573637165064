/* An aviator flies a pilot's ship, under the limits that a person has: it fires only at what is in
 * its view, turns at a bounded rate, and takes time to react. NPC seats and bots are all aviators.
 * It reads nothing but its outlook, and gives the same bits on every machine. */
#ifndef LC_AVIATOR_H
#define LC_AVIATOR_H

#include "outlook.h"
#include "ways.h"

/* The cosine of the angle from the nose, 40 degrees, within which an image is in view. */
#define LC_VIEW_COSINE 0.766044443118978

enum {
    LC_REMEMBERED_MINES = 8
};

/* What sets the levels apart. Times are proper. */
typedef struct lc_temper {
    double reaction;  /* from a foe's coming into sight until it turns to it */
    double turn_rate; /* in radians a second */
    double tremor;    /* the most by which its nose strays from where it looks, in radians */
    double thought;   /* between two decisions */
    double trigger;   /* the share of its chances in which it fires */
    double swerve;    /* its sideways speed in a fight, over its forward speed */
    double leg;       /* between two swerves */
    double pace;      /* its top speed in a race or with a muon, as a share of the ship's */
    double caution;   /* the share of its health at which it makes for a repair or for cover */
    double run_up;    /* the distance, in its radii, from which it boosts at a foe */
    double mining;    /* between two mines */
    double charging;  /* between two charges at a foe */
    double wildness;  /* the most by which a shot strays from the swivel's lead, in radians */
    bool picks_weapon;
} lc_temper;

const lc_temper *lc_temper_of(lc_skill skill);

/* The foe that it is after. */
typedef struct lc_quarry {
    lc_blip blip;      /* as it was last seen; an id of 0 is none */
    double noticed_at; /* proper times */
    double given_up_at;
} lc_quarry;

/* Somewhere that it is making for, until the proper time `until`. */
typedef struct lc_spot {
    lc_vec3 place;
    double until;
} lc_spot;

typedef struct lc_laid_mines {
    size_t count;
    lc_vec3 places[LC_REMEMBERED_MINES];
    double laid_at;      /* the proper time of the last, or of its birth */
    double laying_until; /* it holds the trigger until the kit shows one more, or until then */
} lc_laid_mines;

typedef struct lc_aviator {
    const lc_temper *temper;
    lc_random random;
    bool sits_still; /* it only turns and shoots */
    int weapon;      /* the one that it keeps to, or -1 */
    uint32_t post;   /* its beacon is this, modulo their count */

    bool started;
    double tau; /* of its last look */
    double thinks_at;
    lc_controls controls;
    lc_route route;
    lc_vec3 waypoint;
    bool looks_ahead; /* at the waypoint, even if it has a quarry */
    bool boosts;
    lc_vec3 swerve;
    double swerves_at;
    double charged_at;

    lc_quarry quarry;
    uint64_t locked; /* the foe that the swivel holds, or 0 */
    uint32_t gun;    /* its choice of weapon */
    bool holds_fire;
    lc_vec3 tremor;     /* within the unit ball */
    double steadies_at; /* when those two next change */
    lc_laid_mines mines;

    int32_t health; /* at its last decision */
    lc_spot cover;
    lc_spot roaming;
    lc_spot headway; /* it is stuck if it is still here then */
    lc_spot way_out;
    double served_mark; /* the last one for which it has been to its beacon */
    double reached_beacon_at;
} lc_aviator;

lc_aviator lc_aviator_make(lc_skill skill, uint64_t key);

/* The controls from now on. It should look at least 20 times a second, and may look more often. */
lc_controls lc_aviator_fly(lc_aviator *aviator, const lc_outlook *outlook);

#endif

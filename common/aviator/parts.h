/* The parts of an aviator, each with its file. */
#ifndef LC_AVIATOR_PARTS_H
#define LC_AVIATOR_PARTS_H

#include "aviator.h"
#include "scalar.h"

typedef enum lc_haste {
    LC_CRUISE,
    LC_HURRY, /* it boosts if its store is well filled and the way is long */
    LC_DASH   /* it boosts with all that it has, and looks only ahead */
} lc_haste;

/* What it means to do until its next decision. */
typedef struct lc_intent {
    lc_vec3 goal;
    lc_haste haste;
    bool stops;      /* at the goal */
    double standoff; /* above 0, it circles the goal at this distance */
    bool flees;      /* it turns its back on its quarry */
} lc_intent;

/* ---- quarry.c */

void lc_choose_quarry(lc_aviator *aviator, const lc_outlook *outlook);

/* The quarry, if it is in sight and there has been time to react to it. Otherwise NULL. */
const lc_foe *lc_engaged_foe(const lc_aviator *aviator, const lc_outlook *outlook);

/* These five are false if they have nothing to ask. This closes in, or hunts where it last saw. */
bool lc_pursue(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent);

/* ---- duties.c: gates, muons and beacons */

bool lc_do_duty(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent);

/* ---- survival.c */

bool lc_retreat(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent);
bool lc_resupply(const lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent);

/* The nearest stocked depot with `item` that the ship has a use for, or NULL. */
const lc_depot *lc_nearest_depot(const lc_outlook *outlook, lc_item item);

/* The share of a full boost store that it has: 1 if there is no store. */
double lc_store_share(const lc_outlook *outlook);

/* ---- steering.c */

/* The |u| that the ship keeps up under `thrust`. */
double lc_steady_speed(const lc_outlook *outlook, double thrust);

/* Sets the waypoint and the thrust. */
void lc_steer_for(lc_aviator *aviator, const lc_outlook *outlook, const lc_intent *intent);

/* The direction in which a point at rest appears. */
lc_vec3 lc_bearing_of(const lc_outlook *outlook, lc_vec3 place);

/* Turns the nose towards `gaze` for `span` of proper time. */
void lc_turn_nose(lc_aviator *aviator, const lc_outlook *outlook, lc_vec3 gaze, double span);

/* ---- gunnery.c */

void lc_choose_gun(lc_aviator *aviator, const lc_outlook *outlook);

/* Where the nose must point to shoot at `foe`. */
lc_vec3 lc_gaze_at(const lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe);

/* Sets the weapon, the aim and the trigger. `foe` may be NULL. */
void lc_work_gun(lc_aviator *aviator, const lc_outlook *outlook, const lc_foe *foe);

/* ---- mines.c */

/* Decides whether to lay one, and whether to send the order. */
void lc_plan_mines(lc_aviator *aviator, const lc_outlook *outlook, bool flees);

/* Takes over the trigger while one is to be laid. */
void lc_work_mines(lc_aviator *aviator, const lc_outlook *outlook);

#endif

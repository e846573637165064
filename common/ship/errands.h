/* What a pilot can work out about a muon and about the beacons, from its own ship and the rules.
 * The HUD shows it, and NPCs and bots fly by it. */
#ifndef LC_ERRANDS_H
#define LC_ERRANDS_H

#include "kit.h"

/* Zero with no muon on board. */
typedef struct lc_forecast {
    double left;     /* the proper time until it decays */
    double distance; /* in a straight line to the edge of the goal, in the reference frame */
    double least_u;  /* distance / left: only a higher |u| delivers it */
    double u;        /* the part of the ship's u that is towards the goal */
    bool arrives;    /* u is above least_u */
} lc_forecast;

lc_forecast lc_muon_forecast(const lc_game *game, const lc_kit *kit, const lc_state *ship);

/* The least |u| that brings a fresh muon from `from` to the goal. */
double lc_muon_least_u(const lc_game *game, lc_vec3 from);

/* The distance between the two beacons. Touches score if they are less than this apart in
 * reference time. 0 in a match without them. */
double lc_beacon_gap(const lc_game *game);

/* For so long after a touch, a beacon ignores that team. It is over twice the gap, so no touch
 * pairs with two. */
double lc_beacon_rest(const lc_game *game);

/* No news of one touch can reach the other beacon in time, so teams agree on marks: the multiples
 * of game.marks. Any two touches within half the gap of one mark score. Times are reference times.
 */
typedef struct lc_beacon_window {
    double mark;   /* the first whose window has not closed */
    double opens;  /* mark - gap / 2 */
    double closes; /* mark + gap / 2 */
    bool is_open;
    /* After the ship's own touch: that beacon, counted from 1, and the time that its team has left
     * to touch the other. Both are 0 once that has run out. */
    int32_t touched;
    double left;
} lc_beacon_window;

/* At the time `t` on the ship's worldline. Zero in a match without beacons. */
lc_beacon_window lc_beacon_window_at(const lc_game *game, const lc_kit *kit, double t);

#endif

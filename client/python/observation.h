/* What one client knows, as rows of numbers. docs/python.md explains each. */
#ifndef LC_OBSERVATION_H
#define LC_OBSERVATION_H

#include "play.h"

enum {
    LC_NEAREST_LIMIT = 1024
};

/* Zero is a row that nobody fills. */
typedef struct lc_seen_row {
    double id;
    lc_vec3 image;
    lc_vec3 position;
    double age;
    lc_vec3 u;
    double health;
    double friendly;
    lc_vec3 lead; /* these three are only for foes */
    double in_range;
    double energy;
} lc_seen_row;

/* What a pilot has heard of its own doings. */
typedef struct lc_deeds {
    double score;
    double kills;
    double deaths;
    double dealt;
} lc_deeds;

typedef struct lc_observation {
    double t;
    double tau;
    lc_vec3 position;
    lc_vec3 u;
    lc_vec3 nose;
    double alive;
    double health;
    double store;
    double muon;
    double rounds[LC_WEAPON_LIMIT];
    lc_vec3 gate;
    lc_deeds deeds;
    lc_seen_row
        rows[]; /* so many for the nearest foes, then for their shots, then for the others */
} lc_observation;

static inline size_t lc_observation_size(size_t nearest)
{
    return sizeof(lc_observation) + 3 * nearest * sizeof(lc_seen_row);
}

/* From the scene as it has been looked at. Leads are for that choice of weapon. */
void lc_observe_play(const lc_play *play, lc_deeds deeds, size_t weapon, size_t nearest,
                     lc_observation *seen);

#endif

/* Where every ship is, now and then. Viewers with a range of sight share it, to find the ships that
 * are worth a record. It knows the present, so it only rules ships out. */
#ifndef LC_CENSUS_H
#define LC_CENSUS_H

#include "body.h"

typedef struct lc_counted_ship {
    uint64_t id;
    lc_vec3 place;
} lc_counted_ship;

/* Zero, with its range, has yet to be taken. */
typedef struct lc_census {
    double sight;
    double t;
    uint64_t takings;
    LC_ARRAY(lc_counted_ship) ships; /* by rising id */
} lc_census;

static inline bool lc_is_ship(const lc_body_info *info)
{
    return info->kind == LC_KIND_NPC || info->kind == LC_KIND_PILOT;
}

/* Takes it again, if that is due. Call it before the viewers cut at the time `t`. */
void lc_census_tend(lc_census *census, const lc_world *world, double t);

/* Whether a ship that was counted at `place` could come into the sight of `eye` before the next. */
bool lc_census_is_near(const lc_census *census, lc_vec3 place, lc_vec4 eye);

#endif

#ifndef LC_BALL_H
#define LC_BALL_H

#include <lightcone/vector.h>

/* When start + way * s, for s >= 0, enters the ball of `radius` about the origin, or INFINITY. */
static inline double lc_ball_entry(lc_vec3 start, lc_vec3 way, double radius)
{
    double clearance = lc_vec3_dot(start, start) - radius * radius;
    if (clearance < 0)
        return 0;
    double closing = -lc_vec3_dot(start, way);
    double discriminant = closing * closing - lc_vec3_dot(way, way) * clearance;
    return closing > 0 && discriminant > 0 ? clearance / (closing + sqrt(discriminant)) : INFINITY;
}

#endif

/* A shot's mark: the body that it was aimed at, as its shooter then saw that. A journal does not
 * say what a pilot meant, so that is inferred from the shot's direction. */
#ifndef LC_MARK_H
#define LC_MARK_H

#include "body.h"
#include "place.h"

typedef struct lc_mark {
    uint64_t body;        /* 0 for none, and then the rest are NAN */
    double light_age;     /* in reference time, and so also the distance at which it was seen */
    double closing_speed; /* towards the shooter, in the shooter's rest frame */
    double doppler;
    double aim_error; /* radians off the course that would hit it if it coasted, in that frame */
} lc_mark;

typedef struct lc_aiming {
    const lc_world *world;
    const lc_place *place;
    const lc_body_info *shooter;
    lc_state eye; /* the shooter's, as it fired */
    lc_state shot;
    double oldest_light; /* what is seen by older light is no mark */
} lc_aiming;

static inline lc_mark lc_no_mark(void)
{
    return (lc_mark){0, NAN, NAN, NAN, NAN};
}

/* None if the shooter could not see that body alive. */
lc_mark lc_mark_on(const lc_aiming *aiming, uint64_t body);

/* Of the enemies in sight that the shot was aimed near, the one that it was aimed best at. */
lc_mark lc_likeliest_mark(const lc_aiming *aiming);

#endif

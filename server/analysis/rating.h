/* Ratings of skill: R. C. Weng and C.-J. Lin, "A Bayesian approximation method for online
 * ranking", JMLR 12 (2011), with the Plackett-Luce model. */
#ifndef LC_RATING_H
#define LC_RATING_H

#include <stddef.h>
#include <stdint.h>

/* A belief about one player's skill, as a normal distribution. */
typedef struct lc_rating {
    double mean;
    double deviation;
} lc_rating;

static inline lc_rating lc_first_rating(void)
{
    return (lc_rating){25, 25.0 / 3};
}

typedef struct lc_rated {
    lc_rating *rating;
    size_t side; /* a place in `ranks` */
} lc_rated;

/* Updates the ratings by one match. A lower rank is better, and equal ones are a draw. Each side
 * must have a player. */
void lc_rate_match(const lc_rated *players, size_t player_count, const uint32_t *ranks,
                   size_t side_count);

#endif

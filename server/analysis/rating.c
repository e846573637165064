#include "rating.h"

#include "array.h"
#include "scalar.h"

#include <assert.h>
#include <math.h>
#include <stdbool.h>

static const double LUCK = 25.0 / 6;              /* the paper's beta */
static const double LEAST_VARIANCE_KEPT = 0.0001; /* its kappa */

typedef struct side {
    uint32_t rank;
    double mean;
    double variance;
    double surprise;    /* how far it beat what was expected of it */
    double information; /* how much that tells */
} side;

/* The sides of one rank were chosen from among all that did no better. */
static void choose_at(uint32_t rank, side *sides, size_t count, double scale)
{
    double top = -INFINITY; /* taken from each mean, so that no exponential overflows */
    double chosen = 0;
    double total = 0;
    for (const side *each = sides; each < sides + count; each++) {
        top = each->rank >= rank ? lc_max(top, each->mean) : top;
        chosen += each->rank == rank;
    }
    for (const side *each = sides; each < sides + count; each++)
        total += each->rank >= rank ? exp((each->mean - top) / scale) : 0;
    for (side *each = sides; each < sides + count; each++) {
        double chance = each->rank >= rank ? exp((each->mean - top) / scale) / total : 0;
        each->surprise += (each->rank == rank ? 1 / chosen : 0) - chance;
        each->information += chance * (1 - chance);
    }
}

static bool is_first_of_its_rank(const side *sides, size_t place)
{
    for (size_t earlier = 0; earlier < place; earlier++) {
        if (sides[earlier].rank == sides[place].rank)
            return false;
    }
    return true;
}

/* A player takes the share of its side's change that it has of its side's variance. */
static void update(lc_rating *rating, const side *own, double scale)
{
    double variance = rating->deviation * rating->deviation;
    double shrinking = sqrt(own->variance) / scale * variance / (scale * scale) * own->information;
    rating->mean += variance / scale * own->surprise;
    rating->deviation *= sqrt(lc_max(1 - shrinking, LEAST_VARIANCE_KEPT));
}

void lc_rate_match(const lc_rated *players, size_t player_count, const uint32_t *ranks,
                   size_t side_count)
{
    side *sides = lc_allocate(side_count + 1, sizeof *sides);
    double variance = (double)side_count * LUCK * LUCK;
    for (const lc_rated *player = players; player < players + player_count; player++) {
        assert(player->side < side_count);
        double own = player->rating->deviation * player->rating->deviation;
        sides[player->side].rank = ranks[player->side];
        sides[player->side].mean += player->rating->mean;
        sides[player->side].variance += own;
        variance += own;
    }
    for (size_t i = 0; i < side_count; i++) {
        if (is_first_of_its_rank(sides, i))
            choose_at(sides[i].rank, sides, side_count, sqrt(variance));
    }
    for (const lc_rated *player = players; player < players + player_count; player++)
        update(player->rating, &sides[player->side], sqrt(variance));
    free(sides);
}

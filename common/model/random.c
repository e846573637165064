#include "random.h"

#include "costly_assert.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

uint64_t lc_key_numbered(uint64_t parent, uint64_t number)
{
    return XXH64(&number, sizeof number, parent) | 1;
}

uint64_t lc_key_named(uint64_t parent, const char *name)
{
    return XXH64(name, strlen(name), ~parent) | 1;
}

double lc_random_share(lc_random *random)
{
    /* Draws count down from the top, so that they never meet the keys of a body's children. */
    random->draws++;
    return (double)(lc_key_numbered(random->key, -random->draws) >> 11) * 0x1p-53;
}

lc_vec3 lc_random_in_ball(lc_random *random, int dimensions)
{
    lc_costly_assert(dimensions == 2 || dimensions == 3);
    lc_vec3 point = {0};
    while (lc_vec3_is_zero(point) || lc_vec3_dot(point, point) > 1) {
        point.x = 2 * lc_random_share(random) - 1;
        point.y = 2 * lc_random_share(random) - 1;
        if (dimensions == 3)
            point.z = 2 * lc_random_share(random) - 1;
    }
    return point;
}

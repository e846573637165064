#include "copies.h"

#include "random.h"

#include <assert.h>

typedef struct chance {
    lc_random random;
    int dimensions;
} chance;

double lc_copies_count(const lc_copies *copies)
{
    double count = 1;
    for (size_t i = 0; i < copies->copying_count; i++)
        count *= copies->copyings[i].count;
    return count;
}

static lc_vec3 times(lc_vec3 a, lc_vec3 b)
{
    return (lc_vec3){a.x * b.x, a.y * b.y, a.z * b.z};
}

/* Uniform from -1 up to 1. */
static double either_way(chance *luck)
{
    return 2 * lc_random_share(&luck->random) - 1;
}

static lc_solid copy_of(lc_solid solid, const lc_copying *copying, int32_t number, chance *luck)
{
    lc_vec3 step = lc_vec3_scale(copying->step, number);
    if (copying->kind == LC_COPY_SCATTERED)
        step = times(copying->step, lc_random_in_ball(&luck->random, luck->dimensions));
    if (copying->kind != LC_COPY_AROUND) {
        solid.position = lc_vec3_add(solid.position, step);
        return solid;
    }
    lc_quat turn = lc_quat_turn(step);
    lc_vec3 arm = lc_quat_rotate(turn, lc_vec3_sub(solid.position, copying->centre));
    solid.position = lc_vec3_add(copying->centre, arm);
    solid.orientation = lc_quat_unit(lc_quat_mul(turn, solid.orientation));
    return solid;
}

static lc_quat random_turn(chance *luck)
{
    lc_vec3 axis = lc_random_in_ball(&luck->random, luck->dimensions);
    if (luck->dimensions == 2)
        return (lc_quat){axis.x, 0, 0, axis.y};
    return (lc_quat){either_way(luck), axis.x, axis.y, axis.z};
}

/* Each draws the same numbers whichever keys are given, so that adding one moves nothing else. */
static lc_solid disturbed(lc_solid solid, const lc_copies *copies, chance *luck)
{
    lc_vec3 shift;
    shift.x = either_way(luck);
    shift.y = either_way(luck);
    shift.z = either_way(luck);
    solid.position = lc_vec3_add(solid.position, times(copies->jitter, shift));
    solid.size = lc_vec3_scale(solid.size, 1 + copies->vary * either_way(luck));
    lc_quat turn = random_turn(luck);
    if (copies->tumble)
        solid.orientation = lc_quat_unit(lc_quat_mul(turn, solid.orientation));
    return solid;
}

static bool is_cleared(const lc_copies *copies, lc_vec3 position)
{
    for (size_t i = 0; i < copies->clearing_count; i++) {
        const lc_clearing *clearing = &copies->clearings[i];
        if (lc_vec3_length(lc_vec3_sub(position, clearing->centre)) <= clearing->radius)
            return true;
    }
    return false;
}

void lc_copies_make(const lc_copies *copies, lc_solid first, int dimensions, lc_layout *layout)
{
    assert(lc_copies_count(copies) <= LC_SOLID_LIMIT);
    chance luck = {{lc_key_named(copies->seed, first.name), 0}, dimensions};
    lc_solid *made = lc_allocate((size_t)lc_copies_count(copies), sizeof *made);
    made[0] = first;
    size_t count = 1;
    for (size_t i = 0; i < copies->copying_count; i++) {
        const lc_copying *copying = &copies->copyings[i];
        /* The originals are the last to be overwritten. */
        for (int32_t number = copying->count - 1; number >= 0; number--) {
            for (size_t k = 0; k < count; k++)
                made[(size_t)number * count + k] = copy_of(made[k], copying, number, &luck);
        }
        count *= (size_t)copying->count;
    }
    for (size_t i = 0; i < count; i++) {
        lc_solid solid = disturbed(made[i], copies, &luck);
        if (!is_cleared(copies, solid.position))
            LC_PUSH(layout->solids, solid);
    }
    free(made);
}

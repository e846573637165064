#include "tree.h"

#include "scalar.h"

#include <assert.h>

/* From this depth on a node is halved by count, which bounds the depth of any tree. */
enum {
    DEEPEST_FREE_SPLIT = 36,
    BINS = 16
};

typedef struct builder {
    const lc_bounds *bounds;
    lc_tree tree;
} builder;

typedef struct bin {
    lc_bounds bounds;
    size_t count;
} bin;

/* Items go to the lower child if their box's `side` is under `at` on `axis`. */
typedef struct split {
    int side;
    int axis;
    double at;
    double cost;
} split;

static const lc_bounds NOTHING = {
    {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}}};

static void include(lc_bounds *bounds, const lc_bounds *other)
{
    for (int axis = 0; axis < 3; axis++) {
        bounds->sides[0][axis] = lc_min(bounds->sides[0][axis], other->sides[0][axis]);
        bounds->sides[1][axis] = lc_max(bounds->sides[1][axis], other->sides[1][axis]);
    }
}

/* A segment meets a box in proportion to its surface, and then has its items to look through. */
static double cost_of(const bin *group)
{
    const double(*sides)[3] = group->bounds.sides;
    double x = sides[1][0] - sides[0][0];
    double y = sides[1][1] - sides[0][1];
    double z = sides[1][2] - sides[0][2];
    return group->count ? (x * y + y * z + z * x) * (double)group->count : INFINITY;
}

/* The cheapest of a few splits from `choice.at` to `last`. */
static split best_split(const builder *build, const uint32_t *items, size_t count, split choice,
                        double last)
{
    double first = choice.at;
    bin bins[BINS];
    for (int i = 0; i < BINS; i++)
        bins[i] = (bin){NOTHING, 0};
    for (size_t i = 0; i < count; i++) {
        const lc_bounds *bounds = &build->bounds[items[i]];
        double share = (bounds->sides[choice.side][choice.axis] - first) / (last - first);
        bin *home = &bins[(int)lc_clamp(share * BINS, 0, BINS - 1)];
        include(&home->bounds, bounds);
        home->count++;
    }
    double upper_costs[BINS];
    bin upper = {NOTHING, 0};
    for (int i = BINS - 1; i > 0; i--) {
        include(&upper.bounds, &bins[i].bounds);
        upper.count += bins[i].count;
        upper_costs[i] = cost_of(&upper);
    }
    bin lower = {NOTHING, 0};
    for (int i = 1; i < BINS; i++) {
        include(&lower.bounds, &bins[i - 1].bounds);
        lower.count += bins[i - 1].count;
        double cost = cost_of(&lower) + upper_costs[i];
        if (cost < choice.cost) {
            choice.cost = cost;
            choice.at = lc_mix(first, last, (double)i / BINS);
        }
    }
    return choice;
}

/* Splits on whichever of the boxes' six sides varies most, which also parts large from small. */
static split choose_split(const builder *build, const uint32_t *items, size_t count)
{
    split choice = {.cost = INFINITY};
    double last = 0;
    for (int i = 0; i < 6; i++) {
        double low = INFINITY;
        double high = -INFINITY;
        for (size_t j = 0; j < count; j++) {
            low = lc_min(low, build->bounds[items[j]].sides[i / 3][i % 3]);
            high = lc_max(high, build->bounds[items[j]].sides[i / 3][i % 3]);
        }
        if (high - low > last - choice.at) {
            choice = (split){i / 3, i % 3, low, INFINITY};
            last = high;
        }
    }
    if (count > BINS)
        return best_split(build, items, count, choice, last);
    choice.at = (choice.at + last) / 2;
    return choice;
}

/* Returns how many items go to the lower child, and puts them first. */
static size_t partition(const builder *build, uint32_t *items, size_t count, split choice)
{
    size_t lower = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t item = items[i];
        if (build->bounds[item].sides[choice.side][choice.axis] < choice.at) {
            items[i] = items[lower];
            items[lower++] = item;
        }
    }
    return lower;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than LC_TREE_DEPTH */
static void grow(builder *build, lc_node *node, uint32_t *items, size_t count, int depth)
{
    assert(depth < LC_TREE_DEPTH - 1);
    if (count == 1) {
        *node = (lc_node){.bounds = build->bounds[*items], .first = *items, .leaf = true};
        return;
    }
    split choice = choose_split(build, items, count);
    size_t lower = partition(build, items, count, choice);
    if (lower == 0 || lower == count || depth >= DEEPEST_FREE_SPLIT)
        lower = count / 2;
    *node = (lc_node){.first = (uint32_t)build->tree.count, .axis = (uint16_t)choice.axis};
    lc_node *children = &build->tree.items[node->first];
    build->tree.count += 2;
    grow(build, &children[0], items, lower, depth + 1);
    grow(build, &children[1], items + lower, count - lower, depth + 1);
    node->bounds = children[0].bounds;
    include(&node->bounds, &children[1].bounds);
    node->middle =
        (children[0].bounds.sides[1][node->axis] + children[1].bounds.sides[0][node->axis]) / 2;
}

lc_tree lc_tree_make(const lc_bounds *bounds, size_t count)
{
    builder build = {.bounds = bounds};
    if (count == 0)
        return build.tree;
    uint32_t *items = lc_allocate(count, sizeof *items);
    for (size_t i = 0; i < count; i++)
        items[i] = (uint32_t)i;
    build.tree = (lc_tree){lc_allocate(2 * count - 1, sizeof(lc_node)), 1, 2 * count - 1};
    grow(&build, build.tree.items, items, count, 0);
    free(items);
    return build.tree;
}

void lc_walk_start(lc_walk *walk, const lc_tree *tree, lc_vec3 from, lc_vec3 along, double reach)
{
    const double starts[] = {from.x, from.y, from.z};
    const double steps[] = {along.x, along.y, along.z};
    for (int axis = 0; axis < 3; axis++) {
        walk->from[axis] = starts[axis];
        /* Finite, so that no product with it is NaN. */
        walk->slowness[axis] = fabs(steps[axis]) > 1e-200 ? 1 / steps[axis] : 1e200;
        walk->stretch[axis] = 1;
    }
    walk->share = 1;
    walk->reach = reach;
    walk->nodes = tree->items;
    walk->stack[0] = 0;
    walk->waiting = tree->count > 0;
}

static inline void narrow(const lc_walk *walk, const lc_bounds *bounds, int axis, double *enter,
                          double *leave)
{
    double reach = walk->reach * walk->stretch[axis];
    double low = (bounds->sides[0][axis] - reach - walk->from[axis]) * walk->slowness[axis];
    double high = (bounds->sides[1][axis] + reach - walk->from[axis]) * walk->slowness[axis];
    *enter = lc_max(*enter, lc_min(low, high));
    *leave = lc_min(*leave, lc_max(low, high));
}

bool lc_walk_next(lc_walk *walk, uint32_t *item)
{
    size_t waiting = walk->waiting;
    while (waiting > 0) {
        const lc_node *node = &walk->nodes[walk->stack[--waiting]];
        double enter = 0;
        double leave = walk->share;
        narrow(walk, &node->bounds, 0, &enter, &leave);
        narrow(walk, &node->bounds, 1, &enter, &leave);
        narrow(walk, &node->bounds, 2, &enter, &leave);
        if (enter > leave)
            continue;
        if (node->leaf) {
            walk->waiting = waiting;
            *item = node->first;
            return true;
        }
        bool upper_first = walk->from[node->axis] > node->middle;
        walk->stack[waiting++] = node->first + !upper_first;
        walk->stack[waiting++] = node->first + upper_first;
    }
    walk->waiting = 0;
    return false;
}

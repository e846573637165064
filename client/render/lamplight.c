#include "lamplight.h"

#include "drift.h"
#include "pass.h"
#include "scalar.h"

#include <string.h>

enum {
    CELL_BUDGET = 250000,
    FLAT_CELL_BUDGET = 50000,
    SIDE_LIMIT = 250, /* OpenGL ES need take no more than 256 */
    /* Past this many points, the faces that are left are not heeded. */
    POINT_BUDGET = 6000000
};

static const double MARGIN = 2;
static const double WINDOW_KELVIN = 3700;
/* Light falls by a factor of e over these lengths, in its first spreading and in each later one. */
static const double NEAR_SPREAD = 0.42;
static const double FAR_SPREAD = 0.8;
static const double NEAR_GAIN = 1.2;
static const double FAR_GAIN = 5;
/* How much of its surface shines. */
static const double SHINING[LC_FINISH_COUNT] = {[LC_FINISH_LAMP] = 1,
                                                [LC_FINISH_SIGN] = 0.2,
                                                [LC_FINISH_CLOCK] = 0.08,
                                                [LC_FINISH_WINDOWS] = 0.012};

typedef struct cell {
    float light[3];
    float open;
} cell;

typedef struct oven {
    const lc_region *region;
    size_t count;
    size_t strides[3];
    cell *cells;
    bool *blocked;
    const lc_solid *solid;
    lc_vec3 shine; /* of that solid */
    size_t points;
} oven;

double lc_shining_kelvin(const lc_solid *solid)
{
    return solid->temperature == 0 && solid->finish == LC_FINISH_WINDOWS ? WINDOW_KELVIN
                                                                         : solid->temperature;
}

static double extent_along(const lc_solid *solid, lc_vec3 axis)
{
    lc_vec3 way = lc_quat_rotate(lc_quat_inverse(solid->orientation), axis);
    lc_vec3 sides = lc_solid_sides(solid);
    return (fabs(way.x) * sides.x + fabs(way.y) * sides.y + fabs(way.z) * sides.z) / 2;
}

lc_region lc_region_of(const lc_layout *layout, const lc_arena *arena)
{
    bool flat = arena->dimensions == 2;
    double lows[3];
    double sides[3];
    for (size_t i = 0; i < 3; i++) {
        lc_vec3 axis = {i == 0, i == 1, i == 2};
        double most = 1.25 * arena->radius;
        double low = most;
        double high = -most;
        LC_EACH (solid, layout->solids) {
            low = lc_min(low, lc_vec3_dot(solid->position, axis) - extent_along(solid, axis));
            high = lc_max(high, lc_vec3_dot(solid->position, axis) + extent_along(solid, axis));
        }
        lows[i] = lc_max(low, -most) - MARGIN;
        sides[i] = lc_max(lc_min(high, most) - lows[i], MARGIN) + MARGIN;
    }
    double area = sides[0] * sides[1];
    double step = flat ? sqrt(area / FLAT_CELL_BUDGET) : cbrt(area * sides[2] / CELL_BUDGET);
    step = lc_max(step, lc_max(lc_max(sides[0], sides[1]), flat ? 0 : sides[2]) / SIDE_LIMIT);
    lc_region region = {{lows[0], lows[1], flat ? -step / 2 : lows[2]}, .cell = step};
    for (size_t i = 0; i < 3; i++)
        region.cells[i] = flat && i == 2 ? 1 : (int)lc_clamp(ceil(sides[i] / step), 1, SIDE_LIMIT);
    region.sides =
        lc_vec3_scale((lc_vec3){region.cells[0], region.cells[1], region.cells[2]}, step);
    return region;
}

static bool is_flat(const lc_region *region)
{
    return region->cells[2] == 1;
}

/* `point` is in cells from the region's low corner. */
static bool find_cell(const oven *self, lc_vec3 point, size_t *index)
{
    const double steps[] = {point.x, point.y, is_flat(self->region) ? 0 : point.z};
    *index = 0;
    for (size_t i = 0; i < 3; i++) {
        if (!(steps[i] >= 0 && steps[i] < self->region->cells[i]))
            return false;
        *index += (size_t)steps[i] * self->strides[i];
    }
    return true;
}

/* A patch that is less than a cell across blocks its own, and lights the one before it. */
static void mark(oven *self, lc_vec3 point, lc_vec3 outward, double area, lc_vec3 shine)
{
    size_t index;
    if (find_cell(self, point, &index))
        self->blocked[index] = true;
    if (lc_vec3_is_zero(shine) ||
        !find_cell(self, lc_vec3_add(point, lc_vec3_scale(outward, 1.2)), &index))
        return;
    double density = area / self->region->cell;
    if (is_flat(self->region))
        density = area * (1 - fabs(outward.z)) * 0.6;
    float *light = self->cells[index].light;
    light[0] += (float)(shine.x * density);
    light[1] += (float)(shine.y * density);
    light[2] += (float)(shine.z * density);
}

static lc_vec3 halfway(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_scale(lc_vec3_add(a, b), 0.5);
}

static bool is_outside(const lc_region *region, lc_vec3 point, double reach)
{
    return point.x < -reach || point.x > region->cells[0] + reach || point.y < -reach ||
           point.y > region->cells[1] + reach || point.z < -reach - 1 ||
           point.z > region->cells[2] + reach + (is_flat(region) ? INFINITY : 0);
}

/* NOLINTNEXTLINE(misc-no-recursion): each call halves the patch */
static void mark_patch(oven *self, const lc_vec3 corners[4], lc_vec3 outward, lc_vec3 shine)
{
    lc_vec3 middle = halfway(halfway(corners[0], corners[2]), halfway(corners[1], corners[3]));
    double lengths[2];
    for (size_t i = 0; i < 2; i++)
        lengths[i] = lc_max(lc_distance_between(corners[i], corners[i + 1]),
                            lc_distance_between(corners[i + 2], corners[(i + 3) % 4]));
    double reach = lengths[0] + lengths[1];
    if (++self->points > POINT_BUDGET || !(reach < 1e15) || is_outside(self->region, middle, reach))
        return;
    size_t longer = lengths[1] > lengths[0];
    if (lengths[longer] < 0.9) {
        lc_vec3 twice =
            lc_vec3_cross(lc_vec3_sub(corners[2], corners[0]), lc_vec3_sub(corners[3], corners[1]));
        mark(self, middle, outward, lc_vec3_length(twice) / 2, shine);
        return;
    }
    lc_vec3 a = corners[longer];
    lc_vec3 b = corners[longer + 1];
    lc_vec3 c = corners[longer + 2];
    lc_vec3 d = corners[(longer + 3) % 4];
    mark_patch(self, (const lc_vec3[]){a, halfway(a, b), halfway(c, d), d}, outward, shine);
    mark_patch(self, (const lc_vec3[]){halfway(a, b), b, c, halfway(c, d)}, outward, shine);
}

static void mark_face(void *context, const lc_face *face, uint32_t tint)
{
    oven *self = context;
    lc_vec3 centre = lc_vec3_sub(self->solid->position, self->region->low);
    lc_vec3 corners[4];
    for (int i = 0; i < 4; i++) {
        lc_vec3 point = face->corners[i < face->count ? i : 2].point;
        corners[i] = lc_vec3_scale(lc_vec3_add(centre, point), 1 / self->region->cell);
    }
    mark_patch(self, corners, face->outward, lc_tinted(self->shine, tint));
}

/* Blurs one row of cells, one way. A wall turns the lamps' light back, and shuts out the sky's. */
static void sweep(oven *self, size_t first, ptrdiff_t stride, int count, float kept)
{
    cell carried = {.open = 1};
    bool is_after_wall = false;
    for (ptrdiff_t i = 0; i < count; i++) {
        size_t index = first + (size_t)(i * stride);
        cell *here = &self->cells[index];
        if (self->blocked[index]) {
            is_after_wall = true;
            continue;
        }
        if (is_after_wall)
            carried = (cell){{here->light[0], here->light[1], here->light[2]}, 0};
        is_after_wall = false;
        for (size_t channel = 0; channel < 3; channel++)
            here->light[channel] += kept * (carried.light[channel] - here->light[channel]);
        here->open += kept * (carried.open - here->open);
        carried = *here;
    }
}

/* Returns the share of its value that a cell hands on to the next. */
static float spread(oven *self, double length)
{
    float kept = (float)lc_max(exp(-self->region->cell / length), 0.2);
    for (size_t axis = 0; axis < (is_flat(self->region) ? 2 : 3); axis++) {
        size_t stride = self->strides[axis];
        size_t count = (size_t)self->region->cells[axis];
        for (size_t row = 0; row < self->count / count; row++) {
            size_t first = row % stride + row / stride * stride * count;
            sweep(self, first, (ptrdiff_t)stride, (int)count, kept);
            sweep(self, first + (count - 1) * stride, -(ptrdiff_t)stride, (int)count, kept);
        }
    }
    return kept;
}

/* The texture's filter reaches into blocked cells, so each takes the mean of its free neighbours.
 */
static cell cell_or_neighbours(const oven *self, size_t index)
{
    if (!self->blocked[index])
        return self->cells[index];
    cell mean = {.open = 0.5f};
    float count = 0;
    for (size_t i = 0; i < 6; i++) {
        size_t next = i % 2 ? index + self->strides[i / 2] : index - self->strides[i / 2];
        if (next >= self->count || self->blocked[next])
            continue;
        count++;
        for (size_t channel = 0; channel < 3; channel++)
            mean.light[channel] += (self->cells[next].light[channel] - mean.light[channel]) / count;
        mean.open += (self->cells[next].open - mean.open) / count;
    }
    return mean;
}

/* `by_a_wall` is how open it is beside one flat wall, which is shown as fully open. */
static uint8_t *encode(const oven *self, double by_a_wall)
{
    uint8_t *texels = lc_allocate(self->count, 4);
    for (size_t i = 0; i < self->count; i++) {
        cell here = cell_or_neighbours(self, i);
        double most = lc_max(lc_max(here.light[0], here.light[1]), here.light[2]);
        for (size_t channel = 0; channel < 3; channel++)
            texels[4 * i + channel] =
                (uint8_t)(255 * sqrt(lc_max(here.light[channel], 0) / (1 + most)));
        texels[4 * i + 3] = (uint8_t)(255 * lc_min(here.open / by_a_wall, 1));
    }
    return texels;
}

static void mark_solids(oven *self, const lc_layout *layout, lc_surfaces *surfaces,
                        const lc_spectra *spectra)
{
    lc_visitor visitor = {.grain = self->region->cell, .take = mark_face, .context = self};
    for (size_t i = 0; i < layout->solids.count && self->points < POINT_BUDGET; i++) {
        const lc_solid *solid = self->solid = &layout->solids.items[i];
        double kelvin = lc_shining_kelvin(solid);
        double share = SHINING[solid->finish] > 0 ? SHINING[solid->finish] : 0.3 * (kelvin > 0);
        self->shine = lc_vec3_scale(
            kelvin > 0 ? lc_spectra_hue(spectra, kelvin) : lc_linear_colour(solid->colour), share);
        lc_surfaces_visit(surfaces, solid, i, &visitor);
    }
}

uint8_t *lc_lamplight_bake(const lc_region *region, const lc_layout *layout, lc_surfaces *surfaces,
                           const lc_spectra *spectra)
{
    size_t layer = (size_t)region->cells[0] * (size_t)region->cells[1];
    oven self = {region, layer * (size_t)region->cells[2],
                 .strides = {1, (size_t)region->cells[0], layer}};
    self.cells = lc_allocate(self.count, sizeof *self.cells);
    self.blocked = lc_allocate(self.count, sizeof *self.blocked);
    for (size_t i = 0; i < self.count; i++)
        self.cells[i].open = 1;
    mark_solids(&self, layout, surfaces, spectra);

    double kept = spread(&self, NEAR_SPREAD);
    cell *near = lc_allocate(self.count, sizeof *near);
    memcpy(near, self.cells, self.count * sizeof *near);
    spread(&self, FAR_SPREAD);
    spread(&self, FAR_SPREAD);
    for (size_t i = 0; i < self.count; i++) {
        float *light = self.cells[i].light;
        for (size_t channel = 0; channel < 3; channel++)
            light[channel] =
                (float)(NEAR_GAIN * near[i].light[channel] + FAR_GAIN * light[channel]);
        self.cells[i].open = near[i].open;
    }
    uint8_t *texels = encode(&self, is_flat(region) ? 1 : 1 / (1 + kept));
    free(near);
    free(self.cells);
    free(self.blocked);
    return texels;
}

/* The light of a place's lamps, spread through a grid of cells that solids block. */
#ifndef LC_LAMPLIGHT_H
#define LC_LAMPLIGHT_H

#include "ship.h"
#include "spectra.h"
#include "surfaces.h"

/* The box in which light is worked out. In two dimensions it is one cell deep. */
typedef struct lc_region {
    lc_vec3 low;
    lc_vec3 sides;
    double cell;
    int cells[3];
} lc_region;

/* Round the solids, as far as they are in or near the arena. */
lc_region lc_region_of(const lc_layout *layout, const lc_arena *arena);

/* Four bytes for each cell, which the caller frees: the square root of a third of the lamps' light,
 * and the share of the ambient light that is not shut out. */
uint8_t *lc_lamplight_bake(const lc_region *region, const lc_layout *layout, lc_surfaces *surfaces,
                           const lc_spectra *spectra);

/* The temperature at which a solid shines, or 0 if it shines in its own colour or not at all. */
double lc_shining_kelvin(const lc_solid *solid);

#endif

#include "layout.h"

const char *const lc_solid_shape_names[] = {"box", "ball", "cylinder", "ring", "mesh", NULL};
const char *const lc_finish_names[] = {"panels", "plain", "rock", "windows", "stripes",
                                       "tiles",  "lamp",  "sign", "clock",   NULL};

_Static_assert(LC_COUNT(lc_solid_shape_names) == LC_SOLID_SHAPE_COUNT + 1, "a word for each");
_Static_assert(LC_COUNT(lc_finish_names) == LC_FINISH_COUNT + 1, "a word for each");

void lc_layout_free(lc_layout *layout)
{
    LC_EACH (shell, layout->shells)
        free(shell->items);
    free(layout->shells.items);
    free(layout->solids.items);
    *layout = (lc_layout){0};
}

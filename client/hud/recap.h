/* What is drawn over a kill as it is shown again. */
#ifndef LC_RECAP_H
#define LC_RECAP_H

#include "black_box.h"
#include "hud.h"

typedef struct lc_recap {
    const lc_inquest *inquest;
    const lc_take *victims_take;
    const char *heading;
    const char *footing;
    bool is_own_death;
} lc_recap;

/* In place of the HUD. Its eye's time is that of the plan of the shot. */
void lc_draw_recap(const lc_hud *hud, const lc_recap *recap);

#endif

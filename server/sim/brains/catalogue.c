#include "tactics.h"

#include <strings.h>

static const lc_brain PILOT = {"pilot", "ship", NULL};

const lc_brain *const lc_brains[] = {&lc_hunter, &lc_turret, &lc_evader, &lc_rammer, &PILOT, NULL};

const lc_brain *lc_brain_find(const char *name)
{
    for (size_t i = 0; lc_brains[i]; i++) {
        if (strcasecmp(lc_brains[i]->name, name) == 0)
            return lc_brains[i];
    }
    return NULL;
}

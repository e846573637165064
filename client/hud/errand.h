/* What a mode asks of the pilot at this moment, in words and a gauge: a lap, a muon or a beacon. */
#ifndef LC_ERRAND_H
#define LC_ERRAND_H

#include "canvas.h"
#include "laps.h"

/* With no headline there is nothing to show. */
typedef struct lc_errand {
    char headline[128];
    lc_ink ink;
    char detail[192];
    bool has_gauge;
    double share; /* of the gauge */
} lc_errand;

/* From what has reached the eye, and nothing else. `laps` may be NULL. */
lc_errand lc_errand_of(const lc_play *play, const lc_laps *laps);

#endif

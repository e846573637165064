#include "pacing.h"

#include "scalar.h"

#include <assert.h>
#include <string.h>

static const double EASING_TIME = 0.5;

static int by_size(const void *a, const void *b)
{
    return LC_ORDER(*(const double *)a, *(const double *)b);
}

static double chosen_gamma(lc_pacing_rule rule, double *gammas, size_t count)
{
    if (count == 0 || rule == LC_PACING_WORLD || rule == LC_PACING_LOCKSTEP)
        return 1;
    qsort(gammas, count, sizeof *gammas, by_size);
    return gammas[rule == LC_PACING_MEDIAN ? count / 2 : 0];
}

double lc_pacing_rate(lc_pacing *pacing, lc_pacing_rule rule, const lc_pacer *pilots, size_t count,
                      double wall_step)
{
    assert(count <= LC_SEAT_LIMIT);
    bool any_active = false;
    for (size_t i = 0; i < count; i++)
        any_active = any_active || !pilots[i].idle;

    uint64_t counted[LC_COUNT(pacing->counted)] = {0};
    double gammas[LC_SEAT_LIMIT];
    size_t voices = 0;
    for (size_t i = 0; i < count; i++) {
        const lc_pacer *pilot = &pilots[i];
        if (any_active && pilot->idle)
            continue;
        counted[pilot->seat / 64] |= UINT64_C(1) << (pilot->seat % 64);
        gammas[voices++] = pilot->gamma;
    }
    double target = lc_min(chosen_gamma(rule, gammas, voices), LC_TOP_PACE);

    pacing->easing_left = lc_max(pacing->easing_left - wall_step, 0);
    if (memcmp(counted, pacing->counted, sizeof counted) != 0) {
        memcpy(pacing->counted, counted, sizeof counted);
        /* A change that leaves the rate alone needs no easing, which would only make it lag. */
        if (pacing->rate > 0 && fabs(target / pacing->rate - 1) > 0.02) {
            pacing->eased_from = pacing->rate;
            pacing->easing_left = EASING_TIME;
        }
    }
    pacing->rate = lc_mix(target, pacing->eased_from, pacing->easing_left / EASING_TIME);
    return pacing->rate;
}

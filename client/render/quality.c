#include "quality.h"

#include "scalar.h"

/* Quality falls when frames take longer than the first of these, and rises under the second. */
static const double SLOW_FRAME = 1.0 / 31;
static const double QUICK_FRAME = 1.0 / 100;
static const double JUDGING_TIME = 1;
static const double LONGEST_PATIENCE = 120;

lc_quality_judge lc_quality_judge_make(lc_quality best)
{
    return (lc_quality_judge){.quality = best, .best = best, .patience = 2 * JUDGING_TIME};
}

/* It goes by the median, so that one stall, as for a new shader, changes nothing. Each fall doubles
 * the wait for a rise, so that it does not flicker between a quick level and a slow one. */
void lc_quality_judge_add(lc_quality_judge *judge, double wall, double work)
{
    lc_histogram_add(&judge->recent, work);
    if (wall - judge->judged_at < JUDGING_TIME || judge->recent.count < 5)
        return;
    double usual = lc_histogram_quantile(&judge->recent, 0.5);
    if (usual > SLOW_FRAME && judge->quality > LC_QUALITY_LOWEST) {
        judge->quality--;
        judge->rises_at = wall + judge->patience;
        judge->patience = lc_min(2 * judge->patience, LONGEST_PATIENCE);
    } else if (usual < QUICK_FRAME && judge->quality < judge->best && wall >= judge->rises_at) {
        judge->quality++;
    }
    judge->judged_at = wall;
    judge->recent = (lc_histogram){0};
}

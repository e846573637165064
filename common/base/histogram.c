#include "histogram.h"

#include "array.h"
#include "scalar.h"

#include <assert.h>
#include <math.h>

static const double SHORTEST = 1e-7;
static const double GROWTH = 1.02;

static size_t bucket_of(const lc_histogram *histogram, double seconds)
{
    size_t last = LC_COUNT(histogram->buckets) - 1;
    return (size_t)lc_clamp(ceil(log(seconds / SHORTEST) / log(GROWTH)), 0, (double)last);
}

void lc_histogram_add(lc_histogram *histogram, double seconds)
{
    histogram->buckets[bucket_of(histogram, seconds)]++;
    histogram->count++;
    histogram->sum += seconds;
}

double lc_histogram_quantile(const lc_histogram *histogram, double share)
{
    assert(share >= 0 && share <= 1);
    uint64_t passed = 0;
    for (size_t i = 0; i < LC_COUNT(histogram->buckets); i++) {
        passed += histogram->buckets[i];
        if (passed > 0 && (double)passed >= share * (double)histogram->count)
            return SHORTEST * pow(GROWTH, (double)i);
    }
    return 0;
}

uint64_t lc_histogram_count_up_to(const lc_histogram *histogram, double seconds)
{
    uint64_t count = 0;
    for (size_t i = 0; i <= bucket_of(histogram, seconds); i++)
        count += histogram->buckets[i];
    return count;
}

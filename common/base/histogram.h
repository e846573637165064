/* Durations, counted in bounded memory to within 2%. */
#ifndef LC_HISTOGRAM_H
#define LC_HISTOGRAM_H

#include <stdint.h>

/* Zero is empty. */
typedef struct lc_histogram {
    uint64_t buckets[1024];
    uint64_t count;
    double sum;
} lc_histogram;

void lc_histogram_add(lc_histogram *histogram, double seconds);

/* The duration that `share` of them are no longer than, or 0 if there are none. */
double lc_histogram_quantile(const lc_histogram *histogram, double share);

uint64_t lc_histogram_count_up_to(const lc_histogram *histogram, double seconds);

#endif

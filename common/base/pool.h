/* Threads that share out numbered jobs. */
#ifndef LC_POOL_H
#define LC_POOL_H

#include <stddef.h>

typedef struct lc_pool lc_pool;
typedef void lc_job(void *context, size_t number);

/* `threads` counts the caller's. If the system grants fewer, the pool makes do. */
lc_pool *lc_pool_create(int threads);
void lc_pool_destroy(lc_pool *pool);

/* Runs jobs 0 to `count` - 1, in any order, and returns when all are done. With no pool, the
 * caller does them all. */
void lc_pool_run(lc_pool *pool, lc_job *job, void *context, size_t count);

/* Where the run of items for a job ends, when each has `size` of them. */
static inline size_t lc_job_end(size_t job, size_t size, size_t count)
{
    return (job + 1) * size < count ? (job + 1) * size : count;
}

#endif

#include "pool.h"

#include "array.h"

#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>

/* Waking a thread costs as much as a small tick, so a thread looks this often before it sleeps. */
enum {
    LOOKS_BEFORE_SLEEP = 100000
};

struct lc_pool {
    LC_ARRAY(pthread_t) helpers;
    lc_job *job;
    void *context;
    size_t count;
    atomic_size_t untaken; /* taking a job gives the right to read the three above */
    atomic_size_t unfinished;
    atomic_bool closing;

    pthread_mutex_t lock; /* only for sleeping */
    pthread_cond_t posted;
    pthread_cond_t finished;
};

typedef bool condition(lc_pool *pool);

static bool has_work(lc_pool *pool)
{
    return pool->untaken > 0 || pool->closing;
}

static bool is_done(lc_pool *pool)
{
    return pool->unfinished == 0;
}

static inline void await(lc_pool *pool, condition *holds, pthread_cond_t *signal)
{
    for (int look = 0; look < LOOKS_BEFORE_SLEEP; look++) {
        if (holds(pool))
            return;
    }
    pthread_mutex_lock(&pool->lock);
    while (!holds(pool))
        pthread_cond_wait(signal, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
}

static void announce(lc_pool *pool, pthread_cond_t *signal)
{
    pthread_mutex_lock(&pool->lock);
    pthread_cond_broadcast(signal);
    pthread_mutex_unlock(&pool->lock);
}

static void work(lc_pool *pool)
{
    for (size_t left = pool->untaken; left > 0; left = pool->untaken) {
        if (!atomic_compare_exchange_weak(&pool->untaken, &left, left - 1))
            continue;
        pool->job(pool->context, pool->count - left);
        if (atomic_fetch_sub(&pool->unfinished, 1) == 1)
            announce(pool, &pool->finished);
    }
}

static void *help(void *argument)
{
    lc_pool *pool = argument;
    while (!pool->closing) {
        await(pool, has_work, &pool->posted);
        work(pool);
    }
    return NULL;
}

lc_pool *lc_pool_create(int threads)
{
    lc_pool *pool = lc_allocate(1, sizeof *pool);
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->posted, NULL);
    pthread_cond_init(&pool->finished, NULL);
    for (int i = 1; i < threads; i++) {
        pthread_t helper;
        if (pthread_create(&helper, NULL, help, pool) == 0)
            LC_PUSH(pool->helpers, helper);
    }
    return pool;
}

void lc_pool_destroy(lc_pool *pool)
{
    pool->closing = true;
    announce(pool, &pool->posted);
    LC_EACH (helper, pool->helpers)
        pthread_join(*helper, NULL);
    pthread_cond_destroy(&pool->posted);
    pthread_cond_destroy(&pool->finished);
    pthread_mutex_destroy(&pool->lock);
    free(pool->helpers.items);
    free(pool);
}

void lc_pool_run(lc_pool *pool, lc_job *job, void *context, size_t count)
{
    if (count < 2 || !pool || pool->helpers.count == 0) {
        for (size_t number = 0; number < count; number++)
            job(context, number);
        return;
    }
    assert(is_done(pool) && pool->untaken == 0);
    pool->job = job;
    pool->context = context;
    pool->count = count;
    pool->unfinished = count;
    pool->untaken = count;
    announce(pool, &pool->posted);
    work(pool);
    await(pool, is_done, &pool->finished);
}

#include "pool.h"

#include "array.h"

#include <pthread.h>
#include <stdbool.h>

struct lc_pool {
    LC_ARRAY(pthread_t) helpers;
    pthread_mutex_t lock; /* over all that follows */
    pthread_cond_t posted;
    pthread_cond_t finished;
    lc_job *job;
    void *context;
    size_t count;
    size_t taken;
    size_t done;
    bool closing;
};

/* Called with the lock held, which it lets go while a job runs. */
static void work(lc_pool *pool)
{
    while (pool->taken < pool->count) {
        size_t number = pool->taken++;
        pthread_mutex_unlock(&pool->lock);
        pool->job(pool->context, number);
        pthread_mutex_lock(&pool->lock);
        pool->done++;
    }
}

static void *help(void *argument)
{
    lc_pool *pool = argument;
    pthread_mutex_lock(&pool->lock);
    while (!pool->closing) {
        work(pool);
        pthread_cond_signal(&pool->finished);
        if (!pool->closing)
            pthread_cond_wait(&pool->posted, &pool->lock);
    }
    pthread_mutex_unlock(&pool->lock);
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
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    pthread_cond_broadcast(&pool->posted);
    pthread_mutex_unlock(&pool->lock);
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
    pthread_mutex_lock(&pool->lock);
    pool->job = job;
    pool->context = context;
    pool->count = count;
    pool->taken = 0;
    pool->done = 0;
    if (count > 1)
        pthread_cond_broadcast(&pool->posted);
    work(pool);
    while (pool->done < count)
        pthread_cond_wait(&pool->finished, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
}

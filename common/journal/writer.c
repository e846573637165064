#include "journal_writer.h"

#include "store.h"

#include <pthread.h>
#include <time.h>

enum {
    QUEUE_LIMIT = 64 << 20, /* bytes; one tick is always taken, however large */
    BATCH_SIZE = 4 << 20,
    COMMIT_EVERY_NS = 250 * 1000 * 1000
};

typedef LC_ARRAY(lc_tick) batch;

struct lc_journal_writer {
    lc_store store; /* the thread's own, while that runs */
    lc_when_full when_full;
    pthread_t thread;

    pthread_mutex_t lock; /* over all that follows */
    pthread_cond_t changed;
    batch queue;
    size_t queued_size;
    bool finishing;
    bool failed;
    lc_error failure;
};

static size_t size_of(const lc_tick *tick)
{
    return sizeof *tick + tick->inputs.count * sizeof(lc_input) +
           tick->births.count * sizeof(lc_body_info) + tick->knots.count * sizeof(lc_body_knot) +
           tick->events.count * sizeof(lc_event);
}

static void free_batch(batch *ticks)
{
    LC_EACH (tick, *ticks)
        lc_tick_free(tick);
    free(ticks->items);
}

/* Waits until a commit is due, and takes the queue. Returns whether more may follow. */
static bool take_batch(lc_journal_writer *writer, batch *ticks)
{
    struct timespec due;
    clock_gettime(CLOCK_MONOTONIC, &due);
    due.tv_nsec += COMMIT_EVERY_NS;
    due.tv_sec += due.tv_nsec / 1000000000;
    due.tv_nsec %= 1000000000;

    pthread_mutex_lock(&writer->lock);
    bool timed_out = false;
    while (!timed_out && !writer->finishing && writer->queued_size < BATCH_SIZE)
        timed_out = pthread_cond_timedwait(&writer->changed, &writer->lock, &due) != 0;
    *ticks = writer->queue;
    writer->queue = (batch){0};
    writer->queued_size = 0;
    bool more = !writer->finishing;
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
    return more;
}

/* It stops at the first failure, since a later write could succeed and leave a gap. */
static void *write_batches(void *argument)
{
    lc_journal_writer *writer = argument;
    lc_error error;
    bool stored = true;
    for (bool more = true; more && stored;) {
        batch ticks;
        more = take_batch(writer, &ticks);
        stored = lc_store_write(&writer->store, ticks.items, ticks.count, &error);
        free_batch(&ticks);
    }
    pthread_mutex_lock(&writer->lock);
    if (!stored) {
        writer->failed = true;
        writer->failure = error;
    }
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
    return NULL;
}

static lc_journal_writer *start(const lc_store *store, lc_when_full when_full)
{
    lc_journal_writer *writer = lc_allocate(1, sizeof *writer);
    writer->store = *store;
    writer->when_full = when_full;
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&writer->changed, &attributes);
    pthread_condattr_destroy(&attributes);
    pthread_mutex_init(&writer->lock, NULL);
    if (pthread_create(&writer->thread, NULL, write_batches, writer) != 0)
        lc_out_of_memory();
    return writer;
}

lc_journal_writer *lc_journal_create(const char *path, const lc_match_info *match,
                                     lc_when_full when_full, lc_error *error)
{
    lc_store store;
    return lc_store_create(&store, path, match, error) ? start(&store, when_full) : NULL;
}

lc_journal_writer *lc_journal_reopen(const char *path, const lc_match_info *match,
                                     lc_when_full when_full, lc_error *error)
{
    lc_store store;
    return lc_store_reopen(&store, path, match, error) ? start(&store, when_full) : NULL;
}

/* The thread leaves the store alone until it is given a tick. */
void lc_journal_recall(lc_journal_writer *writer, const lc_tick *tick)
{
    lc_store_recall(&writer->store, tick);
}

size_t lc_journal_queued(lc_journal_writer *writer)
{
    pthread_mutex_lock(&writer->lock);
    size_t size = writer->queued_size;
    pthread_mutex_unlock(&writer->lock);
    return size;
}

bool lc_journal_append(lc_journal_writer *writer, const lc_tick *tick, lc_error *error)
{
    lc_tick copy = {0};
    lc_tick_copy(&copy, tick);

    pthread_mutex_lock(&writer->lock);
    while (writer->when_full == LC_WAIT_WHEN_FULL && !writer->failed &&
           writer->queued_size >= BATCH_SIZE)
        pthread_cond_wait(&writer->changed, &writer->lock);
    if (!writer->failed && writer->queued_size >= QUEUE_LIMIT) {
        writer->failed = true;
        lc_error_set(&writer->failure, false, "the disk is too slow to keep up");
    }
    bool taken = !writer->failed;
    if (taken) {
        LC_PUSH(writer->queue, copy);
        writer->queued_size += size_of(tick);
        if (writer->queued_size >= BATCH_SIZE)
            pthread_cond_broadcast(&writer->changed);
    } else {
        *error = writer->failure;
        lc_tick_free(&copy);
    }
    pthread_mutex_unlock(&writer->lock);
    return taken;
}

bool lc_journal_finish(lc_journal_writer *writer, const lc_standings *standings, lc_error *error)
{
    pthread_mutex_lock(&writer->lock);
    writer->finishing = true;
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
    pthread_join(writer->thread, NULL);

    if (writer->failed)
        *error = writer->failure;
    bool complete =
        !writer->failed && standings && lc_store_complete(&writer->store, standings, error);
    lc_store_close(&writer->store);
    free_batch(&writer->queue);
    pthread_cond_destroy(&writer->changed);
    pthread_mutex_destroy(&writer->lock);
    free(writer);
    return complete;
}

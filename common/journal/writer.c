#include "journal_writer.h"

#include "store.h"

#include <assert.h>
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
    lc_write_mode mode;
    pthread_t thread;

    pthread_mutex_t lock; /* over all that follows */
    pthread_cond_t changed;
    batch queue;
    size_t queued_size;
    uint64_t stored_size;
    bool finishing;
    bool failed;      /* it takes no more ticks */
    bool disk_failed; /* nor does it store any: a later write could succeed, and leave a gap */
    lc_error failure;
};

static size_t size_of(const lc_tick *tick)
{
    return sizeof *tick + tick->inputs.count * sizeof(lc_input) +
           tick->births.count * sizeof(lc_body_info) + tick->knots.count * sizeof(lc_body_knot) +
           tick->kits.count * sizeof(lc_body_kit) + tick->events.count * sizeof(lc_event);
}

static void free_batch(batch *ticks)
{
    LC_EACH (tick, *ticks)
        lc_tick_free(tick);
    free(ticks->items);
}

static batch take_queue(lc_journal_writer *writer)
{
    pthread_mutex_lock(&writer->lock);
    batch ticks = writer->queue;
    writer->queue = (batch){0};
    writer->queued_size = 0;
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
    return ticks;
}

static void write_queue(lc_journal_writer *writer)
{
    batch ticks = take_queue(writer);
    if (ticks.count > 0 && !writer->disk_failed) {
        lc_error error;
        bool stored = lc_store_write(&writer->store, ticks.items, ticks.count, &error);
        pthread_mutex_lock(&writer->lock);
        if (!stored) {
            writer->failed = writer->disk_failed = true;
            writer->failure = error;
        }
        writer->stored_size = writer->store.bytes;
        pthread_cond_broadcast(&writer->changed);
        pthread_mutex_unlock(&writer->lock);
    }
    free_batch(&ticks);
}

/* False once the writer is finishing. */
static bool wait_until_due(lc_journal_writer *writer)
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
    bool more = !writer->finishing;
    pthread_mutex_unlock(&writer->lock);
    return more;
}

static void *write_batches(void *argument)
{
    while (wait_until_due(argument))
        write_queue(argument);
    return NULL;
}

static lc_journal_writer *start(const lc_store *store, lc_write_mode mode)
{
    lc_journal_writer *writer = lc_allocate(1, sizeof *writer);
    writer->store = *store;
    writer->store.short_log = mode == LC_FAIL_WHEN_FULL;
    writer->mode = mode;
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&writer->changed, &attributes);
    pthread_condattr_destroy(&attributes);
    pthread_mutex_init(&writer->lock, NULL);
    if (mode != LC_WRITE_WHEN_FLUSHED &&
        pthread_create(&writer->thread, NULL, write_batches, writer) != 0)
        lc_out_of_memory();
    return writer;
}

lc_journal_writer *lc_journal_create(const char *path, const lc_match_info *match,
                                     lc_write_mode mode, lc_error *error)
{
    lc_match_info made = *match;
    made.format = LC_JOURNAL_FORMAT;
    return lc_store_make_file(path, &made, error) ? lc_journal_reopen(path, &made, mode, error)
                                                  : NULL;
}

lc_journal_writer *lc_journal_reopen(const char *path, const lc_match_info *match,
                                     lc_write_mode mode, lc_error *error)
{
    lc_store store;
    return lc_store_open(&store, path, match, error) ? start(&store, mode) : NULL;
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

uint64_t lc_journal_stored(lc_journal_writer *writer)
{
    pthread_mutex_lock(&writer->lock);
    uint64_t size = writer->stored_size;
    pthread_mutex_unlock(&writer->lock);
    return size;
}

bool lc_journal_append(lc_journal_writer *writer, const lc_tick *tick, lc_error *error)
{
    lc_tick copy = {0};
    lc_tick_copy(&copy, tick);

    pthread_mutex_lock(&writer->lock);
    while (writer->mode == LC_WAIT_WHEN_FULL && !writer->failed &&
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

bool lc_journal_flush(lc_journal_writer *writer, lc_error *error)
{
    assert(writer->mode == LC_WRITE_WHEN_FLUSHED);
    write_queue(writer);
    if (writer->failed)
        *error = writer->failure;
    return !writer->failed;
}

static void stop_thread(lc_journal_writer *writer)
{
    if (writer->mode == LC_WRITE_WHEN_FLUSHED)
        return;
    pthread_mutex_lock(&writer->lock);
    writer->finishing = true;
    pthread_cond_broadcast(&writer->changed);
    pthread_mutex_unlock(&writer->lock);
    pthread_join(writer->thread, NULL);
}

static void free_writer(lc_journal_writer *writer)
{
    free_batch(&writer->queue);
    pthread_cond_destroy(&writer->changed);
    pthread_mutex_destroy(&writer->lock);
    free(writer);
}

void lc_journal_abandon(lc_journal_writer *writer)
{
    stop_thread(writer);
    lc_store_close(&writer->store, false);
    free_writer(writer);
}

bool lc_journal_finish(lc_journal_writer *writer, const lc_standings *standings, lc_error *error)
{
    stop_thread(writer);
    write_queue(writer);
    if (writer->failed)
        *error = writer->failure;
    bool complete =
        !writer->failed && standings && lc_store_complete(&writer->store, standings, error);
    lc_store_close(&writer->store, true);
    free_writer(writer);
    return complete;
}

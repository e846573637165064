#include "seek_index.h"

#include "scalar.h"

#include <assert.h>

static int by_body(const void *id, const void *newest)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_newest_knot *)newest)->body);
}

static void add_knot(lc_seek_index *index, const lc_body_knot *knot)
{
    assert(index->newest.items);
    lc_newest_knot *newest =
        bsearch(&knot->body, index->newest.items, index->newest.count, sizeof *newest, by_body);
    assert(newest); /* its body has been born, and has not ended */
    newest->knot = ++index->counts.knots;
    newest->ended = knot->knot.flags & LC_ENDED;
    if (!newest->scripted)
        index->extent = lc_max(index->extent, lc_vec3_length(lc_vec4_space(knot->knot.x)));
}

static void drop_ended(lc_seek_index *index)
{
    size_t kept = 0;
    LC_EACH (newest, index->newest) {
        if (newest->scripted || !newest->ended)
            index->newest.items[kept++] = *newest;
    }
    index->newest.count = kept;
}

void lc_seek_index_add(lc_seek_index *index, const lc_tick *tick)
{
    assert(tick->number == index->counts.ticks);
    LC_EACH (birth, tick->births)
        LC_PUSH(index->newest,
                (lc_newest_knot){.body = birth->id, .scripted = birth->kind == LC_KIND_SCRIPTED});
    LC_EACH (knot, tick->knots)
        add_knot(index, knot);
    index->counts.ticks++;
    index->counts.hash = tick->hash;
    index->counts.bodies += tick->births.count;
    index->counts.events += tick->events.count;
    if (lc_seek_index_has_checkpoint(index))
        drop_ended(index);
}

bool lc_seek_index_has_checkpoint(const lc_seek_index *index)
{
    return lc_checkpoint_is_due(index->counts.ticks, index->tick_rate);
}

bool lc_seek_index_has_keyframe(const lc_seek_index *index)
{
    return index->counts.ticks % lc_ticks_per_keyframe(index->tick_rate) == 0;
}

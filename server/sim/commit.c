/* The second half of a tick: what the bodies decided becomes the world, in a fixed order. */
#include "state.h"

#include "news.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "hashes and keys read numbers as bytes");

static void add_to_hash(lc_sim *sim, const void *bytes, size_t size)
{
    sim->result.hash = XXH64(bytes, size, sim->result.hash);
}

void lc_commit_birth(lc_sim *sim, lc_actor *actor)
{
    actor->body.info.id = ++sim->births;
    LC_PUSH(sim->world.bodies, &actor->body);
    LC_PUSH(sim->active, actor);
    LC_PUSH(sim->result.births, actor->body.info);
    if (lc_is_listener(actor))
        LC_PUSH(sim->listeners, actor);
    lc_index_add(&sim->index, actor);
}

static void commit_knot(lc_sim *sim, const lc_outgoing_knot *outgoing)
{
    lc_body *body = &outgoing->actor->body;
    double numbers[LC_KNOT_NUMBERS + 1];
    lc_knot_to_numbers(&outgoing->knot, numbers);
    numbers[LC_KNOT_NUMBERS] = (double)body->info.id;
    add_to_hash(sim, numbers, sizeof numbers);

    /* What others see is the knot as the journal will give it back. */
    lc_state knot = lc_knot_from_numbers(numbers);
    if (!lc_worldline_append(body->line, &knot))
        lc_out_of_memory();
    LC_PUSH(sim->result.knots, (lc_body_knot){body->info.id, knot});
}

void lc_commit_event(lc_sim *sim, lc_event event)
{
    event.x = lc_vec4_add(event.x, (lc_vec4){0}); /* no negative zeros */
    const uint64_t parties[] = {event.kind, event.body, event.shooter, event.shot};
    add_to_hash(sim, &event.x, sizeof event.x);
    add_to_hash(sim, parties, sizeof parties);
    add_to_hash(sim, event.text, strlen(event.text));
    LC_PUSH(sim->result.events, event);
}

static void commit_outgoing_event(lc_sim *sim, const lc_outgoing_event *outgoing)
{
    lc_hit cause = outgoing->cause;
    if (outgoing->kind == LC_EVENT_HIT) {
        const lc_body_info *shot = &outgoing->shot->body.info;
        cause = (lc_hit){outgoing->x, outgoing->shot->key, shot->id, shot->parent,
                         outgoing->shot->shot.gun->damage};
        LC_PUSH(outgoing->subject->hits, cause);
    }
    LC_EACH (listener, sim->listeners)
        lc_news_send(*listener, outgoing->kind, outgoing->x, outgoing->subject);
    lc_commit_event(sim, (lc_event){.x = outgoing->x,
                                    .kind = outgoing->kind,
                                    .body = outgoing->subject->body.info.id,
                                    .shooter = cause.shooter,
                                    .shot = cause.shot});
}

void lc_commit(lc_sim *sim, lc_outbox *outbox)
{
    LC_EACH (born, outbox->births)
        lc_commit_birth(sim, *born);
    LC_EACH (knot, outbox->knots)
        commit_knot(sim, knot);
    LC_EACH (event, outbox->events)
        commit_outgoing_event(sim, event);
    outbox->births.count = 0;
    outbox->knots.count = 0;
    outbox->events.count = 0;
}

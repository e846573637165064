/* The second half of a tick: what the bodies decided becomes the world, in a fixed order. */
#include "state.h"

#include "roles.h"
#include "worldline_cut.h"

#include <assert.h>
#include <string.h>

/* The analyser, which cannot see that an input is never NULL, reads only its declarations. */
#ifndef __clang_analyzer__
#define XXH_INLINE_ALL
#endif
#include <xxhash.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "hashes and keys read numbers as bytes");

static void add_to_hash(lc_sim *sim, const void *bytes, size_t size)
{
    sim->result.hash = XXH64(bytes, size, sim->result.hash);
}

void lc_commit_birth(lc_sim *sim, lc_actor *actor)
{
    actor->body->info.id = ++sim->births;
    LC_PUSH(sim->world.bodies, actor->body);
    LC_PUSH(sim->active, (lc_entry){actor->ended ? INFINITY : -INFINITY, actor, sim->births});
    LC_PUSH(sim->result.births, actor->body->info);
    if (lc_is_listener(actor))
        LC_PUSH(sim->listeners, actor);
    if (actor->body->info.radius > 0)
        lc_index_add(&sim->index, actor);
}

/* Returns the knot's digest. */
static uint64_t commit_knot(const lc_outgoing_knot *outgoing, lc_body_knot *report)
{
    const lc_body *body = outgoing->body;
    double numbers[LC_KNOT_NUMBERS + 1];
    lc_knot_to_numbers(&outgoing->knot, numbers);
    numbers[LC_KNOT_NUMBERS] = (double)body->info.id;

    /* What others see is the knot as the journal will give it back. */
    *report = (lc_body_knot){body->info.id, lc_knot_from_numbers(numbers)};
    if (!lc_worldline_append(outgoing->line, &report->knot))
        lc_out_of_memory();
    return XXH64(numbers, sizeof numbers, 0);
}

/* Each step needs the one before, so each is taken for all the knots before the next. */
static void prefetch_lines(const lc_outgoing_knot *knots, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        lc_prefetch(knots[i].body, 1);
        lc_prefetch(knots[i].line, sizeof(lc_worldline));
    }
    for (size_t i = 0; i < count; i++)
        lc_prefetch(&knots[i].line->pages[knots[i].line->page_count - 1], 1);
    for (size_t i = 0; i < count; i++)
        lc_prefetch(lc_worldline_last(knots[i].line), 2 * sizeof(lc_state));
}

/* All of a body's knots are on one desk, and each desk has its own stretch of the result. */
static void commit_knots_of_desk(void *context, size_t job)
{
    lc_sim *sim = context;
    lc_desk *desk = &sim->desks.items[job];
    const lc_outgoing_knot *knots = desk->outbox.knots.items;
    size_t count = desk->outbox.knots.count;
    prefetch_lines(knots, count);
    for (size_t i = 0; i < count; i++) {
        size_t place = desk->first_knot + i;
        sim->digests.items[place] = commit_knot(&knots[i], &sim->result.knots.items[place]);
    }
    desk->outbox.knots.count = 0;
}

static void commit_knots(lc_sim *sim, size_t jobs)
{
    size_t count = 0;
    LC_EACH (desk, sim->desks) {
        desk->first_knot = count;
        count += desk->outbox.knots.count;
    }
    if (count == 0)
        return;
    LC_RESERVE(sim->result.knots, count);
    LC_RESERVE(sim->digests, count);
    sim->result.knots.count = count;
    lc_pool_run(sim->pool, commit_knots_of_desk, sim, jobs);
    add_to_hash(sim, sim->digests.items, count * sizeof *sim->digests.items);
}

/* The value stays out of the hash. A hit's follows from its shot, and shows in its victim's knots.
 */
void lc_commit_event(lc_sim *sim, lc_event event)
{
    event.x = lc_vec4_add(event.x, (lc_vec4){0}); /* no negative zeros */
    const uint64_t parties[] = {event.kind, event.body, event.shooter, event.shot};
    add_to_hash(sim, &event.x, sizeof event.x);
    add_to_hash(sim, parties, sizeof parties);
    add_to_hash(sim, event.text, strlen(event.text));
    LC_PUSH(sim->result.events, event);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(((const lc_entry *)a)->id, ((const lc_entry *)b)->id);
}

/* A body with news on its way stays awake. */
static void post(lc_sim *sim, lc_actor *addressee, const lc_news *news)
{
    if (addressee->ended)
        return;
    LC_PUSH(addressee->inbox, *news);
    const lc_entry wanted = {.id = addressee->body->info.id};
    lc_entry *entry = bsearch(&wanted, sim->active.items, sim->active.count, sizeof wanted, by_id);
    assert(entry && entry->actor == addressee);
    entry->asleep_until = -INFINITY;
    addressee->calm_until = -INFINITY;
}

static void commit_outgoing_event(lc_sim *sim, const lc_outgoing_event *outgoing)
{
    lc_news news = outgoing->news;
    if (outgoing->sender) {
        /* Only now is a sender that was born in this tick sure to have an id. */
        news.shot = outgoing->sender->body->info.id;
        news.shooter = outgoing->sender->body->info.parent;
        post(sim, outgoing->subject, &news);
    }
    LC_EACH (listener, sim->listeners) {
        if (lc_listens_for(*listener, outgoing))
            post(sim, *listener, &news);
    }
    LC_EACH (vacancy, sim->vacancies) {
        if (lc_vacancy_listens_for(vacancy, outgoing))
            LC_PUSH(vacancy->inbox, news);
    }
    lc_commit_event(sim, (lc_event){.x = news.x,
                                    .kind = news.kind,
                                    .body = outgoing->subject->body->info.id,
                                    .shooter = news.shooter,
                                    .shot = news.shot,
                                    .value = news.value});
}

void lc_commit(lc_sim *sim, size_t jobs)
{
    LC_EACH (desk, sim->desks) {
        LC_EACH (born, desk->outbox.births)
            lc_commit_birth(sim, *born);
        desk->outbox.births.count = 0;
        LC_EACH (vacancy, desk->outbox.vacancies)
            LC_PUSH(sim->vacancies, *vacancy);
        desk->outbox.vacancies.count = 0;
    }
    commit_knots(sim, jobs);
    LC_EACH (desk, sim->desks) {
        LC_EACH (event, desk->outbox.events)
            commit_outgoing_event(sim, event);
        desk->outbox.events.count = 0;
    }
}

/* The second half of a tick: what the bodies decided becomes the world, in a fixed order. */
#include "sim_internal.h"

#include "roles.h"
#include "worldline_cut.h"

#include <assert.h>
#include <stdio.h>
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

void lc_commit_body(lc_sim *sim, lc_body *body)
{
    assert(body->info.id == 0);
    body->info.id = ++sim->births;
    LC_PUSH(sim->world.bodies, body);
    LC_PUSH(sim->result.births, body->info);
}

void lc_commit_birth(lc_sim *sim, lc_actor *actor)
{
    lc_commit_body(sim, actor->body);
    LC_PUSH(sim->active, (lc_turn_slot){actor->ended ? INFINITY : -INFINITY, actor, sim->births});
    if (lc_is_listener(actor))
        LC_PUSH(sim->listeners, actor);
    if (actor->body->info.radius > 0)
        lc_index_add(&sim->index, actor);
}

/* Returns the knot's digest. */
static uint64_t commit_knot(const lc_outgoing_knot *outgoing, lc_body_knot *report)
{
    /* What others see is the knot as the journal will give it back. */
    report->body = outgoing->body->info.id;
    report->knot = outgoing->knot;
    lc_knot_normalise(&report->knot);
    const lc_path *last = outgoing->line->count ? lc_worldline_last(outgoing->line) : NULL;
    assert(!last || (!(last->flags & LC_ENDED) && report->knot.x.t >= last->x.t));
    if (!lc_worldline_append(outgoing->line, &report->knot))
        lc_out_of_memory();

    double numbers[LC_KNOT_NUMBERS + 1];
    lc_knot_to_numbers(&report->knot, numbers);
    numbers[LC_KNOT_NUMBERS] = (double)report->body;
    return XXH64(numbers, sizeof numbers, 0);
}

void lc_commit_knot(lc_sim *sim, const lc_body *body, const lc_state *knot)
{
    lc_body_knot report;
    uint64_t digest = commit_knot(&(lc_outgoing_knot){body, body->line, *knot}, &report);
    add_to_hash(sim, &digest, sizeof digest);
    LC_PUSH(sim->result.knots, report);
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
        lc_prefetch(lc_worldline_last(knots[i].line), 2 * sizeof(lc_compact_knot));
}

/* All of a body's knots come from one job, and each job has its own stretch of the result. */
static void commit_knots_of_job(void *context, size_t job)
{
    lc_sim *sim = context;
    lc_workspace *workspace = &sim->workspaces.items[job];
    const lc_outgoing_knot *knots = workspace->outbox.knots.items;
    size_t count = workspace->outbox.knots.count;
    prefetch_lines(knots, count);
    for (size_t i = 0; i < count; i++) {
        size_t place = workspace->first_knot + i;
        sim->digests.items[place] = commit_knot(&knots[i], &sim->result.knots.items[place]);
    }
    workspace->outbox.knots.count = 0;
}

static void commit_knots(lc_sim *sim, size_t jobs)
{
    size_t count = 0;
    LC_EACH (workspace, sim->workspaces) {
        workspace->first_knot = count;
        count += workspace->outbox.knots.count;
    }
    if (count == 0)
        return;
    assert(sim->result.knots.count == 0);
    LC_RESERVE(sim->result.knots, count);
    LC_RESERVE(sim->digests, count);
    sim->result.knots.count = count;
    lc_pool_run(sim->pool, commit_knots_of_job, sim, jobs);
    add_to_hash(sim, sim->digests.items, count * sizeof *sim->digests.items);
}

static void commit_kit(lc_sim *sim, const lc_actor *actor)
{
    double numbers[LC_KIT_NUMBERS + 1];
    lc_kit_to_numbers(&actor->helm->kit, numbers);
    numbers[LC_KIT_NUMBERS] = (double)actor->body->info.id;
    add_to_hash(sim, numbers, sizeof numbers);
    LC_PUSH(sim->result.kits,
            (lc_body_kit){actor->body->info.id, actor->now.x.t, actor->helm->kit});
}

/* The value stays out of the hash. A hit's follows from its shot, and shows in its victim's knots.
 */
void lc_commit_event(lc_sim *sim, lc_event event)
{
    event.x = lc_vec4_add(event.x, (lc_vec4){0}); /* no negative zeros */
    assert(event.body > 0 && event.body <= sim->births);
    const uint64_t parties[] = {event.kind, event.body, event.shooter, event.shot};
    add_to_hash(sim, &event.x, sizeof event.x);
    add_to_hash(sim, parties, sizeof parties);
    add_to_hash(sim, event.text, strlen(event.text));
    LC_PUSH(sim->result.events, event);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER(((const lc_turn_slot *)a)->id, ((const lc_turn_slot *)b)->id);
}

lc_turn_slot *lc_turn_slot_of(const lc_sim *sim, uint64_t body)
{
    const lc_turn_slot wanted = {.id = body};
    if (sim->active.count == 0)
        return NULL;
    return bsearch(&wanted, sim->active.items, sim->active.count, sizeof wanted, by_id);
}

/* It wakes, to work out when the news can arrive. */
static void post(lc_sim *sim, lc_actor *addressee, const lc_news *news)
{
    if (addressee->ended)
        return;
    LC_PUSH(addressee->inbox, *news);
    lc_turn_slot *entry = lc_turn_slot_of(sim, addressee->body->info.id);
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
    for (size_t i = 0; news.kind == LC_EVENT_BLAST && i < sim->index.targets.count; i++) {
        if (lc_blast_concerns(outgoing, sim->index.targets.items[i].actor))
            post(sim, sim->index.targets.items[i].actor, &news);
    }
    LC_EACH (vacancy, sim->vacancies) {
        if (lc_vacancy_listens_for(vacancy, outgoing))
            LC_PUSH(vacancy->inbox, news);
    }
    lc_event event = {.x = news.x,
                      .kind = news.kind,
                      .body = outgoing->subject->body->info.id,
                      .shooter = news.shooter,
                      .shot = news.shot,
                      .value = news.value,
                      .factor = news.factor};
    if (news.text)
        snprintf(event.text, sizeof event.text, "%s", news.text);
    lc_commit_event(sim, event);
}

void lc_commit(lc_sim *sim, size_t jobs)
{
    LC_EACH (workspace, sim->workspaces) {
        LC_EACH (born, workspace->outbox.births)
            lc_commit_birth(sim, *born);
        workspace->outbox.births.count = 0;
        LC_EACH (vacancy, workspace->outbox.vacancies)
            LC_PUSH(sim->vacancies, *vacancy);
        workspace->outbox.vacancies.count = 0;
    }
    commit_knots(sim, jobs);
    LC_EACH (workspace, sim->workspaces) {
        LC_EACH (actor, workspace->outbox.refitted)
            commit_kit(sim, *actor);
        workspace->outbox.refitted.count = 0;
    }
    LC_EACH (workspace, sim->workspaces) {
        LC_EACH (event, workspace->outbox.events)
            commit_outgoing_event(sim, event);
        workspace->outbox.events.count = 0;
    }
}

#include "ledger.h"

#include <assert.h>
#include <string.h>

void ledger_add(ledger *book, const lc_tick *tick)
{
    assert(tick->number == book->ticks.count);
    LC_EACH (birth, tick->births)
        LC_PUSH(book->bodies, (ledger_body){.info = *birth});
    LC_EACH (knot, tick->knots) {
        assert(knot->body >= 1 && knot->body <= book->bodies.count);
        ledger_body *body = &book->bodies.items[knot->body - 1];
        body->birth = body->has_knot ? body->birth : knot->knot.x;
        body->has_knot = true;
    }
    LC_EACH (event, tick->events)
        LC_PUSH(book->events, *event);
    LC_PUSH(book->ticks, (ledger_mark){tick->hash, book->bodies.count, book->events.count});
}

void ledger_rewind(ledger *book, uint64_t ticks)
{
    assert(ticks <= book->ticks.count);
    ledger_mark mark = ticks > 0 ? book->ticks.items[ticks - 1] : (ledger_mark){0};
    book->bodies.count = mark.bodies;
    book->events.count = mark.events;
    book->ticks.count = ticks;
}

void ledger_free(ledger *book)
{
    free(book->bodies.items);
    free(book->events.items);
    free(book->ticks.items);
    *book = (ledger){0};
}

bool has_reached(lc_vec4 event, lc_vec4 eye, double slack)
{
    return hypot(hypot(eye.x - event.x, eye.y - event.y), eye.z - event.z) <=
           eye.t - event.t + slack;
}

static bool is_named(const ledger *book, uint64_t id, const char *name)
{
    assert(book->bodies.items && id <= book->bodies.count);
    return id != 0 && strcmp(book->bodies.items[id - 1].info.name, name) == 0;
}

static const char *team_of(const ledger *book, const lc_event *event)
{
    return book->bodies.items[event->body - 1].info.team;
}

/* Any touch by another ship of its team counts, if neither could have known of the other. */
static int32_t partners_of(const ledger *book, const lc_event *touch, lc_vec4 eye, double slack)
{
    int32_t partners = 0;
    if (touch->kind != LC_EVENT_TOUCH || !has_reached(touch->x, eye, slack))
        return 0;
    LC_EACH (other, book->events) {
        partners += other->kind == LC_EVENT_TOUCH && other->body != touch->body &&
                    strcmp(team_of(book, other), team_of(book, touch)) == 0 &&
                    !has_reached(other->x, touch->x, -slack) &&
                    !has_reached(touch->x, other->x, -slack) && has_reached(other->x, eye, slack);
    }
    return partners;
}

int64_t ledger_pairs_of(const ledger *book, const char *team, lc_vec4 eye, double slack)
{
    int64_t parts = 0;
    LC_EACH (event, book->events) {
        if (event->kind == LC_EVENT_TOUCH && strcmp(team_of(book, event), team) == 0)
            parts += partners_of(book, event, eye, slack);
    }
    return parts / 2;
}

ledger_sum ledger_sum_of(const ledger *book, const char *name, lc_vec4 eye, double slack)
{
    ledger_sum sum = {0};
    LC_EACH (body, book->bodies) {
        if (body->info.seated && strcmp(body->info.name, name) == 0)
            sum.known = sum.known || body->info.eternal || has_reached(body->birth, eye, slack);
    }
    LC_EACH (event, book->events) {
        if (event->kind == LC_EVENT_DEATH && has_reached(event->x, eye, slack)) {
            sum.kills += is_named(book, event->shooter, name);
            sum.deaths += is_named(book, event->body, name);
        } else if (event->kind == LC_EVENT_DELIVER && is_named(book, event->body, name)) {
            sum.points += has_reached(event->x, eye, slack);
        } else if (event->kind == LC_EVENT_TOUCH && is_named(book, event->body, name)) {
            sum.points += partners_of(book, event, eye, slack);
        }
    }
    return sum;
}

bool ledger_has_event(const ledger *book, lc_event_kind kind, lc_vec4 x, double error)
{
    for (size_t i = book->events.count; i-- > 0;) {
        const lc_event *event = &book->events.items[i];
        if (event->kind == kind && fabs(event->x.t - x.t) <= error &&
            fabs(event->x.x - x.x) <= error && fabs(event->x.y - x.y) <= error)
            return true;
    }
    return false;
}

bool ledger_has_news(const ledger *book, lc_event_kind kind, lc_vec4 eye)
{
    LC_EACH (event, book->events) {
        if (event->kind == kind && lc_in_past_cone(event->x, eye))
            return true;
    }
    return false;
}

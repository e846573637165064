#include "timing.h"

/* Of an event's coordinates: one at the eye itself has happened, whatever the rounding. */
static const double ROUNDING = 1e-12;

/* When the event is, or is seen, for an eye that has always had its present velocity. */
static double time_of(const lc_witness *witness, const lc_event *event)
{
    lc_vec4 offset = lc_boost(witness->eye->u, lc_vec4_sub(event->x, witness->eye->x));
    return offset.t + (witness->measured ? 0 : lc_vec3_length(lc_vec4_space(offset)));
}

static bool has_happened(const lc_witness *witness, const lc_event *event)
{
    return time_of(witness, event) <= ROUNDING * fabs(event->x.t);
}

/* The same pulse's last event before `later`, at `body` or with 0 at any. NULL if it has none. */
static const lc_event *visit_before(const lc_events *events, const lc_event *later, uint64_t body)
{
    for (size_t i = (size_t)(later - events->items); later->kind != LC_EVENT_EMIT && i-- > 0;) {
        const lc_event *event = &events->items[i];
        if (!lc_is_of_pulse(event->kind) || event->shot != later->shot)
            continue;
        if (body == 0 || event->body == body)
            return event;
        if (event->kind == LC_EVENT_EMIT)
            break;
    }
    return NULL;
}

double lc_last_tick(const lc_witness *witness, uint64_t body)
{
    for (size_t i = witness->events->count; i-- > 0;) {
        const lc_event *last = &witness->events->items[i];
        if (last->body != body || !lc_is_of_pulse(last->kind) || !has_happened(witness, last))
            continue;
        const lc_event *before = visit_before(witness->events, last, body);
        if (before)
            return time_of(witness, last) - time_of(witness, before);
    }
    return NAN;
}

static bool is_look(lc_event_kind kind)
{
    return kind == LC_EVENT_LOOK;
}

static bool is_arrival(lc_event_kind kind)
{
    return lc_is_of_pulse(kind) && kind != LC_EVENT_EMIT;
}

/* Within a tick, events are not made in the order of their times. */
static double time_of_first(const lc_witness *witness, bool (*counts)(lc_event_kind), uint64_t body)
{
    const lc_event *first = NULL;
    LC_EACH (event, *witness->events) {
        if (event->body == body && counts(event->kind) && (!first || event->x.t < first->x.t))
            first = event;
    }
    return first && has_happened(witness, first) ? time_of(witness, first) : NAN;
}

double lc_look_gap(const lc_witness *witness, uint64_t subject, uint64_t other)
{
    return time_of_first(witness, is_look, subject) - time_of_first(witness, is_look, other);
}

double lc_pulse_gap(const lc_witness *witness, uint64_t subject, uint64_t other)
{
    return time_of_first(witness, is_arrival, subject) - time_of_first(witness, is_arrival, other);
}

static double clock_at(const lc_world *world, const lc_event *event)
{
    const lc_body *body = lc_world_find(world, event->body);
    lc_state state;
    return body && lc_worldline_at_time(body->line, event->x.t, &state)
               ? lc_clock_beside(&state, event->x)
               : NAN;
}

lc_radar_echo lc_last_echo(const lc_witness *witness, const lc_world *world, uint64_t mirror)
{
    for (size_t i = witness->events->count; i-- > 0;) {
        const lc_event *back = &witness->events->items[i];
        if (!lc_is_of_pulse(back->kind) || back->body != back->shooter ||
            !has_happened(witness, back))
            continue;
        const lc_event *bounce = visit_before(witness->events, back, 0);
        const lc_event *sent = bounce && bounce->body == mirror
                                   ? visit_before(witness->events, bounce, back->body)
                                   : NULL;
        if (sent)
            return (lc_radar_echo){(clock_at(world, back) - clock_at(world, sent)) / 2,
                                   sqrt(sent->value / back->value)};
    }
    return (lc_radar_echo){NAN, NAN};
}

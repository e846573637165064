#include "pulse.h"

#include "hyperbola.h"
#include "scalar.h"
#include "worldline_cut.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Of its sender's size. */
static const double PULSE_SIZE = 0.3;
/* Of an event's coordinates. */
static const double ROUNDING = 1e-13;
/* Mirrors that close on each other would raise a frequency past what the wire holds. */
static const double SHIFT_LIMIT = 1e29;

static size_t pulses_in(const lc_setup *setup)
{
    size_t count = 0;
    LC_EACH (script, setup->scripts)
        count += script->pulse_count;
    assert(count > 0);
    return count;
}

lc_pulse lc_pulse_create(const lc_setup *setup, const lc_flash *flash)
{
    const lc_body_info *sender = &flash->sender->body->info;
    lc_body_info info = {
        .parent = sender->id,
        .kind = LC_KIND_SHOT,
        .look = {LC_SHAPE_SPHERE, sender->look.colour, .size = PULSE_SIZE * sender->look.size},
        .weapon = "pulse",
    };
    snprintf(info.name, sizeof info.name, "%.58s/%" PRIu64, sender->name, flash->number);
    memcpy(info.team, sender->team, sizeof info.team);
    lc_pulse pulse = {
        .body = lc_allocate(1, sizeof *pulse.body),
        .leg = lc_shoot(&flash->from, flash->direction, 1),
        .flown_to = flash->from.x.t,
        .last_met = flash->sender->key,
        .reflections_left = LC_REFLECTION_LIMIT / pulses_in(setup),
    };
    *pulse.body = (lc_body){info, lc_body_new_line(&info)};
    pulse.frequency = 1 / lc_frequency(flash->from.u, lc_vec4_space(pulse.leg.u));
    return pulse;
}

static lc_vec4 event_at(const lc_pulse *pulse, double t)
{
    lc_vec4 event = lc_vec4_add(pulse->leg.x, lc_vec4_scale(pulse->leg.u, t - pulse->leg.x.t));
    event.t = t;
    return event;
}

/* A body as the pulse sees it, in the body's rest frame. */
typedef struct approach {
    lc_vec4 u;
    double distance;
    bool is_ahead; /* the pulse is still drawing nearer to its centre */
} approach;

static approach approach_at(const lc_pulse *pulse, const lc_path *arc, double t)
{
    if (!arc || !lc_path_is_alive(arc))
        return (approach){.distance = INFINITY};
    lc_vec4 eye = event_at(pulse, t);
    double s = lc_hyperbola_on_past_cone(arc, eye);
    lc_vec4 u = lc_hyperbola_velocity(arc, s);
    lc_vec3 centre = lc_vec4_space(lc_boost(u, lc_vec4_sub(lc_hyperbola_event(arc, s), eye)));
    lc_vec3 heading = lc_vec4_space(lc_boost(u, pulse->leg.u));
    return (approach){u, lc_vec3_length(centre), lc_vec3_dot(centre, heading) > 0};
}

/* A stretch of reference time. */
typedef struct span {
    double from;
    double to;
} span;

/* The first time in `seen` at which the body on `arc` is no longer ahead. It halves the whole of
 * `flight`, so that no bit of the result depends on where later knots cut `seen` short. */
static double time_of_passing(const lc_pulse *pulse, const lc_path *arc, span flight, span seen)
{
    for (;;) {
        double middle = flight.from + (flight.to - flight.from) / 2;
        if (middle <= flight.from || middle >= flight.to)
            return flight.to;
        bool is_ahead =
            middle <= seen.from || (middle < seen.to && approach_at(pulse, arc, middle).is_ahead);
        *(is_ahead ? &flight.from : &flight.to) = middle;
    }
}

/* A pulse does not meet what is at the very place that it leaves. */
static lc_meeting meeting_at(const lc_pulse *pulse, const lc_target *target, const lc_path *arc,
                             double t)
{
    approach nearest = approach_at(pulse, arc, t);
    if (!(nearest.distance <= target->radius))
        return (lc_meeting){0};
    double closing = lc_frequency(nearest.u, lc_vec4_space(pulse->leg.u)) / nearest.u.t;
    double size = fabs(t) + lc_vec3_length(lc_vec4_space(event_at(pulse, t)));
    lc_meeting meeting = {target->actor, t, nearest.u, ROUNDING * size / closing};
    return t - pulse->leg.x.t > meeting.slack ? meeting : (lc_meeting){0};
}

static double time_of_seeing(const lc_pulse *pulse, const lc_path *knot, span within)
{
    lc_state reached;
    return lc_arc_reached_from(&pulse->leg, knot->x, &reached)
               ? lc_clamp(reached.x.t, within.from, within.to)
               : within.to;
}

/* Takes in turn each arc that the pulse sees, and gives up on those that it sees after `limit`. */
static lc_meeting meeting_with(const lc_pulse *pulse, const lc_target *target, span flight,
                               double limit)
{
    const lc_worldline *line = target->line;
    lc_cursor first = {UINT64_MAX};
    lc_cursor last = {UINT64_MAX};
    const lc_path *arc = lc_worldline_arc_seen_from(line, event_at(pulse, flight.from), &first);
    lc_worldline_arc_seen_from(line, event_at(pulse, flight.to), &last);
    bool was_ahead = approach_at(pulse, arc, flight.from).is_ahead;
    span seen = flight;
    for (uint64_t knots = first.knots_seen; seen.from <= limit; knots++) {
        const lc_path *next =
            knots < last.knots_seen ? lc_knot_at(line, (size_t)(knots - line->forgotten)) : NULL;
        seen.to = next ? time_of_seeing(pulse, next, (span){seen.from, flight.to}) : flight.to;
        bool is_ahead = approach_at(pulse, arc, seen.to).is_ahead;
        lc_meeting meeting = {0};
        if (was_ahead && !is_ahead)
            meeting = meeting_at(pulse, target, arc, time_of_passing(pulse, arc, flight, seen));
        if (meeting.met || !next)
            return meeting;
        was_ahead = approach_at(pulse, next, seen.to).is_ahead;
        /* A sudden change of course can put it behind. */
        if (is_ahead && !was_ahead)
            meeting = meeting_at(pulse, target, next, seen.to);
        if (meeting.met)
            return meeting;
        arc = next;
        seen.from = seen.to;
    }
    return (lc_meeting){0};
}

static bool is_mirror(const lc_actor *actor)
{
    return actor->role == LC_ROLE_SCRIPT && actor->scripted.script->mirror;
}

/* Of two bodies in one place, a mirror is met. */
static bool comes_before(const lc_meeting *a, const lc_meeting *b)
{
    if (fabs(a->t - b->t) > a->slack + b->slack)
        return a->t < b->t;
    return is_mirror(a->met) != is_mirror(b->met) ? is_mirror(a->met) : a->met->key < b->met->key;
}

lc_meeting lc_pulse_next_meeting(const lc_pulse *pulse, const lc_index *index, double until)
{
    lc_meeting first = {.t = until};
    LC_EACH (target, index->targets) {
        if (target->key == pulse->last_met)
            continue;
        lc_meeting meeting =
            meeting_with(pulse, target, (span){pulse->flown_to, until}, first.t + first.slack);
        if (meeting.met && (!first.met || comes_before(&meeting, &first)))
            first = meeting;
    }
    return first;
}

lc_event lc_pulse_meet(lc_pulse *pulse, const lc_meeting *meeting)
{
    lc_vec3 heading = lc_vec4_space(pulse->leg.u);
    double shift = lc_frequency(meeting->u, heading);
    bool reflects = is_mirror(meeting->met) && pulse->reflections_left > 0;
    lc_event event = {
        .x = event_at(pulse, meeting->t),
        .kind = reflects ? LC_EVENT_REFLECT : LC_EVENT_ABSORB,
        .body = meeting->met->body->info.id,
        .shooter = pulse->body->info.parent,
        .shot = pulse->body->info.id,
        .value = lc_clamp(pulse->frequency * shift, 1 / SHIFT_LIMIT, SHIFT_LIMIT),
    };
    pulse->leg.x = event.x;
    pulse->flown_to = meeting->t;
    pulse->last_met = meeting->met->key;
    if (!reflects) {
        pulse->leg.flags |= LC_ENDED;
        return event;
    }
    /* In the mirror's rest frame this is k with its spatial part reversed: -2 [k,u] u - k. */
    heading =
        lc_vec3_unit(lc_vec3_sub(lc_vec3_scale(lc_vec4_space(meeting->u), 2 * shift), heading));
    pulse->leg.u = lc_vec4_make(1, heading);
    pulse->frequency = event.value / lc_frequency(meeting->u, heading);
    pulse->reflections_left--;
    return event;
}

/* The end of a tick, in which the pulses catch up with the other bodies. */
#include "sim_internal.h"

#include "place.h"
#include "scalar.h"

/* A pulse that is sent inside a solid flies for this share of a tick, so that it has two knots. */
static const double SHORTEST_FLIGHT = 1.0 / 1024;

static void send_pulse(lc_sim *sim, const lc_flash *flash)
{
    lc_pulse pulse = lc_pulse_create(sim->setup, flash);
    lc_commit_body(sim, pulse.body);
    lc_commit_knot(sim, pulse.body, &pulse.leg);
    const lc_body_info *info = &pulse.body->info;
    LC_PUSH(sim->pulse_events, (lc_event){.x = pulse.leg.x,
                                          .kind = LC_EVENT_EMIT,
                                          .body = info->parent,
                                          .shooter = info->parent,
                                          .shot = info->id,
                                          .value = 1});
    LC_PUSH(sim->pulses, pulse);
}

/* The time at which it would strike a solid by `until`, or INFINITY. */
static double time_of_solid(const lc_sim *sim, const lc_pulse *pulse, double until)
{
    const lc_state *leg = &pulse->leg;
    lc_vec3 end = lc_vec4_space(lc_arc_at_time(leg, until).x);
    lc_touch touch;
    if (!lc_place_cast(sim->place, lc_vec4_space(leg->x), end, &touch))
        return INFINITY;
    double flight = lc_max(touch.distance, SHORTEST_FLIGHT / sim->setup->tick_rate);
    return lc_clamp(leg->x.t + flight, pulse->flown_to, until);
}

static void fly(lc_sim *sim, lc_pulse *pulse, double until)
{
    while (!(pulse->leg.flags & LC_ENDED)) {
        double stopped_at = time_of_solid(sim, pulse, until);
        lc_meeting meeting = lc_pulse_next_meeting(pulse, &sim->index, until);
        if (stopped_at <= meeting.t) {
            pulse->leg = lc_arc_at_time(&pulse->leg, stopped_at);
            pulse->leg.flags |= LC_ENDED | LC_STOPPED;
        } else if (meeting.met) {
            LC_PUSH(sim->pulse_events, lc_pulse_meet(pulse, &meeting));
        } else {
            break;
        }
        lc_commit_knot(sim, pulse->body, &pulse->leg);
    }
    pulse->flown_to = until;
}

static int by_time_and_pulse(const void *a, const void *b)
{
    const lc_event *first = a;
    const lc_event *second = b;
    if (first->x.t != second->x.t)
        return LC_ORDER(first->x.t, second->x.t);
    return LC_ORDER(first->shot, second->shot);
}

void lc_fly_pulses(lc_sim *sim)
{
    LC_EACH (workspace, sim->workspaces) {
        LC_EACH (flash, workspace->outbox.flashes)
            send_pulse(sim, flash);
        workspace->outbox.flashes.count = 0;
    }
    size_t kept = 0;
    LC_EACH (pulse, sim->pulses) {
        fly(sim, pulse, (double)(sim->ticks + 1) / sim->setup->tick_rate);
        if (!(pulse->leg.flags & LC_ENDED))
            sim->pulses.items[kept++] = *pulse;
    }
    sim->pulses.count = kept;
    LC_SORT(sim->pulse_events, by_time_and_pulse);
    LC_EACH (event, sim->pulse_events)
        lc_commit_event(sim, *event);
    sim->pulse_events.count = 0;
}

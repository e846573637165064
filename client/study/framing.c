#include "framing.h"

#include "scalar.h"

enum {
    MOMENTS = 32
};

static const double THINNEST = 0.1; /* of its widest side */

static void take_in(lc_extent *extent, lc_vec3 place)
{
    if (!isfinite(lc_vec3_length(place)))
        return;
    lc_vec3 low = extent->low;
    lc_vec3 high = extent->high;
    extent->low = (lc_vec3){fmin(low.x, place.x), fmin(low.y, place.y), fmin(low.z, place.z)};
    extent->high = (lc_vec3){fmax(high.x, place.x), fmax(high.y, place.y), fmax(high.z, place.z)};
}

static void take_in_trace(lc_extent *extent, const lc_trace *trace, const lc_state *eye)
{
    lc_vec3 place = lc_apparent_position(eye, trace->now.x);
    lc_vec3 corners[8];
    size_t count =
        trace->now.flags & LC_BEAM ? 0 : lc_corners_of(&trace->look, &trace->now, corners);
    take_in(extent, place);
    for (size_t i = 0; i < count; i++)
        take_in(extent, lc_vec3_add(place, corners[i]));
}

static lc_extent extent_of(const lc_replay *replay, const lc_traces *traces, bool measured)
{
    const lc_track *track = &replay->track;
    const lc_body *rider = lc_simulated_body(replay->simulation, track->info.name);
    lc_extent extent = {0};
    for (int moment = 0; moment <= MOMENTS; moment++) {
        lc_state eye = track->last;
        lc_worldline_at_tau(
            rider->line, lc_mix(track->first.tau, track->last.tau, (double)moment / MOMENTS), &eye);
        LC_EACH (each, *traces) {
            lc_trace trace = *each;
            lc_trace_cut(&trace, replay->simulation, &eye, measured);
            /* A pulse that meets nothing would take the picture with it. */
            const lc_worldline *line = trace.body->line;
            bool escapes = trace.body->info.kind == LC_KIND_SHOT &&
                           lc_knot_at(line, lc_worldline_count(line) - 1)->x.t < trace.passed;
            if (trace.is_there && !escapes)
                take_in_trace(&extent, &trace, &eye);
        }
    }
    return extent;
}

static lc_extent thickened(lc_extent extent)
{
    lc_vec3 size = lc_vec3_sub(extent.high, extent.low);
    lc_vec3 centre = lc_vec3_scale(lc_vec3_add(extent.high, extent.low), 0.5);
    double widest = lc_max(size.x, size.y);
    double half = widest > 0 ? THINNEST * widest / 2 : 1;
    take_in(&extent, lc_vec3_add(centre, (lc_vec3){half, half, 0}));
    take_in(&extent, lc_vec3_sub(centre, (lc_vec3){half, half, 0}));
    return extent;
}

lc_framing lc_frame_lesson(const lc_replay *replay, const lc_traces *traces, bool measured)
{
    double half = replay->play.briefing.game.lesson.width / 2;
    if (half > 0)
        return (lc_framing){thickened((lc_extent){{-half, 0, 0}, {half, 0, 0}}),
                            {{-half, -half, -half}, {half, half, half}}};
    lc_extent diagram = extent_of(replay, traces, true);
    lc_extent shown = measured ? diagram : extent_of(replay, traces, false);
    take_in(&diagram, shown.low);
    take_in(&diagram, shown.high);
    return (lc_framing){thickened(shown), diagram};
}

lc_vec3 lc_axis_of_motion(const lc_simulation *simulation, const lc_traces *traces)
{
    lc_vec3 travel = {0};
    LC_EACH (trace, *traces) {
        const lc_state *states = trace->states.items;
        for (size_t i = trace->first_of_lesson + 1;
             trace->body->info.kind != LC_KIND_SHOT && i < trace->states.count; i++) {
            double span = lc_min(states[i].x.t, simulation->end) - states[i - 1].x.t;
            lc_vec4 u = lc_vec4_scale(states[i - 1].u, lc_max(span, 0) / states[i - 1].u.t);
            travel = lc_vec3_add(travel, (lc_vec3){fabs(u.x), fabs(u.y), fabs(u.z)});
        }
    }
    /* People expect x, so another must lead it by far. */
    if (lc_max(travel.y, travel.z) <= 2 * travel.x)
        return (lc_vec3){1, 0, 0};
    return travel.y >= travel.z ? (lc_vec3){0, 1, 0} : (lc_vec3){0, 0, 1};
}

#include "traces.h"

#include "scalar.h"

#include <string.h>

enum {
    BODY_LIMIT = 24,
    PULSE_LIMIT = 64,
    STATE_BUDGET = 1000, /* for each body, roughly */
    KNOTS_NEAR_NOW = 250,
    PIECES_OF_ARC = 24
};

/* A line that coasts runs on for this many times the lesson's length, at each end. */
static const double FAR = 1e4;
static const uint32_t WHITE = 0xffffff;
static const uint32_t PULSE_COLOUR = 0xffe680;
static const uint32_t PALETTE[] = {0xf2f5f8, 0x56c2ff, 0xe08cff, 0x5fe3d0, 0xff7d9c, 0xff8a3c};

static void add_arc(lc_trace *trace, const lc_state *knot, double until, int pieces)
{
    LC_PUSH(trace->states, *knot);
    for (int i = 1; i < pieces && !lc_vec3_is_zero(knot->accel); i++)
        LC_PUSH(trace->states, lc_arc_at_time(knot, lc_mix(knot->x.t, until, (double)i / pieces)));
}

/* Of the knots from `first`, and before `end`. */
static void sample(lc_trace *trace, const lc_simulation *simulation, size_t first, size_t end)
{
    const lc_worldline *line = trace->body->line;
    size_t stride = (end - first) / STATE_BUDGET + 1;
    int pieces = (int)lc_clamp(STATE_BUDGET / (double)(end - first), 1, PIECES_OF_ARC);
    lc_state state;
    trace->states.count = 0;
    if (first == 0 && lc_worldline_at_time(line, -FAR * simulation->end, &state))
        LC_PUSH(trace->states, state);
    trace->first_of_lesson = trace->states.count;
    for (size_t i = first; i + 1 < end; i += stride) {
        lc_state knot = lc_whole_knot(line, lc_knot_at(line, i));
        add_arc(trace, &knot, lc_knot_at(line, i + 1)->x.t, pieces);
    }
    lc_state last = lc_whole_knot(line, lc_knot_at(line, end - 1));
    bool stops = last.flags & LC_ENDED || end < lc_worldline_count(line);
    add_arc(trace, &last, simulation->known, stops ? 1 : pieces);
    bool runs_on = lc_vec3_is_zero(last.accel) && trace->body->info.kind != LC_KIND_SHOT;
    if (!stops)
        LC_PUSH(trace->states, lc_arc_at_time(&last, simulation->known * (runs_on ? FAR : 1)));
}

/* With knots left out, laps and bounces would be drawn as some other path. */
static bool is_intricate(const lc_body *body)
{
    size_t count = lc_worldline_count(body->line);
    bool repeats = body->info.kind == LC_KIND_SHOT;
    for (size_t i = 0; i < count && !repeats; i++)
        repeats = lc_knot_at(body->line, i)->flags & LC_CIRCLING;
    return repeats && count > KNOTS_NEAR_NOW;
}

void lc_trace_follow(lc_trace *trace, const lc_simulation *simulation)
{
    if (!trace->is_intricate)
        return;
    size_t count = lc_worldline_count(trace->body->line);
    size_t first = 0;
    while (first + KNOTS_NEAR_NOW < count &&
           lc_knot_at(trace->body->line, first + KNOTS_NEAR_NOW / 2)->x.t < trace->passed)
        first++;
    sample(trace, simulation, first, first + KNOTS_NEAR_NOW);
}

/* Plain white bodies are told apart by the palette. */
static uint32_t colour_of(const lc_body_info *info, size_t place)
{
    uint32_t colour = info->look.colour;
    if (info->kind == LC_KIND_SHOT)
        return PULSE_COLOUR;
    if (colour == WHITE)
        return PALETTE[place % LC_COUNT(PALETTE)];
    return colour + ((WHITE - colour) >> 2 & 0x3f3f3f);
}

static bool is_in_cast(const lc_cast *cast, const char *name)
{
    for (size_t i = 0; i < cast->count; i++) {
        if (strcmp(cast->names[i], name) == 0)
            return true;
    }
    return false;
}

static bool changes_look(const lc_simulation *simulation, const lc_body *body)
{
    LC_EACH (event, simulation->events) {
        if (event->kind == LC_EVENT_LOOK && event->body == body->info.id)
            return true;
    }
    return false;
}

lc_traces lc_trace_bodies(const lc_simulation *simulation)
{
    const lc_lesson *lesson = &simulation->match->scenario.setup.game.lesson;
    lc_traces traces = {0};
    size_t bodies = 0;
    size_t pulses = 0;
    LC_EACH (each, simulation->world->bodies) {
        const lc_body_info *info = &(*each)->info;
        bool is_named =
            is_in_cast(&lesson->riders, info->name) || is_in_cast(&lesson->clocks, info->name);
        bool is_shot = info->kind == LC_KIND_SHOT;
        if (!is_named &&
            (is_shot ? !lc_is_pulse(info) || pulses == PULSE_LIMIT : bodies >= BODY_LIMIT))
            continue;
        lc_trace trace = {*each, .colour = colour_of(info, bodies),
                          .changes_look = changes_look(simulation, *each)};
        if (!is_named && !is_shot && !trace.changes_look && info->look.shape == LC_SHAPE_NONE)
            continue;
        *(is_shot ? &pulses : &bodies) += 1;
        trace.is_intricate = is_intricate(*each);
        sample(&trace, simulation, 0, lc_worldline_count((*each)->line));
        LC_PUSH(traces, trace);
    }
    return traces;
}

void lc_traces_free(lc_traces *traces)
{
    LC_EACH (trace, *traces)
        free(trace->states.items);
    free(traces->items);
    *traces = (lc_traces){0};
}

void lc_trace_cut(lc_trace *trace, const lc_simulation *simulation, const lc_state *eye,
                  bool measured)
{
    trace->is_there = lc_simulation_cut(simulation, trace->body, eye, measured, &trace->now);
    if (trace->is_there) {
        trace->look = *lc_look_of(simulation->world, &trace->body->info, &trace->now);
        trace->passed = trace->now.x.t;
        return;
    }
    lc_vec4 birth = lc_knot_at(trace->body->line, 0)->x;
    bool was_born = measured ? lc_boost(eye->u, lc_vec4_sub(birth, eye->x)).t <= 0
                             : lc_in_past_cone(birth, eye->x);
    trace->passed = was_born ? INFINITY : -INFINITY;
}

lc_state lc_part_of(const lc_state *body, lc_vec3 offset)
{
    return (lc_state){.x = lc_vec4_add(body->x, lc_unboost(body->u, lc_vec4_make(0, offset))),
                      .u = body->u};
}

lc_state lc_end_of_rod(const lc_look *look, const lc_state *body, int end)
{
    return lc_part_of(body,
                      lc_vec3_scale(lc_quat_nose(body->orientation), (end - 0.5) * look->size));
}

size_t lc_corners_of(const lc_look *look, const lc_state *body, lc_vec3 corners[8])
{
    static const lc_vec3 tips[] = {{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                   {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
    bool is_box = look->shape == LC_SHAPE_CUBE || look->shape == LC_SHAPE_ROD;
    double girth = look->shape == LC_SHAPE_ROD ? 0.04 : 1;
    size_t count = look->shape == LC_SHAPE_NONE ? 0 : is_box ? 8 : LC_COUNT(tips);
    for (size_t i = 0; i < count; i++) {
        lc_vec3 corner = {i & 1 ? 1 : -1, i & 2 ? girth : -girth, i & 4 ? girth : -girth};
        corners[i] = lc_quat_rotate(body->orientation,
                                    lc_vec3_scale(is_box ? corner : tips[i], look->size / 2));
    }
    return count;
}

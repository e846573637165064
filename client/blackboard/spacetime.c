/* A lesson's spacetime diagram, in the frame that the eye has now. Its time is the eye's clock, and
 * its two scales are the same, so light goes at 45°. */
#include "blackboard_parts.h"

#include "labels.h"
#include "measured.h"
#include "scalar.h"

#include <stdio.h>

/* A lesson that is longer than this many times its width scrolls. */
static const double TALLEST = 2.5;
static const double FLASH_HALF_WIDTH = 5;

typedef struct diagram {
    lc_graph graph;
    const lc_study *study;
    const lc_state *eye;
    lc_labels *labels;
} diagram;

static lc_point point_of(const diagram *plot, lc_vec4 event)
{
    lc_vec4 offset = lc_boost(plot->eye->u, lc_vec4_sub(event, plot->eye->x));
    return lc_graph_point(&plot->graph, lc_vec3_dot(lc_vec4_space(offset), plot->study->axis),
                          plot->eye->tau + offset.t);
}

static void draw_line(const diagram *plot, lc_point from, lc_point to, double width, lc_ink ink)
{
    lc_draw_line_within(plot->graph.canvas, plot->graph.rect, from, to, width, ink);
}

/* One that labels keep off. */
static void draw_clear_line(const diagram *plot, lc_point from, lc_point to, double width,
                            lc_ink ink)
{
    draw_line(plot, from, to, width, ink);
    lc_labels_avoid_line(plot->labels, from, to);
}

static diagram lay_out(lc_canvas *canvas, lc_rect side, const lc_study *study)
{
    const lc_replay *replay = study->replay;
    const lc_framing *framing = &study->framing;
    const lc_measures *measures = &study->measures;
    diagram plot = {.graph = {.canvas = canvas, .rect = lc_graph_rect(side)},
                    .study = study,
                    .eye = &replay->eye};
    double shape = lc_max(lc_rect_height(plot.graph.rect), 1) / lc_rect_width(plot.graph.rect);
    double low = lc_vec3_dot(framing->diagram.low, study->axis);
    double high = lc_vec3_dot(framing->diagram.high, study->axis);
    /* What is seen lies in the past, by about as much as it is far. */
    double start = replay->track.first.tau - (study->measured ? 0 : lc_max(high, -low));
    double length = replay->track.last.tau - start;
    double height = 1.14 * lc_max((high - low) * shape,
                                  high > low ? lc_min(length, TALLEST * (high - low)) : length);
    double spare = height - 1.14 * length;
    double first = start - 0.07 * length;
    double bottom = spare >= 0 ? first - spare / 2
                               : lc_clamp(plot.eye->tau - 0.6 * height, first, first - spare);
    double half = height / shape / 2;
    plot.graph.across =
        (lc_axis){(low + high) / 2 - half, (low + high) / 2 + half, measures->length.factor, ""};
    plot.graph.up = (lc_axis){bottom, bottom + height, measures->time.factor, ""};
    snprintf(plot.graph.across.title, sizeof plot.graph.across.title, "%s (%s)",
             study->axis.x > 0   ? "x"
             : study->axis.y > 0 ? "y"
                                 : "z",
             measures->length.symbol);
    snprintf(plot.graph.up.title, sizeof plot.graph.up.title, "t (%s)  ·  frame: " LC_TYPED,
             measures->time.symbol, replay->track.info.name);
    return plot;
}

/* The bar from end to end of a rod: along the now, or along the past light cone. */
static void draw_rod_now(const diagram *plot, const lc_trace *trace)
{
    lc_point ends[2];
    for (int end = 0; end < 2; end++) {
        lc_state part = lc_end_of_rod(&trace->look, &trace->now, end);
        lc_arc_seen_from(&part, plot->eye->x, &part);
        ends[end] =
            point_of(plot, plot->study->measured ? lc_measured_state(&part, plot->eye).x : part.x);
    }
    draw_clear_line(plot, ends[0], ends[1], 7, lc_trace_ink(trace));
}

static void draw_stretch(const diagram *plot, const lc_trace *trace, const lc_state *from,
                         const lc_state *to)
{
    const lc_body_info *info = &trace->body->info;
    lc_look look = *lc_look_of(plot->study->replay->simulation->world, info, from);
    lc_ink ink = lc_trace_ink(trace);
    bool is_drawn = look.shape != LC_SHAPE_NONE;
    double width = trace->changes_look ? (is_drawn ? 2 * FLASH_HALF_WIDTH : 1.5) : 3;
    if (look.shape != LC_SHAPE_ROD) {
        draw_clear_line(plot, point_of(plot, from->x), point_of(plot, to->x),
                        info->kind == LC_KIND_SHOT ? 2 : width, ink);
        return;
    }
    /* A change of course at once is in the next state, and not in this stretch. */
    lc_state arrival = *to;
    arrival.u = lc_vec3_is_zero(from->accel) ? from->u : to->u;
    for (int end = 0; end < 2; end++)
        draw_clear_line(plot, point_of(plot, lc_end_of_rod(&look, from, end).x),
                        point_of(plot, lc_end_of_rod(&look, &arrival, end).x), width, ink);
}

/* A dot for each round number on its clock. */
static void draw_ticks(const diagram *plot, const lc_trace *trace)
{
    const lc_axis *up = &plot->graph.up;
    double step = lc_round_step((up->to - up->from) * up->scale / 16) / up->scale;
    double first = round(trace->now.tau / step) - 24;
    for (int i = 0; i <= 48 && trace->look.shape != LC_SHAPE_ROD; i++) {
        lc_state state;
        if (!lc_worldline_at_tau(trace->body->line, (first + i) * step, &state))
            continue;
        lc_point at = point_of(plot, state.x);
        if (lc_rect_holds(lc_rect_grown(plot->graph.rect, -4), at))
            lc_draw_circle(plot->graph.canvas, at, 4, 0, lc_trace_ink(trace));
    }
}

static void draw_cone_and_now(const diagram *plot)
{
    lc_rect rect = plot->graph.rect;
    lc_point here = point_of(plot, plot->eye->x);
    double far = lc_rect_width(rect) + lc_rect_height(rect);
    bool measured = plot->study->measured;
    for (int side = -1; side <= 1; side += 2) {
        draw_line(plot, here, (lc_point){here.x + side * far, here.y - far}, 1.5,
                  lc_faded(LC_WHITE, 0.35));
        lc_point past = {here.x + side * far, here.y + far};
        if (measured)
            draw_line(plot, here, past, 1.5, lc_faded(LC_WHITE, 0.35));
        else
            draw_clear_line(plot, here, past, 3, lc_faded(LC_WHITE, 0.85));
    }
    draw_line(plot, (lc_point){rect.left, here.y}, (lc_point){rect.right, here.y},
              measured ? 3 : 1.5, lc_faded(LC_GREEN, measured ? 0.9 : 0.6));
    lc_labels_avoid(plot->labels, (lc_rect){rect.left, here.y - 2, rect.right, here.y + 2});
}

static void name_cone_and_now(const diagram *plot)
{
    lc_rect rect = plot->graph.rect;
    lc_point here = point_of(plot, plot->eye->x);
    lc_labels_add(plot->labels, lc_rect_around((lc_point){rect.right - 30, here.y}, 2), LC_GREEN,
                  "now");
    lc_point middle = lc_rect_middle(rect);
    lc_point end = {here.x + (here.x > middle.x ? -1e4 : 1e4),
                    here.y + (here.y > middle.y ? -1e4 : 1e4)};
    if (lc_clip_line(lc_rect_grown(rect, -30), &here, &end))
        lc_labels_add(plot->labels, lc_rect_around(end, 14), LC_GREY, "light");
}

static bool find_mark(const diagram *plot, const lc_trace *trace, lc_point *at)
{
    *at = point_of(plot, trace->now.x);
    return trace->is_there && lc_rect_holds(plot->graph.rect, *at);
}

static void draw_mark(const diagram *plot, const lc_trace *trace)
{
    lc_point at;
    if (!find_mark(plot, trace, &at))
        return;
    bool is_pulse = trace->body->info.kind == LC_KIND_SHOT;
    if (trace->look.shape == LC_SHAPE_ROD && !is_pulse)
        draw_rod_now(plot, trace);
    lc_draw_circle(plot->graph.canvas, at, is_pulse ? 5 : 8, 0, lc_trace_ink(trace));
    if (is_pulse)
        return;
    lc_draw_circle(plot->graph.canvas, at, 8, 2, LC_WHITE);
    lc_labels_avoid(plot->labels, lc_rect_around(at, 10));
}

/* The middle of the first stretch of its worldline that is in view. */
static bool find_stretch(const diagram *plot, const lc_trace *trace, lc_point *at)
{
    for (size_t i = 1; i < trace->states.count; i++) {
        lc_point from = point_of(plot, trace->states.items[i - 1].x);
        lc_point to = point_of(plot, trace->states.items[i].x);
        if (lc_clip_line(plot->graph.rect, &from, &to)) {
            *at = (lc_point){(from.x + to.x) / 2, (from.y + to.y) / 2};
            return true;
        }
    }
    return false;
}

static void name_body(const diagram *plot, const lc_trace *trace)
{
    lc_point at;
    if (trace->body->info.kind != LC_KIND_SHOT &&
        (find_mark(plot, trace, &at) || find_stretch(plot, trace, &at)))
        lc_labels_add(plot->labels, lc_rect_around(at, 10), lc_trace_ink(trace),
                      trace->body->info.name);
}

void lc_draw_lesson_diagram(lc_canvas *canvas, lc_rect side, const lc_study *study)
{
    diagram plot = lay_out(canvas, side, study);
    lc_labels labels = {.canvas = canvas, .bounds = lc_rect_grown(plot.graph.rect, -2)};
    plot.labels = &labels;
    lc_draw_axes(&plot.graph);
    draw_cone_and_now(&plot);
    LC_EACH (trace, study->traces) {
        for (size_t i = 1; i < trace->states.count; i++)
            draw_stretch(&plot, trace, &trace->states.items[i - 1], &trace->states.items[i]);
    }
    for (size_t i = 0; i < lc_study_lesson(study)->clocks.count; i++)
        draw_ticks(&plot, lc_study_clock(study, i));
    LC_EACH (trace, study->traces)
        draw_mark(&plot, trace);
    LC_EACH (trace, study->traces)
        name_body(&plot, trace);
    name_cone_and_now(&plot);
}

#include "graph.h"

#include "scalar.h"

#include <stdio.h>
#include <string.h>

static const double SMALLEST_TYPE = 9;
static const double LEAST_SHRUNK = 0.6;

void lc_fill_rect(lc_canvas *canvas, lc_rect rect, lc_ink ink)
{
    if (rect.right > rect.left && rect.bottom > rect.top)
        lc_draw_block(canvas, (lc_point){rect.left, rect.top}, lc_rect_width(rect),
                      lc_rect_height(rect), ink);
}

/* Narrows the shares of a line, `low` to `high`, to those between two edges. */
static void clip_between(double start, double change, lc_point edges, double *low, double *high)
{
    if (change == 0) {
        *high = start < edges.x || start > edges.y ? -1 : *high;
        return;
    }
    double one = (edges.x - start) / change;
    double other = (edges.y - start) / change;
    *low = lc_max(*low, lc_min(one, other));
    *high = lc_min(*high, lc_max(one, other));
}

bool lc_clip_line(lc_rect rect, lc_point *from, lc_point *to)
{
    lc_point start = *from;
    lc_point change = {to->x - start.x, to->y - start.y};
    double low = 0;
    double high = 1;
    clip_between(start.x, change.x, (lc_point){rect.left, rect.right}, &low, &high);
    clip_between(start.y, change.y, (lc_point){rect.top, rect.bottom}, &low, &high);
    *from = (lc_point){start.x + low * change.x, start.y + low * change.y};
    *to = (lc_point){start.x + high * change.x, start.y + high * change.y};
    return low <= high && isfinite(change.x + change.y);
}

void lc_draw_line_within(lc_canvas *canvas, lc_rect rect, lc_point from, lc_point to, double width,
                         lc_ink ink)
{
    if (lc_clip_line(lc_rect_grown(rect, -width / 2), &from, &to))
        lc_draw_line(canvas, from, to, width, ink);
}

void lc_draw_shrunk(lc_canvas *canvas, lc_point at, lc_style style, double width, const char *text)
{
    double whole = lc_draw_text(canvas, at, (lc_style){style.size, 0, LC_LEFT}, "%s", text);
    style.size = lc_clamp(floor(style.size * width / lc_max(whole, 1)),
                          ceil(LEAST_SHRUNK * style.size), style.size);
    lc_draw_fitted(canvas, at, style, width, text);
}

double lc_size_to_fit(lc_canvas *canvas, lc_style style, double width, double height,
                      const char *text)
{
    style.ink = 0;
    while (style.size > SMALLEST_TYPE &&
           lc_draw_paragraph(canvas, (lc_point){0}, style, width, text) > height)
        style.size--;
    return style.size;
}

double lc_round_step(double least)
{
    double decade = pow(10, floor(log10(least)));
    double lead = least / decade - 1e-9;
    return decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

lc_marks lc_marks_of(const lc_axis *axis, double length, double gap)
{
    double from = axis->from * axis->scale;
    double to = axis->to * axis->scale;
    double step = lc_round_step((to - from) * gap / length);
    double first = ceil(from / step);
    double size = lc_max(fabs(from), fabs(to));
    lc_marks marks = {.lot =
                          size >= 1e4 || size < 0.02 ? pow(1000, floor(log10(size / 2) / 3)) : 1};
    /* Adding 0 turns a negative zero into a plain one. */
    for (int i = 0; i < (int)LC_COUNT(marks.values) && (first + i) * step <= to; i++)
        marks.values[marks.count++] = (first + i) * step + 0;
    return marks;
}

lc_axis_text lc_mark_text(const lc_marks *marks, double value)
{
    lc_axis_text text;
    snprintf(text.text, sizeof text.text, "%.5g", value / marks->lot);
    return text;
}

lc_axis_text lc_title_of_marks(const lc_marks *marks, const char *title)
{
    lc_axis_text text;
    char lot[24] = "";
    if (marks->lot != 1)
        snprintf(lot, sizeof lot, "× %g ", marks->lot);
    const char *bracket = strchr(title, '(');
    int before = bracket ? (int)(bracket + 1 - title) : 0;
    snprintf(text.text, sizeof text.text, "%.*s%s%s", before, title, lot, title + before);
    return text;
}

lc_rect lc_graph_rect(lc_rect panel)
{
    return (lc_rect){panel.left + 66, panel.top + 38, panel.right - 26, panel.bottom - 58};
}

lc_point lc_graph_point(const lc_graph *graph, double x, double y)
{
    const lc_axis *across = &graph->across;
    const lc_axis *up = &graph->up;
    lc_rect rect = graph->rect;
    return (lc_point){rect.left +
                          lc_rect_width(rect) * (x - across->from) / (across->to - across->from),
                      rect.bottom - lc_rect_height(rect) * (y - up->from) / (up->to - up->from)};
}

void lc_draw_axes(const lc_graph *graph)
{
    lc_canvas *canvas = graph->canvas;
    lc_rect rect = graph->rect;
    const lc_ink rule = lc_faded(LC_GREY, 0.16);
    lc_marks marks = lc_marks_of(&graph->across, lc_rect_width(rect), 68);
    for (int i = 0; i < marks.count; i++) {
        double x = lc_graph_point(graph, marks.values[i] / graph->across.scale, 0).x;
        lc_draw_line(canvas, (lc_point){x, rect.top}, (lc_point){x, rect.bottom + 5}, 1.2, rule);
        lc_draw_text(canvas, (lc_point){x, rect.bottom + 25},
                     (lc_style){LC_TYPE_SMALL, LC_GREY, LC_CENTRE}, "%s",
                     lc_mark_text(&marks, marks.values[i]).text);
    }
    lc_draw_fitted(canvas, (lc_point){lc_rect_middle(rect).x, rect.bottom + 49},
                   (lc_style){LC_TYPE_SMALL, LC_WHITE, LC_CENTRE}, lc_rect_width(rect),
                   lc_title_of_marks(&marks, graph->across.title).text);
    marks = lc_marks_of(&graph->up, lc_rect_height(rect), 40);
    for (int i = 0; i < marks.count; i++) {
        double y = lc_graph_point(graph, 0, marks.values[i] / graph->up.scale).y;
        lc_draw_line(canvas, (lc_point){rect.left - 5, y}, (lc_point){rect.right, y}, 1.2, rule);
        lc_draw_text(canvas, (lc_point){rect.left - 9, y + 6},
                     (lc_style){LC_TYPE_SMALL, LC_GREY, LC_RIGHT}, "%s",
                     lc_mark_text(&marks, marks.values[i]).text);
    }
    lc_point origin = {rect.left, rect.bottom};
    lc_draw_line(canvas, origin, (lc_point){rect.left, rect.top}, 1.5, LC_GREY);
    lc_draw_line(canvas, origin, (lc_point){rect.right, rect.bottom}, 1.5, LC_GREY);
    lc_draw_fitted(canvas, (lc_point){rect.left - 52, rect.top - 14},
                   (lc_style){LC_TYPE_SMALL, LC_WHITE, LC_LEFT}, lc_rect_width(rect) + 66,
                   lc_title_of_marks(&marks, graph->up.title).text);
}

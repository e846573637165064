#include "labels.h"

#include "scalar.h"

enum {
    RINGS = 8
};

static const double HEIGHT = LC_TYPE_USUAL + 7;
static const double WIDEST = 220;
static const double NEAREST = 4;
static const double RING_GAP = 18;
static const double LINE_MARGIN = 4;
static const double SHORTEST_LINE = 30; /* a curve is kept as chords of about this length */

void lc_labels_avoid(lc_labels *labels, lc_rect thing)
{
    if (labels->count < LC_TAKEN_LIMIT)
        labels->taken[labels->count++] = thing;
}

static double distance(lc_point a, lc_point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

void lc_labels_avoid_line(lc_labels *labels, lc_point from, lc_point to)
{
    if (!lc_clip_line(labels->bounds, &from, &to))
        return;
    lc_point *last = labels->line_count > 0 ? labels->lines[labels->line_count - 1] : NULL;
    if (last && distance(last[1], from) < 1 && distance(last[0], to) < SHORTEST_LINE) {
        last[1] = to;
    } else if (labels->line_count < LC_LABEL_LINE_LIMIT) {
        labels->lines[labels->line_count][0] = from;
        labels->lines[labels->line_count++][1] = to;
    }
}

static bool covers_a_line(const lc_labels *labels, lc_rect place)
{
    for (size_t i = 0; i < labels->line_count; i++) {
        lc_point from = labels->lines[i][0];
        lc_point to = labels->lines[i][1];
        if (lc_clip_line(lc_rect_grown(place, LINE_MARGIN), &from, &to))
            return true;
    }
    return false;
}

static bool overlap(lc_rect a, lc_rect b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

static bool is_free(const lc_labels *labels, lc_rect place)
{
    for (size_t i = 0; i < labels->count; i++) {
        if (overlap(place, labels->taken[i]))
            return false;
    }
    return labels->count < LC_TAKEN_LIMIT;
}

/* Beside `thing`, in the direction `way`, and then moved as far as it must be to be in bounds. */
static lc_rect place_beside(lc_rect bounds, lc_rect thing, lc_point way, double gap, double width)
{
    lc_point middle = lc_rect_middle(thing);
    double x = middle.x + way.x * ((lc_rect_width(thing) + width) / 2 + gap);
    double y = middle.y + way.y * ((lc_rect_height(thing) + HEIGHT) / 2 + gap);
    x = lc_max(lc_min(x - width / 2, bounds.right - width), bounds.left);
    y = lc_max(lc_min(y - HEIGHT / 2, bounds.bottom - HEIGHT), bounds.top);
    return (lc_rect){x, y, x + width, y + HEIGHT};
}

static lc_point nearest_in(lc_rect rect, lc_point point)
{
    return (lc_point){lc_clamp(point.x, rect.left, rect.right),
                      lc_clamp(point.y, rect.top, rect.bottom)};
}

/* Whether the line from `place` to `thing` would strike through some other label or thing. */
static bool strikes_through(const lc_labels *labels, lc_rect place, lc_rect thing)
{
    for (size_t i = 0; i < labels->count; i++) {
        lc_point end = nearest_in(thing, lc_rect_middle(place));
        lc_point start = nearest_in(place, end);
        if (!overlap(labels->taken[i], thing) && lc_clip_line(labels->taken[i], &start, &end))
            return true;
    }
    return false;
}

static void draw_label(lc_labels *labels, lc_rect place, lc_rect thing, lc_ink ink,
                       const char *text)
{
    lc_canvas *canvas = labels->canvas;
    lc_point end = nearest_in(thing, lc_rect_middle(place));
    lc_point start = nearest_in(place, end);
    if (distance(start, end) > RING_GAP / 2) {
        lc_draw_line_within(canvas, labels->bounds, start, end, 1.5, lc_faded(ink, 0.7));
        lc_labels_avoid_line(labels, start, end);
    }
    lc_draw_panel(canvas, (lc_point){place.left, place.top}, lc_rect_width(place), HEIGHT,
                  lc_faded(LC_SLATE, 0.8));
    lc_draw_fitted(canvas, (lc_point){lc_rect_middle(place).x, place.bottom - 7},
                   (lc_style){LC_TYPE_USUAL, ink, LC_CENTRE}, WIDEST, text);
    lc_labels_avoid(labels, lc_rect_grown(place, 1));
}

void lc_labels_add(lc_labels *labels, lc_rect thing, lc_ink ink, const char *text)
{
    static const lc_point ways[] = {{0, 1}, {0, -1}, {1, 0},  {-1, 0},
                                    {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    double width = 10 + lc_draw_fitted(labels->canvas, (lc_point){0},
                                       (lc_style){LC_TYPE_USUAL, 0, LC_LEFT}, WIDEST, text);
    double outward = lc_rect_middle(thing).y < lc_rect_middle(labels->bounds).y - HEIGHT ? -1 : 1;
    /* The second time round, lines may cross labels. */
    for (int ring = 0; ring < 2 * RINGS; ring++) {
        for (size_t i = 0; i < LC_COUNT(ways); i++) {
            lc_point way = {ways[i].x, outward * ways[i].y};
            lc_rect place =
                place_beside(labels->bounds, thing, way, NEAREST + ring % RINGS * RING_GAP, width);
            if (!overlap(place, thing) && is_free(labels, place) &&
                (ring >= RINGS ||
                 !(covers_a_line(labels, place) || strikes_through(labels, place, thing)))) {
                draw_label(labels, place, thing, ink, text);
                return;
            }
        }
    }
}

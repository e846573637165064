/* A small spacetime diagram. */
#include "parts.h"

#include "scalar.h"

static const double RANGE = 6;

typedef struct diagram {
    lc_canvas *canvas;
    lc_point now;
    double half; /* its side, in points */
    double range;
} diagram;

/* A stretch of worldline through (x, t), at `velocity`, until the time `until` or the edge. */
static void draw_stretch(const diagram *plot, double x, double t, double velocity, double until,
                         double width, lc_ink ink)
{
    double span = lc_clamp(until, -plot->range, plot->range) - t;
    double end = lc_clamp(x + velocity * span, -plot->range, plot->range);
    if (velocity != 0)
        span = (end - x) / velocity;
    double scale = plot->half / plot->range;
    lc_draw_line(plot->canvas, (lc_point){plot->now.x + x * scale, plot->now.y - t * scale},
                 (lc_point){plot->now.x + end * scale, plot->now.y - (t + span) * scale}, width,
                 ink);
}

/* Each body sits on the past light cone at its distance: to the right if it is ahead. */
static void draw_body(const lc_hud *hud, const diagram *plot, const lc_entity *entity,
                      bool is_focus)
{
    const lc_state *eye = &hud->camera->eye;
    double distance = lc_distance_to(hud, entity);
    if (distance > plot->range)
        return;
    lc_vec3 outward = lc_vec3_unit(lc_vec4_space(lc_vec4_sub(entity->x, eye->x)));
    double side = lc_vec3_dot(outward, lc_quat_nose(eye->orientation)) < 0 ? -1 : 1;
    double velocity = side * lc_vec3_dot(outward, lc_vec4_space(entity->u)) / entity->u.t;
    double x = side * distance;
    lc_ink ink = lc_side_ink(entity);
    draw_stretch(plot, x, -distance, velocity, -distance - plot->range / 5, 1.2,
                 lc_faded(ink, 0.8));
    if (is_focus)
        draw_stretch(plot, x, -distance, velocity, plot->range, 1, lc_faded(LC_GOLD, 0.7));
    double scale = plot->half / plot->range;
    lc_draw_side_mark(plot->canvas, entity,
                      (lc_point){plot->now.x + x * scale, plot->now.y + distance * scale},
                      is_focus ? 3 : 2, 0, 1);
}

void lc_draw_spacetime(const lc_hud *hud, const lc_nearby *near, lc_point corner, double side)
{
    lc_canvas *canvas = hud->canvas;
    const lc_state *eye = &hud->camera->eye;
    diagram plot = {canvas, {corner.x + side / 2, corner.y + side / 2}, side / 2 - 6, RANGE};
    if (near->count > 0)
        plot.range = lc_max(RANGE, 1.3 * lc_distance_to(hud, near->entities[0]));
    lc_draw_panel(canvas, corner, side, side, LC_PANEL);
    for (int way = -1; way <= 1; way += 2) {
        draw_stretch(&plot, 0, 0, way, -INFINITY, 1, lc_faded(LC_WHITE, 0.55));
        draw_stretch(&plot, 0, 0, way, INFINITY, 1, lc_faded(LC_WHITE, 0.22));
    }
    double velocity = lc_vec3_dot(lc_quat_nose(eye->orientation), lc_vec4_space(eye->u)) / eye->u.t;
    draw_stretch(&plot, 0, 0, velocity, -INFINITY, 1.6, LC_GREEN);
    for (size_t i = 0; i < near->count; i++) {
        if (i < 8 || near->entities[i] == near->focus)
            draw_body(hud, &plot, near->entities[i], near->entities[i] == near->focus);
    }
    lc_draw_circle(canvas, plot.now, 2.5, 0, LC_WHITE);
    const lc_style small = {10, LC_GREY, LC_CENTRE};
    lc_draw_text(canvas, (lc_point){plot.now.x, corner.y + 13}, small, "future");
    lc_draw_text(canvas, (lc_point){corner.x + side - 20, plot.now.y + 3}, small, "ahead");
}

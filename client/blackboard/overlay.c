/* What is drawn over a lesson's picture: trails, pulses, names and a ruler. */
#include "blackboard_parts.h"

#include "labels.h"
#include "scalar.h"

#include <stdio.h>

enum {
    BAR_PIECES = 8
};

static const double DOT = 6; /* the radius of a body that is too small to see */

typedef struct overlay {
    lc_canvas *canvas;
    const lc_study *study;
    const lc_camera *camera;
    lc_rect rect; /* between the heading and the ruler */
} overlay;

static bool point_of(const overlay *view, lc_vec3 place, lc_point *point)
{
    const lc_camera *camera = view->camera;
    lc_pixel pixel;
    bool in_front = lc_camera_project(camera, place, &pixel);
    *point = (lc_point){(camera->corner.x + pixel.x) / view->canvas->scale,
                        (camera->corner.y + pixel.y) / view->canvas->scale};
    return in_front;
}

static void draw_stretch(const overlay *view, lc_vec4 from, lc_vec4 to, lc_ink ink)
{
    lc_point start;
    lc_point end;
    if (point_of(view, lc_apparent_position(&view->camera->lens, from), &start) &&
        point_of(view, lc_apparent_position(&view->camera->lens, to), &end))
        lc_draw_line_within(view->canvas, view->rect, start, end, 2.5, ink);
}

/* Where it has been since the lesson began, in the frame that the eye has now. */
static void draw_trail(const overlay *view, const lc_trace *trace)
{
    bool is_pulse = trace->body->info.kind == LC_KIND_SHOT;
    lc_ink ink = lc_faded(lc_trace_ink(trace), is_pulse ? 0.6 : 0.4);
    for (size_t i = trace->first_of_lesson + 1; i < trace->states.count; i++) {
        lc_vec4 from = trace->states.items[i - 1].x;
        lc_vec4 to = trace->states.items[i].x;
        if (from.t >= trace->passed)
            return;
        draw_stretch(view, from, trace->is_there && to.t > trace->passed ? trace->now.x : to, ink);
    }
}

/* Where the point at `offset` in its rest frame is shown. */
static bool point_of_part(const overlay *view, const lc_state *body, lc_vec3 offset,
                          lc_point *point)
{
    lc_state part = lc_part_of(body, offset);
    lc_arc_seen_from(&part, view->camera->eye.x, &part);
    return point_of(view, lc_camera_place(view->camera, part.x, part.u), point);
}

/* False if its centre is not in the picture. */
static bool find_outline(const overlay *view, const lc_trace *trace, lc_point *centre,
                         lc_rect *outline)
{
    if (!trace->is_there || (!view->camera->flat && trace == lc_study_ridden(view->study)) ||
        !point_of(view, lc_apparent_position(&view->camera->lens, trace->now.x), centre) ||
        !lc_rect_holds(view->rect, *centre))
        return false;
    *outline = lc_rect_around(*centre, DOT + 2);
    lc_vec3 corners[8];
    size_t count =
        trace->now.flags & LC_BEAM ? 0 : lc_corners_of(&trace->look, &trace->now, corners);
    for (size_t i = 0; i < count; i++) {
        lc_point at;
        if (point_of_part(view, &trace->now, corners[i], &at))
            *outline = (lc_rect){lc_min(outline->left, at.x), lc_min(outline->top, at.y),
                                 lc_max(outline->right, at.x), lc_max(outline->bottom, at.y)};
    }
    return true;
}

/* A rod is too thin to be seen from afar, so it gets a bar. As seen, that may be bent. */
static void draw_bar(const overlay *view, const lc_trace *trace)
{
    lc_vec3 along = lc_vec3_scale(lc_quat_nose(trace->now.orientation), trace->look.size);
    lc_point last = {0};
    for (int i = 0; i <= BAR_PIECES; i++) {
        lc_point at;
        point_of_part(view, &trace->now, lc_vec3_scale(along, (double)i / BAR_PIECES - 0.5), &at);
        if (i > 0)
            lc_draw_line_within(view->canvas, view->rect, last, at, DOT, lc_trace_ink(trace));
        last = at;
    }
}

static void draw_dot(const overlay *view, const lc_trace *trace, lc_point centre, lc_rect outline)
{
    lc_ink ink = lc_trace_ink(trace);
    if (trace->body->info.kind == LC_KIND_SHOT)
        lc_draw_circle(view->canvas, centre, 2 * DOT, 0, lc_faded(ink, 0.3));
    else if (lc_max(lc_rect_width(outline), lc_rect_height(outline)) > 2 * DOT + 6)
        return;
    bool is_hollow = trace->look.shape == LC_SHAPE_NONE && trace->body->info.kind != LC_KIND_SHOT;
    lc_draw_circle(view->canvas, centre, DOT, is_hollow ? 2 : 0, ink);
}

static void draw_bodies(const overlay *view)
{
    lc_labels labels = {.canvas = view->canvas, .bounds = lc_rect_grown(view->rect, -2)};
    lc_point centre;
    lc_rect outline;
    LC_EACH (trace, view->study->traces) {
        if (trace->is_there && trace->look.shape == LC_SHAPE_ROD && view->camera->flat)
            draw_bar(view, trace);
        if (!find_outline(view, trace, &centre, &outline))
            continue;
        draw_dot(view, trace, centre, outline);
        if (trace->body->info.kind != LC_KIND_SHOT)
            lc_labels_avoid(&labels, outline);
    }
    LC_EACH (trace, view->study->traces) {
        if (trace->body->info.kind != LC_KIND_SHOT && find_outline(view, trace, &centre, &outline))
            lc_labels_add(&labels, outline, lc_trace_ink(trace), trace->body->info.name);
    }
}

/* The angle to the right of the middle from which a ruler of degrees counts. */
static double zero_of_angles(const overlay *view)
{
    lc_vec3 heading = lc_camera_turn(view->camera, lc_vec4_space(view->camera->eye.u));
    return lc_study_lesson(view->study)->readout == LC_READOUT_ANGLE ? atan2(heading.x, heading.z)
                                                                     : 0;
}

/* From the eye: in lengths on a flat picture, and otherwise in degrees. */
static void draw_ruler(const overlay *view, lc_rect band)
{
    lc_canvas *canvas = view->canvas;
    const lc_camera *camera = view->camera;
    const lc_measure *length = &view->study->measures.length;
    lc_fill_rect(canvas, band, lc_faded(LC_SLATE, 0.75));
    lc_draw_line(canvas, (lc_point){band.left, band.top}, (lc_point){band.right, band.top}, 2,
                 LC_GREY);
    double zoom = camera->focal / canvas->scale;
    double origin = (camera->corner.x + camera->width / 2) / canvas->scale;
    lc_axis axis = {(band.left + 28 - origin) / zoom, (band.right - 28 - origin) / zoom,
                    length->factor, ""};
    double zero = zero_of_angles(view);
    if (!camera->flat)
        axis = (lc_axis){atan(axis.from) - zero, atan(axis.to) - zero, 180 / M_PI, ""};
    lc_marks marks = lc_marks_of(&axis, zoom * (axis.to - axis.from), 60);
    double end =
        band.right - 42 -
        lc_draw_text(canvas, (lc_point){band.right - 10, band.bottom - 8},
                     (lc_style){LC_TYPE_SMALL, LC_WHITE, LC_RIGHT}, "%s",
                     lc_title_of_marks(&marks, camera->flat ? length->symbol : "degrees").text);
    for (int i = 0; i < marks.count; i++) {
        double value = marks.values[i] / axis.scale;
        double x = origin + zoom * (camera->flat ? value : tan(value + zero));
        lc_draw_line(canvas, (lc_point){x, band.top - 7}, (lc_point){x, band.top + 9}, 2, LC_GREY);
        double number = camera->flat ? marks.values[i] : fabs(marks.values[i]);
        if (x <= end)
            lc_draw_text(canvas, (lc_point){x, band.bottom - 8},
                         (lc_style){LC_TYPE_SMALL, LC_WHITE, LC_CENTRE}, "%s",
                         lc_mark_text(&marks, number).text);
    }
}

static void draw_heading(lc_canvas *canvas, lc_rect band, const lc_study *study)
{
    char text[2 * LC_NAME_SIZE];
    snprintf(text, sizeof text, "%s  ·  frame: " LC_TYPED,
             study->measured ? "As measured" : "As seen", lc_study_ridden(study)->body->info.name);
    lc_fill_rect(canvas, band, lc_faded(LC_SLATE, 0.75));
    lc_draw_fitted(canvas, (lc_point){band.left + 14, band.bottom - 10},
                   (lc_style){LC_TYPE_USUAL, LC_WHITE, LC_LEFT}, lc_rect_width(band) - 28, text);
}

void lc_draw_overlay(lc_canvas *canvas, lc_rect picture, const lc_study *study,
                     const lc_camera *camera)
{
    overlay view = {canvas, study, camera, picture};
    view.rect.top += LC_HEADING_HEIGHT;
    view.rect.bottom -= LC_RULER_HEIGHT;
    LC_EACH (trace, study->traces) {
        if (trace != lc_study_ridden(study))
            draw_trail(&view, trace);
    }
    draw_bodies(&view);
    draw_heading(canvas, (lc_rect){picture.left, picture.top, picture.right, view.rect.top}, study);
    if (!lc_study_question(study))
        draw_ruler(&view, (lc_rect){picture.left, view.rect.bottom, picture.right, picture.bottom});
}

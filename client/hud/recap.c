#include "recap.h"

#include "parts.h"
#include "scalar.h"
#include "screening.h"

#include <stdio.h>
#include <string.h>

enum {
    PATH_PIECES = 24,
    FRONT_PIECES = 40
};

static const double PLAN_WIDTH = 400;
static const double PLAN_HEIGHT = 96;
static const double PLAN_MARGIN = 44;
static const double WORDS_WIDTH = 560;
/* Less than this reads as nothing. */
static const double LEAST_WARNING = 0.005;

typedef struct words {
    char text[LC_SENTENCE_SIZE];
} words;

static words describe_warning(const lc_inquest *inquest, bool is_own_death)
{
    words sentence;
    if (inquest->by_mine)
        snprintf(sentence.text, sizeof sentence.text,
                 "A blast gives no warning, but the mine could be seen for %.1f s.",
                 inquest->warning);
    else if (inquest->warning < LEAST_WARNING)
        snprintf(sentence.text, sizeof sentence.text,
                 "No warning was possible: the shot came with its own light.");
    else
        snprintf(sentence.text, sizeof sentence.text,
                 "%s at most %.2f s of warning: its light came that much sooner.",
                 is_own_death ? "You had" : "There was", inquest->warning);
    return sentence;
}

static lc_vec3 along_shot(const lc_inquest *inquest, double share)
{
    lc_vec4 flight = lc_vec4_sub(inquest->struck, inquest->death.fired);
    return lc_vec4_space(lc_vec4_add(inquest->death.fired, lc_vec4_scale(flight, share)));
}

/* The places that the shot flew through, dashed, as they look from the eye. */
static void draw_path(const lc_hud *hud, const lc_inquest *inquest, lc_labels *labels)
{
    lc_point from;
    lc_point to;
    for (int piece = 0; piece < PATH_PIECES; piece++) {
        if (lc_point_of_landmark(hud, along_shot(inquest, (double)piece / PATH_PIECES), &from) &&
            lc_point_of_landmark(hud, along_shot(inquest, (piece + 0.6) / PATH_PIECES), &to))
            lc_draw_line(hud->canvas, from, to, 2, lc_faded(LC_RED, 0.85));
    }
    if (!lc_point_of_landmark(hud, along_shot(inquest, 0), &from))
        return;
    lc_draw_circle(hud->canvas, from, 5, 1.5, LC_RED);
    lc_draw_label(hud->canvas, labels, (lc_point){from.x, from.y - 14},
                  (lc_style){13, LC_WHITE, LC_CENTRE},
                  inquest->by_mine ? "the mine" : "fired from here");
}

/* The reference frame, in the plane of the shot and of the victim's course. The shot goes right. */
typedef struct plan {
    lc_canvas *canvas;
    lc_point corner;
    lc_vec3 origin;
    lc_vec3 right;
    lc_vec3 up;
    double scale;
} plan;

static lc_point at_offset(const plan *map, double right, double up)
{
    return (lc_point){map->corner.x + PLAN_MARGIN + map->scale * right,
                      map->corner.y + PLAN_HEIGHT / 2 - map->scale * up};
}

static lc_point at_place(const plan *map, lc_vec3 place)
{
    lc_vec3 offset = lc_vec3_sub(place, map->origin);
    return at_offset(map, lc_vec3_dot(offset, map->right), lc_vec3_dot(offset, map->up));
}

static lc_point held_within(const plan *map, lc_point point)
{
    return (lc_point){lc_clamp(point.x, map->corner.x + 6, map->corner.x + PLAN_WIDTH - 6),
                      lc_clamp(point.y, map->corner.y + 6, map->corner.y + PLAN_HEIGHT - 6)};
}

static void draw_within(const plan *map, lc_point from, lc_point to, double width, lc_ink ink)
{
    lc_point ends[] = {held_within(map, from), held_within(map, to)};
    if (ends[0].x == from.x && ends[0].y == from.y && ends[1].x == to.x && ends[1].y == to.y)
        lc_draw_line(map->canvas, from, to, width, ink);
}

static plan plan_of(lc_canvas *canvas, lc_point corner, const lc_recap *recap)
{
    const lc_inquest *inquest = recap->inquest;
    plan map = {.canvas = canvas, .corner = corner, .origin = along_shot(inquest, 0)};
    map.right = lc_vec3_unit(lc_vec3_sub(along_shot(inquest, 1), map.origin));
    map.scale = (PLAN_WIDTH - 2.6 * PLAN_MARGIN) / lc_max(inquest->distance, 1.8);
    lc_vec3 course = lc_vec4_space(
        lc_vec4_sub(inquest->death.x, lc_take_eye(recap->victims_take, inquest->death.fired.t).x));
    map.up = lc_vec3_unit(lc_vec3_cross(lc_vec3_cross(map.right, course), map.right));
    return map;
}

/* The light of the firing, `age` after it. */
static void draw_front(const plan *map, double age)
{
    double half_angle = asin(lc_min(PLAN_HEIGHT / 2 / (map->scale * age), 1));
    double step = 2 * half_angle / FRONT_PIECES;
    for (double piece = 0; age > 0 && piece < FRONT_PIECES; piece++) {
        double angle = piece * step - half_angle;
        draw_within(map, at_offset(map, age * cos(angle), age * sin(angle)),
                    at_offset(map, age * cos(angle + step), age * sin(angle + step)), 1.6, LC_GOLD);
    }
}

static void draw_plan(const plan *map, const lc_recap *recap, double t)
{
    const lc_inquest *inquest = recap->inquest;
    lc_canvas *canvas = map->canvas;
    double fired = inquest->death.fired.t;
    t = lc_min(t, inquest->struck.t);
    double share = lc_clamp((t - fired) / (inquest->struck.t - fired), 0, 1);
    lc_point start = at_offset(map, 0, 0);
    lc_point shot = at_place(map, along_shot(inquest, share));
    lc_draw_line(canvas, start, at_place(map, along_shot(inquest, 1)), 1, lc_faded(LC_RED, 0.35));
    lc_draw_line(canvas, start, shot, 2, LC_RED);
    lc_draw_diamond(canvas, start, 7, 0, LC_FOE);
    draw_front(map, t - fired);
    if (t > fired)
        lc_draw_circle(canvas, shot, 3.5, 0, LC_RED);

    lc_point victim = at_place(map, lc_vec4_space(lc_take_eye(recap->victims_take, t).x));
    lc_point from = victim;
    for (int piece = 1; piece <= PATH_PIECES; piece++) {
        double then = lc_mix(t, lc_min(fired - 0.5, t), (double)piece / PATH_PIECES);
        lc_point to = at_place(map, lc_vec4_space(lc_take_eye(recap->victims_take, then).x));
        draw_within(map, from, to, 1.4, lc_faded(LC_FRIEND, 0.6));
        from = to;
    }
    victim = held_within(map, victim);
    lc_draw_circle(canvas, victim, 4.5, 0, LC_FRIEND);
    /* Its hull, as far out as the shot met it. */
    double hull =
        map->scale * lc_vec3_length(lc_vec4_space(lc_vec4_sub(inquest->death.x, inquest->struck)));
    if (hull < PLAN_HEIGHT / 2)
        lc_draw_circle(canvas, victim, hull, 1, lc_faded(LC_FRIEND, 0.5));
}

static void draw_legend(lc_canvas *canvas, lc_point at, const lc_recap *recap)
{
    const struct {
        lc_ink ink;
        const char *text;
    } keys[] = {{LC_FOE, recap->inquest->by_mine ? "◆ mine" : "◆ shooter"},
                {LC_RED, "• shot"},
                {LC_GOLD, ") its light"},
                {LC_FRIEND, recap->is_own_death ? "● you" : "● victim"}};
    for (size_t i = 0; i < LC_COUNT(keys); i++)
        lc_draw_text(canvas, (lc_point){at.x, at.y + 19 * (double)i},
                     (lc_style){13, keys[i].ink, LC_LEFT}, "%s", keys[i].text);
}

static lc_box draw_words(lc_canvas *canvas, const lc_recap *recap)
{
    const lc_signal *death = &recap->inquest->death;
    lc_point at = {canvas->width / 2, canvas->height > canvas->width ? 220 : 36};
    lc_box box = {{at.x - WORDS_WIDTH / 2, at.y - 26}, WORDS_WIDTH, 82};
    lc_draw_panel(canvas, box.corner, box.width, box.height, LC_PANEL);
    lc_draw_fitted(canvas, at, (lc_style){20, recap->is_own_death ? LC_FOE : LC_GOLD, LC_CENTRE},
                   WORDS_WIDTH - 20, recap->heading);
    char text[2 * LC_SENTENCE_SIZE];
    snprintf(text, sizeof text,
             LC_TYPED "  ▸  " LC_TYPED "     " LC_TYPED ", from %.2f light-seconds",
             death->shooter_name, death->body_name, death->text, recap->inquest->distance);
    lc_draw_fitted(canvas, (lc_point){at.x, at.y + 24}, (lc_style){15, LC_WHITE, LC_CENTRE},
                   WORDS_WIDTH - 20, text);
    lc_draw_fitted(canvas, (lc_point){at.x, at.y + 45}, (lc_style){13, LC_GREY, LC_CENTRE},
                   WORDS_WIDTH - 20, recap->footing);
    return box;
}

static lc_box draw_foot(const lc_hud *hud, const lc_recap *recap)
{
    lc_canvas *canvas = hud->canvas;
    double bottom = canvas->height - (canvas->height > canvas->width ? 460 : 10);
    lc_box box = {{(canvas->width - WORDS_WIDTH) / 2, bottom - PLAN_HEIGHT - 28},
                  WORDS_WIDTH,
                  PLAN_HEIGHT + 28};
    lc_draw_panel(canvas, box.corner, box.width, box.height, LC_PANEL);
    plan map = plan_of(canvas, (lc_point){box.corner.x + 20, box.corner.y}, recap);
    draw_plan(&map, recap, hud->camera->eye.x.t);
    draw_legend(canvas, (lc_point){box.corner.x + PLAN_WIDTH + 50, box.corner.y + 24}, recap);
    lc_draw_fitted(canvas, (lc_point){canvas->width / 2, bottom - 10},
                   (lc_style){15, LC_WHITE, LC_CENTRE}, WORDS_WIDTH - 20,
                   describe_warning(recap->inquest, recap->is_own_death).text);
    return box;
}

void lc_draw_recap(const lc_hud *hud, const lc_recap *recap)
{
    const lc_scene *scene = &hud->play->scene;
    const lc_signal *death = &recap->inquest->death;
    lc_labels labels = {0};
    lc_labels_reserve(&labels, draw_words(hud->canvas, recap));
    lc_labels_reserve(&labels, draw_foot(hud, recap));
    /* Only the other party to the kill is marked. */
    bool is_victim = strcmp(scene->own.name, death->body_name) == 0;
    const lc_entity *other =
        lc_scene_named(scene, is_victim ? death->shooter_name : death->body_name);
    if (other && !other->hidden)
        lc_draw_ships(hud, &(lc_nearby){.focus = other}, &labels);
    draw_path(hud, recap->inquest, &labels);
}

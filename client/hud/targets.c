/* Marks on the picture: targets, the paper's pair of cursors (4.3), and arrows to what is off it.
 */
#include "parts.h"

#include "measured.h"
#include "scalar.h"

enum {
    MARK_LIMIT = 10,
    CURSOR_LIMIT = 3,
    ARROW_LIMIT = 3,
    LABEL_LIMIT = 5
};

/* Past this angle from the nose, nothing is being aimed at. */
static const double FOCUS_ANGLE = 0.6;

static bool deserves_mark(const lc_entity *entity)
{
    return entity->visible && entity->kind != LC_KIND_SHOT && entity->look.shape != LC_SHAPE_NONE &&
           entity->look.shape != LC_SHAPE_RING;
}

static lc_vec3 aim_at(const lc_hud *hud, const lc_entity *entity)
{
    return lc_aim(&hud->camera->eye, &(lc_state){.x = entity->x, .u = entity->u},
                  lc_hud_weapon(hud)->speed);
}

static const lc_entity *find_focus(const lc_hud *hud, const lc_nearby *near)
{
    lc_vec3 nose = lc_quat_nose(hud->camera->eye.orientation);
    const lc_entity *focus = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < near->count; i++) {
        const lc_entity *entity = near->entities[i];
        double alignment = lc_max(lc_vec3_dot(nose, aim_at(hud, entity)),
                                  lc_vec3_dot(nose, lc_vec3_unit(entity->apparent)));
        double angle = acos(lc_min(alignment, 1));
        double cost = (angle + 0.12) * sqrt(lc_distance_to(hud, entity));
        if (entity->hostile && angle < FOCUS_ANGLE && cost < least) {
            least = cost;
            focus = entity;
        }
    }
    return focus;
}

lc_nearby lc_find_nearby(const lc_hud *hud)
{
    lc_nearby near = {0};
    LC_EACH (entity, hud->play->scene.entities) {
        if (!deserves_mark(entity) ||
            (near.count == LC_NEAR_LIMIT && entity->x.t <= near.entities[near.count - 1]->x.t))
            continue;
        size_t place = near.count < LC_NEAR_LIMIT ? near.count++ : near.count - 1;
        for (; place > 0 && near.entities[place - 1]->x.t < entity->x.t; place--)
            near.entities[place] = near.entities[place - 1];
        near.entities[place] = entity;
    }
    near.focus = find_focus(hud, &near);
    return near;
}

/* False if it is off the screen. */
static bool point_of(const lc_hud *hud, lc_vec3 place, lc_point *point)
{
    const lc_canvas *canvas = hud->canvas;
    lc_pixel pixel;
    bool in_front = lc_camera_project(hud->camera, place, &pixel);
    *point = (lc_point){pixel.x / canvas->scale, pixel.y / canvas->scale};
    return in_front && point->x >= 0 && point->x <= canvas->width && point->y >= 0 &&
           point->y <= canvas->height;
}

lc_point lc_way_to(const lc_camera *camera, lc_vec3 place)
{
    lc_vec3 turned = lc_camera_turn(camera, place);
    double length = hypot(turned.x, turned.y);
    return length > 0 ? (lc_point){turned.x / length, -turned.y / length} : (lc_point){0, 1};
}

static void draw_pointer(const lc_hud *hud, lc_vec3 place, double size, lc_ink ink,
                         const char *label)
{
    lc_canvas *canvas = hud->canvas;
    lc_point way = lc_way_to(hud->camera, place);
    lc_point tip = {canvas->width * (0.5 + 0.3 * way.x), canvas->height * (0.5 + 0.33 * way.y)};
    lc_draw_arrow(canvas, tip, way, size, ink);
    if (label)
        lc_draw_text(canvas, (lc_point){tip.x - 64 * way.x, tip.y - 32 * way.y + 5},
                     (lc_style){14, ink, LC_CENTRE}, "%s", label);
}

void lc_draw_side_mark(lc_canvas *canvas, const lc_entity *entity, lc_point at, double radius,
                       double stroke, double opacity)
{
    lc_ink ink = lc_faded(lc_side_ink(entity), opacity);
    if (entity->hostile)
        lc_draw_diamond(canvas, at, 1.3 * radius, stroke, ink);
    else
        lc_draw_circle(canvas, at, radius, stroke, ink);
}

static void draw_aim_cursor(const lc_hud *hud, const lc_entity *entity, lc_point seen,
                            bool is_focus)
{
    lc_canvas *canvas = hud->canvas;
    lc_vec3 aim = lc_vec3_scale(aim_at(hud, entity), lc_vec3_length(entity->apparent));
    lc_point cursor;
    bool on_screen = point_of(hud, aim, &cursor);
    double length = hypot(cursor.x - seen.x, cursor.y - seen.y);
    double share = on_screen ? 1 : lc_min(1, 160 / length);
    lc_point end = {lc_mix(seen.x, cursor.x, share), lc_mix(seen.y, cursor.y, share)};
    lc_ink ink = lc_faded(LC_GOLD, is_focus ? 1 : 0.45);
    lc_draw_line(canvas, seen, end, 1.1, lc_faded(ink, 0.6));
    if (!on_screen)
        return;
    lc_draw_circle(canvas, cursor, is_focus ? 9 : 5, 1.7, ink);
    if (is_focus)
        lc_draw_circle(canvas, cursor, 1.8, 0, ink);
}

static void draw_label(const lc_hud *hud, const lc_entity *entity, lc_point at, bool in_full)
{
    lc_canvas *canvas = hud->canvas;
    const lc_state *eye = &hud->camera->eye;
    lc_draw_fitted(canvas, at, (lc_style){13, lc_side_ink(entity), LC_CENTRE}, 200,
                   entity->info->name);
    if (!in_full)
        return;
    lc_state state = lc_entity_state(entity, eye->x);
    double distance = lc_distance_to(hud, entity);
    if (hud->camera->effects.measured) {
        state = lc_measured_state(&state, eye);
        distance = lc_vec3_length(lc_apparent_position(eye, state.x));
    }
    lc_draw_text(canvas, (lc_point){at.x, at.y + 15}, (lc_style){12, LC_WHITE, LC_CENTRE},
                 "%.3g ls   τ %.2f", distance, state.tau);
    if (entity->info->health <= 1)
        return;
    double share = lc_clamp((double)state.health / entity->info->health, 0, 1);
    lc_draw_panel(canvas, (lc_point){at.x - 24, at.y + 21}, 48, 3, lc_faded(LC_WHITE, 0.25));
    lc_draw_panel(canvas, (lc_point){at.x - 24, at.y + 21}, 48 * share, 3, lc_side_ink(entity));
}

typedef struct tally {
    int marks;
    int cursors;
    int arrows;
    int labels;
    lc_point last_label;
} tally;

/* Labels of bodies that are seen side by side would run together. */
static lc_point place_label(tally *drawn, lc_point wanted)
{
    lc_point last = drawn->last_label;
    if (drawn->labels > 0 && fabs(wanted.x - last.x) < 110 && fabs(wanted.y - last.y) < 32)
        wanted.y = last.y + 34;
    drawn->labels++;
    drawn->last_label = wanted;
    return wanted;
}

static void draw_target(const lc_hud *hud, const lc_entity *entity, bool is_focus, tally *drawn)
{
    const lc_camera *camera = hud->camera;
    bool takes_sides = entity->hostile || entity->friendly;
    bool in_range = lc_distance_to(hud, entity) < lc_hud_weapon(hud)->range;
    lc_vec3 place = lc_camera_place(camera, entity->x, entity->u);
    lc_point seen;
    if (!point_of(hud, place, &seen)) {
        if (entity->hostile && drawn->arrows++ < ARROW_LIMIT)
            draw_pointer(hud, place, drawn->arrows == 1 ? 12 : 8,
                         lc_faded(LC_FOE, in_range ? 0.9 : 0.5), NULL);
        return;
    }
    if (drawn->marks++ >= MARK_LIMIT && !is_focus)
        return;
    double girth = entity->look.shape == LC_SHAPE_ROD ? 0.03 : 0.38;
    double radius = lc_camera_pixels(camera, place, girth * entity->look.size) / hud->canvas->scale;
    radius = lc_clamp(radius + 3, 7, takes_sides ? 70 : 130);
    if (takes_sides)
        lc_draw_side_mark(hud->canvas, entity, seen, radius, is_focus ? 1.8 : 1.2,
                          is_focus ? 1 : 0.55);
    if (entity->hostile && !camera->effects.measured &&
        (is_focus || drawn->cursors < CURSOR_LIMIT - 1) && in_range) {
        drawn->cursors += !is_focus;
        draw_aim_cursor(hud, entity, seen, is_focus);
    }
    bool is_exhibit = entity->kind == LC_KIND_SCRIPTED && hud->play->briefing.spectating;
    if (is_focus || ((is_exhibit || entity->kind == LC_KIND_PILOT) && drawn->labels < LABEL_LIMIT))
        draw_label(hud, entity, place_label(drawn, (lc_point){seen.x, seen.y + 1.3 * radius + 16}),
                   is_focus || is_exhibit);
}

static void draw_waypoint(const lc_hud *hud, lc_vec3 position, lc_ink ink, const char *label)
{
    const lc_camera *camera = hud->camera;
    lc_vec3 place = lc_apparent_landmark(&camera->lens, position);
    lc_point point;
    if (!point_of(hud, place, &point)) {
        draw_pointer(hud, place, 18, ink, label);
        return;
    }
    lc_draw_arrow(hud->canvas, (lc_point){point.x, point.y - 4}, (lc_point){0, 1}, 12, ink);
    lc_draw_text(hud->canvas, (lc_point){point.x, point.y - 24}, (lc_style){14, ink, LC_CENTRE},
                 "%s  %.1f ls", label,
                 lc_vec3_length(lc_vec3_sub(position, lc_vec4_space(camera->eye.x))));
}

/* Where the ship is going: a ring with wings, or with a cross where it has come from. */
static void draw_velocity(const lc_hud *hud)
{
    const lc_ink ink = 0x7dffb0d0u;
    lc_canvas *canvas = hud->canvas;
    lc_vec4 u = hud->camera->eye.u;
    lc_vec3 velocity = lc_vec3_scale(lc_vec4_space(u), 1 / u.t);
    lc_point at;
    if (lc_vec3_length(velocity) < 0.02)
        return;
    bool ahead = point_of(hud, lc_vec3_scale(velocity, 2), &at);
    if (!ahead && !point_of(hud, lc_vec3_scale(velocity, -2), &at))
        return;
    lc_draw_circle(canvas, at, 5, 1.3, ink);
    for (int side = -1; side <= 1; side += 2) {
        lc_point from =
            ahead ? (lc_point){at.x + 5 * side, at.y} : (lc_point){at.x - 7, at.y + 7 * side};
        lc_point to =
            ahead ? (lc_point){at.x + 12 * side, at.y} : (lc_point){at.x + 7, at.y - 7 * side};
        lc_draw_line(canvas, from, to, 1.3, ink);
    }
}

void lc_draw_targets(const lc_hud *hud, const lc_nearby *near)
{
    const lc_play *play = hud->play;
    tally drawn = {0};
    for (size_t i = 0; i < near->count; i++)
        draw_target(hud, near->entities[i], near->entities[i] == near->focus, &drawn);
    draw_velocity(hud);
    const lc_gate *gate = lc_play_next_gate(play);
    if (gate)
        draw_waypoint(hud, gate->position, LC_GOLD, "next gate");
    if (!play->briefing.spectating &&
        lc_vec3_length(lc_vec4_space(hud->camera->eye.x)) > play->briefing.arena.radius)
        draw_waypoint(hud, (lc_vec3){0}, LC_WHITE, "back to the arena");
}

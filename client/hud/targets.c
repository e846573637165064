/* Marks on the picture: ships and places, and arrows to those that are off it. */
#include "parts.h"

#include "measured.h"
#include "scalar.h"

#include <stdio.h>

enum {
    MARK_LIMIT = 10,
    ARROW_LIMIT = 3,
    LABEL_LIMIT = 5
};

/* Past this angle from the nose, nothing is being aimed at. */
static const double FOCUS_ANGLE = 0.6;
/* A depot is marked from no further than this, and named from within half of it. */
static const double DEPOT_RANGE = 6;

static double remoteness_of(const lc_scene *scene, const lc_entity *entity)
{
    bool deserves_mark = !entity->hidden && entity->kind != LC_KIND_SHOT &&
                         entity->look.shape != LC_SHAPE_NONE && entity->look.shape != LC_SHAPE_RING;
    return deserves_mark ? scene->eye.x.t - entity->x.t : INFINITY;
}

/* By hand, the foe whose image or whose cursor is near the crosshair. */
static double cost_of_focus(const lc_hud *hud, const lc_entity *entity)
{
    if (hud->swivels)
        return entity->id == hud->lock.id ? 0 : INFINITY;
    const lc_state *eye = &hud->camera->eye;
    lc_vec3 nose = lc_quat_nose(eye->orientation);
    lc_vec3 aim =
        lc_aim(eye, &(lc_state){.x = entity->x, .u = entity->u}, lc_hud_weapon(hud)->speed);
    double alignment =
        lc_max(lc_vec3_dot(nose, aim), lc_vec3_dot(nose, lc_vec3_unit(entity->apparent)));
    double angle = acos(lc_min(alignment, 1));
    return angle < FOCUS_ANGLE ? (angle + 0.12) * sqrt(lc_distance_to(hud, entity)) : INFINITY;
}

lc_nearby lc_find_nearby(const lc_hud *hud)
{
    lc_nearby near = {0};
    near.count = lc_scene_nearest(&hud->play->scene, remoteness_of, near.entities, LC_NEAR_LIMIT);
    double least = INFINITY;
    for (size_t i = 0; i < near.count; i++) {
        double cost = near.entities[i]->hostile ? cost_of_focus(hud, near.entities[i]) : INFINITY;
        if (cost < least) {
            least = cost;
            near.focus = near.entities[i];
        }
    }
    return near;
}

/* Its name, and under that its distance, its clock and its health. Labels of bodies that are seen
 * side by side stand one under another. */
static void draw_full_label(const lc_hud *hud, const lc_entity *entity, lc_point at,
                            lc_labels *labels)
{
    lc_canvas *canvas = hud->canvas;
    const lc_state *eye = &hud->camera->eye;
    lc_unit unit = hud->play->briefing.game.unit;
    lc_state state = lc_entity_state(entity, eye->x);
    double distance = lc_distance_to(hud, entity);
    if (hud->camera->effects.measured) {
        state = lc_measured_state(&state, eye);
        distance = lc_vec3_length(lc_apparent_position(eye, state.x));
    }
    char figures[128];
    snprintf(figures, sizeof figures, "%s   τ %.2f",
             lc_format_quantity(unit, LC_LENGTH, distance, 2).text,
             lc_clamp(state.tau, -1e12, 1e12));
    const lc_style unseen = {13, 0, LC_CENTRE};
    double width = 8 + lc_max(lc_draw_fitted(canvas, at, unseen, 200, entity->info->name),
                              lc_draw_text(canvas, at, unseen, "%s", figures));
    for (int tries = 0; !lc_labels_claim(labels, (lc_point){at.x, at.y + 27}, width, 40);
         at.y += 42) {
        if (++tries == 3)
            return;
    }
    lc_draw_panel(canvas, (lc_point){at.x - width / 2, at.y - 13}, width,
                  entity->info->health > 1 ? 40 : 34, lc_faded(LC_PANEL, 0.8));
    lc_draw_fitted(canvas, at, (lc_style){13, lc_side_ink(entity), LC_CENTRE}, 200,
                   entity->info->name);
    lc_draw_text(canvas, (lc_point){at.x, at.y + 15}, (lc_style){12, LC_WHITE, LC_CENTRE}, "%s",
                 figures);
    if (entity->info->health > 1)
        lc_draw_gauge(canvas, (lc_box){{at.x - 24, at.y + 21}, 48, 3},
                      (double)state.health / entity->info->health, lc_side_ink(entity));
}

typedef struct tally {
    int marks;
    int arrows;
    int labels;
} tally;

static void draw_ship(const lc_hud *hud, const lc_entity *entity, bool is_focus, tally *drawn,
                      lc_labels *labels)
{
    const lc_play *play = hud->play;
    bool carries = entity->knot.flags & LC_CARRYING;
    lc_vec3 place = lc_camera_place(hud->camera, entity->x, entity->u);
    lc_point seen;
    if (!lc_point_of(hud, place, &seen)) {
        bool in_range = lc_distance_to(hud, entity) < lc_hud_weapon(hud)->range;
        if (entity->hostile && lc_is_armed(&play->briefing.game) && drawn->arrows++ < ARROW_LIMIT)
            lc_draw_pointer(hud, place, drawn->arrows == 1 ? 12 : 8,
                            lc_faded(LC_FOE, in_range ? 0.9 : 0.5));
        return;
    }
    if (drawn->marks++ >= MARK_LIMIT && !is_focus)
        return;
    double radius = lc_mark_radius(hud, entity);
    if (entity->hostile || entity->friendly)
        lc_draw_side_mark(hud->canvas, entity, seen, radius, is_focus ? 1.8 : 1.2,
                          is_focus ? 1 : 0.7);
    if (carries)
        lc_draw_badge(hud->canvas, (lc_point){seen.x + 1.3 * radius + 12, seen.y}, 16, "μ",
                      LC_VIOLET);
    lc_point under = {seen.x, seen.y + 1.3 * radius + 18};
    bool is_exhibit = entity->kind == LC_KIND_SCRIPTED && play->briefing.spectating &&
                      !lc_is_site(&play->briefing.game, entity->info->name);
    bool is_named = entity->kind == LC_KIND_PILOT || entity->id == LC_GHOST_ID;
    if (is_focus || (is_exhibit && drawn->labels++ < LABEL_LIMIT))
        draw_full_label(hud, entity, under, labels);
    else if (is_named && drawn->labels++ < LABEL_LIMIT)
        lc_draw_label(hud->canvas, labels, under, (lc_style){13, lc_side_ink(entity), LC_CENTRE},
                      entity->info->name);
}

void lc_draw_ships(const lc_hud *hud, const lc_nearby *near, lc_labels *labels)
{
    tally drawn = {0};
    if (near->focus)
        draw_ship(hud, near->focus, true, &drawn, labels);
    for (size_t i = 0; i < near->count; i++) {
        if (near->entities[i] != near->focus)
            draw_ship(hud, near->entities[i], false, &drawn, labels);
    }
}

static void draw_waypoint(const lc_hud *hud, const lc_waypoint *waypoint, lc_labels *labels)
{
    lc_canvas *canvas = hud->canvas;
    const lc_briefing *briefing = &hud->play->briefing;
    double distance = lc_distance_to_place(hud, waypoint->position);
    lc_vec3 place = lc_apparent_landmark(&hud->camera->lens, waypoint->position);
    lc_point at;
    bool on_screen = lc_point_of(hud, place, &at);
    if (!waypoint->is_urgent &&
        (!on_screen || distance > DEPOT_RANGE ||
         lc_place_blocks(briefing->arena.place, lc_vec4_space(hud->camera->eye.x),
                         waypoint->position)))
        return;
    if (!on_screen)
        at = lc_draw_pointer(hud, place, 16, waypoint->ink);
    double ring = lc_camera_pixels(hud->camera, place, waypoint->reach) / canvas->scale;
    if (on_screen && ring > 12 && (hud->camera->flat || distance > 1.5 * waypoint->reach))
        lc_draw_circle(canvas, at, ring, 1.2, lc_faded(waypoint->ink, 0.5));
    double side = waypoint->is_urgent ? 20 : 14;
    if (!lc_labels_claim(labels, (lc_point){at.x, at.y + side / 2}, side, side) &&
        !waypoint->is_urgent)
        return;
    lc_draw_badge(canvas, at, side, waypoint->symbol, waypoint->ink);
    char text[2 * LC_NAME_SIZE];
    snprintf(text, sizeof text, LC_TYPED "%s%s", waypoint->label, waypoint->is_urgent ? "  " : "",
             waypoint->is_urgent
                 ? lc_format_quantity(briefing->game.unit, LC_LENGTH, distance, 1).text
                 : "");
    bool goes_under = !on_screen && at.y < canvas->height / 2;
    if (waypoint->is_urgent || distance < DEPOT_RANGE / 2)
        lc_draw_label(canvas, labels,
                      (lc_point){at.x, at.y + (goes_under ? side + 4 : -side / 2 - 6)},
                      (lc_style){waypoint->is_urgent ? 14 : 12, waypoint->ink, LC_CENTRE}, text);
}

void lc_draw_waypoints(const lc_hud *hud, const lc_waypoints *waypoints, lc_labels *labels)
{
    for (int urgent = 1; urgent >= 0; urgent--) {
        for (size_t i = 0; i < waypoints->count; i++) {
            if (waypoints->items[i].label && waypoints->items[i].is_urgent == urgent)
                draw_waypoint(hud, &waypoints->items[i], labels);
        }
    }
}

/* Where the ship is going: a ring with wings, or with a cross where it has come from. */
void lc_draw_velocity(const lc_hud *hud)
{
    const lc_ink ink = lc_faded(LC_GREEN, 0.8);
    lc_canvas *canvas = hud->canvas;
    lc_vec4 u = hud->camera->eye.u;
    lc_vec3 velocity = lc_vec3_scale(lc_vec4_space(u), 1 / u.t);
    lc_point at;
    if (lc_vec3_length(velocity) < 0.02)
        return;
    bool ahead = lc_point_of(hud, lc_vec3_scale(velocity, 2), &at);
    if (!ahead && !lc_point_of(hud, lc_vec3_scale(velocity, -2), &at))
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

/* Round the crosshair: the gun's lock or the paper's pair of cursors (4.3), and the news of the
 * ship's own shots, wounds and pickups. Nothing here shows before its light has come. */
#include "parts.h"

#include "scalar.h"

#include <stdio.h>

enum {
    CURSOR_LIMIT = 3
};

static const double FACTOR_TIME = 1.4;
static const double NEWS_TIME = 2.5;

static lc_point middle_of(const lc_hud *hud)
{
    return (lc_point){hud->canvas->width / 2, hud->canvas->height / 2};
}

static lc_point along(lc_point from, lc_point way, double length)
{
    return (lc_point){from.x + length * way.x, from.y + length * way.y};
}

/* From above, the line of the nose, and the wedge within which the gun locks. */
static lc_point draw_flat_bearings(const lc_hud *hud)
{
    lc_point middle = middle_of(hud);
    lc_point way = lc_way_to(hud->camera, lc_quat_nose(hud->camera->eye.orientation));
    int sides = hud->swivels ? 1 : 0;
    for (int side = -sides; side <= sides; side += 2) {
        double bearing = atan2(way.y, way.x) + side * acos(LC_LOCK_PICKS);
        lc_point edge = {cos(bearing), sin(bearing)};
        lc_draw_line(hud->canvas, along(middle, edge, 34), along(middle, edge, 260), 1,
                     lc_faded(LC_WHITE, 0.2));
    }
    return along(middle, way, 110);
}

/* The crosshair opens with a shot, and closes as the gun reloads. Returns where it is. */
static lc_point draw_crosshair(const lc_hud *hud)
{
    lc_canvas *canvas = hud->canvas;
    lc_point centre = hud->camera->flat ? draw_flat_bearings(hud) : middle_of(hud);
    if (!lc_is_armed(&hud->play->briefing.game)) {
        lc_draw_circle(canvas, centre, 1.8, 0, lc_faded(LC_WHITE, 0.8));
        return centre;
    }
    if (hud->swivels && !hud->camera->flat)
        lc_draw_circle(canvas, centre,
                       hud->camera->focal * tan(acos(LC_LOCK_PICKS)) / canvas->scale, 1,
                       lc_faded(hud->lock.id ? LC_GOLD : LC_WHITE, 0.22));
    double opening = 5 + 9 * hud->loading;
    lc_draw_spokes(canvas, centre, 0, opening, opening + 7,
                   lc_faded(LC_WHITE, 0.9 - 0.45 * hud->loading));
    return centre;
}

/* A ring where to shoot, joined to where the foe is seen. Either may be off the screen. */
static void draw_cursor(const lc_hud *hud, const lc_entity *entity, lc_vec3 aim, double radius,
                        lc_ink ink)
{
    lc_canvas *canvas = hud->canvas;
    lc_vec3 image = lc_camera_place(hud->camera, entity->x, entity->u);
    aim = lc_vec3_scale(aim, lc_vec3_length(entity->apparent));
    lc_point ends[2];
    bool shows_image = lc_point_of(hud, image, &ends[0]);
    bool shows_cursor = lc_point_of(hud, aim, &ends[1]);
    if (!shows_image && !shows_cursor)
        return;
    lc_point from = ends[!shows_image];
    lc_point to = ends[shows_image];
    double length = hypot(to.x - from.x, to.y - from.y);
    double share = shows_image && shows_cursor ? 1 : lc_min(1, 160 / length);
    lc_draw_line(canvas, from, (lc_point){lc_mix(from.x, to.x, share), lc_mix(from.y, to.y, share)},
                 1.1, lc_faded(ink, 0.6));
    if (shows_cursor)
        lc_draw_circle(canvas, ends[1], radius, 1.7, ink);
    if (shows_cursor && radius > 6)
        lc_draw_circle(canvas, ends[1], 1.8, 0, ink);
}

static void draw_cursors(const lc_hud *hud, const lc_nearby *near)
{
    const lc_gun *gun = lc_hud_weapon(hud);
    int others = 0;
    for (size_t i = 0; i < near->count; i++) {
        const lc_entity *entity = near->entities[i];
        bool is_focus = entity == near->focus;
        if (!entity->hostile || lc_distance_to(hud, entity) >= gun->range ||
            (!is_focus && ++others >= CURSOR_LIMIT))
            continue;
        lc_vec3 aim =
            lc_aim(&hud->camera->eye, &(lc_state){.x = entity->x, .u = entity->u}, gun->speed);
        draw_cursor(hud, entity, aim, is_focus ? 9 : 5, lc_faded(LC_GOLD, is_focus ? 1 : 0.45));
    }
}

/* A factor above 1 is a blue hit, and one below it a red one. */
static lc_ink ink_of_factor(double factor)
{
    return factor > 1.1 ? LC_FRIEND : factor < 0.9 ? LC_RED : LC_WHITE;
}

/* Four corners round the foe, and a small ring where the gun points. */
static void draw_lock(const lc_hud *hud, const lc_entity *foe, lc_labels *labels)
{
    lc_canvas *canvas = hud->canvas;
    const lc_lock *lock = &hud->lock;
    lc_point at;
    if (!lc_point_of(hud, lc_camera_place(hud->camera, foe->x, foe->u), &at))
        return;
    lc_ink ink = lock->in_range ? LC_GOLD : LC_GREY;
    double half = 1.15 * lc_mark_radius(hud, foe) + 4;
    for (int corner = 0; corner < 4; corner++) {
        lc_point way = {corner & 1 ? 1 : -1, corner & 2 ? 1 : -1};
        lc_point tip = along(at, way, half);
        double arm = lc_min(half / 2, 14);
        double width = lock->in_range ? 2.6 : 1.2;
        for (int edge = 1; edge >= 0; edge--) {
            lc_draw_line(canvas, tip, (lc_point){tip.x - arm * way.x, tip.y}, width + 2 * edge,
                         edge ? LC_PANEL : ink);
            lc_draw_line(canvas, tip, (lc_point){tip.x, tip.y - arm * way.y}, width + 2 * edge,
                         edge ? LC_PANEL : ink);
        }
    }
    char text[32];
    snprintf(text, sizeof text, lc_hud_weapon(hud)->doppler ? "locked  ×%.1f" : "locked",
             lock->factor);
    lc_draw_label(canvas, labels, (lc_point){at.x, at.y - half - 7}, (lc_style){13, ink, LC_CENTRE},
                  lock->in_range ? text : "out of range");
    if (lock->in_range)
        draw_cursor(hud, foe, lock->aim, 3.5, lc_faded(LC_GOLD, 0.6));
}

static void draw_wound(const lc_hud *hud, const lc_signal *hit, double opacity)
{
    lc_point middle = middle_of(hud);
    lc_vec3 source = lc_apparent_landmark(&hud->camera->lens, lc_vec4_space(hit->fired));
    lc_point way = lc_way_to(hud->camera, source);
    double bearing = atan2(way.y, way.x);
    for (int piece = -4; piece < 4; piece++) {
        double from = bearing + 0.1 * piece;
        lc_draw_line(hud->canvas, along(middle, (lc_point){cos(from), sin(from)}, 110),
                     along(middle, (lc_point){cos(from + 0.1), sin(from + 0.1)}, 110),
                     9 - 1.8 * fabs(piece + 0.5), lc_faded(LC_RED, opacity));
    }
}

static void draw_confirmation(const lc_hud *hud, const lc_signal *hit, lc_labels *labels)
{
    double opacity = 3 * (FACTOR_TIME - lc_wall_age(hud, hit));
    if (opacity <= 0 || hit->factor <= 0)
        return;
    char text[64];
    snprintf(text, sizeof text, "hit ×%.1f:  %.0f damage", lc_min(hit->factor, 1e6),
             lc_clamp(hit->value, 0, 1e10));
    lc_style style = {17, lc_faded(ink_of_factor(hit->factor), opacity), LC_CENTRE};
    lc_draw_label(hud->canvas, labels, along(middle_of(hud), (lc_point){0, 1}, 96), style, text);
}

static void describe_gift(const lc_game *game, const lc_depot *depot, char *text, size_t size)
{
    const lc_gun *gun = &game->weapons[lc_weapon_chosen(game, depot->weapon)];
    if (depot->item == LC_ITEM_WEAPON)
        snprintf(text, size, "Taken: " LC_TYPED " ×%d", gun->name, (int)gun->rounds);
    else
        snprintf(text, size, "%s",
                 depot->item == LC_ITEM_REPAIR  ? "Repaired"
                 : depot->item == LC_ITEM_BOOST ? "Boost refilled"
                                                : "Muon on board: run for the goal!");
}

/* False for a signal that is no news of the ship's own doings. */
static bool describe_news(const lc_hud *hud, const lc_signal *signal, char *text, size_t size)
{
    const lc_game *game = &hud->play->briefing.game;
    bool own = signal->body == LC_OWN_ID;
    if (signal->kind == LC_EVENT_DEATH && signal->shooter == LC_OWN_ID)
        snprintf(text, size, "You destroyed " LC_TYPED ", %.1f s ago", signal->body_name,
                 hud->camera->eye.x.t - signal->x.t - lc_signal_age(signal, hud->camera->eye.x));
    else if (own && signal->kind == LC_EVENT_TAKE && signal->value >= 1 &&
             signal->value <= (double)game->depot_count)
        describe_gift(game, &game->depots[(size_t)signal->value - 1], text, size);
    else if (own && signal->kind == LC_EVENT_DELIVER)
        snprintf(text, size, "Delivered!");
    else if (own && signal->kind == LC_EVENT_DECAY && signal->value == 0)
        snprintf(text, size, "The muon has decayed");
    else
        return false;
    return true;
}

static void draw_own_signals(const lc_hud *hud, lc_point crosshair, lc_labels *labels)
{
    const lc_signal *confirmed = NULL;
    char news[2 * LC_NAME_SIZE];
    double news_age = INFINITY;
    LC_EACH (signal, hud->play->scene.signals) {
        double age = lc_wall_age(hud, signal);
        bool is_hit = signal->kind == LC_EVENT_HIT;
        if (signal->shooter == LC_OWN_ID && (is_hit || signal->kind == LC_EVENT_DEATH))
            lc_draw_spokes(hud->canvas, crosshair, M_PI_4, 9, is_hit ? 17 : 26,
                           lc_faded(is_hit ? LC_GOLD : LC_RED, 2 - 5 * age));
        if (signal->body == LC_OWN_ID && is_hit && age < LC_WOUND_TIME)
            draw_wound(hud, signal, 1 - age / LC_WOUND_TIME);
        confirmed = is_hit && signal->shooter == LC_OWN_ID ? signal : confirmed;
        if (age < NEWS_TIME && describe_news(hud, signal, news, sizeof news))
            news_age = age;
    }
    if (confirmed)
        draw_confirmation(hud, confirmed, labels);
    if (news_age == INFINITY)
        return;
    lc_point at = {middle_of(hud).x, middle_of(hud).y - lc_min(0.19 * hud->canvas->height, 150)};
    lc_style style = {17, lc_faded(LC_GOLD, NEWS_TIME - news_age), LC_CENTRE};
    lc_draw_label(hud->canvas, labels, at, style, news);
}

void lc_draw_sights(const lc_hud *hud, const lc_nearby *near, lc_labels *labels)
{
    bool is_alive = lc_is_alive(&hud->camera->eye);
    draw_own_signals(hud, is_alive ? draw_crosshair(hud) : middle_of(hud), labels);
    if (!is_alive || lc_hud_weapon(hud)->blast > 0)
        return;
    if (hud->swivels && near->focus)
        draw_lock(hud, near->focus, labels);
    else if (!hud->swivels && !hud->camera->effects.measured)
        draw_cursors(hud, near);
}

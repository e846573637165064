/* Mines on the picture. For the pilot's own, it shows when to send the order, and the order on its
 * way. */
#include "parts.h"

#include "scalar.h"

#include <stdio.h>

enum {
    FOES_WEIGHED = 8,
    HOSTILE_MINE_LIMIT = 8
};

static double blast_reach(const lc_game *game)
{
    double reach = 0;
    for (size_t i = 0; i < game->weapon_count; i++)
        reach = lc_max(reach, game->weapons[i].blast);
    return reach;
}

/* The foe that a blast could catch soonest. */
typedef struct chance {
    double wait;
    const lc_entity *foe;
    lc_vec3 mine;
} chance;

static chance best_chance(const lc_hud *hud, const lc_nearby *near, lc_vec3 mine)
{
    chance best = {.wait = INFINITY};
    double reach = blast_reach(&hud->play->briefing.game);
    for (size_t i = 0, weighed = 0; i < near->count && weighed < FOES_WEIGHED; i++) {
        const lc_entity *foe = near->entities[i];
        if (!foe->hostile)
            continue;
        weighed++;
        double wait =
            lc_mine_wait(&hud->camera->eye, mine, reach, &(lc_state){.x = foe->x, .u = foe->u});
        best = wait < best.wait ? (chance){wait, foe, mine} : best;
    }
    return best;
}

/* A cross, in the ring of its blast. False if it is off the screen. */
static bool draw_mine(const lc_hud *hud, lc_vec3 position, lc_ink ink, lc_point *at)
{
    lc_vec3 place = lc_apparent_landmark(&hud->camera->lens, position);
    if (!lc_point_of(hud, place, at))
        return false;
    double radius = lc_camera_pixels(hud->camera, place, blast_reach(&hud->play->briefing.game)) /
                    hud->canvas->scale;
    lc_draw_spokes(hud->canvas, *at, M_PI_4, 2, 8, ink);
    if (radius < hud->canvas->height / 2)
        lc_draw_circle(hud->canvas, *at, radius, 1, lc_faded(ink, 0.4));
    return true;
}

/* From where the foe is seen to where it would be as an order that was sent now arrived. */
static void draw_lead(const lc_hud *hud, chance best)
{
    const lc_entity *foe = best.foe;
    double flight = lc_blast_event(best.mine, hud->camera->eye.x).t - foe->x.t;
    lc_vec4 then = lc_vec4_add(foe->x, lc_vec4_scale(foe->u, flight / foe->u.t));
    lc_point from;
    lc_point to;
    if (!lc_point_of_landmark(hud, lc_vec4_space(then), &to))
        return;
    lc_draw_diamond(hud->canvas, to, 6, 1.3, LC_VIOLET);
    if (lc_point_of_landmark(hud, lc_vec4_space(foe->x), &from))
        lc_draw_line(hud->canvas, from, to, 1, lc_faded(LC_VIOLET, 0.6));
}

/* The way from the ship to a mine and back, with the order or the blast's light along it. */
static void draw_order(const lc_hud *hud, const lc_laid_mine *mine, lc_point foot)
{
    lc_canvas *canvas = hud->canvas;
    double t = hud->camera->eye.x.t;
    double arrives = lc_blast_event(mine->position, mine->order).t;
    double back = lc_distance_to_place(hud, mine->position);
    bool is_out = t < arrives;
    double share =
        is_out ? (t - mine->order.t) / (arrives - mine->order.t) : 1 - (t - arrives) / back;
    lc_point from = {foot.x - 80, foot.y - 22};
    lc_point to = {foot.x + 80, from.y};
    lc_draw_panel(canvas, (lc_point){foot.x - 140, foot.y - 32}, 280, 39, LC_PANEL);
    lc_draw_line(canvas, from, to, 1, lc_faded(LC_WHITE, 0.5));
    lc_draw_circle(canvas, from, 4, 0, LC_FRIEND);
    lc_draw_spokes(canvas, to, M_PI_4, 0, 6, is_out ? LC_VIOLET : LC_GOLD);
    lc_draw_arrow(canvas, (lc_point){lc_mix(from.x, to.x, lc_clamp(share, 0, 1)), from.y},
                  (lc_point){is_out ? 1 : -1, 0}, 8, LC_GOLD);
    lc_draw_text(canvas, foot, (lc_style){14, LC_WHITE, LC_CENTRE},
                 is_out ? "The order arrives in %.1f s" : "It has gone off. You see that in %.1f s",
                 lc_max(is_out ? arrives - t : arrives + back - t, 0));
}

static void draw_advice(const lc_hud *hud, chance best, int armed, lc_point foot)
{
    const char *key = hud->detonate_key ? hud->detonate_key : "Set off";
    lc_style style = {15, LC_WHITE, LC_CENTRE};
    char text[96];
    if (best.wait == 0) {
        style = (lc_style){19, LC_GOLD, LC_CENTRE};
        snprintf(text, sizeof text, "%.30s: now!", key);
    } else if (best.wait < INFINITY) {
        snprintf(text, sizeof text, "%.30s: in %.1f s", key, lc_clamp(best.wait, 0, 99));
    } else {
        style = (lc_style){13, LC_VIOLET, LC_CENTRE};
        snprintf(text, sizeof text, "%.30s: no foe is near your %s", key,
                 armed == 1 ? "mine" : "mines");
    }
    lc_draw_tag(hud->canvas, foot, style, text);
    if (best.foe)
        draw_lead(hud, best);
}

static void draw_own_mines(const lc_hud *hud, const lc_nearby *near, lc_labels *labels)
{
    const lc_minefield *field = hud->minefield;
    const lc_laid_mine *ordered = NULL;
    lc_point foot = {hud->canvas->width / 2, hud->canvas->height / 2 + 138};
    if (field->count > 0)
        lc_labels_reserve(labels, (lc_box){{foot.x - 140, foot.y - 32}, 280, 39});
    chance best = {.wait = INFINITY};
    int armed = 0;
    for (const lc_laid_mine *mine = field->mines; mine < field->mines + field->count; mine++) {
        chance own =
            mine->is_ordered ? (chance){.wait = INFINITY} : best_chance(hud, near, mine->position);
        best = own.wait < best.wait ? own : best;
        armed += !mine->is_ordered;
        ordered = mine->is_ordered && !ordered ? mine : ordered;
        lc_ink ink = own.wait == 0 || mine->is_ordered ? LC_GOLD : LC_VIOLET;
        char text[48];
        snprintf(text, sizeof text, "mine  %.1f s", lc_distance_to_place(hud, mine->position));
        lc_point at;
        if (draw_mine(hud, mine->position, ink, &at))
            lc_draw_label(hud->canvas, labels, (lc_point){at.x, at.y + 22},
                          (lc_style){12, ink, LC_CENTRE}, text);
    }
    if (ordered)
        draw_order(hud, ordered, foot);
    else if (armed > 0)
        draw_advice(hud, best, armed, foot);
}

static double remoteness_of_mine(const lc_scene *scene, const lc_entity *entity)
{
    bool counts = entity->hostile && !entity->hidden && lc_entity_is_mine(entity);
    return counts ? scene->eye.x.t - entity->x.t : INFINITY;
}

void lc_draw_mines(const lc_hud *hud, const lc_nearby *near, lc_labels *labels)
{
    double reach = blast_reach(&hud->play->briefing.game);
    if (reach == 0)
        return;
    const lc_entity *hostile[HOSTILE_MINE_LIMIT];
    size_t count =
        lc_scene_nearest(&hud->play->scene, remoteness_of_mine, hostile, HOSTILE_MINE_LIMIT);
    for (size_t i = 0; i < count && lc_distance_to(hud, hostile[i]) < 3 * reach; i++)
        draw_mine(hud, lc_vec4_space(hostile[i]->x), LC_RED, &(lc_point){0});
    if (hud->minefield)
        draw_own_mines(hud, near, labels);
}

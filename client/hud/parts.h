/* What the parts of the HUD share. */
#ifndef LC_PARTS_H
#define LC_PARTS_H

#include "hud.h"
#include "labels.h"
#include "waypoints.h"

enum {
    LC_NEAR_LIMIT = 24
};

/* The share of its health below which a ship is in danger. */
#define LC_LOW_HEALTH 0.35

/* The bodies that the HUD marks. With only the nearest, a crowd does not clutter it. */
typedef struct lc_nearby {
    size_t count;
    const lc_entity *entities[LC_NEAR_LIMIT]; /* nearest first */
    const lc_entity *focus;                   /* the one that is being aimed at, or NULL */
} lc_nearby;

/* None of them is hidden by a solid. */
lc_nearby lc_find_nearby(const lc_hud *hud);

/* Marks on the picture. Their words keep clear of `labels`, and are added to it. */
void lc_draw_ships(const lc_hud *hud, const lc_nearby *near, lc_labels *labels);
void lc_draw_waypoints(const lc_hud *hud, const lc_waypoints *waypoints, lc_labels *labels);
void lc_draw_mines(const lc_hud *hud, const lc_nearby *near, lc_labels *labels);
void lc_draw_velocity(const lc_hud *hud);

/* The crosshair, the lock or the cursors, and what has come of the ship's own shots and wounds. */
void lc_draw_sights(const lc_hud *hud, const lc_nearby *near, lc_labels *labels);

void lc_draw_radar(const lc_hud *hud, const lc_nearby *near, const lc_waypoints *waypoints,
                   lc_box box);
void lc_draw_spacetime(const lc_hud *hud, const lc_nearby *near, lc_point corner, double side);
void lc_draw_feed(const lc_hud *hud, lc_labels *labels);

/* Health, the boost's store and the weapons, over the middle of `foot`. */
void lc_draw_ship_panel(const lc_hud *hud, lc_point foot);

/* Each returns the height below what it has drawn. An errand is a lap, a muon or the beacons. */
double lc_draw_objective(const lc_hud *hud);
double lc_draw_errand(const lc_hud *hud, double top);

/* In the reference frame, which is also the age of its light. */
static inline double lc_distance_to(const lc_hud *hud, const lc_entity *entity)
{
    return hud->camera->eye.x.t - entity->x.t;
}

static inline double lc_distance_to_place(const lc_hud *hud, lc_vec3 position)
{
    return lc_vec3_length(lc_vec3_sub(position, lc_vec4_space(hud->camera->eye.x)));
}

static inline const lc_gun *lc_hud_weapon(const lc_hud *hud)
{
    const lc_game *game = &hud->play->briefing.game;
    return &game->weapons[lc_weapon_chosen(game, hud->weapon)];
}

/* How long ago its light came, on the wall clock. */
static inline double lc_wall_age(const lc_hud *hud, const lc_signal *signal)
{
    return lc_signal_age(signal, hud->camera->eye.x) / (hud->play->pace > 1 ? hud->play->pace : 1);
}

static inline lc_ink lc_side_ink(const lc_entity *entity)
{
    return entity->hostile ? LC_FOE : entity->friendly ? LC_FRIEND : LC_GREY;
}

/* ---- marks.c */

/* Where a place in the rest frame is shown. False if it is off the screen. */
bool lc_point_of(const lc_hud *hud, lc_vec3 place, lc_point *point);

/* The same for a point at rest in the reference frame. */
bool lc_point_of_landmark(const lc_hud *hud, lc_vec3 position, lc_point *point);

/* The way from the middle of the screen to `place`, of length 1. */
lc_point lc_way_to(const lc_camera *camera, lc_vec3 place);

/* An arrow towards what is off the screen. Returns a point just inside it, for a label. */
lc_point lc_draw_pointer(const lc_hud *hud, lc_vec3 place, double size, lc_ink ink);

/* Shapes tell things apart without colour. A foe has a diamond, and any other body a circle. A
 * place has a square round its symbol, and a mine a cross. */
void lc_draw_side_mark(lc_canvas *canvas, const lc_entity *entity, lc_point at, double radius,
                       double stroke, double opacity);
void lc_draw_badge(lc_canvas *canvas, lc_point at, double side, const char *symbol, lc_ink ink);
void lc_draw_spokes(lc_canvas *canvas, lc_point centre, double turn, double from, double to,
                    lc_ink ink);

/* The radius of the mark round a body. */
double lc_mark_radius(const lc_hud *hud, const lc_entity *entity);

/* A bar that is `share` full. */
void lc_draw_gauge(lc_canvas *canvas, lc_box box, double share, lc_ink ink);

/* A centred tag, unless another label is in its way. */
bool lc_draw_label(lc_canvas *canvas, lc_labels *labels, lc_point at, lc_style style,
                   const char *text);

#endif

/* What the parts of the HUD share. */
#ifndef LC_PARTS_H
#define LC_PARTS_H

#include "hud.h"

enum {
    LC_NEAR_LIMIT = 24
};

/* The bodies that the HUD marks. With only the nearest, a crowd does not clutter it. */
typedef struct lc_nearby {
    size_t count;
    const lc_entity *entities[LC_NEAR_LIMIT]; /* nearest first */
    const lc_entity *focus;                   /* the one that is being aimed at, or NULL */
} lc_nearby;

lc_nearby lc_find_nearby(const lc_hud *hud);

void lc_draw_targets(const lc_hud *hud, const lc_nearby *near);
void lc_draw_radar(const lc_hud *hud, const lc_nearby *near, lc_point centre, double radius);
void lc_draw_spacetime(const lc_hud *hud, const lc_nearby *near, lc_point corner, double side);
void lc_draw_feed(const lc_hud *hud);
void lc_draw_objective(const lc_hud *hud);

/* In the reference frame, which is also the age of its light. */
static inline double lc_distance_to(const lc_hud *hud, const lc_entity *entity)
{
    return hud->camera->eye.x.t - entity->x.t;
}

static inline const lc_gun *lc_hud_weapon(const lc_hud *hud)
{
    const lc_game *game = &hud->play->briefing.game;
    return &game->weapons[hud->weapon < game->weapon_count ? hud->weapon : 0];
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

/* A diamond for a foe, and a circle for anything else. */
void lc_draw_side_mark(lc_canvas *canvas, const lc_entity *entity, lc_point at, double radius,
                       double stroke, double opacity);

/* The way from the middle of the screen to `place`, of length 1. */
lc_point lc_way_to(const lc_camera *camera, lc_vec3 place);

#endif

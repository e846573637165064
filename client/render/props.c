#include "props.h"

#include "scalar.h"

#include <string.h>

static const double DOCK_SIZE = 0.62;
static const uint32_t DOCK_COLOUR = 0x7890b0;
static const double LEAST_MINE = 0.24;
static const double FULL_SIZE_FROM = 1.3; /* light-seconds */
static const double TURN_RATE = 1.3;      /* in radians for each second */
static const lc_model ITEMS[] = {[LC_ITEM_REPAIR] = LC_MODEL_REPAIR,
                                 [LC_ITEM_BOOST] = LC_MODEL_BOOST,
                                 [LC_ITEM_WEAPON] = LC_MODEL_WEAPON,
                                 [LC_ITEM_MUON] = LC_MODEL_MUON};

static bool is_site(const lc_entity *entity, const lc_site *site, lc_shape usual)
{
    return site->reach > 0 && entity->look.shape == usual &&
           strcmp(entity->info->name, site->name) == 0;
}

/* 0 if it has none. */
static lc_model model_of(const lc_game *game, const lc_entity *entity)
{
    if (entity->kind == LC_KIND_SHOT)
        return entity->look.shape == LC_SHAPE_CUBE ? LC_MODEL_MINE : 0;
    if (entity->kind != LC_KIND_SCRIPTED)
        return 0;
    for (size_t i = 0; i < game->depot_count; i++) {
        if (is_site(entity, &game->depots[i].site, LC_SHAPE_CUBE))
            return ITEMS[game->depots[i].item];
    }
    for (size_t i = 0; i < game->beacon_count; i++) {
        if (is_site(entity, &game->beacons[i], LC_SHAPE_SPHERE))
            return LC_MODEL_BEACON;
    }
    return is_site(entity, &game->goal, LC_SHAPE_RING) ? LC_MODEL_GOAL : 0;
}

/* Ships fly through props, so one shrinks as the eye comes near, and never fills the screen. */
static double shrinkage(const lc_camera *camera, const lc_state *seen)
{
    double distance = lc_vec3_length(lc_camera_place(camera, seen->x, seen->u));
    return camera->flat ? 1 : lc_clamp(distance / FULL_SIZE_FROM, 1e-3, 1);
}

bool lc_props_add(lc_bodies *bodies, lc_glows *glows, const lc_pass *pass, const lc_entity *entity)
{
    lc_model model = model_of(&pass->play->briefing.game, entity);
    if (!model)
        return false;
    lc_costume costume = {model, entity->look, .side = lc_side_colour(entity), .outlined = true};
    lc_state seen = lc_entity_state(entity, pass->camera->eye.x);
    double angle = fmod(TURN_RATE * seen.x.t, 2 * M_PI);
    seen.orientation = lc_quat_turn((lc_vec3){0, 0, angle});
    double power = 0.5 * lc_blink(&costume.look, seen.tau);
    if (model == LC_MODEL_MINE) {
        costume.look.size = lc_max(costume.look.size, LEAST_MINE);
        power *= 0.7 + 0.5 * sin(4 * angle);
    }
    if (model != LC_MODEL_GOAL)
        costume.look.size *= shrinkage(pass->camera, &seen);
    /* Only its halo blinks, so that it is never lost from sight. */
    costume.look.blink = 0;
    lc_bodies_add(bodies, pass, &costume, &seen);
    double spread = model == LC_MODEL_GOAL ? 0.6 : model == LC_MODEL_BEACON ? 3 : 1.6;
    lc_glows_add_halo(glows, pass, &seen, spread * costume.look.size, costume.look.colour, power);
    return true;
}

void lc_props_add_docks(lc_bodies *bodies, const lc_pass *pass)
{
    const lc_game *game = &pass->play->briefing.game;
    for (size_t i = 0; i < game->depot_count; i++) {
        lc_state seen = lc_seen_at_rest(pass, game->depots[i].site.position);
        lc_look look = {.colour = DOCK_COLOUR, .size = DOCK_SIZE * shrinkage(pass->camera, &seen)};
        lc_costume dock = {LC_MODEL_DOCK, .look = look};
        lc_bodies_add(bodies, pass, &dock, &seen);
    }
}

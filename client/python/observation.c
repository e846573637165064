#include "observation.h"

#include "lock.h"

#include <assert.h>
#include <string.h>

static double age_if(bool wanted, const lc_scene *scene, const lc_entity *entity)
{
    return wanted && !entity->hidden && lc_is_alive(&entity->knot) ? scene->eye.x.t - entity->x.t
                                                                   : INFINITY;
}

static double age_of_foe(const lc_scene *scene, const lc_entity *entity)
{
    return age_if(entity->hostile && entity->kind != LC_KIND_SHOT, scene, entity);
}

static double age_of_shot(const lc_scene *scene, const lc_entity *entity)
{
    return age_if(entity->hostile && entity->kind == LC_KIND_SHOT, scene, entity);
}

static double age_of_other(const lc_scene *scene, const lc_entity *entity)
{
    bool is_friendly_shot = entity->friendly && entity->kind == LC_KIND_SHOT;
    return age_if(!entity->hostile && !is_friendly_shot, scene, entity);
}

/* With no `gun` it leads none of them. */
static void list(const lc_scene *scene, lc_remoteness *age_of, const lc_gun *gun, lc_seen_row *rows,
                 size_t limit)
{
    const lc_entity *nearest[LC_NEAREST_LIMIT];
    size_t count = lc_scene_nearest(scene, age_of, nearest, limit);
    for (size_t i = 0; i < count; i++) {
        const lc_entity *entity = nearest[i];
        lc_blip blip = {entity->id, entity->x, entity->u};
        lc_lock lock =
            gun ? lc_lock_on(&scene->eye, entity->apparent, gun, &blip, 1, 0) : (lc_lock){0};
        rows[i] = (lc_seen_row){
            .id = entity->id,
            .image = entity->apparent,
            .position = lc_vec4_space(entity->x),
            .age = age_of(scene, entity),
            .u = lc_vec4_space(entity->u),
            .health = entity->knot.health,
            .friendly = entity->friendly,
            .lead = lock.aim,
            .in_range = lock.in_range,
            .energy = lock.factor,
        };
    }
    memset(rows + count, 0, (limit - count) * sizeof *rows);
}

void lc_observe_play(const lc_play *play, lc_deeds deeds, size_t weapon, size_t nearest,
                     lc_observation *seen)
{
    assert(nearest > 0 && nearest <= LC_NEAREST_LIMIT);
    const lc_game *game = &play->briefing.game;
    const lc_scene *scene = &play->scene;
    const lc_state *eye = &scene->eye;
    const lc_gate *gate = lc_play_next_gate(play);
    *seen = (lc_observation){
        .t = eye->x.t,
        .tau = eye->tau,
        .position = lc_vec4_space(eye->x),
        .u = lc_vec4_space(eye->u),
        .nose = lc_quat_nose(eye->orientation),
        .alive = lc_is_alive(eye),
        .health = eye->health,
        .store = lc_kit_store(&scene->kit, &game->fittings, eye->tau),
        .muon = scene->kit.decays_at > 0 ? scene->kit.decays_at - eye->tau : 0,
        .gate = gate ? lc_apparent_landmark(eye, gate->position) : (lc_vec3){0},
        .deeds = deeds,
    };
    for (size_t i = 0; i < game->weapon_count; i++)
        seen->rounds[i] = game->weapons[i].rounds > 0 ? scene->kit.rounds[i] : -1;
    const lc_gun *gun = &game->weapons[lc_weapon_chosen(game, weapon)];
    list(scene, age_of_foe, gun, seen->rows, nearest);
    list(scene, age_of_shot, NULL, seen->rows + nearest, nearest);
    list(scene, age_of_other, NULL, seen->rows + 2 * nearest, nearest);
}

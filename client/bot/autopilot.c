#include "autopilot.h"

/* `entity` may be NULL. */
static void consider(lc_outlook *outlook, const lc_entity *entity)
{
    if (!entity || !entity->visible || !entity->hostile || entity->kind == LC_KIND_SHOT ||
        !lc_is_alive(&entity->knot) || entity->hidden || lc_outlook_find(outlook, entity->id))
        return;
    lc_outlook_add(
        outlook,
        (lc_foe){{entity->id, entity->x, entity->u}, entity->knot.flags, entity->knot.health});
}

lc_controls lc_autopilot_steer(lc_aviator *aviator, const lc_play *play)
{
    const lc_briefing *rules = &play->briefing;
    const lc_scene *scene = &play->scene;
    lc_outlook outlook = {
        .arena = &rules->arena,
        .game = &rules->game,
        .weapons = rules->game.weapons,
        .weapon_count = rules->game.weapon_count,
        .thrust = rules->thrust,
        .boost = rules->boost,
        .radius = lc_steering_radius(scene->own.radius),
        .full_health = scene->own.health,
        .self = scene->eye,
        .kit = scene->kit,
        .stocked = scene->stocked,
        .gate = lc_play_next_gate(play),
    };
    consider(&outlook, lc_scene_find(scene, scene->focus));
    for (size_t i = scene->first_looked_at; i < scene->end_looked_at && i < scene->entities.count;
         i++)
        consider(&outlook, &scene->entities.items[i]);
    return lc_aviator_fly(aviator, &outlook);
}

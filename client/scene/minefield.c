#include "minefield.h"

enum {
    WAITS_TRIED = 50
};

static const double WAIT_STEP = 0.1;

bool lc_entity_is_mine(const lc_entity *entity)
{
    return entity->kind == LC_KIND_SHOT && entity->sighted && !(entity->knot.flags & LC_BEAM) &&
           entity->look.shape != LC_SHAPE_NONE;
}

lc_vec4 lc_blast_event(lc_vec3 mine, lc_vec4 order)
{
    return lc_vec4_make(order.t + lc_vec3_length(lc_vec3_sub(mine, lc_vec4_space(order))), mine);
}

static void add_new_mines(lc_minefield *field, const lc_scene *scene)
{
    uint32_t known = field->newest;
    LC_EACH (entity, scene->entities) {
        if (entity->id <= known || !lc_entity_is_mine(entity) || entity->info->parent != LC_OWN_ID)
            continue;
        field->newest = entity->id > field->newest ? entity->id : field->newest;
        if (field->count < LC_MINEFIELD_LIMIT)
            field->mines[field->count++] =
                (lc_laid_mine){.position = lc_vec4_space(entity->knot.x)};
    }
}

static void hear(lc_minefield *field, const lc_signal *signal)
{
    if (signal->kind == LC_EVENT_DEATH)
        field->count = 0;
    for (size_t i = 0; signal->kind == LC_EVENT_DETONATE && i < field->count; i++) {
        if (!field->mines[i].is_ordered)
            field->mines[i] = (lc_laid_mine){field->mines[i].position, true, signal->x};
    }
}

void lc_minefield_follow(lc_minefield *field, const lc_scene *scene)
{
    if (scene->kit.mines > 0)
        add_new_mines(field, scene);
    for (const lc_signal *signal; (signal = lc_scene_next_signal(scene, &field->heard));) {
        if (signal->body == LC_OWN_ID)
            hear(field, signal);
    }
    size_t kept = 0;
    for (size_t i = 0; i < field->count; i++) {
        const lc_laid_mine *mine = &field->mines[i];
        if (!mine->is_ordered ||
            !lc_in_past_cone(lc_blast_event(mine->position, mine->order), scene->eye.x))
            field->mines[kept++] = *mine;
    }
    field->count = kept;
}

double lc_mine_wait(const lc_state *ship, lc_vec3 mine, double reach, const lc_state *foe)
{
    const lc_state coasting = {.x = foe->x, .u = foe->u};
    for (int tried = 0; tried < WAITS_TRIED; tried++) {
        double wait = tried * WAIT_STEP;
        lc_vec4 order = lc_vec4_add(ship->x, lc_vec4_scale(ship->u, wait / ship->u.t));
        lc_vec4 blast = lc_blast_event(mine, order);
        lc_state met;
        if (lc_arc_reached_from(&coasting, blast, &met) && met.x.t - blast.t <= reach)
            return wait;
    }
    return INFINITY;
}

#include "scene.h"

#include "hyperbola.h"
#include "scalar.h"

#include <assert.h>
#include <string.h>

enum {
    SIGNAL_LIMIT = 1024, /* and a seventh more, until a batch goes */
    MANY_SIGNALS = 128
};

static const double SIGNAL_MEMORY = 12;
/* A ship shrinks over this last share of a range of sight, so that it does not pop out of view. */
static const double DWINDLING = 0.25;
static const double SLIP_TIME = 0.06;
/* A guess that was this far out, as a share of its distance, is dropped at once. */
static const double LONGEST_SLIP = 0.3;

/* Where `id` is in `places`, or would go. */
static size_t rank_of(const lc_scene *scene, uint64_t id)
{
    size_t low = 0;
    for (size_t high = scene->places.count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (scene->places.items[middle].id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

lc_entity *lc_scene_find(const lc_scene *scene, uint64_t id)
{
    size_t rank = rank_of(scene, id);
    if (rank == scene->places.count || scene->places.items[rank].id != id)
        return NULL;
    lc_entity *entity = &scene->entities.items[scene->places.items[rank].place];
    lc_costly_assert(entity->id == id);
    return entity;
}

const lc_entity *lc_scene_named(const lc_scene *scene, const char *name)
{
    LC_EACH (entity, scene->entities) {
        if (entity->visible && name[0] && strcmp(entity->info->name, name) == 0)
            return entity;
    }
    return NULL;
}

size_t lc_scene_nearest(const lc_scene *scene, lc_remoteness *remoteness_of,
                        const lc_entity **nearest, size_t limit)
{
    assert(limit > 0);
    size_t count = 0;
    double furthest = INFINITY;
    LC_EACH (entity, scene->entities) {
        double remoteness = entity->visible ? remoteness_of(scene, entity) : INFINITY;
        if (!(remoteness < furthest))
            continue;
        size_t place = count < limit ? count++ : count - 1;
        for (; place > 0 && remoteness_of(scene, nearest[place - 1]) > remoteness; place--)
            nearest[place] = nearest[place - 1];
        nearest[place] = entity;
        furthest = count == limit ? remoteness_of(scene, nearest[count - 1]) : INFINITY;
    }
    return count;
}

static void take_sides(const lc_scene *scene, lc_entity *entity)
{
    const lc_body_info *info = entity->info;
    if (lc_is_pulse(info))
        return;
    if (info->kind == LC_KIND_SHOT) {
        const lc_entity *shooter = lc_scene_find(scene, info->parent);
        entity->friendly = info->parent == LC_OWN_ID || (shooter && shooter->friendly) ||
                           (info->team[0] && strcmp(info->team, scene->own.team) == 0);
        entity->hostile = !entity->friendly;
    } else if (info->team[0]) {
        entity->friendly = strcmp(info->team, scene->own.team) == 0;
        entity->hostile = !entity->friendly && info->radius > 0;
    }
}

static void introduce(lc_scene *scene, const lc_body_info *info)
{
    if (info->id == LC_OWN_ID) {
        scene->own = *info;
        return;
    }
    if ((scene->ignores_shots && info->kind == LC_KIND_SHOT) || lc_scene_find(scene, info->id) ||
        scene->entities.count == LC_SHOWN_LIMIT)
        return;
    lc_entity entity = {.id = (uint32_t)info->id, .kind = info->kind, .look = info->look};
    entity.info = lc_allocate(1, sizeof *info);
    *entity.info = *info;
    take_sides(scene, &entity);

    size_t rank = rank_of(scene, info->id);
    LC_PUSH(scene->places, (lc_entity_place){0});
    lc_entity_place *slot = &scene->places.items[rank];
    memmove(slot + 1, slot, (scene->places.count - 1 - rank) * sizeof *slot);
    *slot = (lc_entity_place){entity.id, (uint32_t)scene->entities.count};
    LC_PUSH(scene->entities, entity);
}

static void forget(lc_scene *scene, uint32_t id)
{
    lc_entity *entity = lc_scene_find(scene, id);
    if (!entity)
        return;
    free(entity->info);
    *entity = scene->entities.items[--scene->entities.count];
    scene->places.items[rank_of(scene, entity->id)].place =
        (uint32_t)(entity - scene->entities.items);
    size_t rank = rank_of(scene, id);
    lc_entity_place *slot = &scene->places.items[rank];
    assert(slot->id == id);
    memmove(slot, slot + 1, (--scene->places.count - rank) * sizeof *slot);
}

static bool cut(const lc_state *knot, lc_vec4 eye, lc_vec4 *x, lc_vec4 *u)
{
    if (knot->flags & LC_BEAM) {
        lc_state seen;
        if (!lc_arc_seen_from(knot, eye, &seen))
            return false;
        *x = seen.x;
        *u = seen.u;
    } else {
        double s = lc_hyperbola_on_past_cone(lc_path_of(knot), eye);
        *x = lc_hyperbola_event(lc_path_of(knot), s);
        *u = lc_hyperbola_velocity(lc_path_of(knot), s);
    }
    return isfinite(x->t + x->x + x->y + x->z + u->t);
}

/* False if it would keep the looks of a beam, or of what has not been seen. */
static bool complete(const lc_entity *entity, const lc_sighted *sighting, lc_vec4 eye,
                     lc_state *state)
{
    *state = sighting->state;
    if (!sighting->keeps_looks)
        return true;
    lc_state guess;
    if (!entity->sighted || (entity->knot.flags & LC_BEAM) ||
        !lc_guess_seen(&entity->knot, eye, &guess))
        return false;
    *state = lc_with_motion(guess, state);
    return isfinite(state->tau + state->orientation.w);
}

static void take_sighting(const lc_scene *scene, lc_entity *entity, const lc_state *state)
{
    entity->knot = *state;
    entity->sighted = true;
    entity->slip = (lc_vec3){0};
    lc_vec4 x;
    lc_vec4 u;
    if (!entity->visible || entity->kind == LC_KIND_SHOT || !cut(state, scene->eye.x, &x, &u))
        return;
    lc_vec3 slip = lc_vec4_space(lc_vec4_sub(entity->x, x));
    if (lc_vec3_length(slip) < LONGEST_SLIP * (scene->eye.x.t - x.t))
        entity->slip = slip;
}

static void take_signals(lc_scene *scene, const lc_slice *slice)
{
    size_t old = 0;
    while (old < scene->signals.count &&
           (scene->signals.count - old + slice->signals.count > SIGNAL_LIMIT ||
            lc_signal_age(&scene->signals.items[old], slice->observer.x) > SIGNAL_MEMORY))
        old++;
    /* Of very many, the old go in batches, since all the rest must then move. */
    if (scene->signals.count > MANY_SIGNALS && old < scene->signals.count / 8)
        old = 0;
    scene->signals.count -= old;
    if (old > 0)
        memmove(scene->signals.items, scene->signals.items + old,
                scene->signals.count * sizeof(lc_signal));
    LC_EACH (signal, slice->signals)
        LC_PUSH(scene->signals, *signal);
    scene->signals_heard += slice->signals.count;
}

static void take_muzzle_flashes(lc_scene *scene, const lc_slice *slice)
{
    LC_EACH (info, slice->bodies) {
        const lc_entity *shot = info->kind == LC_KIND_SHOT ? lc_scene_find(scene, info->id) : NULL;
        if (!shot || !shot->sighted)
            continue;
        const lc_entity *shooter = lc_scene_find(scene, info->parent);
        if (info->parent == LC_OWN_ID)
            lc_muzzles_note(&scene->muzzles, &shot->knot, info->look.colour, &slice->observer,
                            scene->own.look.size);
        else if (shooter && shooter->sighted)
            lc_muzzles_note(&scene->muzzles, &shot->knot, info->look.colour, &shooter->knot,
                            shooter->look.size);
    }
}

void lc_scene_apply(lc_scene *scene, const lc_slice *slice)
{
    scene->kit = slice->kit;
    scene->stocked = slice->stocked;
    LC_EACH (id, slice->gone)
        forget(scene, *id);
    LC_EACH (info, slice->bodies)
        introduce(scene, info);
    LC_EACH (sighting, slice->sightings) {
        lc_entity *entity = lc_scene_find(scene, sighting->id);
        lc_state state;
        if (entity && complete(entity, sighting, slice->observer.x, &state))
            take_sighting(scene, entity, &state);
    }
    take_signals(scene, slice);
    if (scene->place)
        take_muzzle_flashes(scene, slice);
    assert(scene->places.count == scene->entities.count && scene->entities.count <= LC_SHOWN_LIMIT);
}

/* A shot ends at a solid, though the news of that has yet to come. */
static bool has_been_stopped(const lc_place *place, const lc_entity *entity)
{
    return place && entity->kind == LC_KIND_SHOT &&
           lc_place_blocks(place, lc_vec4_space(entity->knot.x), lc_vec4_space(entity->x));
}

static void look_at(const lc_scene *scene, lc_entity *entity, double fading)
{
    const lc_state *eye = &scene->eye;
    entity->hidden = false;
    entity->visible = entity->sighted && cut(&entity->knot, eye->x, &entity->x, &entity->u) &&
                      !has_been_stopped(scene->place, entity);
    if (!entity->visible)
        return;
    lc_vec4 offset = lc_vec4_sub(entity->x, eye->x);
    if (!lc_vec3_is_zero(entity->slip)) {
        bool gone = lc_vec3_dot(entity->slip, entity->slip) < 1e-16;
        entity->slip = lc_vec3_scale(entity->slip, gone ? 0 : fading);
        lc_vec3 place = lc_vec3_add(lc_vec4_space(offset), entity->slip);
        offset = lc_vec4_make(-lc_vec3_length(place), place);
        entity->x = lc_vec4_add(eye->x, offset);
    }
    entity->apparent = lc_vec4_space(lc_boost(eye->u, offset));
    if (scene->sight > 0 && (entity->kind == LC_KIND_NPC || entity->kind == LC_KIND_PILOT))
        entity->look.size =
            entity->info->look.size * lc_clamp((1 + offset.t / scene->sight) / DWINDLING, 1e-3, 1);
    entity->hidden = lc_place_still_blocks(scene->place, lc_vec4_space(eye->x),
                                           lc_vec4_space(entity->x), &entity->cover);
}

void lc_scene_look(lc_scene *scene, const lc_state *eye, double wall_step)
{
    double fading = exp(-wall_step / SLIP_TIME);
    size_t count = scene->entities.count;
    bool glancing = scene->glance > 0 && count > scene->glance;
    size_t first = glancing && scene->end_looked_at < count ? scene->end_looked_at : 0;
    size_t end = glancing && first + scene->glance < count ? first + scene->glance : count;
    scene->eye = *eye;
    scene->first_looked_at = first;
    scene->end_looked_at = end;
    for (size_t i = first; i < end; i++) {
        if (i + 8 < end)
            lc_prefetch(&scene->entities.items[i + 8], offsetof(lc_entity, knot.health));
        look_at(scene, &scene->entities.items[i], fading);
    }
    lc_entity *focus = glancing ? lc_scene_find(scene, scene->focus) : NULL;
    if (focus)
        look_at(scene, focus, fading);
}

void lc_scene_hold(lc_scene *scene, const lc_state *eye)
{
    scene->eye = *eye;
    LC_EACH (entity, scene->entities) {
        entity->visible = entity->is_held = entity->sighted;
        entity->x = entity->knot.x;
        entity->u = entity->knot.u;
        entity->apparent = lc_apparent_position(eye, entity->x);
    }
}

lc_state lc_entity_state(const lc_entity *entity, lc_vec4 eye)
{
    assert(entity->sighted);
    lc_state state = entity->knot;
    if (entity->is_held)
        return state;
    lc_arc_seen_from(&entity->knot, eye, &state);
    /* Rounding can put a cut just before its sighting, where an arc has no thrust. */
    if (lc_vec3_is_zero(state.thrust))
        state.thrust = entity->knot.thrust;
    state.x = entity->x;
    return state;
}

double lc_signal_age(const lc_signal *signal, lc_vec4 eye)
{
    lc_vec4 gap = lc_vec4_sub(eye, signal->x);
    return gap.t - lc_vec3_length(lc_vec4_space(gap));
}

const lc_signal *lc_scene_next_signal(const lc_scene *scene, uint64_t *heard)
{
    assert(scene->signals.count <= scene->signals_heard);
    uint64_t oldest = scene->signals_heard - scene->signals.count;
    if (*heard < oldest || *heard > scene->signals_heard)
        *heard = oldest;
    return *heard < scene->signals_heard ? &scene->signals.items[(*heard)++ - oldest] : NULL;
}

void lc_scene_free(lc_scene *scene)
{
    LC_EACH (entity, scene->entities)
        free(entity->info);
    free(scene->entities.items);
    free(scene->places.items);
    free(scene->signals.items);
    *scene = (lc_scene){0};
}

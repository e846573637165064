#include "black_box.h"

#include "scalar.h"
#include "screening.h"

#include <string.h>

enum {
    SLICES_KEPT = 100,
    BODIES_KEPT = 64,
    SIGNALS_KEPT = 16 /* in each slice, but for the pilot's own */
};

static const double SLICE_INTERVAL = 1.0 / 20;
/* Of the pilot's own shots there are many, and none of them is to blame. */
static const double OWN_SHOT_HANDICAP = 3;

static double remoteness_of(const lc_scene *scene, const lc_entity *entity)
{
    bool is_own_shot = entity->kind == LC_KIND_SHOT && entity->friendly;
    return scene->eye.x.t - entity->x.t + (is_own_shot ? OWN_SHOT_HANDICAP : 0);
}

/* Ships go first, so that each shot can take its shooter's side. */
static void keep_bodies(lc_slice *slice, const lc_scene *scene)
{
    const lc_entity *nearest[BODIES_KEPT];
    size_t count = lc_scene_nearest(scene, remoteness_of, nearest, BODIES_KEPT);
    LC_PUSH(slice->bodies, scene->own);
    for (int shots = 0; shots <= 1; shots++) {
        for (size_t i = 0; i < count; i++) {
            if ((nearest[i]->kind == LC_KIND_SHOT) != shots)
                continue;
            LC_PUSH(slice->bodies, *nearest[i]->info);
            LC_PUSH(slice->sightings, (lc_sighted){nearest[i]->id, .state = nearest[i]->knot});
        }
    }
}

/* An empty slice at the end, in the memory of the oldest if the take is full. */
static lc_slice *add_slice(lc_take *take)
{
    lc_slice slice = {0};
    if (take->count == SLICES_KEPT) {
        slice = take->items[0];
        memmove(take->items, take->items + 1, --take->count * sizeof slice);
        lc_slice_clear(&slice);
    }
    if (take->count > 0) {
        LC_EACH (sighting, take->items[take->count - 1].sightings)
            LC_PUSH(slice.gone, sighting->id);
    }
    LC_PUSH(*take, slice);
    return &take->items[take->count - 1];
}

void lc_black_box_record(lc_black_box *box, const lc_scene *scene, bool at_once)
{
    double waited = box->take.count > 0 ? scene->eye.x.t - lc_take_end(&box->take) : INFINITY;
    if (waited < (at_once ? 0 : SLICE_INTERVAL))
        return;
    lc_slice *slice = add_slice(&box->take);
    slice->observer = scene->eye;
    keep_bodies(slice, scene);
    for (const lc_signal *signal; (signal = lc_scene_next_signal(scene, &box->heard));) {
        if (slice->signals.count < SIGNALS_KEPT || signal->body == LC_OWN_ID)
            LC_PUSH(slice->signals, *signal);
    }
}

void lc_black_box_free(lc_black_box *box)
{
    lc_take_free(&box->take);
    box->heard = 0;
}

const lc_signal *lc_take_death(const lc_take *take)
{
    const lc_signal *death = NULL;
    LC_EACH (slice, *take) {
        LC_EACH (signal, slice->signals)
            death = signal->kind == LC_EVENT_DEATH && signal->body == LC_OWN_ID ? signal : death;
    }
    return death;
}

lc_inquest lc_inquest_of(const lc_take *take, const lc_signal *death, const lc_game *game)
{
    lc_inquest inquest = {.death = *death, .struck = death->x};
    lc_vec4 u = take->items[0].observer.u;
    LC_EACH (slice, *take) {
        if (slice->observer.x.t <= death->x.t && lc_is_alive(&slice->observer))
            u = slice->observer.u;
        LC_EACH (signal, slice->signals) {
            if (signal->kind == LC_EVENT_HIT && signal->body == LC_OWN_ID &&
                signal->shooter == death->shooter && signal->fired.t == death->fired.t)
                inquest.struck = signal->x;
        }
    }
    /* In the ship's rest frame, light covers the distance in as much time. */
    lc_vec4 flight = lc_vec4_sub(inquest.struck, death->fired);
    lc_vec4 felt = lc_boost(u, flight);
    inquest.distance = lc_vec3_length(lc_vec4_space(flight));
    inquest.warning = lc_max(felt.t - lc_vec3_length(lc_vec4_space(felt)), 0);
    for (const lc_gun *gun = game->weapons; gun < game->weapons + game->weapon_count; gun++)
        inquest.by_mine |= gun->blast > 0 && strcmp(gun->name, death->text) == 0;
    if (inquest.by_mine)
        inquest.death.fired.t = inquest.struck.t - inquest.distance;
    return inquest;
}

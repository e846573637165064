/* What a client knows of the world: each body's last sighting, carried along its arc and cut with
 * the eye's own past light cone for every frame. */
#ifndef LC_SCENE_H
#define LC_SCENE_H

#include "muzzles.h"
#include "place.h"
#include "slice.h"

typedef struct lc_entity {
    uint32_t id;
    lc_kind kind;
    lc_look look;
    bool hostile;
    bool friendly;
    bool sighted;
    bool is_held;   /* `knot` is where it is now, and the next three fields are of that */
    uint16_t cover; /* a hint of the solid that hides it */
    bool hidden;    /* it is visible, but a solid is between its centre and the eye */
    bool visible;   /* it crosses the eye's cone, at the next three fields */
    lc_vec4 x;
    lc_vec4 u;
    lc_vec3 apparent;
    lc_vec3 slip; /* from its arc to where the last guess had it; it fades, so that nothing jumps */
    lc_state knot;
    lc_body_info *info;
} lc_entity;

typedef struct lc_entity_place {
    uint32_t id;
    uint32_t place;
} lc_entity_place;

/* Zero is empty. */
typedef struct lc_scene {
    const lc_place *place; /* the briefing's, or NULL */
    double sight;          /* likewise, or 0 */
    lc_body_info own;
    lc_state eye;
    lc_kit kit;       /* the eye's own */
    uint32_t stocked; /* see lc_depots_stocked */
    LC_ARRAY(lc_entity) entities;
    LC_ARRAY(lc_entity_place) places; /* by rising id */
    lc_signals signals;               /* recent ones, in the order of their arrival */
    uint64_t signals_heard;           /* ever, so that a reader can tell which are new */
    lc_muzzles muzzles;               /* kept only in a place, whose walls they light */

    /* A bot has no picture to keep smooth. If `glance` is set, each look cuts only that many of the
     * entities, in turn, and the one whose id is `focus`. */
    bool ignores_shots; /* it keeps none */
    size_t glance;
    uint32_t focus;
    size_t first_looked_at;
    size_t end_looked_at;
} lc_scene;

/* Takes in a slice, which need not be trusted. Pointers to entities last until the next. */
void lc_scene_apply(lc_scene *scene, const lc_slice *slice);

/* Cuts every body with the cone of `eye`. `wall_step` has passed since the last look. */
void lc_scene_look(lc_scene *scene, const lc_state *eye, double wall_step);

/* In place of a look, for sightings that are each body's true state in the now of `eye`. */
void lc_scene_hold(lc_scene *scene, const lc_state *eye);

/* NULL if there is none. */
lc_entity *lc_scene_find(const lc_scene *scene, uint64_t id);
const lc_entity *lc_scene_named(const lc_scene *scene, const char *name);

/* How far off an entity counts as being. INFINITY leaves it out. */
typedef double lc_remoteness(const lc_scene *scene, const lc_entity *entity);

/* Lists the nearest of the visible entities, nearest first, and returns how many: at most `limit`.
 */
size_t lc_scene_nearest(const lc_scene *scene, lc_remoteness *remoteness_of,
                        const lc_entity **nearest, size_t limit);

/* The whole state of a visible entity. */
lc_state lc_entity_state(const lc_entity *entity, lc_vec4 eye);

/* The reference time since the light of `signal` passed the eye's present place. */
double lc_signal_age(const lc_signal *signal, lc_vec4 eye);

/* The signals that came after `*heard` of them had, which it brings up to date. */
const lc_signal *lc_scene_next_signal(const lc_scene *scene, uint64_t *heard);

void lc_scene_free(lc_scene *scene);

#endif

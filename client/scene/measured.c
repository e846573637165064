#include "measured.h"

#include "readout.h"

lc_state lc_measured_state(const lc_state *seen, const lc_state *eye)
{
    double wait = -lc_vec4_dot(lc_vec4_sub(seen->x, eye->x), eye->u) / lc_vec4_dot(seen->u, eye->u);
    lc_state measured = *seen;
    measured.x = lc_vec4_add(seen->x, lc_vec4_scale(seen->u, wait));
    measured.tau += seen->flags & LC_BEAM ? 0 : wait;
    return measured;
}

static void add_coasting(lc_world *world, const lc_body_info *info, const lc_state *state)
{
    lc_state knot = *state;
    knot.accel = (lc_vec3){0};
    knot.spin = (lc_vec3){0};
    lc_body *body = lc_allocate(1, sizeof *body);
    body->info = *info;
    body->info.eternal = true;
    body->line = lc_body_new_line(&body->info);
    if (!lc_worldline_append(body->line, &knot))
        lc_out_of_memory();
    LC_PUSH(world->bodies, body);
}

double lc_scene_readout(const lc_lesson *lesson, const lc_scene *scene, bool measured)
{
    lc_world world = {0};
    lc_events events = {0};
    add_coasting(&world, &scene->own, &scene->eye);
    const lc_entity *named[] = {lc_scene_named(scene, lesson->subject),
                                lc_scene_named(scene, lesson->other)};
    bool swapped = named[0] && named[1] && named[0]->id > named[1]->id;
    for (size_t i = 0; i < LC_COUNT(named); i++) {
        const lc_entity *entity = named[i ^ swapped];
        if (!entity)
            continue;
        lc_state seen = lc_entity_state(entity, scene->eye.x);
        add_coasting(&world, entity->info, &seen);
    }
    LC_EACH (signal, scene->signals)
        LC_PUSH(events, (lc_event){signal->x, signal->kind, signal->body, signal->shooter,
                                   .value = signal->value});
    double value = lc_readout_value(lesson, &world, &events, &scene->eye, measured);
    LC_EACH (body, world.bodies)
        lc_body_destroy(*body);
    free(world.bodies.items);
    free(events.items);
    return value;
}

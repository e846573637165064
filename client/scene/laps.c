#include "laps.h"

#include "scalar.h"

#include <stdio.h>
#include <string.h>

enum {
    PATH_LIMIT = 6000 /* states, after which a lap is too slow to have a ghost for its end */
};

static const double PATH_INTERVAL = 0.05;
static const uint32_t GHOST_COLOUR = 0xd8e8ff;

static bool is_same_course(const lc_laps *laps, const lc_game *game)
{
    bool same = laps->gate_count == game->gate_count;
    for (size_t i = 0; same && i < game->gate_count; i++)
        same = lc_vec3_equal(laps->gates[i].position, game->gates[i].position);
    return same;
}

static void begin_match(lc_laps *laps, const lc_play *play)
{
    const lc_game *game = &play->briefing.game;
    if (game->gate_count > 0 && !is_same_course(laps, game)) {
        lc_laps_free(laps);
        laps->gate_count = game->gate_count;
        memcpy(laps->gates, game->gates, sizeof laps->gates);
    }
    laps->briefings = play->briefings;
    laps->heard = 0;
    laps->is_under_way = false;
    laps->last_time = laps->lead_at = 0;
}

static double distance_to(const lc_gate *gate, lc_vec4 x)
{
    return lc_vec3_length(lc_vec3_sub(gate->position, lc_vec4_space(x)));
}

static size_t gate_at(const lc_laps *laps, lc_vec4 x)
{
    size_t nearest = 0;
    for (size_t i = 1; i < laps->gate_count; i++)
        nearest =
            distance_to(&laps->gates[i], x) < distance_to(&laps->gates[nearest], x) ? i : nearest;
    return nearest;
}

static void finish_lap(lc_laps *laps, double time)
{
    laps->last_time = laps->current.time = time;
    if (laps->best.time > 0 && laps->best.time <= time)
        return;
    lc_lap beaten = laps->best;
    laps->best = laps->current;
    laps->current = beaten;
}

static void pass_gate(lc_laps *laps, lc_vec4 x)
{
    size_t gate = gate_at(laps, x);
    double time = x.t - laps->started_at;
    if (laps->is_under_way && laps->best.time > 0) {
        laps->lead = time - (gate == 0 ? laps->best.time : laps->best.splits[gate]);
        laps->lead_at = x.t;
    }
    laps->current.splits[gate] = time;
    if (gate > 0)
        return;
    if (laps->is_under_way)
        finish_lap(laps, time);
    laps->is_under_way = true;
    laps->started_at = x.t;
    laps->current.time = 0;
    laps->current.path.count = 0;
}

/* A lap's own frame has the same places, and starts its time afresh. */
static lc_state in_lap_time(const lc_laps *laps, lc_state state)
{
    state.x.t -= laps->started_at;
    return state;
}

static void trace_path(lc_laps *laps, const lc_state *eye)
{
    lc_state now = in_lap_time(laps, *eye);
    size_t count = laps->current.path.count;
    if (count == 0 ||
        (count < PATH_LIMIT && now.x.t - laps->current.path.items[count - 1].x.t >= PATH_INTERVAL))
        LC_PUSH(laps->current.path, now);
}

/* False when there is none to see: its light has passed, or it would fill the view. */
static bool see_ghost(const lc_laps *laps, const lc_scene *scene, lc_state *seen)
{
    const lc_lap *best = &laps->best;
    if (!laps->is_under_way || best->path.count == 0)
        return false;
    lc_vec4 eye = in_lap_time(laps, scene->eye).x;
    size_t low = 0;
    for (size_t high = best->path.count; low + 1 < high;) {
        size_t middle = (low + high) / 2;
        *(lc_in_past_cone(best->path.items[middle].x, eye) ? &low : &high) = middle;
    }
    if (!lc_arc_seen_from(&best->path.items[low], eye, seen) || seen->x.t > best->time ||
        (low + 1 == PATH_LIMIT) || eye.t - seen->x.t < scene->own.look.size)
        return false;
    seen->x.t += laps->started_at;
    return true;
}

static void show_ghost(const lc_laps *laps, lc_scene *scene)
{
    uint32_t id = LC_GHOST_ID;
    lc_body_info info = {.id = id, .kind = LC_KIND_SCRIPTED, .look = scene->own.look};
    info.look.colour = GHOST_COLOUR;
    snprintf(info.name, sizeof info.name, "your best lap");
    lc_sighted sighting = {.id = id};
    lc_slice slice = {.observer = scene->eye, .kit = scene->kit, .stocked = scene->stocked};
    if (see_ghost(laps, scene, &sighting.state)) {
        slice.bodies.items = &info;
        slice.sightings.items = &sighting;
        slice.bodies.count = slice.sightings.count = 1;
    } else {
        slice.gone.items = &id;
        slice.gone.count = 1;
    }
    lc_scene_apply(scene, &slice);
}

void lc_laps_follow(lc_laps *laps, lc_play *play)
{
    if (laps->briefings != play->briefings)
        begin_match(laps, play);
    if (play->briefing.game.gate_count == 0 || play->briefing.spectating)
        return;
    for (const lc_signal *signal; (signal = lc_scene_next_signal(&play->scene, &laps->heard));) {
        if (signal->kind == LC_EVENT_GATE && signal->body == LC_OWN_ID)
            pass_gate(laps, signal->x);
    }
    laps->is_under_way = laps->is_under_way && lc_play_next_gate(play);
    if (laps->is_under_way)
        trace_path(laps, &play->scene.eye);
    show_ghost(laps, &play->scene);
}

void lc_laps_free(lc_laps *laps)
{
    free(laps->current.path.items);
    free(laps->best.path.items);
    *laps = (lc_laps){0};
}

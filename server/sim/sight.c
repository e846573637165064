#include "sight.h"

#include "hyperbola.h"
#include "worldline_cut.h"

void lc_sight_look_from(lc_sight *sight, const lc_actor *owner, lc_vec4 eye)
{
    sight->owner = owner;
    sight->eye = eye;
}

/* Where the eye sees `actor` alive: an arc, and the parameter along it. */
static const lc_state *living_arc(const lc_sight *sight, const lc_actor *actor, double *s)
{
    if (actor == sight->owner)
        return NULL;
    const lc_state *knot = lc_worldline_arc_seen_from(actor->body.line, sight->eye, NULL);
    if (!knot || !lc_is_alive(knot))
        return NULL;
    *s = lc_hyperbola_on_past_cone(knot, sight->eye);
    return knot;
}

static double rest_frame_length(lc_vec4 u, lc_vec4 vector)
{
    return lc_vec3_length(lc_vec4_space(lc_boost(u, vector)));
}

static int by_key(const void *a, const void *b)
{
    return LC_ORDER(((const lc_neighbour *)a)->key, ((const lc_neighbour *)b)->key);
}

static void consider_neighbour(lc_sight *sight, const lc_mark *mark, double radius, lc_vec4 step)
{
    double s;
    const lc_state *knot = living_arc(sight, mark->actor, &s);
    if (!knot)
        return;
    lc_neighbour other = {
        .x = lc_hyperbola_event(knot, s),
        .u = lc_hyperbola_velocity(knot, s),
        .radius = mark->actor->body.info.radius,
        .key = mark->actor->key,
        .team = mark->team,
        .address = mark->actor,
    };
    double distance = rest_frame_length(other.u, lc_vec4_sub(sight->eye, other.x));
    if (distance < other.radius + radius + rest_frame_length(other.u, step))
        LC_PUSH(sight->found, other);
}

const lc_neighbours *lc_sight_near(lc_sight *sight, double radius, lc_vec4 step)
{
    const lc_index index = *sight->index;
    lc_vec3 place = lc_vec4_space(sight->eye);
    sight->found.count = 0;
    LC_EACH (mark, index.marks) {
        if (lc_mark_may_be_near(&index, mark, place, radius))
            consider_neighbour(sight, mark, radius, step);
    }
    LC_SORT(sight->found, by_key);
    return &sight->found;
}

bool lc_sight_nearest_enemy(lc_sight *sight, double range, lc_sighting *enemy)
{
    lc_vec3 place = lc_vec4_space(sight->eye);
    const lc_state *best_arc = NULL;
    double best_s = 0;
    uint64_t best_key = UINT64_MAX;
    LC_EACH (mark, sight->index->marks) {
        if (mark->team == 0 || mark->team == sight->owner->team ||
            !lc_mark_may_be_within(sight->index, mark, place, range))
            continue;
        double s;
        const lc_state *knot = living_arc(sight, mark->actor, &s);
        if (!knot)
            continue;
        lc_vec3 seen = lc_vec4_space(lc_hyperbola_event(knot, s));
        double distance = lc_vec3_length(lc_vec3_sub(seen, place));
        if (distance < range || (distance == range && mark->actor->key < best_key)) {
            range = distance;
            best_arc = knot;
            best_s = s;
            best_key = mark->actor->key;
        }
    }
    if (best_arc)
        *enemy = (lc_sighting){lc_hyperbola_state(best_arc, best_s), range};
    return best_arc != NULL;
}

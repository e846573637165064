#include "actor.h"

#include "hyperbola.h"

#include <assert.h>
#include <string.h>

lc_actor *lc_actor_create(lc_role role, const lc_body_info *info, uint64_t key,
                          const lc_state *start)
{
    assert(key != 0 && info->id == 0);
    lc_actor *actor = lc_allocate(1, sizeof *actor);
    actor->body = lc_allocate(1, sizeof *actor->body);
    *actor->body = (lc_body){*info, lc_body_new_line(info)};
    actor->line = actor->body->line;
    actor->role = role;
    actor->key = key;
    actor->team = info->team[0] ? lc_key_named(0, info->team) : 0;
    actor->probe_radius = info->radius;
    actor->newborn = true;
    actor->now = *start;
    actor->ship = lc_ship_at(start, info->radius);
    actor->random.key = key;
    /* The others need its past at once. Its first turn replaces this knot with the real one. */
    if (!lc_worldline_append(actor->body->line, start))
        lc_out_of_memory();
    return actor;
}

void lc_actor_destroy(lc_actor *actor)
{
    free(actor->inbox.items);
    free(actor->glimpses);
    free(actor->helm);
    if (actor->role == LC_ROLE_NPC || actor->role == LC_ROLE_STAND_IN) {
        free(actor->npc.mind.search);
        free(actor->npc.aviator);
    }
    free(actor);
}

lc_vec4 lc_actor_event_at(const lc_actor *actor, double t)
{
    const lc_state *knot = &actor->ship.knot;
    lc_vec4 event =
        actor->role == LC_ROLE_SHOT
            ? lc_vec4_add(knot->x,
                          lc_vec4_scale(lc_vec4_scale(knot->u, 1 / knot->u.t), t - knot->x.t))
            : lc_hyperbola_event(lc_path_of(knot), lc_hyperbola_at_time(lc_path_of(knot), t));
    event.t = t;
    return event;
}

void lc_actor_catch_up(lc_actor *actor, double t)
{
    if (actor->now.x.t < t)
        actor->now = lc_arc_at_time(&actor->ship.knot, t);
}

lc_body_info lc_hull_info(const lc_hull *hull, lc_kind kind)
{
    lc_body_info info = {
        .kind = kind,
        .eternal = kind != LC_KIND_PILOT,
        .health = hull->health,
        .radius = hull->radius,
        .look = hull->look,
    };
    memcpy(info.name, hull->name, sizeof hull->name);
    memcpy(info.team, hull->team, sizeof hull->team);
    return info;
}

/* The first of its draws that has room. If a closed mesh holds them all, it is meant to. */
static lc_vec3 birthplace(const lc_arena *arena, const lc_fleet *fleet, lc_vec3 centre,
                          uint64_t place_key)
{
    lc_random placing = {.key = lc_key_named(place_key, "place")};
    double berth = lc_ship_berth(fleet->hull.radius);
    lc_vec3 best = centre;
    double most_clear = 0;
    for (int draw = 0; draw < LC_ROOM_DRAWS; draw++) {
        lc_vec3 offset = lc_random_in_ball(&placing, arena->dimensions);
        lc_vec3 place = lc_vec3_add(centre, lc_vec3_scale(offset, fleet->spread));
        if (lc_place_has_room(arena->place, place, berth))
            return place;
        double clear = lc_place_clearance(arena->place, place, berth);
        if (draw == 0 || clear > most_clear) {
            best = place;
            most_clear = clear;
        }
    }
    return lc_place_find_room(arena->place, best, berth);
}

lc_state lc_fleet_start(const lc_setup *setup, const lc_fleet *fleet, lc_vec4 centre,
                        uint64_t place_key)
{
    lc_vec3 place = birthplace(&setup->arena, fleet, lc_vec4_space(centre), place_key);
    return (lc_state){
        .x = lc_vec4_make(centre.t, place),
        .u = {.t = 1},
        .orientation = lc_round_orientation(lc_quat_facing(lc_vec3_scale(place, -1))),
        .health = fleet->hull.health,
        .mass = fleet->hull.mass,
    };
}

void lc_emit_knot(lc_actor *actor, lc_turn *turn, const lc_state *knot)
{
    assert(!actor->ended);
    lc_costly_assert(knot->x.t >= turn->t);
    lc_outbox *outbox = turn->outbox;
    if (outbox->knots.count > 0) {
        const lc_outgoing_knot *last = &outbox->knots.items[outbox->knots.count - 1];
        if (last->body == actor->body && last->knot.x.t == knot->x.t)
            outbox->knots.count--;
    }
    LC_PUSH(outbox->knots, (lc_outgoing_knot){actor->body, actor->line, *knot});
    actor->ship.knot = *knot;
    actor->newborn = false;
}

void lc_emit_event_ahead(lc_actor *actor, lc_turn *turn, lc_news news)
{
    news.sender = actor->key;
    LC_PUSH(turn->outbox->events, (lc_outgoing_event){news, actor, NULL});
}

void lc_emit_event(lc_actor *actor, lc_turn *turn, lc_news news)
{
    news.x = actor->now.x;
    lc_emit_event_ahead(actor, turn, news);
}

void lc_send_news(const lc_actor *actor, lc_turn *turn, lc_actor *addressee, lc_news news)
{
    assert(addressee && addressee != actor);
    news.x = actor->now.x;
    news.sender = actor->key;
    LC_PUSH(turn->outbox->events, (lc_outgoing_event){news, addressee, actor});
}

void lc_emit_end(lc_actor *actor, lc_turn *turn, lc_state last)
{
    last.flags |= LC_ENDED;
    lc_emit_knot(actor, turn, &last);
    actor->now = last;
    actor->ended = true;
}

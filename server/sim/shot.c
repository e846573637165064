/* Shots. A shot observes too: it sweeps the coming tick against what it sees now. */
#include "roles.h"

#include "ball.h"
#include "damage.h"
#include "lock.h"
#include "scalar.h"
#include "sight.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* A shot fired backwards can hang still in the reference frame, and never cover its range. */
static const double LONGEST_FLIGHT = 600;
/* A shot born inside its target still flies for this share of a tick, so that it has two knots. */
static const double SHORTEST_FLIGHT = 1.0 / 1024;

/* How long a shot flies, if it hits nothing. It starts inside the arena. */
static double flight_time(const lc_state *shot, double range, double arena_radius)
{
    double speed = lc_vec3_length(lc_vec4_space(shot->u)) / shot->u.t;
    lc_vec3 start = lc_vec4_space(shot->x);
    double outward = lc_vec3_dot(start, lc_vec3_unit(lc_vec4_space(shot->u)));
    double room = lc_max(arena_radius * arena_radius - lc_vec3_dot(start, start), 0);
    double distance = lc_min(range, sqrt(outward * outward + room) - outward);
    return distance < speed * LONGEST_FLIGHT ? distance / speed : LONGEST_FLIGHT;
}

/* Brings a shot's end forward to the first solid on its path. */
static void stop_at_solid(lc_shot_role *shot, const lc_state *start, const lc_turn *turn)
{
    const lc_place *place = turn->setup->arena.place;
    lc_touch touch;
    shot->stopped =
        place && lc_place_cast(place, lc_vec4_space(start->x),
                               lc_vec4_space(lc_arc_at_time(start, shot->ends_at).x), &touch);
    if (!shot->stopped)
        return;
    double flight = touch.distance * start->u.t / lc_vec3_length(lc_vec4_space(start->u));
    /* It needs two knots, at two times. */
    shot->ends_at = turn->t + lc_max(flight, 1e-12 * (1 + turn->t));
}

static lc_actor *create(lc_actor *shooter, const lc_gun *gun, const lc_state *start)
{
    const lc_body_info *parent = &shooter->body->info;
    lc_body_info info = {
        .parent = parent->id,
        .kind = LC_KIND_SHOT,
        .look = {.colour = parent->look.colour, .size = 2 * gun->radius},
    };
    shooter->shots_fired++;
    snprintf(info.name, sizeof info.name, "%.58s/%" PRIu64, parent->name, shooter->shots_fired);
    memcpy(info.team, parent->team, sizeof info.team);
    memcpy(info.weapon, gun->name, sizeof info.weapon);
    uint64_t key = lc_key_numbered(shooter->key, shooter->shots_fired);
    lc_actor *shot = lc_actor_create(LC_ROLE_SHOT, &info, key, start);
    shot->shot.shooter_key = shooter->key;
    shot->shot.gun = gun;
    shot->shot.shooter_u = shooter->now.u;
    shot->probe_radius = gun->radius;
    return shot;
}

static void fire_pellet(lc_actor *shooter, lc_turn *turn, const lc_gun *gun, lc_vec3 direction)
{
    lc_state start = lc_shoot(&shooter->now, direction, gun->speed);
    double ends_at = turn->t + flight_time(&start, gun->range, turn->setup->arena.radius);
    if (!(ends_at > turn->t))
        return;
    lc_actor *shot = create(shooter, gun, &start);
    shot->shot.ends_at = ends_at;
    stop_at_solid(&shot->shot, &start, turn);
    LC_PUSH(turn->outbox->births, shot);
    lc_emit_knot(shot, turn, &start);
    lc_shot_act(shot, turn);
}

/* It stays where it was laid, at rest in the reference frame. */
static void lay_mine(lc_actor *shooter, lc_turn *turn, const lc_gun *gun)
{
    lc_state start = {.x = shooter->now.x, .u = {.t = 1}, .orientation = {.w = 1}};
    lc_actor *mine = create(shooter, gun, &start);
    mine->role = LC_ROLE_MINE;
    mine->body->info.look.shape = LC_SHAPE_CUBE;
    LC_PUSH(turn->outbox->births, mine);
    lc_emit_knot(mine, turn, &start);
}

static lc_vec3 scattered(lc_actor *shooter, const lc_turn *turn, lc_vec3 direction, double scatter)
{
    if (scatter == 0)
        return direction;
    lc_vec3 stray = lc_random_in_ball(&shooter->random, turn->setup->arena.dimensions);
    return lc_vec3_unit(lc_vec3_add(direction, lc_vec3_scale(stray, scatter)));
}

bool lc_shot_fire(lc_actor *shooter, lc_turn *turn, const lc_gun *gun, lc_vec3 direction)
{
    /* A ship that was born in this tick has no id yet for its shots to name. */
    if (shooter->now.tau < shooter->loaded_at || gun->range == 0 || shooter->body->info.id == 0 ||
        lc_vec3_length(lc_vec4_space(shooter->now.x)) >= turn->setup->arena.radius)
        return false;
    assert(lc_is_alive(&shooter->now) && gun->speed > 0 && gun->speed <= 1);
    /* The allowance lets a reload of a whole number of ticks take just that many. */
    shooter->loaded_at = shooter->now.tau + gun->reload * (1 - 1e-12);
    shooter->shielded_until = shooter->now.tau;
    if (gun->blast > 0) {
        lay_mine(shooter, turn, gun);
        return true;
    }
    for (int32_t pellet = 0; pellet < gun->pellets; pellet++)
        fire_pellet(shooter, turn, gun, scattered(shooter, turn, direction, gun->scatter));
    lc_sight_look_from(turn->sight, shooter, shooter->now.x);
    return true;
}

/* The first body that the shot meets in `step`, and at what share of it. Each is carried straight
 * on from where it is seen, and met in its own rest frame, where it is a ball at rest. */
static const lc_neighbour *sweep(const lc_actor *shot, lc_sight *sight, lc_vec4 step, double *share)
{
    const lc_neighbour *victim = NULL;
    double radius = shot->probe_radius;
    const lc_neighbours *near = lc_sight_near(sight, &(lc_probe){radius, step, shot->team});
    *share = 1;
    LC_EACH (other, *near) {
        if (other->key == shot->shot.shooter_key)
            continue;
        lc_vec3 start = lc_vec4_space(lc_boost(other->u, lc_vec4_sub(sight->eye, other->x)));
        double met =
            lc_ball_entry(start, lc_vec4_space(lc_boost(other->u, step)), other->radius + radius);
        if (met >= *share)
            continue;
        lc_vec4 meeting = lc_vec4_add(sight->eye, lc_vec4_scale(step, met));
        if (!lc_place_blocks(sight->place, lc_vec4_space(meeting), lc_vec4_space(other->x))) {
            *share = met;
            victim = other;
        }
    }
    return victim;
}

void lc_shot_act(lc_actor *shot, lc_turn *turn)
{
    lc_costly_assert(shot->role == LC_ROLE_SHOT && shot->shot.ends_at > turn->t);
    const lc_state *start = &shot->ship.knot;
    lc_vec4 pace = lc_vec4_scale(start->u, 1 / start->u.t);
    lc_sight_look_from(turn->sight, shot, lc_actor_event_at(shot, turn->t));

    double span = lc_min(turn->until, shot->shot.ends_at) - turn->t;
    double share;
    const lc_neighbour *victim = sweep(shot, turn->sight, lc_vec4_scale(pace, span), &share);
    if (victim) {
        share = lc_max(share, start->x.t == turn->t ? SHORTEST_FLIGHT : 0);
        lc_emit_end(shot, turn, lc_arc_at_time(start, turn->t + share * span));
        double factor = lc_energy_factor(shot->now.u, shot->shot.shooter_u, victim->u);
        lc_send_news(shot, turn, victim->address, lc_hit_by(shot->shot.gun, factor));
    } else if (shot->shot.ends_at <= turn->until) {
        lc_state last = lc_arc_at_time(start, shot->shot.ends_at);
        last.flags |= shot->shot.stopped ? LC_STOPPED : 0;
        lc_emit_end(shot, turn, last);
    }
}

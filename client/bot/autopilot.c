#include "autopilot.h"

#include "scalar.h"

static const double TURN_RATE = 5; /* radians a second, as a hand on a mouse */
static const double FIRING_ERROR = 0.12;
static const double JINK_RANGE = 3.5;
static const double RACING_SPEED = 1.5;

static double draw(lc_autopilot *pilot)
{
    pilot->random = pilot->random * 6364136223846793005u + 1442695040888963407u;
    return (double)(pilot->random >> 11) / 0x1p52 - 1;
}

static const lc_entity *nearer_enemy(const lc_entity *nearest, const lc_entity *entity)
{
    bool is_enemy = entity && entity->visible && entity->hostile && entity->kind != LC_KIND_SHOT &&
                    !(entity->knot.flags & LC_SHIELDED);
    return is_enemy && (!nearest || entity->x.t > nearest->x.t) ? entity : nearest;
}

static const lc_entity *nearest_enemy(const lc_scene *scene)
{
    const lc_entity *nearest = nearer_enemy(NULL, lc_scene_find(scene, scene->focus));
    for (size_t i = scene->first_looked_at; i < scene->end_looked_at && i < scene->entities.count;
         i++)
        nearest = nearer_enemy(nearest, &scene->entities.items[i]);
    return nearest;
}

/* The shortest weapon that reaches comfortably, since those hit hardest. */
static uint32_t choose_weapon(const lc_game *game, double distance)
{
    uint32_t longest = 0;
    for (uint32_t i = 0; i < game->weapon_count; i++)
        longest = game->weapons[i].range > game->weapons[longest].range ? i : longest;
    uint32_t best = longest;
    for (uint32_t i = 0; i < game->weapon_count; i++) {
        if (game->weapons[i].range > 2 * distance &&
            game->weapons[i].range < game->weapons[best].range)
            best = i;
    }
    return best;
}

static void turn_towards(lc_autopilot *pilot, lc_vec3 aim, bool flat, double wall_step)
{
    lc_vec3 nose = lc_quat_nose(pilot->orientation);
    lc_vec3 axis = lc_vec3_cross(nose, aim);
    double angle = atan2(lc_vec3_length(axis), lc_vec3_dot(nose, aim));
    if (flat || lc_vec3_is_zero(axis))
        axis = (lc_vec3){0, 0, axis.z < 0 ? -1 : 1};
    lc_vec3 turn = lc_vec3_scale(lc_vec3_unit(axis), lc_min(angle, TURN_RATE * wall_step));
    pilot->orientation = lc_quat_unit(lc_quat_mul(lc_quat_turn(turn), pilot->orientation));
}

/* A shot can only be aimed at where a coasting ship would be, so the way to dodge is to swerve. */
static lc_vec3 swerve(lc_autopilot *pilot, const lc_state *eye, lc_vec3 bearing, bool flat)
{
    if (eye->tau >= pilot->jink_until) {
        pilot->jink_until = eye->tau + 0.7 + 0.3 * draw(pilot);
        pilot->jink.x = draw(pilot);
        pilot->jink.y = draw(pilot);
        pilot->jink.z = flat ? 0 : draw(pilot);
    }
    lc_vec3 along = lc_vec3_scale(bearing, lc_vec3_dot(pilot->jink, bearing));
    return lc_vec3_unit(lc_vec3_sub(pilot->jink, along));
}

static lc_vec3 fight(lc_autopilot *pilot, const lc_play *play, const lc_entity *enemy,
                     lc_controls *controls)
{
    const lc_briefing *rules = &play->briefing;
    const lc_state *eye = &play->scene.eye;
    double distance = eye->x.t - enemy->x.t;
    controls->weapon = pilot->weapon >= 0
                           ? (uint32_t)((size_t)pilot->weapon % rules->game.weapon_count)
                           : choose_weapon(&rules->game, distance);
    const lc_gun *gun = &rules->game.weapons[controls->weapon];
    lc_state target = {.x = enemy->x, .u = enemy->u};
    lc_vec3 aim = lc_aim(eye, &target, gun->speed);
    controls->fire = distance < gun->range &&
                     lc_vec3_dot(lc_quat_nose(pilot->orientation), aim) > cos(FIRING_ERROR);

    lc_vec3 bearing = lc_vec3_unit(lc_vec4_space(lc_vec4_sub(enemy->x, eye->x)));
    lc_vec3 sideways = swerve(pilot, eye, bearing, rules->arena.dimensions == 2);
    lc_vec3 heading =
        lc_vec3_add(bearing, lc_vec3_scale(sideways, distance < JINK_RANGE ? 1.2 : 0.4));
    controls->thrust = lc_vec3_scale(lc_vec3_unit(heading), rules->thrust * rules->boost);
    return aim;
}

/* From the wrong side of a gate, the way leads round to a point before it. */
static lc_vec3 race(const lc_play *play, const lc_gate *gate, lc_controls *controls)
{
    const lc_state *eye = &play->scene.eye;
    lc_vec3 way = lc_vec3_sub(gate->position, lc_vec4_space(eye->x));
    double before = lc_vec3_dot(way, gate->facing);
    double aside = lc_vec3_length(lc_vec3_sub(way, lc_vec3_scale(gate->facing, before)));
    double lead_in = before < 0 ? gate->size : lc_min(aside / 2, gate->size) - gate->size / 8;
    way = lc_vec3_unit(lc_vec3_sub(way, lc_vec3_scale(gate->facing, lead_in)));
    lc_vec3 wanted = lc_vec3_sub(lc_vec3_scale(way, RACING_SPEED), lc_vec4_space(eye->u));
    controls->thrust = lc_vec3_scale(wanted, 8);
    return way;
}

lc_controls lc_autopilot_steer(lc_autopilot *pilot, const lc_play *play, double wall_step)
{
    const lc_briefing *rules = &play->briefing;
    const lc_state *eye = &play->scene.eye;
    bool flat = rules->arena.dimensions == 2;
    if (!pilot->started) {
        pilot->started = true;
        pilot->orientation = eye->orientation;
        pilot->jink_until = 0;
    }
    lc_controls controls = {0};
    const lc_gate *gate = lc_play_next_gate(play);
    const lc_entity *enemy = nearest_enemy(&play->scene);
    pilot->quarry = enemy ? enemy->id : 0;
    lc_vec3 aim;
    if (gate) {
        aim = race(play, gate, &controls);
    } else if (enemy) {
        aim = fight(pilot, play, enemy, &controls);
    } else {
        lc_vec3 home = lc_vec3_unit(lc_vec3_scale(lc_vec4_space(eye->x), -1));
        aim = lc_vec3_unit(lc_vec3_add(home, swerve(pilot, eye, home, flat)));
        controls.thrust = lc_vec3_scale(aim, rules->thrust);
    }
    if (pilot->sits_still)
        controls.thrust = lc_braking_thrust(eye, rules->thrust);
    turn_towards(pilot, aim, flat, wall_step);
    controls.orientation = pilot->orientation;
    return controls;
}

#include "cockpit.h"

#include "contacts.h"
#include "scalar.h"

#include <assert.h>

enum {
    FOES_WEIGHED = 16 /* for the lock: the nearest */
};

static const double RADIANS_FOR_EACH_COUNT = 0.0022;
static const double TURN_RATE = 2.2;

static double axis_of(const lc_actions *actions, lc_action positive, lc_action negative)
{
    return (double)lc_is_held(actions, positive) - lc_is_held(actions, negative);
}

lc_quat lc_look_around(const lc_actions *actions, lc_quat orientation)
{
    const lc_devices *devices = actions->devices;
    double step = TURN_RATE * actions->wall_step;
    double per_count = RADIANS_FOR_EACH_COUNT * actions->settings->mouse_speed;
    double right = devices->gamepad.right_stick.right;
    double down = devices->gamepad.right_stick.down;
    /* A stick's push is squared, which leaves its middle for fine aim. */
    right = step * right * fabs(right) + per_count * devices->motion.x;
    down = step * down * fabs(down) + per_count * devices->motion.y;
    lc_vec3 turn = {step * axis_of(actions, LC_DO_ROLL_RIGHT, LC_DO_ROLL_LEFT),
                    actions->settings->invert ? -down : down, -right};
    turn.y += 0.6 * step * axis_of(actions, LC_DO_LOOK_DOWN, LC_DO_LOOK_UP);
    turn.z += 0.6 * step * axis_of(actions, LC_DO_LOOK_LEFT, LC_DO_LOOK_RIGHT);
    return lc_quat_unit(lc_quat_mul(lc_quat_unit(orientation), lc_quat_turn(turn)));
}

lc_vec3 lc_push_of(const lc_actions *actions, lc_quat orientation, bool flat)
{
    lc_stick stick = actions->devices->gamepad.left_stick;
    double up = lc_is_held(actions, LC_DO_UP) || lc_is_held(actions, LC_DO_CAMERA_UP);
    lc_vec3 push = {axis_of(actions, LC_DO_FORWARD, LC_DO_BACK) - stick.down,
                    axis_of(actions, LC_DO_LEFT, LC_DO_RIGHT) - stick.right,
                    up - lc_is_held(actions, LC_DO_DOWN)};
    push = flat ? (lc_vec3){-push.y, push.x, 0} : lc_quat_rotate(orientation, push);
    return lc_vec3_length(push) > 1 ? lc_vec3_unit(push) : push;
}

/* From above, the nose follows the pointer or the stick, or turns with the keys that look. */
static lc_quat point_nose(const lc_actions *actions, lc_quat orientation, lc_pixel middle)
{
    const lc_devices *devices = actions->devices;
    lc_vec3 aim = {devices->gamepad.right_stick.right, -devices->gamepad.right_stick.down, 0};
    if (devices->pointer_moved)
        aim = (lc_vec3){devices->pointer.x - middle.x, middle.y - devices->pointer.y, 0};
    if (!lc_vec3_is_zero(aim))
        return lc_quat_turn((lc_vec3){0, 0, atan2(aim.y, aim.x)});
    double turn =
        1.5 * TURN_RATE * actions->wall_step * axis_of(actions, LC_DO_LOOK_LEFT, LC_DO_LOOK_RIGHT);
    return lc_quat_unit(
        lc_quat_mul(lc_quat_turn((lc_vec3){0, 0, turn}), lc_quat_unit(orientation)));
}

static bool is_held(const lc_play *play, uint32_t weapon)
{
    return play->briefing.game.weapons[weapon].rounds == 0 || play->scene.kit.rounds[weapon] > 0;
}

/* A weapon that has no rounds is passed over, and one that runs out gives way to the next. */
static uint32_t choose_weapon(const lc_actions *actions, const lc_play *play, uint32_t weapon)
{
    uint32_t count = (uint32_t)play->briefing.game.weapon_count;
    double wheel = actions->devices->wheel;
    assert(count <= LC_DO_WEAPON_8 - LC_DO_WEAPON_1 + 1);
    if (weapon >= count)
        return 0;
    for (uint32_t i = 0; i < count; i++) {
        if (lc_is_pressed(actions, (lc_action)(LC_DO_WEAPON_1 + i)) && is_held(play, i))
            return i;
    }
    if (wheel == 0 && !lc_is_pressed(actions, LC_DO_NEXT_WEAPON) && is_held(play, weapon))
        return weapon;
    for (uint32_t step = 1; step < count; step++) {
        uint32_t next = (weapon + (wheel > 0 ? count - step : step)) % count;
        if (is_held(play, next))
            return next;
    }
    return weapon;
}

static unsigned cue_if(bool done, int cue)
{
    return done ? 1u << cue : 0;
}

unsigned lc_steer(const lc_actions *actions, const lc_play *play, lc_pixel middle,
                  lc_controls *controls)
{
    const lc_briefing *rules = &play->briefing;
    const lc_devices *devices = actions->devices;
    bool flat = rules->arena.dimensions == 2;
    lc_controls before = *controls;
    controls->orientation = flat ? point_nose(actions, before.orientation, middle)
                                 : lc_look_around(actions, before.orientation);
    controls->weapon = choose_weapon(actions, play, before.weapon);
    controls->fire = lc_is_held(actions, LC_DO_FIRE) || devices->gamepad.right_trigger > 0.3;
    controls->detonate = lc_is_held(actions, LC_DO_DETONATE);

    double boosting = lc_is_held(actions, LC_DO_BOOST) ? 1 : devices->gamepad.left_trigger;
    bool braking = lc_is_held(actions, LC_DO_BRAKE);
    lc_vec3 push = lc_push_of(actions, controls->orientation, flat);
    double thrust = rules->thrust * lc_mix(1, rules->boost, boosting);
    /* Where a boost comes from a store, the brake draws on that only when it is asked to. */
    double brake = rules->game.fittings.boost_store > 0 ? thrust : rules->thrust * rules->boost;
    controls->thrust =
        braking ? lc_braking_thrust(&play->scene.eye, brake) : lc_vec3_scale(push, thrust);

    bool pushing = !lc_vec3_is_zero(push);
    bool looking = lc_vec3_dot(lc_quat_nose(before.orientation),
                               lc_quat_nose(controls->orientation)) < 0.99999;
    return cue_if(looking, LC_CUE_LOOK) | cue_if(pushing, LC_CUE_THRUST) |
           cue_if(pushing && boosting > 0, LC_CUE_BOOST) | cue_if(braking, LC_CUE_BRAKE) |
           cue_if(controls->fire, LC_CUE_FIRE) |
           cue_if(controls->weapon != before.weapon, LC_CUE_WEAPON);
}

lc_lock lc_find_lock(const lc_play *play, const lc_camera *camera, const lc_controls *controls,
                     uint64_t held)
{
    const lc_game *game = &play->briefing.game;
    const lc_gun *gun = &game->weapons[lc_weapon_chosen(game, controls->weapon)];
    const lc_state *eye = &play->scene.eye;
    if (!lc_is_alive(eye) || gun->blast > 0 || gun->range == 0)
        return (lc_lock){0};
    const lc_entity *foes[FOES_WEIGHED];
    lc_blip blips[FOES_WEIGHED];
    size_t count = lc_foes_in_sight(&play->scene, foes, FOES_WEIGHED);
    for (size_t i = 0; i < count; i++)
        blips[i] = (lc_blip){foes[i]->id, foes[i]->x, foes[i]->u};
    /* With aberration toned down, the crosshair is on another ray than the nose. */
    lc_vec4 ray = lc_unboost(camera->lens.u, lc_vec4_make(-1, lc_quat_nose(controls->orientation)));
    return lc_lock_on(eye, lc_vec3_unit(lc_vec4_space(lc_boost(eye->u, ray))), gun, blips, count,
                      held);
}

const char *lc_switch_effects(const lc_actions *actions, lc_effects *effects)
{
    static const char *const colours[] = {"Doppler shift: spectral",
                                          "Doppler shift: the paper's mimic", "Doppler shift: off"};
    const struct {
        lc_action action;
        bool *on;
        const char *news[2];
    } switches[] = {
        {LC_DO_ABERRATION, &effects->aberration, {"Aberration: off", "Aberration: on"}},
        {LC_DO_BEAMING, &effects->beaming, {"Beaming: off", "Beaming: on"}},
        {LC_DO_COMFORT, &effects->comfort, {"Effects: in full", "Effects: toned down"}},
        {LC_DO_GRID, &effects->grid, {"Grid: off", "Grid: on"}},
        {LC_DO_MEASURED,
         &effects->measured,
         {"As seen", "As measured in my frame: a guess from sightings"}},
    };
    for (size_t i = 0; i < LC_COUNT(switches); i++) {
        if (lc_is_pressed(actions, switches[i].action)) {
            *switches[i].on = !*switches[i].on;
            return switches[i].news[*switches[i].on];
        }
    }
    if (!lc_is_pressed(actions, LC_DO_DOPPLER))
        return NULL;
    effects->colour = (lc_colour_model)((effects->colour + 1) % LC_COUNT(colours));
    return colours[effects->colour];
}

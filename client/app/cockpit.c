#include "cockpit.h"

#include "scalar.h"

static const double RADIANS_FOR_EACH_COUNT = 0.0022;
static const double TURN_RATE = 2.2;

#define PAD(name) (LC_PAD + GLFW_GAMEPAD_BUTTON_##name)

static const int FIXED_BUTTONS[LC_ACTION_COUNT][2] = {
    [LC_DO_UP] = {PAD(DPAD_UP)},
    [LC_DO_DOWN] = {PAD(DPAD_DOWN)},
    [LC_DO_ROLL_LEFT] = {PAD(LEFT_BUMPER)},
    [LC_DO_ROLL_RIGHT] = {PAD(RIGHT_BUMPER)},
    [LC_DO_BRAKE] = {PAD(B), LC_MOUSE + GLFW_MOUSE_BUTTON_RIGHT},
    [LC_DO_FIRE] = {PAD(A), LC_MOUSE + GLFW_MOUSE_BUTTON_LEFT},
    [LC_DO_SCORES] = {PAD(BACK)},
    [LC_DO_MEASURED] = {PAD(X)},
};

/* A fixed button gives way when the player has chosen it for something else. */
static bool is_on(const lc_hands *hands, lc_action action, const bool *buttons)
{
    const int *keys = hands->settings->keys;
    for (size_t i = 0; i < 2; i++) {
        bool on = buttons[FIXED_BUTTONS[action][i]];
        for (size_t other = 0; on && other < LC_ACTION_COUNT; other++)
            on = keys[other] != FIXED_BUTTONS[action][i];
        if (on)
            return true;
    }
    return buttons[keys[action]];
}

bool lc_is_pressed(const lc_hands *hands, lc_action action)
{
    return is_on(hands, action, hands->devices->pressed);
}

/* A tap that began and ended within one frame counts for that frame. */
bool lc_is_held(const lc_hands *hands, lc_action action)
{
    return is_on(hands, action, hands->devices->down) || lc_is_pressed(hands, action);
}

static double axis_of(const lc_hands *hands, lc_action positive, lc_action negative)
{
    return (double)lc_is_held(hands, positive) - lc_is_held(hands, negative);
}

static double arrows(const lc_devices *devices, int positive, int negative)
{
    return (double)devices->down[positive] - devices->down[negative];
}

lc_quat lc_look_around(const lc_hands *hands, lc_quat orientation, bool with_mouse)
{
    const lc_devices *devices = hands->devices;
    double step = TURN_RATE * hands->wall_step;
    double per_count = with_mouse ? RADIANS_FOR_EACH_COUNT * hands->settings->mouse_speed : 0;
    double right = devices->sticks[GLFW_GAMEPAD_AXIS_RIGHT_X];
    double down = devices->sticks[GLFW_GAMEPAD_AXIS_RIGHT_Y];
    /* A stick's push is squared, which leaves its middle for fine aim. */
    right = step * right * fabs(right) + per_count * devices->motion.x;
    down = step * down * fabs(down) + per_count * devices->motion.y;
    lc_vec3 turn = {step * axis_of(hands, LC_DO_ROLL_RIGHT, LC_DO_ROLL_LEFT),
                    hands->settings->invert ? -down : down, -right};
    if (with_mouse) {
        turn.y += 0.6 * step * arrows(devices, GLFW_KEY_DOWN, GLFW_KEY_UP);
        turn.z += 0.6 * step * arrows(devices, GLFW_KEY_LEFT, GLFW_KEY_RIGHT);
    }
    return lc_quat_unit(lc_quat_mul(lc_quat_unit(orientation), lc_quat_turn(turn)));
}

lc_vec3 lc_push_of(const lc_hands *hands, lc_quat orientation, bool flat)
{
    const double *sticks = hands->devices->sticks;
    lc_vec3 push = {axis_of(hands, LC_DO_FORWARD, LC_DO_BACK) - sticks[GLFW_GAMEPAD_AXIS_LEFT_Y],
                    axis_of(hands, LC_DO_LEFT, LC_DO_RIGHT) - sticks[GLFW_GAMEPAD_AXIS_LEFT_X],
                    axis_of(hands, LC_DO_UP, LC_DO_DOWN)};
    push = flat ? (lc_vec3){-push.y, push.x, 0} : lc_quat_rotate(orientation, push);
    return lc_vec3_length(push) > 1 ? lc_vec3_unit(push) : push;
}

/* From above, the nose follows the pointer or the stick, or turns with the arrow keys. */
static lc_quat point_nose(const lc_hands *hands, lc_quat orientation, lc_pixel middle)
{
    const lc_devices *devices = hands->devices;
    lc_vec3 aim = {devices->sticks[GLFW_GAMEPAD_AXIS_RIGHT_X],
                   -devices->sticks[GLFW_GAMEPAD_AXIS_RIGHT_Y], 0};
    if (devices->pointer_moved)
        aim = (lc_vec3){devices->pointer.x - middle.x, middle.y - devices->pointer.y, 0};
    if (!lc_vec3_is_zero(aim))
        return lc_quat_turn((lc_vec3){0, 0, atan2(aim.y, aim.x)});
    double turn =
        1.5 * TURN_RATE * hands->wall_step * arrows(devices, GLFW_KEY_LEFT, GLFW_KEY_RIGHT);
    return lc_quat_unit(
        lc_quat_mul(lc_quat_turn((lc_vec3){0, 0, turn}), lc_quat_unit(orientation)));
}

static uint32_t choose_weapon(const lc_devices *devices, uint32_t weapon, size_t count)
{
    for (uint32_t i = 0; i < count; i++)
        weapon = devices->pressed[GLFW_KEY_1 + i] ? i : weapon;
    if (devices->wheel < 0 || devices->pressed[PAD(Y)])
        weapon++;
    else if (devices->wheel > 0)
        weapon += (uint32_t)count - 1;
    return count > 0 ? weapon % (uint32_t)count : 0;
}

static unsigned cue_if(bool done, int cue)
{
    return done ? 1u << cue : 0;
}

unsigned lc_steer(const lc_hands *hands, const lc_play *play, lc_pixel middle,
                  lc_controls *controls)
{
    const lc_briefing *rules = &play->briefing;
    const lc_devices *devices = hands->devices;
    bool flat = rules->arena.dimensions == 2;
    lc_controls before = *controls;
    controls->orientation = flat ? point_nose(hands, before.orientation, middle)
                                 : lc_look_around(hands, before.orientation, true);
    controls->weapon = choose_weapon(devices, before.weapon, rules->game.weapon_count);
    controls->fire = lc_is_held(hands, LC_DO_FIRE) || devices->triggers[1] > 0.3;

    double boosting = lc_is_held(hands, LC_DO_BOOST) ? 1 : devices->triggers[0];
    bool braking = lc_is_held(hands, LC_DO_BRAKE);
    lc_vec3 push = lc_push_of(hands, controls->orientation, flat);
    controls->thrust = braking
                           ? lc_braking_thrust(&play->scene.eye, rules->thrust * rules->boost)
                           : lc_vec3_scale(push, rules->thrust * lc_mix(1, rules->boost, boosting));

    bool pushing = !lc_vec3_is_zero(push);
    bool looking = lc_vec3_dot(lc_quat_nose(before.orientation),
                               lc_quat_nose(controls->orientation)) < 0.99999;
    return cue_if(looking, LC_CUE_LOOK) | cue_if(pushing, LC_CUE_THRUST) |
           cue_if(pushing && boosting > 0, LC_CUE_BOOST) | cue_if(braking, LC_CUE_BRAKE) |
           cue_if(controls->fire, LC_CUE_FIRE) |
           cue_if(controls->weapon != before.weapon, LC_CUE_WEAPON);
}

const char *lc_switch_effects(const lc_hands *hands, lc_effects *effects)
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
        {LC_DO_MEASURED, &effects->measured, {"As seen", "As measured in my frame"}},
    };
    for (size_t i = 0; i < LC_COUNT(switches); i++) {
        if (lc_is_pressed(hands, switches[i].action)) {
            *switches[i].on = !*switches[i].on;
            return switches[i].news[*switches[i].on];
        }
    }
    if (!lc_is_pressed(hands, LC_DO_DOPPLER))
        return NULL;
    effects->colour = (lc_colour_model)((effects->colour + 1) % LC_COUNT(colours));
    return colours[effects->colour];
}

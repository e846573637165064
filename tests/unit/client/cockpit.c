/* From keys, the mouse and a gamepad to controls, and the HUD's words. */
#include "cockpit.h"
#include "check.h"
#include "hud.h"

static lc_controls steer(const lc_devices *devices, const lc_settings *settings, int dimensions)
{
    static lc_play play = {.briefing = {.thrust = 2, .boost = 3, .game.weapon_count = 3}};
    play.briefing.arena.dimensions = dimensions;
    play.scene.eye = moving(0, vec(0, 0, 0), vec(0, 5, 0));
    lc_controls controls = {.orientation.w = 1};
    lc_steer(&(lc_actions){devices, settings, LC_IN_FLIGHT, .wall_step = 0.1}, &play,
             (lc_pixel){100, 100}, &controls);
    return controls;
}

TEST(gamepad_thrusts_boosts_aims_and_fires)
{
    lc_settings settings = lc_settings_default();
    lc_devices devices = {0};
    lc_gamepad pad = {.left_stick = {0.1, -0.1}};
    lc_devices_set_gamepad(&devices, &pad);
    assert_true(lc_controls_equal(&(lc_controls){.orientation.w = 1},
                                  (lc_controls[]){steer(&devices, &settings, 3)}));

    pad = (lc_gamepad){.left_stick.down = -1,
                       .left_trigger = 1,
                       .right_trigger = 1,
                       .buttons[LC_PAD_Y - LC_PAD_A] = true};
    lc_devices_set_gamepad(&devices, &pad);
    lc_controls controls = steer(&devices, &settings, 3);
    assert_vector(controls.thrust, vec(6, 0, 0), 1e-12);
    assert_true(controls.fire && controls.weapon == 1);

    pad = (lc_gamepad){.right_stick.right = 1};
    lc_devices_set_gamepad(&devices, &pad);
    assert_true(lc_quat_nose(steer(&devices, &settings, 3).orientation).y < -0.1);
}

TEST(mouse_up_looks_up_unless_it_is_inverted)
{
    lc_settings settings = lc_settings_default();
    lc_devices devices = {.motion.y = -100};
    assert_true(lc_quat_nose(steer(&devices, &settings, 3).orientation).z > 0.1);
    settings.invert = true;
    assert_true(lc_quat_nose(steer(&devices, &settings, 3).orientation).z < -0.1);
}

TEST(tap_within_one_frame_counts_and_the_brake_opposes_the_motion)
{
    lc_settings settings = lc_settings_default();
    lc_devices devices = {0};
    lc_devices_set_button(&devices, 'X', true);
    lc_devices_set_button(&devices, 'X', false);
    assert_vector(steer(&devices, &settings, 3).thrust, vec(0, -6, 0), 1e-12);
}

TEST(from_above_keys_push_along_the_screen_and_the_nose_follows_the_pointer)
{
    lc_settings settings = lc_settings_default();
    lc_devices devices = {.down['D'] = true, .pointer = {100, 20}, .pointer_moved = true};
    lc_controls controls = steer(&devices, &settings, 2);
    assert_vector(controls.thrust, vec(2, 0, 0), 1e-12);
    assert_vector(lc_quat_nose(controls.orientation), vec(0, 1, 0), 1e-12);
}

TEST(every_key_keeps_its_name)
{
    for (int button = LC_KEY_SPACE; button < LC_BUTTON_COUNT; button++) {
        if (button <= '`' || button >= LC_KEY_WORLD_1)
            assert_int_equal(lc_button_from_name(lc_button_to_name(button).text), button);
    }
}

TEST(speed_never_reads_as_light)
{
    char text[32];
    lc_speed_text(text, lc_four_velocity(vec(0.75, 0, 0)));
    assert_string_equal(text, "0.600c");
    lc_speed_text(text, lc_four_velocity(vec(sqrt(66 * 66 - 1), 0, 0)));
    assert_string_equal(text, "0.99989c");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gamepad_thrusts_boosts_aims_and_fires),
        cmocka_unit_test(mouse_up_looks_up_unless_it_is_inverted),
        cmocka_unit_test(tap_within_one_frame_counts_and_the_brake_opposes_the_motion),
        cmocka_unit_test(from_above_keys_push_along_the_screen_and_the_nose_follows_the_pointer),
        cmocka_unit_test(every_key_keeps_its_name),
        cmocka_unit_test(speed_never_reads_as_light),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

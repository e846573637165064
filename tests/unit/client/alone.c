/* The app and a host in one process, by keys alone, on a pretend clock. */
#include "local.h"
#include "pretend_platform.h"
#include "scratch_folder.h"

enum {
    /* These are of the menu over a match. */
    RESTART_ROW = 2,
    END_ROW = 3,
    LEAVE_ROW = -2
};

static lc_transport *own_host(const lc_destination *destination, lc_error *error)
{
    const char *name = destination->name;
    lc_local_options options = {"test", name[0] ? name : "skirmish", {.data = "."}, .cores = 1};
    return lc_local_transport(&options, error);
}

static void start_alone(const char *scenario)
{
    start_app((lc_app_start){lc_settings_default(), .play = scenario});
    machine.way_to = own_host;
    pass_time(1);
}

static const lc_play *world(void)
{
    require(machine.output.picture.play);
    return machine.output.picture.play;
}

static void start_in_empty_space(void)
{
    require(lc_file_replace("./lone.ini", "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\nthrust = 0.5\n",
                            &(lc_error){0}));
    start_alone("lone.ini");
}

static double rapidity(void)
{
    return asinh(world()->scene.eye.u.x);
}

TEST(second_of_thrust_gives_its_rapidity_and_a_menu_or_chat_lets_the_ship_coast)
{
    start_in_empty_space();
    assert_true(machine.output.captures_mouse);
    lc_devices_set_button(&machine.devices, 'W', true);
    pass_time(1);
    tap(LC_KEY_ESCAPE);
    assert_false(machine.output.captures_mouse);
    pass_time(2);
    assert_close(rapidity(), 0.5, 0.1);

    lc_devices_set_button(&machine.devices, 'W', false);
    tap(LC_KEY_ESCAPE);
    tap('T');
    assert_true(machine.output.takes_text);
    lc_devices_set_button(&machine.devices, 'W', true);
    type("w");
    pass_time(2);
    assert_close(rapidity(), 0.5, 0.1);
    tap(LC_KEY_ENTER);
    pass_time(0.5);
    assert_string_equal(world()->notes[world()->note_count - 1].text, "w");
    lc_app_destroy(machine.app);
}

TEST(pause_holds_for_as_long_as_a_lone_player_likes_and_a_stall_loses_no_ship)
{
    start_in_empty_space();
    tap('P');
    pass_time(0.5);
    double t = world()->scene.eye.x.t;
    pass_time(200);
    assert_true(world()->lobby.paused && world()->scene.eye.x.t == t);
    tap('P');
    frame_after(3600);
    pass_time(1);
    assert_close(world()->scene.eye.x.t - t, 1.2, 0.4);
    assert_int_equal(world()->briefings, 1);
    lc_app_destroy(machine.app);
}

TEST(match_restarts_ends_in_results_and_is_left)
{
    start_in_empty_space();
    pass_time(3);
    tap(LC_KEY_ESCAPE);
    choose_row(RESTART_ROW);
    pass_time(0.5);
    assert_true(world()->scene.eye.x.t < 1 && machine.output.captures_mouse);

    tap(LC_KEY_ESCAPE);
    choose_row(END_ROW);
    tap(LC_KEY_ENTER);
    pass_time(1);
    assert_true(!machine.output.picture.play && machine.transport->link->play.has_results);
    tap(LC_KEY_ENTER);
    pass_time(0.5);
    assert_string_equal(world()->briefing.scenario, "lone");

    tap(LC_KEY_ESCAPE);
    choose_row(LEAVE_ROW);
    assert_true(!machine.transport && !machine.output.picture.play);
    lc_app_destroy(machine.app);
}

TEST(hosted_lesson_has_its_control_stepped_and_its_captions_follow_its_clock)
{
    start_app((lc_app_start){lc_settings_default(), .connect = "lesson-horizon"});
    machine.way_to = own_host;
    pass_time(0.5);
    lc_link_request(machine.transport->link, LC_REQUEST(START), "", 0);
    pass_time(1);
    tap('S');
    pass_time(2);
    assert_close(world()->briefing.game.lesson.acceleration, 0.4, 1e-12);
    assert_close(lc_vec3_length(world()->scene.eye.accel), 0.4, 1e-3);
    assert_non_null(strstr(lc_app_caption(machine.app, false).text, "You leave"));
    pass_time(3);
    assert_non_null(strstr(lc_app_caption(machine.app, false).text, "Its clock slows"));
    tap('R');
    pass_time(0.5);
    assert_non_null(strstr(lc_app_caption(machine.app, false).text, "You leave"));
    lc_app_destroy(machine.app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(
            second_of_thrust_gives_its_rapidity_and_a_menu_or_chat_lets_the_ship_coast),
        IN_SCRATCH_FOLDER(pause_holds_for_as_long_as_a_lone_player_likes_and_a_stall_loses_no_ship),
        IN_SCRATCH_FOLDER(match_restarts_ends_in_results_and_is_left),
        IN_SCRATCH_FOLDER(hosted_lesson_has_its_control_stepped_and_its_captions_follow_its_clock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

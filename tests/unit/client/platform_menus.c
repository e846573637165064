/* The app on a platform that has menus of its own, as a browser's page does. */
#include "local.h"
#include "pretend_platform.h"
#include "scratch_folder.h"

static const char SCENARIO[] =
    "[pilot]\nspawn = 0 0 0\n[caption]\ntext = Hold {forward}.\nuntil = fire\n";

static lc_transport *own_host(const lc_destination *destination, lc_error *error)
{
    lc_local_options options = {
        "test", destination->name, {.data = "."}, .has_no_threads = true, .cores = 1};
    return lc_local_transport(&options, error);
}

static void start_at_home(void)
{
    require(lc_file_replace("./lone.ini", SCENARIO, &(lc_error){0}));
    start_app((lc_app_start){.settings = lc_settings_default()});
    machine.platform.has_menus = true;
    machine.platform.list_journals = NULL;
    machine.way_to = own_host;
    frame_after(0);
}

static void play(const char *scenario)
{
    lc_app_begin(machine.app, &(lc_app_start){.play = scenario});
    pass_time(1);
}

static lc_screen screen(void)
{
    return lc_app_parts_of(machine.app).screen;
}

static size_t vertices(void)
{
    return machine.output.picture.canvas->vertices.count;
}

TEST(only_flight_is_drawn_and_no_key_works_a_hidden_menu)
{
    start_at_home();
    choose_row(-1);
    assert_int_equal(screen(), LC_SCREEN_MAIN);
    assert_int_equal(vertices(), 0);
    play("lone.ini");
    assert_true(vertices() > 0);

    tap(LC_KEY_ESCAPE);
    choose_row(-1);
    assert_int_equal(screen(), LC_SCREEN_MATCH_MENU);
    assert_int_equal(vertices(), 0);
    assert_non_null(machine.output.picture.play);
    lc_app_show_menu(machine.app, false);
    frame_after(0.05);
    assert_true(machine.output.captures_mouse);
    lc_app_destroy(machine.app);
}

TEST(chat_and_captions_are_handed_to_the_platform)
{
    start_at_home();
    play("lone.ini");
    assert_string_equal(lc_app_caption(machine.app, true).text, "Hold Z.");
    assert_string_equal(lc_app_caption(machine.app, false).text, "Hold {forward}.");
    lc_devices_set_button(&machine.devices, 'T', true);
    frame_after(0.05);
    assert_true(machine.output.opens_chat);
    frame_after(0.05);
    assert_false(machine.output.opens_chat || machine.output.takes_text);
    lc_app_destroy(machine.app);
}

TEST(beginning_again_leaves_the_game_and_its_failure_and_keeps_the_settings)
{
    start_at_home();
    lc_app_parts_of(machine.app).settings->fov = 70;
    play("lone.ini");
    play("missing.ini");
    assert_null(machine.transport);
    assert_non_null(strstr(machine.output.message, "missing.ini"));
    lc_app_show_menu(machine.app, true);
    assert_int_equal(screen(), LC_SCREEN_MAIN);

    play("lone.ini");
    assert_string_equal(machine.output.message, "");
    assert_non_null(machine.output.picture.play);
    assert_close(lc_app_parts_of(machine.app).settings->fov, 70, 0);
    lc_app_destroy(machine.app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(only_flight_is_drawn_and_no_key_works_a_hidden_menu),
        IN_SCRATCH_FOLDER(chat_and_captions_are_handed_to_the_platform),
        IN_SCRATCH_FOLDER(beginning_again_leaves_the_game_and_its_failure_and_keeps_the_settings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

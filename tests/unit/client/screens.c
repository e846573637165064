/* The app's menus, hints and connection, with no window and no server. */
#include "hints.h"
#include "pretend_platform.h"

enum {
    JOIN_ROW = 3, /* with no Host above it, since this platform cannot serve the LAN */
    SETTINGS_ROW = -2
};

/* A server that never answers, on a connection that takes bytes only once it is `open`. */
static struct {
    lc_transport transport;
    bool open;
    int dials;
    size_t sent;
} line;

static void dial(lc_transport *transport)
{
    (void)transport;
    line.dials++;
}

static size_t take_bytes(void *transport, const uint8_t *bytes, size_t size)
{
    (void)transport;
    (void)bytes;
    line.sent += line.open ? size : 0;
    return line.open ? size : 0;
}

static void do_nothing(lc_transport *transport)
{
    (void)transport;
}

static lc_transport *silent_server(const lc_destination *destination, lc_error *error)
{
    if (strchr(destination->name, ' ')) {
        lc_error_set(error, true, "That is no address.");
        return NULL;
    }
    memset(&line, 0, sizeof line);
    line.transport = (lc_transport){.name = "far",
                                    .dial = dial,
                                    .send = take_bytes,
                                    .hang_up = do_nothing,
                                    .destroy = do_nothing};
    return &line.transport;
}

static void start_with(lc_app_start start)
{
    start_app(start);
    machine.way_to = silent_server;
    frame_after(0);
}

TEST(hello_is_not_missed_for_a_slow_frame)
{
    start_with((lc_app_start){lc_settings_default(), .connect = "far"});
    assert_int_equal(machine.connects, 0);
    frame_after(30);
    assert_int_equal(line.dials, 1);

    /* The connection is made while a later frame is slow too, and the server tires of it. */
    lc_link_break(line.transport.link, "it closed the connection", false, machine.wall + 6);
    line.open = true;
    frame_after(6);
    assert_int_equal(line.dials, 2);
    assert_true(line.sent > 0 && machine.output.is_waiting);
    assert_string_equal(machine.output.message, "");
    lc_app_destroy(machine.app);
    assert_null(machine.transport);
}

TEST(silent_server_leads_back_to_the_menu_with_the_cause)
{
    start_with((lc_app_start){lc_settings_default(), .connect = "far"});
    frame_after(0.05);
    line.open = true;
    pass_time(9);
    assert_non_null(strstr(machine.output.message, "No answer from far"));
    assert_null(machine.transport);
    assert_string_equal(machine.token_address, "");
    choose_row(-1);
    assert_true(machine.output.quits);
    lc_app_destroy(machine.app);
}

TEST(bad_address_stays_in_its_field_to_be_mended)
{
    start_with((lc_app_start){.settings = lc_settings_default()});
    choose_row(JOIN_ROW);
    assert_true(machine.output.takes_text);
    type("far x");
    tap(LC_KEY_ENTER);
    assert_string_equal(machine.output.message, "That is no address.");
    tap(LC_KEY_BACKSPACE);
    tap(LC_KEY_BACKSPACE);
    tap(LC_KEY_ENTER);
    assert_string_equal(machine.destination.name, "far");
    assert_string_equal(machine.saved.address, "far");
    assert_int_equal(line.transport.link->identity.token[0], 7);
    tap(LC_KEY_ESCAPE);
    assert_true(!machine.transport && !machine.output.is_waiting);
    lc_app_destroy(machine.app);
}

TEST(wrong_password_is_typed_afresh)
{
    start_with((lc_app_start){lc_settings_default(), .connect = "far", .password = "wrong"});
    frame_after(0.05);
    Lightcone__Goodbye goodbye = LIGHTCONE__GOODBYE__INIT;
    goodbye.reason = LIGHTCONE__GOODBYE__REASON__PASSWORD;
    lc_bytes bytes = {0};
    lc_frame_append(&bytes, &LC_SERVER_MESSAGE(GOODBYE, .goodbye = &goodbye).base);
    lc_link_receive(line.transport.link, bytes.items, bytes.count, machine.wall);
    free(bytes.items);
    frame_after(0.05);
    type("right");
    tap(LC_KEY_ENTER);
    assert_string_equal(machine.destination.name, "far");
    assert_string_equal(line.transport.link->identity.password, "right");
    lc_app_destroy(machine.app);
}

TEST(letter_that_steps_through_menus_is_only_a_letter_in_a_field)
{
    lc_settings settings = lc_settings_default();
    settings.keys[LC_DO_MENU_DOWN] = 'J';
    start_with((lc_app_start){.settings = settings});
    for (int row = 0; row < JOIN_ROW; row++)
        tap('J');
    tap(LC_KEY_ENTER);
    lc_devices_set_button(&machine.devices, 'J', true);
    type("j");
    tap(LC_KEY_ENTER);
    assert_string_equal(machine.destination.name, "j");
    lc_app_destroy(machine.app);
}

TEST(settings_are_saved_when_the_window_closes_on_their_menu)
{
    start_with((lc_app_start){.settings = lc_settings_default()});
    choose_row(SETTINGS_ROW);
    type("s");
    lc_app_destroy(machine.app);
    assert_string_equal(machine.saved.name, "pilots");
}

TEST(hints_name_keys_as_they_are_bound_and_printed)
{
    lc_settings settings = lc_settings_default();
    settings.keys[LC_DO_REVERSE] = ';';
    settings.keys[LC_DO_FORWARD] = LC_KEY_UP;
    lc_platform platform = {.context = &machine, .printed_on_key = printed_on_azerty};
    lc_actions actions = {.settings = &settings, .situation = LC_IN_REPLAY};
    assert_string_equal(
        lc_name_keys(&platform, &actions, "{reverse} {step_back} {left} {play}").text,
        "M ; Q Space");
    assert_string_equal(lc_name_keys(&platform, &actions, "{forward} {faster}").text, "↑ (no key)");
    assert_string_equal(lc_name_keys(&platform, &actions, "é{weapon_2} {nothing} {").text,
                        "é2 {nothing} {");
}

TEST(replay_names_and_obeys_the_players_own_keys)
{
    lc_settings settings = lc_settings_default();
    settings.keys[LC_DO_REVERSE] = 'U';
    lc_replay *replay = lc_replay_open(SAMPLE_JOURNAL, NULL, &(lc_error){0});
    require(replay);
    start_with((lc_app_start){settings, .replay = replay});
    assert_true(machine.labelled['U'] && machine.labelled['N'] && !machine.labelled['R']);

    pass_time(0.5);
    double t = replay->eye.x.t;
    tap('R');
    assert_true(replay->eye.x.t > t);
    t = replay->eye.x.t;
    tap('U');
    assert_true(replay->eye.x.t < t);

    /* Space pauses, and does not also lift the free camera. */
    tap('V');
    lc_vec4 before = replay->eye.x;
    tap(LC_KEY_SPACE);
    assert_true(replay->eye.x.t == before.t && replay->eye.x.z == before.z);
    tap('E');
    assert_true(lc_vec3_length(lc_vec4_space(lc_vec4_sub(replay->eye.x, before))) > 0.1);
    tap(LC_KEY_ESCAPE);
    assert_null(machine.output.picture.play);
    lc_app_destroy(machine.app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hello_is_not_missed_for_a_slow_frame),
        cmocka_unit_test(silent_server_leads_back_to_the_menu_with_the_cause),
        cmocka_unit_test(bad_address_stays_in_its_field_to_be_mended),
        cmocka_unit_test(wrong_password_is_typed_afresh),
        cmocka_unit_test(letter_that_steps_through_menus_is_only_a_letter_in_a_field),
        cmocka_unit_test(settings_are_saved_when_the_window_closes_on_their_menu),
        cmocka_unit_test(hints_name_keys_as_they_are_bound_and_printed),
        cmocka_unit_test(replay_names_and_obeys_the_players_own_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

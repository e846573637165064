/* The player's settings.ini: damaged, edited by hand, and saved; and the keys that it binds. */
#include "actions.h"
#include "client/pretend_platform.h"
#include "scratch_folder.h"
#include "settings_file.h"
#include "storage.h"

#define FILE_PATH ".config/lightcone/settings.ini"
#define ID "0123456789abcdef0123456789abcdef"
#define HEAD "[client]\nname = \"Mira\"\nplayer = \"" ID "\"\n"

static lc_error notice;
static lc_error error;

static void put_bytes(const char *path, const char *bytes, size_t size)
{
    require(lc_file_make_folders(FILE_PATH, &error));
    FILE *file = fopen(path, "w");
    require(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

static void put(const char *text)
{
    put_bytes(FILE_PATH, text, strlen(text));
}

static lc_settings load(void)
{
    lc_settings settings;
    if (!lc_settings_file_load(&settings, &notice, &error))
        fail_msg("%s", error.text);
    return settings;
}

static off_t size_of(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status.st_size : -1;
}

TEST(a_file_of_zeros_is_put_aside_and_no_earlier_one_is_lost)
{
    static const char zeros[100000];
    put_bytes(FILE_PATH, zeros, 700);
    lc_settings first = load();
    assert_non_null(strstr(notice.text, "settings.ini.bad"));
    assert_int_equal(strlen(first.player), 32);
    assert_string_equal(load().player, first.player);
    assert_string_equal(notice.text, "");

    put_bytes(FILE_PATH, zeros, sizeof zeros);
    assert_close(load().fov, 90, 0);
    assert_int_equal(size_of(FILE_PATH ".bad"), 700);
    assert_int_equal(size_of(FILE_PATH ".bad2"), sizeof zeros);
}

TEST(a_damaged_file_gives_up_only_its_damaged_lines)
{
    const char *const files[] = {HEAD "fov =",
                                 HEAD "mouse_sp",
                                 HEAD "[ke",
                                 HEAD "address = \"10.0",
                                 HEAD "address = \"\xc3",
                                 "; caf\xe9\n" HEAD,
                                 "[client]\naddress = \xe9\nname = Mira\n; [keys]\nplayer = " ID
                                 "\n"};
    for (size_t i = 0; i < LC_COUNT(files); i++) {
        put(files[i]);
        lc_settings settings = load();
        assert_string_equal(settings.name, "Mira");
        assert_string_equal(settings.player, ID);
        assert_string_equal(settings.address, "");
        assert_non_null(strstr(notice.text, "damaged"));
        assert_file(FILE_PATH ".bad", files[i]);
        require(remove(FILE_PATH ".bad") == 0);
    }
}

TEST(the_game_starts_wherever_its_own_file_is_cut)
{
    lc_settings usual = lc_settings_default();
    strcpy(usual.name, "Zo\xc3\xab #1");
    char *text = lc_settings_text(&usual);
    for (size_t size = 1; size < strlen(text); size++) {
        lc_settings settings = lc_settings_default();
        if (lc_settings_are_damaged(text, size))
            lc_settings_salvage(&settings, text, size);
        else
            assert_true(lc_settings_parse(&settings, "", text, size, &(lc_warnings){0}, &error));
        assert_true(!strcmp(settings.name, usual.name) || !strcmp(settings.name, "pilot") ||
                    size <= strlen("[client]\nname = "));
    }
    free(text);
}

TEST(a_mistake_in_typing_is_named_and_the_file_stays)
{
    put(HEAD "fov = wide\n");
    lc_settings before = lc_settings_default();
    assert_false(lc_settings_file_load(&(lc_settings){0}, &notice, &error));
    assert_non_null(strstr(error.text, "settings.ini:4: fov"));
    lc_settings after = before;
    after.invert = true;
    lc_settings_file_save(&before, &after);
    assert_file(FILE_PATH, HEAD "fov = wide\n");
}

TEST(saving_changes_only_what_the_player_changed)
{
    static const char typed[] = "; mine\r\n[Client]\r\n  Name: Room #2   ; who\r\nplayer=" ID "\r\n"
                                "volume = 1\r\nvolume=0.5# quiet\r\n\r\n; the end";
    put_bytes("dotfile", typed, strlen(typed));
    require(symlink("../../dotfile", FILE_PATH) == 0);
    lc_settings before = load();
    assert_file("dotfile", typed);
    require(lc_settings_set(&before, "fov", "120", &(lc_warnings){0}, &error));

    lc_settings after = before;
    strcpy(after.name, "\"Ace\" ; #1");
    after.volume = 0.1 * 3;
    after.invert = true;
    after.keys[LC_DO_REVERSE] = ';';
    lc_settings_file_save(&before, &after);
    assert_file("dotfile",
                "; mine\r\n[Client]\r\n  Name: '\"Ace\" ; #1'   ; who\r\nplayer=" ID "\r\n"
                "volume = 1\r\nvolume=0.3 # quiet\r\ninvert = yes\r\n\r\n; the end\r\n"
                "\r\n[keys]\r\nreverse = Semicolon\r\n");
    assert_true(readlink(FILE_PATH, (char[64]){0}, 64) > 0);
    assert_string_equal(load().name, after.name);
}

TEST(a_file_with_no_player_id_gains_only_that)
{
    put("[client]\nfov = 70 ; wide enough\n");
    char expected[128];
    snprintf(expected, sizeof expected, "[client]\nfov = 70 ; wide enough\nplayer = \"%s\"\n",
             load().player);
    assert_file(FILE_PATH, expected);
}

/* The actions that a press of `button` sets off there. */
static int count_done(const lc_settings *settings, lc_situation situation, int button, int *last)
{
    lc_devices devices = {0};
    lc_devices_set_button(&devices, button, true);
    lc_actions actions = {.devices = &devices, .settings = settings, .situation = situation};
    int count = 0;
    for (lc_action action = 0; action < LC_ACTION_COUNT; action++) {
        if (lc_is_held(&actions, action)) {
            count++;
            *last = (int)action;
        }
    }
    return count;
}

TEST(any_action_can_have_any_key_and_the_key_then_does_nothing_else)
{
    const int buttons[] = {LC_KEY_UP, LC_KEY_SPACE, '1', 'R', LC_KEY_ESCAPE, LC_MOUSE_LEFT, 'K'};
    for (lc_action action = 0; action < LC_ACTION_COUNT; action++) {
        const lc_action_info *info = &lc_action_table[action];
        for (size_t i = 0; i < LC_COUNT(buttons); i++) {
            char text[64];
            snprintf(text, sizeof text, "[keys]\n%s = %s", info->name,
                     lc_button_to_name(buttons[i]).text);
            lc_settings settings = lc_settings_default();
            require(
                lc_settings_parse(&settings, "", text, strlen(text), &(lc_warnings){0}, &error));
            for (lc_situation where = LC_IN_FLIGHT; where <= LC_IN_MENU; where *= 2) {
                int done = -1;
                assert_in_range(count_done(&settings, where, buttons[i], &done), 0, 1);
                if ((info->situations & where) && buttons[i] != info->usual_key)
                    assert_int_equal(done, action);
            }
        }
    }
}

TEST(every_button_is_known_by_its_name_and_by_its_number)
{
    for (int button = LC_KEY_SPACE; button < LC_BUTTON_COUNT; button++) {
        char numbered[24];
        snprintf(numbered, sizeof numbered, "button%d", button);
        assert_int_equal(lc_button_from_name(numbered), button);
        assert_int_equal(lc_button_from_name(lc_button_to_name(button).text),
                         button >= 'a' && button <= 'z' ? button - 'a' + 'A' : button);
    }
    const char *const unknown[] = {"", "F0", "F26", "Keypad10", "Button9999", "WW"};
    for (size_t i = 0; i < LC_COUNT(unknown); i++)
        assert_int_equal(lc_button_from_name(unknown[i]), 0);
}

TEST(an_action_that_has_lost_its_key_is_warned_of)
{
    static const char text[] = "[keys]\nforward = Up\nfaster = PageUp\n";
    lc_settings settings = lc_settings_default();
    lc_warnings warnings = {0};
    require(lc_settings_parse(&settings, "s", text, strlen(text), &warnings, &error));
    assert_int_equal(warnings.count, 1);
    assert_string_equal(warnings.lines[0],
                        "s: Up is the key for forward, so give look_up another.");
    lc_bind(settings.keys, LC_DO_LOOK_UP, LC_KEY_UP);
    assert_int_equal(settings.keys[LC_DO_FORWARD], 'W');
}

TEST(the_menu_shows_the_notice_and_rebinds_a_key_of_the_replay)
{
    start_app((lc_app_start){.settings = lc_settings_default(), .notice.text = "Damaged."});
    frame_after(0.05);
    assert_string_equal(machine.output.message, "Damaged.");
    choose_row(-2);
    choose_row(-2);
    choose_row(LC_DO_REVERSE);
    tap('N');
    tap(LC_KEY_ESCAPE);
    tap(LC_KEY_ESCAPE);
    assert_int_equal(machine.saved.keys[LC_DO_REVERSE], 'N');
    assert_int_equal(machine.saved.keys[LC_DO_NEXT_BODY], 'R');
    assert_int_equal(machine.saved.keys[LC_DO_AGAIN], 'R');
    lc_app_destroy(machine.app);
}

TEST(a_saved_notebook_never_replaces_another)
{
    char paths[2][PATH_MAX];
    require(lc_storage_save_sheet("twins", "first", paths[0], &error));
    require(lc_storage_save_sheet("twins", "second", paths[1], &error));
    assert_non_null(strstr(paths[1], "/twins-2.csv"));
    char *text = lc_file_read("twins-1.csv", 100, &(size_t){0}, &error);
    assert_string_equal(text, "first");
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(a_file_of_zeros_is_put_aside_and_no_earlier_one_is_lost),
        IN_SCRATCH_FOLDER(a_damaged_file_gives_up_only_its_damaged_lines),
        cmocka_unit_test(the_game_starts_wherever_its_own_file_is_cut),
        IN_SCRATCH_FOLDER(a_mistake_in_typing_is_named_and_the_file_stays),
        IN_SCRATCH_FOLDER(saving_changes_only_what_the_player_changed),
        IN_SCRATCH_FOLDER(a_file_with_no_player_id_gains_only_that),
        IN_SCRATCH_FOLDER(a_saved_notebook_never_replaces_another),
        cmocka_unit_test(any_action_can_have_any_key_and_the_key_then_does_nothing_else),
        cmocka_unit_test(every_button_is_known_by_its_name_and_by_its_number),
        cmocka_unit_test(an_action_that_has_lost_its_key_is_warned_of),
        cmocka_unit_test(the_menu_shows_the_notice_and_rebinds_a_key_of_the_replay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* A scenario is saved while it is being played. */
#include "local.h"
#include "playlist.h"
#include "pretend_platform.h"
#include "scratch_folder.h"

#define PILOT "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\nthrust = 0.5\n"
#define WALL "[solid wall]\nposition = 0 0 9\n"

static lc_transport *own_host(const lc_destination *destination, lc_error *error)
{
    lc_local_options options = {"test", destination->name, {.data = "."}, .cores = 1};
    return lc_local_transport(&options, error);
}

/* By renaming, as many editors do. */
static void save(const char *path, const char *text)
{
    require(lc_file_replace(path, text, &(lc_error){0}));
}

static void save_in_place(const char *path, const char *text)
{
    FILE *file = fopen(path, "we");
    require(file);
    fputs(text, file);
    fclose(file);
}

static void play(const char *text)
{
    save("./mine.ini", text);
    start_app((lc_app_start){lc_settings_default(), .play = "mine.ini"});
    machine.way_to = own_host;
    pass_time(0.5);
}

static const lc_play *world(void)
{
    require(machine.output.picture.play);
    return machine.output.picture.play;
}

static const lc_layout *layout(void)
{
    return &world()->briefing.layout;
}

static void hold(int key, double seconds)
{
    lc_devices_set_button(&machine.devices, key, true);
    pass_time(seconds);
    lc_devices_set_button(&machine.devices, key, false);
}

TEST(a_save_brings_the_new_place_and_keeps_the_camera)
{
    play("[world]\nlaminar_drag = 9\n" PILOT "boost = 1\n" WALL);
    hold(LC_KEY_UP, 0.3);
    hold('Q', 0.3);
    hold('W', 2);
    pass_time(1.5);
    lc_state before = world()->scene.eye;
    assert_true(lc_vec3_length(lc_vec4_space(before.x)) > 0.05);
    assert_true(fabs(lc_quat_unit(before.orientation).w) < 0.99);

    save("./mine.ini", PILOT WALL "repeat = 3  2 0 0 ; with no line end");
    pass_time(0.8);
    const lc_state *after = &world()->scene.eye;
    assert_int_equal(layout()->solids.count, 3);
    assert_vector(lc_vec4_space(after->x), lc_vec4_space(before.x), 1e-4);
    assert_vector(lc_quat_nose(after->orientation), lc_quat_nose(before.orientation), 1e-3);
    assert_vector(lc_quat_rotate(after->orientation, vec(0, 0, 1)),
                  lc_quat_rotate(before.orientation, vec(0, 0, 1)), 1e-3);
    pass_time(1);
    assert_int_equal(world()->briefings, 2);
    lc_app_destroy(machine.app);
}

TEST(a_mistake_shows_until_it_is_mended_and_the_last_place_stays)
{
    play(PILOT WALL);
    save_in_place("mine.ini", PILOT WALL "size = big\n");
    pass_time(3);
    assert_memory_equal(machine.output.message, "mine.ini:7: ", 12);
    assert_int_equal(world()->briefings, 1);

    assert_int_equal(remove("mine.ini"), 0);
    pass_time(0.8);
    assert_non_null(strstr(machine.output.message, "No such file"));
    assert_int_equal(layout()->solids.count, 1);

    save_in_place("mine.ini", PILOT WALL "size = 2\n");
    pass_time(0.8);
    assert_string_equal(machine.output.message, "");
    assert_close(layout()->solids.items[0].size.x, 2, 0);
    lc_app_destroy(machine.app);
}

TEST(a_mesh_is_watched_even_before_it_exists)
{
    play(PILOT);
    save("./mine.ini", PILOT WALL "mesh = sail.obj\n");
    pass_time(0.8);
    assert_memory_equal(machine.output.message, "mine.ini:7: sail.obj: ", 22);
    save("./sail.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    pass_time(0.8);
    assert_int_equal(lc_layout_triangle_count(layout()), 1);
    save_in_place("sail.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    pass_time(0.8);
    assert_int_equal(lc_layout_triangle_count(layout()), 2);
    lc_app_destroy(machine.app);
}

TEST(a_users_match_has_a_title_and_never_a_built_in_picture)
{
    play("[match]\ntitle = The Moon's far side\n" PILOT);
    assert_string_equal(world()->lobby.title.text, "The Moon's far side");
    lc_app_destroy(machine.app);

    save("./flat-race.ini", PILOT);
    start_app((lc_app_start){lc_settings_default(), .play = "flat-race.ini"});
    machine.way_to = own_host;
    pass_time(0.5);
    assert_string_equal(world()->lobby.title.text, "Flat race");
    assert_string_equal(world()->lobby.picture.text, "");
    lc_app_destroy(machine.app);
}

TEST(each_built_in_match_has_a_picture)
{
    extern const lc_asset lc_match_pictures[];
    lc_playlist playlist = {0};
    lc_playlist_add_built_in(&playlist, false);
    assert_true(playlist.scenarios.count > 0);
    LC_EACH (scenario, playlist.scenarios) {
        char file[LC_NAME_SIZE + 4];
        snprintf(file, sizeof file, "%s.jpg", scenario->name);
        if (!scenario->is_built_in || !lc_asset_find(lc_match_pictures, file))
            fail_msg("%s has no picture: run tools/match_pictures.py", scenario->name);
    }
    lc_playlist_free(&playlist);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(a_save_brings_the_new_place_and_keeps_the_camera),
        IN_SCRATCH_FOLDER(a_mistake_shows_until_it_is_mended_and_the_last_place_stays),
        IN_SCRATCH_FOLDER(a_mesh_is_watched_even_before_it_exists),
        IN_SCRATCH_FOLDER(a_users_match_has_a_title_and_never_a_built_in_picture),
        cmocka_unit_test(each_built_in_match_has_a_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

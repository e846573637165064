/* What a [solid] section makes. */
#include "check.h"

#include "place.h"
#include "playlist.h"
#include "scenario.h"

#include <stdio.h>
#include <string.h>

static lc_layout layout_of(const char *text)
{
    lc_scenario scenario;
    lc_error error;
    if (!lc_scenario_parse("f.ini", text, strlen(text), &scenario, &error))
        fail_msg("%s", error.text);
    lc_layout layout = lc_layout_copy(&scenario.setup.layout);
    lc_scenario_free(&scenario);
    LC_EACH (solid, layout.solids)
        assert_true(lc_solid_is_sound(solid, &layout));
    return layout;
}

static uint64_t digest_of(const char *text)
{
    lc_layout layout = layout_of(text);
    uint64_t digest = layout.digest;
    lc_layout_free(&layout);
    return digest;
}

TEST(three_repeats_make_a_lattice)
{
    lc_layout layout = layout_of("[solid a]\nposition = 1 1 1\nrepeat = 2  1 0 0\n"
                                 "repeat = 3  0 2 0\nrepeat = 4  0 0 3\n");
    assert_int_equal(layout.solids.count, 24);
    const lc_solid *solid = layout.solids.items;
    for (int z = 0; z < 4; z++) {
        for (int y = 0; y < 3; y++) {
            for (int x = 0; x < 2; x++)
                assert_vector(solid++->position, vec(1 + x, 1 + 2 * y, 1 + 3 * z), 0);
        }
    }
    lc_layout_free(&layout);
}

TEST(copies_round_an_axis_turn_with_it)
{
    lc_layout layout = layout_of("[solid a]\nposition = 3 0 5\naround = 6  1 0 0\n"
                                 "[solid b]\nposition = 0 2 0\naround = 3  0 0 0  4 0 0  15\n");
    for (int i = 0; i < 6; i++) {
        lc_vec3 out = vec(cos(i * M_PI / 3), sin(i * M_PI / 3), 0);
        assert_vector(layout.solids.items[i].position, vec(1 + 2 * out.x, 2 * out.y, 5), 1e-14);
        assert_vector(lc_quat_nose(layout.solids.items[i].orientation), out, 1e-14);
    }
    assert_vector(layout.solids.items[8].position, vec(0, sqrt(3), 1), 1e-14);
    lc_layout_free(&layout);
}

TEST(a_ring_has_its_hole_and_a_roll_is_right_handed)
{
    lc_layout layout =
        layout_of("[solid a]\nshape = ring\nsize = 1 4 4\nfacing = 0 2 0\nroll = 90\n"
                  "[solid b]\nshape = ring\nsize = 1 4\nhole = 2\n");
    assert_vector(layout.solids.items[0].size, vec(1, 4, 3), 0);
    assert_vector(layout.solids.items[1].size, vec(1, 4, 2), 0);
    lc_quat turn = layout.solids.items[0].orientation;
    assert_vector(lc_quat_nose(turn), vec(0, 1, 0), 1e-15);
    assert_vector(lc_quat_rotate(turn, vec(0, 1, 0)), vec(0, 0, 1), 1e-15);
    lc_layout_free(&layout);
}

TEST(in_two_dimensions_round_solids_stand_on_end_and_all_stay_in_the_plane)
{
    lc_layout layout = layout_of("[world]\ndimensions = 2\n[solid a]\nshape = cylinder\nsize = 3\n"
                                 "scatter = 20 5\ntumble = yes\njitter = 1 1\naround = 2  1 1\n");
    assert_int_equal(layout.solids.count, 40);
    LC_EACH (solid, layout.solids) {
        assert_vector(lc_quat_nose(solid->orientation), vec(0, 0, 1), 1e-14);
        assert_close(solid->position.z, 0, 0);
        assert_close(solid->size.y, 3, 0);
    }
    lc_layout_free(&layout);
}

#define FIELD "[solid rock]\nscatter = 4000  4 2 1\nvary = 0.5\n"

TEST(a_field_fills_its_ellipsoid_evenly_but_for_its_clearing)
{
    lc_layout layout = layout_of(FIELD "clear = 0 0 0  1\n");
    /* The clearing is an eighth of the volume, and 100 is about five standard deviations. */
    assert_in_range(layout.solids.count, 3400, 3600);
    double sum = 0;
    double squares = 0;
    LC_EACH (solid, layout.solids) {
        lc_vec3 at = solid->position;
        assert_true(lc_vec3_length(at) > 1 && lc_vec3_length(vec(at.x / 4, at.y / 2, at.z)) <= 1);
        sum += solid->size.x;
        squares += (solid->size.x - 1) * (solid->size.x - 1);
    }
    assert_close(sum / (double)layout.solids.count, 1, 0.03);
    assert_close(squares / (double)layout.solids.count, 1.0 / 12, 0.01);
    lc_layout_free(&layout);
}

TEST(a_field_follows_its_own_seed_and_not_that_of_the_match)
{
    assert_int_equal(digest_of(FIELD), digest_of(FIELD "[world]\nseed = 9\n"));
    assert_int_not_equal(digest_of(FIELD), digest_of(FIELD "seed = 9\n"));
    assert_int_equal(digest_of("[body a]\n"), 0);
}

TEST(a_mistake_is_told_at_its_line)
{
    static const char *const cases[][2] = {
        {"size = 1 0 1", "f.ini:2: size has the number 0"},
        {"size = 1 2", "f.ini:2: a box's size is one number or three"},
        {"size = 1e13", "f.ini:2: size"},
        {"shape = ball\nsize = 1 2 1", "f.ini:3: a ball is round"},
        {"size = 1 4 3\nshape = ring", "f.ini:2: a ring is round"},
        {"hole = 2\nshape = ring", "f.ini:2: hole is 2"},
        {"hole = 0.5", "f.ini:2: only \"shape = ring\""},
        {"shape = mesh", "f.ini:2: this needs a mesh"},
        {"shape = ball\nmesh = a.obj", "f.ini:3: a mesh goes with"},
        {"repeat = 2.5  1 0 0", "f.ini:2: repeat starts with how many"},
        {"repeat = 0  1 0 0", "f.ini:2: repeat starts with how many"},
        {"repeat = 200  1 0 0\nscatter = 101 1", "f.ini:3: this makes 20200 solids"},
        {"repeat = 20000  1 0 0\n[solid b]", "f.ini:3: the limit is 20000 solids"},
        {"repeat=1 0 0 0\nrepeat=1 0 0 0\nrepeat=1 0 0 0\nrepeat=1 0 0 0", "f.ini:5: repeat may"},
        {"around = 3  0 0 0  0 0 0", "f.ini:2: the axis is zero"},
        {"roll = 5\n[world]\ndimensions = 2", "f.ini:2: nothing rolls"},
        {"[world]\nsun = 0 0 0", "f.ini:3: sun is zero"},
        {"[pilot]\nshape = mesh", "f.ini:3: only a [body] or a [solid]"},
        {"[start]\nposition = 31 0 0", "f.ini:3: this start is outside"},
    };
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        char text[256];
        snprintf(text, sizeof text, "[solid a]\n%s\n", cases[i][0]);
        lc_scenario scenario;
        lc_error error;
        assert_false(lc_scenario_parse("f.ini", text, strlen(text), &scenario, &error));
        if (strncmp(error.text, cases[i][1], strlen(cases[i][1])) != 0)
            fail_msg("%s", error.text);
    }
}

static void check_room(const lc_place *place, const char *match, const lc_site *site)
{
    if (site->reach > 0 && !lc_place_has_room(place, site->position, 0.4))
        fail_msg("in %s, a solid crowds %s", match, site->name);
}

TEST(each_built_in_match_has_a_place_with_room_at_its_sites)
{
    lc_playlist playlist = {0};
    lc_playlist_add_built_in(&playlist, false);
    assert_true(playlist.scenarios.count > 0);
    LC_EACH (scenario, playlist.scenarios) {
        const lc_game *game = &scenario->setup.game;
        lc_place *place =
            lc_place_create(&scenario->setup.layout, scenario->setup.arena.dimensions);
        assert_non_null(place);
        for (size_t i = 0; i < game->depot_count; i++)
            check_room(place, scenario->name, &game->depots[i].site);
        for (size_t i = 0; i < game->beacon_count; i++)
            check_room(place, scenario->name, &game->beacons[i]);
        check_room(place, scenario->name, &game->goal);
        lc_place_destroy(place);
    }
    lc_playlist_free(&playlist);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(three_repeats_make_a_lattice),
        cmocka_unit_test(copies_round_an_axis_turn_with_it),
        cmocka_unit_test(a_ring_has_its_hole_and_a_roll_is_right_handed),
        cmocka_unit_test(in_two_dimensions_round_solids_stand_on_end_and_all_stay_in_the_plane),
        cmocka_unit_test(a_field_fills_its_ellipsoid_evenly_but_for_its_clearing),
        cmocka_unit_test(a_field_follows_its_own_seed_and_not_that_of_the_match),
        cmocka_unit_test(each_built_in_match_has_a_place_with_room_at_its_sites),
        cmocka_unit_test(a_mistake_is_told_at_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

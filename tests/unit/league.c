/* The expected ratings are those that OpenSkill publishes for Weng and Lin's Plackett-Luce model,
 * in its README and its tests (github.com/philihp/openskill.js, and the README of openskill.py). */
#include "league.h"
#include "check.h"
#include "rating.h"

enum {
    MOST = 256
};

/* Player i is on the side `sides[i]`. */
static void rate(lc_rating *ratings, const size_t *sides, size_t count, const uint32_t *ranks)
{
    lc_rated players[MOST];
    for (size_t i = 0; i < count; i++)
        players[i] = (lc_rated){&ratings[i], sides[i]};
    lc_rate_match(players, count, ranks, sides[count - 1] + 1);
}

static void check_newcomers(const size_t *sides, size_t count, const uint32_t *ranks,
                            const lc_rating *expected, double tolerance)
{
    lc_rating ratings[MOST];
    for (size_t i = 0; i < count; i++)
        ratings[i] = lc_first_rating();
    rate(ratings, sides, count, ranks);
    for (size_t i = 0; i < count; i++) {
        assert_close(ratings[i].mean, expected[sides[i]].mean, tolerance);
        assert_close(ratings[i].deviation, expected[sides[i]].deviation, tolerance);
    }
}

TEST(newcomers_get_the_published_ratings)
{
    const size_t alone[] = {0, 1, 2, 3, 4};
    const uint32_t in_turn[] = {1, 2, 3, 4, 5};
    check_newcomers(alone, 1, in_turn, (lc_rating[]){{25, 25.0 / 3}}, 0);
    check_newcomers(alone, 2, in_turn,
                    (lc_rating[]){{27.63523138347365, 8.065506316323548},
                                  {22.36476861652635, 8.065506316323548}},
                    1e-12);
    check_newcomers(alone, 5, in_turn,
                    (lc_rating[]){{27.666666666666668, 8.290556877154474},
                                  {26.833333333333332, 8.240145629781066},
                                  {25.72222222222222, 8.179996679645559},
                                  {24.055555555555557, 8.111796013701358},
                                  {20.72222222222222, 8.111796013701358}},
                    1e-12);
    check_newcomers((size_t[]){0, 0, 0, 1, 2, 2}, 6, in_turn,
                    (lc_rating[]){{25.939870821784513, 8.247641552260456},
                                  {27.21366020491262, 8.274321317985242},
                                  {21.84646897330287, 8.213058173195341}},
                    1e-12);
    check_newcomers(
        alone, 4, (uint32_t[]){2, 4, 2, 1},
        (lc_rating[]){{24.689, 8.179}, {22.826, 8.179}, {24.689, 8.179}, {27.795, 8.263}}, 5e-4);
}

TEST(upset_between_teams_gives_the_published_ratings)
{
    lc_rating ratings[] = {lc_first_rating(), {32.444, 5.123}, {43.381, 2.421}, {25.188, 6.211}};
    const lc_rating expected[] = {{28.669648436582808, 8.071520788025197},
                                  {33.83086971107981, 5.062772998705765},
                                  {43.071274808241974, 2.4166900452721256},
                                  {23.149503312339064, 6.1378606973362135}};
    rate(ratings, (size_t[]){0, 0, 1, 1}, 4, (uint32_t[]){1, 2});
    for (size_t i = 0; i < 4; i++) {
        assert_close(ratings[i].mean, expected[i].mean, 1e-12);
        assert_close(ratings[i].deviation, expected[i].deviation, 1e-12);
    }
}

TEST(foregone_win_of_a_huge_team_changes_nothing)
{
    lc_rating ratings[MOST];
    size_t sides[MOST];
    for (size_t i = 0; i < MOST; i++) {
        ratings[i] = (lc_rating){50, 0.1};
        sides[i] = i == MOST - 1;
    }
    rate(ratings, sides, MOST, (uint32_t[]){1, 2});
    assert_close(ratings[0].mean, 50, 1e-12);
    assert_close(ratings[MOST - 1].mean, 50, 1e-12);
}

static json_t *rows_of(lc_league *league)
{
    lc_json_sink json = lc_json_sink_empty();
    require(lc_league_write(league, &json.sink, &(lc_error){0}));
    lc_league_destroy(league);
    return json.rows;
}

static const json_t *cell(const json_t *rows, size_t row, const char *key)
{
    return json_object_get(json_array_get(rows, row), key);
}

TEST(player_who_is_in_a_match_twice_has_its_better_place)
{
    lc_league *league = lc_league_create();
    lc_league_add(league,
                  (lc_placing[]){{"again", "id", "", 3, false, false},
                                 {"id", "", "", 2, false, true},
                                 {"Ada", "id", "", 1, true, false}},
                  3);
    json_t *rows = rows_of(league);
    assert_int_equal(json_array_size(rows), 1);
    assert_string_equal(json_string_value(cell(rows, 0, "name")), "Ada");
    assert_int_equal(json_integer_value(cell(rows, 0, "matches")), 1);
    assert_close(json_number_value(cell(rows, 0, "rating")), 27.63523138347365, 1e-12);
    json_decref(rows);
}

TEST(season_of_noisy_matches_finds_the_true_order)
{
    static const char *const names[] = {"a", "b", "c", "d", "e", "f"};
    lc_random random = {.key = 7};
    lc_league *league = lc_league_create();
    for (int match = 0; match < 500; match++) {
        lc_placing placings[LC_COUNT(names)];
        for (uint32_t i = 0; i < LC_COUNT(names); i++)
            placings[i] = (lc_placing){
                names[i], "",   "", 100 * i + (uint32_t)(600 * lc_random_share(&random)),
                false,    false};
        lc_league_add(league, placings, LC_COUNT(names));
    }
    json_t *rows = rows_of(league);
    for (size_t i = 0; i < LC_COUNT(names); i++) {
        assert_string_equal(json_string_value(cell(rows, i, "name")), names[i]);
        assert_true(json_number_value(cell(rows, i, "uncertainty")) < 25.0 / 6);
    }
    json_decref(rows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(newcomers_get_the_published_ratings),
        cmocka_unit_test(upset_between_teams_gives_the_published_ratings),
        cmocka_unit_test(foregone_win_of_a_huge_team_changes_nothing),
        cmocka_unit_test(player_who_is_in_a_match_twice_has_its_better_place),
        cmocka_unit_test(season_of_noisy_matches_finds_the_true_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

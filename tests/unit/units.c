/* Numbers as a textbook prints them. */
#include "quantity.h"
#include "stage.h"

static const double C = 299792458;
static const double YEAR = 365.25 * 86400;

TEST(printed_quantities_have_their_values)
{
    const struct {
        const char *text;
        lc_quantity quantity;
        double in_seconds;
    } cases[] = {
        {"10 years", LC_TIME, 10 * YEAR},
        {"5yr", LC_TIME, 5 * YEAR},
        {"1/2 Year", LC_TIME, YEAR / 2},
        {"3 months", LC_TIME, YEAR / 4},
        {"2.2 µs", LC_TIME, 2.2e-6},
        {"2.2μs", LC_TIME, 2.2e-6},
        {"2.2 us", LC_TIME, 2.2e-6},
        {"2.2 × 10⁻⁶ s", LC_TIME, 2.2e-6},
        {"8.5 × 10⁻¹⁷ s", LC_TIME, 8.5e-17},
        {"2.9×10⁻¹³ s", LC_TIME, 2.9e-13},
        {"85 as", LC_TIME, 85e-18},
        {"0.6 fs", LC_TIME, 0.6e-15},
        {"14 fm", LC_LENGTH, 14e-15 / C},
        {"γ = 5/3", LC_SPEED, 0.8},
        {"−γ=1.25", LC_SPEED, -0.6},
        {"Gamma= 2.6", LC_SPEED, 12.0 / 13},
        {"26 ns", LC_TIME, 26e-9},
        {"5 ms", LC_TIME, 5e-3},
        {"90 mins", LC_TIME, 5400},
        {"2 days", LC_TIME, 172800},
        {"4.37 ly", LC_LENGTH, 4.37 * YEAR},
        {"1 light-year", LC_LENGTH, YEAR},
        {"10^5 light years", LC_LENGTH, 1e5 * YEAR},
        {"8 light-minutes", LC_LENGTH, 480},
        {"10 km", LC_LENGTH, 1e4 / C},
        {"1 AU", LC_LENGTH, 149597870700 / C},
        {"9.46x10^15 metres", LC_LENGTH, 9.46e15 / C},
        {"3 × 10¹⁵ m", LC_LENGTH, 3e15 / C},
        {"3/5 c", LC_SPEED, 0.6},
        {"0.8c", LC_SPEED, 0.8},
        {"4c/5", LC_SPEED, 0.8},
        {"−3 / 5", LC_SPEED, -0.6},
        {"c", LC_SPEED, 1},
        {"c/2", LC_SPEED, 0.5},
        {"99% of c", LC_SPEED, 0.99},
        {"3e8 m/s", LC_SPEED, 3e8 / C},
        {"36 km/h", LC_SPEED, 10 / C},
        {"1g", LC_ACCELERATION, 9.80665 / C},
        {"9.8 m/s^2", LC_ACCELERATION, 9.8 / C},
        {"9.8 m/s²", LC_ACCELERATION, 9.8 / C},
        {"9.8 m s⁻²", LC_ACCELERATION, 9.8 / C},
        {"1 ly/yr^2", LC_ACCELERATION, 1 / YEAR},
        {"2 c/s", LC_ACCELERATION, 2},
        {"50 Hz", LC_RATE, 50},
        {"12 per year", LC_RATE, 12 / YEAR},
        {"90 deg/s", LC_RATE, M_PI / 2},
        {"45°", LC_ANGLE, M_PI / 4},
        {"1 rad", LC_DEGREES, 180 / M_PI},
        {"5800 K", LC_TEMPERATURE, 5800},
        {"2 min", LC_WALL_TIME, 120},
        {"25%", LC_PERCENT, 25},
    };
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        double values[2];
        for (size_t years = 0; years < 2; years++)
            require(lc_read_quantity("it", cases[i].text, cases[i].quantity,
                                     years ? LC_UNIT_YEAR : LC_UNIT_SECOND, (lc_range){-1e30, 1e30},
                                     &values[years], &(lc_error){0}));
        assert_close(values[0] / cases[i].in_seconds, 1, 1e-15);
        assert_close(values[1] * pow(YEAR, lc_quantity_power(cases[i].quantity)) / values[0], 1,
                     1e-15);
    }
}

static lc_script first_body(const char *keys)
{
    char text[256];
    snprintf(text, sizeof text, "[world]\nunit = km\n[body a]\n%s", keys);
    lc_scenario scenario = rehearsal_scenario(text, 1);
    lc_script script = scenario.setup.scripts.items[0];
    lc_scenario_free(&scenario);
    return script;
}

TEST(unit_after_a_vector_is_for_all_of_it_and_any_other_for_its_own_number)
{
    const char *const same[] = {"7000 2000 0 m",   "(7000, 2000, 0) m", "7 2000m 0",
                                "7 km, 2000 m, 0", "7000 m 2 0",        "14/2 2 0",
                                "7e3m 2km 0m",     "7,2,0 km"};
    for (size_t i = 0; i < LC_COUNT(same); i++) {
        char keys[64];
        snprintf(keys, sizeof keys, "position = %s", same[i]);
        assert_vector(first_body(keys).position, vec(7, 2, 0), 1e-15);
    }
}

TEST(mistakes_are_refused_with_their_line_and_cause)
{
    const char *const cases[][2] = {
        {"[body a]\nposition = 4 0 0 years",
         "needs a length, and the unit \"years\" measures a time"},
        {"[world]\nduration = 5 m", "measures a length"},
        {"[world]\nduration = 5 furlongs", "\"furlongs\" is an unknown unit"},
        {"[world]\nduration = 5 Ms", "ambiguous"},
        {"[body a]\nposition = 3 4 5m", "ambiguous"},
        {"[body a]\nposition = 1km 4 5 m", "ambiguous"},
        {"[body a]\nburn = 0 1g 5yr 0 0", "needs a time"},
        {"[body a]\nvelocity = 3e8 0 0 m/s", "299792458 m/s"},
        {"[body a]\nsize = 1/0", "must be from"},
        {"[body a]\nsize = 0/0", "not a number"},
        {"[body a]\nsize = 1 1/2", "not a number"},
        {"[body a]\nsize = 1,5 km", "comma"},
        {"[body a]\nposition = 4,37, 0 ly", "ambiguous"},
        {"[body a]\nposition = 100 000 0 ly", "ambiguous"},
        {"[body a]\nposition = 100,000,0 ly", "ambiguous"},
        {"[body a]\nposition = 100,000 ly 0 0", "Thousands"},
        {"[body a]\nvelocity = γ=0.8 0 0", "from 1 up"},
        {"[body a]\nposition = γ=2 0 0", "only for a speed"},
        {"[body a]\nfacing = 1 0 0 m", "no unit"},
        {"[body a]\ntemperature = 20 C", "needs a temperature"},
        {"[world]\nunit = fortnight", "one of: second"},
        {"[world]\nunit = c", "one of: second"},
        {"[world]\nlaminar_drag = 1e-9\nduration = 5 years", "longer unit"},
        {"[body a]\ncourse = 1 1 0 0", "below 1"},
        {"[body a]\ncourse = -1 0 0 0", "before the body's clock"},
        {"[body a]\npulse = 1 0 0 0", "points nowhere"},
        {"[body a]\nmirror = yes", "needs a radius"},
        {"[body a]\nlook = 1 lit", "no [look lit]"},
        {"[body a]\ncircle = 0 1 1 0 0", "at rest"},
        {"[body a]\ncircle = 0 1 0 0 0\nu = 1 0 0", "at this circle's centre"},
        {"[body a]\ncircle = 0 1 2 0 0\nu = 1 0 0", "in line with"},
        {"[body a]\ncircle = 0 2 0 1 0\ncourse = 1 0 0 0", "3: the course at tau = 1 overlaps"},
        {"[body a]\ncircle = 0 2 0 1 0\nburn = 1 3 1 0 0", "3: this burn overlaps"},
        {"[body a]\ncourse = 1 0 0 0\ncourse = 1 0.1 0 0", "3: the course at tau = 1 is repeated"},
    };
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        lc_scenario scenario;
        lc_error error;
        assert_false(lc_scenario_parse("f", cases[i][0], strlen(cases[i][0]), &scenario, &error));
        const char *place = cases[i][1][0] == '3' ? "f:3: " : "f:2: ";
        if (strncmp(error.text, place, strlen(place)) != 0 || !strstr(error.text, cases[i][1]))
            fail_msg("%s gave %s", cases[i][0], error.text);
    }
}

static const char TRIP[] = "[world]\n%sduration = 30 years\n"
                           "[body home]\nradius = 1 au\npulse = 6 months 1 0 0\n"
                           "[body ship]\nmirror = yes\nradius = 1 au\nburn = 0 1yr 1g 0 0\n"
                           "course = 2yr 0 3/5c 0\ncircle = 3 9 years 0 0 0 ly\n";

TEST(scenario_agrees_in_every_unit)
{
    stage *plain = stage_play(TRIP, "");
    for (lc_unit unit = 0; unit < LC_UNIT_COUNT; unit++) {
        char key[32];
        snprintf(key, sizeof key, "unit = %s\n", lc_unit_names[unit]);
        double year = YEAR / lc_unit_seconds(unit);
        if (30 * year > 1e16)
            continue;
        stage *play = stage_play(TRIP, key);
        lc_vec4 end = lc_vec4_scale(stage_at_tau(play, "ship", 12 * year).x, 1 / year);
        lc_vec4 expected = lc_vec4_scale(stage_at_tau(plain, "ship", 12 * YEAR).x, 1 / YEAR);
        assert_close(end.t, expected.t, 1e-12);
        assert_vector(lc_vec4_space(end), lc_vec4_space(expected), 1e-12);
        const lc_event *echo = stage_event(play, LC_EVENT_ABSORB, "home");
        require(echo);
        assert_close(echo->x.t / year, 0.5 / (1 - 0.5 * 9.80665 * YEAR / C), 1e-12);
        assert_in_range(lc_sim_ticks(play->sim), 60, 60000);
        stage_free(play);
    }
    stage_free(plain);
}

TEST(game_and_a_file_with_bare_numbers_keep_their_tick_rate)
{
    const char *const texts[] = {"[world]\nduration = 2 h\n[pilot]",
                                 "[world]\nduration = 1e6\n[body a]",
                                 "[world]\nunit = year\nduration = 12\n[body a]"};
    for (size_t i = 0; i < LC_COUNT(texts); i++) {
        lc_scenario scenario = rehearsal_scenario(texts[i], 1);
        assert_close(scenario.setup.tick_rate, 60, 0);
        lc_scenario_free(&scenario);
    }
}

TEST(quantities_are_shown_in_units_that_suit_them)
{
    assert_string_equal(lc_format_quantity(LC_UNIT_SECOND, LC_LENGTH, 2.4, 2).text, "2.40 ls");
    assert_string_equal(lc_format_quantity(LC_UNIT_YEAR, LC_LENGTH, 4.37, 2).text, "4.37 ly");
    assert_string_equal(lc_format_quantity(LC_UNIT_YEAR, LC_TIME, -1e-9, 1).text, "0.0 yr");
    assert_string_equal(lc_format_quantity(LC_UNIT_YEAR, LC_ACCELERATION, 1, 3).text, "0.969 g");
    assert_string_equal(lc_format_quantity(LC_UNIT_MICROSECOND, LC_LENGTH, 2.2, 0).text, "660 m");
    assert_string_equal(lc_format_quantity(LC_UNIT_SECOND, LC_TIME, 2.2e-6, 1).text, "2.2 µs");
    assert_string_equal(lc_format_quantity(LC_UNIT_FEMTOSECOND, LC_LENGTH, 1, 0).text, "300 nm");
    assert_string_equal(lc_format_quantity(LC_UNIT_SECOND, LC_TIME, 2.9e-13, 0).text, "290 fs");
    assert_string_equal(lc_format_quantity(LC_UNIT_METRE, LC_SPEED, 0.8, 1).text, "0.8c");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(printed_quantities_have_their_values),
        cmocka_unit_test(unit_after_a_vector_is_for_all_of_it_and_any_other_for_its_own_number),
        cmocka_unit_test(mistakes_are_refused_with_their_line_and_cause),
        cmocka_unit_test(scenario_agrees_in_every_unit),
        cmocka_unit_test(game_and_a_file_with_bare_numbers_keep_their_tick_rate),
        cmocka_unit_test(quantities_are_shown_in_units_that_suit_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

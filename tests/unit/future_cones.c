/* Where the light of an event first reaches a worldline, against closed forms. */
#include "check.h"

static lc_worldline *line_of(lc_origin origin, const lc_state *knots, size_t count)
{
    lc_worldline *line = lc_worldline_create(origin);
    require(line);
    for (size_t i = 0; i < count; i++)
        require(lc_worldline_append(line, &knots[i]));
    return line;
}

static lc_state reached(const lc_worldline *line, lc_vec4 source)
{
    lc_state state;
    require(lc_worldline_reached_from(line, source, &state));
    return state;
}

static bool is_reached(const lc_worldline *line, lc_vec4 source)
{
    return lc_worldline_reached_from(line, source, &(lc_state){0});
}

/* At 0.6c Bondi's k is 2. A flash from home at T reaches the twin at tau = 2T on the way out. It
 * turns at t = 5 and tau = 4, and then meets the flashes twice as often as they are sent. */
TEST(twin_gets_flashes_from_home_by_bondis_factor)
{
    lc_state knots[] = {moving(0, vec(0, 0, 0), vec(0.75, 0, 0)),
                        moving(5, vec(3, 0, 0), vec(-0.75, 0, 0))};
    knots[1].tau = 4;
    lc_worldline *line = line_of(LC_BORN, knots, 2);
    for (int step = 1; step < 40; step++) {
        double sent = step / 4.0;
        lc_state got = reached(line, (lc_vec4){.t = sent});
        assert_close(got.tau, sent < 2 ? 2 * sent : 4 + (sent - 2) / 2, 1e-14);
        assert_close(got.x.t - got.x.x, sent, 1e-14);
    }
    lc_worldline_destroy(line);
}

/* A rocket that leaves the origin has t - x = (1 - exp(-a tau))/a, which never gets to 1/a. */
TEST(rocket_is_reached_only_from_this_side_of_its_horizon)
{
    const double a = 2;
    lc_state knots[40];
    for (size_t i = 0; i < LC_COUNT(knots); i++) {
        double tau = (double)i / 20;
        knots[i] =
            moving(sinh(a * tau) / a, vec((cosh(a * tau) - 1) / a, 0, 0), vec(sinh(a * tau), 0, 0));
        knots[i].tau = tau;
        knots[i].accel = vec(a, 0, 0);
    }
    lc_worldline *line = line_of(LC_BORN, knots, LC_COUNT(knots));
    for (int step = 1; step < 100; step++) {
        double sent = step / (100 * a);
        assert_close(reached(line, (lc_vec4){.t = sent}).tau, -log(1 - a * sent) / a, 1e-11);
    }
    assert_false(is_reached(line, (lc_vec4){.t = 1.01 / a}));
    assert_false(is_reached(line, (lc_vec4){.t = 50 / a}));
    lc_worldline_destroy(line);
}

/* The light comes from a distance of 13, and the body is there from t = 20 to 30. */
TEST(light_that_passes_before_a_birth_or_after_an_end_reaches_nothing)
{
    lc_state knots[] = {moving(20, vec(3, 4, 12), vec(0, 0, 0)),
                        moving(30, vec(3, 4, 12), vec(0, 0, 0))};
    knots[1].flags = LC_ENDED;
    lc_worldline *born = line_of(LC_BORN, knots, 2);
    lc_worldline *eternal = line_of(LC_ETERNAL, knots, 2);
    lc_worldline *empty = line_of(LC_ETERNAL, knots, 0);
    assert_false(is_reached(born, (lc_vec4){.t = 6.9}));
    assert_close(reached(born, (lc_vec4){.t = 7.1}).x.t, 20.1, 1e-15);
    assert_close(reached(born, (lc_vec4){.t = 16.9}).x.t, 29.9, 1e-15);
    assert_false(is_reached(born, (lc_vec4){.t = 17.1}));
    assert_close(reached(eternal, (lc_vec4){.t = -100}).x.t, -87, 1e-15);
    assert_false(is_reached(empty, (lc_vec4){0}));
    lc_worldline_destroy(born);
    lc_worldline_destroy(eternal);
    lc_worldline_destroy(empty);
}

/* From (0, x, y), light meets the beam x = t where t = (x^2 + y^2)/2x, if x is positive. */
TEST(beam_is_reached_only_from_ahead)
{
    lc_state beam = {.u = {1, 1, 0, 0}, .flags = LC_BEAM};
    lc_worldline *line = line_of(LC_BORN, &beam, 1);
    assert_close(reached(line, (lc_vec4){0, 2, 4, 0}).x.t, 5, 1e-15);
    assert_close(reached(line, (lc_vec4){0, 2, 4, 0}).x.x, 5, 1e-15);
    assert_false(is_reached(line, (lc_vec4){0, -2, 4, 0}));
    lc_worldline_destroy(line);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(twin_gets_flashes_from_home_by_bondis_factor),
        cmocka_unit_test(rocket_is_reached_only_from_this_side_of_its_horizon),
        cmocka_unit_test(light_that_passes_before_a_birth_or_after_an_end_reaches_nothing),
        cmocka_unit_test(beam_is_reached_only_from_ahead),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

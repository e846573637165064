/* Scripted bodies in the sim, against closed forms. */
#include "stage.h"

static const double TICK_RATES[] = {0.3, 7, 60, 1000};

TEST(twin_comes_home_younger_at_any_tick_rate)
{
    const double a = 4;
    const double leg = 1.01; /* up to |u| = 28 */
    for (size_t i = 0; i < LC_COUNT(TICK_RATES); i++) {
        stage *play =
            stage_play("[world]\nduration = 30\ntick_rate = %g\n[body twin]\nburn = 0 1.01 4 0 0\n"
                       "burn = 1.01 3.03 -4 0 0\nburn = 3.03 4.04 4 0 0\n",
                       TICK_RATES[i]);
        lc_state home = stage_at_tau(play, "twin", 4 * leg);
        assert_close(home.x.t, 4 * sinh(a * leg) / a, 1e-10);
        assert_close(home.x.x, 0, 1e-9);
        assert_close(home.u.x, 0, 1e-9);
        assert_close(stage_at_tau(play, "twin", 2 * leg).x.x, 2 * (cosh(a * leg) - 1) / a, 1e-10);
        stage_free(play);
    }
}

TEST(rocket_key_gives_the_rocket_equation_at_any_tick_rate)
{
    for (size_t i = 0; i < LC_COUNT(TICK_RATES); i++) {
        stage *play = stage_play(
            "[world]\ndimensions = 2\nduration = 20\ntick_rate = %g\n[body r]\nmass = 12\n"
            "rocket = 0.31 2.77  0 1  40  0.3 0.2\n",
            TICK_RATES[i]);
        lc_state spent = stage_at_time(play, "r", 20);
        assert_vector(lc_vec4_space(spent.u), vec(0, sinh(sqrt(0.55) * log(40)), 0), 1e-10);
        assert_close(spent.mass, 0.3, 1e-12);
        stage_free(play);
    }
}

TEST(only_a_gyroscope_shows_the_wigner_rotation)
{
    const char burns[] = "burn = 0 1 1.0986122886681098 0 0\nburn = 1 2 0 1.0986122886681098 0\n";
    stage *play = stage_play(
        "[world]\nduration = 6\n[body top]\ngyroscope = yes\n%s[body plain]\n%s", burns, burns);
    assert_close(lc_quat_nose(stage_at_time(play, "top", 6).orientation).x, 15.0 / 17, 1e-10);
    assert_close(lc_quat_nose(stage_at_time(play, "plain", 6).orientation).x, 1, 1e-15);
    stage_free(play);
}

TEST(thrust_against_laminar_drag_has_a_top_speed_only_if_the_drag_is_stronger)
{
    const char text[] =
        "[world]\nduration = 60\nlaminar_drag = %g\n[body b]\nburn = 0 1000 0.6 0 0\n";
    stage *play = stage_play(text, 1.0);
    assert_close(stage_at_time(play, "b", 60).u.x, 0.6 / sqrt(1 - 0.36), 1e-9);
    stage_free(play);
    play = stage_play(text, 0.3);
    assert_true(stage_at_time(play, "b", 60).u.x > stage_at_time(play, "b", 50).u.x + 2.9);
    stage_free(play);
}

TEST(drag_slows_a_body_by_its_law_and_never_reverses_it)
{
    stage *play = stage_play("[world]\nduration = 30\nturbulent_drag = 0.8\n[body b]\nu = 5 0 0\n");
    assert_close(stage_at_tau(play, "b", 10).u.x / (5 / (1 + 0.8 * 5 * 10)), 1, 0.02);
    stage_free(play);
    play = stage_play("[world]\nduration = 5\nlaminar_drag = 500\n[body b]\nu = 5 0 0\n");
    const lc_worldline *line = stage_line(play, "b");
    for (size_t i = 0; i < lc_worldline_count(line); i++)
        assert_true(lc_knot_at(line, i)->u.x >= 0);
    assert_close(stage_at_time(play, "b", 5).x.x, 5.0 / 500, 2e-4);
    stage_free(play);
}

TEST(coasting_costs_one_knot)
{
    stage *play = stage_play("[world]\nduration = 100\n[body b]\nvelocity = 0.6 0 0\n");
    assert_int_equal(lc_worldline_count(stage_line(play, "b")), 1);
    stage_free(play);
}

TEST(two_bodies_at_one_point_part)
{
    stage *play =
        stage_play("[world]\nduration = 3\n[body a]\nradius = 0.2\n[body b]\nradius = 0.2\n");
    lc_vec4 a = stage_at_time(play, "a", 3).x;
    lc_vec4 b = stage_at_time(play, "b", 3).x;
    assert_true(lc_vec3_length(lc_vec4_space(lc_vec4_sub(a, b))) > 0.4);
    stage_free(play);
}

/* A body that coasts until its clock reads `from`, and then burns for one second. */
typedef struct flight {
    lc_state start;
    double from;
    lc_vec3 accel;
} flight;

/* The same worldline in the frame of `frame`. Returns what its clock read at the new t = 0. */
static double reframe(flight *path, lc_vec4 frame)
{
    lc_vec4 pull = lc_boost(frame, lc_unboost(path->start.u, lc_vec4_make(0, path->accel)));
    lc_state boosted = {.x = lc_boost(frame, path->start.x), .u = lc_boost(frame, path->start.u)};
    path->start = lc_arc_at_time(&boosted, 0);
    path->accel = lc_vec4_space(lc_boost(boosted.u, pull));
    path->from -= path->start.tau;
    return path->start.tau;
}

static stage *play_flights(const flight paths[2])
{
    char bodies[2][512];
    for (size_t i = 0; i < 2; i++) {
        const flight *f = &paths[i];
        snprintf(bodies[i], sizeof bodies[i],
                 "position = %.17g %.17g %.17g\nu = %.17g %.17g %.17g\nburn = %.17g %.17g %.17g "
                 "%.17g %.17g\n",
                 f->start.x.x, f->start.x.y, f->start.x.z, f->start.u.x, f->start.u.y, f->start.u.z,
                 f->from, f->from + 1, f->accel.x, f->accel.y, f->accel.z);
    }
    return stage_play("[world]\nduration = 4000\ntick_rate = 0.1\n[body a]\n%s[body b]\n%s",
                      bodies[0], bodies[1]);
}

typedef struct view {
    double distance;
    double doppler;
    double clock;
} view;

static view view_at(const stage *play, double tau)
{
    lc_state eye = stage_at_tau(play, "a", tau);
    lc_state seen;
    require(lc_worldline_seen_from(stage_line(play, "b"), eye.x, NULL, &seen));
    return (view){lc_vec3_length(lc_apparent_position(&eye, seen.x)), lc_doppler(&eye, &seen),
                  seen.tau};
}

TEST(boosting_a_scenario_changes_nothing_that_an_observer_sees)
{
    lc_random random = {.key = 6};
    for (int trial = 0; trial < 40; trial++) {
        flight paths[2];
        for (size_t i = 0; i < 2; i++)
            paths[i] = (flight){moving(0, draw_vector(&random, 1), draw_vector(&random, 1)), 4,
                                draw_vector(&random, 1.5)};
        stage *first = play_flights(paths);
        lc_vec4 frame = lc_four_velocity(draw_vector(&random, 3));
        const double lags[] = {reframe(&paths[0], frame), reframe(&paths[1], frame)};
        stage *second = play_flights(paths);
        for (int step = 0; step < 12; step++) {
            double tau = 0.3 + 2.1 * step;
            view expected = view_at(first, tau);
            view boosted = view_at(second, tau - lags[0]);
            assert_close(boosted.distance, expected.distance, 1e-9);
            assert_close(boosted.doppler, expected.doppler, 1e-9);
            assert_close(boosted.clock + lags[1], expected.clock, 1e-9);
        }
        stage_free(first);
        stage_free(second);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(twin_comes_home_younger_at_any_tick_rate),
        cmocka_unit_test(rocket_key_gives_the_rocket_equation_at_any_tick_rate),
        cmocka_unit_test(only_a_gyroscope_shows_the_wigner_rotation),
        cmocka_unit_test(thrust_against_laminar_drag_has_a_top_speed_only_if_the_drag_is_stronger),
        cmocka_unit_test(drag_slows_a_body_by_its_law_and_never_reverses_it),
        cmocka_unit_test(coasting_costs_one_knot),
        cmocka_unit_test(two_bodies_at_one_point_part),
        cmocka_unit_test(boosting_a_scenario_changes_nothing_that_an_observer_sees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

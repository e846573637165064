/* Cuts with past and future light cones, and what an observer makes of them (3 and 5.4). */
#include "check.h"

TEST(segment_is_cut_where_the_corrected_formula_says)
{
    lc_state knot = moving(1, vec(3, 0, 0), lc_vec3_scale(vec(0.5, 1, 0), 1 / sqrt(4 - 1.25)));
    lc_state seen;
    require(lc_arc_seen_from(&knot, (lc_vec4){.t = 5}, &seen));
    assert_close((seen.x.t - 1) / 2, 0.390491, 1e-6);
}

/* The textbook hyperbola, in long doubles. It shares only the boost with the code under test. */
static long double light_gap(const lc_state *knot, lc_vec4 apex, long double tau, int side)
{
    lc_vec4 pull = lc_unboost(knot->u, lc_vec4_make(0, knot->accel));
    long double a = lc_vec3_length(knot->accel);
    long double run = sinhl(a * tau) / a;
    long double bend = (coshl(a * tau) - 1) / (a * a);
    long double t = knot->u.t * run + pull.t * bend + knot->x.t - apex.t;
    long double x = knot->u.x * run + pull.x * bend + knot->x.x - apex.x;
    long double y = knot->u.y * run + pull.y * bend + knot->x.y - apex.y;
    long double z = knot->u.z * run + pull.z * bend + knot->x.z - apex.z;
    return t + side * sqrtl(x * x + y * y + z * z);
}

static double bisected_tau(const lc_state *knot, lc_vec4 apex, int side)
{
    long double low = 0;
    long double high = 2;
    for (int step = 0; step < 70; step++)
        *(light_gap(knot, apex, (low + high) / 2, side) < 0 ? &low : &high) = (low + high) / 2;
    return (double)low;
}

TEST(arcs_are_cut_where_bisection_finds_the_cones)
{
    lc_random random = {.key = 3};
    for (int trial = 0; trial < 1000; trial++) {
        lc_state knot =
            moving(0, draw_vector(&random, 5), draw_vector(&random, trial % 2 ? 3 : 30));
        knot.accel = draw_vector(&random, 1);
        lc_vec4 met = lc_arc_at_tau(&knot, 0.1 + 0.8 * lc_random_share(&random)).x;
        lc_vec3 way = draw_vector(&random, 10);
        lc_vec4 ray = lc_vec4_make(lc_vec3_length(way), way);
        lc_state cut;
        require(lc_arc_seen_from(&knot, lc_vec4_add(met, ray), &cut));
        assert_close(cut.tau, bisected_tau(&knot, lc_vec4_add(met, ray), 1), 1e-10);
        require(lc_arc_reached_from(&knot, lc_vec4_sub(met, ray), &cut));
        assert_close(cut.tau, bisected_tau(&knot, lc_vec4_sub(met, ray), -1), 1e-10);
    }
}

TEST(observer_on_the_arc_sees_its_own_event)
{
    lc_state knot = moving(0, vec(1, 2, 3), vec(2, 0, 1));
    knot.accel = vec(0, 1, 0);
    for (int step = 0; step < 10; step++) {
        lc_state eye = lc_arc_at_tau(&knot, step / 10.0);
        lc_state seen;
        require(lc_arc_seen_from(&knot, eye.x, &seen));
        assert_close(seen.tau, eye.tau, 1e-12);
        assert_close(lc_doppler(&eye, &eye), 1, 0);
    }
}

TEST(knot_that_is_days_old_keeps_its_digits)
{
    lc_state knot = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    lc_state seen;
    require(lc_arc_seen_from(&knot, (lc_vec4){1e6, 0.001, 0, 0}, &seen));
    assert_close(1e6 - seen.x.t, 0.001, 1e-9);
}

TEST(head_on_at_gamma_1000_is_finite_and_right)
{
    double u = sqrt(1e6 - 1);
    lc_state eye = moving(0, vec(0, 0, 0), vec(u, 0, 0));
    lc_state knot = moving(0, vec(1, 0, 0), vec(-u, 0, 0));
    lc_state seen;
    require(lc_arc_seen_from(&knot, eye.x, &seen));
    assert_close(lc_doppler(&eye, &seen), (1000 + u) * (1000 + u), 1e-8);
}

TEST(beam_is_seen_leaving_at_half_speed_and_never_coming)
{
    lc_state gunner = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    lc_state beam = lc_shoot(&gunner, vec(1, 0, 0), 1);
    lc_state seen;
    require(lc_arc_seen_from(&beam, (lc_vec4){.t = 4}, &seen));
    assert_close(seen.x.x, 2, 1e-15);
    assert_close(seen.tau, 0, 0);
    assert_false(lc_arc_seen_from(&beam, (lc_vec4){4, 5, 0, 0}, &seen));
}

static lc_worldline *zigzag(lc_origin origin, int knots)
{
    lc_worldline *line = lc_worldline_create(origin);
    lc_random random = {.key = 4};
    lc_state knot = moving(0, vec(3, 0, 0), vec(0, 0, 0));
    for (int i = 0; i < knots; i++) {
        knot.accel =
            lc_vec3_sub(draw_vector(&random, 3), lc_vec3_scale(lc_vec4_space(knot.u), 0.5));
        require(lc_worldline_append(line, &knot));
        knot = lc_arc_at_time(&knot, knot.x.t + 0.125);
    }
    return line;
}

TEST(cursor_changes_nothing_even_after_going_back)
{
    lc_worldline *line = zigzag(LC_ETERNAL, 400);
    const double times[] = {45, 45.1, 25, 0, 49, 3};
    lc_cursor kept = {0};
    for (size_t i = 0; i < LC_COUNT(times); i++) {
        lc_vec4 eye = {.t = times[i]};
        lc_state warm;
        lc_state fresh;
        require(lc_worldline_seen_from(line, eye, &kept, &warm));
        require(lc_worldline_seen_from(line, eye, NULL, &fresh));
        assert_memory_equal(&warm, &fresh, sizeof warm);
        assert_close(eye.t - fresh.x.t, lc_vec3_length(lc_vec4_space(fresh.x)), 1e-13);
        require(lc_worldline_seen_from(line, eye, &(lc_cursor){UINT64_MAX}, &warm));
        assert_memory_equal(&warm, &fresh, sizeof warm);
    }
    lc_worldline_destroy(line);
}

TEST(knot_outside_the_cone_changes_no_bit)
{
    lc_worldline *line = zigzag(LC_BORN, 8);
    lc_state next;
    require(lc_worldline_at_time(line, 1, &next));
    lc_vec4 eye = {.t = 1 + lc_vec3_length(lc_vec4_space(next.x)) - 1e-9};
    lc_state before;
    lc_state after;
    require(lc_worldline_seen_from(line, eye, NULL, &before));
    next.orientation = lc_quat_facing(vec(0, 1, 0));
    next.flags = LC_ENDED;
    require(lc_worldline_append(line, &next));
    require(lc_worldline_seen_from(line, eye, NULL, &after));
    assert_memory_equal(&before, &after, sizeof before);
    eye.t += 2e-9;
    assert_false(lc_worldline_seen_from(line, eye, NULL, &after));
    lc_worldline_destroy(line);
}

TEST(only_an_eternal_body_is_seen_before_the_light_of_its_first_knot)
{
    lc_worldline *born = zigzag(LC_BORN, 3);
    lc_worldline *eternal = zigzag(LC_ETERNAL, 3);
    lc_state seen;
    assert_false(lc_worldline_seen_from(born, (lc_vec4){.t = 2.9}, NULL, &seen));
    assert_true(lc_worldline_seen_from(born, (lc_vec4){.t = 3.1}, NULL, &seen));
    require(lc_worldline_seen_from(eternal, (lc_vec4){.t = 1}, NULL, &seen));
    assert_close(seen.tau, -2, 1e-15);
    lc_worldline_destroy(born);
    lc_worldline_destroy(eternal);
}

TEST(aberration_and_doppler_follow_their_formulas)
{
    const double speeds[] = {0.1, 0.8, 0.99};
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        double v = speeds[i];
        double gamma = 1 / sqrt(1 - v * v);
        lc_state eye = moving(0, vec(0, 0, 0), vec(gamma * v, 0, 0));
        for (int step = 0; step <= 12; step++) {
            double theta = step * M_PI / 12;
            lc_state star = moving(-7, vec(7 * cos(theta), 7 * sin(theta), 0), vec(0, 0, 0));
            assert_close(lc_vec3_unit(lc_apparent_position(&eye, star.x)).x,
                         (cos(theta) + v) / (1 + v * cos(theta)), 1e-12);
            assert_close(lc_doppler(&eye, &star), gamma * (1 + v * cos(theta)), 1e-12);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(segment_is_cut_where_the_corrected_formula_says),
        cmocka_unit_test(arcs_are_cut_where_bisection_finds_the_cones),
        cmocka_unit_test(observer_on_the_arc_sees_its_own_event),
        cmocka_unit_test(knot_that_is_days_old_keeps_its_digits),
        cmocka_unit_test(head_on_at_gamma_1000_is_finite_and_right),
        cmocka_unit_test(beam_is_seen_leaving_at_half_speed_and_never_coming),
        cmocka_unit_test(cursor_changes_nothing_even_after_going_back),
        cmocka_unit_test(knot_outside_the_cone_changes_no_bit),
        cmocka_unit_test(only_an_eternal_body_is_seen_before_the_light_of_its_first_knot),
        cmocka_unit_test(aberration_and_doppler_follow_their_formulas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Arcs of constant proper acceleration, and the forces that bend them (4.1, 4.5, B, C and D). */
#include "check.h"

/* Flies on in arcs of rapidity 1/2, as a worldline would. */
static lc_state burnt(lc_state state, lc_vec3 accel, double duration)
{
    state.accel = accel;
    int arcs = (int)ceil(2 * lc_vec3_length(accel) * duration);
    double start = state.tau;
    for (int arc = 1; arc <= arcs; arc++)
        state = lc_arc_at_tau(&state, start + duration * arc / arcs);
    return state;
}

TEST(steady_burn_is_a_hyperbola)
{
    lc_state end = burnt(moving(0, vec(0, 0, 0), vec(0, 0, 0)), vec(1, 0, 0), 5);
    assert_close(end.x.t, sinh(5), 1e-13);
    assert_close(end.x.x, cosh(5) - 1, 1e-13);
    assert_close(end.u.x, sinh(5), 1e-13);
}

TEST(state_at_a_time_has_the_right_clock)
{
    lc_state knot = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    knot.accel = vec(0, 2, 0);
    assert_close(lc_arc_at_time(&knot, 0.5).tau, asinh(1) / 2, 1e-15);
    assert_close(lc_arc_at_time(&knot, -3).x.y, 0, 0);
}

TEST(sideways_burn_stays_one_hyperbola_across_knots)
{
    lc_state end = burnt(moving(0, vec(0, 0, 0), vec(4.0 / 3, 0, 0)), vec(0, 1, 0), 3);
    assert_vector(lc_vec4_space(end.u), vec(4.0 / 3 * cosh(3), sinh(3), 0), 1e-13);
    assert_vector(lc_vec4_space(end.x), vec(4.0 / 3 * sinh(3), cosh(3) - 1, 0), 1e-13);
}

TEST(gyroscope_turns_by_the_wigner_angle)
{
    lc_state body = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    body.flags = LC_GYROSCOPE;
    body = burnt(burnt(body, vec(1, 0, 0), atanh(0.8)), vec(0, 1, 0), atanh(0.8));
    double gamma = 5.0 / 3;
    lc_vec3 nose = lc_quat_nose(body.orientation);
    assert_close(nose.x, 2 * gamma / (1 + gamma * gamma), 1e-13);
    assert_close(degrees(acos(nose.x)), 28.07, 1e-4);
    /* Thomas precession is against the sense in which the velocity turns. */
    assert_true(nose.y < 0);
}

TEST(rod_along_the_line_of_sight_looks_gamma_minus_u_long)
{
    const double departures[] = {-0.75, 0.75, -30, 30};
    lc_state eye = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    for (size_t i = 0; i < LC_COUNT(departures); i++) {
        double u = departures[i];
        double gamma = sqrt(1 + u * u);
        lc_state ends[2];
        for (int end = 0; end < 2; end++) {
            lc_state knot = moving(0, vec(10 + end / gamma, 0, 0), vec(u, 0, 0));
            require(lc_arc_seen_from(&knot, eye.x, &ends[end]));
        }
        assert_close(lc_apparent_position(&eye, ends[1].x).x -
                         lc_apparent_position(&eye, ends[0].x).x,
                     gamma - u, 1e-9);
    }
}

TEST(object_ahead_of_a_rocket_first_recedes)
{
    const double a = 0.5;
    lc_state object = moving(0, vec(6, 0, 0), vec(0, 0, 0));
    for (int step = 1; step <= 8; step++) {
        double tau = step / 2.0;
        lc_state rocket = burnt(moving(0, vec(0, 0, 0), vec(0, 0, 0)), vec(a, 0, 0), tau);
        lc_state seen;
        require(lc_arc_seen_from(&object, rocket.x, &seen));
        assert_close(lc_apparent_position(&rocket, seen.x).x,
                     exp(a * tau) * (6 + (1 - cosh(a * tau)) / a), 1e-12);
    }
}

/* Appendix C prints this without the factor of 2. */
TEST(near_object_is_passed_after_root_two_x_over_a)
{
    const double a = 3;
    const double distance = 1e-6;
    lc_state rocket =
        burnt(moving(0, vec(0, 0, 0), vec(0, 0, 0)), vec(a, 0, 0), sqrt(2 * distance / a));
    assert_close(rocket.x.x / distance, 1, 1e-5);
}

TEST(clock_on_the_launch_pad_stops_at_the_horizon)
{
    lc_state pad = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    for (int tau = 1; tau <= 8; tau++) {
        lc_state seen;
        require(lc_arc_seen_from(&pad, burnt(pad, vec(0, 0, 0.5), tau).x, &seen));
        assert_close(seen.tau, (1 - exp(-0.5 * tau)) / 0.5, 1e-12);
    }
    lc_state rocket = pad;
    rocket.accel = vec(0.5, 0, 0);
    assert_true(lc_arc_reached_from(&rocket, (lc_vec4){.t = 1.9}, &(lc_state){0}));
    assert_false(lc_arc_reached_from(&rocket, (lc_vec4){.t = 2.1}, &(lc_state){0}));
}

TEST(rocket_follows_its_equation)
{
    lc_state rocket = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    rocket.mass = 8;
    rocket.burn_rate = lc_rocket_burn_rate(4, 2);
    rocket = burnt(rocket, vec(lc_rocket_thrust(rocket.burn_rate, 0.3, 0.2), 0, 0), 2);
    assert_close(rocket.u.x, sinh(sqrt(0.8 * 0.8 - 0.3 * 0.3) * log(4)), 1e-13);
    assert_close(rocket.mass, 2, 1e-13);
}

TEST(drag_is_the_papers_force_in_the_reference_frame)
{
    lc_state body = moving(0, vec(0, 0, 0), vec(0, 2, 0));
    lc_vec4 accel = lc_unboost(body.u, lc_vec4_make(0, lc_drag(&body, 0.3, 0.5)));
    assert_vector(lc_vec4_space(accel), vec(0, -(0.3 * 2 + 0.5 * 4), 0), 1e-14);
}

TEST(contact_goes_by_the_distance_in_the_sources_frame)
{
    lc_state body = moving(1, vec(1, 0, 0), vec(0, 0, 0));
    lc_state coming = moving(0, vec(0, 0, 0), vec(0.75, 0, 0));
    lc_state going = moving(0, vec(0, 0, 0), vec(-0.75, 0, 0));
    /* Those distances are 1/2 and 2. */
    assert_vector(lc_vec3_unit(lc_contact(&body, &coming, 0.51, 10)), vec(1, 0, 0), 1e-14);
    assert_true(lc_vec3_is_zero(lc_contact(&body, &coming, 0.49, 10)));
    assert_true(lc_vec3_is_zero(lc_contact(&body, &going, 1.99, 10)));
    assert_false(lc_vec3_is_zero(lc_contact(&body, &going, 2.01, 10)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steady_burn_is_a_hyperbola),
        cmocka_unit_test(state_at_a_time_has_the_right_clock),
        cmocka_unit_test(sideways_burn_stays_one_hyperbola_across_knots),
        cmocka_unit_test(gyroscope_turns_by_the_wigner_angle),
        cmocka_unit_test(rod_along_the_line_of_sight_looks_gamma_minus_u_long),
        cmocka_unit_test(object_ahead_of_a_rocket_first_recedes),
        cmocka_unit_test(near_object_is_passed_after_root_two_x_over_a),
        cmocka_unit_test(clock_on_the_launch_pad_stops_at_the_horizon),
        cmocka_unit_test(rocket_follows_its_equation),
        cmocka_unit_test(drag_is_the_papers_force_in_the_reference_frame),
        cmocka_unit_test(contact_goes_by_the_distance_in_the_sources_frame),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Vectors, boosts, quaternions, momentum and the series (sections 2, A and E). */
#include "check.h"

#include "series.h"

TEST(boost_from_rest_is_the_identity)
{
    lc_vec4 event = {1, 2, 3, 4};
    lc_vec4 same = lc_boost(lc_four_velocity(vec(0, 0, 0)), event);
    assert_memory_equal(&same, &event, sizeof event);
}

TEST(boost_along_x_is_the_textbook_one)
{
    lc_vec4 boosted = lc_boost(lc_four_velocity(vec(0.75, 0, 0)), (lc_vec4){5, 2, 3, 4});
    assert_close(boosted.t, 1.25 * (5 - 0.6 * 2), 1e-15);
    assert_vector(lc_vec4_space(boosted), vec(1.25 * (2 - 0.6 * 5), 3, 4), 1e-15);
}

TEST(boost_keeps_intervals_and_its_inverse_cancels_it)
{
    const double speeds[] = {0, 1e-20, 1e-8, 1, 30};
    lc_random random = {.key = 1};
    for (size_t trial = 0; trial < 500; trial++) {
        lc_vec4 u = lc_four_velocity(draw_vector(&random, speeds[trial % LC_COUNT(speeds)]));
        lc_vec4 event = lc_vec4_make(lc_random_share(&random), draw_vector(&random, 1));
        lc_vec4 boosted = lc_boost(u, event);
        assert_close(lc_vec4_dot(boosted, boosted), lc_vec4_dot(event, event), 1e-11);
        assert_close(lc_unboost(u, boosted).t, event.t, 1e-11);
        assert_vector(lc_vec4_space(lc_unboost(u, boosted)), lc_vec4_space(event), 1e-11);
    }
}

TEST(turn_follows_rodrigues_formula)
{
    lc_random random = {.key = 2};
    for (int trial = 0; trial < 200; trial++) {
        lc_vec3 turn = draw_vector(&random, 20);
        lc_vec3 v = draw_vector(&random, 1);
        lc_vec3 axis = lc_vec3_unit(turn);
        double angle = lc_vec3_length(turn);
        lc_vec3 expected =
            lc_vec3_add(lc_vec3_add(lc_vec3_scale(v, cos(angle)),
                                    lc_vec3_scale(lc_vec3_cross(axis, v), sin(angle))),
                        lc_vec3_scale(axis, lc_vec3_dot(axis, v) * (1 - cos(angle))));
        assert_vector(lc_quat_rotate(lc_quat_turn(turn), v), expected, 1e-13);
    }
}

TEST(product_turns_by_its_right_factor_first)
{
    lc_quat about_z = lc_quat_turn(vec(0, 0, M_PI_2));
    lc_quat about_x = lc_quat_turn(vec(M_PI_2, 0, 0));
    assert_vector(lc_quat_nose(lc_quat_mul(about_x, about_z)), vec(0, 0, 1), 1e-15);
    assert_vector(lc_quat_nose(lc_quat_mul(lc_quat_inverse(about_z), about_z)), vec(1, 0, 0),
                  1e-15);
}

TEST(facing_points_the_nose_and_keeps_the_wings_level)
{
    const lc_vec3 facings[] = {{1, 0, 0},  {-1, 0, 0}, {0, 0, 1},
                               {0, 0, -1}, {-3, 2, 5}, {0, -1e-9, 0}};
    for (size_t i = 0; i < LC_COUNT(facings); i++) {
        lc_quat orientation = lc_quat_facing(facings[i]);
        assert_vector(lc_quat_nose(orientation), lc_vec3_unit(facings[i]), 1e-14);
        assert_close(lc_quat_rotate(orientation, vec(0, 1, 0)).z, 0, 1e-14);
        assert_true(lc_quat_rotate(orientation, vec(0, 0, 1)).z > -1e-14);
    }
}

TEST(energy_is_gamma_times_mass)
{
    lc_state body = moving(0, vec(0, 0, 0), vec(0, 0.75, 0));
    body.mass = 4;
    assert_close(lc_momentum(&body).t, 5, 1e-15);
    assert_vector(lc_vec4_space(lc_momentum(&body)), vec(0, 3, 0), 1e-15);
}

TEST(own_series_agree_with_the_c_library)
{
    for (int step = 1; step < 1000; step++) {
        double x = step / 1000.0;
        assert_close(lc_atanh_ratio(x), atanh(x) / x, 1e-13);
        assert_close(lc_tanh_ratio(20 * x) * 20 * x, tanh(20 * x), 1e-14);
        assert_close(lc_exp(60 * x - 30) / exp(60 * x - 30), 1, 1e-14);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(boost_from_rest_is_the_identity),
        cmocka_unit_test(boost_along_x_is_the_textbook_one),
        cmocka_unit_test(boost_keeps_intervals_and_its_inverse_cancels_it),
        cmocka_unit_test(turn_follows_rodrigues_formula),
        cmocka_unit_test(product_turns_by_its_right_factor_first),
        cmocka_unit_test(facing_points_the_nose_and_keeps_the_wings_level),
        cmocka_unit_test(energy_is_gamma_times_mass),
        cmocka_unit_test(own_series_agree_with_the_c_library),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Aiming and shooting (4.3 and 4.4). */
#include "check.h"

static const lc_state GUNNER = {.u.t = 1};

static void expect_intercept(lc_vec3 u, double tau, double t)
{
    lc_state target = moving(-2, vec(2, 0, 0), u);
    lc_vec4 meeting;
    require(lc_intercept(&GUNNER, &target, 0.6, &meeting));
    assert_close(meeting.t, t, 1e-4);
    assert_close((meeting.t + 2) / target.u.t, tau, 1e-4);
}

TEST(intercept_is_the_earliest_root_in_the_future)
{
    expect_intercept(vec(0, 0.2, 0), 5.7280, 3.8414);
    expect_intercept(vec(-2, 0, 0), 0.9576, 0.1413);
}

TEST(target_as_fast_as_the_shot_is_met)
{
    expect_intercept(vec(-0.75, 0, 0), 2.1333, 0.6667);
}

TEST(with_no_intercept_the_aim_is_that_of_light)
{
    lc_state target = moving(-2, vec(2, 0, 0), vec(2, 0, 0));
    assert_false(lc_intercept(&GUNNER, &target, 0.6, &(lc_vec4){0}));
    assert_vector(lc_aim(&GUNNER, &target, 0.6), vec(1, 0, 0), 1e-15);

    /* Light meets this one at (2, 4v/(1 - v^2)), with v = 0.8. */
    target = moving(-2, vec(2, 0, 0), vec(0, 4.0 / 3, 0));
    assert_vector(lc_aim(&GUNNER, &target, 0.1), lc_vec3_unit(vec(2, 3.2 / 0.36, 0)), 1e-13);
}

TEST(target_at_the_gunners_own_event_gives_no_nan)
{
    assert_true(lc_vec3_is_zero(lc_aim(&GUNNER, &GUNNER, 0.5)));
    assert_true(lc_vec3_is_zero(lc_aim(&GUNNER, &GUNNER, 1)));
}

TEST(shot_speed_adds_relativistically)
{
    lc_state gunner = moving(0, vec(0, 0, 0), vec(4.0 / 3, 0, 0));
    lc_state shot = lc_shoot(&gunner, vec(1, 0, 0), 0.5);
    assert_close(shot.u.x / shot.u.t, (0.8 + 0.5) / (1 + 0.8 * 0.5), 1e-15);
    lc_state beam = lc_shoot(&gunner, vec(0, 1, 0), 1);
    assert_vector(lc_vec4_space(beam.u), vec(0.8, 0.6, 0), 1e-15);
}

/* The closest approach of two straight worldlines, from their ordinary velocities. */
static double miss_distance(const lc_state *shot, const lc_state *target, double *when)
{
    lc_vec3 gap = lc_vec4_space(lc_vec4_sub(lc_arc_at_time(target, shot->x.t).x, shot->x));
    lc_vec3 closing = lc_vec3_sub(lc_vec3_scale(lc_vec4_space(target->u), 1 / target->u.t),
                                  lc_vec3_scale(lc_vec4_space(shot->u), 1 / shot->u.t));
    *when = -lc_vec3_dot(gap, closing) / lc_vec3_dot(closing, closing);
    return lc_vec3_length(lc_vec3_add(gap, lc_vec3_scale(closing, *when)));
}

TEST(aimed_shot_hits_a_coasting_target)
{
    lc_random random = {.key = 5};
    int slow_hits = 0;
    for (int trial = 0; trial < 4000; trial++) {
        lc_state gunner = moving(3, draw_vector(&random, 5), draw_vector(&random, 2));
        lc_state knot = moving(0, draw_vector(&random, 5), draw_vector(&random, 2));
        double speed = trial % 2 ? 1 : 0.5 + 0.499 * lc_random_share(&random);
        lc_state seen;
        require(lc_arc_seen_from(&knot, gunner.x, &seen));
        if (!lc_intercept(&gunner, &seen, speed, &(lc_vec4){0})) {
            lc_vec4 relative = lc_boost(gunner.u, knot.u);
            assert_true(lc_vec3_length(lc_vec4_space(relative)) / relative.t >= speed);
            continue;
        }
        lc_state shot = lc_shoot(&gunner, lc_aim(&gunner, &seen, speed), speed);
        double when;
        double miss = miss_distance(&shot, &knot, &when);
        assert_true(when > 0 && miss < 1e-9 * (1 + when));
        slow_hits += speed < 1;
    }
    assert_true(slow_hits > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intercept_is_the_earliest_root_in_the_future),
        cmocka_unit_test(target_as_fast_as_the_shot_is_met),
        cmocka_unit_test(with_no_intercept_the_aim_is_that_of_light),
        cmocka_unit_test(target_at_the_gunners_own_event_gives_no_nan),
        cmocka_unit_test(shot_speed_adds_relativistically),
        cmocka_unit_test(aimed_shot_hits_a_coasting_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

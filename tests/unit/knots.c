/* The forms that a knot takes on its way to a journal or a client. */
#include "check.h"
#include "packing.h"
#include "tick.h"

static lc_state draw_state(lc_random *random)
{
    lc_state drawn = moving(0, draw_vector(random, 50), draw_vector(random, 10));
    drawn.accel = draw_vector(random, 9);
    drawn.thrust = draw_vector(random, 9);
    drawn.spin = draw_vector(random, 9);
    drawn.orientation = lc_quat_turn(draw_vector(random, 3));
    drawn.tau = 1000 * lc_random_share(random);
    drawn.health = (int32_t)(100 * lc_random_share(random));
    drawn.flags = lc_random_share(random) < 0.5 ? LC_SHIELDED : 0;
    return drawn;
}

TEST(normalised_knot_has_the_bits_that_a_journal_gives_back)
{
    const lc_vec3 minus = {-0.0, -0.0, -0.0};
    const lc_state knots[] = {
        draw_state(&(lc_random){.key = 1}),
        {.u = {7, 0.6, 0.8, 0}, .flags = LC_BEAM},
        {lc_vec4_make(-0.0, minus),
         lc_vec4_make(7, minus),
         minus,
         -0.0,
         0,
         0,
         {-0.0, -0.0, -0.0, -0.0},
         minus,
         minus,
         -0.0,
         -0.0},
    };
    for (size_t i = 0; i < LC_COUNT(knots); i++) {
        double numbers[LC_KNOT_NUMBERS];
        lc_knot_to_numbers(&knots[i], numbers);
        lc_state stored = lc_knot_from_numbers(numbers);
        lc_state normalised = knots[i];
        lc_knot_normalise(&normalised);
        assert_memory_equal(&normalised, &stored, sizeof stored);
    }
}

static void check_within(lc_vec3 actual, lc_vec3 expected, double step)
{
    lc_vec3 error = lc_vec3_sub(actual, expected);
    assert_true(fmax(fabs(error.x), fmax(fabs(error.y), fabs(error.z))) <= step / 2);
}

/* The steps are those that lightcone.proto states. */
TEST(every_packed_sighting_comes_back_within_its_steps)
{
    const lc_vec4 eye = {100, 1, 2, 3};
    lc_packed packed = {0};
    lc_random random = {.key = 2};
    for (uint32_t row = 0; row < 1000; row++) {
        lc_state seen = draw_state(&random);
        lc_pack(&packed, row + 2, &seen, eye);
    }
    random.draws = 0;
    for (uint32_t row = 0; row < 1000; row++) {
        lc_state seen = draw_state(&random);
        lc_state back = lc_unpack(&packed, row, eye);
        lc_vec3 way = lc_vec4_space(lc_vec4_sub(seen.x, eye));
        assert_int_equal(packed.id[row], row + 2);
        assert_close(back.x.t, eye.t - lc_vec3_length(way), 1e-6);
        check_within(lc_vec4_space(back.x), lc_vec4_space(seen.x), 1e-5);
        check_within(lc_vec4_space(back.u), lc_vec4_space(seen.u), 1.0 / 4096);
        check_within(back.accel, seen.accel, 1.0 / 256);
        check_within(back.thrust, seen.thrust, 1.0 / 8);
        check_within(back.spin, seen.spin, 1.0 / 64);
        assert_vector(lc_quat_nose(back.orientation), lc_quat_nose(seen.orientation), 2.0 / 4096);
        assert_close(back.tau - seen.tau, 0, 1.0 / 4096);
        assert_true(back.health == seen.health && back.flags == seen.flags);
    }
    lc_packed_free(&packed);
}

/* Their product is too small for a double. A respawn of no ticks would have no finite speed. */
TEST(least_duration_takes_a_tick_at_the_lowest_rate)
{
    assert_int_equal(lc_ticks_in(5e-324, 0.01), 1);
    assert_int_equal(lc_ticks_in(0, 0.01), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(normalised_knot_has_the_bits_that_a_journal_gives_back),
        cmocka_unit_test(every_packed_sighting_comes_back_within_its_steps),
        cmocka_unit_test(least_duration_takes_a_tick_at_the_lowest_rate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

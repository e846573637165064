#include "pacing.h"
#include "check.h"

static double settled(const lc_pacer *pilots, size_t count)
{
    return lc_pacing_rate(&(lc_pacing){0}, LC_PACING_PROPER, pilots, count, 0);
}

TEST(rate_is_the_smallest_gamma_up_to_twenty)
{
    assert_close(settled(NULL, 0), 1, 0);
    assert_close(settled((lc_pacer[]){{0, 7, false}}, 1), 7, 0);
    assert_close(settled((lc_pacer[]){{0, 66, false}}, 1), 20, 0);
    assert_close(settled((lc_pacer[]){{0, 7, false}, {200, 2, false}}, 2), 2, 0);
}

TEST(median_is_the_middle_pilot_so_one_who_is_parked_slows_nobody)
{
    const lc_pacer pilots[] = {
        {0, 1, false}, {1, 9, false}, {2, 3, false}, {3, 1, true}, {4, 4, false}};
    const double expected[] = {1, 1, 9, 3, 3, 4};
    for (size_t count = 0; count <= LC_COUNT(pilots); count++) {
        assert_close(lc_pacing_rate(&(lc_pacing){0}, LC_PACING_MEDIAN, pilots, count, 0),
                     expected[count], 0);
        assert_close(lc_pacing_rate(&(lc_pacing){0}, LC_PACING_WORLD, pilots, count, 0), 1, 0);
    }
}

TEST(idle_pilots_count_only_when_nobody_is_active)
{
    assert_close(settled((lc_pacer[]){{0, 7, false}, {1, 1, true}}, 2), 7, 0);
    assert_close(settled((lc_pacer[]){{0, 7, true}, {1, 3, true}}, 2), 3, 0);
}

TEST(rate_follows_a_pilot_at_once_and_eases_to_a_joiner_in_half_a_second)
{
    lc_pacing pacing = {0};
    lc_pacer pilots[] = {{0, 9, false}, {1, 1, false}};
    lc_pacing_rate(&pacing, LC_PACING_PROPER, pilots, 1, 0.1);
    pilots[0].gamma = 11;
    assert_close(lc_pacing_rate(&pacing, LC_PACING_PROPER, pilots, 1, 0.1), 11, 0);
    assert_close(lc_pacing_rate(&pacing, LC_PACING_PROPER, pilots, 2, 0.1), 11, 1e-12);
    assert_close(lc_pacing_rate(&pacing, LC_PACING_PROPER, pilots, 2, 0.25), 6, 1e-12);
    assert_close(lc_pacing_rate(&pacing, LC_PACING_PROPER, pilots, 2, 0.25), 1, 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rate_is_the_smallest_gamma_up_to_twenty),
        cmocka_unit_test(median_is_the_middle_pilot_so_one_who_is_parked_slows_nobody),
        cmocka_unit_test(idle_pilots_count_only_when_nobody_is_active),
        cmocka_unit_test(rate_follows_a_pilot_at_once_and_eases_to_a_joiner_in_half_a_second),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

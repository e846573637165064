/* The automatic quality, on pretend machines. */
#include "quality.h"
#include "check.h"

static double wall;

/* Returns how often the quality changed. `costs` is a frame's seconds at each. */
static int play(lc_quality_judge *judge, double seconds, const double costs[4])
{
    int changes = 0;
    for (int tenth = 0; tenth < 10 * seconds; tenth++) {
        lc_quality before = judge->quality;
        wall += 0.1;
        lc_quality_judge_add(judge, wall, tenth % 10 == 3 ? 0.5 : costs[before]);
        changes += judge->quality != before;
    }
    return changes;
}

static const double QUICK[] = {0.001, 0.002, 0.003, 0.004};

TEST(it_falls_under_load_and_rises_again_to_the_best)
{
    for (lc_quality best = LC_QUALITY_MEDIUM; best <= LC_QUALITY_HIGH; best++) {
        lc_quality_judge judge = lc_quality_judge_make(best);
        assert_int_equal(play(&judge, 10, QUICK), 0);
        play(&judge, 5, (const double[]){0.015, 0.025, 0.05, 0.09});
        assert_int_equal(judge.quality, LC_QUALITY_LOW);
        play(&judge, 5, (const double[]){1, 1, 1, 1});
        assert_int_equal(judge.quality, LC_QUALITY_LOWEST);
        play(&judge, 15, QUICK);
        assert_int_equal(judge.quality, best);
    }
}

TEST(it_does_not_flicker_between_a_quick_level_and_a_slow_one)
{
    const double cliff[] = {0.002, 0.004, 0.008, 0.05};
    lc_quality_judge judge = lc_quality_judge_make(LC_QUALITY_HIGH);
    play(&judge, 300, cliff);
    assert_in_range(play(&judge, 300, cliff), 2, 6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_falls_under_load_and_rises_again_to_the_best),
        cmocka_unit_test(it_does_not_flicker_between_a_quick_level_and_a_slow_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

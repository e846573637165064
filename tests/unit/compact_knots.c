/* A compact worldline gives back every bit that it was given. */
#include "stage.h"

enum {
    KNOTS = 9 * LC_PAGE_KNOTS /* more than the near pages hold */
};

static lc_state rounded_knot(lc_random *random, double t)
{
    lc_state knot = moving(t, draw_vector(random, 10), draw_vector(random, 3));
    knot.accel = draw_vector(random, 5);
    knot.tau = t / 3;
    knot.flags = LC_SHIELDED;
    knot.health = (int32_t)t;
    knot.orientation = lc_round_orientation(lc_quat_facing(draw_vector(random, 1)));
    knot.spin = lc_round_spin(draw_vector(random, 127));
    knot.thrust = lc_round_thrust(draw_vector(random, 31));
    knot.mass = 0.3;
    return knot;
}

static void assert_holds(const lc_worldline *line, const lc_state *knots, size_t count)
{
    assert_int_equal(lc_worldline_count(line), count);
    for (size_t i = 0; i < count; i++) {
        lc_state held = lc_whole_knot(line, lc_knot_at(line, i));
        assert_memory_equal(&held, &knots[i], sizeof held);
    }
}

/* The knot at `odd` has `value` at `offset`. It takes the place of a plain one if `odd` is even. */
static void check_odd_knot(size_t odd, size_t offset, double value)
{
    static lc_state knots[KNOTS];
    lc_random random = {.key = odd + 1};
    lc_worldline *line = lc_worldline_create_compact(LC_BORN);
    for (size_t i = 0; i < KNOTS; i++) {
        knots[i] = rounded_knot(&random, (double)i);
        if (i == odd) {
            require(odd % 2 || lc_worldline_append(line, &knots[i]));
            assert_int_equal(line->knot_size, sizeof(lc_compact_knot));
            lc_worldline_forget(line, odd / 7);
            memcpy((char *)&knots[i] + offset, &value, sizeof value);
        }
        require(lc_worldline_append(line, &knots[i]));
    }
    assert_holds(line, knots + odd / 7, KNOTS - odd / 7);
    lc_worldline_destroy(line);
}

TEST(no_bit_is_lost_wherever_an_odd_number_comes)
{
    const double values[] = {0.1, -0.0, 128, -32.5, 1e300, 1e-310, INFINITY, NAN};
    const size_t places[] = {0, 1, 2, 3, 15, 16, 17, 40, KNOTS - 2, KNOTS - 1};
    for (size_t offset = sizeof(lc_path); offset < sizeof(lc_state); offset += sizeof(double)) {
        for (size_t value = 0; value < LC_COUNT(values); value++) {
            for (size_t place = 0; place < LC_COUNT(places); place++)
                check_odd_knot(places[place], offset, values[value]);
        }
    }
}

TEST(fighting_ships_and_their_shots_stay_compact)
{
    stage *play =
        stage_play("[world]\nduration = 10\nradius = 2\nturbulent_drag = 0.8\n"
                   "[swarm a]\ncount = 20\nteam = a\nspread = 2\nhealth = 1\nrespawn = 1\n"
                   "brain = hunter\nshot_speed = 0.8\n"
                   "[swarm b]\ncount = 20\nteam = b\nspread = 2\nhealth = 1\nrespawn = 1\n"
                   "brain = hunter\nshot_speed = 1\n");
    assert_non_null(stage_event(play, LC_EVENT_RESPAWN, "a.1"));
    LC_EACH (body, lc_sim_world(play->sim)->bodies)
        assert_int_equal((*body)->line->knot_size, sizeof(lc_compact_knot));
    stage_free(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_bit_is_lost_wherever_an_odd_number_comes),
        cmocka_unit_test(fighting_ships_and_their_shots_stay_compact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

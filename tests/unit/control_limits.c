/* The sim limits whatever controls it is given, and leaves alone what has been limited. */
#include "check.h"
#include "sim.h"

/* A pilot at the centre, whose top thrust is 2 times 2.5. */
static lc_sim *one_pilot(lc_setup *setup, int dimensions)
{
    *setup = lc_setup_default();
    setup->arena.dimensions = dimensions;
    setup->pilots.fleet.thrust = 2;
    setup->pilots.boost = 2.5;
    lc_sim *sim = lc_sim_create(setup, (lc_sim_options){.threads = 1});
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    lc_sim_step(sim);
    return sim;
}

static bool give(lc_sim *sim, lc_controls controls)
{
    return lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls = controls});
}

/* What the tick reports, and so what a journal keeps. */
static lc_controls taken(lc_sim *sim)
{
    const lc_tick *tick = lc_sim_step(sim);
    require(tick->inputs.count == 1);
    return tick->inputs.items[0].controls;
}

TEST(ship_that_asks_for_too_much_burns_at_its_limit)
{
    lc_setup setup;
    lc_sim *sim = one_pilot(&setup, 3);
    assert_false(give(sim, (lc_controls){.thrust = {300, -400, 0}, .orientation.w = 1}));
    assert_vector(taken(sim).thrust, vec(3, -4, 0), 0);
    for (int tick = 1; tick < 60; tick++)
        lc_sim_step(sim);
    lc_state after_a_second;
    require(lc_worldline_at_time(lc_sim_pilot(sim, 0)->line, lc_sim_time(sim), &after_a_second));
    assert_vector(lc_vec4_space(after_a_second.u), vec(3, -4, 0), 1e-12);
    lc_sim_destroy(sim);
}

TEST(flat_world_takes_only_flat_controls)
{
    lc_setup setup;
    lc_sim *sim = one_pilot(&setup, 2);
    assert_false(give(sim, (lc_controls){.thrust = {1, 2, 30}, .orientation = {0, 5, 6, 7}}));
    lc_controls flat = taken(sim);
    assert_vector(flat.thrust, vec(1, 2, 0), 0);
    assert_true(lc_quat_equal(flat.orientation, (lc_quat){.z = 1}));
    lc_sim_destroy(sim);
}

TEST(controls_that_are_no_numbers_do_nothing)
{
    const double values[] = {NAN, INFINITY, -INFINITY, 1e200, 1e-320};
    lc_setup setup;
    lc_sim *sim = one_pilot(&setup, 3);
    for (size_t i = 0; i < LC_COUNT(values); i++) {
        assert_false(give(sim, (lc_controls){.thrust.y = values[i],
                                             .orientation.x = values[i],
                                             .weapon = UINT32_MAX}));
        lc_controls controls = taken(sim);
        assert_vector(controls.thrust, vec(0, 0, 0), 0);
        assert_true(lc_quat_equal(controls.orientation, (lc_quat){.w = 1}));
        assert_in_range(controls.weapon, 0, LC_WEAPON_LIMIT - 1);
    }
    lc_sim_destroy(sim);
}

/* Version 0.1 limited controls just so before they reached the sim, and its journals hold them. */
static lc_controls as_in_old_journals(lc_controls controls, double top)
{
    if (lc_vec3_length(controls.thrust) > top)
        controls.thrust = lc_vec3_scale(lc_vec3_unit(controls.thrust), top);
    controls.thrust = lc_round_thrust(controls.thrust);
    controls.orientation = lc_round_orientation(controls.orientation);
    return controls;
}

/* A client predicts by the controls as it limited them, and a journal is played again from them. */
TEST(limited_controls_pass_again_bit_for_bit)
{
    lc_random random = {.key = 1};
    int moved_by_rounding_twice = 0;
    for (int i = 0; i < 100000; i++) {
        lc_vec3 axis = draw_vector(&random, 1);
        lc_controls raw = {.thrust = draw_vector(&random, 20),
                           .orientation = {lc_random_share(&random), axis.x, axis.y, axis.z}};
        double top = 20 * lc_random_share(&random);
        if (i % 2) {
            /* The limit is the length of a thrust in whole steps, as near as a double has it. */
            lc_vec3 in_steps = lc_round_thrust(raw.thrust);
            top = nextafter(lc_vec3_length(in_steps), 0);
            raw.thrust = lc_vec3_scale(in_steps, 3);
        }
        const lc_controls once[] = {lc_controls_limit(raw, top, 3), as_in_old_journals(raw, top)};
        for (size_t way = 0; way < LC_COUNT(once); way++) {
            lc_controls twice = lc_controls_limit(once[way], top, 3);
            assert_true(lc_controls_equal(&once[way], &twice));
            assert_true(lc_vec3_length(twice.thrust) <= top * (1 + 1e-12));
        }
        lc_controls aimed = lc_controls_limit((lc_controls){.aim = raw.thrust}, top, 2 + i % 2);
        assert_true(lc_vec3_equal(lc_controls_limit(aimed, top, 2 + i % 2).aim, aimed.aim));
        lc_controls naive = as_in_old_journals(once[1], top);
        moved_by_rounding_twice += !lc_controls_equal(&naive, &once[1]);
    }
    assert_true(moved_by_rounding_twice > 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ship_that_asks_for_too_much_burns_at_its_limit),
        cmocka_unit_test(flat_world_takes_only_flat_controls),
        cmocka_unit_test(controls_that_are_no_numbers_do_nothing),
        cmocka_unit_test(limited_controls_pass_again_bit_for_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Each lesson's readout gives the answer in docs/lessons.md, from sightings as the wire rounds
 * them. */
#include "packing.h"
#include "readout.h"
#include "stage.h"

#define SEEN false
#define MEASURED true

/* `speed` is where the control is set, or 0 to leave it. */
static double readout(const char *name, double speed, double t, bool measured)
{
    lc_scenario scenario = rehearsal_scenario(name, 1);
    require(t <= scenario.setup.duration);
    if (speed > 0)
        lc_scenario_set_speed(&scenario, speed);
    lc_sim *sim =
        lc_sim_create(&scenario.setup, (lc_sim_options){.threads = 1, .keep_history = true});
    while (lc_sim_time(sim) < t)
        lc_sim_step(sim);
    const lc_body *pupil = find_body(sim, scenario.setup.game.lesson.eye);
    lc_state eye;
    require(pupil && lc_worldline_at_time(pupil->line, t, &eye));

    lc_viewer *viewer = lc_viewer_create(pupil, LC_VIEW_EXACT);
    lc_slice slice = {0};
    lc_scene scene = {0};
    lc_viewer_cut(viewer, lc_sim_world(sim), &eye, &slice);
    LC_EACH (sighting, slice.sightings) {
        lc_packed packed = lc_pack(&sighting->state, eye.x);
        sighting->state = lc_unpack(&packed, eye.x);
    }
    lc_scene_apply(&scene, &slice);
    lc_scene_look(&scene, &eye, 0);
    double value = lc_readout_value(&scenario.setup.game.lesson, &scene, measured);
    lc_scene_free(&scene);
    lc_slice_free(&slice);
    lc_viewer_destroy(viewer);
    lc_sim_destroy(sim);
    lc_scenario_free(&scenario);
    return value;
}

static const double SPEEDS[] = {0, 0.3, 0.95};
static const double CLOSE = 1e-3;

#define FOR_EACH_SPEED                                                                     \
    for (size_t i = 0; i < LC_COUNT(SPEEDS); i++)                                          \
        for (double set = SPEEDS[i], v = set > 0 ? set : 0.8, gamma = 1 / sqrt(1 - v * v); \
             gamma > 0; gamma = 0)

TEST(aberration)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-aberration", set, 5, SEEN), degrees(acos(v)), CLOSE);
}

TEST(doppler)
{
    FOR_EACH_SPEED
    {
        assert_close(readout("lesson-doppler", set, 5, SEEN), sqrt((1 + v) / (1 - v)), CLOSE);
        assert_close(readout("lesson-doppler", set, 5, MEASURED), 1 / gamma, CLOSE);
    }
}

TEST(terrell_rotation)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-terrell", set, 8, SEEN), degrees(asin(v)), CLOSE);
}

TEST(rod)
{
    FOR_EACH_SPEED
    {
        assert_close(readout("lesson-rod", set, 5, SEEN), gamma * (1 + v), CLOSE);
        assert_close(readout("lesson-rod", set, 20, SEEN), gamma * (1 - v), CLOSE);
        assert_close(readout("lesson-rod", set, 5, MEASURED), 1 / gamma, CLOSE);
    }
}

TEST(simultaneity)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-simultaneity", set, 9, MEASURED), 5 * v, CLOSE);
}

TEST(ladder_and_barn)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-ladder", set, 8, MEASURED), 4 / gamma, CLOSE);
}

TEST(adding_velocities)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-velocities", set, 5, MEASURED), 2 * v / (1 + v * v), 1e-4);
}

TEST(twins)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-twins", set, 25, SEEN), 8 * (gamma * v / atanh(v) - 1), CLOSE);
}

TEST(horizon)
{
    double tau = 2 * asinh(0.5 * 150);
    assert_close(readout("lesson-horizon", 0, 150, SEEN), 2 * (1 - exp(-0.5 * tau)) - 1, CLOSE);
}

TEST(rocket)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-rocket", set, 19, SEEN), sqrt((1 - v) / (1 + v)), 1e-6);
}

TEST(wigner_rotation)
{
    FOR_EACH_SPEED
    assert_close(readout("lesson-wigner", set, 29, SEEN),
                 degrees(acos(2 * gamma / (1 + gamma * gamma))), 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(aberration),        cmocka_unit_test(doppler),
        cmocka_unit_test(terrell_rotation),  cmocka_unit_test(rod),
        cmocka_unit_test(simultaneity),      cmocka_unit_test(ladder_and_barn),
        cmocka_unit_test(adding_velocities), cmocka_unit_test(twins),
        cmocka_unit_test(horizon),           cmocka_unit_test(rocket),
        cmocka_unit_test(wigner_rotation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

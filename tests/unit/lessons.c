/* The first release's lessons, as a server hosts them: each readout gives its closed form, from
 * sightings as the wire rounds them. studies.c has the built-in ones. */
#include "measured.h"
#include "packing.h"
#include "stage.h"
#include "viewer.h"

#define SEEN false
#define MEASURED true

/* `speed` is where the control is set, or 0 to leave it. */
static double readout(const char *name, double speed, double t, bool measured)
{
    char path[sizeof RELEASE_SCENARIOS + LC_NAME_SIZE];
    snprintf(path, sizeof path, RELEASE_SCENARIOS "/%s.ini", name);
    lc_scenario scenario = rehearsal_scenario(path, 1);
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
    for (size_t row = 0; row < slice.sightings.count; row++)
        slice.sightings.items[row].state = lc_unpack(&slice.packed, row, eye.x);
    lc_scene_apply(&scene, &slice);
    lc_scene_look(&scene, &eye, 0);
    double value = lc_scene_readout(&scenario.setup.game.lesson, &scene, measured);
    lc_scene_free(&scene);
    lc_slice_free(&slice);
    lc_viewer_destroy(viewer);
    lc_sim_destroy(sim);
    lc_scenario_free(&scenario);
    return value;
}

/* A setting of the speed control, where 0 leaves the lesson's own 0.8c. */
typedef struct speed {
    double set;
    double v;
    double gamma;
} speed;

static const speed SPEEDS[] = {{0, 0.8, 5.0 / 3}, {0.28, 0.28, 25.0 / 24}, {0.96, 0.96, 25.0 / 7}};
static const double CLOSE = 1e-3;

#define FOR_EACH_SPEED for (const speed *at = SPEEDS; at < SPEEDS + LC_COUNT(SPEEDS); at++)

TEST(aberration)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-aberration", at->set, 5, SEEN), degrees(acos(at->v)), CLOSE);
}

TEST(doppler)
{
    FOR_EACH_SPEED {
        assert_close(readout("lesson-doppler", at->set, 5, SEEN), sqrt((1 + at->v) / (1 - at->v)),
                     CLOSE);
        assert_close(readout("lesson-doppler", at->set, 5, MEASURED), 1 / at->gamma, CLOSE);
    }
}

TEST(terrell_rotation)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-terrell", at->set, 8, SEEN), degrees(asin(at->v)), CLOSE);
}

TEST(rod)
{
    FOR_EACH_SPEED {
        assert_close(readout("lesson-rod", at->set, 3, SEEN), at->gamma * (1 + at->v), CLOSE);
        assert_close(readout("lesson-rod", at->set, 20, SEEN), at->gamma * (1 - at->v), CLOSE);
        assert_close(readout("lesson-rod", at->set, 3, MEASURED), 1 / at->gamma, CLOSE);
    }
}

TEST(simultaneity)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-simultaneity", at->set, 9, MEASURED), 5 * at->v, CLOSE);
}

TEST(ladder_and_barn)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-ladder", at->set, 8, MEASURED), 4 / at->gamma, CLOSE);
}

TEST(adding_velocities)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-velocities", at->set, 5, MEASURED),
                     2 * at->v / (1 + at->v * at->v), 1e-4);
}

TEST(twins)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-twins", at->set, 25, SEEN),
                     8 * (at->gamma * at->v / atanh(at->v) - 1), CLOSE);
}

TEST(horizon)
{
    double tau = 2 * asinh(0.5 * 150);
    assert_close(readout("lesson-horizon", 0, 150, SEEN), 2 * (1 - exp(-0.5 * tau)) - 1, CLOSE);
}

TEST(rocket)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-rocket", at->set, 19, SEEN), sqrt((1 - at->v) / (1 + at->v)),
                     1e-6);
}

TEST(wigner_rotation)
{
    FOR_EACH_SPEED
        assert_close(readout("lesson-wigner", at->set, 29, SEEN),
                     degrees(acos(2 * at->gamma / (1 + at->gamma * at->gamma))), 1e-6);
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

/* Reads a scenario and, if it is small, plays its first ticks with a pilot. A short lesson is
 * worked through. */
#include "scenario.h"
#include "fuzz.h"
#include "report.h"
#include "sim.h"

#include <assert.h>
#include <string.h>

static bool is_small(const lc_setup *setup)
{
    double npcs = 0;
    LC_EACH (swarm, setup->swarms)
        npcs += swarm->count;
    bool is_slow_experiment = setup->tick_rate < 0.01;
    return npcs <= 30 && (setup->tick_rate >= 10 || is_slow_experiment);
}

/* A text that names a mesh is given one triangle for it. */
static bool parse(const char *bytes, size_t size, lc_scenario *scenario)
{
    if (lc_scenario_parse("fuzz", bytes, size, scenario, &(lc_error){0}))
        return true;
    lc_triangle triangle = {{{-0.5F, 0, -0.5F}, {0.5F, 0, -0.5F}, {0, 0, 0.5F}}, 0xff0000};
    lc_shell shell = {.items = &triangle, .count = 1, .centre = {1, 2, 3}, .size = 4};
    lc_layout known = {.shells = {&shell, 1, 1}};
    char *text = lc_duplicate(bytes, size);
    bool read =
        strstr(text, "mesh") && lc_scenario_parse_again(text, &known, scenario, &(lc_error){0});
    free(text);
    return read;
}

static bool is_short_lesson(const lc_setup *setup)
{
    return lc_rules_of(setup->game.mode)->rides && setup->swarms.count == 0 &&
           setup->game.lesson.end <= 10 && setup->duration > 0 && setup->duration <= 12 &&
           setup->tick_rate <= 60;
}

static void work_through(lc_scenario *scenario)
{
    lc_study *study = lc_study_open(scenario);
    while (lc_study_question(study))
        lc_study_answer(study, "1", &(lc_error){0});
    lc_study_set_control(study, lc_study_next_setting(study, -1));
    lc_study_ride(study, lc_study_lesson(study)->riders.count - 1);
    lc_study_set_view(study, !study->measured);
    lc_study_skip_caption(study);
    lc_study_look(study);
    lc_study_record(study, &(lc_error){0});
    free(lc_study_csv(study, ""));
    lc_study_close(study);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_scenario scenario;
    if (!parse((const char *)data, size, &scenario))
        return 0;
    LC_EACH (solid, scenario.setup.layout.solids)
        assert(lc_solid_is_sound(solid, &scenario.setup.layout));
    if (is_small(&scenario.setup)) {
        lc_sim *sim = lc_sim_create(&scenario.setup, (lc_sim_options){.threads = 1});
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "pilot"});
        lc_sim_input(
            sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls = {.thrust.x = 1, .fire = true}});
        for (int tick = 0; tick < 5; tick++)
            lc_sim_step(sim);
        lc_sim_destroy(sim);
    }
    if (is_short_lesson(&scenario.setup))
        work_through(&scenario);
    lc_scenario_free(&scenario);
    return 0;
}

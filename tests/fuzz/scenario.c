/* Reads a scenario and, if it is small, plays its first ticks with a pilot. */
#include "scenario.h"
#include "fuzz.h"
#include "sim.h"

static bool is_small(const lc_setup *setup)
{
    double npcs = 0;
    LC_EACH (swarm, setup->swarms)
        npcs += swarm->count;
    return npcs <= 30 && setup->tick_rate >= 10;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_scenario scenario;
    if (!lc_scenario_parse("fuzz", (const char *)data, size, &scenario, &(lc_error){0}))
        return 0;
    if (is_small(&scenario.setup)) {
        lc_sim *sim = lc_sim_create(&scenario.setup, (lc_sim_options){.threads = 1});
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "pilot"});
        lc_sim_input(
            sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls = {.thrust.x = 1, .fire = true}});
        for (int tick = 0; tick < 5; tick++)
            lc_sim_step(sim);
        lc_sim_destroy(sim);
    }
    lc_scenario_free(&scenario);
    return 0;
}

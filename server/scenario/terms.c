#include "setup_terms.h"

#include <assert.h>
#include <string.h>

lc_terms lc_setup_terms(const lc_setup *setup)
{
    assert(setup->teams.count <= LC_TEAM_LIMIT);
    lc_terms terms = {
        .game = setup->game,
        .tick_rate = setup->tick_rate,
        .reach = LC_OUTER_WALL * setup->arena.radius + 1 / setup->tick_rate,
    };
    LC_EACH (team, setup->teams)
        memcpy(terms.teams[terms.team_count++], team->name, sizeof team->name);
    LC_EACH (swarm, setup->swarms) {
        lc_wave wave = {.count = swarm->count, .number = swarm->wave};
        memcpy(wave.swarm, swarm->fleet.hull.name, sizeof wave.swarm);
        if (swarm->wave > 0)
            LC_PUSH(terms.waves, wave);
    }
    return terms;
}

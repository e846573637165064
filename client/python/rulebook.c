#include "rulebook.h"

#include <string.h>

static bool read_scenario(const char *source, const lc_change *changes, size_t count,
                          lc_scenario *scenario, lc_error *error)
{
    bool read = strchr(source, '\n')
                    ? lc_scenario_parse("scenario", source, strlen(source), scenario, error)
                    : lc_scenario_load(source, scenario, error);
    if (!read || count == 0 || lc_scenario_change(scenario, changes, count, error))
        return read;
    lc_scenario_free(scenario);
    return false;
}

bool lc_rulebook_load(lc_rulebook *book, const char *source, const lc_change *changes, size_t count,
                      double duration, lc_error *error)
{
    if (!(duration <= LC_DURATION_LIMIT))
        return lc_reject(error, "duration is %g, and must be from 0 to %d.", duration,
                         LC_DURATION_LIMIT);
    lc_scenario *scenario = lc_allocate(1, sizeof *scenario);
    if (!read_scenario(source, changes, count, scenario, error)) {
        free(scenario);
        return false;
    }
    const lc_setup *setup = &scenario->setup;
    *book = (lc_rulebook){
        .scenario = scenario,
        .seed = setup->seed,
        .duration = duration < 0 ? setup->duration : duration,
        .tick_rate = setup->tick_rate,
        .radius = setup->arena.radius,
        .thrust = setup->pilots.fleet.thrust,
        .boost = setup->pilots.boost,
        .dimensions = setup->arena.dimensions,
        .weapon_count = setup->game.weapon_count ? (int32_t)setup->game.weapon_count : 1,
    };
    for (size_t i = 0; i < (size_t)book->weapon_count; i++)
        book->weapons[i] = lc_setup_weapon(setup, i)->name;
    for (size_t i = 0; i < scenario->warnings.count && i < LC_WARNING_LIMIT; i++)
        book->warnings[i] = scenario->warnings.lines[i];
    return true;
}

void lc_rulebook_free(lc_rulebook *book)
{
    lc_scenario_free(book->scenario);
    free(book->scenario);
    *book = (lc_rulebook){0};
}

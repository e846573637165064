#include "match.h"

#include "scalar.h"
#include "setup_terms.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum {
    NPCS_FOR_EACH_THREAD = 500,
    MOST_THREADS_UNASKED = 8
};

static int threads_for(const lc_setup *setup, int cores)
{
    double npcs = 0;
    LC_EACH (swarm, setup->swarms)
        npcs += swarm->count;
    return (int)lc_max(lc_min(npcs / NPCS_FOR_EACH_THREAD, lc_min(cores, MOST_THREADS_UNASKED)), 1);
}

lc_match *lc_match_create(lc_scenario *scenario, lc_match_options options)
{
    lc_match *match = lc_allocate(1, sizeof *match);
    match->scenario = *scenario;
    *scenario = (lc_scenario){0};
    const lc_setup *setup = &match->scenario.setup;
    match->rules = lc_rules_of(setup->game.mode);
    lc_sim_options sim_options = {
        .threads = options.threads ? options.threads : threads_for(setup, options.cores),
        /* A pupil's eye may leave the arena, where the knots that it sees would be dropped. */
        .keep_history = options.watched && match->rules->rides,
        .hindsight = !options.watched          ? 0
                     : setup->pilots.sight > 0 ? LC_HINDSIGHT_IN_A_CROWD
                                               : LC_HINDSIGHT,
        .unwatched = !options.watched,
        .plain_sight = options.plain_sight,
    };
    match->sim = lc_sim_create(setup, sim_options);
    match->tally = lc_tally_create(lc_setup_terms(setup), LC_TALLY_BOUNDED);
    return match;
}

void lc_match_destroy(lc_match *match)
{
    if (!match)
        return;
    lc_sim_destroy(match->sim);
    lc_tally_destroy(match->tally);
    lc_scenario_free(&match->scenario);
    free(match);
}

static void count(lc_match *match, const lc_tick *tick)
{
    match->hash = tick->hash;
    match->knots += tick->knots.count;
    LC_EACH (birth, tick->births)
        match->shots += birth->kind == LC_KIND_SHOT;
    LC_EACH (event, tick->events)
        match->hits += event->kind == LC_EVENT_HIT;
}

const lc_tick *lc_match_step_as_told(lc_match *match)
{
    const lc_setup *setup = &match->scenario.setup;
    const lc_tick *tick = lc_sim_step(match->sim);
    count(match, tick);
    lc_tally_tick(match->tally, tick);
    match->over =
        setup->duration > 0 && tick->number + 1 >= lc_ticks_in(setup->duration, setup->tick_rate);
    LC_EACH (input, tick->inputs)
        match->over = match->over || input->kind == LC_INPUT_END;
    return tick;
}

static void stamp_the_end(lc_match *match)
{
    lc_scores results = {0};
    lc_match_results(match, &results);
    lc_input end = {.kind = LC_INPUT_END};
    memcpy(end.text, results.verdict, LC_CHAT_LIMIT);
    lc_sim_input(match->sim, &end);
    free(results.rows.items);
}

/* The scenario's text does not hold it, so the journal learns of it as an input. */
static void stamp_the_skill(lc_match *match)
{
    lc_input chosen = {.kind = LC_INPUT_SKILL};
    snprintf(chosen.text, sizeof chosen.text, "%s", lc_skill_names[match->scenario.setup.skill]);
    lc_sim_input(match->sim, &chosen);
}

const lc_tick *lc_match_step(lc_match *match)
{
    assert(!match->over);
    if (lc_sim_ticks(match->sim) == 0 && match->scenario.setup.skill != LC_SKILL_ROOKIE)
        stamp_the_skill(match);
    if (lc_tally_is_decided(match->tally))
        stamp_the_end(match);
    return lc_match_step_as_told(match);
}

void lc_match_vacate(lc_match *match, uint32_t seat)
{
    assert(seat < LC_SEAT_LIMIT);
    lc_sim_input(match->sim, &(lc_input){.kind = LC_INPUT_REFILL, .seat = seat});
    lc_sim_input(match->sim, &(lc_input){.kind = LC_INPUT_LEAVE, .seat = seat});
}

void lc_match_vacate_all(lc_match *match)
{
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        if (lc_sim_pilot(match->sim, seat))
            lc_match_vacate(match, seat);
    }
}

void lc_match_results(const lc_match *match, lc_scores *results)
{
    lc_tally_results(match->tally, lc_sim_time(match->sim), results);
}

void lc_match_brief(const lc_match *match, lc_briefing *briefing)
{
    const lc_setup *setup = &match->scenario.setup;
    *briefing = (lc_briefing){
        .arena = setup->arena,
        .tick_rate = setup->tick_rate,
        .duration = setup->duration,
        .thrust = setup->pilots.fleet.thrust,
        .boost = setup->pilots.boost,
        .sight = setup->pilots.sight,
        .game = setup->game,
        .layout = setup->layout,
    };
    memcpy(briefing->scenario, match->scenario.name, sizeof briefing->scenario);
    if (briefing->game.weapon_count == 0)
        briefing->game.weapons[briefing->game.weapon_count++] = *lc_setup_weapon(setup, 0);
}

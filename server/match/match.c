#include "match.h"

#include "json.h"
#include "log.h"
#include "password.h"
#include "rerun.h"
#include "scalar.h"
#include "setup_terms.h"
#include "wall.h"

#include <sched.h>
#include <string.h>
#include <time.h>

enum {
    NPCS_FOR_EACH_THREAD = 500,
    MOST_THREADS_UNASKED = 8
};

static int threads_for(const lc_setup *setup)
{
    cpu_set_t cores;
    int threads = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
    double npcs = 0;
    LC_EACH (swarm, setup->swarms)
        npcs += swarm->count;
    return (int)lc_clamp(npcs / NPCS_FOR_EACH_THREAD, 1, lc_min(threads, MOST_THREADS_UNASKED));
}

static lc_match *create(lc_scenario *scenario, lc_match_options options)
{
    lc_match *match = lc_allocate(1, sizeof *match);
    match->wall_started = lc_wall_clock();
    match->scenario = *scenario;
    *scenario = (lc_scenario){0};
    const lc_setup *setup = &match->scenario.setup;
    lc_sim_options sim_options = {
        .threads = options.threads ? options.threads : threads_for(setup),
        /* A pupil's eye may leave the arena, where the knots that it sees would be dropped. */
        .keep_history = options.live && lc_rules_of(setup->game.mode)->rides,
        .plain_sight = options.plain_sight,
    };
    match->sim = lc_sim_create(setup, sim_options);
    match->tally = lc_tally_create(lc_setup_terms(setup), LC_TALLY_BOUNDED);
    if (options.journal)
        match->journal_path = lc_duplicate(options.journal, strlen(options.journal));
    return match;
}

static lc_match_info describe(const lc_scenario *scenario)
{
    const lc_setup *setup = &scenario->setup;
    lc_match_info info = {
        .scenario = scenario->text,
        .rules = LC_RULES_VERSION,
        .seed = setup->seed,
        .tick_rate = setup->tick_rate,
        .dimensions = setup->arena.dimensions,
        .radius = setup->arena.radius,
        .mode = setup->game.mode,
        .time_limit = setup->duration,
    };
    lc_random_hex(info.id, 33);
    time_t now = time(NULL);
    strftime(info.started, sizeof info.started, "%FT%TZ", gmtime_r(&now, &(struct tm){0}));
    memcpy(info.scenario_name, scenario->name, sizeof info.scenario_name);
    return info;
}

static lc_when_full when_full(lc_match_options options)
{
    return options.live ? LC_FAIL_WHEN_FULL : LC_WAIT_WHEN_FULL;
}

lc_match *lc_match_start(lc_scenario *scenario, lc_match_options options, lc_error *error)
{
    lc_journal_writer *journal = NULL;
    if (options.journal) {
        lc_match_info info = describe(scenario);
        journal = lc_journal_create(options.journal, &info, when_full(options), error);
        if (!journal) {
            lc_scenario_free(scenario);
            return NULL;
        }
    }
    lc_match *match = create(scenario, options);
    match->journal = journal;
    return match;
}

static void count(lc_match *match, const lc_tick *tick)
{
    match->hash = tick->hash;
    match->knots += tick->knots.count;
    LC_EACH (birth, tick->births)
        match->shots += birth->kind == LC_KIND_SHOT;
    LC_EACH (event, tick->events)
        match->hits += event->kind == LC_EVENT_HIT;
    if (!match->warned_of_speed && lc_sim_top_speed(match->sim) > LC_ACCURATE_SPEED) {
        match->warned_of_speed = true;
        lc_log(LC_LOG_WARNING, "a body has passed gamma = %d, beyond which results lose accuracy.",
               LC_ACCURATE_SPEED);
    }
}

static const lc_tick *play(lc_match *match)
{
    const lc_setup *setup = &match->scenario.setup;
    const lc_tick *tick = lc_sim_step(match->sim);
    count(match, tick);
    lc_tally_tick(match->tally, tick);
    match->decided = lc_tally_is_decided(match->tally);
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

const lc_tick *lc_match_step(lc_match *match)
{
    double started = lc_wall_clock();
    if (match->decided)
        stamp_the_end(match);
    const lc_tick *tick = play(match);
    lc_error error;
    if (match->journal && !match->journal_failed &&
        !lc_journal_append(match->journal, tick, &error)) {
        match->journal_failed = true;
        lc_log(LC_LOG_ERROR, "the journal %s ends early, marked incomplete: %s",
               match->journal_path, error.text);
    }
    lc_histogram_add(&match->tick_times, lc_wall_clock() - started);
    return tick;
}

static bool catch_up(lc_match *match, lc_journal *journal, lc_error *error)
{
    const lc_match_info *stored = lc_journal_match(journal);
    lc_rerun rerun = {.journal = journal};
    while (lc_sim_ticks(match->sim) < stored->ticks && lc_journal_is_sound(journal, error)) {
        lc_rerun_feed(&rerun, match->sim);
        lc_journal_recall(match->journal, play(match));
    }
    if (!lc_journal_is_sound(journal, error))
        return false;
    if (match->hash != stored->final_hash)
        return lc_reject(error,
                         "%s does not play again as it was stored. \"lightcone-match verify\" "
                         "names the tick.",
                         match->journal_path);
    if (match->over && stored->complete)
        return lc_reject(error, "the match in %s is over, so there is nothing to resume.",
                         match->journal_path);
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        if (lc_sim_pilot(match->sim, seat))
            lc_sim_input(match->sim, &(lc_input){.kind = LC_INPUT_LEAVE, .seat = seat});
    }
    return true;
}

/* A finished journal is not logged, and cannot start to be while it is read. So the writer opens
 * first, between two readings. */
static lc_match *reopen(lc_match_options options, lc_error *error)
{
    lc_journal *journal = lc_journal_open(options.journal, error);
    if (!journal)
        return NULL;
    lc_match_info info = *lc_journal_match(journal);
    lc_scenario scenario;
    bool known = lc_rerun_scenario(options.journal, journal, &scenario, error);
    lc_journal_close(journal);
    if (!known)
        return NULL;
    lc_match *match = create(&scenario, options);
    match->journal = lc_journal_reopen(options.journal, &info, when_full(options), error);
    if (match->journal)
        return match;
    lc_match_free(match);
    return NULL;
}

lc_match *lc_match_resume(lc_match_options options, lc_error *error)
{
    lc_match *match = reopen(options, error);
    if (!match)
        return NULL;
    lc_journal *journal = lc_journal_open(options.journal, error);
    bool caught_up = journal && catch_up(match, journal, error);
    if (journal)
        lc_journal_close(journal);
    if (caught_up)
        return match;
    lc_match_free(match);
    return NULL;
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
        .game = setup->game,
    };
    memcpy(briefing->scenario, match->scenario.name, sizeof briefing->scenario);
    if (briefing->game.weapon_count == 0)
        briefing->game.weapons[briefing->game.weapon_count++] = *lc_setup_weapon(setup, 0);
}

void lc_match_print_summary(const lc_match *match)
{
    lc_json_print(
        json_pack("{sI so ss sI sI sI so so}", "ticks", (json_int_t)lc_sim_ticks(match->sim),
                  "duration", lc_json_number(lc_sim_time(match->sim)), "final_hash",
                  lc_hash_to_text(match->hash).digits, "knots", (json_int_t)match->knots, "shots",
                  (json_int_t)match->shots, "hits", (json_int_t)match->hits, "wall_seconds",
                  lc_json_number(lc_wall_clock() - match->wall_started), "tick_ms_p99",
                  lc_json_number(1000 * lc_histogram_quantile(&match->tick_times, 0.99))));
}

bool lc_match_close_journal(lc_match *match, lc_error *error)
{
    if (!match->journal)
        return true;
    /* With no standings, a reader sums the other tables up for itself. */
    lc_standings standings = {0};
    lc_tally_standings(match->tally, lc_sim_time(match->sim), &standings);
    bool complete = lc_journal_finish(match->journal, &standings, error);
    match->journal = NULL;
    free(standings.items);
    if (!complete)
        lc_error_place(error, "the journal %s is incomplete", match->journal_path);
    return complete;
}

void lc_match_free(lc_match *match)
{
    if (!match)
        return;
    if (match->journal)
        lc_journal_finish(match->journal, NULL, &(lc_error){0});
    lc_sim_destroy(match->sim);
    lc_tally_destroy(match->tally);
    lc_scenario_free(&match->scenario);
    free(match->journal_path);
    free(match);
}

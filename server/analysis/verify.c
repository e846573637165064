/* Simulates a journal's match again, and compares every row. */
#include "query.h"

#include "progress.h"
#include "rerun.h"
#include "setup_terms.h"
#include "tally.h"

#include <inttypes.h>
#include <string.h>

typedef struct checker {
    lc_journal *journal;
    lc_sim *sim;
    lc_tally *tally;
    lc_checkpoint counts;
    lc_error *error;
} checker;

static bool same_look(const lc_look *a, const lc_look *b)
{
    return a->shape == b->shape && a->colour == b->colour && a->size == b->size &&
           a->temperature == b->temperature && a->blink == b->blink;
}

static bool same_body(const lc_body_info *a, const lc_body_info *b)
{
    return a->id == b->id && a->parent == b->parent && a->kind == b->kind &&
           a->eternal == b->eternal && a->seated == b->seated && a->bot == b->bot &&
           a->health == b->health && a->radius == b->radius && same_look(&a->look, &b->look) &&
           strcmp(a->name, b->name) == 0 && strcmp(a->team, b->team) == 0 &&
           strcmp(a->weapon, b->weapon) == 0 && strcmp(a->player, b->player) == 0;
}

static bool same_event(const lc_event *a, const lc_event *b)
{
    return a->x.t == b->x.t && lc_vec3_equal(lc_vec4_space(a->x), lc_vec4_space(b->x)) &&
           a->kind == b->kind && a->body == b->body && a->shooter == b->shooter &&
           a->shot == b->shot && strcmp(a->text, b->text) == 0;
}

static bool check_knot(checker *check, const lc_body_knot *played)
{
    lc_body_knot stored;
    uint64_t row = ++check->counts.knots;
    if (!lc_journal_next_knot(check->journal, &stored) || stored.body != played->body)
        return lc_fail(check->error, "knot %" PRIu64 " should be of body %" PRIu64 ".", row,
                       played->body);
    double in_file[LC_KNOT_NUMBERS];
    double in_sim[LC_KNOT_NUMBERS];
    lc_knot_to_numbers(&stored.knot, in_file);
    lc_knot_to_numbers(&played->knot, in_sim);
    for (size_t i = 0; i < LC_KNOT_NUMBERS; i++) {
        if (in_file[i] != in_sim[i])
            return lc_fail(check->error,
                           "knot %" PRIu64 ", of body %" PRIu64 ", has %s = %.17g, and the "
                           "simulation gives %.17g.",
                           row, played->body, lc_knot_number_names[i], in_file[i], in_sim[i]);
    }
    return true;
}

static bool check_checkpoint(checker *check)
{
    const lc_checkpoint *played = &check->counts;
    if (!lc_checkpoint_is_due(played->ticks, lc_journal_match(check->journal)->tick_rate))
        return true;
    lc_checkpoint stored;
    return (lc_journal_next_checkpoint(check->journal, &stored) &&
            memcmp(&stored, played, sizeof stored) == 0) ||
           lc_fail(check->error, "its checkpoint is not that of the simulation.");
}

static bool check_tick(checker *check, const lc_tick *tick)
{
    LC_EACH (birth, tick->births) {
        lc_body_info stored;
        check->counts.bodies++;
        if (!lc_journal_next_body(check->journal, &stored) || !same_body(&stored, birth))
            return lc_fail(check->error, "body %" PRIu64 " is not the simulation's %s.", birth->id,
                           birth->name);
    }
    LC_EACH (knot, tick->knots) {
        if (!check_knot(check, knot))
            return false;
    }
    LC_EACH (event, tick->events) {
        lc_event stored;
        check->counts.events++;
        if (!lc_journal_next_event(check->journal, &stored) || !same_event(&stored, event))
            return lc_fail(check->error, "event %" PRIu64 " is not the simulation's %s.",
                           check->counts.events, lc_event_names[event->kind]);
    }
    lc_tally_tick(check->tally, tick);
    check->counts.ticks = tick->number + 1;
    check->counts.hash = tick->hash;
    return check_checkpoint(check);
}

static bool same_standing(const lc_standing *a, const lc_standing *b)
{
    return a->body == b->body && a->score == b->score && a->kills == b->kills &&
           a->deaths == b->deaths && a->shots == b->shots && a->hits == b->hits &&
           a->distance == b->distance && a->top_gamma == b->top_gamma && a->aged == b->aged &&
           a->present == b->present && a->race_aged == b->race_aged && a->race_time == b->race_time;
}

/* A journal may have no standings, but any that it has must be right. */
static bool check_standings(checker *check)
{
    lc_standing stored;
    size_t count = 0;
    for (; lc_journal_next_standing(check->journal, &stored); count++) {
        lc_standing played =
            lc_tally_standing_of(check->tally, stored.body, lc_sim_time(check->sim));
        if (!same_standing(&stored, &played))
            return lc_fail(check->error, "the standing of body %" PRIu64 " is wrong.", stored.body);
    }
    return count == 0 || count == lc_tally_body_count(check->tally) ||
           lc_fail(check->error, "a standing is missing.");
}

static bool check_end(checker *check)
{
    lc_journal *journal = check->journal;
    const lc_match_info *match = lc_journal_match(journal);
    if (lc_journal_next_body(journal, &(lc_body_info){0}) ||
        lc_journal_next_knot(journal, &(lc_body_knot){0}) ||
        lc_journal_next_event(journal, &(lc_event){0}))
        return lc_fail(check->error, "it has rows that the simulation does not make.");
    if (check->counts.hash != match->final_hash)
        return lc_fail(check->error, "its final hash is not that of the simulation.");
    return !match->complete || check_standings(check);
}

static bool check_all(checker *check, uint64_t *tick)
{
    uint64_t ticks = lc_journal_match(check->journal)->ticks;
    lc_rerun rerun = {.journal = check->journal};
    lc_progress progress = lc_progress_start("verifying", false);
    bool same = true;
    while (same && lc_sim_ticks(check->sim) < ticks) {
        *tick = lc_sim_ticks(check->sim);
        lc_rerun_feed(&rerun, check->sim);
        same = check_tick(check, lc_sim_step(check->sim));
        lc_progress_show(&progress, (double)*tick / (double)ticks);
    }
    lc_progress_end(&progress);
    same = same && check_end(check);
    return lc_journal_is_sound(check->journal, check->error) && same;
}

bool lc_verify(const lc_query *query, lc_journal *journal, lc_error *error)
{
    const char *path = query->paths.items[0];
    const lc_match_info *match = lc_journal_match(journal);
    lc_scenario scenario;
    if (!lc_rerun_scenario(path, journal, &scenario, error))
        return false;
    checker check = {.journal = journal, .error = error};
    check.tally = lc_tally_create(lc_setup_terms(&scenario.setup), LC_TALLY_WHOLE);
    check.sim = lc_sim_create(&scenario.setup, (lc_sim_options){.threads = query->threads});
    uint64_t tick = 0;
    bool same = scenario.setup.tick_rate == match->tick_rate
                    ? check_all(&check, &tick)
                    : lc_fail(error, "its tick rate is not that of its scenario.");
    lc_sim_destroy(check.sim);
    lc_tally_destroy(check.tally);
    lc_scenario_free(&scenario);
    if (same) {
        printf("%s: all %" PRIu64 " ticks play again as they were stored, to the hash %s.\n", path,
               match->ticks, lc_hash_to_text(match->final_hash).digits);
        return true;
    }
    lc_error_place(error, "%s differs at tick %" PRIu64, path, tick);
    error->bad_input = false;
    return false;
}

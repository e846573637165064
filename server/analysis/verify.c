#include "verify.h"

#include "journal_audit.h"
#include "rerun.h"
#include "setup_terms.h"
#include "tally.h"

#include <inttypes.h>

typedef struct checker {
    lc_journal *journal;
    lc_verify_options options;
    lc_sim *sim;
    lc_tally *tally;
    lc_error *error;
} checker;

static bool check_heading(const lc_match_info *match, const lc_setup *setup, lc_error *error)
{
    const char *wrong = match->tick_rate != setup->tick_rate           ? "tick rate"
                        : match->dimensions != setup->arena.dimensions ? "number of dimensions"
                        : match->radius != setup->arena.radius         ? "radius"
                        : match->mode != setup->game.mode              ? "mode"
                        : match->unit != setup->game.unit              ? "unit"
                                                                       : NULL;
    if (wrong)
        return lc_fail(error, "its %s is not that of its scenario.", wrong);
    return match->time_limit == 0 ||
           match->ticks <= lc_ticks_in(match->time_limit, match->tick_rate) ||
           lc_fail(error, "it is longer than its time limit.");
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

/* Leaves in `tick` the one that it came to. */
static bool check_ticks(checker *check, uint64_t *tick)
{
    const lc_match_info *match = lc_journal_match(check->journal);
    lc_rerun rerun = {.journal = check->journal};
    lc_audit *audit = lc_audit_start(check->journal);
    bool same = true;
    while (same && lc_sim_ticks(check->sim) < match->ticks) {
        *tick = lc_sim_ticks(check->sim);
        lc_rerun_feed(&rerun, check->sim);
        const lc_tick *played = lc_sim_step(check->sim);
        same = lc_audit_tick(audit, played, check->error) &&
               lc_journal_is_sound(check->journal, check->error);
        lc_tally_tick(check->tally, played);
        if (check->options.progress)
            lc_progress_show(check->options.progress, (double)*tick / (double)match->ticks);
    }
    same =
        same && lc_audit_end(audit, check->error) && (!match->complete || check_standings(check));
    lc_audit_free(audit);
    return same;
}

static bool play_again(lc_journal *journal, const lc_setup *setup, lc_verify_options options,
                       uint64_t *tick, lc_error *error)
{
    checker check = {
        .journal = journal,
        .options = options,
        .sim = lc_sim_create(setup, (lc_sim_options){.threads = options.threads}),
        .tally = lc_tally_create(lc_setup_terms(setup), LC_TALLY_WHOLE),
        .error = error,
    };
    bool same = check_ticks(&check, tick);
    lc_sim_destroy(check.sim);
    lc_tally_destroy(check.tally);
    return same;
}

bool lc_verify_journal(lc_journal *journal, lc_verify_options options, lc_error *error)
{
    const char *path = lc_journal_path(journal);
    lc_scenario scenario;
    if (!lc_rerun_scenario(path, journal, &scenario, error))
        return false;
    uint64_t tick = 0;
    bool same_ticks = check_heading(lc_journal_match(journal), &scenario.setup, error) &&
                      (lc_journal_layout(journal)->digest == scenario.setup.layout.digest ||
                       lc_fail(error, "its solids are not those of its scenario.")) &&
                      play_again(journal, &scenario.setup, options, &tick, error);
    bool same = same_ticks && lc_audit_file(journal, error);
    lc_scenario_free(&scenario);
    if (lc_journal_is_sound(journal, error) && same)
        return true;
    if (lc_journal_is_unreadable(journal))
        return false;
    if (same_ticks)
        lc_error_place(error, "%s differs from what was written", path);
    else
        lc_error_place(error, "%s differs at tick %" PRIu64, path, tick);
    error->bad_input = false;
    return false;
}

#include "recount.h"

#include "scalar.h"
#include "scenario.h"
#include "setup_terms.h"

#include <inttypes.h>
#include <string.h>

enum {
    KNOWN_SCENARIO_LIMIT = 32
};

struct lc_known_scenario {
    char *text;
    lc_terms terms;
};

/* Seconds. Each advance has a cost of its own, so one that plays along should be rare. */
static const double READ_AHEAD = 10;

static bool is_numbered(lc_journal *journal, const lc_body_info *body, uint64_t id)
{
    return body->id == id ||
           lc_journal_damaged(journal, "the journal is damaged: body %" PRIu64 " has a bad id.",
                              id);
}

static bool read_body(lc_journal *journal, uint64_t id, lc_body_info *body)
{
    return lc_journal_body(journal, id, body) && is_numbered(journal, body, id);
}

static void add_team(lc_terms *terms, const char *name)
{
    for (size_t team = 0; team < terms->team_count; team++) {
        if (strcmp(terms->teams[team], name) == 0)
            return;
    }
    if (terms->team_count < LC_TEAM_LIMIT)
        memcpy(terms->teams[terms->team_count++], name, LC_TEAM_SIZE);
}

static lc_terms terms_from_tables(lc_journal *journal)
{
    lc_terms terms = {.game.mode = lc_journal_match(journal)->mode};
    lc_row_ids ids = {0};
    lc_body_info body;
    lc_journal_list_scored_bodies(journal, LC_SCORED_SEATED, &ids);
    LC_EACH (id, ids) {
        if (read_body(journal, *id, &body))
            add_team(&terms, body.team);
    }
    free(ids.items);
    return terms;
}

static lc_terms copy_of(const lc_terms *terms)
{
    lc_terms copy = *terms;
    copy.waves = (lc_terms){0}.waves;
    LC_EACH (wave, terms->waves)
        LC_PUSH(copy.waves, *wave);
    return copy;
}

/* `known` may be NULL. */
static lc_terms terms_of(lc_journal *journal, lc_known_scenarios *known)
{
    const char *text = lc_journal_match(journal)->scenario;
    lc_mode mode = lc_journal_match(journal)->mode;
    for (size_t i = 0; known && i < known->count; i++) {
        if (known->items[i].terms.game.mode == mode && strcmp(known->items[i].text, text) == 0)
            return copy_of(&known->items[i].terms);
    }
    lc_scenario scenario;
    if (!lc_scenario_parse_again(text, lc_journal_layout(journal), &scenario, &(lc_error){0}))
        return terms_from_tables(journal);
    bool fits = scenario.setup.game.mode == mode;
    lc_terms terms = fits ? lc_setup_terms(&scenario.setup) : terms_from_tables(journal);
    lc_scenario_free(&scenario);
    if (fits && known && known->count < KNOWN_SCENARIO_LIMIT)
        LC_PUSH(*known,
                (struct lc_known_scenario){lc_duplicate(text, strlen(text)), copy_of(&terms)});
    return terms;
}

void lc_known_scenarios_free(lc_known_scenarios *known)
{
    LC_EACH (scenario, *known) {
        free(scenario->text);
        lc_terms_free(&scenario->terms);
    }
    free(known->items);
}

static lc_scored who_counts(const lc_terms *terms)
{
    return terms->waves.count > 0 ? LC_SCORED_AND_NPCS : LC_SCORED_SEATED;
}

lc_scored lc_recount_who(lc_journal *journal)
{
    lc_terms terms = terms_of(journal, NULL);
    lc_scored who = who_counts(&terms);
    lc_terms_free(&terms);
    return who;
}

static lc_recount start_under(lc_journal *journal, lc_terms terms)
{
    lc_recount recount = {
        .journal = journal,
        .tally = lc_tally_create(terms, LC_TALLY_WHOLE),
        .who = who_counts(&terms),
    };
    lc_row_ids ids = {0};
    lc_body_info body;
    lc_journal_list_scored_bodies(journal, recount.who, &ids);
    LC_EACH (id, ids) {
        if (read_body(journal, *id, &body))
            lc_tally_birth(recount.tally, &body);
    }
    recount.reached = ids.count > 0 ? -INFINITY : INFINITY;
    free(ids.items);
    return recount;
}

lc_recount lc_recount_start(lc_journal *journal)
{
    return start_under(journal, terms_of(journal, NULL));
}

void lc_recount_advance(lc_recount *recount, double t)
{
    if (t <= recount->reached)
        return;
    lc_journal *journal = recount->journal;
    const lc_match_info *match = lc_journal_match(journal);
    /* Checkpoints come each second or each tick, so this one's ticks go well past `t`. */
    double ticks = (t + READ_AHEAD + 1) * match->tick_rate + 3;
    bool to_end = ticks >= (double)match->ticks;
    uint64_t until = to_end ? (uint64_t)INT64_MAX
                            : lc_journal_checkpoint_by(journal, (uint64_t)lc_max(ticks, 0)).events;
    lc_row_ids ids = {0};
    lc_event event;
    lc_journal_list_scored_events(journal, recount->who, recount->last_id, until, &ids);
    LC_EACH (id, ids) {
        lc_journal_seek_event(journal, *id - 1);
        if (lc_journal_next_event(journal, &event))
            lc_tally_event(recount->tally, &event);
    }
    free(ids.items);
    recount->last_id = until;
    recount->reached = to_end ? INFINITY : t + READ_AHEAD;
}

/* False unless the journal has a standing for each seated body. */
static bool adopt_standings(lc_journal *journal, lc_tally *tally)
{
    size_t adopted = 0;
    lc_standing stored;
    lc_journal_seek_standing(journal, 0);
    while (lc_journal_match(journal)->complete && lc_journal_next_standing(journal, &stored)) {
        if (lc_tally_adopt(tally, &stored))
            adopted++;
        else
            lc_journal_damaged(
                journal, "the journal is damaged: body %" PRIu64 " has a standing, and no seat.",
                stored.body);
    }
    return adopted == lc_tally_body_count(tally);
}

/* The host folds a tick's knots before its events, and so does this, to get the same bits. */
static void fold_knots_and_events(lc_journal *journal, lc_tally *tally)
{
    double rate = lc_journal_match(journal)->tick_rate;
    lc_event event;
    lc_body_knot knot;
    lc_journal_seek_knot(journal, 0);
    lc_journal_seek_event(journal, 0);
    bool has_event = lc_journal_next_event(journal, &event);
    while (lc_journal_next_knot(journal, &knot)) {
        if (!lc_tally_is_seated(tally, knot.body))
            continue;
        double tick_start = floor(knot.knot.x.t * rate + 1e-6) / rate;
        for (; has_event && event.x.t < tick_start;
             has_event = lc_journal_next_event(journal, &event))
            lc_tally_event(tally, &event);
        lc_tally_knot(tally, &knot);
    }
    for (; has_event; has_event = lc_journal_next_event(journal, &event))
        lc_tally_event(tally, &event);
}

/* For a journal with no standings: one that was never completed, or had too many bodies. */
static lc_tally *fold_every_row(lc_journal *journal)
{
    lc_tally *tally = lc_tally_create(terms_of(journal, NULL), LC_TALLY_WHOLE);
    lc_body_info body;
    lc_journal_seek_body(journal, 0);
    for (uint64_t id = 1; lc_journal_next_body(journal, &body); id++) {
        if (is_numbered(journal, &body, id))
            lc_tally_birth(tally, &body);
    }
    fold_knots_and_events(journal, tally);
    return tally;
}

lc_tally *lc_recount_all_knowing(lc_journal *journal, lc_known_scenarios *known)
{
    lc_recount recount = start_under(journal, terms_of(journal, known));
    lc_recount_advance(&recount, INFINITY);
    if (adopt_standings(journal, recount.tally))
        return recount.tally;
    lc_tally_destroy(recount.tally);
    return fold_every_row(journal);
}

lc_tally *lc_recount_all(lc_journal *journal)
{
    return lc_recount_all_knowing(journal, NULL);
}

bool lc_recount_results(lc_journal *journal, lc_scores *results, lc_error *error)
{
    lc_tally *tally = lc_recount_all(journal);
    lc_tally_results(tally, lc_match_duration(lc_journal_match(journal)), results);
    lc_tally_destroy(tally);
    return lc_journal_is_sound(journal, error);
}

void lc_recount_verdict(lc_journal *journal, const lc_tally *tally, char text[LC_CHAT_LIMIT + 1])
{
    lc_journal_verdict(journal, text);
    if (text[0] || lc_tally_body_count(tally) == 0)
        return;
    lc_scores results = {0};
    lc_tally_results(tally, lc_match_duration(lc_journal_match(journal)), &results);
    memcpy(text, results.verdict, LC_CHAT_LIMIT + 1);
    free(results.rows.items);
}

/* Through the gates in turn. The least reference time wins, and the least ageing is named too. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    return terms->game.gate_count < 2 ? "two [gate NAME] sections" : NULL;
}

static lc_award award(const lc_event *event)
{
    return event->kind == LC_EVENT_GATE ? (lc_award){event->body, 1} : (lc_award){0};
}

static bool has_finished(const lc_game *game, const lc_score_row *row)
{
    return row->score > 0 && (size_t)row->score >= lc_gates_in_race(game);
}

/* A pilot that comes back in a new ship starts from the first gate. */
static size_t gates_of_this_run(const lc_score_row *row)
{
    return row && row->score > (int64_t)row->behind ? (size_t)row->score - row->behind : 0;
}

static bool is_decided(const lc_game *game, const lc_scores *scores)
{
    bool any = false;
    LC_EACH (row, scores->rows) {
        if (row->flying && !has_finished(game, row))
            return false;
        any = any || has_finished(game, row);
    }
    return any;
}

static void judge(lc_scores *results)
{
    const lc_score_row *youngest = NULL;
    LC_EACH (row, results->rows) {
        if (row->finished && (!youngest || row->aged < youngest->aged))
            youngest = row;
    }
    if (!youngest) {
        LC_SAY(results, "Nobody finished.");
        return;
    }
    const lc_score_row *fastest = &results->rows.items[0];
    LC_SAY(results, "%.48s was fastest, in %.2f s. %.48s aged least, by %.2f s.", fastest->name,
           fastest->present, youngest->name, youngest->aged);
}

static const lc_gate *next_gate(const lc_game *game, const lc_score_row *own)
{
    size_t passed = gates_of_this_run(own);
    return passed < lc_gates_in_race(game) ? &game->gates[passed % game->gate_count] : NULL;
}

static void describe(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                     lc_objective *objective)
{
    if (!own)
        lc_describe_leader(scores, NULL, objective);
    else if (game->gate_count == 0)
        lc_objective_add(objective, "", "", "gates %zu", gates_of_this_run(own));
    else if (next_gate(game, own))
        lc_objective_add(objective, "", "", "gates %zu of %zu", gates_of_this_run(own),
                         lc_gates_in_race(game));
    else
        lc_objective_add(objective, "", "", "Finished");
}

static void write_time(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    text[0] = '\0';
    if (row->finished)
        snprintf(text, LC_CELL_SIZE, "%.2f s", row->present);
}

static void write_aged(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    text[0] = '\0';
    if (row->finished)
        snprintf(text, LC_CELL_SIZE, "%.2f s", row->aged);
}

static void write_best_lap(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    text[0] = '\0';
    if (row->best_lap > 0)
        snprintf(text, LC_CELL_SIZE, "%.2f s", row->best_lap);
}

static const lc_column COLUMNS[] = {
    {"gates", false, lc_write_score},
    {"best lap", false, write_best_lap},
    {"time", true, write_time},
    {"aged", true, write_aged},
    {0},
};

const lc_rules lc_race_rules = {
    .goal = LC_GOAL_GATES,
    .journaled = true,
    .lacks = lacks,
    .award = award,
    .finish = lc_gates_in_race,
    .is_decided = is_decided,
    .judge = judge,
    .columns = COLUMNS,
    .objective = describe,
    .next_gate = next_gate,
};

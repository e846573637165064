/* The parts that the modes of fighting share. */
#include "mode.h"

lc_award lc_award_kill(const lc_event *event)
{
    return event->kind == LC_EVENT_DEATH ? (lc_award){event->shooter, 1} : (lc_award){0};
}

bool lc_leader_is_at_limit(const lc_game *game, const lc_scores *scores)
{
    return game->score_limit > 0 && scores->rows.count > 0 &&
           scores->rows.items[0].score >= game->score_limit;
}

void lc_judge_by_score(lc_scores *results)
{
    const lc_score_row *rows = results->rows.items;
    size_t count = results->rows.count;
    if (count == 0 || rows[0].score == 0)
        LC_SAY(results, "Nobody scored.");
    else if (count > 1 && rows[1].score == rows[0].score)
        LC_SAY(results, "A draw, at %d.", (int)rows[0].score);
    else
        LC_SAY(results, "%s wins, with %d.", rows[0].name, (int)rows[0].score);
}

void lc_describe_kills(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                       lc_objective *objective)
{
    /* A journal whose scenario cannot be read does not know its weapons. */
    if (own && (game->weapon_count == 0 || lc_is_armed(game)))
        lc_objective_add(objective, "", "", "kills %u", own->kills);
    lc_describe_leader(scores, own, objective);
}

static void write_kills(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    snprintf(text, LC_CELL_SIZE, "%u", row->kills);
}

static void write_deaths(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    snprintf(text, LC_CELL_SIZE, "%u", row->deaths);
}

static void write_accuracy(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    snprintf(text, LC_CELL_SIZE, "%.0f%%", row->shots ? 100.0 * row->hits / row->shots : 0);
}

static void write_aged(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    snprintf(text, LC_CELL_SIZE, "%.0f s", row->aged);
}

static void write_present(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    snprintf(text, LC_CELL_SIZE, "%.0f s", row->present);
}

const lc_column lc_kill_columns[] = {
    {"kills", false, lc_write_score},   {"deaths", false, write_deaths},
    {"accuracy", true, write_accuracy}, {"aged", true, write_aged},
    {"of", true, write_present},        {0},
};

const lc_column lc_point_columns[] = {
    {"points", false, lc_write_score}, {"kills", false, write_kills},
    {"deaths", false, write_deaths},   {"aged", true, write_aged},
    {"of", true, write_present},       {0},
};

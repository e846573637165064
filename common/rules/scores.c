#include "scores.h"

#include <string.h>

const lc_score_row *lc_scores_find(const lc_scores *scores, const char *name)
{
    LC_EACH (row, scores->rows) {
        if (strcmp(row->name, name) == 0)
            return row;
    }
    return NULL;
}

int lc_score_rows_order(const void *a, const void *b)
{
    const lc_score_row *first = a;
    const lc_score_row *second = b;
    if (first->score != second->score)
        return LC_ORDER(second->score, first->score);
    if (first->finished && second->finished && first->present != second->present)
        return LC_ORDER(first->present, second->present);
    if (first->deaths != second->deaths)
        return LC_ORDER(first->deaths, second->deaths);
    return strcmp(first->name, second->name);
}

void lc_scores_rank(lc_scores *scores)
{
    LC_SORT(scores->rows, lc_score_rows_order);
    if (scores->rows.count <= LC_ROW_LIMIT)
        return;
    size_t flying = 0;
    LC_EACH (row, scores->rows)
        flying += row->flying;
    size_t room_for_others = flying < LC_ROW_LIMIT ? LC_ROW_LIMIT - flying : 0;
    size_t others = 0;
    size_t kept = 0;
    LC_EACH (row, scores->rows) {
        if (kept < LC_ROW_LIMIT && (row->flying || others++ < room_for_others))
            scores->rows.items[kept++] = *row;
    }
    scores->rows.count = kept;
}

static bool same_row(const lc_score_row *a, const lc_score_row *b)
{
    return strcmp(a->name, b->name) == 0 && strcmp(a->team, b->team) == 0 && a->score == b->score &&
           a->kills == b->kills && a->deaths == b->deaths && a->behind == b->behind &&
           a->last_lap == b->last_lap && a->best_lap == b->best_lap && a->shots == b->shots &&
           a->hits == b->hits && a->aged == b->aged && a->present == b->present &&
           a->finished == b->finished;
}

bool lc_scores_equal(const lc_scores *a, const lc_scores *b)
{
    bool same = a->rows.count == b->rows.count && a->team_count == b->team_count &&
                a->has_lives == b->has_lives && a->lives == b->lives &&
                a->enemies_left == b->enemies_left && a->wave == b->wave &&
                a->wave_count == b->wave_count && a->left_in_wave == b->left_in_wave &&
                strcmp(a->verdict, b->verdict) == 0;
    for (size_t i = 0; same && i < a->rows.count; i++)
        same = same_row(&a->rows.items[i], &b->rows.items[i]);
    for (size_t i = 0; same && i < a->team_count; i++)
        same = strcmp(a->teams[i].name, b->teams[i].name) == 0 &&
               a->teams[i].score == b->teams[i].score;
    return same;
}

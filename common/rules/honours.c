#include "honours.h"

#include <stdio.h>
#include <string.h>

/* Less than this would be shown as nothing. */
static const double LEAST_YOUTH = 0.05;

void lc_feat_offer(lc_feat *feat, const char *name, double value)
{
    if (!(value > feat->value))
        return;
    feat->value = value;
    snprintf(feat->name, sizeof feat->name, "%s", name);
}

static lc_honour *add_honour(lc_honours *honours, const char *title, const lc_feat *feat)
{
    lc_honour *honour = &honours->items[honours->count++];
    snprintf(honour->title, sizeof honour->title, "%s", title);
    memcpy(honour->name, feat->name, sizeof honour->name);
    return honour;
}

lc_honours lc_honours_of(const lc_scores *results, const lc_feats *feats)
{
    const size_t size = sizeof((lc_honour *)0)->feat;
    lc_honours honours = {0};
    lc_feat youngest = {0};
    LC_EACH (row, results->rows)
        lc_feat_offer(&youngest, row->name, row->present - row->aged);
    if (youngest.value >= LEAST_YOUTH)
        snprintf(add_honour(&honours, "youngest", &youngest)->feat, size,
                 "%.1f s younger than the world", youngest.value);
    if (feats->longest.value > 0)
        snprintf(add_honour(&honours, "longest shot", &feats->longest)->feat, size,
                 "%.2f light-seconds", feats->longest.value);
    if (feats->bluest.value > 0)
        snprintf(add_honour(&honours, "bluest hit", &feats->bluest)->feat, size,
                 "%.2f times the energy", feats->bluest.value);
    return honours;
}

static bool team_has_won(const lc_scores *results, const char *name)
{
    const lc_team_score *own = NULL;
    int64_t best_other = 0;
    for (const lc_team_score *team = results->teams; team < results->teams + results->team_count;
         team++) {
        if (strcmp(team->name, name) == 0)
            own = team;
        else if (team->score > best_other)
            best_other = team->score;
    }
    return own && own->score > best_other;
}

/* Nobody wins a draw. */
static bool has_won(const lc_rules *rules, const lc_scores *results, const lc_score_row *row)
{
    const lc_score_row *rows = results->rows.items;
    if (rules->by_teams)
        return team_has_won(results, row->team);
    if (rules->goal == LC_GOAL_WAVES)
        return results->enemies_left == 0;
    bool is_clear = rules->finish ? rows[0].finished
                                  : results->rows.count == 1 || rows[1].score < rows[0].score;
    return is_clear && strcmp(rows[0].name, row->name) == 0;
}

static lc_evening_row *row_named(lc_evening *evening, const char *name)
{
    lc_evening_row *row = evening->rows.items;
    LC_EACH (each, evening->rows) {
        if (strcmp(each->name, name) == 0)
            return each;
        if (each->last_match <= row->last_match)
            row = each;
    }
    if (evening->rows.count < LC_EVENING_LIMIT) {
        LC_PUSH(evening->rows, (lc_evening_row){0});
        row = &evening->rows.items[evening->rows.count - 1];
    }
    *row = (lc_evening_row){0};
    snprintf(row->name, sizeof row->name, "%s", name);
    return row;
}

static int best_first(const void *a, const void *b)
{
    const lc_evening_row *first = a;
    const lc_evening_row *second = b;
    if (first->wins != second->wins)
        return LC_ORDER(second->wins, first->wins);
    if (first->kills != second->kills)
        return LC_ORDER(second->kills, first->kills);
    return strcmp(first->name, second->name);
}

static void add_pilots(lc_evening *evening, const lc_rules *rules, const lc_scores *results,
                       const lc_competitors *competitors)
{
    evening->matches++;
    LC_EACH (competitor, *competitors) {
        if (competitor->info.kind != LC_KIND_PILOT)
            continue;
        lc_evening_row *row = row_named(evening, competitor->row.name);
        row->matches++;
        row->wins += has_won(rules, results, &competitor->row);
        row->kills += competitor->row.kills;
        row->deaths += competitor->row.deaths;
        row->last_match = evening->matches;
    }
    LC_SORT(evening->rows, best_first);
}

void lc_evening_add(lc_evening *evening, const lc_tally *tally, double t)
{
    lc_scores results = {0};
    lc_competitors competitors = {0};
    lc_tally_results(tally, t, &results);
    lc_tally_competitors(tally, t, &competitors);
    if (results.rows.count > 0 && results.rows.items[0].score > 0)
        add_pilots(evening, lc_rules_of(lc_tally_terms(tally)->game.mode), &results, &competitors);
    free(competitors.items);
    free(results.rows.items);
}

void lc_evening_free(lc_evening *evening)
{
    free(evening->rows.items);
    *evening = (lc_evening){0};
}

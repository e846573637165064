/* What the file of a mode defines, and the parts that it may build with. */
#ifndef LC_RULES_MODE_H
#define LC_RULES_MODE_H

#include "failure.h"
#include "rules.h"

#include <stdio.h>

#define LC_AS_DECLARATION(NAME, word) extern const lc_rules lc_##word##_rules;
LC_MODES(LC_AS_DECLARATION)

#define LC_SAY(results, ...) snprintf((results)->verdict, LC_CHAT_LIMIT + 1, __VA_ARGS__)

/* Adds a remark: `before`, `name`, and then the format's text. */
LC_PRINTF(4)
void lc_objective_add(lc_objective *objective, const char *before, const char *name,
                      const char *format, ...);

/* Adds who leads, if that is somebody with more than `own`, which may be NULL. */
void lc_describe_leader(const lc_scores *scores, const lc_score_row *own, lc_objective *objective);

void lc_write_score(const lc_score_row *row, char text[LC_CELL_SIZE]);

/* A game in which a kill is a point, and the best score wins. */
lc_award lc_award_kill(const lc_event *event);
bool lc_leader_is_at_limit(const lc_game *game, const lc_scores *scores);
void lc_judge_by_score(lc_scores *results);
void lc_describe_kills(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                       lc_objective *objective);
extern const lc_column lc_kill_columns[];

/* A game in which something else is a point, and ships still fight over it. */
extern const lc_column lc_point_columns[];

/* A game that the best team wins. */
bool lc_team_is_at_limit(const lc_game *game, const lc_scores *scores);
void lc_judge_by_teams(lc_scores *results);
void lc_describe_teams(const lc_game *game, const lc_scores *scores, const lc_score_row *own,
                       lc_objective *objective);

#endif

/* Scripted bodies, which the pupil watches from one of them, again and again. */
#include "mode.h"

static const char *lacks(const lc_terms *terms)
{
    return terms->game.lesson.eye[0] ? NULL : "a [lesson] section";
}

const lc_rules lc_lesson_rules = {
    .rides = true,
    .repeats = true,
    .lacks = lacks,
    .award = lc_award_kill,
    .is_decided = lc_leader_is_at_limit,
    .judge = lc_judge_by_score,
    .columns = lc_kill_columns,
    .objective = lc_describe_kills,
};

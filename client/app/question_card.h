/* A lesson's question, for keys, a mouse or a gamepad: a field or its choices, and a way past it.
 */
#ifndef LC_QUESTION_CARD_H
#define LC_QUESTION_CARD_H

#include "graph.h"
#include "screen.h"
#include "study.h"

/* Zero is untouched. */
typedef struct lc_question_card {
    size_t focus;
    char typed[40];
    lc_error complaint;
} lc_question_card;

/* For each, the study must have a question. */
void lc_obey_question_card(lc_question_card *card, const lc_screen_context *context, lc_rect rect,
                           lc_study *study);
void lc_draw_question_card(const lc_question_card *card, const lc_screen_context *context,
                           lc_rect rect, const lc_study *study);

#endif

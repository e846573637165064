#ifndef LC_QUESTIONS_H
#define LC_QUESTIONS_H

#include "draft.h"

/* Reads the [question] that the draft's file has entered, once its [lesson] has been read. */
bool lc_read_question(lc_draft *draft);

/* What its answer and its tolerance mean depends on keys that may come after them. */
typedef struct lc_typed_question {
    lc_question question;
    char answer[LC_CHOICE_SIZE];
    char tolerance[LC_CHOICE_SIZE];
} lc_typed_question;

extern const lc_value_type lc_value_choices[1];  /* lc_choices, which gains one */
extern const lc_value_type lc_value_as_typed[1]; /* char[LC_CHOICE_SIZE] */

#endif

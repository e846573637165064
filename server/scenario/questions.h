#ifndef LC_QUESTIONS_H
#define LC_QUESTIONS_H

#include "draft.h"

/* Reads the [question] that the draft's file has entered, once its [lesson] has been read. */
bool lc_read_question(lc_draft *draft);

extern const lc_value_type lc_value_choices[1];   /* lc_choices, to which it adds one */
extern const lc_value_type lc_value_answer[1];    /* double */
extern const lc_value_type lc_value_tolerance[1]; /* lc_tolerance */

#endif

/* What a pupil has predicted and recorded. Numbers are in the scenario's unit. */
#ifndef LC_NOTEBOOK_H
#define LC_NOTEBOOK_H

#include "question.h"

enum {
    LC_READING_LIMIT = 200
};

typedef struct lc_answer {
    double given; /* a number, or a choice from 1; NAN if the question was skipped */
    double expected;
    bool is_right;
} lc_answer;

typedef struct lc_reading {
    double setting; /* NAN if the lesson has no control */
    double readout; /* NAN if there was none, as may a clock be */
    double clocks[LC_CAST_LIMIT];
    size_t rider;
    bool measured;
} lc_reading;

/* Zero is empty. */
typedef struct lc_notebook {
    LC_ARRAY(lc_answer) answers; /* to the first so many questions */
    LC_ARRAY(lc_reading) rows;
    bool is_unsaved;
} lc_notebook;

void lc_notebook_answer(lc_notebook *notebook, const lc_question *question, double given);

/* How many answers are right, and how many questions were not skipped. */
size_t lc_notebook_score(const lc_notebook *notebook);
size_t lc_notebook_attempts(const lc_notebook *notebook);

void lc_notebook_free(lc_notebook *notebook);

#endif

/* What a lesson asks its pupil to predict. docs/lessons.md explains each field. */
#ifndef LC_QUESTION_H
#define LC_QUESTION_H

#include "game.h"

enum {
    LC_QUESTION_LIMIT = 4,
    LC_CHOICE_LIMIT = 5,
    LC_CHOICE_SIZE = 121
};

typedef struct lc_choices {
    size_t count;
    char texts[LC_CHOICE_LIMIT][LC_CHOICE_SIZE];
} lc_choices;

typedef struct lc_tolerance {
    double size;
    bool is_share; /* of the answer */
} lc_tolerance;

/* With no choices it asks for a number, of the same kind as its readout. */
typedef struct lc_question {
    char text[LC_SENTENCE_SIZE];
    lc_choices choices;
    lc_readout readout; /* the lesson's, unless it names another */
    double answer; /* or the right choice, counted from 1. NAN is the readout at the lesson's end */
    lc_tolerance tolerance;
} lc_question;

typedef LC_ARRAY(lc_question) lc_questions;

#endif

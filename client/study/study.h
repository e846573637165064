/* A lesson that a pupil is working through: simulated first, and then watched as a replay. */
#ifndef LC_STUDY_H
#define LC_STUDY_H

#include "framing.h"
#include "notebook.h"

/* How numbers are shown. They stay the same when the control moves. */
typedef struct lc_measures {
    lc_measure time;
    lc_measure length;
    lc_measure control;
    lc_measure readout;
    lc_measure answers[LC_QUESTION_LIMIT];
} lc_measures;

typedef struct lc_study {
    lc_scenario written; /* as its file has it, but with the answer to each question, or NAN */
    lc_word title;
    lc_measures measures;
    bool has_control; /* some body varies with it */
    lc_notebook notebook;
    bool has_ended; /* it has once been watched to its end, so the answers may be marked */

    /* These are made again when the control moves. */
    lc_replay *replay;
    lc_traces traces;
    lc_vec3 axis;    /* of the spacetime diagram */
    double own_time; /* the timer's clock at the end */

    size_t rider; /* among the lesson's */
    bool measured;
    lc_framing framing;
    double readout; /* at the last look, or NAN */
} lc_study;

/* It takes over `scenario`, which must be a lesson. */
lc_study *lc_study_open(lc_scenario *scenario);

/* `study` may be NULL. */
void lc_study_close(lc_study *study);

/* With the control where it stands. */
static inline const lc_lesson *lc_study_lesson(const lc_study *study)
{
    return &study->replay->play.briefing.game.lesson;
}

/* Simulates it again, and stays as far through it. The replay is then a new one. */
void lc_study_set_control(lc_study *study, double setting);

/* The control's next stop above or below where it stands, or that if there is none. */
double lc_study_next_setting(const lc_study *study, int step);

/* Takes a new study to where `old` was: its moment, rider and view, and past as many questions. */
void lc_study_carry_on(lc_study *study, const lc_study *old);

void lc_study_ride(lc_study *study, size_t rider);
void lc_study_set_view(lc_study *study, bool measured);

/* Cuts the worldlines where the replay's eye is, for the scene, the traces and the readout. */
void lc_study_look(lc_study *study);

const lc_trace *lc_study_ridden(const lc_study *study);
const lc_trace *lc_study_clock(const lc_study *study, size_t place);

/* The caption of this moment, or an empty string. */
const char *lc_study_caption(const lc_study *study);

/* Goes on to where the next caption comes, or to the end. */
void lc_study_skip_caption(lc_study *study);

/* The one that waits for an answer, or NULL. */
const lc_question *lc_study_question(const lc_study *study);

/* Of the number that it asks for. */
static inline lc_measure lc_study_asked_measure(const lc_study *study)
{
    return study->measures.answers[study->notebook.answers.count];
}

/* Answers it with what the pupil typed: a number, or that of a choice. NULL skips it. */
bool lc_study_answer(lc_study *study, const char *typed, lc_error *error);

/* Adds the last look to the notebook. */
bool lc_study_record(lc_study *study, lc_error *error);

#endif

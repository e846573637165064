/* A lesson in the window: its controls, its questions and its caption. */
#ifndef LC_LESSON_SCREEN_H
#define LC_LESSON_SCREEN_H

#include "playback.h"
#include "question_card.h"
#include "study.h"
#include "watch.h"

/* Zero has no lesson. */
typedef struct lc_lesson_screen {
    lc_study *study;
    lc_playback playback; /* of the study's replay, which it borrows */
    lc_watch watch;       /* on its file, unless the path is NULL */
    lc_question_card card;
    bool shows_notebook;
    bool was_warned;            /* that leaving would lose rows */
    char notice[PATH_MAX + 64]; /* it stands in for the caption, unless it is empty */
    double notice_left;         /* seconds of the wall clock */
} lc_lesson_screen;

/* It takes over `study`, and plays it unless that is past its start. */
void lc_lesson_screen_open(lc_lesson_screen *screen, lc_study *study);

/* From now on it takes the lesson anew whenever that file is saved. */
void lc_lesson_screen_watch(lc_lesson_screen *screen, const char *path);
void lc_lesson_screen_close(lc_lesson_screen *screen);

/* A platform that has menus asks the questions itself. */
lc_situation lc_lesson_screen_situation(const lc_lesson_screen *screen,
                                        const lc_platform *platform);

/* The notice, or else the caption, with actions in braces. */
const char *lc_lesson_screen_words(const lc_lesson_screen *screen);

/* When the pupil leaves, it closes and returns LC_SCREEN_LESSONS. */
lc_screen lc_run_lesson_screen(lc_lesson_screen *screen, const lc_screen_context *context);

#endif

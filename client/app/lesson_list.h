/* The menu of built-in lessons. */
#ifndef LC_LESSON_LIST_H
#define LC_LESSON_LIST_H

#include "lesson_screen.h"

typedef struct lc_listed_lesson {
    const lc_asset *asset;
    char title[LC_NAME_SIZE];
    char description[LC_SENTENCE_SIZE];
} lc_listed_lesson;

/* It is filled when it is first shown. Its owner frees `items`. */
typedef LC_ARRAY(lc_listed_lesson) lc_lesson_list;

/* Built-in lessons are listed apart from the matches. */
bool lc_is_lesson_name(const char *scenario);

/* NULL unless the file or the built-in scenario can be read, and is a lesson. */
lc_study *lc_study_if_lesson(const char *file_or_name);

lc_screen lc_lessons_screen(lc_lesson_list *list, lc_lesson_screen *lesson,
                            const lc_screen_context *context);

#endif

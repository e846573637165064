#include "briefing.h"

#include <stdio.h>
#include <string.h>

static const char LESSON_PREFIX[] = "lesson-";

lc_word lc_title(const char *title, const char *scenario)
{
    if (strncmp(scenario, LESSON_PREFIX, strlen(LESSON_PREFIX)) == 0)
        scenario += strlen(LESSON_PREFIX);
    lc_word word;
    snprintf(word.text, sizeof word.text, "%s", title[0] ? title : scenario);
    if (title[0])
        return word;
    for (char *mark = word.text; (mark = strpbrk(mark, "-_")) != NULL;)
        *mark = ' ';
    if (word.text[0] >= 'a' && word.text[0] <= 'z')
        word.text[0] += 'A' - 'a';
    return word;
}

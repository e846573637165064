#include "lesson_list.h"

#include <stdio.h>
#include <string.h>

static const char PREFIX[] = "lesson-";

bool lc_is_lesson_name(const char *scenario)
{
    return strncmp(scenario, PREFIX, strlen(PREFIX)) == 0;
}

lc_study *lc_study_if_lesson(const char *file_or_name)
{
    lc_scenario scenario;
    if (!lc_scenario_load(file_or_name, &scenario, &(lc_error){0}))
        return NULL;
    lc_study *study =
        lc_rules_of(scenario.setup.game.mode)->rides ? lc_study_open(&scenario) : NULL;
    lc_scenario_free(&scenario);
    return study;
}

static bool read_built_in(const lc_asset *asset, lc_scenario *scenario)
{
    return lc_scenario_parse(asset->name, asset->bytes, lc_asset_size(asset), scenario,
                             &(lc_error){0});
}

static int by_title(const void *a, const void *b)
{
    return strcmp(((const lc_listed_lesson *)a)->title, ((const lc_listed_lesson *)b)->title);
}

static void fill(lc_lesson_list *list)
{
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++) {
        lc_scenario scenario;
        if (!lc_is_lesson_name(asset->name) || !read_built_in(asset, &scenario))
            continue;
        lc_listed_lesson lesson = {.asset = asset};
        snprintf(lesson.title, sizeof lesson.title, "%s", scenario.setup.game.title);
        memcpy(lesson.description, scenario.setup.game.description, sizeof lesson.description);
        LC_PUSH(*list, lesson);
        lc_scenario_free(&scenario);
    }
    LC_SORT(*list, by_title);
}

lc_screen lc_lessons_screen(lc_lesson_list *list, lc_lesson_screen *lesson,
                            const lc_screen_context *context)
{
    if (list->count == 0)
        fill(list);
    lc_ui *ui = lc_begin_menu(context, "Lessons");
    const lc_asset *chosen = NULL;
    const char *description = "";
    LC_EACH (each, *list) {
        chosen = lc_ui_button(ui, each->title, "") ? each->asset : chosen;
        description = lc_ui_has_focus(ui) ? each->description : description;
    }
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, LC_UI_TOP, LC_WHITE, description);
    lc_scenario scenario;
    if (!chosen || !read_built_in(chosen, &scenario))
        return leaves ? LC_SCREEN_MAIN : LC_SCREEN_LESSONS;
    lc_lesson_screen_open(lesson, lc_study_open(&scenario));
    return LC_SCREEN_LESSON;
}

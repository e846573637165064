#include "lesson_screen.h"

#include "blackboard.h"
#include "cockpit.h"
#include "hints.h"
#include "lesson_bar.h"
#include "report.h"
#include "scalar.h"

#include <assert.h>
#include <stdarg.h>
#include <string.h>

static const double CAPTION_HEIGHT = 70;
static const double NOTICE_TIME = 4;

LC_PRINTF(2) static void notify(lc_lesson_screen *screen, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(screen->notice, sizeof screen->notice, format, arguments);
    va_end(arguments);
    screen->notice_left = NOTICE_TIME;
}

static void notice_flaws(lc_lesson_screen *screen)
{
    const lc_simulation *simulation = screen->study->replay->simulation;
    if (simulation->is_cut_short)
        notify(screen, "This lesson is too long to simulate whole, so it stops at t = %s.",
               lc_figure(screen->study->measures.time, simulation->end).text);
    LC_EACH (question, screen->study->written.questions) {
        if (isnan(question->answer))
            notify(screen,
                   "A question has no answer, since there is no readout at the lesson's end.");
    }
}

void lc_lesson_screen_open(lc_lesson_screen *screen, lc_study *study)
{
    assert(!screen->study);
    *screen = (lc_lesson_screen){.study = study};
    lc_playback_open(&screen->playback, study->replay);
    screen->playback.paused = lc_replay_reel(study->replay).now > 0;
    notice_flaws(screen);
}

void lc_lesson_screen_watch(lc_lesson_screen *screen, const char *path)
{
    assert(screen->study && !screen->watch.path);
    screen->watch.path = lc_duplicate(path, strlen(path));
    lc_scenario again;
    if (lc_watch_load(&screen->watch, &again, &(lc_error){0}))
        lc_scenario_free(&again);
}

static void reload(lc_lesson_screen *screen)
{
    lc_scenario saved;
    lc_error error;
    if (!lc_watch_load(&screen->watch, &saved, &error)) {
        notify(screen, "%s", error.text);
        screen->notice_left = INFINITY;
        return;
    }
    if (!lc_rules_of(saved.setup.game.mode)->rides || screen->study->notebook.is_unsaved) {
        notify(screen, "The file has changed. Leave, and open it again.");
        lc_scenario_free(&saved);
        return;
    }
    lc_study *study = lc_study_open(&saved);
    lc_study_carry_on(study, screen->study);
    lc_study_close(screen->study);
    screen->study = study;
    screen->playback.replay = study->replay;
    screen->card = (lc_question_card){0};
    screen->notice_left = 0;
    notice_flaws(screen);
}

void lc_lesson_screen_close(lc_lesson_screen *screen)
{
    lc_watch_free(&screen->watch);
    lc_study_close(screen->study);
    *screen = (lc_lesson_screen){0};
}

lc_situation lc_lesson_screen_situation(const lc_lesson_screen *screen, const lc_platform *platform)
{
    return lc_study_question(screen->study) && !platform->has_menus ? LC_IN_MENU : LC_IN_STUDY;
}

const char *lc_lesson_screen_words(const lc_lesson_screen *screen)
{
    return screen->notice_left > 0 ? screen->notice : lc_study_caption(screen->study);
}

static void move_control(lc_lesson_screen *screen, int step)
{
    lc_study *study = screen->study;
    double setting = lc_study_next_setting(study, step);
    if (setting == lc_lesson_setting(lc_study_lesson(study)))
        return;
    lc_study_set_control(study, setting);
    screen->playback.replay = study->replay;
    notice_flaws(screen);
}

/* From another body, the pupil first looks back at the lesson's own eye. */
static void ride_next(lc_lesson_screen *screen, int step)
{
    lc_study *study = screen->study;
    const lc_lesson *lesson = lc_study_lesson(study);
    size_t count = lesson->riders.count;
    lc_study_ride(study, (study->rider + (step < 0 ? count - 1 : 1)) % count);
    const lc_simulation *simulation = study->replay->simulation;
    const lc_state *eye = &study->replay->eye;
    lc_state home;
    screen->playback.glance = (lc_quat){.w = 1};
    if (study->rider == 0 ||
        !lc_simulation_cut(simulation, lc_simulated_body(simulation, lesson->eye), eye,
                           study->measured, &home))
        return;
    lc_vec3 way = lc_apparent_position(eye, home.x);
    if (!lc_vec3_is_zero(way))
        screen->playback.glance =
            lc_quat_mul(lc_quat_inverse(lc_quat_unit(eye->orientation)), lc_quat_facing(way));
}

static void record(lc_lesson_screen *screen)
{
    lc_error error;
    lc_study_look(screen->study);
    if (!lc_study_record(screen->study, &error)) {
        notify(screen, "%s", error.text);
        return;
    }
    screen->shows_notebook = true;
    screen->was_warned = false;
    screen->notice_left = 0;
}

static void save(lc_lesson_screen *screen, const lc_screen_context *context)
{
    lc_study *study = screen->study;
    char *csv = lc_study_csv(study, context->settings->name);
    char where[PATH_MAX];
    lc_error error;
    if (context->platform->save_sheet(study->written.name, csv, where, &error)) {
        study->notebook.is_unsaved = false;
        notify(screen, "Saved as %s", where);
    } else {
        notify(screen, "Not saved: %s", error.text);
    }
    screen->notice_left *= 2;
    free(csv);
}

static void obey_action(lc_lesson_screen *screen, const lc_screen_context *context,
                        lc_action action)
{
    lc_study *study = screen->study;
    if (action == LC_DO_FORWARD || action == LC_DO_BACK) {
        move_control(screen, action == LC_DO_FORWARD ? 1 : -1);
    } else if (action == LC_DO_NEXT_BODY || action == LC_DO_PREVIOUS_BODY) {
        ride_next(screen, action == LC_DO_NEXT_BODY ? 1 : -1);
    } else if (action == LC_DO_MEASURED) {
        lc_study_set_view(study, !study->measured);
    } else if (action == LC_DO_RECORD) {
        record(screen);
    } else if (action == LC_DO_NOTEBOOK) {
        screen->shows_notebook = !screen->shows_notebook;
    } else if (action == LC_DO_SAVE) {
        save(screen, context);
    } else if (action == LC_DO_NEXT_CAPTION) {
        lc_study_skip_caption(study);
    } else if (action == LC_DO_AGAIN) {
        lc_replay_wind(study->replay, 0, true);
        screen->playback.paused = false;
    }
}

/* It pauses at its end, and from there it plays again. */
static void pass_time(lc_lesson_screen *screen, const lc_screen_context *context,
                      const lc_timeline *timeline)
{
    lc_playback *playback = &screen->playback;
    lc_replay *replay = playback->replay;
    bool was_over = playback->paused && replay->eye.x.t >= replay->span.to;
    if (lc_playback_obey_timeline(playback, context, timeline))
        ride_next(screen, 1);
    if (replay->eye.x.t < replay->span.to || playback->paused)
        return;
    if (was_over)
        lc_replay_wind(replay, 0, true);
    playback->paused = !was_over;
}

static void obey(lc_lesson_screen *screen, const lc_screen_context *context, int clicked,
                 const lc_timeline *timeline)
{
    static const lc_action own[] = {
        LC_DO_FORWARD, LC_DO_BACK,     LC_DO_NEXT_BODY, LC_DO_PREVIOUS_BODY, LC_DO_MEASURED,
        LC_DO_RECORD,  LC_DO_NOTEBOOK, LC_DO_SAVE,      LC_DO_NEXT_CAPTION,  LC_DO_AGAIN};
    for (size_t i = 0; i < LC_COUNT(own); i++) {
        if (lc_is_pressed(&context->actions, own[i]) || clicked == (int)own[i])
            obey_action(screen, context, own[i]);
    }
    lc_effects *effects = &context->settings->effects;
    const char *news = lc_switch_effects(&context->actions, effects);
    if (news && !lc_is_pressed(&context->actions, LC_DO_MEASURED))
        notify(screen, "%s", news);
    effects->measured = false; /* the study has its own */
    pass_time(screen, context, timeline);
}

static bool leaves(lc_lesson_screen *screen, const lc_actions *actions)
{
    if (!lc_is_pressed(actions, LC_DO_MENU) && !lc_is_pressed(actions, LC_DO_CANCEL))
        return false;
    if (!screen->study->notebook.is_unsaved || screen->was_warned)
        return true;
    screen->was_warned = true;
    notify(screen, "Your rows are not saved. Press {save} to save them, or {menu} again to leave.");
    return false;
}

static void draw_words(const lc_lesson_screen *screen, const lc_screen_context *context,
                       lc_rect rect)
{
    lc_canvas *canvas = &context->display->canvas;
    lc_hint words =
        lc_name_keys(context->platform, &context->actions, lc_lesson_screen_words(screen));
    double width = lc_rect_width(rect) - 40;
    lc_style style = {LC_TYPE_USUAL + 2, 0, LC_CENTRE};
    style.size = lc_size_to_fit(canvas, style, width, lc_rect_height(rect) - 6, words.text);
    lc_point at = lc_rect_middle(rect);
    at.y += style.size - lc_draw_paragraph(canvas, at, style, width, words.text) / 2;
    style.ink = screen->notice_left > 0 ? LC_GOLD : LC_WHITE;
    lc_fill_rect(canvas, rect, lc_faded(LC_FRIEND, 0.1));
    lc_draw_paragraph(canvas, at, style, width, words.text);
}

static void draw_hints(const lc_screen_context *context)
{
    static const lc_key_hint hints[] = {
        {"{play}", "pause"},
        {"{seek_back} {seek_forward}", "rewind, skip"},
        {"{step_back} {step_forward}", "step"},
        {"{slower} {faster}", "pace"},
        {"{next_caption}", "next caption"},
        {"{again}", "again"},
        {"{next_body}", "ride another body"},
        {"{menu}", "leave"},
    };
    lc_canvas *canvas = &context->display->canvas;
    lc_draw_key_bar(canvas, (lc_point){canvas->width / 2, canvas->height - 9}, canvas->width - 32,
                    context->platform, &context->actions, hints, LC_COUNT(hints));
}

/* A platform that has menus shows the bar, the questions and the caption itself. */
typedef struct layout {
    lc_timeline timeline;
    lc_rect bar;
    lc_rect words;
    lc_blackboard board;
} layout;

static layout lay_out(const lc_screen_context *context)
{
    const lc_canvas *canvas = &context->display->canvas;
    bool is_whole = !context->platform->has_menus;
    lc_timeline timeline = lc_lay_out_timeline(canvas, !context->display->presentation.hides_keys);
    lc_rect bar = {0, 0, canvas->width, is_whole ? LC_LESSON_BAR_HEIGHT : 0};
    lc_rect words = {0, timeline.top - (is_whole ? CAPTION_HEIGHT : 0), canvas->width,
                     timeline.top};
    return (layout){timeline, bar, words,
                    lc_lay_out_blackboard((lc_rect){0, bar.bottom, canvas->width, words.top})};
}

static void draw(lc_lesson_screen *screen, const lc_screen_context *context, const layout *parts)
{
    const lc_study *study = screen->study;
    lc_display *display = context->display;
    lc_canvas *canvas = &display->canvas;
    display->world = &study->replay->play;
    display->camera = lc_blackboard_camera(&parts->board, canvas, study,
                                           lc_playback_orientation(&screen->playback),
                                           context->settings->fov, context->settings->effects);
    lc_draw_blackboard(&parts->board, canvas, study, &display->camera);
    bool is_asking = lc_study_question(study) != NULL;
    if (!is_asking) {
        (screen->shows_notebook ? lc_draw_notebook
                                : lc_draw_lesson_diagram)(canvas, parts->board.side, study);
        lc_playback_draw_timeline(&screen->playback, context, &parts->timeline);
        if (!display->presentation.hides_keys)
            draw_hints(context);
    }
    if (context->platform->has_menus)
        return;
    lc_draw_lesson_bar(context, parts->bar, study, screen->shows_notebook);
    if (is_asking)
        lc_draw_question_card(&screen->card, context, parts->board.side, study);
    if (!is_asking || screen->notice_left > 0)
        draw_words(screen, context, parts->words);
}

lc_screen lc_run_lesson_screen(lc_lesson_screen *screen, const lc_screen_context *context)
{
    assert(screen->study);
    if (screen->watch.path && lc_watch_is_due(&screen->watch, context->display->wall))
        reload(screen);
    lc_study *study = screen->study;
    layout parts = lay_out(context);
    bool is_whole = !context->platform->has_menus;
    screen->notice_left -= context->actions.wall_step;
    if (leaves(screen, &context->actions)) {
        lc_lesson_screen_close(screen);
        return LC_SCREEN_LESSONS;
    }
    if (!lc_study_question(study))
        obey(screen, context,
             is_whole ? lc_lesson_bar_click(context, parts.bar, study, screen->shows_notebook) : -1,
             &parts.timeline);
    else if (is_whole)
        lc_obey_question_card(&screen->card, context, parts.board.side, study);
    const lc_question *question = lc_study_question(study);
    context->menu->in_field = question && question->choices.count == 0;
    lc_study_look(study);
    /* Keys are named as they will be once the questions are over. */
    lc_screen_context drawing = *context;
    drawing.actions.situation = question ? context->actions.situation : LC_IN_STUDY;
    draw(screen, &drawing, &parts);
    return LC_SCREEN_LESSON;
}

#include "app.h"

#include "flight.h"
#include "lesson_list.h"
#include "lobby.h"
#include "menus.h"
#include "scalar.h"
#include "settings_menu.h"
#include "text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static const double LONGEST_STEP = 0.25;
static const lc_ink TROUBLE_PANEL = 0x6a1010f0u;

/* Only this file sees the whole. Each part is given its own state and what it needs. */
struct lc_app {
    const lc_platform *platform;
    lc_settings settings;
    lc_display display;
    lc_sounds sounds;
    lc_connection connection;

    lc_screen screen;
    char message[sizeof((lc_error *)0)->text];
    lc_ui menus[LC_SCREEN_NONE];
    lc_join_menu join_menu;
    lc_settings_menu settings_menu;
    lc_lobby_menu lobby_menu;
    lc_flight flight;
    lc_kept_journals journals;
    lc_playback playback;
    lc_lesson_list lessons;
    lc_lesson_screen lesson;
};

static void forget_game(lc_app *app)
{
    lc_connection_close(&app->connection);
    app->display.world = NULL;
    lc_flight_forget(&app->flight);
    lc_best_kill_stop(&app->lobby_menu.best_kill);
    app->lobby_menu = (lc_lobby_menu){0};
    app->settings.effects.measured = false;
}

static bool is_in_settings(lc_screen screen)
{
    return screen == LC_SCREEN_SETTINGS || screen == LC_SCREEN_KEYS;
}

static void leave_screen(lc_app *app, lc_screen next)
{
    const lc_platform *platform = app->platform;
    if (app->screen == LC_SCREEN_JOIN && platform->stop_search)
        platform->stop_search(platform->context);
    if (is_in_settings(app->screen) && !is_in_settings(next))
        lc_settings_menu_close(&app->settings_menu, platform, &app->settings);
    if (next == LC_SCREEN_MAIN || next == LC_SCREEN_JOIN || next == LC_SCREEN_PASSWORD)
        forget_game(app);
}

/* A menu that the player comes back to keeps its place. */
static bool is_going_back(lc_screen from, lc_screen to)
{
    return to == LC_SCREEN_MAIN || to == LC_SCREEN_SETTINGS || from == LC_SCREEN_MATCH_MENU ||
           from == LC_SCREEN_PLAYBACK || from == LC_SCREEN_LESSON;
}

static void enter_screen(lc_app *app, lc_screen next)
{
    const lc_platform *platform = app->platform;
    if (next != LC_SCREEN_NONE && !is_going_back(app->screen, next))
        app->menus[next] = (lc_ui){0};
    if (is_in_settings(next) && !is_in_settings(app->screen))
        app->settings_menu = (lc_settings_menu){.before = app->settings, .way_back = app->screen};
    if (next == LC_SCREEN_REPLAYS) {
        app->journals.count = 0;
        platform->list_journals(&app->journals);
    }
    app->screen = next;
}

static void go(lc_app *app, lc_screen next, const char *message)
{
    /* A replay that the command line opened has no list to go back to. */
    if (app->screen == LC_SCREEN_PLAYBACK && app->journals.count == 0)
        next = LC_SCREEN_MAIN;
    if (next == LC_SCREEN_LESSONS && app->platform->has_menus)
        next = LC_SCREEN_MAIN;
    if (next != app->screen) {
        leave_screen(app, next);
        enter_screen(app, next);
    }
    lc_text_clean(app->message, sizeof app->message, message);
}

void lc_app_begin(lc_app *app, const lc_app_start *start)
{
    assert((start->connect != NULL) + (start->play != NULL) + (start->replay != NULL) <= 1);
    leave_screen(app, LC_SCREEN_MAIN);
    lc_playback_close(&app->playback);
    lc_lesson_screen_close(&app->lesson);
    lc_study *study = start->play && !start->study ? lc_study_if_lesson(start->play) : start->study;
    lc_connection *connection = &app->connection;
    app->flight.on_autopilot = start->autopilot;
    lc_text_clean(connection->password, sizeof connection->password,
                  start->password ? start->password : "");
    lc_text_clean(connection->spectate, sizeof connection->spectate,
                  start->spectate ? start->spectate : "");
    lc_text_clean(app->join_menu.address, sizeof app->join_menu.address,
                  start->connect ? start->connect : start->settings.address);
    lc_text_clean(app->message, sizeof app->message, start->notice.text);
    if (start->replay)
        lc_playback_open(&app->playback, start->replay);
    else if (study)
        lc_lesson_screen_open(&app->lesson, study);
    else if (start->connect)
        lc_connection_open(connection, LC_AS_GUEST, app->join_menu.address);
    else if (start->play)
        lc_connection_open(connection, LC_ALONE, start->play);
    if (study && start->play)
        lc_lesson_screen_watch(&app->lesson, start->play);
    app->screen = start->replay         ? LC_SCREEN_PLAYBACK
                  : study               ? LC_SCREEN_LESSON
                  : connection->is_open ? LC_SCREEN_GAME
                                        : LC_SCREEN_MAIN;
}

lc_app *lc_app_create(const lc_platform *platform, const lc_app_start *start)
{
    lc_app *app = lc_allocate(1, sizeof *app);
    app->platform = app->connection.platform = platform;
    lc_app_begin(app, start);
    app->settings = start->settings;
    return app;
}

static void tend_connection(lc_app *app, double wall)
{
    static const lc_screen screens[] = {[LC_CONNECTION_BAD_ADDRESS] = LC_SCREEN_JOIN,
                                        [LC_CONNECTION_NEEDS_PASSWORD] = LC_SCREEN_PASSWORD,
                                        [LC_CONNECTION_ENDED] = LC_SCREEN_MAIN};
    lc_error error;
    lc_connection_news news = lc_connection_tend(&app->connection, &app->settings, wall, &error);
    if (news != LC_CONNECTION_CARRIES_ON)
        go(app, screens[news], error.text);
}

static lc_situation situation_of(const lc_app *app)
{
    if (app->screen == LC_SCREEN_PLAYBACK)
        return LC_IN_REPLAY;
    if (app->screen == LC_SCREEN_LESSON)
        return lc_lesson_screen_situation(&app->lesson, app->platform);
    if (app->screen != LC_SCREEN_GAME || !lc_connection_is_under_way(&app->connection))
        return LC_IN_MENU;
    return lc_flight_situation(&app->connection.link->play);
}

static bool takes_text(const lc_app *app)
{
    if (app->screen == LC_SCREEN_NONE)
        return false;
    return situation_of(app) == LC_IN_MENU ? app->menus[app->screen].in_field
                                           : app->screen == LC_SCREEN_GAME && app->flight.typing;
}

static lc_screen run_game(lc_app *app, const lc_screen_context *context)
{
    if (!lc_connection_is_under_way(&app->connection))
        return lc_lobby_screen(&app->lobby_menu, &app->connection, context);
    lc_lobby_menu_note_flight(&app->lobby_menu, &app->connection, context);
    return lc_flight_screen(&app->flight, app->connection.link, context);
}

/* The platform has this menu on top. */
static lc_screen wait_behind_menu(const lc_app *app, const lc_screen_context *context)
{
    bool goes_back = !lc_connection_is_under_way(&app->connection) ||
                     lc_is_pressed(&context->actions, LC_DO_CANCEL);
    return app->screen == LC_SCREEN_MATCH_MENU && goes_back ? LC_SCREEN_GAME : app->screen;
}

static lc_screen run_screen(lc_app *app, const lc_screen_context *context)
{
    if (app->screen != LC_SCREEN_GAME && lc_connection_is_under_way(&app->connection))
        lc_flight_coast(&app->flight, app->connection.link, context);
    if (app->screen == LC_SCREEN_GAME && app->connection.link &&
        lc_show_best_kill(&app->lobby_menu, app->connection.link, !app->flight.on_autopilot,
                          context))
        return LC_SCREEN_GAME;
    if (app->platform->has_menus && context->actions.situation == LC_IN_MENU)
        return wait_behind_menu(app, context);
    switch (app->screen) {
    case LC_SCREEN_MAIN:
        return lc_main_screen(&app->connection, context);
    case LC_SCREEN_HOST:
        return lc_host_screen(&app->connection, context);
    case LC_SCREEN_JOIN:
        return lc_join_screen(&app->join_menu, &app->connection, context);
    case LC_SCREEN_PASSWORD:
        return lc_password_screen(&app->connection, context);
    case LC_SCREEN_REPLAYS:
        return lc_replays_screen(&app->journals, &app->playback, context);
    case LC_SCREEN_SETTINGS:
        return lc_settings_screen(&app->settings_menu, context);
    case LC_SCREEN_KEYS:
        return lc_keys_screen(&app->settings_menu, context);
    case LC_SCREEN_GAME:
        return run_game(app, context);
    case LC_SCREEN_MATCH_MENU:
        return lc_match_menu_screen(&app->connection, context);
    case LC_SCREEN_PLAYBACK:
        return lc_playback_screen(&app->playback, context);
    case LC_SCREEN_LESSONS:
        return lc_lessons_screen(&app->lessons, &app->lesson, context);
    case LC_SCREEN_LESSON:
        return lc_run_lesson_screen(&app->lesson, context);
    case LC_SCREEN_NONE:
        break;
    }
    return LC_SCREEN_NONE;
}

/* Such as a mistake in the file that is being played, which stays up until it is mended. */
static const char *show_trouble(lc_app *app)
{
    const lc_link *link = app->connection.link;
    if (!link || !link->transport->trouble.text[0])
        return app->message;
    const char *text = link->transport->trouble.text;
    lc_canvas *canvas = &app->display.canvas;
    double width = lc_min(canvas->width - 40, 760);
    lc_point at = {(canvas->width - width) / 2 + 16, 116};
    double height = lc_draw_paragraph(canvas, at, (lc_style){17, 0, LC_LEFT}, width - 32, text);
    lc_draw_panel(canvas, (lc_point){at.x - 16, at.y - 28}, width, height + 22, TROUBLE_PANEL);
    lc_draw_paragraph(canvas, at, (lc_style){17, LC_WHITE, LC_LEFT}, width - 32, text);
    return text;
}

static void listen_to_world(lc_app *app)
{
    const lc_link *link = app->connection.link;
    bool is_live = link && app->display.world == &link->play;
    lc_sounds_follow(&app->sounds, is_live ? &link->play : NULL, &app->display.camera);
    app->sounds.volume = app->settings.volume;
}

lc_app_output lc_app_frame(lc_app *app, const lc_app_input *input)
{
    assert(app->screen != LC_SCREEN_NONE && input->wall >= app->display.wall);
    bool is_first = app->display.width == 0;
    double step = is_first ? INFINITY : input->wall - app->display.wall;
    app->display.presentation = input->presentation;
    lc_display_begin(&app->display, &app->settings, input->width, input->height, input->wall);
    app->sounds.count = 0;
    if (!is_first)
        tend_connection(app, input->wall);

    lc_error failure = {0};
    lc_screen_context context = {
        .platform = app->platform,
        .settings = &app->settings,
        .actions = {input->devices, &app->settings, situation_of(app), .typing = takes_text(app),
                    .wall_step = lc_min(step, LONGEST_STEP)},
        .display = &app->display,
        .sounds = &app->sounds,
        .menu = &app->menus[app->screen],
        .message = app->message,
        .failure = &failure,
    };
    bool toggles_full_screen =
        !app->settings_menu.awaits_key && lc_is_pressed(&context.actions, LC_DO_FULL_SCREEN);
    lc_screen next = run_screen(app, &context);
    if (next != app->screen || failure.text[0])
        go(app, next, failure.text);
    listen_to_world(app);
    const char *message = show_trouble(app);
    bool opens_chat = app->platform->has_menus && app->flight.typing;
    app->flight.typing = app->flight.typing && !opens_chat;

    lc_app_output output = {
        .picture = lc_display_order(&app->display, &app->settings, input->quality),
        .sounds = &app->sounds,
        .message = message,
        .is_waiting = lc_connection_is_waiting(&app->connection),
        .is_cut_off = app->connection.link && app->connection.link->stage == LC_LINK_RECONNECTING,
        .takes_text = takes_text(app),
        .captures_mouse = app->display.captures_mouse,
        .absolute_pointer = app->settings.absolute_pointer,
        .toggles_full_screen = toggles_full_screen,
        .opens_chat = opens_chat,
        .quits = app->screen == LC_SCREEN_NONE,
    };
    output.picture.wall_step = step;
    return output;
}

void lc_app_destroy(lc_app *app)
{
    leave_screen(app, LC_SCREEN_MAIN);
    lc_playback_close(&app->playback);
    lc_flight_free(&app->flight);
    lc_lesson_screen_close(&app->lesson);
    free(app->lessons.items);
    lc_display_free(&app->display);
    free(app->journals.items);
    free(app);
}

void lc_app_show_menu(lc_app *app, bool shown)
{
    assert(app->platform->has_menus);
    if (lc_connection_is_under_way(&app->connection))
        go(app, shown ? LC_SCREEN_MATCH_MENU : LC_SCREEN_GAME, "");
}

lc_app_parts lc_app_parts_of(lc_app *app)
{
    return (lc_app_parts){
        .screen = app->screen,
        .situation = situation_of(app),
        .is_restarting =
            lc_is_restarting(&app->lobby_menu, app->connection.link, app->display.wall),
        .best_kill = &app->lobby_menu.best_kill,
        .connection = &app->connection,
        .playback = &app->playback,
        .lesson = &app->lesson,
        .settings = &app->settings,
    };
}

lc_hint lc_app_caption(const lc_app *app, bool names_keys)
{
    if (!lc_connection_is_under_way(&app->connection))
        return (lc_hint){""};
    const lc_play *play = &app->connection.link->play;
    const lc_caption *caption = lc_guide_caption(&app->flight.guide, &play->briefing.game);
    lc_actions actions = {.settings = &app->settings, .situation = lc_flight_situation(play)};
    lc_hint typed;
    snprintf(typed.text, sizeof typed.text, "%s", caption ? caption->text : "");
    return names_keys ? lc_name_keys(app->platform, &actions, typed.text) : typed;
}

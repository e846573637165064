/* The menus of a session: its lobby, its results, and the one over a match. */
#include "app.h"

#include <string.h>

static const char LESSON_PREFIX[] = "lesson-";

static void ask(lc_app *app, Lightcone__Request__Kind kind, const char *name)
{
    lc_link_request(app->link, kind, name, 0);
}

static void leave(lc_app *app)
{
    lc_session_leave(app);
    lc_app_go(app, LC_SCREEN_MAIN);
}

static const char *leaving_label(const lc_app *app)
{
    return app->purpose == LC_AS_HOST ? "Stop hosting" : "Leave";
}

static const char *word_after(const lc_word_list *words, const char *word, int step)
{
    size_t place = 0;
    while (place + 1 < words->count && strcmp(words->items[place].text, word) != 0)
        place++;
    return words->items[(step > 0 ? place + 1 : place + words->count - 1) % words->count].text;
}

static const lc_member *own_member(const lc_link *link)
{
    LC_EACH (member, link->play.lobby.members) {
        if (strcmp(member->name, link->play.lobby.you) == 0)
            return member;
    }
    return NULL;
}

static double draw_results(lc_app *app, const lc_ui *ui, double y)
{
    const lc_play *play = &app->link->play;
    if (!play->has_results)
        return y;
    y = lc_ui_aside(ui, y, LC_GOLD, play->results.verdict);
    return y + 10 +
           lc_draw_table(&app->canvas, (lc_point){LC_UI_ASIDE, y}, lc_ui_aside_width(ui),
                         app->canvas.height * 0.36, play, true);
}

static double draw_members(lc_app *app, const lc_ui *ui, double y)
{
    enum {
        COLUMNS = 3,
        MOST_SHOWN = 12
    };
    const lc_lobby *lobby = &app->link->play.lobby;
    size_t shown = lobby->members.count < MOST_SHOWN ? lobby->members.count : MOST_SHOWN;
    double width = lc_ui_aside_width(ui);
    double height = 22 * ceil((double)shown / COLUMNS) + 16;
    lc_draw_panel(&app->canvas, (lc_point){LC_UI_ASIDE, y}, width, height, LC_PANEL);
    for (size_t i = 0; i < shown; i++) {
        const lc_member *member = &lobby->members.items[i];
        char text[3 * LC_TEAM_SIZE];
        snprintf(text, sizeof text, "%s %s%s%s%s", member->ready ? "✔" : "·", member->name,
                 member->host ? " ★" : "", member->team[0] ? ", " : "", member->team);
        if (i + 1 == shown && lobby->members.count > shown)
            snprintf(text, sizeof text, "and %zu more", lobby->members.count - i);
        size_t row = i / COLUMNS;
        lc_point at = {LC_UI_ASIDE + 16 + (width - 24) * (double)(i % COLUMNS) / COLUMNS,
                       y + 24 + 22 * (double)row};
        lc_draw_fitted(&app->canvas, at,
                       (lc_style){15, member->ready ? 0x7dffb0ffu : LC_WHITE, LC_LEFT},
                       width / COLUMNS - 16, text);
    }
    return y + height + 10;
}

static void draw_status(lc_app *app)
{
    const lc_play *play = &app->link->play;
    const lc_style style = {14, LC_GOLD, LC_LEFT};
    const lc_point at = {LC_UI_LEFT, 120};
    double left = ceil(play->lobby.starts_in - (app->wall - play->lobby_heard_at));
    if (play->lobby.paused)
        lc_draw_text(&app->canvas, at, style, "The operator has paused the server.");
    else if (play->lobby.starts_in > 0)
        lc_draw_text(&app->canvas, at, style, "The next match starts in %.0f s.", lc_max(left, 0));
}

static void draw_lobby_aside(lc_app *app, const lc_ui *ui)
{
    const lc_play *play = &app->link->play;
    double y = lc_ui_aside(ui, draw_results(app, ui, 24), LC_WHITE, play->lobby.description);
    y = draw_members(app, ui, y);
    if (app->purpose == LC_AS_HOST && !play->has_results) {
        char text[LC_SENTENCE_SIZE];
        lc_describe_how_to_join(NULL, app->own_server.port, text, sizeof text);
        lc_ui_aside(ui, y, LC_GREY, text);
    }
    lc_draw_notes(&app->canvas, (lc_point){LC_UI_ASIDE + 16, app->canvas.height - 4},
                  lc_ui_aside_width(ui), play, app->wall, INFINITY);
}

static void run_lobby(lc_app *app)
{
    const lc_lobby *lobby = &app->link->play.lobby;
    const lc_member *own = own_member(app->link);
    bool ready = own && own->ready;
    lc_ui *ui = lc_app_menu(app, app->link->server_name[0] ? app->link->server_name : "Lobby");
    if (lc_ui_button(ui, "Ready", ready ? "✔ yes" : "not yet"))
        ask(app, ready ? LC_REQUEST(NOT_READY) : LC_REQUEST(READY), "");
    int step = lobby->you_are_host ? lc_ui_choice(ui, "Match", lobby->scenario)
                                   : (lc_ui_button(ui, "Match", lobby->scenario), 0);
    if (step != 0 && lobby->scenarios.count > 0)
        ask(app, LC_REQUEST(SCENARIO), word_after(&lobby->scenarios, lobby->scenario, step));
    if (own && lobby->teams.count > 0 && (step = lc_ui_choice(ui, "Team", own->team)) != 0)
        ask(app, LC_REQUEST(TEAM), word_after(&lobby->teams, own->team, step));
    if (lobby->you_are_host && lc_ui_button(ui, "Start now", ""))
        ask(app, LC_REQUEST(START), "");
    if (lc_ui_field(ui, "Say", app->chat, sizeof app->chat, false)) {
        lc_link_chat(app->link, app->chat);
        app->chat[0] = '\0';
    }
    bool leaves = lc_ui_button(ui, leaving_label(app), "");
    lc_ui_end(ui);
    draw_status(app);
    draw_lobby_aside(app, ui);
    if (leaves)
        leave(app);
}

/* Alone, the lobby is a list to pick from. */
static void run_picker(lc_app *app)
{
    const lc_lobby *lobby = &app->link->play.lobby;
    bool for_lessons = app->purpose == LC_FOR_LESSONS;
    lc_ui *ui = lc_app_menu(app, for_lessons ? "Lessons" : "Play alone");
    bool is_described = false;
    LC_EACH (name, lobby->scenarios) {
        if ((strncmp(name->text, LESSON_PREFIX, strlen(LESSON_PREFIX)) == 0) != for_lessons)
            continue;
        bool chosen = lc_ui_button(ui, name->text + (for_lessons ? strlen(LESSON_PREFIX) : 0), "");
        bool is_next = strcmp(name->text, lobby->scenario) == 0;
        if (lc_ui_has_focus(ui) && !is_next)
            ask(app, LC_REQUEST(SCENARIO), name->text);
        if (chosen)
            ask(app, LC_REQUEST(START), "");
        is_described = is_described || (lc_ui_has_focus(ui) && is_next);
    }
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    draw_status(app);
    lc_ui_aside(ui, draw_results(app, ui, LC_UI_TOP), LC_WHITE,
                is_described ? lobby->description : "");
    if (leaves)
        leave(app);
}

static void run_waiting_room(lc_app *app)
{
    const lc_link *link = app->link;
    bool is_over = link && link->play.has_results && link->stage == LC_LINK_ENDED;
    bool is_paused = link && link->play.lobby.paused;
    lc_ui *ui = lc_app_menu(app, is_over ? "Results" : is_paused ? "Paused" : "Connecting…");
    bool leaves =
        lc_ui_button(ui, is_over ? "Back to the menu" : "Cancel", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    if (is_over)
        lc_ui_aside(ui, draw_results(app, ui, LC_UI_TOP), LC_GREY, link->why);
    if (leaves)
        leave(app);
}

void lc_session_screen(lc_app *app)
{
    const lc_link *link = app->link;
    bool is_joined = link && link->stage == LC_LINK_JOINED && link->play.lobby.scenario[0];
    bool is_alone = app->purpose == LC_ALONE || app->purpose == LC_FOR_LESSONS;
    if (link && link->play.under_way) {
        lc_fly(app, false);
        /* A pilot who is firing as the match ends must not click on what comes up. */
        app->flew_at = app->wall;
        if (!is_alone)
            app->menus[LC_SCREEN_SESSION] = (lc_ui){0};
        return;
    }
    static const lc_devices untouched;
    if (app->wall - app->flew_at < 0.7)
        app->hands.devices = &untouched;
    if (is_joined && link->play.lobby.playing && link->play.briefings > 0 &&
        !link->play.has_results && !link->play.lobby.paused)
        return;
    if (!is_joined || link->play.lobby.playing || app->wanted_scenario[0])
        run_waiting_room(app);
    else if (is_alone)
        run_picker(app);
    else
        run_lobby(app);
}

void lc_match_menu_screen(lc_app *app)
{
    if (!app->link || !app->link->play.under_way) {
        lc_app_go(app, LC_SCREEN_SESSION);
        return;
    }
    const lc_lobby *lobby = &app->link->play.lobby;
    lc_ui *ui = lc_app_menu(app, lobby->scenario);
    bool returns = lc_ui_button(ui, "Carry on", "") || lc_ui_backs_out(ui);
    if (lobby->you_are_host && lc_ui_button(ui, lobby->paused ? "Resume" : "Pause", ""))
        ask(app, lobby->paused ? LC_REQUEST(RESUME) : LC_REQUEST(PAUSE), "");
    if (lobby->you_are_host && lc_ui_button(ui, "Restart", "")) {
        ask(app, LC_REQUEST(RESTART), "");
        returns = true;
    }
    if (lobby->you_are_host && lc_ui_button(ui, "End, and pick another", ""))
        ask(app, LC_REQUEST(END), "");
    bool configures = lc_ui_button(ui, "Settings", "");
    bool leaves = lc_ui_button(ui, leaving_label(app), "");
    app->quits = lc_ui_button(ui, "Quit", "");
    lc_ui_end(ui);
    lc_ui_aside(ui, LC_UI_TOP, LC_WHITE, lobby->description);
    lc_draw_notes(&app->canvas, (lc_point){LC_UI_ASIDE + 16, app->canvas.height - 4},
                  lc_ui_aside_width(ui), &app->link->play, app->wall, 8);
    if (leaves)
        leave(app);
    else if (configures)
        lc_app_go(app, LC_SCREEN_SETTINGS);
    else if (returns)
        app->screen = LC_SCREEN_SESSION;
}

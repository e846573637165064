#include "lobby.h"

#include "invitation_panel.h"
#include "lesson_list.h"
#include "match_card.h"
#include "results.h"
#include "scalar.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

/* A pilot who is firing as the match ends must not click on what comes up. */
static const double TIME_TO_LET_GO = 0.7;
static const double ROOM_FOR_CHAT = 150;
static const double ROOM_FOR_COMPANY = 200;

static void ask(lc_link *link, Lightcone__Request__Kind kind, const char *name)
{
    lc_link_request(link, kind, name, 0);
}

static const char *leaving_label(const lc_connection *connection)
{
    return connection->destination.purpose == LC_AS_HOST ? "Stop hosting" : "Leave";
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

static double draw_results(const lc_ui *ui, const lc_play *play, double y)
{
    if (!play->has_results)
        return y;
    y = lc_ui_aside(ui, y, LC_GOLD, play->results.verdict);
    double width = lc_ui_aside_width(ui);
    y += 6 + lc_draw_table(ui->canvas, (lc_point){LC_UI_ASIDE, y}, width, ui->canvas->height * 0.32,
                           play, true);
    return y + 8 + lc_draw_honours(ui->canvas, (lc_point){LC_UI_ASIDE, y}, width, play);
}

static void offer_best_kill(lc_lobby_menu *menu, lc_ui *ui, const lc_play *play)
{
    if (lc_has_best_kill(play) && lc_ui_button(ui, "The best kill again", ""))
        lc_best_kill_begin(&menu->best_kill, play);
}

/* Under the menu's rows. */
static void draw_evening(const lc_ui *ui, const lc_play *play)
{
    double top = lc_ui_foot(ui) + 10;
    lc_draw_evening(ui->canvas, (lc_point){LC_UI_LEFT - 12, top}, LC_UI_WIDTH + 24,
                    ui->canvas->height - top - 10, play);
}

static double draw_members(const lc_ui *ui, const lc_lobby *lobby, double y)
{
    enum {
        COLUMNS = 3,
        MOST_SHOWN = 12
    };
    size_t shown = lobby->members.count < MOST_SHOWN ? lobby->members.count : MOST_SHOWN;
    double width = lc_ui_aside_width(ui);
    double height = 22 * ceil((double)shown / COLUMNS) + 16;
    lc_draw_panel(ui->canvas, (lc_point){LC_UI_ASIDE, y}, width, height, LC_PANEL);
    for (size_t i = 0; i < shown; i++) {
        const lc_member *member = &lobby->members.items[i];
        char text[4 * LC_TEAM_SIZE];
        snprintf(text, sizeof text, "%s " LC_TYPED "%s%s" LC_TYPED, member->ready ? "✔" : "·",
                 member->name, member->host ? " ★" : "", member->team[0] ? ", " : "", member->team);
        if (i + 1 == shown && lobby->members.count > shown)
            snprintf(text, sizeof text, "and %zu more", lobby->members.count - i);
        size_t row = i / COLUMNS;
        lc_point at = {LC_UI_ASIDE + 16 + (width - 24) * (double)(i % COLUMNS) / COLUMNS,
                       y + 24 + 22 * (double)row};
        lc_draw_fitted(ui->canvas, at,
                       (lc_style){15, member->ready ? 0x7dffb0ffu : LC_WHITE, LC_LEFT},
                       width / COLUMNS - 16, text);
    }
    return y + height + 10;
}

static void draw_status(const lc_ui *ui, const lc_play *play, double wall)
{
    const lc_style style = {14, LC_GOLD, LC_LEFT};
    const lc_point at = {LC_UI_LEFT, 120};
    double left = ceil(play->lobby.starts_in - (wall - play->lobby_heard_at));
    if (play->lobby.paused)
        lc_draw_text(ui->canvas, at, style, "The operator has paused the server.");
    else if (play->lobby.starts_in > 0)
        lc_draw_text(ui->canvas, at, style, "The next match starts in %.0f s.", lc_max(left, 0));
}

static void draw_notes(const lc_screen_context *context, const lc_play *play, double memory)
{
    const lc_ui *ui = context->menu;
    lc_draw_notes(ui->canvas, (lc_point){LC_UI_ASIDE + 16, ui->canvas->height - 4},
                  lc_ui_aside_width(ui), play, context->display->wall, memory);
}

static void draw_lobby_aside(const lc_connection *connection, const lc_screen_context *context)
{
    const lc_ui *ui = context->menu;
    const lc_platform *platform = context->platform;
    const lc_play *play = &connection->link->play;
    double bottom = ui->canvas->height - ROOM_FOR_CHAT - ROOM_FOR_COMPANY;
    double y = lc_draw_match_card(ui, draw_results(ui, play, 24), bottom, &play->lobby);
    y = draw_members(ui, &play->lobby, y);
    y = lc_draw_invitation(ui, y, ui->canvas->height - ROOM_FOR_CHAT, &play->lobby.invitation);
    if (connection->destination.purpose == LC_AS_HOST && !play->has_results) {
        char text[LC_SENTENCE_SIZE];
        platform->describe_how_to_join(platform->context, text, sizeof text);
        lc_ui_aside(ui, y, LC_GREY, text);
    }
    draw_notes(context, play, INFINITY);
}

/* A player's own games start at the level that it last picked. */
static void offer_skill(lc_link *link, const lc_screen_context *context)
{
    const lc_lobby *lobby = &link->play.lobby;
    int skill = lc_word_index(lc_skill_names, lobby->skill.text);
    if (skill < 0)
        return;
    int step = lobby->you_are_host ? lc_ui_choice(context->menu, "NPCs", lobby->skill.text)
                                   : (lc_ui_button(context->menu, "NPCs", lobby->skill.text), 0);
    if (step == 0)
        return;
    lc_settings before = *context->settings;
    context->settings->skill = (lc_skill)((skill + step + LC_SKILL_COUNT) % LC_SKILL_COUNT);
    context->platform->save_settings(&before, context->settings);
    ask(link, LC_REQUEST(SKILL), lc_skill_names[context->settings->skill]);
}

/* This and the next two are true when the player leaves. */
static bool run_lobby(lc_lobby_menu *menu, const lc_connection *connection,
                      const lc_screen_context *context)
{
    lc_link *link = connection->link;
    const lc_lobby *lobby = &link->play.lobby;
    const lc_member *own = own_member(link);
    bool ready = own && own->ready;
    lc_ui *ui = lc_begin_menu(context, link->server_name[0] ? link->server_name : "Lobby");
    if (lc_ui_button(ui, "Ready", ready ? "✔ yes" : "not yet"))
        ask(link, ready ? LC_REQUEST(NOT_READY) : LC_REQUEST(READY), "");
    int step = lobby->you_are_host ? lc_ui_choice(ui, "Match", lobby->title.text)
                                   : (lc_ui_button(ui, "Match", lobby->title.text), 0);
    if (step != 0 && lobby->scenarios.count > 0)
        ask(link, LC_REQUEST(SCENARIO), word_after(&lobby->scenarios, lobby->scenario, step));
    if (own && lobby->teams.count > 0 && (step = lc_ui_choice(ui, "Team", own->team)) != 0)
        ask(link, LC_REQUEST(TEAM), word_after(&lobby->teams, own->team, step));
    if (lobby->you_are_host && lc_ui_button(ui, "Start now", ""))
        ask(link, LC_REQUEST(START), "");
    offer_skill(link, context);
    if (lc_ui_field(ui, "Say", menu->chat, sizeof menu->chat, false)) {
        lc_link_chat(link, menu->chat);
        menu->chat[0] = '\0';
    }
    offer_best_kill(menu, ui, &link->play);
    bool leaves = lc_ui_button(ui, leaving_label(connection), "");
    lc_ui_end(ui);
    draw_evening(ui, &link->play);
    draw_status(ui, &link->play, context->display->wall);
    draw_lobby_aside(connection, context);
    return leaves;
}

/* Alone, the lobby is a list to pick from. */
static bool run_picker(lc_lobby_menu *menu, const lc_connection *connection,
                       const lc_screen_context *context)
{
    lc_link *link = connection->link;
    const lc_lobby *lobby = &link->play.lobby;
    lc_ui *ui = lc_begin_menu(context, "Play alone");
    bool is_described = false;
    LC_EACH (name, lobby->scenarios) {
        if (lc_is_lesson_name(name->text))
            continue;
        bool chosen = lc_ui_button(ui, lobby->titles.items[name - lobby->scenarios.items].text, "");
        bool is_next = strcmp(name->text, lobby->scenario) == 0;
        if (lc_ui_has_focus(ui) && !is_next)
            ask(link, LC_REQUEST(SCENARIO), name->text);
        if (chosen)
            ask(link, LC_REQUEST(START), "");
        is_described = is_described || (lc_ui_has_focus(ui) && is_next);
    }
    offer_skill(link, context);
    offer_best_kill(menu, ui, &link->play);
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    draw_status(ui, &link->play, context->display->wall);
    double y = draw_results(ui, &link->play, link->play.has_results ? 24 : LC_UI_TOP);
    double evening = lc_draw_evening(ui->canvas, (lc_point){LC_UI_ASIDE, y}, lc_ui_aside_width(ui),
                                     ui->canvas->height / 6, &link->play);
    if (is_described)
        lc_draw_match_card(ui, evening > 0 ? y + evening + 8 : y, ui->canvas->height - 10, lobby);
    return leaves;
}

static bool run_waiting_room(const lc_connection *connection, const lc_screen_context *context)
{
    const lc_link *link = connection->link;
    bool is_over = link && link->play.has_results && link->stage == LC_LINK_ENDED;
    bool is_joined = link && link->stage == LC_LINK_JOINED;
    const char *waiting = !is_joined                ? "Connecting…"
                          : link->play.lobby.paused ? "Paused"
                                                    : "Launching…";
    lc_ui *ui = lc_begin_menu(context, is_over ? "Results" : waiting);
    bool leaves =
        lc_ui_button(ui, is_over ? "Back to the menu" : "Cancel", "") || lc_ui_backs_out(ui);
    if (is_joined && link->play.lobby.paused && lc_ui_button(ui, "Resume", ""))
        ask(connection->link, LC_REQUEST(RESUME), "");
    lc_ui_end(ui);
    if (is_over)
        lc_ui_aside(ui, draw_results(ui, &link->play, LC_UI_TOP), LC_GREY, link->why);
    if (is_joined && link->place.is_arriving)
        lc_draw_text(ui->canvas, (lc_point){LC_UI_LEFT, 120}, (lc_style){14, LC_GOLD, LC_LEFT},
                     "The place is on its way: %.0f%%", 100 * link->place.share);
    if (is_joined)
        draw_notes(context, &link->play, INFINITY);
    return leaves;
}

void lc_lobby_menu_note_flight(lc_lobby_menu *menu, const lc_connection *connection,
                               const lc_screen_context *context)
{
    menu->flew_at = context->display->wall;
    if (!lc_connection_is_alone(connection))
        *context->menu = (lc_ui){0};
}

static bool has_just_flown(const lc_lobby_menu *menu, double wall)
{
    return menu->flew_at > 0 && wall - menu->flew_at < TIME_TO_LET_GO;
}

bool lc_is_restarting(const lc_lobby_menu *menu, const lc_link *link, double wall)
{
    return has_just_flown(menu, wall) && link->stage == LC_LINK_JOINED &&
           link->play.lobby.playing && !link->play.has_results;
}

bool lc_show_best_kill(lc_lobby_menu *menu, const lc_link *link, bool unasked,
                       const lc_screen_context *context)
{
    const lc_play *play = &link->play;
    if (unasked && lc_has_best_kill(play) && menu->best_kill.briefings != play->briefings)
        lc_best_kill_begin(&menu->best_kill, play);
    if (!menu->best_kill.is_on)
        return false;
    lc_screen_context calmed = *context;
    if (has_just_flown(menu, context->display->wall))
        calmed.actions = lc_no_actions(&context->actions);
    /* The press that ends it must not reach the menu. */
    return lc_best_kill_show(&menu->best_kill, play, &calmed) || !play->under_way;
}

lc_screen lc_lobby_screen(lc_lobby_menu *menu, const lc_connection *connection,
                          const lc_screen_context *context)
{
    assert(connection->is_open && !lc_connection_is_under_way(connection));
    if (lc_is_restarting(menu, connection->link, context->display->wall))
        return LC_SCREEN_GAME;
    lc_screen_context calmed = *context;
    if (has_just_flown(menu, context->display->wall))
        calmed.actions = lc_no_actions(&context->actions);
    bool leaves;
    if (lc_connection_is_waiting(connection))
        leaves = run_waiting_room(connection, &calmed);
    else if (lc_connection_is_alone(connection))
        leaves = run_picker(menu, connection, &calmed);
    else
        leaves = run_lobby(menu, connection, &calmed);
    return leaves ? LC_SCREEN_MAIN : LC_SCREEN_GAME;
}

lc_screen lc_match_menu_screen(const lc_connection *connection, const lc_screen_context *context)
{
    if (!lc_connection_is_under_way(connection))
        return LC_SCREEN_GAME;
    lc_link *link = connection->link;
    const lc_lobby *lobby = &link->play.lobby;
    lc_ui *ui = lc_begin_menu(context, lobby->title.text);
    bool returns = lc_ui_button(ui, "Carry on", "") || lc_ui_backs_out(ui);
    /* Anybody may resume a pause that has gone on for long. The row stays, so that none moves. */
    bool may_ask = lobby->you_are_host || lobby->paused;
    if (lc_ui_button(ui, lobby->paused ? "Resume" : "Pause", may_ask ? "" : "for the host") &&
        may_ask)
        ask(link, lobby->paused ? LC_REQUEST(RESUME) : LC_REQUEST(PAUSE), "");
    if (lobby->you_are_host && lc_ui_button(ui, "Restart", "")) {
        ask(link, LC_REQUEST(RESTART), "");
        returns = true;
    }
    if (lobby->you_are_host && lc_ui_button(ui, "End, and pick another", ""))
        ask(link, LC_REQUEST(END), "");
    bool configures = lc_ui_button(ui, "Settings", "");
    bool leaves = lc_ui_button(ui, leaving_label(connection), "");
    bool quits = lc_ui_button(ui, "Quit", "");
    lc_ui_end(ui);
    lc_ui_aside(ui, LC_UI_TOP, LC_WHITE, lobby->description);
    draw_notes(context, &link->play, 8);
    if (quits)
        return LC_SCREEN_NONE;
    if (leaves)
        return LC_SCREEN_MAIN;
    if (configures)
        return LC_SCREEN_SETTINGS;
    return returns ? LC_SCREEN_GAME : LC_SCREEN_MATCH_MENU;
}

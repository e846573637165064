#include "menus.h"

#include "hints.h"
#include "text.h"

#include <stdio.h>
#include <string.h>

static lc_screen open_game(lc_connection *connection, lc_purpose purpose, const char *name)
{
    lc_connection_open(connection, purpose, name);
    return LC_SCREEN_GAME;
}

/* The last row of a menu, and what is beside it. True when the player goes back. */
static bool end_menu(const lc_screen_context *context, const char *hint)
{
    lc_ui *ui = context->menu;
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, lc_ui_aside(ui, LC_UI_TOP, LC_FOE, context->message), LC_WHITE, hint);
    return leaves;
}

typedef struct main_row {
    const char *label;
    const char *hint;
    lc_screen screen;
    lc_purpose purpose; /* these two, for LC_SCREEN_GAME */
    const char *scenario;
} main_row;

static const main_row MAIN_ROWS[] = {
    {"Play alone", "Dogfights, waves and races, with NPCs.", LC_SCREEN_GAME, LC_ALONE, ""},
    {"First flight", "Two minutes that teach the controls, and how to aim at the past.",
     LC_SCREEN_GAME, LC_ALONE, "first-flight"},
    {"Lessons", "Special relativity, one experiment at a time.", .screen = LC_SCREEN_LESSONS},
    {"Host", "Serve a game to friends on this network.", .screen = LC_SCREEN_HOST},
    {"Join", "Find a game on this network, or type its address.", .screen = LC_SCREEN_JOIN},
    {"Replays", "Watch a match again, from any ship.", .screen = LC_SCREEN_REPLAYS},
    {"Settings", "Your name, the mouse, the picture, the sound and the keys.",
     .screen = LC_SCREEN_SETTINGS},
    {"Quit", "", .screen = LC_SCREEN_NONE},
};

lc_screen lc_main_screen(lc_connection *connection, const lc_screen_context *context)
{
    const char *hint = "";
    const main_row *chosen = NULL;
    lc_ui *ui = lc_begin_menu(context, "Lightcone");
    lc_draw_text(ui->canvas, (lc_point){LC_UI_LEFT, 118}, (lc_style){14, LC_GREY, LC_LEFT},
                 "All that you see has already happened.");
    for (const main_row *row = MAIN_ROWS; row < MAIN_ROWS + LC_COUNT(MAIN_ROWS); row++) {
        if (row->screen == LC_SCREEN_HOST && !context->platform->describe_how_to_join)
            continue;
        chosen = lc_ui_button(ui, row->label, "") ? row : chosen;
        hint = lc_ui_has_focus(ui) ? row->hint : hint;
    }
    lc_ui_end(ui);
    lc_ui_aside(ui, lc_ui_aside(ui, LC_UI_TOP, LC_FOE, context->message), LC_WHITE, hint);
    if (chosen && chosen->screen == LC_SCREEN_GAME)
        return open_game(connection, chosen->purpose, chosen->scenario);
    return chosen ? chosen->screen : LC_SCREEN_MAIN;
}

static bool ask_for_password(lc_ui *ui, lc_connection *connection)
{
    return lc_ui_field(ui, "Password", connection->password, sizeof connection->password, true);
}

lc_screen lc_host_screen(lc_connection *connection, const lc_screen_context *context)
{
    lc_ui *ui = lc_begin_menu(context, "Host");
    bool starts = lc_ui_button(ui, "Start hosting", "");
    starts |= ask_for_password(ui, connection);
    bool leaves = end_menu(context, "Friends on this network will find the game under Join. With "
                                    "no password, anybody there may join.");
    if (!starts)
        return leaves ? LC_SCREEN_MAIN : LC_SCREEN_HOST;
    char name[2 * LC_TEAM_SIZE];
    snprintf(name, sizeof name, "%s's game", context->settings->name);
    lc_text_clean(name, LC_TEAM_SIZE, name);
    return open_game(connection, LC_AS_HOST, name);
}

lc_screen lc_password_screen(lc_connection *connection, const lc_screen_context *context)
{
    bool joins = ask_for_password(lc_begin_menu(context, "Join"), connection);
    bool leaves = end_menu(context, "");
    if (joins)
        return open_game(connection, LC_AS_GUEST, connection->destination.name);
    return leaves ? LC_SCREEN_MAIN : LC_SCREEN_PASSWORD;
}

/* True when one is picked, and its address is then the menu's. */
static bool offer_servers(lc_join_menu *menu, const lc_screen_context *context, lc_hint *hint)
{
    const lc_platform *platform = context->platform;
    const lc_found_server *servers;
    size_t count = platform->search(platform->context, context->display->wall, &servers);
    *hint = lc_name_keys(platform, &context->actions,
                         count > 0
                             ? "Pick a game, or type an address or a host name and press {accept}."
                             : "Searching this network. You can also type an address or a host "
                               "name, and press {accept}.");
    bool picked = false;
    for (const lc_found_server *server = servers; server < servers + count; server++) {
        lc_word title = lc_title(server->title, server->scenario);
        if (lc_ui_button(context->menu, server->name,
                         server->compatible ? title.text : "another version")) {
            snprintf(menu->address, sizeof menu->address, "%s", server->address);
            picked = true;
        }
        if (lc_ui_has_focus(context->menu))
            snprintf(hint->text, sizeof hint->text, "At %s. %s", server->address,
                     server->password ? "It needs a password." : "");
    }
    return picked;
}

static void remember_address(const lc_screen_context *context, const char *address)
{
    lc_settings *settings = context->settings;
    lc_settings before = *settings;
    lc_text_clean(settings->address, sizeof settings->address, address);
    context->platform->save_settings(&before, settings);
}

/* The typed address comes first, so that servers that appear do not move the row being typed in. */
lc_screen lc_join_screen(lc_join_menu *menu, lc_connection *connection,
                         const lc_screen_context *context)
{
    lc_ui *ui = lc_begin_menu(context, "Join");
    lc_hint hint = {"Type an address or a host name."};
    bool joins = lc_ui_field(ui, "Address", menu->address, sizeof menu->address, false);
    if (context->platform->search)
        joins |= offer_servers(menu, context, &hint);
    bool leaves = end_menu(context, hint.text);
    if (!joins || !menu->address[0])
        return leaves ? LC_SCREEN_MAIN : LC_SCREEN_JOIN;
    /* A proof of one server's password is not for another to see. */
    connection->password[0] = '\0';
    remember_address(context, menu->address);
    return open_game(connection, LC_AS_GUEST, context->settings->address);
}

lc_screen lc_replays_screen(const lc_kept_journals *journals, lc_playback *playback,
                            const lc_screen_context *context)
{
    lc_ui *ui = lc_begin_menu(context, "Replays");
    const char *hint =
        journals->count > 0 ? "" : "Each match that you play alone or host is kept here.";
    const lc_kept_journal *chosen = NULL;
    LC_EACH (journal, *journals) {
        char date[32];
        strftime(date, sizeof date, "%e %b %H:%M", localtime_r(&journal->written, &(struct tm){0}));
        chosen = lc_ui_button(ui, lc_title("", journal->label).text, date) ? journal : chosen;
        hint = lc_ui_has_focus(ui) ? journal->path : hint;
    }
    bool leaves = end_menu(context, hint);
    lc_replay *replay = chosen ? lc_replay_open(chosen->path, NULL, context->failure) : NULL;
    if (!replay)
        return leaves ? LC_SCREEN_MAIN : LC_SCREEN_REPLAYS;
    lc_playback_open(playback, replay);
    return LC_SCREEN_PLAYBACK;
}

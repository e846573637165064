/* Getting into a session and out of it. */
#include "app.h"

#include "file.h"
#include "tcp.h"
#include "text.h"

#include <string.h>

static const char SEAT_FILE[] = "last-seat";

typedef struct token_text {
    char digits[2 * LC_TOKEN_SIZE + 1];
} token_text;

/* The token is kept on disk, so that even a client that has crashed gets its ship back. It is only
 * ever shown to the address that gave it. */
static void recall_token(lc_app *app, lc_identity *identity)
{
    char path[PATH_MAX];
    lc_error ignored;
    size_t size = 0;
    char *text = lc_file_home(LC_HOME_DATA, SEAT_FILE, path, &ignored)
                     ? lc_file_read(path, 1024, &size, &ignored)
                     : NULL;
    if (text && size > sizeof(token_text) && strcmp(text + sizeof(token_text), app->address) == 0) {
        for (size_t i = 0; i < LC_TOKEN_SIZE; i++)
            identity->token[i] =
                (uint8_t)strtoul((char[]){text[2 * i], text[2 * i + 1], 0}, NULL, 16);
    }
    free(text);
}

static void keep_token(lc_app *app)
{
    char text[sizeof(token_text) + sizeof app->address];
    for (size_t i = 0; i < LC_TOKEN_SIZE; i++)
        snprintf(text + 2 * i, 3, "%02x", app->link->identity.token[i]);
    snprintf(text + sizeof(token_text) - 1, sizeof app->address + 1, " %s", app->address);
    char path[PATH_MAX];
    lc_error ignored;
    if (lc_file_home(LC_HOME_DATA, SEAT_FILE, path, &ignored))
        lc_file_replace(path, text, &ignored);
}

static void give_up(lc_app *app, lc_screen screen, const char *why)
{
    char message[sizeof app->message];
    lc_text_clean(message, sizeof message, why);
    lc_session_leave(app);
    lc_app_go(app, screen);
    memcpy(app->message, message, sizeof message);
}

static void connect_to(lc_app *app, const char *address)
{
    lc_endpoint server;
    lc_error error;
    lc_text_clean(app->address, sizeof app->address, address);
    if (!lc_endpoint_parse(app->address, &server, &error)) {
        give_up(app, LC_SCREEN_JOIN, error.text);
        return;
    }
    lc_identity identity = app->identity;
    memcpy(identity.name, app->settings.name, sizeof identity.name);
    memcpy(identity.player, app->settings.player, sizeof identity.player);
    lc_text_clean(identity.password, sizeof identity.password, identity.password);
    recall_token(app, &identity);
    app->link = lc_link_open(lc_tcp_transport(&app->loop, &server), &identity);
    app->has_kept_token = app->purpose != LC_AS_GUEST;
    app->flight = (lc_flight){0};
}

void lc_session_join(lc_app *app, const char *address)
{
    char kept[LC_ADDRESS_SIZE];
    snprintf(kept, sizeof kept, "%s", address);
    app->purpose = LC_AS_GUEST;
    app->wanted_scenario[0] = '\0';
    lc_app_go(app, LC_SCREEN_SESSION);
    connect_to(app, kept);
}

void lc_session_serve(lc_app *app, lc_purpose purpose, const char *scenario)
{
    char name[2 * LC_TEAM_SIZE];
    snprintf(name, sizeof name, "%s's game", app->settings.name);
    lc_text_clean(name, LC_TEAM_SIZE, name);
    bool is_open = purpose == LC_AS_HOST;
    app->purpose = purpose;
    snprintf(app->wanted_scenario, sizeof app->wanted_scenario, "%s", scenario);
    lc_app_go(app, LC_SCREEN_SESSION);
    lc_error error;
    if (!lc_own_server_start(&app->own_server, is_open ? ":29979" : "127.0.0.1:0", name,
                             is_open ? app->identity.password : "", &error))
        give_up(app, LC_SCREEN_MAIN, error.text);
}

void lc_session_leave(lc_app *app)
{
    lc_link_close(app->link);
    app->link = NULL;
    app->shown = NULL;
    app->settings.effects.measured = false;
    lc_own_server_stop(&app->own_server);
}

static void start_wanted_scenario(lc_app *app)
{
    LC_EACH (name, app->link->play.lobby.scenarios) {
        if (strcmp(name->text, app->wanted_scenario) == 0) {
            lc_link_request(app->link, LC_REQUEST(SCENARIO), app->wanted_scenario, 0);
            lc_link_request(app->link, LC_REQUEST(START), "", 0);
            app->wanted_scenario[0] = '\0';
            return;
        }
    }
    lc_error error;
    lc_error_set(&error, true, "There is no built-in match \"%s\".", app->wanted_scenario);
    give_up(app, LC_SCREEN_MAIN, error.text);
}

void lc_session_tend(lc_app *app)
{
    lc_error error;
    if (!lc_own_server_poll(&app->own_server, &error))
        give_up(app, LC_SCREEN_MAIN, error.text);
    if (!app->link && app->own_server.port) {
        char address[32];
        snprintf(address, sizeof address, "127.0.0.1:%d", app->own_server.port);
        connect_to(app, address);
    }
    lc_link *link = app->link;
    if (!link)
        return;
    lc_link_update(link, app->wall);
    if (link->stage == LC_LINK_JOINED && !app->has_kept_token) {
        app->has_kept_token = true;
        keep_token(app);
    }
    /* After a server's last match, its results stay up until the player has read them. */
    if (link->stage == LC_LINK_ENDED && !(link->ended_well && link->play.has_results))
        give_up(app, link->wants_password ? LC_SCREEN_PASSWORD : LC_SCREEN_MAIN, link->why);
    else if (app->wanted_scenario[0] && link->play.lobby.scenarios.count > 0)
        start_wanted_scenario(app);
}

/* The main menu, and the menus for hosting, joining and replays. */
#include "app.h"

#include "file.h"
#include "text.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

enum {
    JOURNALS_LISTED = 200
};

static int newest_first(const void *a, const void *b)
{
    const lc_journal_file *first = a;
    const lc_journal_file *second = b;
    if (first->written != second->written)
        return LC_ORDER(second->written, first->written);
    return strcmp(second->path, first->path);
}

static void list_journals(lc_app *app)
{
    char folder[PATH_MAX];
    app->journals.count = 0;
    DIR *listing =
        lc_file_home(LC_HOME_DATA, "journals", folder, &(lc_error){0}) ? opendir(folder) : NULL;
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing)) != NULL;) {
        const char *ending = strrchr(entry->d_name, '.');
        lc_journal_file file;
        struct stat status;
        snprintf(file.path, sizeof file.path, "%.3800s/%s", folder, entry->d_name);
        if (ending && strcmp(ending, ".sqlite") == 0 && stat(file.path, &status) == 0) {
            file.written = status.st_mtime;
            LC_PUSH(app->journals, file);
        }
    }
    closedir(listing);
    LC_SORT(app->journals, newest_first);
    app->journals.count = (size_t)lc_min((double)app->journals.count, JOURNALS_LISTED);
}

static bool offer(lc_ui *ui, const char *label, const char *hint, const char **shown_hint)
{
    bool chosen = lc_ui_button(ui, label, "");
    if (lc_ui_has_focus(ui))
        *shown_hint = hint;
    return chosen;
}

void lc_main_screen(lc_app *app)
{
    const char *hint = "";
    lc_ui *ui = lc_app_menu(app, "Lightcone");
    lc_draw_text(&app->canvas, (lc_point){LC_UI_LEFT, 118}, (lc_style){14, LC_GREY, LC_LEFT},
                 "All that you see has already happened.");
    if (offer(ui, "Play alone", "Dogfights, waves and races, with NPCs.", &hint))
        lc_session_serve(app, LC_ALONE, "");
    if (offer(ui, "First flight",
              "Two minutes that teach the controls, and how to aim at the past.", &hint))
        lc_session_serve(app, LC_ALONE, "first-flight");
    if (offer(ui, "Lessons", "Special relativity, one experiment at a time.", &hint))
        lc_session_serve(app, LC_FOR_LESSONS, "");
    if (offer(ui, "Host", "Serve a game to friends on this network.", &hint))
        lc_app_go(app, LC_SCREEN_HOST);
    if (offer(ui, "Join", "Find a game on this network, or type its address.", &hint))
        lc_app_go(app, LC_SCREEN_JOIN);
    if (offer(ui, "Replays", "Watch a match again, from any ship.", &hint)) {
        list_journals(app);
        lc_app_go(app, LC_SCREEN_REPLAYS);
    }
    if (offer(ui, "Settings", "Your name, the mouse, the picture, the sound and the keys.", &hint))
        lc_app_go(app, LC_SCREEN_SETTINGS);
    app->quits = offer(ui, "Quit", "", &hint);
    lc_ui_end(ui);
    lc_ui_aside(ui, lc_ui_aside(ui, LC_UI_TOP, LC_FOE, app->message), LC_WHITE, hint);
}

void lc_host_screen(lc_app *app)
{
    lc_ui *ui = lc_app_menu(app, "Host");
    bool starts = lc_ui_button(ui, "Start hosting", "");
    starts |=
        lc_ui_field(ui, "Password", app->identity.password, sizeof app->identity.password, true);
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, LC_UI_TOP, LC_WHITE,
                "Friends on this network will find the game under Join. With no password, anybody "
                "there may join.");
    if (starts)
        lc_session_serve(app, LC_AS_HOST, "");
    else if (leaves)
        lc_app_go(app, LC_SCREEN_MAIN);
}

/* The typed address comes first, so that servers that appear do not move the row being typed in. */
void lc_join_screen(lc_app *app)
{
    if (!app->finder) {
        app->finder = lc_finder_open(&app->loop);
        if (!app->address[0] || app->purpose != LC_AS_GUEST)
            memcpy(app->address, app->stored.address, sizeof app->address);
    }
    lc_finder_update(app->finder, app->wall);
    lc_ui *ui = lc_app_menu(app, "Join");
    bool joins = lc_ui_field(ui, "Address", app->address, sizeof app->address, false);
    const char *hint = app->finder->count > 0
                           ? "Pick a game, or type an address or a host name and press Enter."
                           : "Searching this network. You can also type an address or a host "
                             "name, and press Enter.";
    char details[512];
    for (size_t i = 0; i < app->finder->count; i++) {
        const lc_found_server *server = &app->finder->servers[i];
        if (lc_ui_button(ui, server->name,
                         server->compatible ? server->scenario : "another version")) {
            snprintf(app->address, sizeof app->address, "%s", server->address);
            joins = true;
        }
        if (lc_ui_has_focus(ui)) {
            snprintf(details, sizeof details, "At %s. %s", server->address,
                     server->password ? "It needs a password." : "");
            hint = details;
        }
    }
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, lc_ui_aside(ui, LC_UI_TOP, LC_FOE, app->message), LC_WHITE, hint);
    if (joins && app->address[0]) {
        /* A proof of one server's password is not for another to see. */
        app->identity.password[0] = '\0';
        memcpy(app->stored.address, app->address, sizeof app->address);
        lc_app_save_settings(app);
        lc_session_join(app, app->address);
    } else if (leaves) {
        lc_app_go(app, LC_SCREEN_MAIN);
    }
}

void lc_password_screen(lc_app *app)
{
    lc_ui *ui = lc_app_menu(app, "Join");
    bool joins =
        lc_ui_field(ui, "Password", app->identity.password, sizeof app->identity.password, true);
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, LC_UI_TOP, LC_FOE, app->message);
    if (joins)
        lc_session_join(app, app->address);
    else if (leaves)
        lc_app_go(app, LC_SCREEN_MAIN);
}

/* A server's journal is called DATE-TIME-SCENARIO-CODE.sqlite. */
static void label_journal(const lc_journal_file *file, char label[LC_NAME_SIZE])
{
    const char *name = strrchr(file->path, '/') + 1;
    name += strspn(name, "0123456789-") >= 16 ? 16 : 0;
    lc_text_clean(label, LC_NAME_SIZE, name);
    char *ending =
        strrchr(label, name == strrchr(file->path, '/') + 1 || !strchr(label, '-') ? '.' : '-');
    if (ending)
        *ending = '\0';
}

void lc_replays_screen(lc_app *app)
{
    lc_ui *ui = lc_app_menu(app, "Replays");
    const char *path =
        app->journals.count > 0 ? "" : "Each match that you play alone or host is kept here.";
    bool opens = false;
    LC_EACH (file, app->journals) {
        char label[LC_NAME_SIZE];
        char date[32];
        label_journal(file, label);
        strftime(date, sizeof date, "%e %b %H:%M", localtime_r(&file->written, &(struct tm){0}));
        opens |= lc_ui_button(ui, label, date);
        path = lc_ui_has_focus(ui) ? file->path : path;
    }
    bool leaves = lc_ui_button(ui, "Back", "") || lc_ui_backs_out(ui);
    lc_ui_end(ui);
    lc_ui_aside(ui, lc_ui_aside(ui, LC_UI_TOP, LC_FOE, app->message), LC_WHITE, path);
    lc_error error;
    lc_replay *replay = opens ? lc_replay_open(path, NULL, &error) : NULL;
    if (replay)
        lc_theatre_open(app, replay);
    else if (opens)
        lc_text_clean(app->message, sizeof app->message, error.text);
    else if (leaves)
        lc_app_go(app, LC_SCREEN_MAIN);
}

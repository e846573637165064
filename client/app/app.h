/* The client, as its screens share it. A frame is one call that does not block. */
#ifndef LC_APP_H
#define LC_APP_H

#include "autopilot.h"
#include "cockpit.h"
#include "finder.h"
#include "guide.h"
#include "hud.h"
#include "link.h"
#include "own_server.h"
#include "renderer.h"
#include "replay.h"
#include "sound.h"
#include "ui.h"

#include <limits.h>

typedef enum lc_screen {
    LC_SCREEN_MAIN,
    LC_SCREEN_HOST,
    LC_SCREEN_JOIN,
    LC_SCREEN_PASSWORD,
    LC_SCREEN_REPLAYS,
    LC_SCREEN_SETTINGS,
    LC_SCREEN_KEYS,
    LC_SCREEN_SESSION, /* connecting, the lobby or flight, as the link has it */
    LC_SCREEN_MATCH_MENU,
    LC_SCREEN_THEATRE,
    LC_SCREEN_COUNT
} lc_screen;

typedef enum lc_purpose {
    LC_AS_GUEST,
    LC_AS_HOST,
    LC_ALONE,
    LC_FOR_LESSONS
} lc_purpose;

/* The player's side of a match. Zero is before one. */
typedef struct lc_flight {
    uint64_t briefings;
    lc_controls controls;
    lc_controls sent;
    double sent_at;
    double loaded_at; /* proper time, as far as the client can tell */
    double reload;
    bool typing;
    bool shows_help;
    lc_guide guide;
} lc_flight;

/* A replay, and how it is being played. */
typedef struct lc_theatre {
    lc_replay *replay;
    lc_quat glance; /* from the body's own orientation */
    double speed;   /* negative is backwards */
    bool paused;
} lc_theatre;

typedef struct lc_journal_file {
    char path[PATH_MAX];
    time_t written;
} lc_journal_file;

typedef struct lc_app {
    lc_settings settings; /* in force, with the command line's */
    lc_settings stored;
    lc_identity identity;
    uv_loop_t loop;
    lc_renderer *renderer;
    lc_sound *sound;
    lc_canvas canvas;
    lc_quality quality;
    lc_autopilot *autopilot; /* or NULL */

    lc_screen screen;
    lc_ui menus[LC_SCREEN_COUNT];
    char message[LC_SENTENCE_SIZE + 700]; /* why the player is back in a menu */
    const char *news;                     /* of a switch */
    double news_until;
    int rebinding; /* an action and 1, or 0 */
    bool quits;

    lc_purpose purpose;
    char wanted_scenario[LC_NAME_SIZE]; /* to start at once */
    char address[LC_ADDRESS_SIZE];
    char chat[LC_CHAT_LIMIT + 1];
    lc_own_server own_server;
    lc_link *link;
    bool has_kept_token;
    double flew_at;
    lc_finder *finder;
    lc_flight flight;
    lc_theatre theatre;
    LC_ARRAY(lc_journal_file) journals;

    /* This frame's. A screen that shows a world sets the last three. */
    lc_hands hands;
    double wall;
    int width;
    int height;
    int draw_calls;
    double preparing_time;
    bool captures_mouse;
    const lc_play *shown;
    lc_camera camera;
} lc_app;

/* app.c */
void lc_app_frame(lc_app *app, const lc_devices *devices, int width, int height,
                  unsigned framebuffer);
void lc_app_destroy(lc_app *app);

void lc_app_go(lc_app *app, lc_screen screen);
/* Sets this frame's picture, and returns a HUD for it. */
lc_hud lc_app_show(lc_app *app, const lc_play *play, lc_quat orientation);
void lc_app_switch_effects(lc_app *app);
void lc_app_save_settings(lc_app *app);

/* session.c. A failure leaves a message. */
void lc_session_join(lc_app *app, const char *address);
void lc_session_serve(lc_app *app, lc_purpose purpose, const char *scenario);
void lc_session_tend(lc_app *app);
void lc_session_leave(lc_app *app);

/* theatre.c. It takes over `replay`. */
void lc_theatre_open(lc_app *app, lc_replay *replay);

/* flight.c. With `hands_off`, the ship coasts while a menu is open. */
void lc_fly(lc_app *app, bool hands_off);

/* Each screen's frame. */
void lc_main_screen(lc_app *app);
void lc_host_screen(lc_app *app);
void lc_join_screen(lc_app *app);
void lc_password_screen(lc_app *app);
void lc_replays_screen(lc_app *app);
void lc_settings_screen(lc_app *app);
void lc_keys_screen(lc_app *app);
void lc_session_screen(lc_app *app);
void lc_match_menu_screen(lc_app *app);
void lc_theatre_screen(lc_app *app);

/* The screen's own menu, begun. */
lc_ui *lc_app_menu(lc_app *app, const char *title);

#endif

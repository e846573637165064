/* The client, on any platform. It has no clock, socket or window, and draws nothing itself: in each
 * frame the platform gives it the devices and the time, and gets a picture and sounds to put out.
 */
#ifndef LC_APP_H
#define LC_APP_H

#include "connection.h"
#include "hints.h"
#include "kill_replay.h"
#include "lesson_screen.h"

/* How it begins. With none of `connect`, `play` and `replay`, that is at the main menu. */
typedef struct lc_app_start {
    lc_settings settings;
    const char *password; /* each string may be NULL */
    const char *spectate;
    const char *connect; /* an address */
    const char *play;    /* a scenario's name or file */
    lc_replay *replay;   /* which the app takes over, as it does the next */
    lc_study *study;     /* the lesson `play`, if it has been opened already */
    bool autopilot;
    lc_error notice; /* for the first screen to show, unless its text is empty */
} lc_app_start;

typedef struct lc_app_input {
    const lc_devices *devices;
    double wall;
    int width; /* in pixels */
    int height;
    lc_quality quality; /* for a player who has not chosen one */
    lc_presentation presentation;
} lc_app_input;

/* What it points to lasts until the next frame. */
typedef struct lc_app_output {
    lc_picture_order picture; /* for framebuffer 0. It need not be drawn. */
    const lc_sounds *sounds;
    const char *message; /* what has gone wrong, as the screen shows it, or empty */
    bool is_waiting;     /* for a server to answer, or a match to begin */
    bool is_cut_off;     /* from a server, which it is trying again */
    bool takes_text;
    bool captures_mouse;
    bool absolute_pointer; /* as in the settings */
    bool toggles_full_screen;
    bool opens_chat; /* only for a platform that has menus */
    bool quits;
} lc_app_output;

typedef struct lc_app lc_app;

/* `platform` must outlast it. */
lc_app *lc_app_create(const lc_platform *platform, const lc_app_start *start);

/* Never blocks. It connects to nothing in its first frame, which may take long to draw. */
lc_app_output lc_app_frame(lc_app *app, const lc_app_input *input);

void lc_app_destroy(lc_app *app);

/* The rest is for a platform that has menus, between frames. */

/* Leaves any game or replay, and begins as `start` says. It keeps the settings that it has. */
void lc_app_begin(lc_app *app, const lc_app_start *start);

/* Opens or closes the menu over a match, if one is under way. */
void lc_app_show_menu(lc_app *app, bool shown);

typedef struct lc_app_parts {
    lc_screen screen;
    lc_situation situation;
    bool is_restarting; /* see lobby.h */
    lc_best_kill *best_kill;
    const lc_connection *connection;
    lc_playback *playback;
    lc_lesson_screen *lesson;
    lc_settings *settings;
} lc_app_parts;

lc_app_parts lc_app_parts_of(lc_app *app);

/* Or empty. Unless it `names_keys`, it has actions in braces. */
lc_hint lc_app_caption(const lc_app *app, bool names_keys);

#endif

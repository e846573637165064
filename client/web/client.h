/* The client in a browser's tab: the app, on the platform that the page makes. */
#ifndef LC_CLIENT_H
#define LC_CLIENT_H

#include "app.h"

typedef struct lc_web_client {
    lc_platform platform;
    lc_app *app;
    lc_devices devices;
    lc_gamepad gamepad; /* the page's touch sticks are a part of it */
    lc_presentation presentation;
    bool captures_mouse;
    bool is_guest;          /* of a server, now or last */
    lc_error failure;       /* why the last game or replay ended, unless its text is empty */
    char journal[PATH_MAX]; /* of the last match that was played alone, or empty */
    lc_button_name key_label;

    lc_renderer *renderer; /* NULL while the context is lost */
    lc_quality_judge judge;
    lc_histogram preparing_times; /* of frames that showed a world */
    double receiving_time;        /* since the last frame, of which it is a part */
    double drawn_at;
} lc_web_client;

/* It lasts as long as its tab, and must stay where it is. */
void lc_web_client_open(lc_web_client *client);

void lc_web_client_begin(lc_web_client *client, const lc_app_start *start);

void lc_web_client_gain_context(lc_web_client *client, bool is_software);
void lc_web_client_lose_context(lc_web_client *client);

/* From the server that it has dialled. */
void lc_web_client_receive(lc_web_client *client, const uint8_t *bytes, size_t size);

/* With no `draws` it only keeps the game going, as in a hidden tab. */
void lc_web_client_frame(lc_web_client *client, int width, int height, bool draws);

/* NULL unless the client is in a game. */
lc_link *lc_web_client_link(const lc_web_client *client);

#endif

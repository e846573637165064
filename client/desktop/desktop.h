/* The app on a Linux desktop: its files and its connections. The caller has the window, if any. */
#ifndef LC_DESKTOP_H
#define LC_DESKTOP_H

#include "options.h"

typedef struct lc_desktop lc_desktop;

/* `printed_on_key` is as in lc_platform, or NULL where there is no keyboard. */
lc_desktop *lc_desktop_open(lc_client_options *options, const char *(*printed_on_key)(int button));

/* Hears the network, and runs the app for a frame. It sets the input's `wall` itself. */
lc_app_output lc_desktop_frame(lc_desktop *desktop, lc_app_input input);

/* Waits for a journal that is being written to be complete. */
void lc_desktop_close(lc_desktop *desktop);

#endif

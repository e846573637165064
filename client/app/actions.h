/* What the player does in this frame, as actions rather than buttons. */
#ifndef LC_ACTIONS_H
#define LC_ACTIONS_H

#include "devices.h"
#include "settings.h"

typedef struct lc_actions {
    const lc_devices *devices;
    const lc_settings *settings;
    lc_situation situation;
    bool typing; /* a key that types a character then does nothing else */
    double wall_step;
} lc_actions;

/* A tap that began and ended within one frame is held for that frame. */
bool lc_is_held(const lc_actions *actions, lc_action action);
bool lc_is_pressed(const lc_actions *actions, lc_action action);

/* 1, -1 or 0, as one of the two is pressed or repeats. */
int lc_steps(const lc_actions *actions, lc_action more, lc_action less);

/* The same player, touching nothing. */
lc_actions lc_no_actions(const lc_actions *actions);

#endif

/* All that a player can do with a button, and which button does it. */
#ifndef LC_BINDINGS_H
#define LC_BINDINGS_H

#include "buttons.h"

typedef enum lc_action {
    LC_DO_FORWARD,
    LC_DO_BACK,
    LC_DO_LEFT,
    LC_DO_RIGHT,
    LC_DO_UP,
    LC_DO_DOWN,
    LC_DO_ROLL_LEFT,
    LC_DO_ROLL_RIGHT,
    LC_DO_BOOST,
    LC_DO_BRAKE,
    LC_DO_FIRE,
    LC_DO_DETONATE,
    LC_DO_SWIVEL,
    LC_DO_SCORES,
    LC_DO_CHAT,
    LC_DO_PAUSE,
    LC_DO_MEASURED,
    LC_DO_GRID,
    LC_DO_ABERRATION,
    LC_DO_DOPPLER,
    LC_DO_BEAMING,
    LC_DO_COMFORT,
    LC_DO_LOOK_UP,
    LC_DO_LOOK_DOWN,
    LC_DO_LOOK_LEFT,
    LC_DO_LOOK_RIGHT,
    LC_DO_WEAPON_1,
    LC_DO_WEAPON_2,
    LC_DO_WEAPON_3,
    LC_DO_WEAPON_4,
    LC_DO_WEAPON_5,
    LC_DO_WEAPON_6,
    LC_DO_WEAPON_7,
    LC_DO_WEAPON_8,
    LC_DO_NEXT_WEAPON,
    LC_DO_NEXT_CAPTION,
    LC_DO_AGAIN,
    LC_DO_HELP,
    LC_DO_MENU,
    LC_DO_FULL_SCREEN,
    LC_DO_PLAY,
    LC_DO_SEEK_BACK,
    LC_DO_SEEK_FORWARD,
    LC_DO_FASTER,
    LC_DO_SLOWER,
    LC_DO_REVERSE,
    LC_DO_STEP_BACK,
    LC_DO_STEP_FORWARD,
    LC_DO_NEXT_BODY,
    LC_DO_PREVIOUS_BODY,
    LC_DO_EYES,
    LC_DO_FREE_CAMERA,
    LC_DO_CAMERA_UP,
    LC_DO_CAMERA_FASTER,
    LC_DO_CAMERA_SLOWER,
    LC_DO_RECORD,
    LC_DO_NOTEBOOK,
    LC_DO_SAVE,
    LC_DO_MENU_UP,
    LC_DO_MENU_DOWN,
    LC_DO_MENU_LEFT,
    LC_DO_MENU_RIGHT,
    LC_DO_ACCEPT,
    LC_DO_CANCEL,
    LC_ACTION_COUNT
} lc_action;

/* Where the player is. A button does one thing in each of these. */
typedef enum lc_situation {
    LC_IN_FLIGHT = 1,
    LC_IN_LESSON = 2,
    LC_IN_REPLAY = 4,
    LC_IN_STUDY = 8, /* a lesson that has been simulated here; one that a server hosts is live */
    LC_IN_MENU = 16  /* or typing a line of chat */
} lc_situation;

typedef struct lc_action_info {
    const char *name; /* in a settings file, and between braces in a caption */
    const char *label;
    unsigned situations; /* a bit for each in which it can be done */
    int usual_key;
    int spares[2]; /* buttons that also do it, unless the player has another use for them */
} lc_action_info;

extern const lc_action_info lc_action_table[LC_ACTION_COUNT];

/* Ignores case. -1 if there is none. */
int lc_action_named(const char *name);

/* The one action that `button` does there, or -1. `keys` has each action's button. Where two have
 * the same, one that the player has moved to it wins over one that is usually there. */
int lc_action_of(const int keys[LC_ACTION_COUNT], lc_situation situation, int button);

/* The action that has been given this one's key somewhere that both can be done, or -1. */
int lc_rival_of(const int keys[LC_ACTION_COUNT], lc_action action);

/* Gives `button` to `action`. One that had it in the same situation gets the old one. */
void lc_bind(int keys[LC_ACTION_COUNT], lc_action action, int button);

#endif

/* A player's settings, kept in settings.ini under XDG_CONFIG_HOME. */
#ifndef LC_SETTINGS_H
#define LC_SETTINGS_H

#include "body.h"
#include "camera.h"
#include "failure.h"
#include "number.h"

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
    LC_DO_SCORES,
    LC_DO_CHAT,
    LC_DO_PAUSE,
    LC_DO_MEASURED,
    LC_DO_GRID,
    LC_DO_ABERRATION,
    LC_DO_DOPPLER,
    LC_DO_BEAMING,
    LC_DO_COMFORT,
    LC_ACTION_COUNT
} lc_action;

/* Each list ends in NULL. */
extern const char *const lc_action_names[];
extern const char *const lc_colour_model_names[];
extern const char *const lc_quality_names[]; /* "auto", and then each lc_quality */

typedef struct lc_settings {
    char name[LC_TEAM_SIZE];
    char player[LC_PLAYER_ID_SIZE];
    char address[264]; /* the last one typed */
    double mouse_speed;
    bool invert;
    double fov;
    double volume;
    int quality;
    bool hud;
    lc_effects effects;
    int keys[LC_ACTION_COUNT];
} lc_settings;

lc_settings lc_settings_default(void);

/* Sets one by its key in the file. */
bool lc_settings_set(lc_settings *settings, const char *key, const char *text, lc_error *error);

/* With no file, it makes one with the defaults and a new player id. Errors start with FILE:LINE. */
bool lc_settings_load(lc_settings *settings, lc_error *error);
bool lc_settings_save(const lc_settings *settings, lc_error *error);

#endif

/* A player's settings, and their text. Where that is kept is the platform's matter. */
#ifndef LC_SETTINGS_H
#define LC_SETTINGS_H

#include "bindings.h"
#include "body.h"
#include "camera.h"
#include "failure.h"
#include "number.h"

/* Each list ends in NULL. */
extern const char *const lc_colour_model_names[];
extern const char *const lc_quality_names[]; /* "auto", and then each lc_quality */

typedef struct lc_settings {
    char name[LC_TEAM_SIZE];
    char player[LC_PLAYER_ID_SIZE];
    char address[264]; /* the last one typed */
    double mouse_speed;
    bool invert;
    bool absolute_pointer; /* aim by its place, as for a tablet, with no wait to find that out */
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

/* Sets those that a file's bytes give. Errors start with PATH:LINE. */
bool lc_settings_parse(lc_settings *settings, const char *path, const char *bytes, size_t size,
                       lc_error *error);

/* A whole file, for the caller to free. */
char *lc_settings_text(const lc_settings *settings);

/* Sets each that differs between `before` and `after` as it is in `after`. */
void lc_settings_take_changes(lc_settings *settings, const lc_settings *before,
                              const lc_settings *after);

#endif

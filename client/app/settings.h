/* A player's settings, and their text. Where that is kept is the platform's matter. */
#ifndef LC_SETTINGS_H
#define LC_SETTINGS_H

#include "bindings.h"
#include "body.h"
#include "camera.h"
#include "number.h"
#include "skill.h"
#include "warnings.h"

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
    bool swivel;           /* the gun leads a foe by itself, where the match allows that */
    double fov;
    double volume;
    int quality;
    lc_skill skill; /* of the NPCs, in a game that the player hosts or plays alone */
    bool hud;
    lc_effects effects;
    int keys[LC_ACTION_COUNT];
} lc_settings;

lc_settings lc_settings_default(void);

/* Sets one from the flag that has the name of its key. */
bool lc_settings_set(lc_settings *settings, const char *key, const char *text,
                     lc_warnings *warnings, lc_error *error);

/* Sets those that a file's bytes give. Errors start with PATH:LINE. */
bool lc_settings_parse(lc_settings *settings, const char *path, const char *bytes, size_t size,
                       lc_warnings *warnings, lc_error *error);

/* Whether a file is not text, or breaks off in its last line. A mistake in typing is no damage. */
bool lc_settings_are_damaged(const char *bytes, size_t size);

/* Sets those that the whole and sound lines of such a file give. */
void lc_settings_salvage(lc_settings *settings, const char *bytes, size_t size);

/* A whole file, for the caller to free. */
char *lc_settings_text(const lc_settings *settings);

/* A file's text with only those changed that differ between `before` and `after`, for the caller to
 * free. NULL if the file cannot be read. */
char *lc_settings_with_changes(const char *bytes, size_t size, const lc_settings *before,
                               const lc_settings *after);

#endif

/* Names keys as the player has bound them, by what is printed on them on this keyboard. */
#ifndef LC_HINTS_H
#define LC_HINTS_H

#include "actions.h"
#include "platform.h"

lc_button_name lc_button_label(const lc_platform *platform, int button);

/* It says so if the action has lost its key to another in the player's situation. */
lc_button_name lc_key_label(const lc_platform *platform, const lc_actions *actions,
                            lc_action action);

typedef struct lc_hint {
    char text[2 * LC_SENTENCE_SIZE];
} lc_hint;

/* `text`, with each {action} replaced by the key that does it in the player's situation. */
lc_hint lc_name_keys(const lc_platform *platform, const lc_actions *actions, const char *text);

#endif

/* Names keys as the player has bound them, by what is printed on them on this keyboard. */
#ifndef LC_HINTS_H
#define LC_HINTS_H

#include "actions.h"
#include "canvas.h"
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

typedef struct lc_key_hint {
    const char *keys; /* with actions in braces */
    const char *does;
} lc_key_hint;

/* One line of hints, centred on `foot`, in smaller type if it would be wider than `width`. */
void lc_draw_key_bar(lc_canvas *canvas, lc_point foot, double width, const lc_platform *platform,
                     const lc_actions *actions, const lc_key_hint *hints, size_t count);

#endif

/* A browser's names for keys, which are KeyboardEvent's codes, and its own uses for them. */
#ifndef LC_KEYS_H
#define LC_KEYS_H

#include "bindings.h"

/* 0 for a key that the client has no number for. */
int lc_button_of_code(const char *code);

/* Empty for a button that is no key. */
lc_button_name lc_code_of_button(int button);

/* The usual keys, but for function keys: a browser takes those, and a Chromebook has none. */
void lc_usual_browser_keys(int keys[LC_ACTION_COUNT]);

#endif

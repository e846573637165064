#include "keys.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static const char *const CODES[LC_MOUSE_LEFT] = {
    [LC_KEY_SPACE] = "Space",
    ['\''] = "Quote",
    [','] = "Comma",
    ['-'] = "Minus",
    ['.'] = "Period",
    ['/'] = "Slash",
    [';'] = "Semicolon",
    ['='] = "Equal",
    ['['] = "BracketLeft",
    ['\\'] = "Backslash",
    [']'] = "BracketRight",
    ['`'] = "Backquote",
    [LC_KEY_WORLD_1] = "IntlBackslash",
    [LC_KEY_WORLD_2] = "IntlRo",
    [LC_KEY_ESCAPE] = "Escape",
    [LC_KEY_ENTER] = "Enter",
    [LC_KEY_TAB] = "Tab",
    [LC_KEY_BACKSPACE] = "Backspace",
    [LC_KEY_INSERT] = "Insert",
    [LC_KEY_DELETE] = "Delete",
    [LC_KEY_RIGHT] = "ArrowRight",
    [LC_KEY_LEFT] = "ArrowLeft",
    [LC_KEY_DOWN] = "ArrowDown",
    [LC_KEY_UP] = "ArrowUp",
    [LC_KEY_PAGE_UP] = "PageUp",
    [LC_KEY_PAGE_DOWN] = "PageDown",
    [LC_KEY_HOME] = "Home",
    [LC_KEY_END] = "End",
    [LC_KEY_KEYPAD_ENTER] = "NumpadEnter",
    [LC_KEY_SHIFT] = "ShiftLeft",
    [LC_KEY_RIGHT_SHIFT] = "ShiftRight",
};

lc_button_name lc_code_of_button(int button)
{
    assert(button >= 0 && button < LC_BUTTON_COUNT);
    lc_button_name code = {""};
    if (button >= 'A' && button <= 'Z')
        snprintf(code.text, sizeof code.text, "Key%c", button);
    else if (button >= '0' && button <= '9')
        snprintf(code.text, sizeof code.text, "Digit%c", button);
    else if (button >= LC_KEY_F1 && button <= LC_KEY_F25)
        code = lc_button_to_name(button);
    else if (button >= LC_KEY_KEYPAD_0 && button <= LC_KEY_KEYPAD_9)
        snprintf(code.text, sizeof code.text, "Numpad%d", button - LC_KEY_KEYPAD_0);
    else if (button < LC_MOUSE_LEFT && CODES[button])
        snprintf(code.text, sizeof code.text, "%s", CODES[button]);
    return code;
}

int lc_button_of_code(const char *code)
{
    for (int button = LC_KEY_SPACE; code[0] && button < LC_MOUSE_LEFT; button++) {
        if (strcmp(lc_code_of_button(button).text, code) == 0)
            return button;
    }
    return 0;
}

void lc_usual_browser_keys(int keys[LC_ACTION_COUNT])
{
    static const int instead[LC_ACTION_COUNT] = {
        [LC_DO_HELP] = 'H',    [LC_DO_ABERRATION] = 'U', [LC_DO_DOPPLER] = 'I',
        [LC_DO_BEAMING] = 'O', [LC_DO_COMFORT] = 'Y',    [LC_DO_FULL_SCREEN] = 'J',
    };
    for (size_t action = 0; action < LC_ACTION_COUNT; action++) {
        keys[action] = instead[action] ? instead[action] : lc_action_table[action].usual_key;
        assert(keys[action] < LC_KEY_F1 || keys[action] > LC_KEY_F25);
    }
}

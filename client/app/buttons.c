#include "buttons.h"

#include "array.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const NAMES[LC_BUTTON_COUNT] = {
    [LC_KEY_SPACE] = "Space",
    [';'] = "Semicolon",
    ['\''] = "Apostrophe",
    [LC_KEY_ESCAPE] = "Esc",
    [LC_KEY_ENTER] = "Enter",
    [LC_KEY_TAB] = "Tab",
    [LC_KEY_BACKSPACE] = "Backspace",
    [LC_KEY_INSERT] = "Insert",
    [LC_KEY_DELETE] = "Delete",
    [LC_KEY_RIGHT] = "Right",
    [LC_KEY_LEFT] = "Left",
    [LC_KEY_DOWN] = "Down",
    [LC_KEY_UP] = "Up",
    [LC_KEY_PAGE_UP] = "PageUp",
    [LC_KEY_PAGE_DOWN] = "PageDown",
    [LC_KEY_HOME] = "Home",
    [LC_KEY_END] = "End",
    [LC_KEY_CAPS_LOCK] = "CapsLock",
    [LC_KEY_KEYPAD_ENTER] = "KeypadEnter",
    [LC_KEY_SHIFT] = "Shift",
    [LC_KEY_CONTROL] = "Ctrl",
    [LC_KEY_ALT] = "Alt",
    [LC_KEY_RIGHT_SHIFT] = "RightShift",
    [LC_KEY_RIGHT_CONTROL] = "RightCtrl",
    [LC_KEY_RIGHT_ALT] = "RightAlt",
    [LC_MOUSE_LEFT] = "LeftClick",
    [LC_MOUSE_RIGHT] = "RightClick",
    [LC_MOUSE_MIDDLE] = "MiddleClick",
    [LC_PAD_A] = "PadA",
    [LC_PAD_B] = "PadB",
    [LC_PAD_X] = "PadX",
    [LC_PAD_Y] = "PadY",
    [LC_PAD_LEFT_BUMPER] = "PadLeftBumper",
    [LC_PAD_RIGHT_BUMPER] = "PadRightBumper",
    [LC_PAD_BACK] = "PadBack",
    [LC_PAD_START] = "PadStart",
    [LC_PAD_GUIDE] = "PadGuide",
    [LC_PAD_LEFT_STICK] = "PadLeftStick",
    [LC_PAD_RIGHT_STICK] = "PadRightStick",
    [LC_PAD_UP] = "PadUp",
    [LC_PAD_RIGHT] = "PadRight",
    [LC_PAD_DOWN] = "PadDown",
    [LC_PAD_LEFT] = "PadLeft",
};

/* Any button may be called by its number, whatever other name it has. */
static lc_button_name numbered_name(int button)
{
    lc_button_name name;
    snprintf(name.text, sizeof name.text, "Button%d", button);
    return name;
}

lc_button_name lc_button_to_name(int button)
{
    assert(button >= 0 && button < LC_BUTTON_COUNT);
    lc_button_name name = numbered_name(button);
    if (NAMES[button])
        snprintf(name.text, sizeof name.text, "%s", NAMES[button]);
    else if (button > ' ' && button <= '~')
        snprintf(name.text, sizeof name.text, "%c", button);
    else if (button >= LC_KEY_F1 && button <= LC_KEY_F25)
        snprintf(name.text, sizeof name.text, "F%d", button - LC_KEY_F1 + 1);
    else if (button >= LC_KEY_KEYPAD_0 && button <= LC_KEY_KEYPAD_9)
        snprintf(name.text, sizeof name.text, "Keypad%d", button - LC_KEY_KEYPAD_0);
    return name;
}

int lc_button_from_name(const char *name)
{
    for (int button = LC_KEY_SPACE; button < LC_BUTTON_COUNT; button++) {
        if (NAMES[button] && strcasecmp(NAMES[button], name) == 0)
            return button;
    }
    /* Any other name is a character, or ends in a number. */
    int number = (int)(strtoul(name + strcspn(name, "0123456789"), NULL, 10) % LC_BUTTON_COUNT);
    const int candidates[] = {toupper((unsigned char)name[0]), LC_KEY_F(number),
                              LC_KEY_KEYPAD_0 + number, number};
    for (size_t i = 0; i < LC_COUNT(candidates); i++) {
        int button = candidates[i];
        if (button >= LC_KEY_SPACE && button < LC_BUTTON_COUNT &&
            (strcasecmp(lc_button_to_name(button).text, name) == 0 ||
             strcasecmp(numbered_name(button).text, name) == 0))
            return button;
    }
    return 0;
}

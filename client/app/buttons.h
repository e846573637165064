/* Every key, mouse button and gamepad button, by a number that is the same on every platform. */
#ifndef LC_BUTTONS_H
#define LC_BUTTONS_H

/* A key is a place on the keyboard. One that has a character on a US keyboard is that character,
 * as a capital: 'W', '1', ','. Settings files hold these numbers, so they never change. 0 is none.
 */
enum {
    LC_KEY_SPACE = ' ',
    LC_KEY_WORLD_1 = 161, /* the two keys that a US keyboard lacks */
    LC_KEY_WORLD_2,
    LC_KEY_ESCAPE = 256,
    LC_KEY_ENTER,
    LC_KEY_TAB,
    LC_KEY_BACKSPACE,
    LC_KEY_INSERT,
    LC_KEY_DELETE,
    LC_KEY_RIGHT,
    LC_KEY_LEFT,
    LC_KEY_DOWN,
    LC_KEY_UP,
    LC_KEY_PAGE_UP,
    LC_KEY_PAGE_DOWN,
    LC_KEY_HOME,
    LC_KEY_END,
    LC_KEY_CAPS_LOCK = 280,
    LC_KEY_F1 = 290,
    LC_KEY_F25 = 314,
    LC_KEY_KEYPAD_0 = 320,
    LC_KEY_KEYPAD_9 = 329,
    LC_KEY_KEYPAD_ENTER = 335,
    LC_KEY_SHIFT = 340,
    LC_KEY_CONTROL,
    LC_KEY_ALT,
    LC_KEY_SUPER,
    LC_KEY_RIGHT_SHIFT,
    LC_KEY_RIGHT_CONTROL,
    LC_KEY_RIGHT_ALT,
    LC_KEY_RIGHT_SUPER,
    LC_KEY_MENU,

    LC_MOUSE_LEFT, /* the first of eight */
    LC_MOUSE_RIGHT,
    LC_MOUSE_MIDDLE,

    LC_PAD_A = LC_MOUSE_LEFT + 8,
    LC_PAD_B,
    LC_PAD_X,
    LC_PAD_Y,
    LC_PAD_LEFT_BUMPER,
    LC_PAD_RIGHT_BUMPER,
    LC_PAD_BACK,
    LC_PAD_START,
    LC_PAD_GUIDE,
    LC_PAD_LEFT_STICK,
    LC_PAD_RIGHT_STICK,
    LC_PAD_UP,
    LC_PAD_RIGHT,
    LC_PAD_DOWN,
    LC_PAD_LEFT,

    LC_BUTTON_COUNT
};

#define LC_KEY_F(number) (LC_KEY_F1 + (number)-1)

typedef struct lc_button_name {
    char text[24];
} lc_button_name;

/* The name in a settings file, which is the same on every layout, and back. 0 if there is none. */
lc_button_name lc_button_to_name(int button);
int lc_button_from_name(const char *name);

#endif

/* A replay's list of eyes, for keys, a mouse, a finger or a gamepad. The free camera is its first.
 */
#ifndef LC_EYE_LIST_H
#define LC_EYE_LIST_H

#include "actions.h"
#include "canvas.h"
#include "eyes.h"
#include "replay.h"

typedef enum lc_eye_list_grip {
    LC_LIST_UNTOUCHED,
    LC_LIST_PRESSED, /* on a row, which is chosen unless the pointer then drags */
    LC_LIST_DRAGGED,
    LC_LIST_BY_ITS_BAR
} lc_eye_list_grip;

/* Zero is closed. Its owner frees `eyes.items`. */
typedef struct lc_eye_list {
    bool is_open;
    lc_eyes eyes; /* read when it is first opened */
    int focus;
    int first_shown;
    lc_eye_list_grip grip;
    double pressed_y;
    int first_when_pressed;
} lc_eye_list;

/* Where it is, in points. */
typedef struct lc_eye_list_box {
    lc_point corner;
    double width;
    double row_height;
    int rows; /* that are shown */
} lc_eye_list_box;

/* With the focus on the replay's own eye. */
void lc_eye_list_open(lc_eye_list *list, const lc_replay *replay);

/* It stands on the height `foot`, at the canvas' right. */
lc_eye_list_box lc_lay_out_eye_list(const lc_eye_list *list, const lc_canvas *canvas, double foot);

/* Obeys the keys of a menu, and the pointer. It closes when a row is chosen, and then returns true
 * with that row in focus; and also when the player backs out, or presses beside it. */
bool lc_eye_list_obey(lc_eye_list *list, const lc_eye_list_box *box, const lc_actions *actions,
                      lc_point pointer);

/* The body in focus, or NULL for the free camera. */
const lc_body_info *lc_eye_list_choice(const lc_eye_list *list);

void lc_draw_eye_list(const lc_eye_list *list, const lc_eye_list_box *box, lc_canvas *canvas,
                      const lc_replay *replay);

#endif

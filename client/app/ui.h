/* A menu: a column of rows that is stated afresh in each frame, for keys, mouse or gamepad. */
#ifndef LC_UI_H
#define LC_UI_H

#include "actions.h"
#include "canvas.h"

enum {
    LC_UI_LEFT = 44,
    LC_UI_WIDTH = 350,
    LC_UI_TOP = 140,
    LC_UI_ASIDE = LC_UI_LEFT + LC_UI_WIDTH + 36 /* where the room beside it starts */
};

/* Zero has its first row in focus. */
typedef struct lc_ui {
    int focus;
    int first_shown;
    int row_count; /* in the last frame */
    int row;
    bool in_field; /* the row in focus takes text */
    lc_canvas *canvas;
    lc_actions actions;
} lc_ui;

void lc_ui_begin(lc_ui *ui, lc_canvas *canvas, const lc_actions *actions, const char *title);
void lc_ui_end(lc_ui *ui);

/* True when it is chosen. `value` is shown at its right. */
bool lc_ui_button(lc_ui *ui, const char *label, const char *value);

/* -1 or 1 when it is stepped, and otherwise 0. */
int lc_ui_choice(lc_ui *ui, const char *label, const char *value);
void lc_ui_switch(lc_ui *ui, const char *label, bool *on);

/* True when it is entered. */
bool lc_ui_field(lc_ui *ui, const char *label, char *text, size_t size, bool secret);

/* Whether the row that was stated last is in focus. */
bool lc_ui_has_focus(const lc_ui *ui);

/* The height below the rows that have been stated. */
double lc_ui_foot(const lc_ui *ui);

/* A paragraph beside the menu, at the height `y`. Returns the height below it. */
double lc_ui_aside(const lc_ui *ui, double y, lc_ink ink, const char *text);
double lc_ui_aside_width(const lc_ui *ui);

bool lc_ui_backs_out(const lc_ui *ui);

#endif

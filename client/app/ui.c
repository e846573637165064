#include "ui.h"

#include "scalar.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static const double ROW_HEIGHT = 36;

static int rows_that_fit(const lc_ui *ui)
{
    return (int)((ui->canvas->height - LC_UI_TOP - 30) / ROW_HEIGHT);
}

void lc_ui_begin(lc_ui *ui, lc_canvas *canvas, const lc_actions *actions, const char *title)
{
    assert(actions->situation == LC_IN_MENU);
    ui->canvas = canvas;
    ui->actions = *actions;
    ui->in_field = false;
    ui->row = 0;
    double wheel = actions->devices->wheel;
    int step = lc_steps(&ui->actions, LC_DO_MENU_DOWN, LC_DO_MENU_UP) + (wheel < 0) - (wheel > 0);
    if (ui->row_count > 0)
        ui->focus =
            ((int)lc_min(ui->focus, ui->row_count - 1) + step + ui->row_count) % ui->row_count;
    ui->first_shown = (int)lc_clamp(ui->first_shown, ui->focus - rows_that_fit(ui) + 1, ui->focus);
    lc_draw_panel(canvas, (lc_point){-10, -10}, LC_UI_ASIDE - 4, canvas->height + 20, LC_PANEL);
    lc_draw_fitted(canvas, (lc_point){LC_UI_LEFT, 92}, (lc_style){38, LC_WHITE, LC_LEFT},
                   LC_UI_WIDTH, title);
}

void lc_ui_end(lc_ui *ui)
{
    const lc_style style = {14, LC_GREY, LC_CENTRE};
    double middle = LC_UI_LEFT + LC_UI_WIDTH / 2.0;
    ui->row_count = ui->row;
    if (ui->first_shown > 0)
        lc_draw_text(ui->canvas, (lc_point){middle, LC_UI_TOP - 6}, style, "▲");
    if (ui->first_shown + rows_that_fit(ui) < ui->row_count)
        lc_draw_text(ui->canvas, (lc_point){middle, ui->canvas->height - 14}, style, "▼");
}

typedef struct row {
    bool focused;
    bool chosen;
    double pointer_share; /* how far along it a click was, or 1 */
} row;

static row add_row(lc_ui *ui, const char *label, const char *value)
{
    const lc_devices *devices = ui->actions.devices;
    int index = ui->row++;
    int place = index - ui->first_shown;
    if (place < 0 || place >= rows_that_fit(ui))
        return (row){0};
    lc_point corner = {LC_UI_LEFT - 12, LC_UI_TOP + place * ROW_HEIGHT};
    double across = (devices->pointer.x / ui->canvas->scale - corner.x) / (LC_UI_WIDTH + 24);
    double down = (devices->pointer.y / ui->canvas->scale - corner.y) / ROW_HEIGHT;
    bool pointed_at = across >= 0 && across < 1 && down >= 0 && down < 1;
    bool clicked = pointed_at && devices->pressed[LC_MOUSE_LEFT];
    if (clicked || (pointed_at && devices->pointer_moved))
        ui->focus = index;

    bool focused = ui->focus == index;
    if (focused)
        lc_draw_panel(ui->canvas, corner, LC_UI_WIDTH + 24, ROW_HEIGHT - 3,
                      lc_faded(LC_FRIEND, 0.22));
    lc_point at = {LC_UI_LEFT, corner.y + 23};
    double used =
        lc_draw_fitted(ui->canvas, at, (lc_style){18, focused ? LC_WHITE : 0xc6d0daffu, LC_LEFT},
                       LC_UI_WIDTH * (value[0] ? 0.62 : 1), label);
    lc_draw_fitted(ui->canvas, (lc_point){at.x + LC_UI_WIDTH, at.y},
                   (lc_style){16, focused ? LC_GOLD : LC_GREY, LC_RIGHT}, LC_UI_WIDTH - used - 14,
                   value);
    bool entered = lc_is_pressed(&ui->actions, LC_DO_ACCEPT);
    return (row){focused, clicked || (focused && entered), clicked ? across : 1};
}

bool lc_ui_button(lc_ui *ui, const char *label, const char *value)
{
    return add_row(ui, label, value).chosen;
}

int lc_ui_choice(lc_ui *ui, const char *label, const char *value)
{
    char shown[256];
    snprintf(shown, sizeof shown, "◂ %s ▸", value);
    row added = add_row(ui, label, shown);
    if (added.chosen)
        return added.pointer_share < 0.8 ? -1 : 1;
    if (!added.focused)
        return 0;
    return lc_steps(&ui->actions, LC_DO_MENU_RIGHT, LC_DO_MENU_LEFT);
}

void lc_ui_switch(lc_ui *ui, const char *label, bool *on)
{
    if (lc_ui_choice(ui, label, *on ? "on" : "off"))
        *on = !*on;
}

/* Of a long text, the end is shown, since that is where the typing is. */
bool lc_ui_field(lc_ui *ui, const char *label, char *text, size_t size, bool secret)
{
    enum {
        SHOWN = 26
    };
    bool focused = ui->focus == ui->row;
    ui->in_field = ui->in_field || focused;
    if (focused)
        lc_devices_edit(ui->actions.devices, text, size);
    const char *tail = text + (strlen(text) > SHOWN ? strlen(text) - SHOWN : 0);
    while ((*tail & 0xc0) == 0x80)
        tail++;
    char shown[SHOWN + 2];
    snprintf(shown, sizeof shown, "%s%s", tail, focused || !tail[0] ? "_" : "");
    if (secret)
        memset(shown, '*', strlen(tail));
    row added = add_row(ui, label, shown);
    return added.chosen && added.pointer_share == 1;
}

bool lc_ui_has_focus(const lc_ui *ui)
{
    return ui->focus == ui->row - 1;
}

double lc_ui_foot(const lc_ui *ui)
{
    return LC_UI_TOP + ROW_HEIGHT * (ui->row - ui->first_shown);
}

double lc_ui_aside_width(const lc_ui *ui)
{
    return lc_min(ui->canvas->width - LC_UI_ASIDE - 30, 640);
}

double lc_ui_aside(const lc_ui *ui, double y, lc_ink ink, const char *text)
{
    if (!text[0])
        return y;
    double width = lc_ui_aside_width(ui);
    lc_point at = {LC_UI_ASIDE + 16, y + 26};
    double height =
        lc_draw_paragraph(ui->canvas, at, (lc_style){16, 0, LC_LEFT}, width - 32, text) + 20;
    lc_draw_panel(ui->canvas, (lc_point){LC_UI_ASIDE, y}, width, height, LC_PANEL);
    lc_draw_paragraph(ui->canvas, at, (lc_style){16, ink, LC_LEFT}, width - 32, text);
    return y + height + 10;
}

bool lc_ui_backs_out(const lc_ui *ui)
{
    return lc_is_pressed(&ui->actions, LC_DO_CANCEL);
}

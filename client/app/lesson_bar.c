#include "lesson_bar.h"

#include "hints.h"
#include "report.h"
#include "scalar.h"

enum {
    BUTTON_COUNT = 7,
    CONTROL_BUTTONS = 3, /* the first */
    NO_ACTION = -1
};

static const double TITLE_WIDTH = 200; /* at least */
static const double GAP = 6;

typedef struct button {
    int action;
    double width;
    char label[2 * LC_NAME_SIZE];
    lc_rect rect;
} button;

typedef struct buttons {
    button items[BUTTON_COUNT];
    double shrink;
} buttons;

/* Widths are fixed, so that no button moves from under the pointer. */
static buttons lay_out(lc_rect bar, const lc_study *study, bool shows_notebook)
{
    const lc_lesson *lesson = lc_study_lesson(study);
    buttons row = {.items = {{.action = LC_DO_BACK, .width = 56, .label = "−"},
                             {.action = NO_ACTION, .width = lesson->acceleration > 0 ? 250 : 180},
                             {.action = LC_DO_FORWARD, .width = 56, .label = "+"},
                             {.action = LC_DO_MEASURED, .width = 160, .label = "Change view"},
                             {.action = LC_DO_RECORD, .width = 110, .label = "Record"},
                             {.action = LC_DO_NOTEBOOK, .width = 150},
                             {.action = LC_DO_SAVE, .width = 90, .label = "Save"}}};
    size_t size = sizeof row.items->label;
    snprintf(row.items[1].label, size, "%.100s", lc_control_text(study).text);
    snprintf(row.items[5].label, size, "%s", shows_notebook ? "Diagram" : "Notebook");
    double all = 0;
    for (size_t i = 0; i < BUTTON_COUNT; i++)
        all += row.items[i].width + GAP;
    row.shrink = lc_min(1, (lc_rect_width(bar) - TITLE_WIDTH) / all);
    double x = bar.right - all * row.shrink;
    for (size_t i = 0; i < BUTTON_COUNT; i++) {
        double width = row.items[i].width * row.shrink;
        row.items[i].rect = (lc_rect){x, bar.top + 7, x + width, bar.bottom - 7};
        x += width + GAP * row.shrink;
    }
    return row;
}

int lc_lesson_bar_click(const lc_screen_context *context, lc_rect bar, const lc_study *study,
                        bool shows_notebook)
{
    buttons row = lay_out(bar, study, shows_notebook);
    for (size_t i = 0; context->actions.devices->pressed[LC_MOUSE_LEFT] && i < BUTTON_COUNT; i++) {
        if (lc_rect_holds(row.items[i].rect, lc_pointer_of(context)))
            return row.items[i].action;
    }
    return NO_ACTION;
}

static void draw_button(const lc_screen_context *context, const button *item, double shrink)
{
    lc_canvas *canvas = &context->display->canvas;
    lc_rect rect = item->rect;
    double width = lc_rect_width(rect);
    lc_point at = {lc_rect_middle(rect).x, lc_rect_middle(rect).y + 7 * shrink};
    if (item->action == NO_ACTION) {
        lc_draw_shrunk(canvas, at, (lc_style){LC_TYPE_USUAL * shrink, LC_GOLD, LC_CENTRE}, width,
                       item->label);
        return;
    }
    bool is_lit = lc_rect_holds(rect, lc_pointer_of(context));
    lc_draw_panel(canvas, (lc_point){rect.left, rect.top}, width, lc_rect_height(rect),
                  lc_faded(LC_FRIEND, is_lit ? 0.34 : 0.16));
    lc_button_name key =
        lc_key_label(context->platform, &context->actions, (lc_action)item->action);
    double taken =
        14 + lc_draw_fitted(canvas, (lc_point){rect.right - 8, at.y},
                            (lc_style){15 * shrink, LC_GOLD, LC_RIGHT}, width / 2, key.text);
    lc_draw_fitted(canvas, (lc_point){rect.left + 10 * shrink, at.y},
                   (lc_style){LC_TYPE_SMALL * shrink, LC_WHITE, LC_LEFT}, width - taken - 6,
                   item->label);
}

void lc_draw_lesson_bar(const lc_screen_context *context, lc_rect bar, const lc_study *study,
                        bool shows_notebook)
{
    lc_canvas *canvas = &context->display->canvas;
    buttons row = lay_out(bar, study, shows_notebook);
    bool has_buttons = !lc_study_question(study);
    double room = (has_buttons ? row.items[0].rect.left : bar.right) - bar.left - 24;
    lc_draw_shrunk(canvas, (lc_point){bar.left + 14, bar.bottom - 17},
                   (lc_style){LC_TYPE_LARGE, LC_WHITE, LC_LEFT}, room, study->title.text);
    for (size_t i = study->has_control ? 0 : CONTROL_BUTTONS; has_buttons && i < BUTTON_COUNT; i++)
        draw_button(context, &row.items[i], row.shrink);
}

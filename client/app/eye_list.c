#include "eye_list.h"

#include "scalar.h"

#include <assert.h>

static const double WIDTH = 320;
static const double ROW_HEIGHT = 36;
static const double CEILING = 76; /* the page has its own buttons above this */
static const double SCROLL_BAR_WIDTH = 26;
static const double SHORTEST_THUMB = 28;
static const double LEAST_DRAG = 10;
static const int ROWS_FOR_EACH_NOTCH = 3;

static int row_count(const lc_eye_list *list)
{
    return (int)list->eyes.count + 1;
}

static const lc_body_info *eye_in(const lc_eye_list *list, int row)
{
    assert(row >= 0 && row < row_count(list));
    return row > 0 ? &list->eyes.items[row - 1] : NULL;
}

static bool is_in_use(const lc_body_info *eye, const lc_replay *replay)
{
    return replay->is_free ? !eye : eye && lc_is_same_eye(eye, &replay->track.info);
}

void lc_eye_list_open(lc_eye_list *list, const lc_replay *replay)
{
    *list = (lc_eye_list){.is_open = true,
                          .eyes = list->eyes.items ? list->eyes : lc_list_eyes(replay->journal)};
    for (int row = 0; row < row_count(list); row++) {
        if (is_in_use(eye_in(list, row), replay))
            list->focus = row;
    }
    list->first_shown = list->focus - 4; /* a box has more rows than that, or all */
}

lc_eye_list_box lc_lay_out_eye_list(const lc_eye_list *list, const lc_canvas *canvas, double foot)
{
    int rows = (int)lc_clamp((foot - CEILING) / ROW_HEIGHT, 1, row_count(list));
    return (lc_eye_list_box){
        {canvas->width - WIDTH - 10, foot - 8 - rows * ROW_HEIGHT}, WIDTH, ROW_HEIGHT, rows};
}

static int rows_hidden(const lc_eye_list *list, const lc_eye_list_box *box)
{
    return row_count(list) - box->rows;
}

static int first_shown(const lc_eye_list *list, const lc_eye_list_box *box)
{
    return (int)lc_clamp(list->first_shown, 0, rows_hidden(list, box));
}

/* The focus comes along, so that what is accepted is always in view. */
static void scroll_to(lc_eye_list *list, const lc_eye_list_box *box, double first)
{
    list->first_shown = (int)lc_clamp(round(first), 0, rows_hidden(list, box));
    list->focus = (int)lc_clamp(list->focus, list->first_shown, list->first_shown + box->rows - 1);
}

static void obey_keys(lc_eye_list *list, const lc_eye_list_box *box, const lc_actions *menu)
{
    const bool *keys = menu->devices->repeated;
    int count = row_count(list);
    int pages = lc_steps(menu, LC_DO_MENU_RIGHT, LC_DO_MENU_LEFT) + keys[LC_KEY_PAGE_DOWN] -
                keys[LC_KEY_PAGE_UP];
    int leap = pages * box->rows + (keys[LC_KEY_END] - keys[LC_KEY_HOME]) * count;
    int focus = (int)lc_clamp(list->focus + leap, 0, count - 1);
    list->focus = (focus + lc_steps(menu, LC_DO_MENU_DOWN, LC_DO_MENU_UP) + count) % count;
    scroll_to(list, box, lc_clamp(list->first_shown, list->focus - box->rows + 1, list->focus));
}

static double height_of(const lc_eye_list_box *box)
{
    return box->rows * box->row_height;
}

static double thumb_length(const lc_eye_list *list, const lc_eye_list_box *box)
{
    return lc_max(height_of(box) * box->rows / row_count(list), SHORTEST_THUMB);
}

static void drag(lc_eye_list *list, const lc_eye_list_box *box, lc_point pointer)
{
    if (list->grip == LC_LIST_PRESSED && fabs(pointer.y - list->pressed_y) > LEAST_DRAG)
        list->grip = LC_LIST_DRAGGED;
    if (list->grip == LC_LIST_DRAGGED)
        scroll_to(list, box,
                  list->first_when_pressed + (list->pressed_y - pointer.y) / box->row_height);
    if (list->grip != LC_LIST_BY_ITS_BAR)
        return;
    double thumb = thumb_length(list, box);
    double share = (pointer.y - box->corner.y - thumb / 2) / (height_of(box) - thumb);
    scroll_to(list, box, share * rows_hidden(list, box));
}

/* True when a row has been clicked or tapped. */
static bool obey_pointer(lc_eye_list *list, const lc_eye_list_box *box, const lc_devices *devices,
                         lc_point pointer)
{
    lc_point within = {pointer.x - box->corner.x, pointer.y - box->corner.y};
    bool is_over =
        within.x >= 0 && within.x < box->width && within.y >= 0 && within.y < height_of(box);
    bool is_on_bar = rows_hidden(list, box) > 0 && within.x > box->width - SCROLL_BAR_WIDTH;
    int notches = (devices->wheel < 0) - (devices->wheel > 0);
    scroll_to(list, box, list->first_shown + ROWS_FOR_EACH_NOTCH * notches);
    if (devices->pressed[LC_MOUSE_LEFT]) {
        list->is_open = is_over;
        list->grip = !is_over    ? LC_LIST_UNTOUCHED
                     : is_on_bar ? LC_LIST_BY_ITS_BAR
                                 : LC_LIST_PRESSED;
        list->pressed_y = pointer.y;
        list->first_when_pressed = list->first_shown;
    }
    drag(list, box, pointer);
    bool is_pressed = list->grip == LC_LIST_PRESSED;
    if (is_over && !is_on_bar && (is_pressed || devices->pointer_moved || notches))
        list->focus = list->first_shown + (int)(within.y / box->row_height);
    if (devices->down[LC_MOUSE_LEFT])
        return false;
    list->grip = LC_LIST_UNTOUCHED;
    return is_pressed && is_over;
}

bool lc_eye_list_obey(lc_eye_list *list, const lc_eye_list_box *box, const lc_actions *actions,
                      lc_point pointer)
{
    assert(list->is_open);
    lc_actions menu = *actions;
    menu.situation = LC_IN_MENU;
    obey_keys(list, box, &menu);
    bool is_chosen =
        obey_pointer(list, box, actions->devices, pointer) || lc_is_pressed(&menu, LC_DO_ACCEPT);
    if (is_chosen || lc_is_pressed(&menu, LC_DO_CANCEL) || lc_is_pressed(actions, LC_DO_EYES))
        list->is_open = false;
    return is_chosen;
}

const lc_body_info *lc_eye_list_choice(const lc_eye_list *list)
{
    return eye_in(list, list->focus);
}

static void draw_row(lc_canvas *canvas, lc_point corner, double width, const lc_body_info *eye,
                     lc_ink ink)
{
    lc_point at = {corner.x + 32, corner.y + 23};
    lc_draw_circle(canvas, (lc_point){corner.x + 17, at.y - 5}, 5, eye ? 0 : 1.5,
                   eye ? eye->look.colour << 8 | 0xff : LC_GREY);
    double used = lc_draw_fitted(canvas, at, (lc_style){16, ink, LC_LEFT}, width - 110,
                                 eye ? eye->name : "free camera");
    if (eye)
        lc_draw_fitted(canvas, (lc_point){corner.x + width - 10, at.y},
                       (lc_style){13, LC_GREY, LC_RIGHT}, width - used - 54,
                       eye->kind == LC_KIND_PILOT ? "pilot"
                       : eye->kind == LC_KIND_NPC ? "NPC"
                                                  : "");
}

void lc_draw_eye_list(const lc_eye_list *list, const lc_eye_list_box *box, lc_canvas *canvas,
                      const lc_replay *replay)
{
    int hidden = rows_hidden(list, box);
    int first = first_shown(list, box);
    double width = box->width - (hidden > 0 ? SCROLL_BAR_WIDTH - 6 : 0);
    lc_draw_panel(canvas, box->corner, box->width, height_of(box), LC_PANEL | 0xf4);
    for (int row = first; row < first + box->rows; row++) {
        lc_point corner = {box->corner.x, box->corner.y + (row - first) * box->row_height};
        if (row == list->focus)
            lc_draw_panel(canvas, corner, width, box->row_height, lc_faded(LC_FRIEND, 0.22));
        const lc_body_info *eye = eye_in(list, row);
        draw_row(canvas, corner, width, eye, is_in_use(eye, replay) ? LC_GOLD : LC_WHITE);
    }
    if (hidden == 0)
        return;
    double thumb = thumb_length(list, box);
    lc_point corner = {box->corner.x + box->width - 13,
                       box->corner.y + (height_of(box) - thumb) * first / hidden + 3};
    lc_draw_panel(canvas, corner, 6, thumb - 6, LC_GREY);
}

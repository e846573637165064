#include "results.h"

#include "scalar.h"

#include <stdio.h>
#include <string.h>

static const double ROW_HEIGHT = 20;
static const double PADDING = 14;
static const double COLUMN_WIDTH = 48;

static lc_ink ink_of(const lc_play *play, const char *name)
{
    return strcmp(name, play->scene.own.name) == 0 ? LC_GOLD : LC_WHITE;
}

double lc_draw_honours(lc_canvas *canvas, lc_point corner, double width, const lc_play *play)
{
    const lc_honours *honours = &play->review.honours;
    if (honours->count == 0)
        return 0;
    double height = ROW_HEIGHT * (double)honours->count + PADDING;
    lc_draw_panel(canvas, corner, width, height, LC_PANEL);
    for (size_t i = 0; i < honours->count; i++) {
        const lc_honour *honour = &honours->items[i];
        double y = corner.y + ROW_HEIGHT * ((double)i + 1) + 2;
        lc_draw_fitted(canvas, (lc_point){corner.x + PADDING, y}, (lc_style){14, LC_GREY, LC_LEFT},
                       100, honour->title);
        double used = lc_draw_fitted(canvas, (lc_point){corner.x + width - PADDING, y},
                                     (lc_style){14, LC_GREY, LC_RIGHT}, width / 2, honour->feat);
        lc_draw_fitted(canvas, (lc_point){corner.x + PADDING + 106, y},
                       (lc_style){14, ink_of(play, honour->name), LC_LEFT},
                       width - used - 2 * PADDING - 116, honour->name);
    }
    return height;
}

/* With no `row`, the headings. */
static void draw_figures(lc_canvas *canvas, lc_point right, lc_style style,
                         const lc_evening_row *row)
{
    static const char *const headings[] = {"played", "won", "kills", "deaths"};
    const lc_evening_row *sums = row ? row : &(lc_evening_row){0};
    const uint32_t figures[] = {sums->matches, sums->wins, sums->kills, sums->deaths};
    for (size_t i = LC_COUNT(headings); i-- > 0; right.x -= COLUMN_WIDTH) {
        if (row)
            lc_draw_text(canvas, right, style, "%u", figures[i]);
        else
            lc_draw_text(canvas, right, style, "%s", headings[i]);
    }
}

double lc_draw_evening(lc_canvas *canvas, lc_point corner, double width, double most_height,
                       const lc_play *play)
{
    const lc_evening *evening = &play->review.evening;
    size_t shown =
        (size_t)lc_clamp((most_height - PADDING) / ROW_HEIGHT - 1, 0, (double)evening->rows.count);
    if (shown == 0 || !evening->rows.items)
        return 0;
    double height = ROW_HEIGHT * ((double)shown + 1) + PADDING;
    lc_point left = {corner.x + PADDING, corner.y + ROW_HEIGHT + 2};
    double right = corner.x + width - PADDING;
    lc_draw_panel(canvas, corner, width, height, LC_PANEL);
    lc_draw_text(canvas, left, (lc_style){14, LC_GREY, LC_LEFT}, "This evening");
    draw_figures(canvas, (lc_point){right, left.y}, (lc_style){12, LC_GREY, LC_RIGHT}, NULL);
    size_t own = 0;
    LC_EACH (row, evening->rows)
        own = ink_of(play, row->name) == LC_GOLD ? (size_t)(row - evening->rows.items) : own;
    for (size_t line = 0; line < shown; line++) {
        size_t place = line + 1 == shown && own > line ? own : line;
        const lc_evening_row *row = &evening->rows.items[place];
        lc_ink ink = ink_of(play, row->name);
        char name[2 * LC_NAME_SIZE];
        snprintf(name, sizeof name, "%zu.  " LC_TYPED, place + 1, row->name);
        left.y += ROW_HEIGHT;
        lc_draw_fitted(canvas, left, (lc_style){14, ink, LC_LEFT},
                       width - 2 * PADDING - 3.7 * COLUMN_WIDTH, name);
        draw_figures(canvas, (lc_point){right, left.y}, (lc_style){14, ink, LC_RIGHT}, row);
    }
    return height;
}

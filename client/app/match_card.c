#include "match_card.h"

#include "scalar.h"

#include <stdio.h>

extern const lc_asset lc_match_pictures[];

static const double MARGIN = 16;
static const double TITLE_HEIGHT = 32;
static const double PICTURE_SHAPE = 16.0 / 9;
static const double SMALL_PICTURE = 110; /* in height, when it stands beside the words */

static const lc_asset *picture_of(const lc_lobby *lobby)
{
    char file[LC_NAME_SIZE + 4];
    snprintf(file, sizeof file, "%s.jpg", lobby->picture.text);
    return lc_asset_find(lc_match_pictures, file);
}

/* With no ink it only measures. Returns the height. */
static double draw_words(lc_canvas *canvas, lc_point corner, double width, const lc_lobby *lobby,
                         bool inked)
{
    lc_point at = {corner.x + MARGIN, corner.y + TITLE_HEIGHT};
    width -= 2 * MARGIN;
    lc_draw_fitted(canvas, at, (lc_style){22, inked ? LC_GOLD : 0, LC_LEFT}, width,
                   lobby->title.text);
    at.y += 26;
    return TITLE_HEIGHT + MARGIN +
           lc_draw_paragraph(canvas, at, (lc_style){16, inked ? LC_WHITE : 0, LC_LEFT}, width,
                             lobby->description);
}

double lc_draw_match_card(const lc_ui *ui, double y, double bottom, const lc_lobby *lobby)
{
    lc_canvas *canvas = ui->canvas;
    const lc_asset *picture = picture_of(lobby);
    lc_point corner = {LC_UI_ASIDE, y};
    double width = lc_ui_aside_width(ui);
    double words = draw_words(canvas, corner, width, lobby, false);
    bool is_above = picture && y + width / PICTURE_SHAPE + words <= bottom;
    bool is_beside = picture && !is_above && y + SMALL_PICTURE <= bottom;
    lc_point inset = {is_beside ? SMALL_PICTURE * PICTURE_SHAPE : 0,
                      is_above ? width / PICTURE_SHAPE : 0};
    double height = lc_max(inset.y + draw_words(canvas, corner, width - inset.x, lobby, false),
                           is_beside ? SMALL_PICTURE : 0);
    lc_draw_panel(canvas, corner, width, height, LC_PANEL);
    if (is_above || is_beside)
        lc_draw_picture(canvas, corner, is_above ? width : inset.x,
                        is_above ? inset.y : SMALL_PICTURE, picture);
    draw_words(canvas, (lc_point){corner.x + inset.x, y + inset.y}, width - inset.x, lobby, true);
    return y + height + 10;
}

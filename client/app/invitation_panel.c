#include "invitation_panel.h"

#include "scalar.h"

#include <stdio.h>

static const double LARGEST_CODE = 170;
static const double FEWEST_PIXELS_A_SQUARE = 2;

static void draw_code(lc_canvas *canvas, lc_point corner, double square,
                      const lc_invitation *invitation)
{
    corner.x = round(corner.x * canvas->scale) / canvas->scale;
    corner.y = round(corner.y * canvas->scale) / canvas->scale;
    int side = invitation->side + 2 * LC_CODE_MARGIN;
    lc_draw_block(canvas, corner, side * square, side * square, 0xffffffffu);
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
            if (lc_code_is_dark(invitation, x - LC_CODE_MARGIN, y - LC_CODE_MARGIN))
                lc_draw_block(canvas, (lc_point){corner.x + x * square, corner.y + y * square},
                              square, square, 0x000000ffu);
        }
    }
}

double lc_draw_invitation(const lc_ui *ui, double y, double bottom, const lc_invitation *invitation)
{
    if (!invitation->link[0])
        return y;
    char text[LC_LINK_SIZE + 64];
    snprintf(text, sizeof text, "Friends can join from any browser at %s", invitation->link);
    lc_canvas *canvas = ui->canvas;
    int side = invitation->side + 2 * LC_CODE_MARGIN;
    double pixels = floor(lc_min(bottom - y - 16, LARGEST_CODE) * canvas->scale / side);
    if (invitation->side == 0 || pixels < FEWEST_PIXELS_A_SQUARE)
        return lc_ui_aside(ui, y, LC_GOLD, text);

    double square = pixels / canvas->scale;
    double size = side * square;
    double width = lc_ui_aside_width(ui);
    lc_draw_panel(canvas, (lc_point){LC_UI_ASIDE, y}, width, size + 16, LC_PANEL);
    draw_code(canvas, (lc_point){LC_UI_ASIDE + 8, y + 8}, square, invitation);
    lc_draw_paragraph(canvas, (lc_point){LC_UI_ASIDE + size + 24, y + 32},
                      (lc_style){18, LC_GOLD, LC_LEFT}, width - size - 40, text);
    return y + size + 26;
}

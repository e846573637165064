/* The shapes that the HUD's parts are made of, and where things are on the screen. */
#include "parts.h"

#include "scalar.h"

static const double WIDEST_LABEL = 400;
static const double TAG_PADDING = 5;

bool lc_point_of(const lc_hud *hud, lc_vec3 place, lc_point *point)
{
    const lc_canvas *canvas = hud->canvas;
    lc_pixel pixel;
    bool in_front = lc_camera_project(hud->camera, place, &pixel);
    *point = (lc_point){pixel.x / canvas->scale, pixel.y / canvas->scale};
    return in_front && point->x >= 0 && point->x <= canvas->width && point->y >= 0 &&
           point->y <= canvas->height;
}

bool lc_point_of_landmark(const lc_hud *hud, lc_vec3 position, lc_point *point)
{
    return lc_point_of(hud, lc_apparent_landmark(&hud->camera->lens, position), point);
}

lc_point lc_way_to(const lc_camera *camera, lc_vec3 place)
{
    lc_vec3 turned = lc_camera_turn(camera, place);
    double length = hypot(turned.x, turned.y);
    return length > 0 ? (lc_point){turned.x / length, -turned.y / length} : (lc_point){0, 1};
}

lc_point lc_draw_pointer(const lc_hud *hud, lc_vec3 place, double size, lc_ink ink)
{
    lc_canvas *canvas = hud->canvas;
    lc_point way = lc_way_to(hud->camera, place);
    lc_point reach = {0.24 * canvas->width, lc_min(0.26 * canvas->height, 0.3 * canvas->width)};
    lc_point tip = {canvas->width / 2 + reach.x * way.x, canvas->height / 2 + reach.y * way.y};
    lc_draw_arrow(canvas, tip, way, size, ink);
    return (lc_point){tip.x - (size + 10) * way.x, tip.y - (size + 10) * way.y};
}

void lc_draw_side_mark(lc_canvas *canvas, const lc_entity *entity, lc_point at, double radius,
                       double stroke, double opacity)
{
    lc_ink ink = lc_faded(lc_side_ink(entity), opacity);
    void (*draw)(lc_canvas *, lc_point, double, double, lc_ink) =
        entity->hostile ? lc_draw_diamond : lc_draw_circle;
    radius *= entity->hostile ? 1.3 : 1;
    if (stroke > 0)
        draw(canvas, at, radius, stroke + 2, lc_faded(LC_PANEL, opacity));
    draw(canvas, at, radius, stroke, ink);
}

void lc_draw_badge(lc_canvas *canvas, lc_point at, double side, const char *symbol, lc_ink ink)
{
    double half = side / 2;
    lc_draw_block(canvas, (lc_point){at.x - half, at.y - half}, side, side, ink);
    lc_draw_block(canvas, (lc_point){at.x - half + 1, at.y - half + 1}, side - 2, side - 2,
                  LC_PANEL | 0xe0);
    lc_draw_text(canvas, (lc_point){at.x, at.y + 0.28 * side},
                 (lc_style){0.8 * side, ink | 0xff, LC_CENTRE}, "%s", symbol);
}

void lc_draw_spokes(lc_canvas *canvas, lc_point centre, double turn, double from, double to,
                    lc_ink ink)
{
    for (int spoke = 0; spoke < 4; spoke++) {
        lc_point way = {cos(turn + spoke * M_PI_2), sin(turn + spoke * M_PI_2)};
        lc_point inner = {centre.x + from * way.x, centre.y + from * way.y};
        lc_point outer = {centre.x + to * way.x, centre.y + to * way.y};
        lc_draw_line(canvas, inner, outer, 3.7, lc_faded(LC_PANEL, (ink & 0xff) / 255.0));
        lc_draw_line(canvas, inner, outer, 1.7, ink);
    }
}

double lc_mark_radius(const lc_hud *hud, const lc_entity *entity)
{
    const lc_camera *camera = hud->camera;
    double girth = entity->look.shape == LC_SHAPE_ROD ? 0.03 : camera->flat ? 0.55 : 0.38;
    double pixels = lc_camera_pixels(camera, lc_camera_place(camera, entity->x, entity->u),
                                     girth * entity->look.size);
    return lc_clamp(pixels / hud->canvas->scale + 3, 7,
                    entity->hostile || entity->friendly ? 70 : 130);
}

void lc_draw_gauge(lc_canvas *canvas, lc_box box, double share, lc_ink ink)
{
    lc_draw_panel(canvas, box.corner, box.width, box.height, lc_faded(LC_WHITE, 0.2));
    if (share > 0)
        lc_draw_panel(canvas, box.corner, box.width * lc_min(share, 1), box.height, ink);
}

static double width_of(lc_canvas *canvas, lc_style style, const char *text)
{
    return lc_draw_fitted(canvas, (lc_point){0}, (lc_style){style.size, 0, LC_LEFT}, WIDEST_LABEL,
                          text);
}

void lc_draw_tag(lc_canvas *canvas, lc_point at, lc_style style, const char *text)
{
    double width = width_of(canvas, style, text);
    lc_box box = {{at.x - width * (int)style.align / 2 - TAG_PADDING, at.y - style.size},
                  width + 2 * TAG_PADDING,
                  1.35 * style.size};
    lc_draw_panel(canvas, box.corner, box.width, box.height,
                  lc_faded(LC_PANEL, 0.9 * (style.ink & 0xff) / 0xff));
    lc_draw_fitted(canvas, at, style, WIDEST_LABEL, text);
}

bool lc_draw_label(lc_canvas *canvas, lc_labels *labels, lc_point at, lc_style style,
                   const char *text)
{
    double width = width_of(canvas, style, text) + 2 * TAG_PADDING;
    at.x = lc_clamp(at.x, width / 2, canvas->width - width / 2);
    bool has_room = lc_labels_claim(labels, (lc_point){at.x, at.y + 0.35 * style.size}, width,
                                    1.35 * style.size);
    if (has_room)
        lc_draw_tag(canvas, at, style, text);
    return has_room;
}

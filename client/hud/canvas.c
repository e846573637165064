#include "canvas.h"

#include "scalar.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const double LINE_SPACING = 1.35;

void lc_canvas_begin(lc_canvas *canvas, int width, int height)
{
    if (!canvas->font)
        canvas->font = lc_font_create();
    lc_font_make_room(canvas->font);
    double usual = lc_min(width / 960.0, lc_max(height / 720.0, lc_min(height / 640.0, 1)));
    double legible = lc_min(0.8 * canvas->density, lc_min(width / 640.0, height / 500.0));
    canvas->scale = lc_max(usual, legible);
    canvas->width = width / canvas->scale;
    canvas->height = height / canvas->scale;
    canvas->pixels_across = width;
    canvas->pixels_down = height;
    canvas->vertices.count = 0;
    canvas->picture = NULL;
}

void lc_canvas_free(lc_canvas *canvas)
{
    lc_font_destroy(canvas->font);
    free(canvas->vertices.items);
    *canvas = (lc_canvas){0};
}

lc_ink lc_faded(lc_ink ink, double opacity)
{
    return (ink & ~0xffu) | (lc_ink)((ink & 0xff) * lc_clamp(opacity, 0, 1));
}

/* All in pixels. */
typedef struct quad {
    lc_point centre;
    lc_point along; /* of length 1 */
    lc_point reach;
    lc_point local_centre;
    float box[4];
} quad;

static void add_quad(lc_canvas *canvas, const quad *shape, lc_ink ink)
{
    static const int corners[6][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}};
    if (!isfinite(shape->centre.x + shape->centre.y + shape->reach.x + shape->reach.y) ||
        !(ink & 0xff))
        return;
    lc_canvas_vertex vertex;
    memcpy(vertex.box, shape->box, sizeof vertex.box);
    for (size_t channel = 0; channel < 4; channel++)
        vertex.ink[channel] = (float)(ink >> (24 - 8 * channel) & 0xff) / 255;
    for (size_t i = 0; i < LC_COUNT(corners); i++) {
        double x = corners[i][0] * shape->reach.x;
        double y = corners[i][1] * shape->reach.y;
        vertex.pixel_and_local[0] =
            (float)(shape->centre.x + x * shape->along.x - y * shape->along.y);
        vertex.pixel_and_local[1] =
            (float)(shape->centre.y + x * shape->along.y + y * shape->along.x);
        vertex.pixel_and_local[2] = (float)(shape->local_centre.x + x);
        vertex.pixel_and_local[3] = (float)(shape->local_centre.y + y);
        LC_PUSH(canvas->vertices, vertex);
    }
}

static void add_box(lc_canvas *canvas, lc_point centre, lc_point along, lc_point half,
                    double radius, double stroke, lc_ink ink)
{
    double scale = canvas->scale;
    double margin = (radius + stroke / 2) * scale + 1;
    quad shape = {
        .centre = {centre.x * scale, centre.y * scale},
        .along = along,
        .reach = {half.x * scale + margin, half.y * scale + margin},
        .box = {(float)(half.x * scale), (float)(half.y * scale), (float)(radius * scale),
                (float)(stroke * scale)},
    };
    add_quad(canvas, &shape, ink);
}

void lc_draw_line(lc_canvas *canvas, lc_point from, lc_point to, double width, lc_ink ink)
{
    double length = hypot(to.x - from.x, to.y - from.y);
    if (length > 0)
        add_box(canvas, (lc_point){(from.x + to.x) / 2, (from.y + to.y) / 2},
                (lc_point){(to.x - from.x) / length, (to.y - from.y) / length},
                (lc_point){length / 2, 0}, width / 2, 0, ink);
}

void lc_draw_circle(lc_canvas *canvas, lc_point centre, double radius, double stroke, lc_ink ink)
{
    add_box(canvas, centre, (lc_point){1, 0}, (lc_point){0}, radius, stroke, ink);
}

void lc_draw_diamond(lc_canvas *canvas, lc_point centre, double radius, double stroke, lc_ink ink)
{
    double half = radius * M_SQRT1_2;
    add_box(canvas, centre, (lc_point){M_SQRT1_2, M_SQRT1_2}, (lc_point){half, half}, 0, stroke,
            ink);
}

void lc_draw_panel(lc_canvas *canvas, lc_point corner, double width, double height, lc_ink ink)
{
    double radius = lc_min(6, lc_min(width, height) / 2);
    add_box(canvas, (lc_point){corner.x + width / 2, corner.y + height / 2}, (lc_point){1, 0},
            (lc_point){width / 2 - radius, height / 2 - radius}, radius, 0, ink);
}

void lc_draw_picture(lc_canvas *canvas, lc_point corner, double width, double height,
                     const lc_asset *picture)
{
    size_t first = canvas->vertices.count;
    canvas->picture = picture;
    lc_draw_panel(canvas, corner, width, height, 0xffffffffu);
    for (size_t i = first; i < canvas->vertices.count; i++)
        canvas->vertices.items[i].box[3] = -2;
}

void lc_draw_block(lc_canvas *canvas, lc_point corner, double width, double height, lc_ink ink)
{
    add_box(canvas, (lc_point){corner.x + width / 2, corner.y + height / 2}, (lc_point){1, 0},
            (lc_point){width / 2, height / 2}, 0, 0, ink);
}

void lc_draw_arrow(lc_canvas *canvas, lc_point tip, lc_point way, double size, lc_ink ink)
{
    for (int side = -1; side <= 1; side += 2) {
        lc_point wing = {tip.x - size * (way.x + 0.75 * side * way.y),
                         tip.y - size * (way.y - 0.75 * side * way.x)};
        lc_draw_line(canvas, tip, wing, size / 4.5, ink);
    }
}

static lc_phrase phrase_of(const lc_canvas *canvas, const char *text, double size)
{
    return (lc_phrase){text, strnlen(text, LC_PHRASE_LIMIT),
                       (int)lc_clamp(round(size * canvas->scale), 1, LC_FONT_SIZE_LIMIT)};
}

static int pixels_in(const lc_canvas *canvas, double width)
{
    return (int)lc_clamp(width * canvas->scale + 1e-9, 0, 1e9);
}

/* Sprites sit on whole pixels. A shadow is black, whatever their colours. */
static void add_sprites(lc_canvas *canvas, lc_point pen, const lc_sprite *sprites, size_t count,
                        lc_ink ink, bool is_shadow)
{
    for (const lc_sprite *sprite = sprites; sprite < sprites + count; sprite++) {
        const lc_lettering *box = &sprite->box;
        lc_point half = {box->width / 2.0, box->height / 2.0};
        quad shape = {{pen.x + box->left + half.x, pen.y - box->top + half.y},
                      {1, 0},
                      half,
                      half,
                      {(float)sprite->first, (float)box->width, 0, -1}};
        if (box->width > 0)
            add_quad(canvas, &shape, sprite->is_white || is_shadow ? ink : ink | 0xffffff00u);
        pen.x += box->advance;
    }
}

double lc_draw_text(lc_canvas *canvas, lc_point at, lc_style style, const char *format, ...)
{
    char text[LC_PHRASE_LIMIT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    lc_phrase phrase = phrase_of(canvas, text, style.size);
    if (!(style.ink & 0xff))
        return lc_font_width(canvas->font, phrase) / canvas->scale;
    lc_sprite sprites[LC_PHRASE_LIMIT];
    size_t count = lc_font_set(canvas->font, phrase, style.ink >> 8, sprites);
    double width = 0;
    for (size_t i = 0; i < count; i++)
        width += sprites[i].box.advance / canvas->scale;
    lc_point pen = {round((at.x - width * (int)style.align / 2) * canvas->scale),
                    round(at.y * canvas->scale)};
    double drop = ceil(canvas->scale - 0.25);
    add_sprites(canvas, (lc_point){pen.x + drop, pen.y + drop}, sprites, count,
                lc_faded(style.ink & 0xff, 0.8), true);
    add_sprites(canvas, pen, sprites, count, style.ink, false);
    return width;
}

double lc_draw_fitted(lc_canvas *canvas, lc_point at, lc_style style, double width,
                      const char *text)
{
    lc_phrase phrase = phrase_of(canvas, text, style.size);
    if (!text[lc_font_fit(canvas->font, phrase, pixels_in(canvas, width))])
        return lc_draw_text(canvas, at, style, "%s", text);
    size_t length = lc_font_fit(canvas->font, phrase, pixels_in(canvas, width - style.size));
    return lc_draw_text(canvas, at, style, "%.*s…", (int)length, text);
}

static bool is_within_isolate(const char *text, const char *place)
{
    const char *last = NULL;
    for (const char *next = text; (next = strstr(next, LC_ISOLATE)) && next < place; next++)
        last = next;
    const char *end = last ? strstr(last, LC_END_ISOLATE) : NULL;
    return last && (!end || end >= place);
}

double lc_draw_paragraph(lc_canvas *canvas, lc_point at, lc_style style, double width,
                         const char *text)
{
    double height = 0;
    for (const char *line = text; *line;) {
        size_t length = lc_font_wrap(canvas->font, phrase_of(canvas, line, style.size),
                                     pixels_in(canvas, width));
        lc_draw_text(canvas, (lc_point){at.x, at.y + height}, style, "%s%.*s",
                     is_within_isolate(text, line) ? LC_ISOLATE : "", (int)length, line);
        height += LINE_SPACING * style.size;
        line += length + (line[length] == ' ');
    }
    return height;
}

#include "canvas.h"

#include "scalar.h"
#include "text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    TEXT_SIZE = 1200
};

static const double LINE_SPACING = 1.35;

void lc_canvas_begin(lc_canvas *canvas, int width, int height)
{
    if (!canvas->font)
        canvas->font = lc_font_create();
    lc_font_make_room(canvas->font);
    canvas->scale = lc_min(width / 960.0, lc_max(height / 720.0, lc_min(height / 640.0, 1)));
    canvas->width = width / canvas->scale;
    canvas->height = height / canvas->scale;
    canvas->vertices.count = 0;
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

void lc_draw_arrow(lc_canvas *canvas, lc_point tip, lc_point way, double size, lc_ink ink)
{
    for (int side = -1; side <= 1; side += 2) {
        lc_point wing = {tip.x - size * (way.x + 0.75 * side * way.y),
                         tip.y - size * (way.y - 0.75 * side * way.x)};
        lc_draw_line(canvas, tip, wing, size / 4.5, ink);
    }
}

static lc_glyph glyph_of(const lc_canvas *canvas, int32_t character, double size)
{
    return lc_font_glyph(canvas->font, character, (int)lround(size * canvas->scale));
}

/* How many bytes of `text` fit in `*width`, which becomes their own width. */
static size_t measure(const lc_canvas *canvas, const char *text, double size, double *width)
{
    const char *end = text;
    double used = 0;
    for (const char *next = text; *next; end = next) {
        double advance = glyph_of(canvas, lc_text_next(&next), size).advance / canvas->scale;
        if (used + advance > *width && end != text)
            break;
        used += advance;
    }
    *width = used;
    return (size_t)(end - text);
}

/* Glyphs sit on whole pixels. */
static void add_glyphs(lc_canvas *canvas, lc_point pen, double size, lc_ink ink, const char *text)
{
    for (int32_t character; (character = lc_text_next(&text)) != 0;) {
        lc_glyph glyph = glyph_of(canvas, character, size);
        lc_point half = {glyph.width / 2.0, glyph.height / 2.0};
        quad shape = {{pen.x + glyph.left + half.x, pen.y - glyph.top + half.y},
                      {1, 0},
                      half,
                      {glyph.x + half.x, glyph.y + half.y},
                      {0, 0, 0, -1}};
        if (glyph.width > 0)
            add_quad(canvas, &shape, ink);
        pen.x += glyph.advance;
    }
}

double lc_draw_text(lc_canvas *canvas, lc_point at, lc_style style, const char *format, ...)
{
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    double width = INFINITY;
    measure(canvas, text, style.size, &width);
    lc_point pen = {round((at.x - width * style.align / 2) * canvas->scale),
                    round(at.y * canvas->scale)};
    double drop = ceil(canvas->scale - 0.25);
    add_glyphs(canvas, (lc_point){pen.x + drop, pen.y + drop}, style.size,
               lc_faded(style.ink & 0xff, 0.8), text);
    add_glyphs(canvas, pen, style.size, style.ink, text);
    return width;
}

double lc_draw_fitted(lc_canvas *canvas, lc_point at, lc_style style, double width,
                      const char *text)
{
    double room = width;
    if (!text[measure(canvas, text, style.size, &room)])
        return lc_draw_text(canvas, at, style, "%s", text);
    room = width - style.size;
    return lc_draw_text(canvas, at, style, "%.*s…", (int)measure(canvas, text, style.size, &room),
                        text);
}

double lc_draw_paragraph(lc_canvas *canvas, lc_point at, lc_style style, double width,
                         const char *text)
{
    double height = 0;
    while (*text) {
        size_t length = measure(canvas, text, style.size, &(double){width});
        const char *space = memrchr(text, ' ', length + 1);
        if (text[length] && space && space != text)
            length = (size_t)(space - text);
        lc_draw_text(canvas, (lc_point){at.x, at.y + height}, style, "%.*s", (int)length, text);
        height += LINE_SPACING * style.size;
        text += length + (text[length] == ' ');
    }
    return height;
}

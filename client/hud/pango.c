/* The desktop's typesetter. Pango picks among the system's fonts, and shapes and orders the text.
 */
#include "typesetter.h"

#include "array.h"

#include <pango/pangocairo.h>
#include <string.h>

struct lc_typesetter {
    PangoFontMap *fonts;
    PangoFontDescription *face;
    PangoLayout *layout;
};

lc_typesetter *lc_typesetter_create(void)
{
    lc_typesetter *setter = lc_allocate(1, sizeof *setter);
    setter->fonts = pango_cairo_font_map_new();
    PangoContext *context = pango_font_map_create_context(setter->fonts);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_base_dir(context, PANGO_DIRECTION_LTR);

    setter->face = pango_font_description_from_string("DejaVu Sans, sans-serif");
    setter->layout = pango_layout_new(context);
    g_object_unref(context);
    pango_layout_set_auto_dir(setter->layout, FALSE);
    pango_layout_set_single_paragraph_mode(setter->layout, TRUE);
    return setter;
}

void lc_typesetter_destroy(lc_typesetter *setter)
{
    g_object_unref(setter->layout);
    pango_font_description_free(setter->face);
    g_object_unref(setter->fonts);
    free(setter);
}

/* Pango lays the text out again whenever it is set, even to what it was. */
static PangoLayout *lay_out(lc_typesetter *setter, lc_phrase phrase)
{
    pango_font_description_set_absolute_size(setter->face, phrase.size * PANGO_SCALE);
    pango_layout_set_font_description(setter->layout, setter->face);
    char *text = g_utf8_make_valid(phrase.text, (gssize)phrase.length);
    if (strcmp(text, pango_layout_get_text(setter->layout)) != 0)
        pango_layout_set_text(setter->layout, text, -1);
    g_free(text);
    return setter->layout;
}

lc_lettering lc_typesetter_measure(lc_typesetter *setter, lc_phrase phrase)
{
    PangoRectangle ink;
    PangoRectangle logical;
    pango_layout_line_get_pixel_extents(pango_layout_get_line_readonly(lay_out(setter, phrase), 0),
                                        &ink, &logical);
    int top = MIN(-ink.y, 2 * phrase.size);
    int height = top + MIN(ink.y + ink.height, phrase.size);
    return (lc_lettering){MIN(ink.width, LC_LETTERING_WIDTH_LIMIT), MAX(height, 0), ink.x, top,
                          logical.width};
}

/* Cairo's pixel is 0xAARRGGBB, with its colour multiplied by its alpha. */
static lc_texel texel_of(uint32_t pixel)
{
    uint32_t alpha = pixel >> 24;
    if (alpha == 0)
        return (lc_texel){0};
    return (lc_texel){(uint8_t)((pixel >> 16 & 255) * 255 / alpha),
                      (uint8_t)((pixel >> 8 & 255) * 255 / alpha),
                      (uint8_t)((pixel & 255) * 255 / alpha), (uint8_t)alpha};
}

void lc_typesetter_paint(lc_typesetter *setter, lc_phrase phrase, uint32_t colour, lc_texel *out)
{
    lc_lettering box = lc_typesetter_measure(setter, phrase);
    size_t count = (size_t)box.width * (size_t)box.height;
    if (count == 0)
        return;
    uint32_t *pixels = lc_allocate(count, sizeof *pixels);
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)pixels, CAIRO_FORMAT_ARGB32, box.width, box.height, 4 * box.width);
    cairo_t *brush = cairo_create(surface);
    cairo_set_source_rgb(brush, (colour >> 16 & 255) / 255.0, (colour >> 8 & 255) / 255.0,
                         (colour & 255) / 255.0);
    cairo_move_to(brush, -box.left, box.top);
    pango_cairo_show_layout_line(brush, pango_layout_get_line_readonly(setter->layout, 0));
    cairo_destroy(brush);
    cairo_surface_destroy(surface);
    for (size_t i = 0; i < count; i++)
        out[i] = texel_of(pixels[i]);
    free(pixels);
}

size_t lc_typesetter_last_break(lc_typesetter *setter, lc_phrase phrase, size_t most)
{
    int count;
    const PangoLogAttr *places =
        pango_layout_get_log_attrs_readonly(lay_out(setter, phrase), &count);
    const char *text = pango_layout_get_text(setter->layout);
    const char *at = text;
    size_t last = 0;
    for (int i = 0; i < count && (size_t)(at - text) <= most; i++, at = g_utf8_next_char(at)) {
        if (places[i].is_line_break)
            last = (size_t)(at - text);
    }
    return last;
}

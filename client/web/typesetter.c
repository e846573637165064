/* The browser's typesetter: a 2D canvas, with the browser's own fonts and shaping. */
#include "typesetter.h"

#include "browser.h"
#include "scalar.h"

#include <math.h>

/* The canvas is the page's, so there is nothing to keep here. */
lc_typesetter *lc_typesetter_create(void)
{
    return NULL;
}

void lc_typesetter_destroy(lc_typesetter *setter)
{
    (void)setter;
}

/* Smoothing may touch a pixel beyond the outline. */
static int reach(double ink, int most)
{
    return (int)lc_min(ceil(ink) + 1, most);
}

lc_lettering lc_typesetter_measure(lc_typesetter *setter, lc_phrase phrase)
{
    (void)setter;
    double box[5];
    lc_browser_measure(phrase.text, phrase.length, phrase.size, box);
    int left = reach(box[0], LC_LETTERING_WIDTH_LIMIT);
    int width = left + reach(box[1], LC_LETTERING_WIDTH_LIMIT - left);
    int top = reach(box[2], 2 * phrase.size);
    int height = top + reach(box[3], phrase.size);
    return (lc_lettering){width > 0 ? width : 0, height > 0 ? height : 0, -left, top,
                          (int)round(box[4])};
}

void lc_typesetter_paint(lc_typesetter *setter, lc_phrase phrase, uint32_t colour, lc_texel *out)
{
    lc_lettering box = lc_typesetter_measure(setter, phrase);
    if (box.width > 0 && box.height > 0)
        lc_browser_paint(phrase.text, phrase.length, phrase.size, colour, -box.left, box.top,
                         box.width, box.height, out);
}

size_t lc_typesetter_last_break(lc_typesetter *setter, lc_phrase phrase, size_t most)
{
    (void)setter;
    return lc_browser_last_break(phrase.text, phrase.length, most);
}

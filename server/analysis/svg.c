#include "svg.h"

#include "scalar.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

static const double LEFT = 70;
static const double TOP = 64;
static const double RIGHT = 210;
static const double BOTTOM = 54;

void lc_put_escaped(FILE *out, const char *text)
{
    for (; *text; text++) {
        /* XML has no way to write U+FFFE or U+FFFF. */
        if (strncmp(text, "\xef\xbf", 2) == 0 && (unsigned char)text[2] >= 0xbe)
            text += 2;
        else if (strchr("<>&\"'", *text))
            fprintf(out, "&#%d;", *text);
        else
            fputc(*text, out);
    }
}

void lc_open_link(FILE *out, const char *address)
{
    fputs("<a href=\"", out);
    lc_put_escaped(out, address);
    fputs("\">", out);
}

void lc_percent_encode(char *out, size_t size, const char *text)
{
    assert(size > 3 * strlen(text));
    for (*out = '\0'; *text; text++) {
        unsigned char byte = (unsigned char)*text;
        bool is_plain = byte < 128 && (isalnum(byte) || strchr("-._~", byte));
        out += snprintf(out, sizeof "%00", is_plain ? "%c" : "%%%02X", byte);
    }
}

lc_span lc_span_with(lc_span span, double value)
{
    return (lc_span){lc_min(span.low, value), lc_max(span.high, value)};
}

lc_span lc_span_of_length(lc_span span, double length)
{
    double middle = (span.low + span.high) / 2;
    return (lc_span){middle - length / 2, middle + length / 2};
}

double lc_round_step(double length, int parts)
{
    double power = pow(10, floor(log10(lc_max(length / parts, 1e-24))));
    double digit = length / parts / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

static double share_of(lc_span span, double value)
{
    return lc_clamp((value - span.low) / (span.high - span.low), -1e4, 1e4);
}

double lc_plot_x(const lc_plot *plot, double across)
{
    return LEFT + plot->width * share_of(plot->across, across);
}

double lc_plot_y(const lc_plot *plot, double up)
{
    return TOP + plot->height * (1 - share_of(plot->up, up));
}

static void draw_grid(const lc_plot *plot, bool across)
{
    lc_span span = across ? plot->across : plot->up;
    int parts = (int)((across ? plot->width : plot->height) / 60);
    double step = lc_round_step(span.high - span.low, parts);
    for (int i = 0; i <= parts; i++) {
        double value = (ceil(span.low / step) + i) * step + 0.0;
        if (!(value <= span.high))
            break;
        double x = across ? lc_plot_x(plot, value) : LEFT;
        double y = across ? TOP + plot->height : lc_plot_y(plot, value);
        fprintf(plot->out,
                "<path d=\"M%.1f %.1f%c%.1f\" stroke=\"#e4e6ea\"/>"
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"#555\">%g</text>\n",
                x, y, across ? 'v' : 'h', across ? -plot->height : plot->width, across ? x : x - 7,
                across ? y + 17 : y + 4, across ? "middle" : "end", value);
    }
}

static void put_text(const lc_plot *plot, double x, double y, const char *style, const char *text)
{
    fprintf(plot->out, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, style);
    lc_put_escaped(plot->out, text);
    fputs("</text>\n", plot->out);
}

void lc_plot_open(const lc_plot *plot, const char *title, const char *subtitle,
                  const char *across_label, const char *up_label)
{
    double width = LEFT + plot->width + RIGHT;
    double height = TOP + plot->height + BOTTOM;
    fprintf(plot->out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"sans-serif\" font-size=\"12\">\n"
            "<rect width=\"%.0f\" height=\"%.0f\" fill=\"#fff\"/>\n",
            width, height, width, height, width, height);
    put_text(plot, LEFT, 26, "font-size=\"17\" font-weight=\"bold\"", title);
    put_text(plot, LEFT, 46, "fill=\"#555\"", subtitle);
    put_text(plot, LEFT + plot->width / 2, height - 14, "text-anchor=\"middle\"", across_label);
    draw_grid(plot, true);
    if (up_label) {
        put_text(plot, -TOP - plot->height / 2, 18,
                 "text-anchor=\"middle\" transform=\"rotate(-90)\"", up_label);
        draw_grid(plot, false);
    }
    for (int clip = 0; clip < 2; clip++) {
        if (clip)
            fprintf(plot->out, "<clipPath id=\"%s\">", plot->name);
        fprintf(plot->out,
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"none\" "
                "stroke=\"#999\"/>",
                LEFT, TOP, plot->width, plot->height);
    }
    fprintf(plot->out, "</clipPath>\n<g clip-path=\"url(#%s)\" fill=\"none\">\n", plot->name);
}

void lc_plot_unclip(const lc_plot *plot)
{
    fputs("</g>\n", plot->out);
}

void lc_plot_close(const lc_plot *plot)
{
    fputs("</svg>\n", plot->out);
}

const char *lc_plot_colour(size_t index)
{
    static const char *const colours[] = {
        "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7a5cc7",
        "#8c510a", "#7f7f7f", "#9bb800", "#b2182b", "#01665e", "#f781bf", "#253494", "#c2a878"};
    return colours[index % LC_COUNT(colours)];
}

void lc_plot_legend(const lc_plot *plot, size_t row, const char *colour, const char *text)
{
    double x = LEFT + plot->width + 14;
    double y = TOP + 8 + 17 * (double)row;
    fprintf(plot->out, "<path d=\"M%.0f %.0fh16\" stroke=\"%s\" stroke-width=\"3\"/>", x, y,
            colour);
    put_text(plot, x + 22, y + 4, "", text);
}

void lc_plot_label(const lc_plot *plot, double up, const char *text)
{
    put_text(plot, LEFT + plot->width + 8, lc_plot_y(plot, up) + 4, "", text);
}

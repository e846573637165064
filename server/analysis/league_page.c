/* A league as one self-contained page. */
#include "league_page.h"

#include "html.h"
#include "scalar.h"
#include "svg.h"

enum {
    PLOTTED_LIMIT = 40
};

static const double ROW_HEIGHT = 22;

static const lc_html_column COLUMNS[] = {
    {"rank", "Rank", .is_text = false},       {"name", "Player", .is_text = true},
    {"matches", "Matches", .is_text = false}, {"wins", "Wins", .is_text = false},
    {"rating", "Rating", .is_text = false},   {"uncertainty", "Uncertainty", .is_text = false},
};

static double number_in(const json_t *rows, size_t row, const char *key)
{
    return json_number_value(json_object_get(json_array_get(rows, row), key));
}

static lc_span likely_span(const json_t *rows, size_t row)
{
    double rating = number_in(rows, row, "rating");
    double margin = 2 * number_in(rows, row, "uncertainty");
    return (lc_span){rating - margin, rating + margin};
}

static void draw_ratings(FILE *out, const json_t *rows)
{
    size_t count = (size_t)lc_min((double)json_array_size(rows), PLOTTED_LIMIT);
    lc_plot plot = {.out = out,
                    .name = "ratings",
                    .across = {INFINITY, -INFINITY},
                    .up = {(double)count - 0.5, -0.5},
                    .width = 680,
                    .height = ROW_HEIGHT * (double)count};
    for (size_t i = 0; i < count; i++) {
        plot.across.low = lc_min(plot.across.low, likely_span(rows, i).low - 1);
        plot.across.high = lc_max(plot.across.high, likely_span(rows, i).high + 1);
    }
    lc_plot_open(&plot, "The best", "Each bar spans twice the uncertainty, on either side.",
                 "rating", NULL);
    for (size_t i = 0; i < count; i++) {
        double y = lc_plot_y(&plot, (double)i);
        fprintf(out,
                "<path d=\"M%.1f %.1fH%.1f\" stroke=\"#9cc7e4\" stroke-width=\"8\"/>"
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\"/>\n",
                lc_plot_x(&plot, likely_span(rows, i).low), y,
                lc_plot_x(&plot, likely_span(rows, i).high),
                lc_plot_x(&plot, number_in(rows, i, "rating")), y, lc_plot_colour(0));
    }
    lc_plot_unclip(&plot);
    for (size_t i = 0; i < count; i++)
        lc_plot_label(&plot, (double)i,
                      json_string_value(json_object_get(json_array_get(rows, i), "name")));
    lc_plot_close(&plot);
}

void lc_write_league_page(FILE *out, const json_t *rows)
{
    lc_html_open(out, "The league", "Lightcone");
    fputs("<p class=\"facts\">Ratings by Weng and Lin's method. A newcomer has 25, with an "
          "uncertainty of 8.33, which shrinks with each match.</p>\n",
          out);
    lc_html_table(out, LC_UNIT_SECOND, COLUMNS, LC_COUNT(COLUMNS), rows);
    if (json_array_size(rows) > 0)
        draw_ratings(out, rows);
    lc_html_close(out);
}

#include "report_fights.h"

#include "ground_plan.h"
#include "html.h"
#include "json.h"
#include "scalar.h"

#include <string.h>

enum {
    CELLS = 34,       /* along a side of the map */
    LEAST_PLOTTED = 5 /* volleys in a band */
};

static const double LEAD_IN = 2; /* a game's seconds, from the start of a link to its death */
static const char HEAT_COLOUR[] = "#e66a00";
static const char DEATH_COLOUR[] = "#7a0c1c";

static const lc_html_column KILLS[] = {
    {"event", "Event", .is_text = false},
    {"t", "t", .quantity = LC_TIME},
    {"killer", "Killer", .is_text = true, .link_key = "killers_view"},
    {"victim", "Victim", .is_text = true, .link_key = "victims_view"},
    {"weapon", "Weapon", .is_text = true},
    {"range", "Range", .quantity = LC_LENGTH},
};

static const lc_html_column BANDS[] = {
    {"weapon", "Weapon", .is_text = true},         {"band", "Range", .quantity = LC_LENGTH},
    {"volleys", "Volleys", .is_text = false},      {"accuracy", "Accuracy", .is_text = false},
    {"each", "Damage a volley", .is_text = false}, {"kills", "Kills", .is_text = false},
};

static json_t *address_of(const lc_chart *chart, const char *replay, const lc_kill *kill,
                          const char *eye)
{
    char name[3 * LC_NAME_SIZE];
    lc_percent_encode(name, sizeof name, eye);
    return json_sprintf("%s#eye=%s&time=%.7g", replay, name,
                        lc_max(kill->x.t - LEAD_IN * lc_match_beat(&chart->match), 0));
}

static json_t *list_kills(const lc_chart *chart, const lc_fights *fights, const char *replay)
{
    json_t *rows = json_array();
    LC_EACH (kill, fights->kills)
        json_array_append_new(
            rows,
            json_pack("{sI so ss ss ss so so so}", "event", (json_int_t)kill->event, "t",
                      lc_json_number(kill->x.t), "killer", kill->killer, "victim", kill->victim,
                      "weapon", kill->weapon, "range", lc_json_number(kill->range), "killers_view",
                      address_of(chart, replay, kill, kill->killer), "victims_view",
                      address_of(chart, replay, kill, kill->victim)));
    return rows;
}

static lc_plot map_round(FILE *out, const lc_chart *chart, const lc_fights *fights)
{
    lc_span across = {INFINITY, -INFINITY};
    lc_span up = across;
    LC_EACH (hit, fights->hits) {
        across = lc_span_with(across, hit->x);
        up = lc_span_with(up, hit->y);
    }
    lc_widen_to_solids(chart, &across, &up);
    double side =
        1.08 * lc_max(lc_max(across.high - across.low, up.high - up.low), chart->match.radius / 4);
    return (lc_plot){out, "fights", lc_span_of_length(across, side), lc_span_of_length(up, side),
                     680, 680};
}

static size_t cell_in(lc_span span, double value)
{
    double place = (value - span.low) / (span.high - span.low) * CELLS;
    return place >= 1 ? (size_t)lc_min(place, CELLS - 1) : 0;
}

/* Returns the most hits in one cell. */
static uint64_t draw_heat(const lc_plot *plot, const lc_fights *fights)
{
    uint64_t counts[CELLS][CELLS] = {0};
    uint64_t most = 0;
    LC_EACH (hit, fights->hits) {
        uint64_t count = ++counts[cell_in(plot->across, hit->x)][cell_in(plot->up, hit->y)];
        most = count > most ? count : most;
    }
    double side = plot->width / CELLS;
    for (int column = 0; column < CELLS; column++) {
        for (int row = 0; row < CELLS; row++) {
            double count = (double)counts[column][row];
            if (count > 0)
                fprintf(plot->out,
                        "<rect class=\"heat\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" "
                        "fill=\"%s\" opacity=\"%.2f\"><title>hits: %.0f</title></rect>\n",
                        lc_plot_x(plot, plot->across.low) + side * column,
                        lc_plot_y(plot, plot->up.low) - side * (row + 1), side, side, HEAT_COLOUR,
                        0.9 * sqrt(count / (double)most), count);
        }
    }
    return most;
}

static void draw_kill(const lc_plot *plot, const lc_kill *kill, const json_t *row)
{
    char title[3 * LC_NAME_SIZE];
    snprintf(title, sizeof title, "t = %.4g: %s killed %s", kill->x.t, kill->killer, kill->victim);
    lc_open_link(plot->out, json_string_value(json_object_get(row, "killers_view")));
    fprintf(plot->out,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\" stroke=\"#fff\"><title>",
            lc_plot_x(plot, kill->x.x), lc_plot_y(plot, kill->x.y), DEATH_COLOUR);
    lc_put_escaped(plot->out, title);
    fputs("</title></circle></a>\n", plot->out);
}

static void draw_map(FILE *out, const lc_chart *chart, const lc_fights *fights, const json_t *kills)
{
    lc_plot plot = map_round(out, chart, fights);
    bool has_solids = chart->layout->solids.count > 0;
    char labels[2][48];
    for (int axis = 0; axis < 2; axis++)
        snprintf(labels[axis], sizeof labels[axis], "%c (%s)", 'x' + axis,
                 lc_unit_word(chart->match.unit, LC_LENGTH));
    lc_plot_open(&plot, "Where the fights were", "From above. A deeper colour is more hits.",
                 labels[0], labels[1]);
    if (has_solids)
        lc_draw_ground_plan(&plot, chart);
    snprintf(labels[0], sizeof labels[0], "hits, up to %.0f a square",
             (double)draw_heat(&plot, fights));
    for (size_t i = 0; i < fights->kills.count; i++)
        draw_kill(&plot, &fights->kills.items[i], json_array_get(kills, i));
    lc_plot_unclip(&plot);
    lc_plot_legend(&plot, 0, HEAT_COLOUR, labels[0]);
    lc_plot_legend(&plot, 1, DEATH_COLOUR, "kills");
    if (has_solids)
        lc_ground_plan_legend(&plot, chart, 3);
    lc_plot_close(&plot);
}

static void put_kills(FILE *out, const lc_chart *chart, const lc_fights *fights,
                      const json_t *kills, const char *replay)
{
    fputs("<p>A name, or a dot on the map, opens that kill from that ship in <code>", out);
    lc_put_escaped(out, replay);
    fputs("</code>, which <code>lightcone-match share</code> makes.", out);
    if (fights->kills_left_out > 0)
        fprintf(out, " Kills that are not shown: %zu.", fights->kills_left_out);
    fputs("</p>\n", out);
    lc_html_table(out, chart->match.unit, KILLS, LC_COUNT(KILLS), kills);
}

static double accuracy_of(const lc_range_band *band)
{
    return (double)band->volleys_hit / (double)band->volleys;
}

static bool is_plotted(const lc_range_band *band)
{
    return !isnan(band->from) && band->volleys >= LEAST_PLOTTED;
}

static void draw_band(const lc_plot *plot, const lc_range_band *band, const lc_range_band *last,
                      const char *colour)
{
    double x = lc_plot_x(plot, (band->from + band->to) / 2);
    double y = lc_plot_y(plot, accuracy_of(band));
    if (last)
        fprintf(plot->out, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"1.8\"/>",
                lc_plot_x(plot, (last->from + last->to) / 2), lc_plot_y(plot, accuracy_of(last)), x,
                y, colour);
    fprintf(plot->out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\"/>\n", x, y, colour);
}

static void draw_weapons(FILE *out, lc_unit unit, const lc_ranges *ranges)
{
    lc_plot plot = {out, "weapons", {0, 0}, {-0.04, 1.04}, 680, 290};
    LC_EACH (band, ranges->bands)
        plot.across = is_plotted(band) ? lc_span_with(plot.across, band->to) : plot.across;
    if (plot.across.high == 0)
        return;
    char label[48];
    snprintf(label, sizeof label, "range (%s)", lc_unit_word(unit, LC_LENGTH));
    lc_plot_open(&plot, "Accuracy by range", "Each dot is a band of at least five volleys.", label,
                 "share of volleys that hit");
    lc_plot_unclip(&plot);
    const lc_range_band *last = NULL;
    size_t weapons = 0;
    LC_EACH (band, ranges->bands) {
        if (!is_plotted(band))
            continue;
        bool follows = last && strcmp(last->weapon, band->weapon) == 0;
        weapons += !follows;
        if (!follows)
            lc_plot_legend(&plot, weapons - 1, lc_plot_colour(weapons - 1), band->weapon);
        draw_band(&plot, band, follows ? last : NULL, lc_plot_colour(weapons - 1));
        last = band;
    }
    lc_plot_close(&plot);
}

static void put_weapons(FILE *out, lc_unit unit, const lc_ranges *ranges)
{
    fputs("<h2>The weapons</h2>\n<p>The competitors' pulls of the trigger, by the distance at "
          "which the mark was seen. A mine has none.</p>\n",
          out);
    draw_weapons(out, unit, ranges);
    json_t *rows = json_array();
    LC_EACH (band, ranges->bands)
        json_array_append_new(rows, json_pack("{ss so sI so so sI}", "weapon", band->weapon, "band",
                                              isnan(band->from)
                                                  ? json_string("no mark")
                                                  : json_sprintf("%g to %g", band->from, band->to),
                                              "volleys", (json_int_t)band->volleys, "accuracy",
                                              lc_json_number(accuracy_of(band)), "each",
                                              lc_json_number(band->damage / (double)band->volleys),
                                              "kills", (json_int_t)band->kills));
    lc_html_table(out, unit, BANDS, LC_COUNT(BANDS), rows);
    json_decref(rows);
}

void lc_report_fights(FILE *out, const lc_chart *chart, const lc_fights *fights, const char *replay)
{
    json_t *kills = list_kills(chart, fights, replay);
    if (fights->hits.count > 0) {
        fputs("<h2>The fights</h2>\n", out);
        draw_map(out, chart, fights, kills);
    }
    if (fights->kills.count > 0)
        put_kills(out, chart, fights, kills, replay);
    if (fights->ranges.bands.count > 0)
        put_weapons(out, chart->match.unit, &fights->ranges);
    json_decref(kills);
}

/* One self-contained page about a match. */
#include "query.h"

#include "file.h"
#include "html.h"
#include "recount.h"
#include "report_fights.h"
#include "scalar.h"
#include "svg.h"
#include "tables.h"
#include "text.h"

#include <string.h>

enum {
    PLOTTED_LIMIT = 16, /* competitors in the graph of the score */
    STEP_LIMIT = 2000,  /* that are drawn for each */
    RUN_COLUMNS = 3     /* the last of the table's, for a mode with timed runs */
};

static const lc_html_column STANDINGS[] = {
    {"name", "Pilot", .is_text = true},
    {"team", "Team", .is_text = true},
    {"rank", "Rank", .is_text = false},
    {"score", "Score", .is_text = false},
    {"kills", "Kills", .is_text = false},
    {"deaths", "Deaths", .is_text = false},
    {"volleys", "Volleys", .is_text = false},
    {"volley_accuracy", "Accuracy", .is_text = false},
    {"distance", "Flown", .quantity = LC_LENGTH},
    {"top_gamma", "Top γ", .is_text = false},
    {"aged", "Aged", .quantity = LC_TIME},
    {"present", "In", .quantity = LC_TIME},
    {"race_time", "Race", .quantity = LC_TIME},
    {"race_aged", "Aged in it", .is_text = false},
    {"best_lap", "Best lap", .quantity = LC_TIME},
};

static const lc_html_column EVENTS[] = {
    {"id", "Event", .is_text = false}, {"t", "t", .quantity = LC_TIME},
    {"kind", "What", .is_text = true}, {"body", "Who", .is_text = true},
    {"by", "By", .is_text = true},     {"text", "Weapon, item or text", .is_text = true},
};

static void put_heading(FILE *out, const lc_match_info *match, const char *verdict)
{
    lc_html_open(out, match->scenario_name, "a Lightcone match");
    fprintf(out, "<p class=\"facts\">%s, %s of reference time%s. Started ",
            lc_mode_names[match->mode],
            lc_format_quantity(match->unit, LC_TIME, lc_match_duration(match), 1).text,
            match->complete ? "" : ", in an incomplete journal");
    lc_put_escaped(out, match->started);
    fputs(". Match ", out);
    lc_put_escaped(out, match->id);
    fputs(".</p>\n<p class=\"verdict\">", out);
    fputs(verdict[0] && !match->complete ? "So far: " : "", out);
    lc_put_escaped(out, verdict);
    fputs("</p>\n", out);
}

/* A competitor's line in the graph of the score. */
typedef struct record {
    const char *name;
    lc_score_steps steps;
} record;

static void draw_score(const lc_plot *plot, const lc_score_steps *steps, double end,
                       const char *colour)
{
    size_t stride = steps->count / STEP_LIMIT + 1;
    size_t first = (steps->count + stride - 1) % stride; /* so that the last is drawn */
    fprintf(plot->out, "<path stroke=\"%s\" stroke-width=\"1.8\" d=\"M%.1f %.1f", colour,
            lc_plot_x(plot, 0), lc_plot_y(plot, 0));
    for (size_t i = first; i < steps->count; i += stride)
        fprintf(plot->out, "H%.1fV%.1f", lc_plot_x(plot, steps->items[i].t),
                lc_plot_y(plot, steps->items[i].score));
    fprintf(plot->out, "H%.1f\"/>\n", lc_plot_x(plot, end));
    for (size_t i = first; i < steps->count; i += stride) {
        const lc_score_step *step = &steps->items[i];
        if (step->died)
            fprintf(plot->out, "<path stroke=\"%s\" d=\"M%.1f %.1fm-3-3l6 6m-6 0l6-6\"/>\n", colour,
                    lc_plot_x(plot, step->t), lc_plot_y(plot, step->score));
    }
}

/* A competitor has the colour of its first worldline in the diagrams, if it is featured there. */
static const char *colour_of(const lc_chart *chart, const char *name, size_t place)
{
    LC_EACH (line, chart->lines) {
        if (line->featured && strcmp(line->info.name, name) == 0)
            return lc_plot_colour(line->rank);
    }
    return lc_plot_colour(place);
}

static void draw_timeline(FILE *out, const lc_chart *chart, const lc_tally *tally,
                          const json_t *standings)
{
    record records[PLOTTED_LIMIT] = {0};
    size_t count = (size_t)lc_min((double)json_array_size(standings), PLOTTED_LIMIT);
    double best = 5;
    for (size_t i = 0; i < count; i++) {
        records[i].name = json_string_value(json_object_get(json_array_get(standings, i), "name"));
        lc_tally_history(tally, records[i].name, &records[i].steps);
        LC_EACH (step, records[i].steps)
            best = lc_max(best, step->score);
    }
    lc_plot plot = {out, "timeline", {0, lc_max(chart->to, 1e-6)}, {-0.04 * best, 1.04 * best},
                    680, 290};
    char across[32];
    snprintf(across, sizeof across, "t (%s)", lc_unit_word(chart->match.unit, LC_TIME));
    lc_plot_open(&plot, "The score", "A cross is a death.", across, "score");
    for (size_t i = 0; i < count; i++)
        draw_score(&plot, &records[i].steps, chart->to, colour_of(chart, records[i].name, i));
    lc_plot_unclip(&plot);
    for (size_t i = 0; i < count; i++) {
        lc_plot_legend(&plot, i, colour_of(chart, records[i].name, i), records[i].name);
        free(records[i].steps.items);
    }
    lc_plot_close(&plot);
}

static json_t *list_events(const lc_chart *chart, lc_journal *journal)
{
    json_t *rows = json_array();
    for (size_t i = 0; i < chart->events.count; i++) {
        const lc_event *event = &chart->events.items[i];
        const uint64_t ids[] = {event->body, event->shooter, event->shot};
        lc_body_info parties[LC_COUNT(ids)] = {0};
        for (size_t party = 0; party < LC_COUNT(ids); party++) {
            if (ids[party])
                lc_journal_body(journal, ids[party], &parties[party]);
        }
        json_array_append_new(
            rows, json_pack("{sI so ss ss ss ss}", "id", (json_int_t)chart->event_ids.items[i], "t",
                            lc_json_number(event->x.t), "kind", lc_event_names[event->kind], "body",
                            parties[0].name, "by", parties[1].name, "text",
                            event->shot ? parties[2].weapon : event->text));
    }
    return rows;
}

static void put_standings(FILE *out, const lc_chart *chart, const lc_tally *tally,
                          const json_t *standings)
{
    lc_competitors everybody = {0};
    lc_tally_competitors(tally, chart->to, &everybody);
    size_t unlisted = everybody.count - json_array_size(standings);
    free(everybody.items);
    bool timed = lc_rules_of(chart->match.mode)->finish != NULL;
    if (everybody.count > 0)
        fputs("<h2>The table</h2>\n", out);
    if (json_array_size(standings) > 0)
        lc_html_table(out, chart->match.unit, STANDINGS,
                      LC_COUNT(STANDINGS) - (timed ? 0 : RUN_COLUMNS), standings);
    if (unlisted > 0)
        fprintf(out,
                "<p>NPCs that stood in for pilots: %zu. <code>--stand-ins</code> lists them.</p>\n",
                unlisted);
}

typedef struct report {
    lc_chart chart;
    lc_tally *tally;
    char verdict[LC_CHAT_LIMIT + 1];
    json_t *standings;
    json_t *events;
    lc_fights fights;
    char replay[3 * PATH_MAX];
} report;

static void put_report(FILE *out, const report *all)
{
    const lc_chart *chart = &all->chart;
    put_heading(out, &chart->match, all->verdict);
    put_standings(out, chart, all->tally, all->standings);
    fputs("<h2>The timeline</h2>\n", out);
    if (json_array_size(all->standings) > 0)
        draw_timeline(out, chart, all->tally, all->standings);
    fputs("<p>For the story of a death, run <code>lightcone-match why JOURNAL --event "
          "N</code>.</p>\n",
          out);
    lc_html_table(out, chart->match.unit, EVENTS, LC_COUNT(EVENTS), all->events);
    lc_report_fights(out, chart, &all->fights, all->replay);
    fputs("<h2>The worldlines</h2>\n", out);
    lc_draw_chart(out, chart, &(lc_view){0});
    lc_draw_chart(out, chart, &(lc_view){.map = true});
    lc_html_close(out);
}

/* Unless it is told another, the replay of F.html is F-replay.html beside it. */
static bool find_replay(const lc_query *query, report *all, lc_error *error)
{
    if (query->replay) {
        lc_text_mend(all->replay, sizeof all->replay, query->replay);
        return (all->replay[0] && !strchr(all->replay, '#')) ||
               lc_reject(error, "--replay must be the address of a shared replay, with no #.");
    }
    const char *page =
        query->output && strcmp(query->output, "-") != 0 ? basename(query->output) : "report";
    const char *dot = strrchr(page, '.');
    char name[PATH_MAX];
    snprintf(name, sizeof name, "%.*s-replay.html",
             (int)(dot ? (size_t)(dot - page) : strlen(page)), page);
    lc_percent_encode(all->replay, sizeof all->replay, name);
    return true;
}

static bool gather(const lc_query *query, lc_journal *journal, report *all, lc_error *error)
{
    lc_query of_stats = *query;
    lc_json_sink stats = lc_json_sink_empty();
    of_stats.table = "stats";
    lc_chart_load(&all->chart, journal, 0, INFINITY, 0, error);
    all->tally = lc_recount_all(journal);
    lc_recount_verdict(journal, all->tally, all->verdict);
    all->events = list_events(&all->chart, journal);
    all->fights = lc_fights_of(journal);
    bool counted = lc_tabulate_journal(&of_stats, journal, &stats.sink, error);
    all->standings = stats.rows;
    return counted && lc_journal_is_sound(journal, error);
}

bool lc_report(const lc_query *query, lc_journal *journal, lc_error *error)
{
    report all = {0};
    FILE *out = find_replay(query, &all, error) && gather(query, journal, &all, error)
                    ? lc_file_create_output(query->output, error)
                    : NULL;
    if (out)
        put_report(out, &all);
    lc_fights_free(&all.fights);
    lc_tally_destroy(all.tally);
    json_decref(all.standings);
    json_decref(all.events);
    lc_chart_free(&all.chart);
    return out && lc_file_close_output(out, query->output, error);
}

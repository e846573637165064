/* A spacetime diagram, or a map from above. */
#include "query.h"

#include "file.h"
#include "ground_plan.h"
#include "scalar.h"
#include "ship.h"
#include "svg.h"
#include "track.h"

#include <inttypes.h>

enum {
    CONE_LIMIT = 6,
    TICKS_ON_A_LINE = 24
};

static const char PULSE_COLOUR[] = "#e07000";
static const double SIDE = 680;
/* Light is drawn at 45 degrees unless that would squeeze an axis by more than this. */
static const double MOST_SQUEEZE = 5;

typedef struct drawing {
    const lc_chart *chart;
    const lc_view *view;
    lc_plot plot;
    double tick_step; /* proper time */
} drawing;

typedef struct spot {
    double across;
    double up;
} spot;

static spot project(const lc_view *view, lc_vec4 event)
{
    if (view->rider) {
        event = lc_boost(view->frame.u, lc_vec4_sub(event, view->frame.x));
        event.t += view->frame.tau;
    }
    const double space[] = {event.x, event.y, event.z};
    return view->map ? (spot){event.x, event.y} : (spot){space[view->axis], event.t};
}

static void put_point(const drawing *draw, char command, lc_vec4 event)
{
    spot place = project(draw->view, event);
    fprintf(draw->plot.out, "%c%.1f %.1f", command, lc_plot_x(&draw->plot, place.across),
            lc_plot_y(&draw->plot, place.up));
}

/* Solids are at rest in the reference frame, and in no other do they stay in one place. */
static bool shows_solids(const drawing *draw)
{
    return draw->view->map && !draw->view->rider && draw->chart->layout->solids.count > 0;
}

static void fit(drawing *draw)
{
    lc_span across = {INFINITY, -INFINITY};
    lc_span up = across;
    LC_EACH (line, draw->chart->lines) {
        LC_EACH (point, line->points) {
            /* Such as a planet in the sky, beside which the place would be a dot. */
            if (shows_solids(draw) &&
                lc_vec3_length(lc_vec4_space(point->x)) > LC_OUTER_WALL * draw->chart->match.radius)
                continue;
            spot place = project(draw->view, point->x);
            across = lc_span_with(across, place.across);
            up = lc_span_with(up, place.up);
        }
    }
    if (shows_solids(draw))
        lc_widen_to_solids(draw->chart, &across, &up);
    if (across.low > across.high)
        across = up = (lc_span){0, 1};
    double wide = 1.08 * (across.high - across.low);
    double tall = 1.04 * (up.high - up.low);
    double longer = lc_max(lc_max(wide, tall), 1e-6 * lc_match_beat(&draw->chart->match));
    if (draw->view->map || lc_min(wide, tall) * MOST_SQUEEZE >= longer || lc_min(wide, tall) == 0)
        wide = tall = longer;
    draw->plot.across = lc_span_of_length(across, wide);
    draw->plot.up = lc_span_of_length(up, tall);
}

static void draw_stretches(const drawing *draw, const lc_chart_line *line, bool alive,
                           const char *style)
{
    FILE *out = draw->plot.out;
    const lc_chart_point *points = line->points.items;
    bool started = false;
    for (size_t i = 0; i + 1 < line->points.count; i++) {
        if (points[i].alive != alive)
            continue;
        if (!started)
            fprintf(out, "<path %s%s d=\"", style, alive ? "" : " stroke-dasharray=\"2 4\"");
        if (!started || points[i - 1].alive != alive)
            put_point(draw, 'M', points[i].x);
        put_point(draw, 'L', points[i + 1].x);
        started = true;
    }
    if (!started)
        return;
    fputs("\"><title>", out);
    lc_put_escaped(out, line->info.name);
    fputs("</title></path>\n", out);
}

static void draw_dot(const drawing *draw, lc_vec4 event, double radius, const char *fill,
                     const char *stroke, const char *title)
{
    spot place = project(draw->view, event);
    fprintf(draw->plot.out,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"%s\"><title>",
            lc_plot_x(&draw->plot, place.across), lc_plot_y(&draw->plot, place.up), radius, fill,
            stroke);
    lc_put_escaped(draw->plot.out, title);
    fputs("</title></circle>\n", draw->plot.out);
}

static void draw_ticks(const drawing *draw, const lc_chart_line *line, const char *colour)
{
    for (size_t i = 0; i + 1 < line->points.count; i++) {
        const lc_chart_point *from = &line->points.items[i];
        const lc_chart_point *to = from + 1;
        double tau = floor(to->tau / draw->tick_step + 1e-9) * draw->tick_step;
        if (floor(from->tau / draw->tick_step + 1e-9) * draw->tick_step == tau)
            continue;
        double share = (tau - from->tau) / (to->tau - from->tau);
        char title[2 * LC_NAME_SIZE];
        snprintf(title, sizeof title, "%s: τ = %g", line->info.name, tau);
        draw_dot(draw, lc_vec4_add(from->x, lc_vec4_scale(lc_vec4_sub(to->x, from->x), share)), 2.4,
                 colour, "#fff", title);
    }
}

static void draw_lines(const drawing *draw, bool featured)
{
    LC_EACH (line, draw->chart->lines) {
        if (line->featured != featured)
            continue;
        const char *colour = line->info.kind == LC_KIND_SHOT ? "#e0485a" : "#c9ccd3";
        colour = lc_is_pulse(&line->info) ? PULSE_COLOUR : colour;
        colour = featured ? lc_plot_colour(line->rank) : colour;
        char style[64];
        snprintf(style, sizeof style, "stroke=\"%s\" stroke-width=\"%s\"", colour,
                 featured ? "1.7" : "0.7");
        draw_stretches(draw, line, true, style);
        draw_stretches(draw, line, false, style);
        if (featured)
            draw_ticks(draw, line, colour);
        if (draw->view->map && line->info.kind == LC_KIND_SCRIPTED && line->points.count > 0)
            draw_dot(draw, line->points.items[0].x, 4, colour, colour, line->info.name);
    }
}

static void draw_cone(const drawing *draw, lc_vec4 apex)
{
    const lc_plot *plot = &draw->plot;
    spot at = project(draw->view, apex);
    double far = lc_max(plot->up.high - plot->up.low, plot->across.high - plot->across.low);
    /* The cones of several deaths would shade the whole plot. */
    fprintf(plot->out, "<path fill=\"%s\" stroke=\"#d9a400\" stroke-width=\"0.8\" d=\"",
            draw->view->rider ? "#f5c51818" : "none");
    static const int corners[4][2] = {{-1, -1}, {1, 1}, {-1, 1}, {1, -1}};
    for (size_t i = 0; i < 4; i++)
        fprintf(plot->out, "%c%.1f %.1f", i ? 'L' : 'M',
                lc_plot_x(plot, at.across + far * corners[i][0]),
                lc_plot_y(plot, at.up + far * corners[i][1]));
    fputs("Z\"><title>light cone</title></path>\n", plot->out);
}

/* At the rider's event, or else at a few deaths, or else halfway along the first featured line. */
static void draw_cones(const drawing *draw)
{
    size_t deaths = 0;
    LC_EACH (event, draw->chart->events)
        deaths += event->kind == LC_EVENT_DEATH;
    if (draw->view->rider) {
        draw_cone(draw, draw->view->frame.x);
        return;
    }
    size_t index = 0;
    LC_EACH (event, draw->chart->events) {
        if (event->kind == LC_EVENT_DEATH && index++ % (1 + deaths / CONE_LIMIT) == 0)
            draw_cone(draw, event->x);
    }
    LC_EACH (line, draw->chart->lines) {
        if (deaths == 0 && line->featured && line->points.count > 0) {
            draw_cone(draw, line->points.items[line->points.count / 2].x);
            return;
        }
    }
}

static void draw_events(const drawing *draw)
{
    const lc_chart *chart = draw->chart;
    for (size_t i = 0; i < chart->events.count; i++) {
        const lc_event *event = &chart->events.items[i];
        const lc_chart_line *subject = lc_chart_line_of(chart, event->body);
        char title[LC_NAME_SIZE + LC_CHAT_LIMIT + 100];
        snprintf(title, sizeof title, "event %" PRIu64 " at t = %.6g: %s %s %s",
                 chart->event_ids.items[i], event->x.t, lc_event_names[event->kind],
                 subject ? subject->info.name : "", event->text);
        bool death = event->kind == LC_EVENT_DEATH;
        draw_dot(draw, event->x, 3.6, death ? "#c4162a" : "#fff", death ? "#fff" : "#333", title);
    }
}

static void draw_legend(const drawing *draw)
{
    size_t row = 0;
    uint64_t others = 0;
    bool has_pulses = false;
    bool has_shots = false;
    LC_EACH (line, draw->chart->lines) {
        if (line->featured)
            lc_plot_legend(&draw->plot, line->rank, lc_plot_colour(line->rank), line->info.name);
        row += line->featured;
        has_pulses |= lc_is_pulse(&line->info);
        has_shots |= line->info.kind == LC_KIND_SHOT && !lc_is_pulse(&line->info);
        others += !line->featured && line->info.kind != LC_KIND_SHOT;
    }
    char text[80];
    snprintf(text, sizeof text, "%" PRIu64 " of the other %" PRIu64, others,
             others + draw->chart->ships_left_out);
    if (others > 0)
        lc_plot_legend(&draw->plot, ++row, "#c9ccd3", text);
    if (has_pulses)
        lc_plot_legend(&draw->plot, ++row, PULSE_COLOUR, "pulses");
    if (has_shots)
        lc_plot_legend(&draw->plot, ++row, "#e0485a", "fatal shots, and deaths");
    if (shows_solids(draw))
        lc_ground_plan_legend(&draw->plot, draw->chart, row + 1);
    if (!draw->view->map)
        lc_plot_legend(&draw->plot, ++row, "#d9a400", "light cones");
}

static void open_plot(const drawing *draw)
{
    const lc_view *view = draw->view;
    char title[3 * LC_NAME_SIZE];
    char subtitle[3 * LC_NAME_SIZE];
    char across[32];
    char up[32];
    lc_unit unit = draw->chart->match.unit;
    snprintf(title, sizeof title, "%s: %s", draw->chart->match.scenario_name,
             view->map ? "the map from above" : "spacetime");
    int used = view->rider ? snprintf(subtitle, sizeof subtitle, "In the frame of %.80s at τ = %g.",
                                      view->rider, view->frame.tau)
                           : snprintf(subtitle, sizeof subtitle, "In the reference frame.");
    snprintf(subtitle + used, sizeof subtitle - (size_t)used,
             " Dots mark each %g %s of proper time, and dashes the dead.", draw->tick_step,
             lc_unit_symbol(unit, LC_TIME));
    snprintf(across, sizeof across, "%c (%s)", view->map ? 'x' : 'x' + view->axis,
             lc_unit_word(unit, LC_LENGTH));
    snprintf(up, sizeof up, "%c (%s)", view->map ? 'y' : 't',
             lc_unit_word(unit, view->map ? LC_LENGTH : LC_TIME));
    lc_plot_open(&draw->plot, title, subtitle, across, up);
}

void lc_draw_chart(FILE *out, const lc_chart *chart, const lc_view *view)
{
    drawing draw = {
        .chart = chart,
        .view = view,
        .plot = {.out = out,
                 .name = view->map ? "map" : "spacetime",
                 .width = SIDE,
                 .height = SIDE},
        .tick_step = lc_round_step(chart->to - chart->from, TICKS_ON_A_LINE),
    };
    fit(&draw);
    open_plot(&draw);
    if (!view->map)
        draw_cones(&draw);
    if (shows_solids(&draw))
        lc_draw_ground_plan(&draw.plot, chart);
    draw_lines(&draw, false);
    draw_lines(&draw, true);
    draw_events(&draw);
    lc_plot_unclip(&draw.plot);
    draw_legend(&draw);
    lc_plot_close(&draw.plot);
}

static bool find_frame(const lc_query *query, lc_journal *journal, lc_body_info *rider,
                       lc_view *view, lc_error *error)
{
    if (!query->body)
        return isnan(query->tau) || lc_reject(error, "--tau needs --body NAME.");
    if (!lc_journal_body_named(journal, query->body, rider, error))
        return false;
    view->rider = rider->name;
    lc_track track;
    bool found = lc_track_open(&track, journal, rider, error);
    double tau =
        found && isnan(query->tau) ? lc_track_at_time(&track, query->from).tau : query->tau;
    found = found && lc_track_at_tau(&track, tau, &view->frame, error);
    lc_track_close(&track);
    return found;
}

static char *draw_in_memory(const lc_chart *chart, const lc_view *view)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        lc_out_of_memory();
    lc_draw_chart(out, chart, view);
    fclose(out);
    return text;
}

char *lc_diagram_svg(const lc_query *query, lc_journal *journal, lc_error *error)
{
    lc_body_info rider = {0};
    lc_view view = {.map = query->map, .axis = query->axis};
    lc_chart chart = {0};
    bool loaded = find_frame(query, journal, &rider, &view, error) &&
                  lc_chart_load(&chart, journal, query->from, query->to, rider.id, error);
    char *svg = loaded ? draw_in_memory(&chart, &view) : NULL;
    lc_chart_free(&chart);
    return svg;
}

bool lc_diagram(const lc_query *query, lc_journal *journal, lc_error *error)
{
    char *svg = lc_diagram_svg(query, journal, error);
    FILE *out = svg ? lc_file_create_output(query->output, error) : NULL;
    if (out)
        fputs(svg, out);
    free(svg);
    return out && lc_file_close_output(out, query->output, error);
}

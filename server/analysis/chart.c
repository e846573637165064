#include "chart.h"

#include "progress.h"
#include "roster.h"
#include "scalar.h"

enum {
    FEATURED_LIMIT = 16,
    BACKGROUND_LIMIT = 40,
    SHOT_LIMIT = 300,
    EVENT_LIMIT = 2000,
    PULSE_POINT_LIMIT = 4000,
    SAMPLES = 900
};

static int by_id(const void *id, const void *line)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_chart_line *)line)->info.id);
}

static int by_line_id(const void *a, const void *b)
{
    return by_id(&((const lc_chart_line *)a)->info.id, b);
}

lc_chart_line *lc_chart_line_of(const lc_chart *chart, uint64_t id)
{
    if (chart->lines.count == 0)
        return NULL;
    return bsearch(&id, chart->lines.items, chart->lines.count, sizeof(lc_chart_line), by_id);
}

/* Those of a lower rank are featured first. */
static int rank_of(const lc_body_info *info, uint64_t focus)
{
    if (info->id == focus)
        return 0;
    if (info->kind == LC_KIND_PILOT)
        return 1;
    if (info->seated)
        return 2;
    return info->kind == LC_KIND_SCRIPTED && info->look.shape != LC_SHAPE_RING ? 3 : 4;
}

static void choose_ships(lc_chart *chart, lc_journal *journal, uint64_t focus)
{
    for (int rank = 0; rank <= 4; rank++) {
        bool few_so_far = chart->lines.count == 0;
        lc_body_info info = {0};
        while (lc_journal_ship_after(journal, info.id, &info)) {
            size_t count = chart->lines.count;
            bool featured = rank < 4 ? count < FEATURED_LIMIT : few_so_far && count < 4;
            if (rank_of(&info, focus) != rank)
                continue;
            if (count < FEATURED_LIMIT + BACKGROUND_LIMIT)
                LC_PUSH(chart->lines,
                        (lc_chart_line){.info = info, .featured = featured, .rank = count});
            else
                chart->ships_left_out++;
        }
    }
    LC_SORT(chart->lines, by_line_id);
}

static bool is_featured(const lc_chart *chart, uint64_t id)
{
    const lc_chart_line *line = lc_chart_line_of(chart, id);
    return line && line->featured;
}

/* The shots that are drawn are those that killed, or were fired by, a featured body. */
static void choose_events(lc_chart *chart, lc_journal *journal)
{
    lc_event event;
    lc_journal_seek_event(journal, 0);
    for (uint64_t id = 1;
         chart->events.count < EVENT_LIMIT && lc_journal_next_event(journal, &event); id++) {
        if (event.x.t < chart->from || event.x.t > chart->to || event.kind == LC_EVENT_HIT ||
            event.kind == LC_EVENT_RESPAWN ||
            (!is_featured(chart, event.body) && !is_featured(chart, event.shooter)))
            continue;
        LC_PUSH(chart->events, event);
        LC_PUSH(chart->event_ids, id);
    }
    size_t shots = 0;
    LC_EACH (cause, chart->events) {
        lc_body_info shot;
        bool is_drawn = cause->kind == LC_EVENT_DEATH || lc_is_of_pulse(cause->kind);
        if (!is_drawn || !cause->shot || lc_chart_line_of(chart, cause->shot) ||
            shots++ >= SHOT_LIMIT || !lc_journal_body(journal, cause->shot, &shot))
            continue;
        LC_PUSH(chart->lines, (lc_chart_line){.info = shot});
        LC_SORT(chart->lines, by_line_id);
    }
}

static void add_point(lc_chart_line *line, const lc_path *at)
{
    LC_PUSH(line->points, (lc_chart_point){at->x, at->tau, !(at->flags & LC_DEAD)});
}

/* Its bounces since the last sample, and then where it is. */
static void sample_pulse(lc_chart_line *line, const lc_worldline *known, double from, double t)
{
    size_t drawn = line->points.count;
    double since = drawn > 0 ? line->points.items[drawn - 1].x.t : nextafter(from, -INFINITY);
    for (size_t i = 0; i < lc_worldline_count(known) && line->points.count < PULSE_POINT_LIMIT;
         i++) {
        const lc_path *knot = lc_knot_at(known, i);
        if (knot->x.t > since && knot->x.t <= t)
            add_point(line, knot);
    }
    lc_state state;
    if (line->points.count < PULSE_POINT_LIMIT && lc_worldline_at_time(known, t, &state))
        add_point(line, lc_path_of(&state));
}

/* A shot is its two knots. Anything else is sampled, and also marked where it ends. */
static void sample(lc_chart_line *line, const lc_worldline *known, double t)
{
    size_t count = lc_worldline_count(known);
    lc_state state;
    if (count == 0)
        return;
    const lc_path *last = lc_worldline_last(known);
    if (line->info.kind == LC_KIND_SHOT) {
        if (line->points.count == 0)
            add_point(line, lc_knot_at(known, 0));
        if (line->points.count == 1 && (last->flags & LC_ENDED))
            add_point(line, last);
    } else if (lc_worldline_at_time(known, t, &state)) {
        add_point(line, lc_path_of(&state));
    } else if (line->points.count > 0 &&
               line->points.items[line->points.count - 1].x.t < last->x.t) {
        add_point(line, last);
    }
}

static void sample_lines(lc_chart *chart, lc_journal *journal)
{
    lc_roster roster = {.journal = journal};
    lc_progress progress = lc_progress_start("drawing", false);
    lc_journal_seek_body(journal, 0);
    lc_journal_seek_knot(journal, 0);
    double t = chart->from;
    for (int step = 0; step <= SAMPLES; step++) {
        /* What is read now is kept from the last sample on, so that no short flight is missed. */
        double since = t;
        t = lc_mix(chart->from, chart->to, (double)step / SAMPLES);
        lc_roster_advance(&roster, since, t);
        LC_EACH (line, chart->lines) {
            const lc_body *body = lc_world_find(&roster.world, line->info.id);
            if (body && lc_is_pulse(&body->info))
                sample_pulse(line, body->line, chart->from, t);
            else if (body)
                sample(line, body->line, t);
        }
        lc_progress_show(&progress, (double)step / SAMPLES);
    }
    lc_progress_end(&progress);
    lc_roster_free(&roster);
}

bool lc_chart_load(lc_chart *chart, lc_journal *journal, double from, double to, uint64_t focus,
                   lc_error *error)
{
    *chart = (lc_chart){
        .match = *lc_journal_match(journal), .layout = lc_journal_layout(journal), .from = from};
    chart->match.scenario = NULL;
    chart->to = lc_min(to, lc_match_duration(&chart->match));
    if (from > chart->to)
        return lc_reject(error, "--from is %g, and the match ends at %g.", from, chart->to);
    choose_ships(chart, journal, focus);
    choose_events(chart, journal);
    sample_lines(chart, journal);
    return lc_journal_is_sound(journal, error);
}

void lc_chart_free(lc_chart *chart)
{
    LC_EACH (line, chart->lines)
        free(line->points.items);
    free(chart->lines.items);
    free(chart->events.items);
    free(chart->event_ids.items);
}

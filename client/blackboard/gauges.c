/* A lesson's readout and its clock faces. */
#include "blackboard_parts.h"

#include "scalar.h"

#include <stdio.h>

enum {
    HOURS = 10
};

static const double DIAL_RADIUS = 34;
static const double CLOCK_WIDTH = 118;
static const double READOUT_WIDTH = 250; /* at least */

static lc_point on_dial(lc_point centre, double turns, double reach)
{
    return (lc_point){centre.x + reach * DIAL_RADIUS * sin(2 * M_PI * turns),
                      centre.y - reach * DIAL_RADIUS * cos(2 * M_PI * turns)};
}

static void draw_clock(lc_canvas *canvas, lc_rect rect, const lc_study *study, size_t place)
{
    const lc_trace *trace = lc_study_clock(study, place);
    lc_ink ink = lc_trace_ink(trace);
    lc_point centre = {lc_rect_middle(rect).x, rect.top + 12 + DIAL_RADIUS};
    /* A clock may give an answer away. */
    double tau = trace->is_there && !lc_study_question(study) ? trace->now.tau : NAN;
    lc_draw_circle(canvas, centre, DIAL_RADIUS, 0, lc_faded(ink, 0.12));
    lc_draw_circle(canvas, centre, DIAL_RADIUS, 3, ink);
    for (int hour = 0; hour < HOURS; hour++)
        lc_draw_line(canvas, on_dial(centre, (double)hour / HOURS, hour ? 0.82 : 0.66),
                     on_dial(centre, (double)hour / HOURS, 0.96), 2, ink);
    double turn = lc_round_step(study->own_time * study->measures.time.factor);
    if (!isnan(tau))
        lc_draw_line(canvas, centre,
                     on_dial(centre, tau * study->measures.time.factor / turn, 0.78), 4, LC_WHITE);
    double width = lc_rect_width(rect) - 6;
    lc_draw_shrunk(canvas, (lc_point){centre.x, rect.bottom - 36},
                   (lc_style){LC_TYPE_SMALL, ink, LC_CENTRE}, width, trace->body->info.name);
    lc_draw_shrunk(canvas, (lc_point){centre.x, rect.bottom - 11},
                   (lc_style){LC_TYPE_USUAL, LC_WHITE, LC_CENTRE}, width,
                   lc_figure(study->measures.time, tau).text);
}

static void draw_readout(lc_canvas *canvas, lc_rect rect, const lc_study *study)
{
    const lc_lesson *lesson = lc_study_lesson(study);
    double width = lc_rect_width(rect);
    lc_style style = {LC_TYPE_SMALL + 1, LC_WHITE, LC_LEFT};
    lc_study_text label = lc_readout_label(study);
    style.size = lc_size_to_fit(canvas, style, width, 54, label.text);
    lc_draw_paragraph(canvas, (lc_point){rect.left, rect.top + 26}, style, width, label.text);
    if (lesson->readout != LC_READOUT_NONE)
        lc_draw_shrunk(
            canvas, (lc_point){rect.left, rect.top + 100}, (lc_style){42, LC_GOLD, LC_LEFT}, width,
            lc_study_question(study) ? "?"
                                     : lc_figure(study->measures.readout, study->readout).text);
    size_t right = lc_notebook_score(&study->notebook);
    size_t count = study->notebook.answers.count;
    if (!study->has_ended || count == 0)
        return;
    char text[LC_SENTENCE_SIZE];
    snprintf(text, sizeof text, "%s Predictions right: %zu of %zu", right == count ? "✔" : "✘",
             right, count);
    if (lc_notebook_attempts(&study->notebook) > 0)
        lc_draw_fitted(canvas, (lc_point){rect.left, rect.bottom - 11},
                       (lc_style){LC_TYPE_SMALL, right == count ? LC_GREEN : LC_FOE, LC_LEFT},
                       width, text);
}

void lc_draw_gauges(lc_canvas *canvas, lc_rect rect, const lc_study *study)
{
    size_t count = lc_study_lesson(study)->clocks.count;
    double pitch =
        lc_min(CLOCK_WIDTH, (lc_rect_width(rect) - READOUT_WIDTH) / lc_max((double)count, 1));
    double left = rect.right - pitch * (double)count;
    draw_readout(canvas, (lc_rect){rect.left + 14, rect.top, left - 8, rect.bottom}, study);
    for (size_t i = 0; i < count; i++) {
        double x = left + pitch * (double)i;
        draw_clock(canvas, (lc_rect){x, rect.top, x + pitch, rect.bottom}, study, i);
    }
}

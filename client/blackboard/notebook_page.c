/* The notebook: the pupil's answers, a plot of the rows, and the last few of those. */
#include "blackboard_parts.h"

#include "scalar.h"

#include <stdio.h>

enum {
    ROWS_SHOWN = 4
};

static const double LINE = 26;
static const double LEAST_PLOT = 240;

static double draw_answers(lc_canvas *canvas, lc_rect rect, const lc_study *study)
{
    double y = rect.top;
    for (size_t i = 0; study->has_ended && i < study->notebook.answers.count; i++) {
        lc_ink ink = study->notebook.answers.items[i].is_right ? LC_GREEN : LC_FOE;
        lc_draw_fitted(canvas, (lc_point){rect.left, y += LINE},
                       (lc_style){LC_TYPE_SMALL, ink, LC_LEFT}, lc_rect_width(rect),
                       lc_verdict_on(study, i).text);
    }
    return y;
}

static void widen(lc_axis *axis, double value)
{
    axis->from = fmin(axis->from, value);
    axis->to = fmax(axis->to, value);
}

static void pad(lc_axis *axis)
{
    double margin = axis->to > axis->from ? 0.08 * (axis->to - axis->from) : 1;
    axis->from -= axis->from < 0 ? margin : 0;
    axis->to += margin;
}

static lc_ink ink_of(const lc_reading *row)
{
    return row->measured ? LC_GREEN : LC_GOLD;
}

/* Against the control, or against the first clock while that has stood still. */
static void draw_plot(lc_canvas *canvas, lc_rect panel, const lc_study *study)
{
    const lc_notebook *notebook = &study->notebook;
    const lc_lesson *lesson = lc_study_lesson(study);
    bool has_moved = study->has_control && notebook->rows.count == 1;
    LC_EACH (row, notebook->rows)
        has_moved = has_moved || fabs(row->setting - notebook->rows.items[0].setting) > 0;
    bool by_clock = !has_moved && lesson->clocks.count > 0;
    const lc_measure *across = by_clock ? &study->measures.time : &study->measures.control;
    lc_graph graph = {canvas,
                      lc_graph_rect(panel),
                      {.scale = across->factor},
                      {.scale = study->measures.readout.factor}};
    snprintf(graph.across.title, sizeof graph.across.title, "%s",
             lc_column_heading(study, by_clock ? LC_COLUMN_CLOCKS : LC_COLUMN_CONTROL).text);
    snprintf(graph.up.title, sizeof graph.up.title, "%s",
             lc_column_heading(study, LC_COLUMN_READOUT).text);
    LC_EACH (row, notebook->rows) {
        widen(&graph.across, by_clock ? row->clocks[0] : row->setting);
        widen(&graph.up, row->readout);
    }
    pad(&graph.across);
    pad(&graph.up);
    lc_draw_axes(&graph);
    LC_EACH (row, notebook->rows)
        lc_draw_circle(
            canvas, lc_graph_point(&graph, by_clock ? row->clocks[0] : row->setting, row->readout),
            7, row->rider == 0 ? 0 : 3, ink_of(row));
}

static void draw_row(lc_canvas *canvas, lc_rect line, const lc_study *study, size_t number)
{
    const lc_reading *row = &study->notebook.rows.items[number];
    char text[LC_SENTENCE_SIZE];
    snprintf(text, sizeof text, "%zu.   %s%s%s    %s, frame: " LC_TYPED, number + 1,
             study->has_control ? lc_setting_text(study, row->setting).text : "",
             study->has_control ? "  →  " : "",
             lc_figure(study->measures.readout, row->readout).text,
             row->measured ? "as measured" : "as seen",
             lc_study_lesson(study)->riders.names[row->rider]);
    lc_draw_fitted(canvas, (lc_point){line.left, line.bottom},
                   (lc_style){LC_TYPE_SMALL, ink_of(row), LC_LEFT}, lc_rect_width(line), text);
}

void lc_draw_notebook(lc_canvas *canvas, lc_rect side, const lc_study *study)
{
    size_t count = study->notebook.rows.count;
    lc_rect inner = {side.left + 16, side.top, side.right - 12, side.bottom - 8};
    double top = draw_answers(canvas, inner, study) + 4;
    if (count == 0) {
        lc_draw_paragraph(
            canvas, (lc_point){inner.left, top + 2 * LINE},
            (lc_style){LC_TYPE_USUAL, LC_GREY, LC_LEFT}, lc_rect_width(inner),
            "Record a row, move the control, and record another. They are plotted here.");
        return;
    }
    double room = floor((inner.bottom - top - LEAST_PLOT) / LINE);
    size_t shown = (size_t)lc_clamp(room, 1, lc_min(ROWS_SHOWN, (double)count));
    double seam = inner.bottom - LINE * (double)shown;
    draw_plot(canvas, (lc_rect){side.left, top, side.right, seam}, study);
    for (size_t i = 0; i < shown; i++) {
        inner.bottom = seam + LINE * (double)(i + 1) - 4;
        draw_row(canvas, inner, study, count - shown + i);
    }
}

#include "lesson_state.h"

#include "report.h"

static json_t *question_of(const lc_study *study)
{
    const lc_question *question = lc_study_question(study);
    if (!question)
        return json_null();
    json_t *choices = json_array();
    for (size_t i = 0; i < question->choices.count; i++)
        json_array_append_new(choices, json_string(question->choices.texts[i]));
    return json_pack("{si si ss so ss}", "number", (int)study->notebook.answers.count + 1, "count",
                     (int)study->written.questions.count, "text", question->text, "choices",
                     choices, "unit", lc_study_asked_measure(study).symbol);
}

static json_t *answers_of(const lc_study *study)
{
    json_t *answers = json_array();
    for (size_t i = 0; i < study->notebook.answers.count; i++)
        json_array_append_new(
            answers,
            json_pack("{ss ss sb}", "question", study->written.questions.items[i].text, "verdict",
                      study->has_ended ? lc_verdict_on(study, i).text
                                       : "This is marked when you have watched to the end.",
                      "isRight", study->has_ended && study->notebook.answers.items[i].is_right));
    return answers;
}

static json_t *headings_of(const lc_study *study)
{
    json_t *headings = json_pack("[ss]", "frame", "view");
    for (size_t column = 0; column < lc_column_count(study); column++)
        json_array_append_new(headings, json_string(lc_column_heading(study, column).text));
    return headings;
}

static json_t *rows_of(const lc_study *study)
{
    json_t *rows = json_array();
    LC_EACH (row, study->notebook.rows) {
        json_t *cells = json_pack("[ss]", lc_study_lesson(study)->riders.names[row->rider],
                                  row->measured ? "measured" : "seen");
        for (size_t column = 0; column < lc_column_count(study); column++) {
            lc_quantity_text text =
                lc_bare_figure(lc_column_measure(study, column), lc_column_value(row, column));
            json_array_append_new(cells, json_string(text.text));
        }
        json_array_append_new(rows, cells);
    }
    return rows;
}

json_t *lc_state_of_lesson(const lc_lesson_screen *screen)
{
    const lc_study *study = screen->study;
    if (!study)
        return json_null();
    const lc_lesson *lesson = lc_study_lesson(study);
    return json_pack("{ss ss sb si ss sb sb sb ss sb so so so so sb}", "title", study->title.text,
                     "control", lc_control_text(study).text, "measured", study->measured, "riders",
                     (int)lesson->riders.count, "rider", lesson->riders.names[study->rider],
                     "paused", screen->playback.paused, "hasEnded", study->has_ended, "showsPlot",
                     screen->shows_notebook, "words", lc_lesson_screen_words(screen), "isNotice",
                     screen->notice_left > 0, "question", question_of(study), "answers",
                     answers_of(study), "headings", headings_of(study), "rows", rows_of(study),
                     "isUnsaved", study->notebook.is_unsaved);
}

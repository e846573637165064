#include "report.h"

#include "scalar.h"
#include "sheet.h"

#include <assert.h>
#include <string.h>

static bool is_speed(lc_measure measure)
{
    return strcmp(measure.symbol, "c") == 0;
}

/* The decimals that tell a speed from light's, which it must never seem to reach. */
static int decimals_of_speed(double speed)
{
    return speed < 1 ? (int)lc_clamp(1 - floor(log10(1 - speed) + 1e-9), 3, 12) : 3;
}

lc_quantity_text lc_figure(lc_measure measure, double value)
{
    double size = fabs(value * measure.factor);
    if (isnan(size))
        return (lc_quantity_text){"–"};
    int decimals = size < 10 ? 3 : size < 100 ? 2 : size < 1e4 ? 1 : 0;
    return lc_format_measure(measure, value,
                             is_speed(measure) ? decimals_of_speed(size) : decimals);
}

lc_quantity_text lc_bare_figure(lc_measure measure, double value)
{
    lc_quantity_text text = lc_figure(measure, value);
    if (!isnan(value))
        text.text[strspn(text.text, "0123456789.+-e")] = '\0';
    return text;
}

lc_quantity_text lc_setting_text(const lc_study *study, double setting)
{
    lc_measure measure = study->measures.control;
    lc_quantity_text text;
    snprintf(text.text, sizeof text.text, "%.*g%s%s",
             is_speed(measure) ? decimals_of_speed(setting) : 4, setting * measure.factor,
             is_speed(measure) ? "" : " ", measure.symbol);
    return text;
}

lc_study_text lc_control_text(const lc_study *study)
{
    const lc_lesson *lesson = lc_study_lesson(study);
    lc_study_text text = {""};
    if (study->has_control)
        snprintf(text.text, sizeof text.text, "%s %s", lc_lesson_control(lesson),
                 lc_setting_text(study, lc_lesson_setting(lesson)).text);
    return text;
}

lc_study_text lc_readout_label(const lc_study *study)
{
    const lc_lesson *lesson = lc_study_lesson(study);
    lc_study_text text;
    if (lesson->label[0] || lesson->readout == LC_READOUT_NONE)
        snprintf(text.text, sizeof text.text, "%s", lesson->label);
    else
        snprintf(text.text, sizeof text.text, "%s: %s", lesson->subject,
                 lc_readout_names[lesson->readout]);
    return text;
}

static lc_measure measure_of(const lc_study *study, const lc_question *question)
{
    return study->measures.answers[question - study->written.questions.items];
}

static lc_study_text answer_text(const lc_study *study, const lc_question *question, double value)
{
    lc_study_text text;
    if (question->choices.count > 0)
        snprintf(text.text, sizeof text.text, "“%s”", question->choices.texts[(size_t)value - 1]);
    else
        snprintf(text.text, sizeof text.text, "%s",
                 lc_figure(measure_of(study, question), value).text);
    return text;
}

lc_study_text lc_verdict_on(const lc_study *study, size_t answer)
{
    assert(answer < study->notebook.answers.count);
    const lc_question *question = &study->written.questions.items[answer];
    const lc_answer *made = &study->notebook.answers.items[answer];
    lc_study_text expected = answer_text(study, question, made->expected);
    lc_study_text text;
    if (isnan(made->given) || (made->is_right && question->choices.count > 0))
        snprintf(text.text, sizeof text.text, "%s It is %.130s.", made->is_right ? "✔" : "Skipped.",
                 expected.text);
    else
        snprintf(text.text, sizeof text.text, "%s It is %.130s. You said %.130s.",
                 made->is_right ? "✔" : "✘", expected.text,
                 answer_text(study, question, made->given).text);
    return text;
}

size_t lc_column_count(const lc_study *study)
{
    return LC_COLUMN_CLOCKS + lc_study_lesson(study)->clocks.count;
}

lc_measure lc_column_measure(const lc_study *study, size_t column)
{
    const lc_measures *measures = &study->measures;
    return column == LC_COLUMN_CONTROL   ? measures->control
           : column == LC_COLUMN_READOUT ? measures->readout
                                         : measures->time;
}

double lc_column_value(const lc_reading *row, size_t column)
{
    return column == LC_COLUMN_CONTROL   ? row->setting
           : column == LC_COLUMN_READOUT ? row->readout
                                         : row->clocks[column - LC_COLUMN_CLOCKS];
}

lc_study_text lc_column_heading(const lc_study *study, size_t column)
{
    const char *symbol = lc_column_measure(study, column).symbol;
    bool is_clock = column >= LC_COLUMN_CLOCKS;
    const char *name = is_clock ? lc_study_lesson(study)->clocks.names[column - LC_COLUMN_CLOCKS]
                       : column == LC_COLUMN_READOUT ? "readout"
                                                     : lc_lesson_control(lc_study_lesson(study));
    lc_study_text text;
    snprintf(text.text, sizeof text.text, "%s%s%s%s%s", is_clock ? "clock of " : "", name,
             symbol[0] ? " (" : "", symbol, symbol[0] ? ")" : "");
    return text;
}

/* The last digits of a double say nothing to a pupil. */
static void put_number(lc_sheet *sheet, lc_measure measure, double value)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.10g", value * measure.factor);
    lc_sheet_number(sheet, strtod(digits, NULL));
}

static void put_texts(lc_sheet *sheet, const char *const *texts, size_t count)
{
    for (size_t i = 0; i < count; i++)
        lc_sheet_text(sheet, texts[i]);
}

static void put_answer_cell(lc_sheet *sheet, const lc_study *study, const lc_question *question,
                            double value)
{
    if (question->choices.count > 0 && !isnan(value))
        lc_sheet_text(sheet, question->choices.texts[(size_t)value - 1]);
    else
        put_number(sheet, measure_of(study, question), value);
}

static void put_answer(lc_sheet *sheet, const lc_study *study, const char *pupil, size_t place)
{
    const lc_question *question = &study->written.questions.items[place];
    const lc_answer *answer = &study->notebook.answers.items[place];
    put_texts(sheet, (const char *[]){study->title.text, pupil, "answer", question->text}, 4);
    put_answer_cell(sheet, study, question, answer->given);
    put_answer_cell(sheet, study, question, answer->expected);
    lc_sheet_text(sheet, question->choices.count > 0 ? "" : measure_of(study, question).symbol);
    lc_sheet_text(sheet, isnan(answer->given) ? "skipped" : answer->is_right ? "right" : "wrong");
    while (sheet->next)
        lc_sheet_text(sheet, "");
}

static void put_row(lc_sheet *sheet, const lc_study *study, const char *pupil,
                    const lc_reading *row)
{
    const char *const texts[] = {study->title.text,
                                 pupil,
                                 "row",
                                 "",
                                 "",
                                 "",
                                 "",
                                 "",
                                 lc_study_lesson(study)->riders.names[row->rider],
                                 row->measured ? "measured" : "seen"};
    put_texts(sheet, texts, LC_COUNT(texts));
    for (size_t column = 0; column < lc_column_count(study); column++)
        put_number(sheet, lc_column_measure(study, column), lc_column_value(row, column));
}

char *lc_study_csv(const lc_study *study, const char *pupil)
{
    static const char *const headings[] = {"lesson",   "pupil", "entry", "question", "answer",
                                           "expected", "unit",  "mark",  "frame",    "view"};
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        lc_out_of_memory();
    /* Without this mark, a spreadsheet may take the text for a national code page's. */
    fputs("\xef\xbb\xbf", out);
    lc_sheet sheet = lc_sheet_start_bare(out, LC_COUNT(headings) + lc_column_count(study));
    put_texts(&sheet, headings, LC_COUNT(headings));
    for (size_t column = 0; column < lc_column_count(study); column++)
        lc_sheet_text(&sheet, lc_column_heading(study, column).text);
    for (size_t i = 0; i < study->notebook.answers.count; i++)
        put_answer(&sheet, study, pupil, i);
    LC_EACH (row, study->notebook.rows)
        put_row(&sheet, study, pupil, row);
    if (fclose(out) != 0)
        lc_out_of_memory();
    return text;
}

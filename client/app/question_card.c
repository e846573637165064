#include "question_card.h"

#include "hints.h"
#include "scalar.h"

#include <stdio.h>

static const double MARGIN = 22;
static const double HEADING = 48;
static const double FOOT = 54;

/* The field or the choices, and then the row that skips. */
static size_t row_count(const lc_question *question)
{
    return (question->choices.count > 0 ? question->choices.count : 1) + 1;
}

static lc_rect row_at(lc_rect card, const lc_question *question, size_t row)
{
    double count = (double)row_count(question);
    double pitch = lc_min(62, 0.55 * lc_rect_height(card) / count);
    double top = card.bottom - FOOT - pitch * (count - (double)row);
    return (lc_rect){card.left + MARGIN, top, card.right - MARGIN, top + pitch - 6};
}

static void answer(lc_question_card *card, lc_study *study)
{
    const lc_question *question = lc_study_question(study);
    char choice[24];
    snprintf(choice, sizeof choice, "%zu", card->focus + 1);
    const char *typed = card->focus + 1 == row_count(question) ? NULL
                        : question->choices.count > 0          ? choice
                                                               : card->typed;
    if (lc_study_answer(study, typed, &card->complaint))
        *card = (lc_question_card){0};
}

void lc_obey_question_card(lc_question_card *card, const lc_screen_context *context, lc_rect rect,
                           lc_study *study)
{
    const lc_question *question = lc_study_question(study);
    const lc_devices *devices = context->actions.devices;
    size_t count = row_count(question);
    int step = lc_steps(&context->actions, LC_DO_MENU_DOWN, LC_DO_MENU_UP);
    card->focus = (card->focus + (step < 0 ? count - 1 : (size_t)step)) % count;
    bool accepts = lc_is_pressed(&context->actions, LC_DO_ACCEPT);
    for (size_t row = 0; row < count; row++) {
        bool is_pointed_at = lc_rect_holds(row_at(rect, question, row), lc_pointer_of(context));
        bool is_picked = (is_pointed_at && devices->pressed[LC_MOUSE_LEFT]) ||
                         (row < question->choices.count && devices->pressed['1' + row]);
        card->focus = is_picked ? row : card->focus;
        accepts = accepts || is_picked;
    }
    if (question->choices.count == 0) {
        lc_devices_edit(devices, card->typed, sizeof card->typed);
        card->focus = devices->typed[0] ? 0 : card->focus;
    }
    if (accepts)
        answer(card, study);
}

static void draw_row(const lc_question_card *card, lc_canvas *canvas, lc_rect rect,
                     const lc_study *study, size_t row)
{
    const lc_question *question = lc_study_question(study);
    bool skips = row + 1 == row_count(question);
    char text[2 * LC_CHOICE_SIZE];
    if (skips)
        snprintf(text, sizeof text, "Skip this question");
    else if (question->choices.count > 0)
        snprintf(text, sizeof text, "%zu.  %s", row + 1, question->choices.texts[row]);
    else
        snprintf(text, sizeof text, LC_TYPED "_  %s", card->typed,
                 lc_study_asked_measure(study).symbol);
    lc_draw_panel(canvas, (lc_point){rect.left, rect.top}, lc_rect_width(rect),
                  lc_rect_height(rect), lc_faded(LC_FRIEND, row == card->focus ? 0.36 : 0.1));
    double width = lc_rect_width(rect) - 28;
    lc_style style = {skips ? LC_TYPE_SMALL : LC_TYPE_USUAL + 2, 0, LC_LEFT};
    style.size = lc_size_to_fit(canvas, style, width, lc_rect_height(rect), text);
    lc_point at = {rect.left + 14, lc_rect_middle(rect).y + style.size};
    at.y -= lc_draw_paragraph(canvas, at, style, width, text) / 2;
    style.ink = skips ? LC_GREY : LC_WHITE;
    lc_draw_paragraph(canvas, at, style, width, text);
}

void lc_draw_question_card(const lc_question_card *card, const lc_screen_context *context,
                           lc_rect rect, const lc_study *study)
{
    lc_canvas *canvas = &context->display->canvas;
    const lc_question *question = lc_study_question(study);
    double width = lc_rect_width(rect) - 2 * MARGIN;
    lc_point at = {rect.left + MARGIN, rect.top + 28};
    lc_draw_text(canvas, at, (lc_style){LC_TYPE_USUAL, LC_GOLD, LC_LEFT},
                 "Predict first: question %zu of %zu", study->notebook.answers.count + 1,
                 study->written.questions.count);
    lc_style style = {LC_TYPE_LARGE + 1, LC_WHITE, LC_LEFT};
    style.size = lc_size_to_fit(canvas, style, width,
                                row_at(rect, question, 0).top - rect.top - HEADING, question->text);
    at.y = rect.top + HEADING + style.size;
    lc_draw_paragraph(canvas, at, style, width, question->text);
    for (size_t row = 0; row < row_count(question); row++)
        draw_row(card, canvas, row_at(rect, question, row), study, row);
    at.y = rect.bottom - FOOT + 22;
    lc_hint how = lc_name_keys(context->platform, &context->actions,
                               question->choices.count > 0 ? "Press its number, or click it."
                                                           : "Type a number, and press {accept}.");
    const char *complaint = card->complaint.text;
    lc_draw_paragraph(canvas, at,
                      (lc_style){LC_TYPE_SMALL, complaint[0] ? LC_FOE : LC_GREY, LC_LEFT}, width,
                      complaint[0] ? complaint : how.text);
}

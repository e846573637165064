#include "questions.h"

#include "quantity.h"
#include "readout.h"
#include "value_types.h"

#include <string.h>

static const lc_range ANY = {-1e30, 1e30};
static const lc_tolerance USUAL_TOLERANCE = {0.05, true};

static bool read_choice(const lc_value *value, void *field, lc_error *error)
{
    lc_choices *choices = field;
    if (choices->count == LC_CHOICE_LIMIT)
        return lc_reject(error, "a question has at most %d choices.", LC_CHOICE_LIMIT);
    const lc_ini_key one = {.name = "choice", .type = lc_value_text, .size = LC_CHOICE_SIZE};
    return lc_value_text->read(&(lc_value){&one, value->text, value->source},
                               choices->texts[choices->count++], error);
}

static bool read_like_readout(const lc_value *value, lc_range range, double *number,
                              lc_error *error)
{
    const lc_draft *draft = value->source->context;
    const lc_game *game = &draft->setup->game;
    return lc_read_quantity(value->key->name, value->text,
                            lc_readout_quantity(game->lesson.readout), game->unit, range, number,
                            error);
}

/* Takes a "%" off the end, and says whether there was one. */
static bool cut_percent_sign(char *text)
{
    size_t length = strlen(text);
    bool has_one = length > 0 && text[length - 1] == '%';
    text[length - has_one] = '\0';
    return has_one;
}

static bool read_answer(const lc_value *value, void *field, lc_error *error)
{
    const lc_draft *draft = value->source->context;
    if (lc_readout_quantity(draft->setup->game.lesson.readout) == LC_PERCENT)
        cut_percent_sign(value->text);
    return read_like_readout(value, ANY, field, error);
}

static bool read_tolerance(const lc_value *value, void *field, lc_error *error)
{
    lc_tolerance *tolerance = field;
    tolerance->is_share = cut_percent_sign(value->text);
    if (!tolerance->is_share)
        return read_like_readout(value, (lc_range){0, ANY.high}, &tolerance->size, error);
    bool read = lc_read_quantity(value->key->name, value->text, LC_PLAIN, LC_UNIT_SECOND,
                                 (lc_range){0, 100}, &tolerance->size, error);
    tolerance->size /= 100;
    return read;
}

const lc_value_type lc_value_choices[1] = {
    {read_choice, .size = sizeof(lc_choices), .style = LC_INI_PROSE, .adds = true}};
const lc_value_type lc_value_answer[1] = {{read_answer, .size = sizeof(double)}};
const lc_value_type lc_value_tolerance[1] = {{read_tolerance, .size = sizeof(lc_tolerance)}};

static bool check_choices(lc_draft *draft, const lc_question *question)
{
    size_t count = question->choices.count;
    lc_ini_blame(draft->file, "tolerance");
    if (lc_ini_line_of(draft->file, "tolerance"))
        return lc_reject(draft->error, "a question with choices has no tolerance.");
    lc_ini_blame(draft->file, "choice");
    if (count < 2)
        return lc_reject(draft->error, "give at least two lines of \"choice\", or none.");
    lc_ini_blame(draft->file, "answer");
    double answer = question->answer;
    return (answer >= 1 && answer <= (double)count && answer == floor(answer)) ||
           lc_reject(draft->error, "answer must be the number of the right choice, from 1 to %zu.",
                     count);
}

bool lc_read_question(lc_draft *draft)
{
    const lc_lesson *lesson = &draft->setup->game.lesson;
    if (!lesson->eye[0])
        return lc_reject(draft->error, "[question] needs a [lesson] section.");
    if (draft->questions->count == LC_QUESTION_LIMIT)
        return lc_reject(draft->error, "the limit is %d questions.", LC_QUESTION_LIMIT);
    lc_question question = {.answer = NAN, .tolerance = USUAL_TOLERANCE};
    if (!lc_ini_read_section(draft->file, &question))
        return false;
    LC_PUSH(*draft->questions, question);
    if (!question.text[0])
        return lc_reject(draft->error, "this question needs a text.");
    if (question.choices.count > 0)
        return check_choices(draft, &question);
    return !isnan(question.answer) || lesson->readout != LC_READOUT_NONE ||
           lc_reject(draft->error,
                     "this question needs an answer, since the lesson has no readout.");
}

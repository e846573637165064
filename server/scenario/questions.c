#include "questions.h"

#include "quantity.h"
#include "readout.h"
#include "value_types.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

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

static bool read_as_typed(const lc_value *value, void *field, lc_error *error)
{
    if (strlen(value->text) >= LC_CHOICE_SIZE)
        return lc_reject(error, "%s may have at most %d bytes.", value->key->name,
                         LC_CHOICE_SIZE - 1);
    memcpy(field, value->text, strlen(value->text) + 1);
    return true;
}

const lc_value_type lc_value_choices[1] = {
    {read_choice, .size = sizeof(lc_choices), .style = LC_INI_PROSE, .adds = true}};
const lc_value_type lc_value_as_typed[1] = {{read_as_typed, .size = LC_CHOICE_SIZE}};

/* Takes a "%" off the end, and says whether there was one. */
static bool cut_percent_sign(char *text)
{
    size_t length = strlen(text);
    bool has_one = length > 0 && text[length - 1] == '%';
    text[length - has_one] = '\0';
    return has_one;
}

static bool read_number(lc_draft *draft, lc_typed_question *typed)
{
    lc_question *question = &typed->question;
    lc_quantity quantity = lc_readout_quantity(question->readout);
    lc_ini_blame(draft->file, "readout");
    if (question->readout != LC_READOUT_NONE && !draft->setup->game.lesson.subject[0])
        return lc_reject(draft->error, "this readout needs a \"subject\" in [lesson].");
    if (!typed->answer[0])
        return question->readout != LC_READOUT_NONE ||
               lc_reject(draft->error, "this question needs an answer, since it has no readout.");
    if (quantity == LC_PERCENT)
        cut_percent_sign(typed->answer);
    lc_ini_blame(draft->file, "answer");
    return lc_read_quantity("answer", typed->answer, quantity, draft->setup->game.unit, ANY,
                            &question->answer, draft->error) ||
           lc_reject(draft->error, "%s A question may name its own \"readout\".",
                     draft->error->text);
}

static bool read_tolerance(lc_draft *draft, lc_typed_question *typed)
{
    lc_tolerance *tolerance = &typed->question.tolerance;
    if (!typed->tolerance[0])
        return true;
    bool is_share = tolerance->is_share = cut_percent_sign(typed->tolerance);
    lc_ini_blame(draft->file, "tolerance");
    bool read = lc_read_quantity("tolerance", typed->tolerance,
                                 is_share ? LC_PLAIN : lc_readout_quantity(typed->question.readout),
                                 draft->setup->game.unit, (lc_range){0, is_share ? 100 : ANY.high},
                                 &tolerance->size, draft->error);
    tolerance->size /= is_share ? 100 : 1;
    return read;
}

/* By its number, its letter or its words. */
static bool names_choice(const char *answer, const lc_choices *choices, size_t place)
{
    const char number[] = {(char)('1' + place), '\0'};
    const char letter[] = {(char)('a' + place), '\0'};
    return strcmp(answer, number) == 0 || strcasecmp(answer, letter) == 0 ||
           strcasecmp(answer, choices->texts[place]) == 0;
}

static bool read_right_choice(lc_draft *draft, lc_typed_question *typed)
{
    lc_question *question = &typed->question;
    size_t count = question->choices.count;
    lc_ini_blame(draft->file, "tolerance");
    if (typed->tolerance[0])
        return lc_reject(draft->error, "a question with choices has no tolerance.");
    lc_ini_blame(draft->file, "choice");
    if (count < 2)
        return lc_reject(draft->error, "give at least two lines of \"choice\", or none.");
    lc_ini_blame(draft->file, "answer");
    for (size_t i = 0; i < count; i++) {
        if (!names_choice(typed->answer, &question->choices, i))
            continue;
        if (!isnan(question->answer))
            return lc_reject(draft->error,
                             "answer is ambiguous: it may be choice %g or choice %zu. Name the "
                             "right one by its %s.",
                             question->answer, i + 1,
                             isdigit((unsigned char)typed->answer[0]) ? "letter" : "number");
        question->answer = (double)i + 1;
    }
    return !isnan(question->answer) || lc_reject(draft->error,
                                                 "answer must be the right choice: its words, its "
                                                 "number from 1 to %zu, or its letter.",
                                                 count);
}

bool lc_read_question(lc_draft *draft)
{
    const lc_lesson *lesson = &draft->setup->game.lesson;
    if (!lesson->eye[0])
        return lc_reject(draft->error, "[question] needs a [lesson] section.");
    if (draft->questions->count == LC_QUESTION_LIMIT)
        return lc_reject(draft->error, "the limit is %d questions.", LC_QUESTION_LIMIT);
    lc_typed_question typed = {
        .question = {.readout = lesson->readout, .answer = NAN, .tolerance = USUAL_TOLERANCE}};
    if (!lc_ini_read_section(draft->file, &typed))
        return false;
    if (!typed.question.text[0])
        return lc_reject(draft->error, "this question needs a text.");
    bool read = typed.question.choices.count > 0
                    ? read_right_choice(draft, &typed)
                    : read_number(draft, &typed) && read_tolerance(draft, &typed);
    LC_PUSH(*draft->questions, typed.question);
    return read;
}

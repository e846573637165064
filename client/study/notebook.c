#include "notebook.h"

void lc_notebook_answer(lc_notebook *notebook, const lc_question *question, double given)
{
    double expected = question->answer;
    lc_tolerance tolerance = question->tolerance;
    double allowed = question->choices.count > 0 ? 0
                     : tolerance.is_share        ? tolerance.size * fabs(expected)
                                                 : tolerance.size;
    /* An answer on the very edge is right, however its digits were rounded. */
    bool is_right = fabs(given - expected) <= allowed + 1e-9 * (allowed + fabs(expected));
    LC_PUSH(notebook->answers, (lc_answer){given, expected, is_right});
}

size_t lc_notebook_score(const lc_notebook *notebook)
{
    size_t right = 0;
    LC_EACH (answer, notebook->answers)
        right += answer->is_right;
    return right;
}

size_t lc_notebook_attempts(const lc_notebook *notebook)
{
    size_t attempts = 0;
    LC_EACH (answer, notebook->answers)
        attempts += isnan(answer->given) ? 0 : 1;
    return attempts;
}

void lc_notebook_free(lc_notebook *notebook)
{
    free(notebook->answers.items);
    free(notebook->rows.items);
    *notebook = (lc_notebook){0};
}

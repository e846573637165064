/* The words that any mode may show. */
#include "mode.h"

#include <assert.h>
#include <stdarg.h>

void lc_objective_add(lc_objective *objective, const char *before, const char *name,
                      const char *format, ...)
{
    assert(objective->count < LC_REMARK_LIMIT);
    lc_remark *remark = &objective->remarks[objective->count++];
    snprintf(remark->before, sizeof remark->before, "%s", before);
    snprintf(remark->name, sizeof remark->name, "%s", name);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(remark->after, sizeof remark->after, format, arguments);
    va_end(arguments);
}

void lc_describe_leader(const lc_scores *scores, const lc_score_row *own, lc_objective *objective)
{
    const lc_score_row *leader = scores->rows.items;
    if (scores->rows.count > 0 && leader->score > (own ? own->score : 0))
        lc_objective_add(objective, "", leader->name, " leads with %d", (int)leader->score);
}

void lc_write_score(const lc_score_row *row, char text[LC_CELL_SIZE])
{
    snprintf(text, LC_CELL_SIZE, "%d", (int)row->score);
}

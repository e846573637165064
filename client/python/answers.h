/* The analyst's tables and diagrams, in memory. */
#ifndef LC_ANSWERS_H
#define LC_ANSWERS_H

#include "frames.h"
#include "journal.h"
#include "league.h"

typedef struct lc_cells {
    const char *name;
    lc_field_type type;
    lc_bytes bytes; /* doubles, or texts that each end in NUL */
} lc_cells;

/* A table, column by column. Its owner sets `byte_limit` and the rest to zero, and frees it whether
 * or not it was filled. */
typedef struct lc_columns {
    size_t byte_limit;
    size_t column_count;
    lc_cells *columns;
} lc_columns;

/* As the same fields of an lc_query. */
typedef struct lc_asking {
    const char **paths;
    size_t path_count;
    const char *body;
    double every;
    double tau;
    double from;
    double to;
    int32_t axis;
    bool map;
    bool stand_ins;
} lc_asking;

bool lc_answer_id(const char *path, char id[LC_MATCH_ID_SIZE], lc_error *error);

bool lc_answer_table(const lc_asking *asking, const char *table, lc_columns *out, lc_error *error);

/* `placings` holds those of each match in turn, and `sizes` says how many each has. */
bool lc_answer_league(const lc_placing *placings, const size_t *sizes, size_t match_count,
                      lc_columns *out, lc_error *error);

void lc_columns_free(lc_columns *table);

/* Of the first path. NULL on failure. */
char *lc_answer_diagram(const lc_asking *asking, lc_error *error);
void lc_diagram_free(char *svg);

#endif

#include "answers.h"

#include "tables.h"

#include <assert.h>
#include <string.h>

typedef struct column_sink {
    lc_sink sink;
    lc_columns *table;
    size_t bytes;
} column_sink;

static bool start(lc_sink *sink, lc_error *error)
{
    (void)error;
    lc_columns *table = ((column_sink *)sink)->table;
    table->column_count = sink->field_count;
    table->columns = lc_allocate(sink->field_count, sizeof *table->columns);
    for (size_t i = 0; i < sink->field_count; i++)
        table->columns[i] = (lc_cells){.name = sink->fields[i].name, .type = sink->fields[i].type};
    return true;
}

static void add_cell(lc_sink *sink, const void *cell, size_t size)
{
    column_sink *self = (column_sink *)sink;
    self->bytes += size;
    sink->is_full = self->bytes > self->table->byte_limit;
    if (!sink->is_full)
        lc_bytes_append(&self->table->columns[sink->column].bytes, cell, size);
}

static void add_number(lc_sink *sink, double number)
{
    add_cell(sink, &number, sizeof number);
}

static void add_text(lc_sink *sink, const char *text)
{
    add_cell(sink, text, strlen(text) + 1);
}

static column_sink sink_for(lc_columns *table)
{
    return (column_sink){{.start = start, .number = add_number, .text = add_text}, .table = table};
}

/* Returns `filled`, unless the table has grown too large. */
static bool finish(const column_sink *self, bool filled, lc_error *error)
{
    if (self->sink.is_full)
        return lc_reject(error,
                         "the table is larger than its limit of %zu bytes. Ask for less of it.",
                         self->table->byte_limit);
    return filled;
}

void lc_columns_free(lc_columns *table)
{
    for (size_t i = 0; i < table->column_count; i++)
        free(table->columns[i].bytes.items);
    free(table->columns);
    *table = (lc_columns){0};
}

static lc_query query_of(const lc_asking *asking)
{
    lc_query query = lc_query_of_all();
    query.paths = (lc_words){asking->paths, asking->path_count};
    query.body = asking->body;
    query.every = asking->every;
    query.tau = asking->tau;
    query.from = asking->from;
    query.to = asking->to;
    query.axis = asking->axis;
    query.map = asking->map;
    query.stand_ins = asking->stand_ins;
    return query;
}

bool lc_answer_id(const char *path, char id[LC_MATCH_ID_SIZE], lc_error *error)
{
    lc_journal *journal = lc_journal_open(path, error);
    if (!journal)
        return false;
    memcpy(id, lc_journal_match(journal)->id, LC_MATCH_ID_SIZE);
    lc_journal_close(journal);
    return true;
}

bool lc_answer_table(const lc_asking *asking, const char *table, lc_columns *out, lc_error *error)
{
    lc_query query = query_of(asking);
    query.table = table;
    column_sink sink = sink_for(out);
    return finish(&sink, lc_tabulate(&query, &sink.sink, error), error);
}

bool lc_answer_league(const lc_placing *placings, const size_t *sizes, size_t match_count,
                      lc_columns *out, lc_error *error)
{
    lc_league *league = lc_league_create();
    for (size_t i = 0; i < match_count; placings += sizes[i++])
        lc_league_add(league, placings, sizes[i]);
    column_sink sink = sink_for(out);
    bool written = lc_league_write(league, &sink.sink, error);
    lc_league_destroy(league);
    return finish(&sink, written, error);
}

char *lc_answer_diagram(const lc_asking *asking, lc_error *error)
{
    assert(asking->path_count > 0 && asking->axis >= 0 && asking->axis < 3);
    lc_journal *journal = lc_journal_open(asking->paths[0], error);
    if (!journal)
        return NULL;
    lc_query query = query_of(asking);
    char *svg = lc_diagram_svg(&query, journal, error);
    lc_journal_close(journal);
    return svg;
}

void lc_diagram_free(char *svg)
{
    free(svg);
}

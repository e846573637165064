/* An archive's tables as virtual tables of SQLite's, so that a journal's SQL reads them. Each is a
 * module of its own name, which costs nothing until a statement names it. */
#include "pack_file.h"

typedef struct mounted {
    lc_pack_file *packed;
    const lc_pack_table *table;
} mounted;

typedef struct virtual_table {
    sqlite3_vtab base;
    mounted of;
} virtual_table;

typedef struct cursor {
    sqlite3_vtab_cursor base;
    mounted of;
    lc_row_key low; /* the keys that it gives, with both ends */
    lc_row_key high;
    bool goes_back;
    size_t number;
    lc_held_block *held; /* that block, or NULL at the end */
    size_t row;
} cursor;

/* A plan has a bit for each bound that it is given, in this order, and one for its direction. */
enum bounds {
    MAJOR_IS,
    MINOR_IS,
    MAJOR_ABOVE,
    MAJOR_FROM,
    MAJOR_BELOW,
    MAJOR_UP_TO,
    BOUND_COUNT,
    GOES_BACK = 1 << BOUND_COUNT
};

static int connect_table(sqlite3 *database, void *context, int count, const char *const *words,
                         sqlite3_vtab **made, char **message)
{
    (void)count, (void)words, (void)message;
    const mounted *of = context;
    char *sql = sqlite3_mprintf("CREATE TABLE x (%z)", lc_column_list(of->table));
    int result = sqlite3_declare_vtab(database, sql);
    sqlite3_free(sql);
    if (result == SQLITE_OK) {
        virtual_table *table = lc_allocate(1, sizeof *table);
        table->of = *of;
        *made = &table->base;
    }
    return result;
}

static int disconnect_table(sqlite3_vtab *table)
{
    free(table);
    return SQLITE_OK;
}

/* A lone key is the rowid too, which is column -1. */
static bool is_major(const lc_pack_table *table, int column)
{
    return column == 0 || (column < 0 && table->key_columns == 1);
}

static bool gives_bound(const lc_pack_table *table, const struct sqlite3_index_constraint *term,
                        int bound)
{
    static const unsigned char OPERATORS[BOUND_COUNT] = {
        SQLITE_INDEX_CONSTRAINT_EQ, SQLITE_INDEX_CONSTRAINT_EQ, SQLITE_INDEX_CONSTRAINT_GT,
        SQLITE_INDEX_CONSTRAINT_GE, SQLITE_INDEX_CONSTRAINT_LT, SQLITE_INDEX_CONSTRAINT_LE};
    return term->usable && term->op == OPERATORS[bound] &&
           (bound == MINOR_IS ? term->iColumn == 1 && table->key_columns == 2
                              : is_major(table, term->iColumn));
}

/* SQLite still tests each row itself, so a bound only has to lose none. */
static int plan_search(sqlite3_vtab *base, sqlite3_index_info *search)
{
    const lc_pack_table *table = ((virtual_table *)base)->of.table;
    int given = 0;
    search->estimatedCost = 1e7;
    for (int bound = 0; bound < BOUND_COUNT; bound++) {
        int term = 0;
        while (term < search->nConstraint && !gives_bound(table, &search->aConstraint[term], bound))
            term++;
        if (term == search->nConstraint)
            continue;
        search->idxNum |= 1 << bound;
        search->aConstraintUsage[term].argvIndex = ++given;
        search->estimatedCost /= bound == MAJOR_IS ? 1e5 : 10;
    }
    search->orderByConsumed = search->nOrderBy == 1 && is_major(table, search->aOrderBy->iColumn);
    if (search->orderByConsumed && search->aOrderBy->desc)
        search->idxNum |= GOES_BACK;
    return SQLITE_OK;
}

static int open_cursor(sqlite3_vtab *table, sqlite3_vtab_cursor **made)
{
    cursor *self = lc_allocate(1, sizeof *self);
    self->of = ((virtual_table *)table)->of;
    *made = &self->base;
    return SQLITE_OK;
}

static int stop(cursor *self)
{
    lc_pack_file_let_go(self->held);
    self->held = NULL;
    return SQLITE_OK;
}

static int close_cursor(sqlite3_vtab_cursor *base)
{
    stop((cursor *)base);
    free(base);
    return SQLITE_OK;
}

static lc_row_key key_at(const cursor *self, size_t row)
{
    return lc_block_key(&self->held->block, row, self->of.table->key_columns);
}

static int stop_if_out_of_bounds(cursor *self)
{
    lc_row_key key = key_at(self, self->row);
    bool is_past = self->goes_back ? lc_row_key_order(key, self->low) < 0
                                   : lc_row_key_order(key, self->high) > 0;
    return is_past ? stop(self) : SQLITE_OK;
}

/* To its first row in the cursor's direction. A block that is not there is the end. */
static int enter_block(cursor *self, size_t number)
{
    stop(self);
    if (number >= self->of.table->blocks.count)
        return SQLITE_OK;
    lc_error error;
    self->number = number;
    self->held = lc_pack_file_hold(self->of.packed, self->of.table, number, &error);
    if (self->held) {
        self->row = self->goes_back ? self->held->block.rows - 1 : 0;
        return SQLITE_OK;
    }
    sqlite3_free(self->base.pVtab->zErrMsg);
    self->base.pVtab->zErrMsg = sqlite3_mprintf("%s", error.text);
    return error.bad_input ? SQLITE_CORRUPT_VTAB : SQLITE_IOERR;
}

static int next_row(sqlite3_vtab_cursor *base)
{
    cursor *self = (cursor *)base;
    self->row += self->goes_back ? SIZE_MAX : 1;
    if (self->row < self->held->block.rows)
        return stop_if_out_of_bounds(self);
    if (!self->goes_back && lc_row_key_order(self->held->entry->last, self->high) >= 0)
        return stop(self);
    int result = enter_block(self, self->number + (self->goes_back ? SIZE_MAX : 1));
    return self->held ? stop_if_out_of_bounds(self) : result;
}

static void narrow(cursor *self, int bound, int64_t value)
{
    if (bound == MINOR_IS) {
        self->low.minor = self->high.minor = value;
        return;
    }
    value += (bound == MAJOR_ABOVE && value < INT64_MAX) - (bound == MAJOR_BELOW && value > 0);
    if (bound != MAJOR_BELOW && bound != MAJOR_UP_TO && value > self->low.major)
        self->low.major = value;
    if (bound != MAJOR_ABOVE && bound != MAJOR_FROM && value < self->high.major)
        self->high.major = value;
}

/* The first block that ends at `key` or later, or else the number of blocks. */
static size_t block_reaching(const lc_pack_table *table, lc_row_key key)
{
    size_t low = 0;
    for (size_t high = table->blocks.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (lc_row_key_order(table->blocks.items[middle].last, key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The same among the rows of the cursor's block, which ends there or later. */
static size_t row_reaching(const cursor *self, lc_row_key key)
{
    size_t low = 0;
    for (size_t high = self->held->block.rows - 1; low < high;) {
        size_t middle = (low + high) / 2;
        if (lc_row_key_order(key_at(self, middle), key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int start_search(sqlite3_vtab_cursor *base, int plan, const char *name, int count,
                        sqlite3_value **values)
{
    (void)name, (void)count;
    cursor *self = (cursor *)base;
    const lc_pack_table *table = self->of.table;
    int64_t widest_minor = table->key_columns == 2 ? INT64_MAX : 0;
    self->low = (lc_row_key){INT64_MIN, -widest_minor - 1};
    self->high = (lc_row_key){INT64_MAX, widest_minor};
    self->goes_back = plan & GOES_BACK;
    for (int bound = 0; bound < BOUND_COUNT; bound++) {
        sqlite3_value *value = plan & 1 << bound ? *values++ : NULL;
        if (value && sqlite3_value_type(value) == SQLITE_INTEGER)
            narrow(self, bound, sqlite3_value_int64(value));
    }
    if (self->goes_back) {
        size_t last = block_reaching(table, self->high);
        return enter_block(self, last < table->blocks.count ? last : last - 1);
    }
    int result = enter_block(self, block_reaching(table, self->low));
    if (!self->held)
        return result;
    self->row = row_reaching(self, self->low);
    return stop_if_out_of_bounds(self);
}

static int is_at_end(sqlite3_vtab_cursor *base)
{
    return ((cursor *)base)->held == NULL;
}

static int give_cell(sqlite3_vtab_cursor *base, sqlite3_context *result, int column)
{
    const cursor *self = (cursor *)base;
    lc_cell cell = lc_block_cell(&self->held->block, self->row, (size_t)column);
    if (cell.type == LC_CELL_REAL) {
        sqlite3_result_double(result, lc_cell_real(cell));
    } else if (cell.type == LC_CELL_INTEGER) {
        sqlite3_result_int64(result, (int64_t)cell.bits);
    } else if (cell.type != LC_CELL_NULL) {
        lc_byte_source bytes = lc_block_bytes(&self->held->block, cell);
        if (cell.type == LC_CELL_TEXT)
            sqlite3_result_text(result, (const char *)bytes.next, (int)bytes.left,
                                SQLITE_TRANSIENT);
        else
            sqlite3_result_blob(result, bytes.next, (int)bytes.left, SQLITE_TRANSIENT);
    }
    return SQLITE_OK;
}

static int give_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid)
{
    const cursor *self = (cursor *)base;
    *rowid = self->of.table->key_columns == 1
                 ? key_at(self, self->row).major
                 : (int64_t)((uint64_t)self->number * LC_BLOCK_CELL_LIMIT + self->row);
    return SQLITE_OK;
}

static const sqlite3_module MODULE = {
    .xConnect = connect_table,
    .xBestIndex = plan_search,
    .xDisconnect = disconnect_table,
    .xOpen = open_cursor,
    .xClose = close_cursor,
    .xFilter = start_search,
    .xNext = next_row,
    .xEof = is_at_end,
    .xColumn = give_cell,
    .xRowid = give_rowid,
};

bool lc_pack_file_mount(lc_pack_file *packed, sqlite3 *database, lc_error *error)
{
    LC_EACH (table, packed->directory.tables) {
        if (table->key_columns == 0)
            continue;
        mounted *of = lc_allocate(1, sizeof *of);
        *of = (mounted){packed, table};
        if (sqlite3_create_module_v2(database, table->name, &MODULE, of, free) != SQLITE_OK)
            lc_out_of_memory();
    }
    return lc_pack_file_give_ids(packed, database, error);
}

#include "place_tables.h"

#include "asset.h"
#include "reader.h"
#include "text.h"

#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && sizeof(lc_triangle) == 40,
               "a shell's triangles are stored as they lie in memory");

#define PLACE_COLUMNS "sun_x, sun_y, sun_z, sun_colour, ambient, digest"
#define SHELL_COLUMNS "x, y, z, size, triangles, id"
#define SOLID_COLUMNS                                                                             \
    "x, y, z, size_x, size_y, size_z, qx, qy, qz, qw, temperature, detail, name, shape, finish, " \
    "colour, shell"

extern const lc_asset lc_journal_assets[];

static void bind_vector(sqlite3_stmt *insert, int first, lc_vec3 vector)
{
    sqlite3_bind_double(insert, first, vector.x);
    sqlite3_bind_double(insert, first + 1, vector.y);
    sqlite3_bind_double(insert, first + 2, vector.z);
}

static bool store_heading(sqlite3 *database, const lc_layout *layout)
{
    sqlite3_stmt *insert;
    if (!lc_database_statement(
            database, "INSERT INTO place (" PLACE_COLUMNS ") VALUES (?,?,?,?,?,?)", &insert))
        return false;
    bind_vector(insert, 1, layout->light.sun);
    sqlite3_bind_int64(insert, 4, layout->light.sun_colour);
    sqlite3_bind_int64(insert, 5, layout->light.ambient);
    sqlite3_bind_text(insert, 6, lc_hash_to_text(layout->digest).digits, -1, SQLITE_TRANSIENT);
    return lc_database_run(insert);
}

static bool store_shell(sqlite3 *database, const lc_shell *shell, int64_t id)
{
    sqlite3_stmt *insert;
    if (!lc_database_statement(
            database, "INSERT INTO shell (" SHELL_COLUMNS ") VALUES (?,?,?,?,?,?)", &insert))
        return false;
    bind_vector(insert, 1, shell->centre);
    sqlite3_bind_double(insert, 4, shell->size);
    sqlite3_bind_blob64(insert, 5, shell->items, shell->count * sizeof *shell->items,
                        SQLITE_STATIC);
    sqlite3_bind_int64(insert, 6, id);
    return lc_database_run(insert);
}

static bool store_solid(sqlite3_stmt *insert, const lc_solid *solid)
{
    lc_quat turn = solid->orientation;
    bind_vector(insert, 1, solid->position);
    bind_vector(insert, 4, solid->size);
    bind_vector(insert, 7, (lc_vec3){turn.x, turn.y, turn.z});
    bind_vector(insert, 10, (lc_vec3){turn.w, solid->temperature, solid->detail});
    sqlite3_bind_text(insert, 13, solid->name, -1, SQLITE_STATIC);
    sqlite3_bind_text(insert, 14, lc_solid_shape_names[solid->shape], -1, SQLITE_STATIC);
    sqlite3_bind_text(insert, 15, lc_finish_names[solid->finish], -1, SQLITE_STATIC);
    sqlite3_bind_int64(insert, 16, solid->colour);
    if (solid->shape == LC_SOLID_MESH)
        sqlite3_bind_int64(insert, 17, solid->shell);
    else
        sqlite3_bind_null(insert, 17);
    return lc_database_run(insert);
}

bool lc_store_place(sqlite3 *database, const lc_layout *layout)
{
    const char *schema = lc_asset_find(lc_journal_assets, "place.sql")->bytes;
    bool stored = sqlite3_exec(database, schema, NULL, NULL, NULL) == SQLITE_OK;
    if (!stored || !layout || layout->digest == 0)
        return stored;
    sqlite3_stmt *insert = NULL;
    stored = store_heading(database, layout) &&
             lc_database_statement(database,
                                   "INSERT INTO solid (" SOLID_COLUMNS
                                   ") VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)",
                                   &insert);
    LC_EACH (shell, layout->shells)
        stored = stored && store_shell(database, shell, shell - layout->shells.items);
    LC_EACH (solid, layout->solids)
        stored = stored && store_solid(insert, solid);
    return stored;
}

static lc_vec3 vector_in(sqlite3_stmt *row, int first)
{
    return (lc_vec3){sqlite3_column_double(row, first), sqlite3_column_double(row, first + 1),
                     sqlite3_column_double(row, first + 2)};
}

static const char *text_in(sqlite3_stmt *row, int column)
{
    const unsigned char *text = sqlite3_column_text(row, column);
    return text ? (const char *)text : "";
}

static bool read_shell(sqlite3_stmt *row, lc_layout *layout)
{
    const void *bytes = sqlite3_column_blob(row, 4);
    size_t size = (size_t)sqlite3_column_bytes(row, 4);
    size_t count = size / sizeof(lc_triangle);
    lc_shell shell = {.count = count, .centre = vector_in(row, 0)};
    shell.size = sqlite3_column_double(row, 3);
    if (count == 0 || size % sizeof(lc_triangle) != 0 || layout->shells.count == LC_SHELL_LIMIT ||
        lc_layout_triangle_count(layout) + count > LC_TRIANGLE_LIMIT ||
        !(shell.size >= LC_THINNEST_SOLID && shell.size <= LC_PLACE_LIMIT) ||
        !(lc_vec3_length(shell.centre) <= LC_PLACE_LIMIT))
        return false;
    LC_RESERVE(shell, count);
    memcpy(shell.items, bytes, size);
    LC_PUSH(layout->shells, shell);
    LC_EACH (triangle, shell) {
        if (!lc_triangle_is_sound(triangle))
            return false;
    }
    return true;
}

static bool read_solid(sqlite3_stmt *row, lc_layout *layout)
{
    lc_vec3 axis = vector_in(row, 6);
    lc_solid solid = {
        .position = vector_in(row, 0),
        .size = vector_in(row, 3),
        .orientation = {sqlite3_column_double(row, 9), axis.x, axis.y, axis.z},
        .temperature = sqlite3_column_double(row, 10),
        .detail = sqlite3_column_double(row, 11),
        .shape = (lc_solid_shape)lc_word_index(lc_solid_shape_names, text_in(row, 13)),
        .finish = (lc_finish)lc_word_index(lc_finish_names, text_in(row, 14)),
        .colour = (uint32_t)sqlite3_column_int64(row, 15),
        .shell = (uint32_t)sqlite3_column_int64(row, 16),
    };
    lc_text_clean(solid.name, sizeof solid.name, text_in(row, 12));
    if (layout->solids.count == LC_SOLID_LIMIT || !lc_solid_is_sound(&solid, layout))
        return false;
    LC_PUSH(layout->solids, solid);
    return true;
}

static bool read_rows(lc_journal *journal, const char *sql,
                      bool (*read)(sqlite3_stmt *row, lc_layout *layout))
{
    sqlite3_stmt *rows = lc_journal_query(journal, sql);
    while (lc_journal_step(journal, rows)) {
        if (!read(rows, &journal->layout))
            return false;
    }
    return true;
}

static bool read_tables(lc_journal *journal)
{
    lc_layout *layout = &journal->layout;
    lc_hash_text stored = lc_hash_to_text(0);
    sqlite3_stmt *row = lc_journal_query(journal, "SELECT " PLACE_COLUMNS " FROM place");
    if (lc_journal_step(journal, row)) {
        layout->light = (lc_light){vector_in(row, 0), (uint32_t)sqlite3_column_int64(row, 3),
                                   (uint32_t)sqlite3_column_int64(row, 4)};
        lc_text_clean(stored.digits, sizeof stored.digits, text_in(row, 5));
    }
    if (!lc_light_is_sound(&layout->light) ||
        !read_rows(journal, "SELECT " SHELL_COLUMNS " FROM shell ORDER BY id", read_shell) ||
        !read_rows(journal, "SELECT " SOLID_COLUMNS " FROM solid ORDER BY id", read_solid))
        return false;
    layout->digest = lc_layout_digest(layout);
    return strcmp(lc_hash_to_text(layout->digest).digits, stored.digits) == 0;
}

const lc_layout *lc_journal_layout(lc_journal *journal)
{
    if (journal->has_read_layout)
        return &journal->layout;
    journal->has_read_layout = true;
    sqlite3_stmt *has_tables =
        lc_journal_query(journal, "SELECT count(*) FROM pragma_table_info('place')");
    if (lc_journal_first_whole(journal, has_tables) && !read_tables(journal))
        lc_journal_damaged(
            journal, "the journal is damaged: its place, shells or solids have been altered.");
    if (journal->failed)
        lc_layout_free(&journal->layout);
    return &journal->layout;
}

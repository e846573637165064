/* An archive gives back any database, answers as that does, and shows any damage. */
#include "directory.h"
#include "piece.h"
#include "scratch_folder.h"

static const lc_pack_arena ARENA = {60, 10, 0.1, 0.8};

static sqlite3 *database_of(const char *sql)
{
    sqlite3 *database;
    require(sqlite3_open(":memory:", &database) == SQLITE_OK);
    require(sqlite3_exec(database, sql, NULL, NULL, NULL) == SQLITE_OK);
    return database;
}

static void pack(sqlite3 *database)
{
    lc_error error = {0};
    FILE *out = fopen("packed", "we");
    require(out);
    lc_pack_database(database, ARENA, out, NULL, &error);
    assert_string_equal(error.text, "");
    require(fclose(out) == 0);
}

static void write_file(const void *bytes, size_t size)
{
    FILE *out = fopen("packed", "we");
    require(out && fwrite(bytes, 1, size, out) == size && fclose(out) == 0);
}

static bool restores(sqlite3 *database, lc_error *error)
{
    lc_pack_file *packed = lc_pack_file_open("packed", error);
    bool done = packed && lc_pack_file_restore(packed, database, NULL, error);
    lc_pack_file_close(packed);
    return done;
}

static void assert_same_cell(sqlite3_stmt *const rows[2], int column)
{
    int type = sqlite3_column_type(rows[0], column);
    assert_int_equal(sqlite3_column_type(rows[1], column), type);
    if (type == SQLITE_FLOAT) {
        assert_int_equal(lc_real_cell(sqlite3_column_double(rows[0], column)).bits,
                         lc_real_cell(sqlite3_column_double(rows[1], column)).bits);
        return;
    }
    const void *expected = sqlite3_column_blob(rows[0], column);
    int size = sqlite3_column_bytes(rows[0], column);
    assert_int_equal(sqlite3_column_bytes(rows[1], column), size);
    assert_memory_equal(sqlite3_column_blob(rows[1], column), expected, (size_t)size);
}

/* Returns the number of rows. */
static size_t compare_answers(sqlite3 *plain, sqlite3 *other, const char *sql)
{
    sqlite3_stmt *rows[2];
    require(sqlite3_prepare_v2(plain, sql, -1, &rows[0], NULL) == SQLITE_OK);
    require(sqlite3_prepare_v2(other, sql, -1, &rows[1], NULL) == SQLITE_OK);
    size_t count = 0;
    for (; sqlite3_step(rows[0]) == SQLITE_ROW; count++) {
        assert_int_equal(sqlite3_step(rows[1]), SQLITE_ROW);
        for (int column = 0; column < sqlite3_column_count(rows[0]); column++)
            assert_same_cell(rows, column);
    }
    assert_int_equal(sqlite3_step(rows[1]), SQLITE_DONE);
    sqlite3_finalize(rows[0]);
    sqlite3_finalize(rows[1]);
    return count;
}

static void bind_anything(sqlite3_stmt *insert, int place, lc_random *random)
{
    static const double reals[] = {0.0,    -0.0,    1,        0x1p53,   -0x1p63,   0x1p63,
                                   5e-324, 1.7e308, 1.0 / 60, INFINITY, -INFINITY, 16384};
    static const int64_t integers[] = {0, 1, 2, 3, 9, -1, INT64_MIN, INT64_MAX};
    double share = lc_random_share(random);
    size_t pick = (size_t)(1000 * lc_random_share(random));
    if (share < 0.3)
        sqlite3_bind_double(insert, place, reals[pick % LC_COUNT(reals)]);
    else if (share < 0.6)
        sqlite3_bind_double(insert, place, 1 + ldexp(share, -(int)(pick % 60)));
    else if (share < 0.9)
        sqlite3_bind_int64(insert, place, integers[pick % LC_COUNT(integers)]);
    else if (share < 0.93)
        sqlite3_bind_text(insert, place, "a\0\xff", (int)(pick % 4), NULL);
    else if (share < 0.96)
        sqlite3_bind_blob(insert, place, "a\0\xff", (int)(pick % 4), NULL);
    else
        sqlite3_bind_null(insert, place);
}

TEST(every_model_gives_back_cells_that_no_journal_would_hold)
{
    static const char *const tables[] = {"knot", "input", "body", "kit", "event"};
    sqlite3 *plain = database_of("CREATE TABLE match (ticks); INSERT INTO match VALUES (1e9)");
    lc_random random = {.key = 1};
    char sql[256];
    for (size_t i = 0; i < LC_COUNT(tables); i++) {
        snprintf(sql, sizeof sql,
                 "CREATE TABLE %s (a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z)",
                 tables[i]);
        require(sqlite3_exec(plain, sql, NULL, NULL, NULL) == SQLITE_OK);
        snprintf(sql, sizeof sql,
                 "INSERT INTO %s VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)",
                 tables[i]);
        sqlite3_stmt *insert;
        require(sqlite3_prepare_v2(plain, sql, -1, &insert, NULL) == SQLITE_OK);
        for (int row = 0; row < 1000; row++) {
            for (int place = 1; place <= 26; place++)
                bind_anything(insert, place, &random);
            require(sqlite3_step(insert) == SQLITE_DONE && sqlite3_reset(insert) == SQLITE_OK);
        }
        sqlite3_finalize(insert);
    }
    pack(plain);
    sqlite3 *back = database_of("");
    require(restores(back, &(lc_error){0}));
    for (size_t i = 0; i < LC_COUNT(tables); i++) {
        snprintf(sql, sizeof sql, "SELECT rowid, * FROM %s", tables[i]);
        assert_int_equal(compare_answers(plain, back, sql), 1000);
    }
    sqlite3_close(back);
    sqlite3_close(plain);
}

/* Each has three blocks. Those of `event` end at 8192 and 16384, and `keyframe` has a key of 40 on
 * both sides of its first edge. */
static const char KEYED[] =
    "CREATE TABLE event (id INTEGER PRIMARY KEY, value);"
    "CREATE TABLE keyframe (id, value, PRIMARY KEY (id, value)) WITHOUT ROWID;"
    "CREATE TABLE kit (id INTEGER PRIMARY KEY, value);"
    "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9000) "
    "INSERT INTO event SELECT 2 * i, i % 100 FROM n;"
    "INSERT INTO keyframe SELECT id / 200, value - 1 FROM event";

TEST(mounted_tables_answer_as_sqlite_does_at_every_edge_of_a_block)
{
    static const char *const tables[] = {"event", "keyframe", "kit"};
    static const char *const tests[] = {
        "id = %s",
        "id = %s AND value = 95",
        "id = %s AND value = 96",
        "id > %s ORDER BY id LIMIT 3",
        "id >= %s ORDER BY id LIMIT 3",
        "id < %s ORDER BY id DESC LIMIT 3",
        "id <= %s ORDER BY id DESC LIMIT 3",
        "id > 39 AND id <= %s AND value = -1",
        "id >= %s ORDER BY id DESC LIMIT 3",
        "id IN (%s, 16386, 2) ORDER BY id",
    };
    static const char *const keys[] = {"-9223372036854775807 - 1",
                                       "-1",
                                       "0",
                                       "2",
                                       "40",
                                       "41",
                                       "8191",
                                       "8192",
                                       "8193",
                                       "8194",
                                       "18000",
                                       "18001",
                                       "9223372036854775807",
                                       "40.0",
                                       "40.5",
                                       "NULL",
                                       "'x'"};
    sqlite3 *plain = database_of(KEYED);
    pack(plain);
    sqlite3 *mounted = database_of("");
    lc_pack_file *packed = lc_pack_file_open("packed", &(lc_error){0});
    require(packed && lc_pack_file_mount(packed, mounted, &(lc_error){0}));
    size_t rows = 0;
    for (size_t i = 0; i < LC_COUNT(tables) * LC_COUNT(tests) * LC_COUNT(keys); i++) {
        char *test =
            sqlite3_mprintf(tests[i / LC_COUNT(keys) % LC_COUNT(tests)], keys[i % LC_COUNT(keys)]);
        char *sql = sqlite3_mprintf("SELECT * FROM %s WHERE %z",
                                    tables[i / LC_COUNT(keys) / LC_COUNT(tests)], test);
        rows += compare_answers(plain, mounted, sql);
        sqlite3_free(sql);
    }
    assert_true(rows > 1000);
    compare_answers(plain, mounted, "SELECT (SELECT max(id) FROM event), max(id) FROM kit");
    sqlite3_close(mounted);
    lc_pack_file_close(packed);
    sqlite3_close(plain);
}

static bool is_sound(void)
{
    lc_error error = {0};
    lc_pack_file *packed = lc_pack_file_open("packed", &error);
    bool sound = packed && lc_pack_file_check(packed, &error);
    lc_pack_file_close(packed);
    assert_true(sound || strstr(error.text, "archive"));
    return sound;
}

TEST(any_cut_and_any_changed_byte_is_reported)
{
    sqlite3 *plain =
        database_of("CREATE TABLE a (b); INSERT INTO a VALUES (0.1), (zeroblob(9000))");
    pack(plain);
    sqlite3_close(plain);
    assert_true(is_sound());
    size_t size;
    char *bytes = lc_file_read("packed", 1 << 16, &size, &(lc_error){0});
    require(bytes);
    for (size_t place = 0; place < size; place++) {
        write_file(bytes, place);
        assert_false(is_sound());
        bytes[place] = (char)(bytes[place] ^ 1 << place % 7);
        write_file(bytes, size);
        assert_false(is_sound());
        bytes[place] = (char)(bytes[place] ^ 1 << place % 7);
    }
    write_file(bytes, size + 1);
    assert_false(is_sound());
    free(bytes);
}

static void append_piece(lc_bytes *file, lc_payload payload)
{
    lc_bytes piece = lc_piece_make(&payload, 0, file->count);
    lc_bytes_append(file, piece.items, piece.count);
    free(piece.items);
    lc_payload_free(&payload);
}

/* An archive with good checksums, whose schema is `sql`. */
static void write_archive_of_schema(const char *sql)
{
    lc_block block = {.columns = 3};
    lc_block_add_rows(&block, 1);
    for (size_t column = 0; column < 3; column++)
        lc_block_set(&block, 0, column, lc_integer_cell(1));
    lc_block_set(&block, 0, 2, lc_block_keep(&block, LC_CELL_TEXT, sql, strlen(sql)));
    lc_bytes file = {0};
    lc_bytes_append(&file, LC_PACK_MAGIC "\1", LC_PACK_HEADER_SIZE);
    append_piece(&file, lc_block_encode(&block, LC_MODEL_PLAIN, &ARENA));

    uint64_t end = file.count;
    lc_block_entry entry = {
        .size = file.count - LC_PACK_HEADER_SIZE, .rows = 1, .checksum = lc_block_checksum(&block)};
    lc_pack_table table = {.name = LC_SCHEMA_TABLE,
                           .columns = {(char *[]){"a", "b", "c"}, 3, 3},
                           .blocks = {&entry, 1, 1}};
    lc_payload directory = {0};
    lc_directory_write(&(lc_pack_directory){.tables = {&table, 1, 1}}, &directory.bytes);
    append_piece(&file, directory);
    lc_put_word(&file, end);
    write_file(file.items, file.count);
    free(file.items);
    lc_block_free(&block);
}

TEST(schema_may_define_and_do_nothing_else)
{
    static const char *const schemas[] = {
        "CREATE TABLE a (b); ATTACH 'made' AS c", /* only its first statement is run */
        "ATTACH 'made' AS c",
        "VACUUM INTO 'made'",
        "CREATE VIRTUAL TABLE a USING fts5 (b)",
        "CREATE TABLE a AS WITH n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) FROM n",
    };
    for (size_t i = 0; i < LC_COUNT(schemas); i++) {
        write_archive_of_schema(schemas[i]);
        sqlite3 *database = database_of("");
        lc_error error = {0};
        assert_int_equal(restores(database, &error), i == 0);
        assert_int_equal(error.bad_input, i > 0);
        assert_int_equal(access("made", F_OK), -1);
        sqlite3_close(database);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(every_model_gives_back_cells_that_no_journal_would_hold),
        IN_SCRATCH_FOLDER(mounted_tables_answer_as_sqlite_does_at_every_edge_of_a_block),
        IN_SCRATCH_FOLDER(any_cut_and_any_changed_byte_is_reported),
        IN_SCRATCH_FOLDER(schema_may_define_and_do_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* What lies behind an archive's checksums. An input's first byte is a model, and then it has a
 * block's size and payload. With any other first byte, it is a directory for the sample's blocks.
 */
#include "file.h"
#include "fuzz.h"
#include "pack_file.h"
#include "piece.h"
#include "replay.h"

#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_CELLS = 1 << 17
};

static lc_pack_arena arena;
static char *sample;
static uint64_t directory_offset;

static void write_file(const char *path, lc_bytes *bytes)
{
    FILE *file = fopen(path, "we");
    if (!file || fwrite(bytes->items, 1, bytes->count, file) != bytes->count || fclose(file) != 0)
        abort();
    free(bytes->items);
}

static void write_seed(const lc_pack_file *packed, const lc_pack_table *table)
{
    lc_block block;
    if (!lc_pack_file_read(packed, table, 0, &block, &(lc_error){0}))
        abort();
    block.rows = block.rows < 200 ? block.rows : 200;
    lc_payload payload = lc_block_encode(&block, table->model, &arena);
    lc_bytes seed = {0};
    lc_put_varint(&seed, table->model);
    lc_put_varint(&seed, block.columns);
    lc_put_varint(&seed, block.rows);
    lc_bytes_append(&seed, payload.bytes.items, payload.bytes.count);
    char path[PATH_MAX];
    snprintf(path, sizeof path, "archive/%s", table->name);
    write_file(path, &seed);
    lc_payload_free(&payload);
    lc_block_free(&block);
}

/* The first inputs are made here, since only this code can take the sample apart. */
int LLVMFuzzerInitialize(int *count, char ***words);
int LLVMFuzzerInitialize(__attribute__((unused)) int *count, __attribute__((unused)) char ***words)
{
    size_t size;
    lc_pack_file *packed = lc_pack_file_open(SAMPLE_ARCHIVE, &(lc_error){0});
    sample = lc_file_read(SAMPLE_ARCHIVE, 1 << 20, &size, &(lc_error){0});
    if (!packed || !sample)
        abort();
    memcpy(&directory_offset, sample + size - sizeof directory_offset, sizeof directory_offset);
    arena = packed->directory.arena;
    mkdir("archive", 0777);
    LC_EACH (table, packed->directory.tables) {
        if (table->blocks.count > 0)
            write_seed(packed, table);
    }
    lc_bytes seed = {0};
    lc_put_varint(&seed, LC_MODEL_COUNT);
    lc_directory_write(&packed->directory, &seed);
    write_file("archive/directory", &seed);
    lc_pack_file_close(packed);
    return 0;
}

/* Whatever rows it gives, sound or not, must survive being packed. */
static void try_block(lc_pack_model model, lc_byte_source in)
{
    size_t columns = lc_take_varint(&in) % 64;
    size_t rows = lc_take_varint(&in) % MOST_CELLS;
    if (rows == 0 || rows * columns > MOST_CELLS || !lc_model_fits(model, columns))
        return;
    lc_block block = {.columns = columns};
    lc_block back = {.columns = columns};
    lc_block_add_rows(&block, rows);
    memset(block.types.items, LC_CELL_NULL, block.types.count);
    memset(block.bits.items, 0, block.bits.count * sizeof *block.bits.items);
    lc_block_decode(&block, model, &arena, in);
    lc_payload payload = lc_block_encode(&block, model, &arena);
    lc_block_add_rows(&back, rows);
    if (!lc_block_decode(&back, model, &arena,
                         (lc_byte_source){payload.bytes.items, payload.bytes.count, false}) ||
        !lc_blocks_equal(&block, &back))
        abort();
    lc_payload_free(&payload);
    lc_block_free(&back);
    lc_block_free(&block);
}

static void write_archive(const char *path, lc_byte_source directory)
{
    lc_payload payload = {0};
    lc_bytes_append(&payload.bytes, directory.next, directory.left);
    lc_bytes piece = lc_piece_make(&payload, 0, directory_offset);
    lc_bytes archive = {0};
    lc_bytes_append(&archive, sample, (size_t)directory_offset);
    lc_bytes_append(&archive, piece.items, piece.count);
    lc_put_word(&archive, directory_offset);
    write_file(path, &archive);
    free(piece.items);
    lc_payload_free(&payload);
}

static void try_directory(lc_byte_source directory)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "fuzzed-%d.lcpack", (int)getpid());
    write_archive(path, directory);
    lc_error error;
    lc_replay *replay = lc_replay_open(path, NULL, &error);
    if (replay)
        lc_replay_look(replay, &error);
    lc_replay_close(replay);

    sqlite3 *database = NULL;
    lc_pack_file *packed = lc_pack_file_open(path, &error);
    if (packed && sqlite3_open(":memory:", &database) == SQLITE_OK)
        lc_pack_file_restore(packed, database, NULL, &error);
    sqlite3_close(database);
    lc_pack_file_close(packed);
    unlink(path);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_byte_source in = {data, size, false};
    uint8_t kind = lc_take_byte(&in);
    if (kind < LC_MODEL_COUNT)
        try_block((lc_pack_model)kind, in);
    else if (in.left > 0)
        try_directory(in);
    return 0;
}

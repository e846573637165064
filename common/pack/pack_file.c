#include "pack_file.h"

#include "piece.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    DECODED_BYTES = 48 << 20, /* past either of these, blocks that nobody holds are dropped */
    DECODED_BLOCKS = 128
};

static bool read_at(const lc_pack_file *packed, uint64_t offset, void *bytes, size_t size,
                    lc_error *error)
{
    ssize_t count = pread(packed->file, bytes, size, (off_t)offset);
    if (count < 0)
        return lc_fail(error, "%s", strerror(errno));
    return (size_t)count == size || lc_reject(error, "the archive is cut short.");
}

/* `payload` is left empty if the piece is damaged. */
static bool read_piece(const lc_pack_file *packed, uint64_t offset, size_t size, lc_bytes *payload,
                       lc_error *error)
{
    uint8_t *piece = lc_allocate(size, 1);
    bool was_read = read_at(packed, offset, piece, size, error);
    if (!was_read || !lc_piece_open((lc_byte_source){piece, size, false}, offset, payload))
        payload->count = 0;
    free(piece);
    return was_read;
}

static lc_byte_source source_of(const lc_bytes *bytes)
{
    return (lc_byte_source){bytes->items, bytes->count, false};
}

static bool check_header(const lc_pack_file *packed, lc_error *error)
{
    uint8_t header[LC_PACK_HEADER_SIZE];
    if (!read_at(packed, 0, header, sizeof header, error))
        return false;
    int format = header[sizeof header - 1];
    if (memcmp(header, LC_PACK_MAGIC, sizeof header - 1) != 0 || format == 0)
        return lc_reject(error, "this is not a Lightcone archive.");
    return format <= LC_PACK_FORMAT ||
           lc_fail(error,
                   "the archive has format %d, and this Lightcone reads up to %d. Use a newer one.",
                   format, LC_PACK_FORMAT);
}

/* The directory is the last piece, and the word after it is its offset. */
static bool read_directory(lc_pack_file *packed, lc_error *error)
{
    struct stat status;
    uint64_t offset;
    if (fstat(packed->file, &status) != 0)
        return lc_fail(error, "%s", strerror(errno));
    uint64_t end = (uint64_t)status.st_size - sizeof offset;
    if (!read_at(packed, end, &offset, sizeof offset, error))
        return false;
    lc_bytes payload = {0};
    bool is_placed = offset < end && end - offset <= LC_PIECE_LIMIT;
    bool sound =
        (!is_placed || read_piece(packed, offset, (size_t)(end - offset), &payload, error)) &&
        (lc_directory_read(&packed->directory, source_of(&payload), offset) ||
         lc_reject(error, "the archive is damaged or cut short: it has no sound directory."));
    free(payload.items);
    return sound;
}

lc_pack_file *lc_pack_file_open(const char *path, lc_error *error)
{
    lc_pack_file *packed = lc_allocate(1, sizeof *packed);
    packed->file = open(path, O_RDONLY | O_CLOEXEC);
    if ((packed->file >= 0 || lc_fail(error, "%s", strerror(errno))) &&
        check_header(packed, error) && read_directory(packed, error))
        return packed;
    lc_pack_file_close(packed);
    return NULL;
}

static void drop(lc_held_block *held)
{
    assert(held->holders == 0);
    lc_block_free(&held->block);
    free(held);
}

void lc_pack_file_close(lc_pack_file *packed)
{
    if (!packed)
        return;
    LC_EACH (held, packed->decoded)
        drop(*held);
    free(packed->decoded.items);
    lc_directory_free(&packed->directory);
    if (packed->file >= 0)
        close(packed->file);
    free(packed);
}

bool lc_pack_file_read(const lc_pack_file *packed, const lc_pack_table *table, size_t number,
                       lc_block *block, lc_error *error)
{
    assert(number < table->blocks.count);
    const lc_block_entry *entry = &table->blocks.items[number];
    lc_bytes payload = {0};
    *block = (lc_block){.columns = table->columns.count};
    lc_block_add_rows(block, entry->rows);
    bool sound =
        read_piece(packed, entry->offset, entry->size, &payload, error) &&
        ((lc_block_decode(block, table->model, &packed->directory.arena, source_of(&payload)) &&
          lc_block_checksum(block) == entry->checksum &&
          lc_block_is_in_order(table, number, block)) ||
         lc_reject(error, "the archive is damaged in the %zu bytes from byte %" PRIu64 ".",
                   entry->size, entry->offset));
    free(payload.items);
    return sound;
}

bool lc_pack_file_check(lc_pack_file *packed, lc_error *error)
{
    bool sound = true;
    LC_EACH (table, packed->directory.tables) {
        for (size_t number = 0; sound && number < table->blocks.count; number++) {
            lc_block block;
            sound = lc_pack_file_read(packed, table, number, &block, error);
            lc_block_free(&block);
        }
    }
    return sound;
}

/* Drops the block that has been idle longest, if there are too many. */
static bool make_some_room(lc_pack_file *packed)
{
    size_t bytes = 0;
    lc_held_block **idlest = NULL;
    LC_EACH (held, packed->decoded) {
        if ((*held)->holders > 0)
            continue;
        bytes += lc_block_memory(&(*held)->block);
        idlest = !idlest || (*held)->used_at < (*idlest)->used_at ? held : idlest;
    }
    if (!idlest || (bytes <= DECODED_BYTES && packed->decoded.count < DECODED_BLOCKS))
        return false;
    drop(*idlest);
    *idlest = packed->decoded.items[--packed->decoded.count];
    return true;
}

static lc_held_block *decoded_block(lc_pack_file *packed, const lc_pack_table *table, size_t number,
                                    lc_error *error)
{
    const lc_block_entry *entry = &table->blocks.items[number];
    LC_EACH (held, packed->decoded) {
        if ((*held)->entry == entry)
            return *held;
    }
    while (make_some_room(packed))
        continue;
    lc_held_block *held = lc_allocate(1, sizeof *held);
    held->entry = entry;
    if (!lc_pack_file_read(packed, table, number, &held->block, error)) {
        drop(held);
        return NULL;
    }
    LC_PUSH(packed->decoded, held);
    return held;
}

lc_held_block *lc_pack_file_hold(lc_pack_file *packed, const lc_pack_table *table, size_t number,
                                 lc_error *error)
{
    lc_held_block *held = decoded_block(packed, table, number, error);
    if (held) {
        held->holders++;
        held->used_at = ++packed->uses;
    }
    return held;
}

void lc_pack_file_let_go(lc_held_block *held)
{
    if (held)
        held->holders--;
}

bool lc_pack_file_give_ids(const lc_pack_file *packed, sqlite3 *database, lc_error *error)
{
    char sql[96];
    snprintf(sql, sizeof sql, "PRAGMA application_id = %" PRId32 "; PRAGMA user_version = %" PRId32,
             packed->directory.application_id, packed->directory.user_version);
    return sqlite3_exec(database, sql, NULL, NULL, NULL) == SQLITE_OK ||
           lc_fail(error, "%s", sqlite3_errmsg(database));
}

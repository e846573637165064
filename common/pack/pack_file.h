/* An open archive, and the blocks of it that have been decoded lately. */
#ifndef LC_PACK_FILE_H
#define LC_PACK_FILE_H

#include "directory.h"

typedef struct lc_held_block {
    lc_block block;
    const lc_block_entry *entry;
    size_t holders;
    uint64_t used_at;
} lc_held_block;

struct lc_pack_file {
    int file;
    lc_pack_directory directory;
    LC_ARRAY(lc_held_block *) decoded;
    uint64_t uses;
};

/* Decodes one block. The caller frees it either way. */
bool lc_pack_file_read(const lc_pack_file *packed, const lc_pack_table *table, size_t number,
                       lc_block *block, lc_error *error);

/* The same block, kept for the next to ask. It lasts until it is let go. NULL on failure. */
lc_held_block *lc_pack_file_hold(lc_pack_file *packed, const lc_pack_table *table, size_t number,
                                 lc_error *error);

/* `held` may be NULL. */
void lc_pack_file_let_go(lc_held_block *held);

/* Sets the application id and the user version of `database`. */
bool lc_pack_file_give_ids(const lc_pack_file *packed, sqlite3 *database, lc_error *error);

#endif

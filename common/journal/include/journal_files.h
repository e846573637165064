/* A journal on the disk. While J is written it has three files beside it: SQLite's log J-wal, which
 * holds its newest rows, that log's index J-shm, and J-lock, which keeps a second writer out. */
#ifndef LC_JOURNAL_FILES_H
#define LC_JOURNAL_FILES_H

#include <stdbool.h>
#include <stdint.h>

/* Whether it has a log, without which it may lack rows. */
bool lc_journal_has_log(const char *path);

bool lc_journal_is_being_written(const char *path);

/* Moves the log into the journal, and returns whether that alone then holds the whole match. It
 * never waits: a writer, or a reader's open transaction, makes it false. The log itself stays for
 * as long as any reader is connected. */
bool lc_journal_merge(const char *path);

/* The bytes that it takes, with its log. */
uint64_t lc_journal_bytes(const char *path);

/* Whether `path` is on NFS or SMB. There a journal that has a log can be read only from the machine
 * that writes it, since the log's index is shared memory. */
bool lc_journal_is_on_network(const char *path);

#endif

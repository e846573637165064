/* Small files, and where a user's own are kept. */
#ifndef LC_FILE_H
#define LC_FILE_H

#include "failure.h"

#include <limits.h>
#include <stdio.h>

/* All of a file of at most `limit` bytes, with a NUL after it, for the caller to free. */
char *lc_file_read(const char *path, size_t limit, size_t *size, lc_error *error);

typedef enum lc_home {
    LC_HOME_CONFIG,
    LC_HOME_DATA
} lc_home;

/* The path of `name` in the user's XDG folder for Lightcone. */
bool lc_file_home(lc_home home, const char *name, char path[PATH_MAX], lc_error *error);

/* `typed`, with a leading "~" or "~USER" turned into that home folder, as a shell would. */
bool lc_file_expand_home(const char *typed, char path[PATH_MAX], lc_error *error);

/* Makes the folders on the way to `path`. On the way into an XDG folder they are private. */
bool lc_file_make_folders(const char *path, lc_error *error);

/* Writes a whole file, so that a crash leaves either the old one or the new. A link to it stays a
 * link, and it keeps its mode. A new one is private. */
bool lc_file_replace(const char *path, const char *text, lc_error *error);

/* Opens `path` for a picture or a page, or standard output for NULL or "-". It refuses to write
 * over a SQLite file or an archive, which could be a journal. NULL on failure. */
FILE *lc_file_create_output(const char *path, lc_error *error);
bool lc_file_close_output(FILE *out, const char *path, lc_error *error);

#endif

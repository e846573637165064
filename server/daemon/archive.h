/* The folder of journals that a rotating server keeps. A list in it names the files that servers
 * wrote, each with its match's id, and no other file is ever deleted. */
#ifndef LC_ARCHIVE_H
#define LC_ARCHIVE_H

#include "config.h"

/* A path for a new journal. It makes the folder. */
bool lc_archive_path(const lc_config *config, const char *scenario, char path[PATH_MAX],
                     lc_error *error);

/* Adds a journal that has just been made to the list. */
bool lc_archive_enrol(const char *path, lc_error *error);

/* Deletes the oldest journals past the limits, but none that is being written. Any thread may call
 * it. `gather_parts` makes one file of each journal that a crash left with its log. That is only
 * for a process that writes none, which would lose its locks on it. */
void lc_archive_tidy(const lc_config *config, bool gather_parts);

#endif

/* What the client keeps under XDG_DATA_HOME. Each is as in lc_platform, and does what it can. */
#ifndef LC_STORAGE_H
#define LC_STORAGE_H

#include "platform.h"

void lc_storage_keep_token(const char *address, const uint8_t token[LC_TOKEN_SIZE]);
void lc_storage_recall_token(const char *address, uint8_t token[LC_TOKEN_SIZE]);
void lc_storage_list_journals(lc_kept_journals *journals);

/* In the home folder, where a pupil finds it. It never writes over a file. */
bool lc_storage_save_sheet(const char *name, const char *csv, char where[PATH_MAX],
                           lc_error *error);

#endif

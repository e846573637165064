/* What the client keeps under XDG_DATA_HOME. Each is as in lc_platform, and does what it can. */
#ifndef LC_STORAGE_H
#define LC_STORAGE_H

#include "platform.h"

void lc_storage_keep_token(const char *address, const uint8_t token[LC_TOKEN_SIZE]);
void lc_storage_recall_token(const char *address, uint8_t token[LC_TOKEN_SIZE]);
void lc_storage_list_journals(lc_kept_journals *journals);

#endif

/* Who may not join, kept in the file bans.json of the data folder. */
#ifndef LC_BANS_H
#define LC_BANS_H

#include "failure.h"

#include <jansson.h>
#include <limits.h>

typedef struct lc_bans {
    json_t
        *list; /* of objects with an address, a player id and a name, any of which may be empty */
    char path[PATH_MAX];
} lc_bans;

/* With no file, nobody is banned. On failure there is nothing to free. */
bool lc_bans_load(lc_bans *bans, const char *folder, lc_error *error);

bool lc_bans_match(const lc_bans *bans, const char *address, const char *player);

/* Each changes the list only if the file can be written. */
bool lc_bans_add(lc_bans *bans, const char *address, const char *player, const char *name,
                 lc_error *error);
bool lc_bans_remove(lc_bans *bans, const char *address_player_or_name, lc_error *error);

void lc_bans_free(lc_bans *bans);

#endif

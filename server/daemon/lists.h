/* The operator's lists of people, each in a JSON file of the data folder: who is banned, who is
 * muted, and who is on the allow-list. */
#ifndef LC_LISTS_H
#define LC_LISTS_H

#include "failure.h"

#include <jansson.h>
#include <limits.h>
#include <time.h>

/* No text is NULL, and any may be empty. */
typedef struct lc_listed {
    const char *address; /* or a network */
    const char *player;
    const char *name;
    const char *reason;
    time_t expires; /* 0 is never */
} lc_listed;

typedef struct lc_people {
    json_t *entries;
    char path[PATH_MAX];
} lc_people;

typedef enum lc_list_kind {
    LC_BANS,
    LC_MUTES,
    LC_ALLOWED,
    LC_LIST_COUNT
} lc_list_kind;

typedef struct lc_lists {
    lc_people of[LC_LIST_COUNT];
} lc_lists;

/* With no file, a list is empty. On failure there is nothing to free. */
bool lc_lists_load(lc_lists *lists, const char *folder, lc_error *error);
void lc_lists_free(lc_lists *lists);

/* Reads a file's bytes into a list whose path is set. */
bool lc_people_parse(lc_people *people, const char *text, size_t size, lc_error *error);

/* Whether `entry` has that address or that player id. One with neither goes by the name. */
bool lc_listed_covers(const lc_listed *entry, const lc_listed *who);

/* The entry in force that covers `who` for the longest. It lasts until the list changes. */
bool lc_people_find(const lc_people *people, const lc_listed *who, lc_listed *found);

/* The entries that are in force, each with every key. */
json_t *lc_people_show(const lc_people *people);

/* Each changes the list only if the file can be written, and drops the entries that have expired.
 * An entry takes the place of one for the same person. */
bool lc_people_add(lc_people *people, const lc_listed *entry, lc_error *error);
bool lc_people_remove(lc_people *people, const char *address_player_or_name, lc_error *error);

#endif

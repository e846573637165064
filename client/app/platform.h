/* All that the app asks of the machine that it runs on. No call here may wait for the network.
 *
 * The rest goes the other way: the platform owns the loop, and in each frame it gives the app its
 * devices and gets a picture and sounds. See app.h. */
#ifndef LC_PLATFORM_H
#define LC_PLATFORM_H

#include "discovery.h"
#include "link.h"
#include "settings.h"

#include <limits.h>
#include <time.h>

typedef enum lc_purpose {
    LC_AS_GUEST,
    LC_AS_HOST,
    LC_ALONE
} lc_purpose;

typedef struct lc_destination {
    lc_purpose purpose;
    /* A guest's is a server's address. Alone, it is a scenario to start at once, by its name or
     * its file, or empty for the built-in ones to pick from. A host's is the name of its game. */
    char name[PATH_MAX];
} lc_destination;

typedef struct lc_kept_journal {
    char path[PATH_MAX];
    char label[LC_NAME_SIZE];
    time_t written;
} lc_kept_journal;

typedef LC_ARRAY(lc_kept_journal) lc_kept_journals;

typedef struct lc_platform {
    const char *name; /* as a server's operator sees it */

    /* Keeps those settings that differ between the two. */
    void (*save_settings)(const lc_settings *before, const lc_settings *after);
    /* The last token that a server gave outlasts a crash. It is recalled only for its address. */
    void (*keep_token)(const char *address, const uint8_t token[LC_TOKEN_SIZE]);
    void (*recall_token)(const char *address, uint8_t token[LC_TOKEN_SIZE]);
    /* Fills an empty list, newest first. */
    void (*list_journals)(lc_kept_journals *journals);
    /* Gives the player a lesson's CSV as a new file, named after `name`, and says `where`. */
    bool (*save_sheet)(const char *name, const char *csv, char where[PATH_MAX], lc_error *error);

    /* It has menus and a field for chat of its own, and the app shows only a world or the sky. It
     * needs no `list_journals` then. See the end of app.h. */
    bool has_menus;

    void *context; /* for the rest */

    /* What that key has on it on this keyboard, until the next call. NULL for its usual name. */
    const char *(*printed_on_key)(void *context, int button);

    /* The way there, for a link to take over, or NULL on failure. A host's game takes `password`.
     * There is one at a time, and `disconnect` follows it once its link has closed. */
    lc_transport *(*connect)(void *context, const lc_destination *destination, const char *password,
                             lc_error *error);
    void (*disconnect)(void *context);

    /* A platform that cannot serve the LAN, or search it, leaves these NULL. `search` is called in
     * each frame until `stop_search`, and returns how many servers it has found. */
    void (*describe_how_to_join)(void *context, char *text, size_t size);
    size_t (*search)(void *context, double wall, const lc_found_server **servers);
    void (*stop_search)(void *context);
} lc_platform;

#endif

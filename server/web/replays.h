/* The newest finished matches in a folder of journals. One that is unfinished is never shown: it
 * tells what light has yet to bring, even after a crash, since it may be resumed. */
#ifndef LC_REPLAYS_H
#define LC_REPLAYS_H

#include "array.h"
#include "reply.h"

#include <jansson.h>

#define LC_REPLAYS_FOLDER "replays/"

/* Zero has not looked yet. */
typedef struct lc_replays {
    LC_ARRAY(struct lc_replay_file) files; /* newest first */
    double listed_at;
} lc_replays;

/* A new array, for status.json. */
json_t *lc_replays_list(lc_replays *replays, const char *folder, double wall);

/* False unless `name` is in that list. */
bool lc_replays_reply(lc_replays *replays, const char *folder, const char *name, double wall,
                      lc_reply *reply);

void lc_replays_free(lc_replays *replays);

#endif

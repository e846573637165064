/* The match that a crash or a restart has left in the data folder. */
#ifndef LC_UNFINISHED_H
#define LC_UNFINISHED_H

#include "bookmark.h"
#include "launch.h"

typedef struct lc_unfinished {
    lc_match *match; /* NULL if there is none to carry on */
    lc_seats_file file;
    bool is_set_aside; /* there was one */
} lc_unfinished;

/* Plays it again into `recording`, and tells the log. The caller frees the file's entries. */
lc_unfinished lc_take_up_unfinished(const lc_launch *launch, int port, lc_recording *recording,
                                    lc_bookmark *bookmark);

#endif

/* A place, to and from the wire. It may be megabytes, so it goes in pieces. */
#ifndef LC_WIRE_PLACE_H
#define LC_WIRE_PLACE_H

#include "layout.h"
#include "message.h"

enum {
    LC_PLACE_PIECE_LIMIT = 17 << 10 /* bytes */
};

/* How much of a place has been framed. Zero is none. */
typedef struct lc_place_cursor {
    size_t shell;
    size_t triangle;
    size_t solid;
    size_t pieces;
    bool done;
} lc_place_cursor;

/* Appends the next piece of a layout that is not empty. */
void lc_frame_place(lc_bytes *out, const lc_layout *layout, lc_place_cursor *cursor);

/* Zero has had no piece. Its owner frees the layout. */
typedef struct lc_arriving_place {
    lc_layout layout; /* with no digest until it is whole */
    bool is_arriving;
    double share; /* of it that has come */
} lc_arriving_place;

/* Takes a piece from lc_message_unpack. False if no scenario could have made it. */
bool lc_read_place(const Lightcone__Place *piece, lc_arriving_place *place, lc_error *error);

#endif

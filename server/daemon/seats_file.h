/* The file J-seats, which lies beside the journal J for as long as its match could be carried on.
 * It is private, since it has the players' addresses. */
#ifndef LC_SEATS_FILE_H
#define LC_SEATS_FILE_H

#include "failure.h"
#include "seating.h"

#define LC_SEATS_ENDING "-seats"

typedef struct lc_seats_file {
    lc_seating seating;
    int port;      /* of the server that played the match */
    bool on_trial; /* it was being carried on after a crash, and had yet to get past that point */
} lc_seats_file;

/* For the caller to free. */
char *lc_seats_file_text(const lc_seats_file *file);

/* Whatever the result, the caller frees the entries. */
bool lc_seats_file_parse(const char *text, size_t size, lc_seats_file *file, lc_error *error);
bool lc_seats_file_read(const char *journal, lc_seats_file *file, lc_error *error);

#endif

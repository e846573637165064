/* The link at which others may join from a browser, and its QR code. The server makes the code, so
 * that no client needs an encoder. */
#ifndef LC_INVITATION_H
#define LC_INVITATION_H

#include <stdbool.h>
#include <stdint.h>

enum {
    LC_LINK_SIZE = 201,
    LC_CODE_SIDE_LIMIT = 53, /* squares; it holds the longest link */
    LC_CODE_MARGIN = 4       /* light squares that a scanner needs all round */
};

/* Zero is none. */
typedef struct lc_invitation {
    char link[LC_LINK_SIZE];
    int side;
    uint8_t code[(LC_CODE_SIDE_LIMIT * LC_CODE_SIDE_LIMIT + 7) / 8]; /* as in the protocol */
} lc_invitation;

/* All that is outside the code is light. */
static inline bool lc_code_is_dark(const lc_invitation *invitation, int x, int y)
{
    int side = invitation->side;
    int bit = y * side + x;
    return x >= 0 && x < side && y >= 0 && y < side && (invitation->code[bit / 8] >> bit % 8 & 1);
}

#endif

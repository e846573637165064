/* Numbers and text, to bytes and back. */
#ifndef LC_BYTES_H
#define LC_BYTES_H

#include "array.h"

#include <stdbool.h>
#include <stdint.h>

/* Eight bytes, the lowest first. */
void lc_put_word(lc_bytes *out, uint64_t word);
/* Seven bits to a byte, the lowest first. The high bit says that more follow. */
void lc_put_varint(lc_bytes *out, uint64_t number);

/* What is left to read. Reading past its end gives zeros, and sets `overrun`. */
typedef struct lc_byte_source {
    const uint8_t *next;
    size_t left;
    bool overrun;
} lc_byte_source;

static inline uint8_t lc_take_byte(lc_byte_source *in)
{
    if (in->left == 0) {
        in->overrun = true;
        return 0;
    }
    in->left--;
    return *in->next++;
}

/* The next `size` bytes, or none if there are fewer. */
lc_byte_source lc_take_bytes(lc_byte_source *in, uint64_t size);
uint64_t lc_take_word(lc_byte_source *in);
uint64_t lc_take_varint(lc_byte_source *in);

/* The checksum of archives: XXH64. */
uint64_t lc_checksum(const void *bytes, size_t size, uint64_t seed);

#endif

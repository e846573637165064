#include "bytes.h"

#include <string.h>

/* The analyser, which cannot see that an input is never NULL, reads only its declarations. */
#ifndef __clang_analyzer__
#define XXH_INLINE_ALL
#endif
#include <xxhash.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "words are copied and summed as bytes");

void lc_put_word(lc_bytes *out, uint64_t word)
{
    lc_bytes_append(out, &word, sizeof word);
}

void lc_put_varint(lc_bytes *out, uint64_t number)
{
    for (; number >= 0x80; number >>= 7)
        LC_PUSH(*out, (uint8_t)(number | 0x80));
    LC_PUSH(*out, (uint8_t)number);
}

lc_byte_source lc_take_bytes(lc_byte_source *in, uint64_t size)
{
    in->overrun = in->overrun || size > in->left;
    if (size == 0 || size > in->left)
        return (lc_byte_source){0};
    lc_byte_source taken = {in->next, (size_t)size, false};
    in->next += taken.left;
    in->left -= taken.left;
    return taken;
}

uint64_t lc_take_word(lc_byte_source *in)
{
    uint64_t word = 0;
    lc_byte_source bytes = lc_take_bytes(in, sizeof word);
    if (bytes.next)
        memcpy(&word, bytes.next, sizeof word);
    return word;
}

uint64_t lc_take_varint(lc_byte_source *in)
{
    uint64_t number = 0;
    for (int shift = 0; shift < 64; shift += 7) {
        uint8_t byte = lc_take_byte(in);
        number |= (uint64_t)(byte & 0x7f) << shift;
        if (byte < 0x80)
            break;
    }
    return number;
}

uint64_t lc_checksum(const void *bytes, size_t size, uint64_t seed)
{
    return XXH64(bytes, size, seed);
}

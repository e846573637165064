/* Numbers in as few bits as they need, lowest bit first. docs/terse.md names each form. */
#ifndef LC_BITS_H
#define LC_BITS_H

#include "array.h"

#include <stdbool.h>
#include <stdint.h>

/* Zero is empty. Its owner frees `bytes.items`. */
typedef struct lc_bits {
    LC_ARRAY(uint8_t) bytes;
    size_t count; /* of the bits */
} lc_bits;

/* Past the end it reads zeros. */
typedef struct lc_bit_reader {
    const uint8_t *bytes;
    size_t size;
    size_t place;   /* in bits */
    bool is_broken; /* it has passed the end, or met a number that is out of range */
} lc_bit_reader;

enum {
    LC_WIDEST = 48, /* bits in one number, but for a double */
    LC_GROUP_LIMIT = 4
};

void lc_bits_clear(lc_bits *bits);

void lc_put_bits(lc_bits *bits, uint64_t value, int width);
uint64_t lc_get_bits(lc_bit_reader *in, int width);

void lc_put_all(lc_bits *bits, const lc_bits *more);

/* An Exp-Golomb code: what is under 2^order takes order + 1 bits, and each doubling two more. */
void lc_put_count(lc_bits *bits, uint32_t value, int order);
uint32_t lc_get_count(lc_bit_reader *in, int order);

/* Signed whole numbers, all as wide as the widest. They are rounded from `values` over `step`. */
void lc_put_steps(lc_bits *bits, const double *values, int count, double step);
void lc_get_steps(lc_bit_reader *in, double *values, int count, double step);

/* Numbers that share an exponent, each in `width` bits with its sign. */
void lc_put_scaled(lc_bits *bits, const double *values, int count, int width);
void lc_get_scaled(lc_bit_reader *in, double *values, int count, int width);

/* Exactly. 0 takes one bit, and a round float few. */
void lc_put_float(lc_bits *bits, float value);
double lc_get_float(lc_bit_reader *in);
void lc_put_double(lc_bits *bits, double value);
double lc_get_double(lc_bit_reader *in);

#endif

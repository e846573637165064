#include "bits.h"

#include "costly_assert.h"
#include "scalar.h"

#include <math.h>
#include <string.h>

enum {
    WIDTH_BITS = 4,
    WIDE = 15, /* and more, which a count then gives */
    EXPONENT_ORDER = 2,
    EXPONENT_LIMIT = 96,
    MANTISSA_BITS = 23
};

static const double LARGEST = 1e30;

void lc_bits_clear(lc_bits *bits)
{
    bits->bytes.count = 0;
    bits->count = 0;
}

static uint64_t low_bits(uint64_t value, int width)
{
    return value & ((UINT64_C(1) << width) - 1);
}

static int width_of(uint64_t value)
{
    return value ? 64 - __builtin_clzll(value) : 0;
}

void lc_put_bits(lc_bits *bits, uint64_t value, int width)
{
    lc_costly_assert(width >= 0 && width <= LC_WIDEST);
    size_t first = bits->count / 8;
    if (first + sizeof value > bits->bytes.capacity)
        LC_RESERVE(bits->bytes, first + sizeof value);
    uint64_t word = low_bits(value, width) << bits->count % 8;
    word |= bits->count % 8 ? bits->bytes.items[first] : 0;
    memcpy(bits->bytes.items + first, &word, sizeof word);
    bits->count += (size_t)width;
    bits->bytes.count = (bits->count + 7) / 8;
}

static uint64_t peek(const lc_bit_reader *in)
{
    size_t first = in->place / 8;
    uint64_t word = 0;
    if (first + sizeof word <= in->size)
        memcpy(&word, in->bytes + first, sizeof word);
    else if (first < in->size)
        memcpy(&word, in->bytes + first, in->size - first);
    return word >> in->place % 8;
}

uint64_t lc_get_bits(lc_bit_reader *in, int width)
{
    lc_costly_assert(width >= 0 && width <= LC_WIDEST);
    uint64_t value = low_bits(peek(in), width);
    in->place += (size_t)width;
    in->is_broken |= in->place > 8 * in->size;
    return value;
}

void lc_put_all(lc_bits *bits, const lc_bits *more)
{
    lc_bit_reader in = {.bytes = more->bytes.items, .size = more->bytes.count};
    while (in.place < more->count) {
        int width = more->count - in.place < LC_WIDEST ? (int)(more->count - in.place) : LC_WIDEST;
        lc_put_bits(bits, lc_get_bits(&in, width), width);
    }
}

/* Returns 0, for the caller to go on with. */
static uint32_t refuse(lc_bit_reader *in)
{
    in->is_broken = true;
    return 0;
}

void lc_put_count(lc_bits *bits, uint32_t value, int order)
{
    uint64_t shifted = value + (UINT64_C(1) << order);
    int zeros = 63 - __builtin_clzll(shifted >> order);
    lc_put_bits(bits, UINT64_C(1) << zeros, zeros + 1);
    lc_put_bits(bits, shifted, zeros + order);
}

uint32_t lc_get_count(lc_bit_reader *in, int order)
{
    int zeros = __builtin_ctzll(peek(in) | UINT64_C(1) << 40);
    if (zeros + order > 32)
        return refuse(in);
    lc_get_bits(in, zeros + 1);
    uint64_t shifted = UINT64_C(1) << (zeros + order) | lc_get_bits(in, zeros + order);
    return (uint32_t)(shifted - (UINT64_C(1) << order));
}

/* 0, -1, 1, -2 and so on become 0, 1, 2, 3. */
static uint64_t zigzag(int64_t value)
{
    return value < 0 ? 2 * (uint64_t)-value - 1 : 2 * (uint64_t)value;
}

static int64_t unzigzag(uint64_t code)
{
    return code & 1 ? -(int64_t)(code / 2) - 1 : (int64_t)(code / 2);
}

static uint64_t code_of(double steps, int width)
{
    double limit = (double)((INT64_C(1) << (width - 1)) - 1);
    steps = lc_clamp(steps, -limit, limit);
    return zigzag((int64_t)(steps < 0 ? steps - 0.5 : steps + 0.5));
}

void lc_put_steps(lc_bits *bits, const double *values, int count, double step)
{
    lc_costly_assert(count <= LC_GROUP_LIMIT);
    uint64_t codes[LC_GROUP_LIMIT];
    uint64_t all = 0;
    for (int i = 0; i < count; i++)
        all |= codes[i] = code_of(values[i] / step, LC_WIDEST);
    int width = width_of(all);
    lc_put_bits(bits, (uint64_t)(width < WIDE ? width : WIDE), WIDTH_BITS);
    if (width >= WIDE)
        lc_put_count(bits, (uint32_t)(width - WIDE), 0);
    for (int i = 0; i < count; i++)
        lc_put_bits(bits, codes[i], width);
}

void lc_get_steps(lc_bit_reader *in, double *values, int count, double step)
{
    uint64_t width = lc_get_bits(in, WIDTH_BITS);
    width += width == WIDE ? lc_get_count(in, 0) : 0;
    width = width <= LC_WIDEST ? width : refuse(in);
    for (int i = 0; i < count; i++)
        values[i] = (double)unzigzag(lc_get_bits(in, (int)width)) * step;
}

void lc_put_scaled(lc_bits *bits, const double *values, int count, int width)
{
    double largest = 0;
    for (int i = 0; i < count; i++)
        largest = lc_max(largest, fabs(values[i]));
    int exponent;
    frexp(largest, &exponent);
    exponent = (int)lc_clamp(exponent, -EXPONENT_LIMIT, EXPONENT_LIMIT);
    lc_put_count(bits, largest > 0 ? (uint32_t)zigzag(1 - exponent) + 1 : 0, EXPONENT_ORDER);
    double steps = ldexp(1, width - 1 - exponent);
    for (int i = 0; largest > 0 && i < count; i++)
        lc_put_bits(bits, code_of(values[i] * steps, width), width);
}

void lc_get_scaled(lc_bit_reader *in, double *values, int count, int width)
{
    uint32_t code = lc_get_count(in, EXPONENT_ORDER);
    code = code <= 2 * EXPONENT_LIMIT + 3 ? code : refuse(in);
    double step = code ? ldexp(1, 2 - (int)unzigzag(code - 1) - width) : 0;
    for (int i = 0; i < count; i++)
        values[i] = code ? (double)unzigzag(lc_get_bits(in, width)) * step : 0;
}

void lc_put_float(lc_bits *bits, float value)
{
    uint32_t word;
    memcpy(&word, &value, sizeof word);
    lc_put_bits(bits, value != 0, 1);
    if (value == 0)
        return;
    int zeros = __builtin_ctz(word | 1U << MANTISSA_BITS);
    lc_put_bits(bits, (uint64_t)zeros, 5);
    lc_put_bits(bits, word >> zeros, 32 - zeros);
}

double lc_get_float(lc_bit_reader *in)
{
    if (!lc_get_bits(in, 1))
        return 0;
    int zeros = (int)lc_get_bits(in, 5);
    uint32_t word = (uint32_t)(lc_get_bits(in, 32 - zeros) << zeros);
    float value;
    memcpy(&value, &word, sizeof value);
    return fabsf(value) <= LARGEST ? (double)value : refuse(in);
}

void lc_put_double(lc_bits *bits, double value)
{
    uint64_t word;
    memcpy(&word, &value, sizeof word);
    lc_put_bits(bits, value != 0, 1);
    lc_put_bits(bits, word, value != 0 ? 32 : 0);
    lc_put_bits(bits, word >> 32, value != 0 ? 32 : 0);
}

double lc_get_double(lc_bit_reader *in)
{
    if (!lc_get_bits(in, 1))
        return 0;
    uint64_t word = lc_get_bits(in, 32);
    word |= lc_get_bits(in, 32) << 32;
    double value;
    memcpy(&value, &word, sizeof value);
    return fabs(value) <= LARGEST ? value : refuse(in);
}

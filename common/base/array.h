/* Allocation, and arrays that grow. Running out of memory ends the program with a message: every
 * size that outside input controls is bounded before it gets here. */
#ifndef LC_ARRAY_H
#define LC_ARRAY_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

_Noreturn void lc_out_of_memory(void);

/* Zeroed memory for the caller to free. */
__attribute__((returns_nonnull)) void *lc_allocate(size_t count, size_t size);

/* A copy of `size` bytes with a NUL after them, for the caller to free. */
__attribute__((returns_nonnull)) char *lc_duplicate(const char *bytes, size_t size);

/* The new capacity does not depend on `size`, so the columns of a table can share one. */
__attribute__((returns_nonnull)) void *lc_grow(void *items, size_t *capacity, size_t needed,
                                               size_t size);

/* Asks for memory that will soon be read to be brought into the cache. It need not be in use. */
static inline void lc_prefetch(const void *start, size_t size)
{
    __asm__ volatile(""); /* without it, gcc drops calls to functions that only prefetch */
    for (size_t offset = 0; offset < size; offset += 64)
        __builtin_prefetch((const char *)start + offset);
    if (size > sizeof start)
        __builtin_prefetch((const char *)start + size - 1);
}

#define LC_COUNT(fixed_array) (sizeof(fixed_array) / sizeof *(fixed_array))

/* Zero is an empty array. Its owner frees `items`. */
#define LC_ARRAY(type)   \
    struct {             \
        type *items;     \
        size_t count;    \
        size_t capacity; \
    }

#define LC_RESERVE(array, needed) \
    ((array).items = lc_grow((array).items, &(array).capacity, (needed), sizeof *(array).items))

#define LC_PUSH(array, ...)                                      \
    do {                                                         \
        if (!(array).items || (array).count == (array).capacity) \
            LC_RESERVE(array, (array).count + 1);                \
        (array).items[(array).count] = (__VA_ARGS__);            \
        (array).count++;                                         \
    } while (0)

/* Loops with `item` pointing at each element. The array must not grow meanwhile. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is a declarator */
#define LC_EACH(item, array)                               \
    for (__typeof__(*(array).items) *item = (array).items; \
         item && item != (array).items + (array).count; item++)
/* NOLINTEND(bugprone-macro-parentheses) */

#define LC_SORT(array, compare)                                                  \
    do {                                                                         \
        if ((array).count > 1)                                                   \
            qsort((array).items, (array).count, sizeof *(array).items, compare); \
    } while (0)

/* For comparison functions: -1, 0 or 1. */
#define LC_ORDER(a, b) (((a) > (b)) - ((a) < (b)))

typedef LC_ARRAY(uint8_t) lc_bytes;

void lc_bytes_append(lc_bytes *to, const void *bytes, size_t size);

#endif

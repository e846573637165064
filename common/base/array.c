#include "array.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

/* An array of so many items grows by a quarter. Spare room counts once the heap is reused. */
static const size_t LARGE = 256;

void lc_out_of_memory(void)
{
    fputs("lightcone: out of memory\n", stderr);
    _Exit(1);
}

void *lc_allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        lc_out_of_memory();
    return memory;
}

char *lc_duplicate(const char *bytes, size_t size)
{
    return memcpy(lc_allocate(size + 1, 1), bytes, size);
}

void *lc_grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    assert(size > 0);
    if (items && needed <= *capacity)
        return items;
    size_t roomier = *capacity + 1 + (*capacity < LARGE ? *capacity : *capacity / 4);
    *capacity = needed > roomier ? needed : roomier;
    items = reallocarray(items, *capacity, size);
    if (!items)
        lc_out_of_memory();
    return items;
}

void lc_bytes_append(lc_bytes *to, const void *bytes, size_t size)
{
    if (size == 0)
        return;
    LC_RESERVE(*to, to->count + size);
    memcpy(to->items + to->count, bytes, size);
    to->count += size;
}

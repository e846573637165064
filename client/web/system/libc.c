/* Emscripten declares reallocarray, and does not define it. */
#include "libc.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

void *reallocarray(void *items, size_t count, size_t size)
{
    size_t bytes;
    if (!__builtin_mul_overflow(count, size, &bytes))
        return realloc(items, bytes);
    errno = ENOMEM;
    return NULL;
}

/* The files are one thread's alone, so nothing can come between the two steps. */
int renameat2(int from_folder, const char *from, int to_folder, const char *to, unsigned flags)
{
    assert(flags == RENAME_NOREPLACE);
    if (faccessat(to_folder, to, F_OK, 0) != 0)
        return renameat(from_folder, from, to_folder, to);
    errno = EEXIST;
    return -1;
}

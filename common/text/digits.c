#include "number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const double POWERS[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10,
                                1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21};

static size_t write_with_printf(char text[LC_NUMBER_SIZE], double number)
{
    return (size_t)snprintf(text, LC_NUMBER_SIZE, "%.17g", number + 0.0);
}

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 wide;

/* `size` times 10^places, rounded. The product has at most 53 + 70 bits, so it is exact. */
static uint64_t scaled(double size, int places)
{
    int exponent;
    wide product = (wide)(uint64_t)(frexp(size, &exponent) * 0x1p53) * (wide)POWERS[places];
    return (uint64_t)(((product >> (52 - exponent)) + 1) >> 1);
}

static size_t write_fixed(char *text, uint64_t digits, int places)
{
    for (; places > 0 && digits % 10 == 0; places--)
        digits /= 10;
    char backwards[LC_NUMBER_SIZE];
    char *start = backwards + sizeof backwards;
    *--start = '\0';
    for (int written = 0; digits > 0 || written <= places; written++, digits /= 10) {
        if (written == places && places > 0)
            *--start = '.';
        *--start = (char)('0' + digits % 10);
    }
    size_t length = (size_t)(backwards + sizeof backwards - start);
    memcpy(text, start, length);
    return length - 1;
}

size_t lc_write_number(char text[LC_NUMBER_SIZE], double number)
{
    double size = fabs(number);
    if (size == 0)
        return write_fixed(text, 0, 0);
    if (!(size >= 1e-4 && size < 1e14))
        return write_with_printf(text, number);
    int places = 0; /* that make 15 significant digits */
    while (size * POWERS[places] < 1e14)
        places++;
    /* Both numbers here are exact doubles, so their quotient is what a parser would give. */
    uint64_t digits = scaled(size, places);
    if ((double)digits / POWERS[places] != size) {
        places += 2;
        digits = scaled(size, places);
    }
    text[0] = '-';
    return (number < 0) + write_fixed(text + (number < 0), digits, places);
}
#else
size_t lc_write_number(char text[LC_NUMBER_SIZE], double number)
{
    return write_with_printf(text, number);
}
#endif

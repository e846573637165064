/* The table behind the spectral colour model (5.4), made from the CIE 1931 functions.
 *
 * A surface's spectrum is daylight, a black body at 6,504 K, times a smooth mix of a red, a green
 * and a blue band. In the infrared and ultraviolet it reflects their mean. Its radiance for each
 * wavelength then becomes C^5 I(lambda C). So white becomes a black body at 6,504 C, and C = 1
 * changes nothing.
 *
 * Rows 0 to 2 run over ln C from -5 to 5. They are what red, green and blue become, scaled so that
 * white keeps its luminance; the alpha is the logarithm of that luminance. Row 3 runs over ln T
 * from 5 to 21. It is a black body's colour at a luminance of 1, and the logarithm of its luminance
 * on a scale where the brightest channel at 5,000 K is 1. */
#ifndef LC_SPECTRA_H
#define LC_SPECTRA_H

#include <lightcone/vector.h>

enum {
    LC_SPECTRA_WIDTH = 1025,
    LC_SPECTRA_ROWS = 4
};

typedef struct lc_spectra {
    float texels[LC_SPECTRA_ROWS][LC_SPECTRA_WIDTH][4];
} lc_spectra;

void lc_spectra_fill(lc_spectra *spectra);

/* A black body's colour, at a luminance of 1. */
lc_vec3 lc_spectra_hue(const lc_spectra *spectra, double kelvin);

#endif

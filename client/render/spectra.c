#include "spectra.h"

#include "array.h"
#include "floats.h"
#include "render_files.h"
#include "scalar.h"

#include <string.h>

enum {
    SAMPLE_LIMIT = 64
};

static const double DAYLIGHT = 6504;
static const double SECOND_RADIATION_CONSTANT = 1.438777e7; /* nanometre kelvins */
/* Below this, all that is left of a spectrum is the deepest red. */
static const double COLDEST_HUE = 700;
static const lc_vec3 LUMINANCE = {0.2126, 0.7152, 0.0722};

typedef struct observer {
    size_t count;
    double wavelengths[SAMPLE_LIMIT];
    lc_vec3 responses[SAMPLE_LIMIT]; /* in linear sRGB */
} observer;

static observer read_observer(void)
{
    observer eye = {0};
    char *text = strchr(lc_asset_find(lc_render_files, "cie1931.txt")->bytes, '\n');
    for (; text && text[1] && eye.count < SAMPLE_LIMIT; eye.count++) {
        eye.wavelengths[eye.count] = strtod(text, &text);
        double x = strtod(text, &text);
        double y = strtod(text, &text);
        double z = strtod(text, &text);
        eye.responses[eye.count] =
            (lc_vec3){3.2406 * x - 1.5372 * y - 0.4986 * z, -0.9689 * x + 1.8758 * y + 0.0415 * z,
                      0.0557 * x - 0.2040 * y + 1.0570 * z};
    }
    return eye;
}

static double planck(double wavelength, double kelvin)
{
    return pow(wavelength / 560, -5) / expm1(SECOND_RADIATION_CONSTANT / (wavelength * kelvin));
}

static double rise(double from, double to, double x)
{
    double share = lc_clamp((x - from) / (to - from), 0, 1);
    return share * share * (3 - 2 * share);
}

/* The three always add up to 1. A `band` of 3 is all of them. */
static double reflectance(int band, double wavelength)
{
    double red = rise(565, 615, wavelength);
    double blue = 1 - rise(465, 515, wavelength);
    double visible = rise(330, 400, wavelength) * (1 - rise(700, 850, wavelength));
    const double bands[] = {red, 1 - red - blue, blue};
    return band == 3 ? 1 : lc_mix(1.0 / 3, bands[band], visible);
}

static lc_vec3 seen_band(const observer *eye, int band, double kelvin, double factor)
{
    lc_vec3 sum = {0};
    for (size_t i = 0; i < eye->count; i++) {
        double wavelength = eye->wavelengths[i];
        double radiance = planck(wavelength, kelvin) * reflectance(band, wavelength * factor);
        sum = lc_vec3_add(sum, lc_vec3_scale(eye->responses[i], radiance));
    }
    return sum;
}

static lc_vec3 divided(lc_vec3 a, lc_vec3 b)
{
    return (lc_vec3){a.x / b.x, a.y / b.y, a.z / b.z};
}

static double log_luminance(const observer *eye, double kelvin)
{
    return log(lc_max(lc_vec3_dot(LUMINANCE, seen_band(eye, 3, kelvin, 1)), 1e-300));
}

static void fill_shifts(const observer *eye, lc_spectra *spectra)
{
    lc_vec3 white = seen_band(eye, 3, DAYLIGHT, 1);
    lc_vec3 rest[3];
    for (int band = 0; band < 3; band++)
        rest[band] = divided(seen_band(eye, band, DAYLIGHT, 1), white);
    /* The rows of the inverse: how much of each band makes a given colour at rest. */
    double volume = lc_vec3_dot(rest[0], lc_vec3_cross(rest[1], rest[2]));
    lc_vec3 recipes[3];
    for (int band = 0; band < 3; band++)
        recipes[band] =
            lc_vec3_scale(lc_vec3_cross(rest[(band + 1) % 3], rest[(band + 2) % 3]), 1 / volume);

    for (int column = 0; column < LC_SPECTRA_WIDTH; column++) {
        double factor = exp(10 * ((double)column / (LC_SPECTRA_WIDTH - 1) - 0.5));
        double kelvin = lc_max(DAYLIGHT * factor, COLDEST_HUE);
        double luminance = lc_vec3_dot(LUMINANCE, divided(seen_band(eye, 3, kelvin, 1), white));
        lc_vec3 becomes[3] = {0};
        for (int band = 0; band < 3; band++) {
            lc_vec3 seen =
                divided(seen_band(eye, band, kelvin, factor), lc_vec3_scale(white, luminance));
            becomes[0] = lc_vec3_add(becomes[0], lc_vec3_scale(seen, recipes[band].x));
            becomes[1] = lc_vec3_add(becomes[1], lc_vec3_scale(seen, recipes[band].y));
            becomes[2] = lc_vec3_add(becomes[2], lc_vec3_scale(seen, recipes[band].z));
        }
        double gain = log_luminance(eye, DAYLIGHT * factor) - log_luminance(eye, DAYLIGHT);
        for (int row = 0; row < 3; row++) {
            lc_put_vector(spectra->texels[row][column], becomes[row]);
            spectra->texels[row][column][3] = (float)lc_max(gain, -80);
        }
    }
}

static void fill_black_bodies(const observer *eye, lc_spectra *spectra)
{
    double unit = log(seen_band(eye, 3, 5000, 1).x);
    for (int column = 0; column < LC_SPECTRA_WIDTH; column++) {
        double kelvin = exp(5 + 16.0 * column / (LC_SPECTRA_WIDTH - 1));
        lc_vec3 hue = seen_band(eye, 3, lc_max(kelvin, COLDEST_HUE), 1);
        hue = lc_vec3_scale(hue, 1 / lc_vec3_dot(LUMINANCE, hue));
        float *texel = spectra->texels[3][column];
        lc_put_vector(texel, (lc_vec3){lc_max(hue.x, 0), lc_max(hue.y, 0), lc_max(hue.z, 0)});
        texel[3] = (float)lc_max(log_luminance(eye, kelvin) - unit, -80);
    }
}

void lc_spectra_fill(lc_spectra *spectra)
{
    observer eye = read_observer();
    fill_shifts(&eye, spectra);
    fill_black_bodies(&eye, spectra);
}

lc_vec3 lc_spectra_hue(const lc_spectra *spectra, double kelvin)
{
    double share = lc_clamp((log(kelvin) - 5) / 16, 0, 1);
    return lc_get_vector(spectra->texels[3][(size_t)(share * (LC_SPECTRA_WIDTH - 1) + 0.5)]);
}

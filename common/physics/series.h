/* Transcendental functions from + - * / alone. Those of libm differ in their last bits between
 * versions and between processors, which would break determinism. Each is good to about 1e-15. */
#ifndef LC_SERIES_H
#define LC_SERIES_H

/* For a positive, normal x. */
double lc_ln(double x);

/* Results are held between about 1e-304 and 1e304. */
double lc_exp(double x);

/* tanh(x)/x and atanh(x)/x, which are 1 at 0. */
double lc_tanh_ratio(double x);
double lc_atanh_ratio(double x);

void lc_sin_cos(double angle, double *sine, double *cosine);

#endif

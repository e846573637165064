/* Sightings and eyes in bits, each no finer than an eye could tell. docs/terse.md has the format.
 */
#ifndef LC_TERSE_H
#define LC_TERSE_H

#include "slice.h"

/* All but its id. It is on the past light cone of `observer`, and is drawn as large as `size`. */
void lc_put_sighting(lc_bits *bits, const lc_sighted *sighted, double size,
                     const lc_state *observer);
void lc_get_sighting(lc_bit_reader *in, lc_vec4 eye, lc_sighted *sighted);

/* Its time is exact, and its place and its clock have 11 digits. */
void lc_put_observer(lc_bits *bits, const lc_state *observer);
lc_state lc_get_observer(lc_bit_reader *in);

/* An id, which is often the one after `*last`. That then becomes it. */
void lc_put_id(lc_bits *bits, uint32_t id, uint32_t *last);
uint32_t lc_get_id(lc_bit_reader *in, uint32_t *last);

#endif

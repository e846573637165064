/* Sightings and eyes in bits, each no finer than an eye could tell. docs/terse.md has the format.
 */
#ifndef LC_TERSE_H
#define LC_TERSE_H

#include "bits.h"
#include "body.h"

/* `seen` is on the past light cone of `observer`, and `size` is how large it is drawn. */
void lc_put_sighting(lc_bits *bits, const lc_state *seen, double size, const lc_state *observer);
lc_state lc_get_sighting(lc_bit_reader *in, lc_vec4 eye);

/* Its event and its clock are exact. */
void lc_put_observer(lc_bits *bits, const lc_state *observer);
lc_state lc_get_observer(lc_bit_reader *in);

/* An id, which is often the one after `*last`. That then becomes it. */
void lc_put_id(lc_bits *bits, uint32_t id, uint32_t *last);
uint32_t lc_get_id(lc_bit_reader *in, uint32_t *last);

#endif

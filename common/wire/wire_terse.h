/* The parts of a slice that FEATURE_TERSE sends as bits. docs/terse.md has the format. */
#ifndef LC_WIRE_TERSE_H
#define LC_WIRE_TERSE_H

#include "slice.h"

/* Whether they go among the bits, and not as messages. */
bool lc_body_is_terse(const lc_body_info *info);
bool lc_signal_is_terse(const lc_signal *signal);

/* All of it but its kit, its depots, and the other bodies and signals. */
void lc_write_terse(lc_bits *bits, const lc_slice *slice);

/* Adds to `slice` what the bits hold. False if they are broken. */
bool lc_read_terse(lc_bit_reader in, lc_slice *slice);

#endif

/* Sightings as the wire carries them: the columns, and the steps, of Sightings in lightcone.proto.
 */
#ifndef LC_PACKING_H
#define LC_PACKING_H

#include <lightcone/arc.h>
#include <stddef.h>

/* Each column, with its type and how many numbers it has for one sighting. */
#define LC_PACKED_COLUMNS(COLUMN)   \
    COLUMN(uint32_t, id, 1)         \
    COLUMN(float, offset, 3)        \
    COLUMN(int32_t, u, 3)           \
    COLUMN(int32_t, accel, 3)       \
    COLUMN(int32_t, thrust, 3)      \
    COLUMN(int32_t, orientation, 4) \
    COLUMN(int32_t, spin, 3)        \
    COLUMN(int64_t, tau, 1)         \
    COLUMN(uint32_t, health, 1)     \
    COLUMN(uint32_t, flags, 1)

/* Zero is empty. */
typedef struct lc_packed {
#define LC_DECLARE_COLUMN(type, name, width) type *name;
    LC_PACKED_COLUMNS(LC_DECLARE_COLUMN)
#undef LC_DECLARE_COLUMN
    size_t count;
    size_t capacity;
} lc_packed;

/* Adds a row. `seen` is on the past light cone of `eye`, and so is what unpacking gives. */
void lc_pack(lc_packed *packed, uint32_t id, const lc_state *seen, lc_vec4 eye);
lc_state lc_unpack(const lc_packed *packed, size_t row, lc_vec4 eye);

void lc_packed_free(lc_packed *packed);

#endif

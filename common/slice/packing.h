/* A sighting as the wire carries it. The steps are those of Sightings in lightcone.proto. */
#ifndef LC_PACKING_H
#define LC_PACKING_H

#include <lightcone/arc.h>

typedef struct lc_packed {
    float offset[3];
    int32_t u[3];
    int32_t accel[3];
    int32_t thrust[3];
    int32_t orientation[4];
    int32_t spin[3];
    int64_t tau;
    uint32_t health;
    uint32_t flags;
} lc_packed;

/* `seen` is on the past light cone of `eye`, and so is what unpacking gives. */
lc_packed lc_pack(const lc_state *seen, lc_vec4 eye);
lc_state lc_unpack(const lc_packed *packed, lc_vec4 eye);

#endif

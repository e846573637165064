/* The app's sounds, as samples for two speakers at LC_SAMPLE_RATE. */
#ifndef LC_MIXER_H
#define LC_MIXER_H

#include "sounds.h"

typedef struct lc_stereo {
    float left; /* from -1 to 1 */
    float right;
} lc_stereo;

typedef struct lc_mixer lc_mixer;

lc_mixer *lc_mixer_create(void);
void lc_mixer_destroy(lc_mixer *mixer);

/* Starts a frame's sounds, each in place of the oldest, and sets the engine and the volume. */
void lc_mixer_take(lc_mixer *mixer, const lc_sounds *sounds);

/* Writes the next `count` samples. */
void lc_mixer_fill(lc_mixer *mixer, lc_stereo *out, size_t count);

#endif

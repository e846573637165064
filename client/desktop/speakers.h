/* Plays the app's sounds, through OpenAL. */
#ifndef LC_SPEAKERS_H
#define LC_SPEAKERS_H

#include "sounds.h"

typedef struct lc_speakers lc_speakers;

/* NULL where there is no device. Every function here then does nothing. */
lc_speakers *lc_speakers_open(void);
void lc_speakers_close(lc_speakers *speakers);

/* Once for each frame. */
void lc_speakers_play(lc_speakers *speakers, const lc_sounds *sounds);

#endif

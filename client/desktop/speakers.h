/* Plays the app's sounds on the system's default device. While there is none, or after it has gone,
 * it is silent and looks for one every few seconds. */
#ifndef LC_SPEAKERS_H
#define LC_SPEAKERS_H

#include "sounds.h"

typedef struct lc_speakers lc_speakers;

lc_speakers *lc_speakers_create(void);
void lc_speakers_destroy(lc_speakers *speakers);

/* Once for each frame. False if there is no device to hear them on. */
bool lc_speakers_play(lc_speakers *speakers, const lc_sounds *sounds, double wall);

#endif

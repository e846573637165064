/* Synthesised sound, through OpenAL. Nothing is heard before its light has come. */
#ifndef LC_SOUND_H
#define LC_SOUND_H

#include "camera.h"
#include "play.h"

typedef struct lc_sound lc_sound;

/* NULL where there is no device. Every function here then does nothing. */
lc_sound *lc_sound_open(void);
void lc_sound_close(lc_sound *sound);

/* Once for each frame. `play` is NULL while there is nothing to hear. `throttle` is from 0 to 1. */
void lc_sound_follow(lc_sound *sound, const lc_play *play, const lc_camera *camera, double throttle,
                     double volume);

void lc_sound_fire(lc_sound *sound, const lc_gun *gun);

#endif

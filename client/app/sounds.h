/* What is to be heard in a frame, for the platform to play. Nothing is heard before its light has
 * come. */
#ifndef LC_SOUNDS_H
#define LC_SOUNDS_H

#include "camera.h"
#include "play.h"

enum {
    LC_SAMPLE_RATE = 22050,
    LC_VOICES = 16
};

typedef enum lc_tune {
    LC_TUNE_BEAM,
    LC_TUNE_GUN,
    LC_TUNE_SPREAD,
    LC_TUNE_CONFIRM,
    LC_TUNE_WOUND,
    LC_TUNE_EXPLOSION,
    LC_TUNE_CHIME,
    LC_TUNE_ENGINE,
    LC_TUNE_LOCK,
    LC_TUNE_BOOST,
    LC_TUNE_SPENT,
    LC_TUNE_MINE,
    LC_TUNE_ORDER,
    LC_TUNE_TAKE,
    LC_TUNE_FANFARE,
    LC_TUNE_TICK,
    LC_TUNE_COUNT
} lc_tune;

/* A tune's samples, in one channel, for the caller to free. */
int16_t *lc_synthesise(lc_tune tune, size_t *sample_count);

typedef struct lc_sound {
    lc_tune tune;
    double gain;
    double pitch;
    lc_vec3 from; /* to the right, up and forward */
} lc_sound;

/* Zero is silence. */
typedef struct lc_sounds {
    size_t count;
    lc_sound started[LC_VOICES]; /* in this frame */
    lc_sound engine;             /* which plays for ever, in a loop */
    double volume;

    double throttle;
    lc_engine last_engine;
    double countdown; /* the whole seconds that a muon had left, or until the beacons' window */
    uint64_t heard;
} lc_sounds;

/* Once for each frame. `play` is NULL while there is nothing to hear. */
void lc_sounds_follow(lc_sounds *sounds, const lc_play *play, const lc_camera *camera);

/* One that comes from the ship itself. */
void lc_sounds_start(lc_sounds *sounds, lc_tune tune, double gain);
void lc_sounds_fire(lc_sounds *sounds, const lc_gun *gun);

#endif

#include "mixer.h"

#include "scalar.h"

#include <assert.h>
#include <string.h>

typedef struct recording {
    int16_t *samples;
    size_t count;
} recording;

/* Zero is silent. */
typedef struct voice {
    lc_sound sound;
    double at;   /* in its tune's samples */
    double gain; /* where the last fill ended: a jump from that would click */
    bool is_playing;
} voice;

struct lc_mixer {
    recording tunes[LC_TUNE_COUNT];
    voice voices[LC_VOICES];
    voice engine;
    size_t started;
    double volume;
};

lc_mixer *lc_mixer_create(void)
{
    lc_mixer *mixer = lc_allocate(1, sizeof *mixer);
    for (size_t i = 0; i < LC_TUNE_COUNT; i++)
        mixer->tunes[i].samples = lc_synthesise((lc_tune)i, &mixer->tunes[i].count);
    return mixer;
}

void lc_mixer_destroy(lc_mixer *mixer)
{
    for (size_t i = 0; i < LC_TUNE_COUNT; i++)
        free(mixer->tunes[i].samples);
    free(mixer);
}

void lc_mixer_take(lc_mixer *mixer, const lc_sounds *sounds)
{
    assert(sounds->count <= LC_VOICES);
    mixer->volume = sounds->volume;
    mixer->engine.sound = sounds->engine;
    mixer->engine.is_playing = sounds->engine.pitch > 0;
    for (const lc_sound *sound = sounds->started; sound < sounds->started + sounds->count; sound++)
        mixer->voices[mixer->started++ % LC_VOICES] =
            (voice){*sound, 0, sound->gain * mixer->volume, sound->pitch > 0};
}

/* The two speakers share a sound's power, by how far to the right it is. */
static void add_voice(const lc_mixer *mixer, voice *one, bool loops, lc_stereo *out, size_t count)
{
    const recording *tune = &mixer->tunes[one->sound.tune];
    double rightness = isfinite(one->sound.from.x) ? lc_clamp(one->sound.from.x, -1, 1) : 0;
    double left = sqrt(0.5 - 0.45 * rightness) / 32768;
    double right = sqrt(0.5 + 0.45 * rightness) / 32768;
    double gain_step = (one->sound.gain * mixer->volume - one->gain) / (double)count;
    for (size_t i = 0; i < count && one->is_playing; i++) {
        size_t index = (size_t)one->at;
        assert(index < tune->count);
        one->gain += gain_step;
        double level =
            one->gain * lc_mix(tune->samples[index], tune->samples[(index + 1) % tune->count],
                               one->at - (double)index);
        out[i].left += (float)(level * left);
        out[i].right += (float)(level * right);
        one->at += one->sound.pitch;
        if (one->at >= (double)tune->count) {
            one->at = fmod(one->at, (double)tune->count);
            one->is_playing = loops;
        }
    }
}

/* Beyond a half it bends towards 1, so that a barrage does not crackle. */
static float limited(float level)
{
    float excess = fabsf(level) - 0.5f;
    return excess > 0 ? copysignf(0.5f + 0.5f * tanhf(2 * excess), level) : level;
}

void lc_mixer_fill(lc_mixer *mixer, lc_stereo *out, size_t count)
{
    memset(out, 0, count * sizeof *out);
    add_voice(mixer, &mixer->engine, true, out, count);
    for (size_t i = 0; i < LC_VOICES; i++)
        add_voice(mixer, &mixer->voices[i], false, out, count);
    for (size_t i = 0; i < count; i++)
        out[i] = (lc_stereo){limited(out[i].left), limited(out[i].right)};
}

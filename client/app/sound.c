#include "sound.h"

#include "scalar.h"

#include <AL/al.h>
#include <AL/alc.h>
#include <fcntl.h>
#include <unistd.h>

enum {
    SAMPLE_RATE = 22050,
    VOICES = 16
};

typedef enum tune {
    BEAM,
    GUN,
    SPREAD,
    CONFIRM,
    WOUND,
    EXPLOSION,
    CHIME,
    ENGINE,
    TUNE_COUNT
} tune;

/* A tone that slides between two pitches, mixed with filtered noise, dying away. */
typedef struct recipe {
    double seconds;
    double first_hertz;
    double last_hertz;
    double noise;
    double noise_hertz;
    double decay;
} recipe;

static const recipe RECIPES[TUNE_COUNT] = {
    [BEAM] = {0.35, 1900, 180, 0.1, 4000, 4}, [GUN] = {0.1, 520, 160, 0.4, 2500, 5},
    [SPREAD] = {0.3, 160, 60, 0.8, 1800, 5},  [CONFIRM] = {0.09, 1500, 1700, 0, 1, 3},
    [WOUND] = {0.35, 130, 50, 0.6, 900, 4},   [EXPLOSION] = {1.3, 70, 28, 0.85, 420, 5},
    [CHIME] = {0.5, 880, 990, 0, 1, 5},       [ENGINE] = {2, 55, 55, 0.8, 200, 0},
};

struct lc_sound {
    ALCdevice *device;
    ALCcontext *context;
    ALuint tunes[TUNE_COUNT];
    ALuint voices[VOICES];
    ALuint engine;
    size_t next_voice;
    uint64_t heard;
    double throttle;
};

static void synthesise(ALuint buffer, const recipe *how)
{
    size_t count = (size_t)(how->seconds * SAMPLE_RATE);
    int16_t *samples = lc_allocate(count, sizeof *samples);
    double smoothing = 1 - exp(-2 * M_PI * how->noise_hertz / SAMPLE_RATE);
    double phase = 0;
    double noise = 0;
    uint32_t random = 1;
    for (size_t i = 0; i < count; i++) {
        double share = (double)i / (double)count;
        phase += 2 * M_PI * how->first_hertz * pow(how->last_hertz / how->first_hertz, share) /
                 SAMPLE_RATE;
        random = random * 1664525 + 1013904223;
        noise += smoothing * (random / 0x1p31 - 1 - noise);
        double edges = lc_min(lc_min((double)i, (double)(count - i)) / 60, 1);
        double level =
            lc_mix(sin(phase), noise / sqrt(smoothing), how->noise) * exp(-how->decay * share);
        samples[i] = (int16_t)(20000 * edges * lc_clamp(level, -1.5, 1.5));
    }
    alBufferData(buffer, AL_FORMAT_MONO16, samples, (ALsizei)(count * sizeof *samples),
                 SAMPLE_RATE);
    free(samples);
}

/* With no sound card, ALSA prints a page of complaints. */
static ALCdevice *open_quietly(void)
{
    int kept = dup(STDERR_FILENO);
    int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (kept >= 0 && nowhere >= 0)
        dup2(nowhere, STDERR_FILENO);
    ALCdevice *device = alcOpenDevice(NULL);
    if (kept >= 0) {
        dup2(kept, STDERR_FILENO);
        close(kept);
    }
    if (nowhere >= 0)
        close(nowhere);
    return device;
}

lc_sound *lc_sound_open(void)
{
    ALCdevice *device = open_quietly();
    ALCcontext *context = device ? alcCreateContext(device, NULL) : NULL;
    if (!context) {
        if (device)
            alcCloseDevice(device);
        return NULL;
    }
    lc_sound *sound = lc_allocate(1, sizeof *sound);
    sound->device = device;
    sound->context = context;
    alcMakeContextCurrent(context);
    alDistanceModel(AL_NONE);
    alGenBuffers(TUNE_COUNT, sound->tunes);
    alGenSources(VOICES, sound->voices);
    for (size_t i = 0; i < TUNE_COUNT; i++)
        synthesise(sound->tunes[i], &RECIPES[i]);
    alGenSources(1, &sound->engine);
    alSourcei(sound->engine, AL_BUFFER, (ALint)sound->tunes[ENGINE]);
    alSourcei(sound->engine, AL_LOOPING, AL_TRUE);
    alSourcef(sound->engine, AL_GAIN, 0);
    alSourcePlay(sound->engine);
    return sound;
}

void lc_sound_close(lc_sound *sound)
{
    if (!sound)
        return;
    alDeleteSources(1, &sound->engine);
    alDeleteSources(VOICES, sound->voices);
    alDeleteBuffers(TUNE_COUNT, sound->tunes);
    alcMakeContextCurrent(NULL);
    alcDestroyContext(sound->context);
    alcCloseDevice(sound->device);
    free(sound);
}

/* `from` is to the right, up and forward. */
static void strike(lc_sound *sound, tune which, double gain, double pitch, lc_vec3 from)
{
    ALuint voice = sound->voices[sound->next_voice++ % VOICES];
    alSourceStop(voice);
    alSourcei(voice, AL_BUFFER, (ALint)sound->tunes[which]);
    alSourcef(voice, AL_GAIN, (float)gain);
    alSourcef(voice, AL_PITCH, (float)lc_clamp(pitch, 0.5, 2));
    alSource3f(voice, AL_POSITION, (float)from.x, (float)from.y, (float)-from.z);
    alSourcePlay(voice);
}

void lc_sound_fire(lc_sound *sound, const lc_gun *gun)
{
    if (sound)
        strike(sound,
               gun->pellets > 1  ? SPREAD
               : gun->speed == 1 ? BEAM
                                 : GUN,
               0.35, 1, (lc_vec3){0});
}

static void hear(lc_sound *sound, const lc_camera *camera, const lc_signal *signal)
{
    const lc_vec3 here = {0};
    bool own = signal->body == LC_OWN_ID;
    bool by_us = signal->shooter == LC_OWN_ID;
    lc_vec3 place = lc_apparent_position(&camera->eye, signal->x);
    double distance = lc_vec3_length(lc_vec4_space(lc_vec4_sub(signal->x, camera->eye.x)));
    if (signal->kind == LC_EVENT_DEATH && (own || by_us || distance < 5))
        strike(sound, EXPLOSION, own || by_us ? 0.9 : 0.7 / (1 + distance),
               own ? 1 : sqrt(lc_vec3_length(place) / distance),
               lc_vec3_unit(lc_camera_turn(camera, place)));
    else if (signal->kind == LC_EVENT_HIT && (own || by_us))
        strike(sound, own ? WOUND : CONFIRM, own ? 0.8 : 0.4, 1, here);
    else if (signal->kind == LC_EVENT_CHAT || signal->kind == LC_EVENT_WAVE ||
             (own && (signal->kind == LC_EVENT_GATE || signal->kind == LC_EVENT_RESPAWN)))
        strike(sound, CHIME, 0.35, signal->kind == LC_EVENT_WAVE ? 0.5 : 1, here);
}

void lc_sound_follow(lc_sound *sound, const lc_play *play, const lc_camera *camera, double throttle,
                     double volume)
{
    if (!sound)
        return;
    sound->throttle = lc_mix(sound->throttle, play ? throttle : 0, 0.15);
    alListenerf(AL_GAIN, (float)volume);
    alSourcef(sound->engine, AL_GAIN, (float)(0.5 * sound->throttle));
    alSourcef(sound->engine, AL_PITCH, (float)(0.8 + 0.7 * sound->throttle));
    for (const lc_signal *signal;
         play && (signal = lc_scene_next_signal(&play->scene, &sound->heard));)
        hear(sound, camera, signal);
}

#include "speakers.h"

#include <AL/al.h>
#include <AL/alc.h>
#include <fcntl.h>
#include <unistd.h>

struct lc_speakers {
    ALCdevice *device;
    ALCcontext *context;
    ALuint tunes[LC_TUNE_COUNT];
    ALuint voices[LC_VOICES];
    ALuint engine;
    size_t next_voice;
};

static void load_tune(ALuint buffer, lc_tune tune)
{
    size_t count;
    int16_t *samples = lc_synthesise(tune, &count);
    alBufferData(buffer, AL_FORMAT_MONO16, samples, (ALsizei)(count * sizeof *samples),
                 LC_SAMPLE_RATE);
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

lc_speakers *lc_speakers_open(void)
{
    ALCdevice *device = open_quietly();
    ALCcontext *context = device ? alcCreateContext(device, NULL) : NULL;
    if (!context) {
        if (device)
            alcCloseDevice(device);
        return NULL;
    }
    lc_speakers *speakers = lc_allocate(1, sizeof *speakers);
    speakers->device = device;
    speakers->context = context;
    alcMakeContextCurrent(context);
    alDistanceModel(AL_NONE);
    alGenBuffers(LC_TUNE_COUNT, speakers->tunes);
    alGenSources(LC_VOICES, speakers->voices);
    for (size_t i = 0; i < LC_TUNE_COUNT; i++)
        load_tune(speakers->tunes[i], (lc_tune)i);
    alGenSources(1, &speakers->engine);
    alSourcei(speakers->engine, AL_BUFFER, (ALint)speakers->tunes[LC_TUNE_ENGINE]);
    alSourcei(speakers->engine, AL_LOOPING, AL_TRUE);
    alSourcef(speakers->engine, AL_GAIN, 0);
    alSourcePlay(speakers->engine);
    return speakers;
}

void lc_speakers_close(lc_speakers *speakers)
{
    if (!speakers)
        return;
    alDeleteSources(1, &speakers->engine);
    alDeleteSources(LC_VOICES, speakers->voices);
    alDeleteBuffers(LC_TUNE_COUNT, speakers->tunes);
    alcMakeContextCurrent(NULL);
    alcDestroyContext(speakers->context);
    alcCloseDevice(speakers->device);
    free(speakers);
}

static void adjust(ALuint voice, const lc_sound *sound)
{
    alSourcef(voice, AL_GAIN, (float)sound->gain);
    alSourcef(voice, AL_PITCH, (float)sound->pitch);
    alSource3f(voice, AL_POSITION, (float)sound->from.x, (float)sound->from.y,
               (float)-sound->from.z);
}

void lc_speakers_play(lc_speakers *speakers, const lc_sounds *sounds)
{
    if (!speakers)
        return;
    alListenerf(AL_GAIN, (float)sounds->volume);
    adjust(speakers->engine, &sounds->engine);
    for (size_t i = 0; i < sounds->count; i++) {
        ALuint voice = speakers->voices[speakers->next_voice++ % LC_VOICES];
        alSourceStop(voice);
        alSourcei(voice, AL_BUFFER, (ALint)speakers->tunes[sounds->started[i].tune]);
        adjust(voice, &sounds->started[i]);
        alSourcePlay(voice);
    }
}

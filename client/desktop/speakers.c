#include "speakers.h"

#include "mixer.h"
#include "scalar.h"
#include "wall.h"

#include <SDL.h>
#include <fcntl.h>
#include <unistd.h>

enum {
    BUFFER_SAMPLES = 512
};

static const double RETRY_TIME = 2;
/* Looking holds up a frame, so where it is slow it gets no more than this share of the time. */
static const double LOOKING_SHARE = 0.002;
static const double LONGEST_RETRY_TIME = 30;

struct lc_speakers {
    lc_mixer *mixer; /* SDL's thread uses it too, under the device's lock */
    SDL_AudioDeviceID device;
    double retries_at;
};

lc_speakers *lc_speakers_create(void)
{
    lc_speakers *speakers = lc_allocate(1, sizeof *speakers);
    speakers->mixer = lc_mixer_create();
    return speakers;
}

static void fill(void *mixer, Uint8 *bytes, int size)
{
    lc_mixer_fill(mixer, (void *)bytes, (size_t)size / sizeof(lc_stereo));
}

/* All of SDL's sound starts afresh, since a restarted sound server needs a new connection. */
static SDL_AudioDeviceID open_device(lc_mixer *mixer)
{
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0)
        return 0;
    SDL_AudioSpec wanted = {.freq = LC_SAMPLE_RATE,
                            .format = AUDIO_F32SYS,
                            .channels = 2,
                            .samples = BUFFER_SAMPLES,
                            .callback = fill,
                            .userdata = mixer};
    SDL_AudioDeviceID device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    if (device)
        SDL_PauseAudioDevice(device, 0);
    else
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return device;
}

/* With no sound card, ALSA prints a page of complaints. */
static SDL_AudioDeviceID open_quietly(lc_mixer *mixer)
{
    int kept = dup(STDERR_FILENO);
    int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (kept >= 0 && nowhere >= 0)
        dup2(nowhere, STDERR_FILENO);
    SDL_AudioDeviceID device = open_device(mixer);
    if (kept >= 0) {
        dup2(kept, STDERR_FILENO);
        close(kept);
    }
    if (nowhere >= 0)
        close(nowhere);
    return device;
}

static void close_device(lc_speakers *speakers)
{
    if (!speakers->device)
        return;
    SDL_CloseAudioDevice(speakers->device);
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    speakers->device = 0;
}

void lc_speakers_destroy(lc_speakers *speakers)
{
    close_device(speakers);
    lc_mixer_destroy(speakers->mixer);
    free(speakers);
}

bool lc_speakers_play(lc_speakers *speakers, const lc_sounds *sounds, double wall)
{
    if (speakers->device && SDL_GetAudioDeviceStatus(speakers->device) == SDL_AUDIO_STOPPED)
        close_device(speakers);
    if (!speakers->device && wall >= speakers->retries_at) {
        double started = lc_wall_clock();
        speakers->device = open_quietly(speakers->mixer);
        speakers->retries_at = wall + lc_clamp((lc_wall_clock() - started) / LOOKING_SHARE,
                                               RETRY_TIME, LONGEST_RETRY_TIME);
    }
    if (!speakers->device)
        return false;
    SDL_LockAudioDevice(speakers->device);
    lc_mixer_take(speakers->mixer, sounds);
    SDL_UnlockAudioDevice(speakers->device);
    return true;
}

#include "sounds.h"

#include "scalar.h"

/* A tone that slides between two pitches, mixed with filtered noise, dying away. */
typedef struct recipe {
    double seconds;
    double first_hertz;
    double last_hertz;
    double noise;
    double noise_hertz;
    double decay;
} recipe;

static const recipe RECIPES[LC_TUNE_COUNT] = {
    [LC_TUNE_BEAM] = {0.35, 1900, 180, 0.1, 4000, 4},
    [LC_TUNE_GUN] = {0.1, 520, 160, 0.4, 2500, 5},
    [LC_TUNE_SPREAD] = {0.3, 160, 60, 0.8, 1800, 5},
    [LC_TUNE_CONFIRM] = {0.09, 1500, 1700, 0, 1, 3},
    [LC_TUNE_WOUND] = {0.35, 130, 50, 0.6, 900, 4},
    [LC_TUNE_EXPLOSION] = {1.3, 70, 28, 0.85, 420, 5},
    [LC_TUNE_CHIME] = {0.5, 880, 990, 0, 1, 5},
    [LC_TUNE_ENGINE] = {2, 55, 55, 0.8, 200, 0},
};

int16_t *lc_synthesise(lc_tune tune, size_t *sample_count)
{
    const recipe *how = &RECIPES[tune];
    size_t count = (size_t)(how->seconds * LC_SAMPLE_RATE);
    int16_t *samples = lc_allocate(count, sizeof *samples);
    double smoothing = 1 - exp(-2 * M_PI * how->noise_hertz / LC_SAMPLE_RATE);
    double phase = 0;
    double noise = 0;
    uint32_t random = 1;
    for (size_t i = 0; i < count; i++) {
        double share = (double)i / (double)count;
        phase += 2 * M_PI * how->first_hertz * pow(how->last_hertz / how->first_hertz, share) /
                 LC_SAMPLE_RATE;
        random = random * 1664525 + 1013904223;
        noise += smoothing * (random / 0x1p31 - 1 - noise);
        double edges = lc_min(lc_min((double)i, (double)(count - i)) / 60, 1);
        double level =
            lc_mix(sin(phase), noise / sqrt(smoothing), how->noise) * exp(-how->decay * share);
        samples[i] = (int16_t)(20000 * edges * lc_clamp(level, -1.5, 1.5));
    }
    *sample_count = count;
    return samples;
}

static void start(lc_sounds *sounds, lc_tune tune, double gain, double pitch, lc_vec3 from)
{
    if (sounds->count < LC_VOICES)
        sounds->started[sounds->count++] = (lc_sound){tune, gain, lc_clamp(pitch, 0.5, 2), from};
}

void lc_sounds_fire(lc_sounds *sounds, const lc_gun *gun)
{
    start(sounds,
          gun->pellets > 1  ? LC_TUNE_SPREAD
          : gun->speed == 1 ? LC_TUNE_BEAM
                            : LC_TUNE_GUN,
          0.35, 1, (lc_vec3){0});
}

static void hear(lc_sounds *sounds, const lc_camera *camera, const lc_signal *signal)
{
    const lc_vec3 here = {0};
    bool own = signal->body == LC_OWN_ID;
    bool by_us = signal->shooter == LC_OWN_ID;
    lc_vec3 place = lc_apparent_position(&camera->eye, signal->x);
    double distance = lc_vec3_length(lc_vec4_space(lc_vec4_sub(signal->x, camera->eye.x)));
    if (signal->kind == LC_EVENT_DEATH && (own || by_us || distance < 5))
        start(sounds, LC_TUNE_EXPLOSION, own || by_us ? 0.9 : 0.7 / (1 + distance),
              own ? 1 : sqrt(lc_vec3_length(place) / distance),
              lc_vec3_unit(lc_camera_turn(camera, place)));
    else if (signal->kind == LC_EVENT_HIT && (own || by_us))
        start(sounds, own ? LC_TUNE_WOUND : LC_TUNE_CONFIRM, own ? 0.8 : 0.4, 1, here);
    else if (signal->kind == LC_EVENT_CHAT || signal->kind == LC_EVENT_WAVE ||
             (own && (signal->kind == LC_EVENT_GATE || signal->kind == LC_EVENT_RESPAWN)))
        start(sounds, LC_TUNE_CHIME, 0.35, signal->kind == LC_EVENT_WAVE ? 0.5 : 1, here);
}

static double throttle_of(const lc_play *play)
{
    if (!play || play->lobby.paused || play->briefing.thrust <= 0)
        return 0;
    double most = play->briefing.thrust * play->briefing.boost;
    return lc_clamp(lc_vec3_length(play->scene.eye.thrust) / most, 0, 1);
}

void lc_sounds_follow(lc_sounds *sounds, const lc_play *play, const lc_camera *camera)
{
    sounds->throttle = lc_mix(sounds->throttle, throttle_of(play), 0.15);
    sounds->engine = (lc_sound){.tune = LC_TUNE_ENGINE,
                                .gain = 0.5 * sounds->throttle,
                                .pitch = 0.8 + 0.7 * sounds->throttle};
    for (const lc_signal *signal;
         play && (signal = lc_scene_next_signal(&play->scene, &sounds->heard));)
        hear(sounds, camera, signal);
}

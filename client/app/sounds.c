#include "sounds.h"

#include "errands.h"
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
    [LC_TUNE_LOCK] = {0.06, 2100, 2100, 0, 1, 1},
    [LC_TUNE_BOOST] = {0.6, 90, 420, 0.7, 1400, 2.5},
    [LC_TUNE_SPENT] = {0.4, 330, 110, 0.15, 600, 2},
    [LC_TUNE_MINE] = {0.16, 240, 90, 0.2, 700, 4},
    [LC_TUNE_ORDER] = {0.3, 700, 2800, 0, 1, 3},
    [LC_TUNE_TAKE] = {0.22, 520, 1560, 0, 1, 1.5},
    [LC_TUNE_FANFARE] = {0.8, 440, 1320, 0.05, 5000, 2},
    [LC_TUNE_TICK] = {0.04, 1100, 900, 0.2, 6000, 4},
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

void lc_sounds_start(lc_sounds *sounds, lc_tune tune, double gain)
{
    start(sounds, tune, gain, 1, (lc_vec3){0});
}

void lc_sounds_fire(lc_sounds *sounds, const lc_gun *gun)
{
    lc_sounds_start(sounds,
                    gun->blast > 0     ? LC_TUNE_MINE
                    : gun->pellets > 1 ? LC_TUNE_SPREAD
                    : gun->speed == 1  ? LC_TUNE_BEAM
                                       : LC_TUNE_GUN,
                    0.35);
}

static void hear_of_own_ship(lc_sounds *sounds, lc_event_kind kind)
{
    static const struct {
        lc_event_kind kind;
        lc_tune tune;
    } news[] = {
        {LC_EVENT_GATE, LC_TUNE_CHIME},      {LC_EVENT_RESPAWN, LC_TUNE_CHIME},
        {LC_EVENT_TAKE, LC_TUNE_TAKE},       {LC_EVENT_TOUCH, LC_TUNE_TAKE},
        {LC_EVENT_DELIVER, LC_TUNE_FANFARE}, {LC_EVENT_DECAY, LC_TUNE_SPENT},
        {LC_EVENT_DETONATE, LC_TUNE_ORDER},
    };
    for (size_t i = 0; i < LC_COUNT(news); i++) {
        if (news[i].kind == kind)
            lc_sounds_start(sounds, news[i].tune, 0.35);
    }
}

/* A confirmed hit is higher for being bluer. */
static void hear(lc_sounds *sounds, const lc_camera *camera, const lc_signal *signal)
{
    const lc_vec3 here = {0};
    bool own = signal->body == LC_OWN_ID;
    bool by_us = signal->shooter == LC_OWN_ID;
    lc_vec3 place = lc_apparent_position(&camera->eye, signal->x);
    double distance = lc_vec3_length(lc_vec4_space(lc_vec4_sub(signal->x, camera->eye.x)));
    if ((signal->kind == LC_EVENT_DEATH || signal->kind == LC_EVENT_BLAST) &&
        (own || by_us || distance < 5))
        start(sounds, LC_TUNE_EXPLOSION, own || by_us ? 0.9 : 0.7 / (1 + distance),
              own ? 1 : sqrt(lc_vec3_length(place) / distance),
              lc_vec3_unit(lc_camera_turn(camera, place)));
    else if (signal->kind == LC_EVENT_HIT && (own || by_us))
        start(sounds, own ? LC_TUNE_WOUND : LC_TUNE_CONFIRM, own ? 0.8 : 0.4,
              !own && signal->factor > 0 ? sqrt(signal->factor) : 1, here);
    else if (signal->kind == LC_EVENT_CHAT || signal->kind == LC_EVENT_WAVE)
        start(sounds, LC_TUNE_CHIME, 0.35, signal->kind == LC_EVENT_WAVE ? 0.5 : 1, here);
    else if (own)
        hear_of_own_ship(sounds, signal->kind);
}

/* A muon ticks away its seconds, and so do the last three before the beacons' window. */
static double countdown_of(const lc_play *play)
{
    const lc_scene *scene = &play->scene;
    if (scene->kit.decays_at > 0)
        return ceil(scene->kit.decays_at - scene->eye.tau);
    double opens = lc_beacon_window_at(&play->briefing.game, &scene->kit, scene->eye.x.t).opens;
    return lc_clamp(ceil(opens - scene->eye.x.t), 0, 4);
}

static void hear_the_kit(lc_sounds *sounds, const lc_play *play)
{
    lc_engine engine = play->scene.kit.engine;
    if (engine != sounds->last_engine && engine != LC_ENGINE_CRUISING)
        lc_sounds_start(sounds, engine == LC_ENGINE_SPENT ? LC_TUNE_SPENT : LC_TUNE_BOOST, 0.3);
    sounds->last_engine = engine;
    double countdown = countdown_of(play);
    if (countdown == sounds->countdown - 1)
        lc_sounds_start(sounds, LC_TUNE_TICK, 0.4);
    sounds->countdown = countdown;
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
    if (play)
        hear_the_kit(sounds, play);
    for (const lc_signal *signal;
         play && (signal = lc_scene_next_signal(&play->scene, &sounds->heard));)
        hear(sounds, camera, signal);
}

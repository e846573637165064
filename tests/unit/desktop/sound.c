/* The mixer, and speakers that come and go. The device is SDL's driver that writes to a file. */
#include "check.h"
#include "mixer.h"
#include "speakers.h"
#include "wall.h"

#include <SDL.h>
#include <stdio.h>
#include <unistd.h>

static const double PATIENCE = 30;

static lc_stereo heard[LC_SAMPLE_RATE];

static void listen_to(lc_mixer *mixer, lc_sound sound, size_t copies, double volume)
{
    lc_sounds sounds = {.count = copies, .volume = volume};
    for (size_t i = 0; i < copies; i++)
        sounds.started[i] = sound;
    lc_mixer_take(mixer, &sounds);
    lc_mixer_fill(mixer, heard, LC_COUNT(heard));
}

static double seconds_of_sound(void)
{
    size_t end = LC_COUNT(heard);
    while (end > 0 && heard[end - 1].left == 0)
        end--;
    return (double)end / LC_SAMPLE_RATE;
}

static lc_stereo power(void)
{
    lc_stereo sum = {0};
    for (size_t i = 0; i < LC_COUNT(heard); i++) {
        assert_true(fabsf(heard[i].left) <= 1 && fabsf(heard[i].right) <= 1);
        sum.left += heard[i].left * heard[i].left;
        sum.right += heard[i].right * heard[i].right;
    }
    return sum;
}

TEST(sound_has_its_pitch_its_side_and_its_volume)
{
    lc_mixer *mixer = lc_mixer_create();
    lc_sound chime = {LC_TUNE_CHIME, 0.3, 1, {0, 0, 0}};
    listen_to(mixer, chime, 1, 1);
    assert_close(seconds_of_sound(), 0.5, 0.002);
    lc_stereo ahead = power();
    assert_true(ahead.left > 0 && ahead.left == ahead.right);

    listen_to(mixer, chime, 1, 0.5);
    assert_close(power().left / ahead.left, 0.25, 1e-3);
    chime.from.x = 1;
    listen_to(mixer, chime, 1, 1);
    assert_true(power().right > 10 * power().left);
    assert_close((power().left + power().right) / ahead.left, 2, 1e-3);
    chime.pitch = 2;
    listen_to(mixer, chime, 1, 1);
    assert_close(seconds_of_sound(), 0.25, 0.002);

    listen_to(mixer, (lc_sound){LC_TUNE_EXPLOSION, 0.9, 1, {NAN, 0, 0}}, LC_VOICES, 1);
    assert_true(power().left > ahead.left);
    lc_mixer_destroy(mixer);
}

static const lc_sounds ENGINE = {.engine = {LC_TUNE_ENGINE, 0.5, 1.5, {0, 0, 0}}, .volume = 1};

TEST(engine_plays_on_past_the_end_of_its_tune)
{
    lc_mixer *mixer = lc_mixer_create();
    lc_mixer_take(mixer, &ENGINE);
    for (int second = 0; second < 4; second++) {
        lc_mixer_fill(mixer, heard, LC_COUNT(heard));
        assert_close(seconds_of_sound(), 1, 0.002);
    }
    lc_mixer_destroy(mixer);
}

static bool has_sound(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    float sample = 0;
    while (sample == 0 && fread(&sample, sizeof sample, 1, file) == 1)
        continue;
    fclose(file);
    return sample != 0;
}

static void point_device_at(const char *path)
{
    unlink("device");
    assert_int_equal(symlink(path, "device"), 0);
}

TEST(sound_comes_when_its_device_does_and_again_after_it_has_failed)
{
    char folder[] = P_tmpdir "/lightcone-sound-XXXXXX";
    require(mkdtemp(folder) && chdir(folder) == 0);
    setenv("SDL_AUDIODRIVER", "disk", 1);
    setenv("SDL_DISKAUDIOFILE", "device", 1);
    double deadline = lc_wall_clock() + PATIENCE;
    lc_speakers *speakers = lc_speakers_create();
    point_device_at("absent/samples");
    assert_false(lc_speakers_play(speakers, &ENGINE, 0));

    point_device_at("/dev/full");
    assert_false(lc_speakers_play(speakers, &ENGINE, 1));
    assert_true(lc_speakers_play(speakers, &ENGINE, 30));
    while (lc_speakers_play(speakers, &ENGINE, 31) && lc_wall_clock() < deadline)
        usleep(5000);
    assert_false(lc_speakers_play(speakers, &ENGINE, 31));

    point_device_at("samples");
    assert_true(lc_speakers_play(speakers, &ENGINE, 60));
    while (!has_sound("samples") && lc_wall_clock() < deadline)
        usleep(5000);
    assert_true(has_sound("samples"));
    lc_speakers_destroy(speakers);
    assert_true(unlink("device") == 0 && unlink("samples") == 0 && rmdir(folder) == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sound_has_its_pitch_its_side_and_its_volume),
        cmocka_unit_test(engine_plays_on_past_the_end_of_its_tune),
        cmocka_unit_test(sound_comes_when_its_device_does_and_again_after_it_has_failed),
    };
    setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
    setenv("DBUS_SYSTEM_BUS_ADDRESS", "disabled:", 1);
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    SDL_Quit();
    return failed;
}

/* Mice, tablets and remote desktops, as X11 and SDL 2.26 report them. */
#include "check.h"
#include "pointer.h"
#include "scalar.h"

static const lc_pixel SIZE = {1000, 600};
static const lc_pixel ORIGIN = {200, 100};

static lc_pixel aim(lc_pointer *pointer, lc_pixel place, lc_pixel raw)
{
    return lc_pointer_aim(pointer,
                          &(lc_pointer_sample){raw, raw, place, ORIGIN, SIZE, false, 0.02});
}

/* The desktop scales a mouse's counts, and its edges stop the pointer. */
TEST(mouse_aims_by_every_count_at_any_speed_and_past_the_edges)
{
    lc_random random = {.key = 3};
    const double gains[] = {0.2, 1, 3};
    for (size_t i = 0; i < LC_COUNT(gains); i++) {
        lc_pointer pointer = {0};
        lc_pixel place = {500, 300};
        for (int frame = 0; frame < 5000; frame++) {
            lc_vec3 hand = draw_vector(&random, 150);
            lc_pixel raw = {round(hand.x), round(hand.y)};
            place = (lc_pixel){lc_clamp(round(place.x + gains[i] * raw.x), 0, SIZE.x - 1),
                               lc_clamp(round(place.y + gains[i] * raw.y), 0, SIZE.y - 1)};
            lc_pixel turn = aim(&pointer, place, raw);
            assert_true(turn.x == raw.x && turn.y == raw.y);
        }
    }
}

TEST(counts_that_come_a_frame_late_are_taken_once)
{
    lc_pointer pointer = {0};
    double turned = 0;
    for (int frame = 0; frame < 12; frame++) {
        lc_pixel place = {400 + 10 * lc_min(frame, 10), 300};
        turned += aim(&pointer, place, (lc_pixel){frame >= 2 ? 10 : 0, 0}).x;
    }
    assert_close(turned, 100, 0);
    assert_false(pointer.is_absolute);
}

static void check_stroke(lc_pixel (*report)(lc_pixel place, lc_pixel before), lc_pixel step)
{
    lc_pointer pointer = {0};
    lc_pixel place = {500, 300};
    aim(&pointer, place, (lc_pixel){0});
    lc_pixel before = {-ORIGIN.x, -ORIGIN.y};
    for (int frame = 0; frame < 8; frame++, before = place) {
        place = (lc_pixel){place.x + step.x, place.y + step.y};
        lc_pixel turn = aim(&pointer, place, report(place, before));
        assert_true(turn.x == step.x && turn.y == step.y);
        assert_close(aim(&pointer, place, report(place, place)).x, 0, 0);
    }
    assert_true(pointer.is_absolute);
}

static lc_pixel tablets_report(lc_pixel place, lc_pixel before)
{
    return (lc_pixel){34 * (before.x - place.x), 60 * (before.y - place.y)};
}

static lc_pixel remote_report(lc_pixel place, lc_pixel before)
{
    (void)before;
    return (lc_pixel){ORIGIN.x + place.x, ORIGIN.y + place.y};
}

TEST(absolute_pointer_turns_as_far_as_it_moves_from_its_first_step)
{
    const lc_pixel steps[] = {{1, 0}, {25, 20}, {-25, -20}, {-3, 9}};
    for (size_t i = 0; i < LC_COUNT(steps); i++) {
        check_stroke(tablets_report, steps[i]);
        check_stroke(remote_report, steps[i]);
    }
}

TEST(absolute_pointer_keeps_turning_at_the_rim_until_it_leaves)
{
    const double places[] = {0, 75, 150, 500, 850, 1000};
    const double turns[] = {-20, -10, 0, 0, 0, 20};
    for (size_t i = 0; i < LC_COUNT(places); i++) {
        lc_pointer pointer = {.is_absolute = true};
        assert_close(aim(&pointer, (lc_pixel){places[i], 300}, (lc_pixel){0}).x, turns[i], 1e-9);
    }
    lc_pointer pointer = {.is_absolute = true};
    lc_pointer_sample gone = {.place = {-40, 300}, .size = SIZE, .has_left = true, .wall_step = 1};
    assert_close(lc_pointer_aim(&pointer, &gone).x, 0, 0);
    assert_close(aim(&pointer, (lc_pixel){700, 300}, (lc_pixel){0}).x, 0, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mouse_aims_by_every_count_at_any_speed_and_past_the_edges),
        cmocka_unit_test(counts_that_come_a_frame_late_are_taken_once),
        cmocka_unit_test(absolute_pointer_turns_as_far_as_it_moves_from_its_first_step),
        cmocka_unit_test(absolute_pointer_keeps_turning_at_the_rim_until_it_leaves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

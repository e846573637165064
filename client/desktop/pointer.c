#include "pointer.h"

#include "scalar.h"

enum {
    DOUBTS_TO_DECIDE = 3
};

/* No mouse goes so far in one report. */
static const double MOST_COUNTS = 4000;
/* The share of the window, at each edge, that turns; and the counts a second at the edge. */
static const double RIM = 0.15;
static const double RIM_RATE = 1000;

static double length_of(lc_pixel a)
{
    return hypot(a.x, a.y);
}

static bool is_clear_of_edges(lc_pixel place, lc_pixel size)
{
    return place.x > 1 && place.y > 1 && place.x < size.x - 2 && place.y < size.y - 2;
}

/* A remote desktop reports the pointer's place on the desktop as if it were a motion. */
static bool reports_its_place(const lc_pointer_sample *sample, lc_pixel moved)
{
    lc_pixel raw = sample->largest_raw;
    lc_pixel place = {sample->origin.x + sample->place.x, sample->origin.y + sample->place.y};
    return length_of(raw) > 2 * length_of(moved) &&
           length_of((lc_pixel){raw.x - place.x, raw.y - place.y}) < length_of(place) / 4;
}

/* For a tablet, SDL 2.26 gives counts that run backwards, after one that is huge. */
static bool is_like_a_mouse(const lc_pointer_sample *sample, lc_pixel moved)
{
    return sample->raw.x * moved.x + sample->raw.y * moved.y > 0 &&
           length_of(sample->largest_raw) < MOST_COUNTS && !reports_its_place(sample, moved);
}

/* From -1 to 1, and 0 between the rims. */
static double depth_in_rim(double place, double size)
{
    double share = lc_clamp(place / size, 0, 1);
    return (share - lc_clamp(share, RIM, 1 - RIM)) / RIM;
}

static lc_pixel follow(const lc_pointer_sample *sample, lc_pixel moved)
{
    double counts = sample->has_left ? 0 : RIM_RATE * sample->wall_step;
    return (lc_pixel){moved.x + counts * depth_in_rim(sample->place.x, sample->size.x),
                      moved.y + counts * depth_in_rim(sample->place.y, sample->size.y)};
}

lc_pixel lc_pointer_aim(lc_pointer *pointer, const lc_pointer_sample *sample)
{
    lc_pixel before = pointer->has_place ? pointer->place : sample->place;
    lc_pixel moved = {sample->place.x - before.x, sample->place.y - before.y};
    pointer->place = sample->place;
    pointer->has_place = !sample->has_left;
    if (pointer->is_absolute)
        return follow(sample, moved);

    /* An edge stops the pointer while a mouse goes on, so nothing is learnt there. */
    if (!is_clear_of_edges(before, sample->size) || !is_clear_of_edges(sample->place, sample->size))
        return sample->raw;
    if (length_of(moved) == 0)
        return reports_its_place(sample, moved) ? moved : sample->raw;
    if (is_like_a_mouse(sample, moved)) {
        pointer->doubts = 0;
        return sample->raw;
    }
    pointer->is_absolute = ++pointer->doubts >= DOUBTS_TO_DECIDE;
    /* A mouse's counts may come a frame after the pointer has moved, and must not count twice. */
    return length_of(sample->raw) > 0 ? moved : sample->raw;
}

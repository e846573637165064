/* The cost of one cone cut among 1,000 worldlines of 2,400 knots, by four methods. Prints JSON. */
#include "array.h"
#include "hyperbola.h"
#include "random.h"
#include "wall.h"
#include "worldline_cut.h"

#include <stdio.h>

enum {
    LINES = 1000,
    KNOTS = 2400,
    SWEEPS = 40
};

static const double TICK = 1.0 / 60;

typedef struct world {
    lc_worldline *lines[LINES];
    lc_cursor cursors[LINES];
} world;

typedef const lc_path *method(world *all, size_t line, lc_vec4 eye);

static lc_worldline *wandering_line(uint64_t seed)
{
    lc_random random = {.key = lc_key_numbered(1, seed)};
    lc_worldline *line = lc_worldline_create(LC_ETERNAL);
    lc_vec3 start = lc_vec3_scale(lc_random_in_ball(&random, 3), 10);
    lc_state knot = {.x = lc_vec4_make(0, start), .u = {.t = 1}};
    for (int i = 1; i <= KNOTS; i++) {
        lc_vec3 whim = lc_vec3_scale(lc_random_in_ball(&random, 3), 5);
        knot.accel = lc_vec3_sub(whim, lc_vec4_space(knot.u));
        if (!line || !lc_worldline_append(line, &knot))
            lc_out_of_memory();
        knot = lc_arc_at_time(&knot, i * TICK);
    }
    return line;
}

/* The paper's way (3.3). */
static const lc_path *by_scanning(world *all, size_t line, lc_vec4 eye)
{
    size_t seen = 1;
    while (seen < KNOTS && lc_in_past_cone(lc_knot_at(all->lines[line], seen)->x, eye))
        seen++;
    return lc_knot_at(all->lines[line], seen - 1);
}

static const lc_path *by_bisection(world *all, size_t line, lc_vec4 eye)
{
    size_t low = 1;
    for (size_t high = KNOTS; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (lc_in_past_cone(lc_knot_at(all->lines[line], middle)->x, eye))
            low = middle + 1;
        else
            high = middle;
    }
    return lc_knot_at(all->lines[line], low - 1);
}

static const lc_path *by_cursor(world *all, size_t line, lc_vec4 eye)
{
    return lc_worldline_arc_seen_from(all->lines[line], eye, &all->cursors[line]);
}

/* No search, and one line's knots, which stay in the cache. */
static const lc_path *by_knowing(world *all, size_t line, lc_vec4 eye)
{
    (void)eye;
    return lc_knot_at(all->lines[0], line % 64);
}

/* Nanoseconds for each cut, as an eye at rest sweeps every line at each tick. Sets `sum` to that of
 * the times seen. */
static double time_of(method *find, world *all, double *sum)
{
    double started = 0;
    *sum = 0;
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
        lc_vec4 eye = {.t = (KNOTS - 1 - SWEEPS + sweep) * TICK};
        if (sweep == 1)
            started = lc_wall_clock();
        for (size_t line = 0; line < LINES; line++) {
            const lc_path *knot = find(all, line, eye);
            *sum += lc_hyperbola_event(knot, lc_hyperbola_on_past_cone(knot, eye)).t;
        }
    }
    return 1e9 * (lc_wall_clock() - started) / (SWEEPS * LINES);
}

int main(void)
{
    static world all;
    for (size_t line = 0; line < LINES; line++)
        all.lines[line] = wandering_line(line);
    double sums[4];
    double scan = time_of(by_scanning, &all, &sums[0]);
    double bisection = time_of(by_bisection, &all, &sums[1]);
    double cursor = time_of(by_cursor, &all, &sums[2]);
    double bare = time_of(by_knowing, &all, &sums[3]);
    printf("{\"scan\": %g, \"bisection\": %g, \"cursor\": %g, \"bare\": %g}\n", scan, bisection,
           cursor, bare);
    return sums[0] == sums[1] && sums[0] == sums[2] && isfinite(sums[3]) ? 0 : 1;
}

/* The plan is a grid of cells, each of which asks the place what the sim would. So every shape is
 * alike here, and no number of solids makes the drawing larger than the grid. */
#include "ground_plan.h"

#include "place.h"
#include "scalar.h"
#include "ship.h"

#include <string.h>

enum {
    CELLS = 680
};

static const char CUT_COLOUR[] = "#8d95a3";
static const char SHADOW_COLOUR[] = "#e8eaee";

typedef struct survey {
    const lc_plot *plot;
    const lc_place *place;
    double height; /* no solid reaches beyond it */
} survey;

static double reach_of(const lc_solid *solid)
{
    return lc_vec3_length(solid->size) / 2;
}

/* A ring's third size is its hole, but that only leaves this a little short. */
static lc_vec3 half_widths(const lc_solid *solid)
{
    lc_vec3 half = {0};
    const lc_vec3 edges[] = {{.x = solid->size.x}, {.y = solid->size.y}, {.z = solid->size.z}};
    for (size_t i = 0; i < LC_COUNT(edges); i++) {
        lc_vec3 edge = lc_quat_rotate(solid->orientation, lc_vec3_scale(edges[i], 0.5));
        half = lc_vec3_add(half, (lc_vec3){fabs(edge.x), fabs(edge.y), fabs(edge.z)});
    }
    return half;
}

static void widen(lc_span *span, double middle, double half, double limit)
{
    span->low = lc_min(span->low, lc_clamp(middle - half, -limit, limit));
    span->high = lc_max(span->high, lc_clamp(middle + half, -limit, limit));
}

void lc_widen_to_solids(const lc_chart *chart, lc_span *across, lc_span *up)
{
    LC_EACH (solid, chart->layout->solids) {
        lc_vec3 half = half_widths(solid);
        if (lc_vec3_length(solid->position) > LC_OUTER_WALL * chart->match.radius)
            continue;
        widen(across, solid->position.x, half.x, chart->match.radius);
        widen(up, solid->position.y, half.y, chart->match.radius);
    }
}

static bool is_cut(const survey *self, lc_vec3 point)
{
    double half_cell = (self->plot->across.high - self->plot->across.low) / CELLS / 2;
    return lc_place_clearance(self->place, point, 2 * half_cell) <= half_cell;
}

static bool is_shadowed(const survey *self, lc_vec3 point)
{
    return lc_place_blocks(self->place, (lc_vec3){point.x, point.y, self->height},
                           (lc_vec3){point.x, point.y, -self->height});
}

/* Draws each run of `filled` as a block, from the row `top` to just before `bottom`. */
static void put_runs(const lc_plot *plot, const bool filled[CELLS], int top, int bottom)
{
    for (int start = 0, end; start < CELLS; start = end) {
        for (end = start + 1; end < CELLS && filled[end] == filled[start];)
            end++;
        if (filled[start])
            fprintf(plot->out, "M%d %dh%dv%dh%dz", start, top, end - start, bottom - top,
                    start - end);
    }
}

static void draw_layer(const survey *self, bool (*is_filled)(const survey *, lc_vec3),
                       const char *name, const char *colour)
{
    const lc_plot *plot = self->plot;
    fprintf(plot->out,
            "<path class=\"%s\" fill=\"%s\" stroke=\"none\" transform=\"translate(%g %g) "
            "scale(%g %g)\" d=\"",
            name, colour, lc_plot_x(plot, plot->across.low), lc_plot_y(plot, plot->up.high),
            plot->width / CELLS, plot->height / CELLS);
    bool last[CELLS] = {0};
    int top = 0;
    for (int row = 0; row <= CELLS; row++) {
        bool filled[CELLS] = {0};
        double y = lc_mix(plot->up.high, plot->up.low, (row + 0.5) / CELLS);
        for (int cell = 0; row < CELLS && cell < CELLS; cell++) {
            double x = lc_mix(plot->across.low, plot->across.high, (cell + 0.5) / CELLS);
            filled[cell] = is_filled(self, (lc_vec3){x, y, 0});
        }
        if (memcmp(filled, last, sizeof last) == 0)
            continue;
        put_runs(plot, last, top, row);
        memcpy(last, filled, sizeof last);
        top = row;
    }
    fputs("\"><title>solids</title></path>\n", plot->out);
}

void lc_draw_ground_plan(const lc_plot *plot, const lc_chart *chart)
{
    lc_place *place = lc_place_create(chart->layout, chart->match.dimensions);
    survey self = {plot, place, 0};
    LC_EACH (solid, chart->layout->solids)
        self.height = lc_max(self.height, fabs(solid->position.z) + 2 * reach_of(solid));
    if (chart->match.dimensions == 3)
        draw_layer(&self, is_shadowed, "solids-above", SHADOW_COLOUR);
    draw_layer(&self, is_cut, "solids", CUT_COLOUR);
    lc_place_destroy(place);
}

void lc_ground_plan_legend(const lc_plot *plot, const lc_chart *chart, size_t row)
{
    bool flat = chart->match.dimensions == 2;
    lc_plot_legend(plot, row, CUT_COLOUR, flat ? "solids" : "solids at z = 0");
    if (!flat)
        lc_plot_legend(plot, row + 1, SHADOW_COLOUR, "solids above or below");
}

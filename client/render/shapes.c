#include "shapes.h"

#include "loft.h"
#include "render_files.h"

#include <assert.h>
#include <stdio.h>

static const char *const PROP_NAMES[] = {"dock", "repair", "boost", "weapon",
                                         "muon", "mine",   "beacon"};
static const lc_material PAINTED = {.paint = 1};
static const lc_material LUMINOUS = {.paint = 0.5f, .lamp = 0.9f};

static void add_sphere(lc_mesh *mesh, int rows)
{
    for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= 2 * rows; column++) {
            double polar = M_PI * row / rows;
            double around = M_PI * (column % (2 * rows)) / rows;
            lc_vec3 outward = {sin(polar) * cos(around), sin(polar) * sin(around), cos(polar)};
            lc_mesh_add_vertex(mesh, lc_vec3_scale(outward, 0.5), outward, PAINTED);
        }
    }
    lc_mesh_join(mesh, rows, 2 * rows);
}

static lc_vec3 cycled(lc_vec3 vector, int times)
{
    for (int i = 0; i < times; i++)
        vector = (lc_vec3){vector.z, vector.x, vector.y};
    return vector;
}

static void add_ring(lc_mesh *mesh, int rows, int axis, double tube)
{
    const int columns = 8;
    for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= columns; column++) {
            double along = 2 * M_PI * row / rows;
            double around = 2 * M_PI * column / columns;
            lc_vec3 spoke = {0, cos(along), sin(along)};
            lc_vec3 outward =
                lc_vec3_add(lc_vec3_scale(spoke, cos(around)), (lc_vec3){sin(around), 0, 0});
            lc_vec3 place =
                lc_vec3_add(lc_vec3_scale(spoke, 0.5 - tube), lc_vec3_scale(outward, tube));
            lc_mesh_add_vertex(mesh, cycled(place, axis), cycled(outward, axis), LUMINOUS);
        }
    }
    lc_mesh_join(mesh, rows, columns);
}

/* `cuts` is along each axis. */
static void add_box(lc_mesh *mesh, const int cuts[3])
{
    for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        int down = (axis + 1) % 3;
        int across = (axis + 2) % 3;
        double normal[3] = {0};
        normal[axis] = face % 2 ? 1 : -1;
        for (int row = 0; row <= cuts[down]; row++) {
            for (int column = 0; column <= cuts[across]; column++) {
                double place[3];
                place[axis] = normal[axis] / 2;
                place[down] = (double)row / cuts[down] - 0.5;
                place[across] = (double)column / cuts[across] - 0.5;
                lc_mesh_add_vertex(mesh, (lc_vec3){place[0], place[1], place[2]},
                                   (lc_vec3){normal[0], normal[1], normal[2]}, PAINTED);
            }
        }
        lc_mesh_join(mesh, cuts[down], cuts[across]);
    }
}

bool lc_is_lofted(lc_model model)
{
    return model == LC_SHAPE_SHIP || (model >= LC_SHAPE_HUNTER && model <= LC_SHAPE_RAMMER) ||
           model >= LC_MODEL_DOCK;
}

lc_mesh lc_mesh_of(lc_model model, int detail)
{
    static const int cuts[LC_DETAIL_LEVELS] = {4, 12, 48};
    assert(model != LC_SHAPE_NONE && detail >= 0 && detail < LC_DETAIL_LEVELS);
    int cut = cuts[detail];
    lc_mesh mesh = {0};
    if (lc_is_lofted(model)) {
        char file[32];
        snprintf(file, sizeof file, "%s.txt",
                 model < LC_SHAPE_COUNT ? lc_shape_names[model]
                                        : PROP_NAMES[model - LC_MODEL_DOCK]);
        mesh = lc_loft(lc_asset_find(lc_render_files, file)->bytes, detail == 2 ? 2 : 1);
    } else if (model == LC_SHAPE_CUBE) {
        add_box(&mesh, (const int[]){cut, cut, cut});
    } else if (model == LC_SHAPE_ROD) {
        add_box(&mesh, (const int[]){4 * cut, 1 + detail, 1 + detail});
    } else if (model == LC_SHAPE_RING) {
        add_ring(&mesh, 16 + 3 * cut, 0, 0.018);
    } else if (model == LC_MODEL_GOAL) {
        for (int axis = 0; axis < 3; axis++)
            add_ring(&mesh, 24 + cut, axis, 0.006);
    } else {
        add_sphere(&mesh, 4 + 3 * cut / 2);
    }
    return mesh;
}

#include "loft.h"

#include "body.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static const char *const MATERIAL_NAMES[] = {"paint",  "metal", "dark", "lamp",
                                             "engine", "glow",  NULL};
static const lc_material MATERIALS[] = {
    {.paint = 0.85f},
    {.paint = 0.08f, .grey = 0.36f},
    {.grey = 0.07f},
    {.paint = 0.2f, .lamp = 1.6f},
    {.grey = 0.05f, .engine = 1},
    {.paint = 0.8f, .lamp = 0.3f},
};

typedef struct section {
    lc_vec3 centre;
    double radii[2];
} section;

typedef struct part {
    char axis;
    lc_material material;
    int sides;
    bool mirrored;
    LC_ARRAY(section) sections;
} part;

static lc_vec3 between(lc_vec3 from, lc_vec3 to, double share)
{
    return lc_vec3_add(from, lc_vec3_scale(lc_vec3_sub(to, from), share));
}

/* Sections -1 and `count` are the points that close the part's two ends. */
static lc_vec3 corner_of(const part *shape, int index, int side, double mirror)
{
    int last = (int)shape->sections.count - 1;
    const section *cut = &shape->sections.items[index < 0 ? 0 : index > last ? last : index];
    double open = index >= 0 && index <= last;
    double first = open * cut->radii[0] * cos(2 * M_PI * side / shape->sides);
    double second = open * cut->radii[1] * sin(2 * M_PI * side / shape->sides);
    lc_vec3 offset = shape->axis == 'x'   ? (lc_vec3){0, first, second}
                     : shape->axis == 'y' ? (lc_vec3){first, 0, second}
                                          : (lc_vec3){first, second, 0};
    lc_vec3 corner = lc_vec3_add(cut->centre, offset);
    corner.y *= mirror;
    return corner;
}

static lc_vec3 middle_of(const part *shape, int index, double mirror)
{
    return between(corner_of(shape, index, 0, mirror),
                   corner_of(shape, index, shape->sides / 2, mirror), 0.5);
}

static void add_face(lc_mesh *mesh, const part *shape, int index, int side, double mirror, int cuts)
{
    lc_vec3 a = corner_of(shape, index, side, mirror);
    lc_vec3 b = corner_of(shape, index, side + 1, mirror);
    lc_vec3 c = corner_of(shape, index + 1, side, mirror);
    lc_vec3 d = corner_of(shape, index + 1, side + 1, mirror);
    lc_vec3 normal = lc_vec3_unit(lc_vec3_cross(lc_vec3_sub(d, a), lc_vec3_sub(c, b)));
    lc_vec3 inside =
        between(middle_of(shape, index - 1, mirror), middle_of(shape, index + 2, mirror), 0.5);
    bool is_end = index < 0 || index + 1 == (int)shape->sections.count;
    if (!is_end)
        inside = between(middle_of(shape, index, mirror), middle_of(shape, index + 1, mirror), 0.5);
    if (lc_vec3_dot(normal, lc_vec3_sub(between(a, d, 0.5), inside)) < 0)
        normal = lc_vec3_scale(normal, -1);
    for (int row = 0; row <= cuts; row++) {
        lc_vec3 left = between(a, c, (double)row / cuts);
        lc_vec3 right = between(b, d, (double)row / cuts);
        for (int column = 0; column <= cuts; column++)
            lc_mesh_add_vertex(mesh, between(left, right, (double)column / cuts), normal,
                               shape->material);
    }
    lc_mesh_join(mesh, cuts, cuts);
}

/* Whether it is an end that is too fine to be worth closing. */
static bool is_needle(const part *shape, int index)
{
    const section *end = &shape->sections.items[index < 0 ? 0 : index];
    return (index < 0 || index + 1 == (int)shape->sections.count) && end->radii[0] < 0.005;
}

static void add_part(lc_mesh *mesh, const part *shape, int cuts)
{
    if (shape->sections.count == 0)
        return;
    for (int mirror = 1; mirror >= (shape->mirrored ? -1 : 1); mirror -= 2) {
        for (int index = -1; index < (int)shape->sections.count; index++) {
            for (int side = 0; side < shape->sides && !is_needle(shape, index); side++)
                add_face(mesh, shape, index, side, mirror, cuts);
        }
    }
}

static void read_heading(const char *line, part *shape)
{
    char name[16] = "";
    int used = 0;
    sscanf(line, "%c %15s%n", &shape->axis, name, &used);
    char *rest;
    shape->sides = (int)strtol(line + used, &rest, 10);
    shape->mirrored = strncmp(rest, " mirror", 7) == 0;
    int material = lc_word_index(MATERIAL_NAMES, name);
    assert(material >= 0 && shape->sides >= 4 && shape->sides % 2 == 0);
    shape->material = MATERIALS[material];
    shape->sections.count = 0;
}

static section read_section(const char *line)
{
    double numbers[5];
    char *rest = (char *)line;
    for (size_t i = 0; i < LC_COUNT(numbers); i++)
        numbers[i] = strtod(rest, &rest);
    return (section){{numbers[0], numbers[1], numbers[2]}, {numbers[3], numbers[4]}};
}

lc_mesh lc_loft(const char *text, int cuts)
{
    lc_mesh mesh = {0};
    part shape = {0};
    for (const char *line = text; *line; line = strchr(line, '\n') + 1) {
        if (line[0] == ' ') {
            LC_PUSH(shape.sections, read_section(line));
        } else if (line[0] != '#') {
            add_part(&mesh, &shape, cuts);
            read_heading(line, &shape);
        }
    }
    add_part(&mesh, &shape, cuts);
    lc_mesh_find_swell(&mesh);
    free(shape.sections.items);
    return mesh;
}

#include "faces.h"

#include "floats.h"
#include "noise.h"
#include "scalar.h"

#include <assert.h>

enum {
    ROCK_FLATS = 26
};

static const float NO_EDGE = 1e30f;
static const lc_vec3 AXES[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
/* For each of a box's own axes, those that lie to the right and up on the side that faces it. */
static const int RIGHT[] = {1, 0, 0};
static const int UP[] = {2, 2, 1};

lc_vec3 lc_solid_sides(const lc_solid *solid)
{
    lc_vec3 size = solid->size;
    if (solid->shape == LC_SOLID_BALL)
        return (lc_vec3){size.x, size.x, size.x};
    bool is_round = solid->shape == LC_SOLID_CYLINDER || solid->shape == LC_SOLID_RING;
    return is_round ? (lc_vec3){size.x, size.y, size.y} : size;
}

double lc_solid_bound(const lc_solid *solid)
{
    if (solid->shape == LC_SOLID_BALL)
        return 0.53 * solid->size.x;
    bool is_round = solid->shape == LC_SOLID_CYLINDER || solid->shape == LC_SOLID_RING;
    return (is_round ? hypot(solid->size.x, solid->size.y) : lc_vec3_length(solid->size)) / 2;
}

/* The same for a solid in every frame, and different for its neighbours. */
static uint32_t seed_of(const lc_solid *solid)
{
    double mixed = lc_vec3_dot(solid->position, (lc_vec3){127.1, 311.7, 74.7});
    return (uint32_t)(fabs(fmod(mixed, 1e4)) * 1e4);
}

/* A whole number of repeats, unless the length is well short of one. */
static double repeats_in(const lc_solid *solid, double length)
{
    double repeats = length / solid->detail;
    bool fits_one =
        solid->finish == LC_FINISH_SIGN || solid->finish == LC_FINISH_LAMP || repeats > 0.6;
    return fits_one ? lc_max(round(repeats), 1) : repeats;
}

/* From the solid's own axes. */
static lc_corner corner_at(const lc_solid *solid, lc_vec3 point, lc_vec3 normal, double right,
                           double up)
{
    lc_corner corner = {.point = lc_quat_rotate(solid->orientation, point),
                        .pattern = {(float)right, (float)up}};
    lc_put_vector(corner.normal, lc_quat_rotate(solid->orientation, normal));
    return corner;
}

static lc_vec3 outward_of(const lc_face *face)
{
    const lc_corner *corners = face->corners;
    return lc_vec3_unit(
        lc_vec3_cross(lc_vec3_sub(corners[2].point, corners[0].point),
                      lc_vec3_sub(corners[face->count == 4 ? 3 : 0].point, corners[1].point)));
}

/* A dial stands upright, or has its top to the north where it lies flat. */
static void make_dial(lc_face *face, lc_vec3 facing, double radius)
{
    lc_vec3 right = lc_vec3_unit(lc_vec3_cross(AXES[fabs(facing.z) > 0.99 ? 1 : 2], facing));
    lc_vec3 up = lc_vec3_cross(facing, right);
    face->is_dial = true;
    for (int i = 0; i < face->count; i++) {
        lc_corner *corner = &face->corners[i];
        corner->pattern[0] = (float)(lc_vec3_dot(corner->point, right) / radius);
        corner->pattern[1] = (float)(lc_vec3_dot(corner->point, up) / radius);
    }
}

/* Any clock but a box has a dial at each end of its own x. */
static void find_dial(const lc_solid *solid, lc_face *face)
{
    if (solid->finish != LC_FINISH_CLOCK || solid->shape == LC_SOLID_BOX)
        return;
    lc_vec3 nose = lc_quat_nose(solid->orientation);
    lc_vec3 sides = lc_solid_sides(solid);
    double radius = lc_min(sides.y, sides.z) * (solid->shape == LC_SOLID_BALL ? 0.4 : 0.5);
    if (fabs(lc_vec3_dot(face->outward, nose)) > 0.4)
        make_dial(face, lc_vec3_scale(nose, lc_vec3_dot(face->corners[0].point, nose) < 0 ? -1 : 1),
                  radius);
}

/* Each side of each solid starts at its own place in the pattern. */
static void add_face(const lc_solid *solid, lc_faces *faces, lc_face face, uint32_t side)
{
    face.outward = outward_of(&face);
    if (lc_vec3_dot(face.outward, lc_get_vector(face.corners[0].normal)) < 0)
        face.outward = lc_vec3_scale(face.outward, -1);
    for (uint32_t way = 0; way < 2; way++) {
        double start = floor(LC_PATTERN_REPEATS * lc_dice(seed_of(solid), side, way));
        for (int i = 0; i < face.count; i++)
            face.corners[i].pattern[way] += (float)start;
    }
    find_dial(solid, &face);
    LC_PUSH(*faces, face);
}

static void add_box(const lc_solid *solid, lc_faces *faces)
{
    static const double signs[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    const double halves[] = {solid->size.x / 2, solid->size.y / 2, solid->size.z / 2};
    double widest =
        lc_max(lc_min(halves[0], halves[1]), lc_min(lc_max(halves[0], halves[1]), halves[2]));
    for (uint32_t side = 0; side < 6; side++) {
        uint32_t axis = side / 2;
        lc_vec3 normal = lc_vec3_scale(AXES[axis], side % 2 ? 1 : -1);
        double wide = halves[RIGHT[axis]];
        double high = halves[UP[axis]];
        lc_face face = {.count = 4, .edges = {(float)wide, (float)high}};
        for (size_t i = 0; i < 4; i++) {
            lc_vec3 aside = lc_vec3_add(lc_vec3_scale(AXES[RIGHT[axis]], signs[i][0] * wide),
                                        lc_vec3_scale(AXES[UP[axis]], signs[i][1] * high));
            face.corners[i] =
                corner_at(solid, lc_vec3_add(lc_vec3_scale(normal, halves[axis]), aside), normal,
                          signs[i][0] > 0 ? repeats_in(solid, 2 * wide) : 0,
                          signs[i][1] > 0 ? repeats_in(solid, 2 * high) : 0);
            face.corners[i].across[0] = (float)(signs[i][0] * wide);
            face.corners[i].across[1] = (float)(signs[i][1] * high);
        }
        add_face(solid, faces, face, side);
        lc_face *added = &faces->items[faces->count - 1];
        if (solid->finish == LC_FINISH_CLOCK && lc_min(wide, high) > 0.7 * widest)
            make_dial(added, added->outward, lc_min(wide, high));
    }
}

static lc_vec3 spoke_at(int piece, int pieces)
{
    double angle = 2 * M_PI * (piece % pieces) / pieces;
    return (lc_vec3){0, cos(angle), sin(angle)};
}

/* A negative `radius` is the wall of the hole. */
static void add_tube(const lc_solid *solid, lc_faces *faces, double radius, int pieces)
{
    double half = solid->size.x / 2;
    double round_trip = lc_max(round(2 * M_PI * fabs(radius) / solid->detail), 1);
    for (int piece = 0; piece < pieces; piece++) {
        lc_face face = {.count = 4, .edges = {NO_EDGE, (float)half}};
        for (int i = 0; i < 4; i++) {
            int step = piece + (i == 1 || i == 2);
            lc_vec3 spoke = spoke_at(step, pieces);
            lc_vec3 point = lc_vec3_scale(spoke, fabs(radius));
            point.x = i < 2 ? -half : half;
            face.corners[i] =
                corner_at(solid, point, lc_vec3_scale(spoke, radius < 0 ? -1 : 1),
                          round_trip * step / pieces, i < 2 ? 0 : repeats_in(solid, 2 * half));
            face.corners[i].across[1] = (float)point.x;
        }
        add_face(solid, faces, face, radius < 0);
    }
}

/* The pattern runs round a ring's end, and straight across a cylinder's. */
static void add_end(const lc_solid *solid, lc_faces *faces, double sign, double hole, int pieces)
{
    double rim = solid->size.y / 2;
    double middle = hole > 0 ? (rim + hole) / 2 : 0;
    double round_trip = lc_max(round(2 * M_PI * middle / solid->detail), 1);
    for (int piece = 0; piece < pieces; piece++) {
        lc_face face = {.count = hole > 0 ? 4 : 3, .edges = {NO_EDGE, (float)(rim - middle)}};
        for (int i = 0; i < face.count; i++) {
            int step = piece + (i == 1 || i == 2);
            double radius = i < 2 ? rim : hole;
            lc_vec3 point = lc_vec3_scale(spoke_at(step, pieces), radius);
            point.x = sign * solid->size.x / 2;
            double right = hole > 0 ? round_trip * step / pieces : point.y / solid->detail;
            double up =
                hole > 0 ? (i < 2) * repeats_in(solid, rim - hole) : point.z / solid->detail;
            face.corners[i] = corner_at(solid, point, (lc_vec3){sign, 0, 0}, right, up);
            face.corners[i].across[1] = (float)(radius - middle);
        }
        add_face(solid, faces, face, 2 + (sign > 0));
    }
}

static void add_cylinder(const lc_solid *solid, lc_faces *faces, int pieces)
{
    double hole = solid->shape == LC_SOLID_RING ? solid->size.z / 2 : 0;
    add_tube(solid, faces, solid->size.y / 2, pieces);
    if (hole > 0)
        add_tube(solid, faces, -hole, pieces);
    add_end(solid, faces, -1, hole, pieces);
    add_end(solid, faces, 1, hole, pieces);
}

/* A rock is its ball with flats struck off it, and then roughened. */
typedef struct rock {
    uint32_t seed;
    size_t flat_count;
    lc_vec3 flats[ROCK_FLATS]; /* each one's normal, over its distance from the centre */
} rock;

static rock rock_of(const lc_solid *solid)
{
    rock stone = {seed_of(solid), .flat_count = solid->finish == LC_FINISH_ROCK ? ROCK_FLATS : 0};
    for (uint32_t i = 0; i < stone.flat_count; i++) {
        double z = 2 * lc_dice(stone.seed, i, 7) - 1;
        double angle = 2 * M_PI * lc_dice(stone.seed, i, 8);
        lc_vec3 normal = {sqrt(1 - z * z) * cos(angle), sqrt(1 - z * z) * sin(angle), z};
        stone.flats[i] = lc_vec3_scale(normal, 1 / lc_mix(0.84, 0.97, lc_dice(stone.seed, i, 9)));
    }
    return stone;
}

/* On a ball of radius 1. */
static lc_vec3 surface_of(const rock *stone, lc_vec3 towards)
{
    towards = lc_vec3_unit(towards);
    if (stone->flat_count == 0)
        return towards;
    double nearest = 1;
    for (size_t i = 0; i < stone->flat_count; i++)
        nearest = lc_max(nearest, lc_vec3_dot(stone->flats[i], towards));
    double rough = 0.07 * (lc_noise(stone->seed, lc_vec3_scale(towards, 3), 256) - 0.5) +
                   0.03 * (lc_noise(stone->seed + 1, lc_vec3_scale(towards, 7), 256) - 0.5);
    return lc_vec3_scale(towards, 1.01 / nearest + rough);
}

/* A ball is a swollen cube, and this is on one side of it, from -1 to 1 each way. */
static lc_corner ball_corner(const lc_solid *solid, const rock *stone, uint32_t side, double right,
                             double up)
{
    const double nudge = 0.04;
    uint32_t axis = side / 2;
    lc_vec3 towards = lc_vec3_scale(AXES[axis], side % 2 ? 1 : -1);
    const double steps[] = {right, up};
    const int ways[] = {RIGHT[axis], UP[axis]};
    for (size_t i = 0; i < 2; i++) {
        double spread = steps[i] * (0.75 + 0.25 * steps[i] * steps[i]);
        towards = lc_vec3_add(towards, lc_vec3_scale(AXES[ways[i]], spread));
    }
    lc_vec3 point = surface_of(stone, towards);
    lc_vec3 normal = point;
    if (stone->flat_count > 0) {
        lc_vec3 first = lc_vec3_unit(lc_vec3_cross(towards, (lc_vec3){0.31, 0.57, 0.76}));
        lc_vec3 second = lc_vec3_unit(lc_vec3_cross(towards, first));
        first = surface_of(stone, lc_vec3_add(point, lc_vec3_scale(first, nudge)));
        second = surface_of(stone, lc_vec3_add(point, lc_vec3_scale(second, nudge)));
        normal = lc_vec3_unit(lc_vec3_cross(lc_vec3_sub(first, point), lc_vec3_sub(second, point)));
    }
    double repeats = lc_max(round(M_PI / 4 * solid->size.x / solid->detail), 1);
    return corner_at(solid, lc_vec3_scale(point, solid->size.x / 2), normal,
                     (right + 1) / 2 * repeats, (up + 1) / 2 * repeats);
}

static void add_ball(const lc_solid *solid, lc_faces *faces, int cuts)
{
    rock stone = rock_of(solid);
    lc_corner rows[2][LC_FINEST_CUTS + 1];
    for (uint32_t side = 0; side < 6; side++) {
        for (int row = 0; row <= cuts; row++) {
            lc_corner *above = rows[row % 2];
            const lc_corner *below = rows[1 - row % 2];
            for (int column = 0; column <= cuts; column++)
                above[column] = ball_corner(solid, &stone, side, (2.0 * column - cuts) / cuts,
                                            (2.0 * row - cuts) / cuts);
            for (int i = 0; row > 0 && i < cuts; i++) {
                lc_face face = {{below[i], below[i + 1], above[i + 1], above[i]},
                                .count = 4,
                                .edges = {NO_EDGE, NO_EDGE}};
                add_face(solid, faces, face, side);
            }
        }
    }
}

void lc_faces_of(const lc_solid *solid, int cuts, lc_faces *faces)
{
    assert(solid->shape != LC_SOLID_MESH && cuts >= LC_COARSEST_CUTS && cuts <= LC_FINEST_CUTS);
    faces->count = 0;
    if (solid->shape == LC_SOLID_BOX)
        add_box(solid, faces);
    else if (solid->shape == LC_SOLID_BALL)
        add_ball(solid, faces, cuts);
    else
        add_cylinder(solid, faces, 4 * cuts);
}

lc_mesh_pose lc_mesh_pose_of(const lc_solid *solid)
{
    lc_mesh_pose pose = {.solid = solid};
    for (size_t i = 0; i < 3; i++)
        pose.axes[i] = lc_quat_rotate(solid->orientation, AXES[i]);
    return pose;
}

static lc_vec3 posed(const lc_mesh_pose *pose, double x, double y, double z)
{
    return lc_vec3_add(
        lc_vec3_add(lc_vec3_scale(pose->axes[0], x), lc_vec3_scale(pose->axes[1], y)),
        lc_vec3_scale(pose->axes[2], z));
}

lc_vec3 lc_mesh_point(const lc_mesh_pose *pose, const float point[3])
{
    lc_vec3 size = pose->solid->size;
    return posed(pose, point[0] * size.x, point[1] * size.y, point[2] * size.z);
}

/* The pattern is cast on it along the axis that it most nearly faces. */
lc_face lc_mesh_face(const lc_mesh_pose *pose, const float corners[3][3], const float normal[3])
{
    const lc_solid *solid = pose->solid;
    const double size[] = {solid->size.x, solid->size.y, solid->size.z};
    int axis = fabsf(normal[0]) > fabsf(normal[1]) ? 0 : 1;
    axis = fabsf(normal[2]) > fabsf(normal[axis]) ? 2 : axis;
    lc_vec3 shading =
        lc_vec3_unit(posed(pose, normal[0] / size[0], normal[1] / size[1], normal[2] / size[2]));
    lc_face face = {.count = 3, .outward = shading, .edges = {NO_EDGE, NO_EDGE}};
    for (size_t i = 0; i < 3; i++) {
        lc_corner *corner = &face.corners[i];
        corner->point = lc_mesh_point(pose, corners[i]);
        lc_put_vector(corner->normal, shading);
        corner->pattern[0] = (float)(corners[i][RIGHT[axis]] * size[RIGHT[axis]] / solid->detail);
        corner->pattern[1] = (float)(corners[i][UP[axis]] * size[UP[axis]] / solid->detail);
    }
    find_dial(solid, &face);
    return face;
}

/* The surface of a solid, as flat faces. */
#ifndef LC_FACES_H
#define LC_FACES_H

#include "layout.h"

enum {
    LC_PATTERN_REPEATS = 8, /* along each side of a finish's picture */
    LC_COARSEST_CUTS = 2,
    LC_FINEST_CUTS = 32
};

typedef struct lc_corner {
    lc_vec3 point; /* from the solid's centre, on the reference frame's axes */
    float normal[3];
    float pattern[2]; /* in repeats of the finish; on a dial, in its radii to the right and up */
    float across[2];  /* how far it is from the middle of its side of the solid */
} lc_corner;

typedef struct lc_face {
    lc_corner corners[4]; /* in order round it */
    int count;            /* 3 or 4 */
    lc_vec3 outward;
    float edges[2]; /* the values of `across` at which its side ends */
    bool is_dial;
} lc_face;

typedef LC_ARRAY(lc_face) lc_faces;

/* Replaces `faces` with those of anything but a mesh. A quarter circle has `cuts` pieces. */
void lc_faces_of(const lc_solid *solid, int cuts, lc_faces *faces);

/* What makes faces of a mesh's triangles. */
typedef struct lc_mesh_pose {
    const lc_solid *solid;
    lc_vec3 axes[3];
} lc_mesh_pose;

lc_mesh_pose lc_mesh_pose_of(const lc_solid *solid);
lc_vec3 lc_mesh_point(const lc_mesh_pose *pose, const float point[3]);

/* `normal` is the one to shade it by, in the shell. Either side may be its outside. */
lc_face lc_mesh_face(const lc_mesh_pose *pose, const float corners[3][3], const float normal[3]);

/* The lengths of the box round a solid, on its own axes, and the radius of the ball round it. */
lc_vec3 lc_solid_sides(const lc_solid *solid);
double lc_solid_bound(const lc_solid *solid);

#endif

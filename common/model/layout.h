/* A place as data: its solids, their meshes and its light. docs/places.md explains each field.
 * A solid is at rest in the reference frame and always has been, so everybody may know of it. */
#ifndef LC_LAYOUT_H
#define LC_LAYOUT_H

#include "body.h"

#include <stdint.h>

enum {
    LC_SOLID_LIMIT = 20000,     /* with every repeat counted */
    LC_TRIANGLE_LIMIT = 250000, /* in all the shells, each counted once */
    LC_SHELL_LIMIT = 256
};

#define LC_PLACE_LIMIT 1e12 /* of any length that a scenario gives a solid */
#define LC_THINNEST_SOLID 1e-12

/* The protocol carries these two enums' numbers, so new ones go at the end. */
typedef enum lc_solid_shape {
    LC_SOLID_BOX,
    LC_SOLID_BALL,     /* size.x is its diameter */
    LC_SOLID_CYLINDER, /* size.x is its length, along its own x, and size.y its diameter */
    LC_SOLID_RING,     /* a cylinder with a hole, whose diameter is size.z */
    LC_SOLID_MESH,     /* its shell, scaled by `size` along each of its own axes */
    LC_SOLID_SHAPE_COUNT
} lc_solid_shape;

/* The pattern on a solid, which only the picture heeds. */
typedef enum lc_finish {
    LC_FINISH_PANELS,
    LC_FINISH_PLAIN,
    LC_FINISH_ROCK,
    LC_FINISH_WINDOWS,
    LC_FINISH_STRIPES,
    LC_FINISH_TILES,
    LC_FINISH_LAMP,  /* it shines by itself, and lights what is near */
    LC_FINISH_SIGN,  /* shining marks on a dark ground */
    LC_FINISH_CLOCK, /* a dial that shows the reference time */
    LC_FINISH_COUNT
} lc_finish;

/* The words for the two enums, each list ending in NULL. */
extern const char *const lc_solid_shape_names[];
extern const char *const lc_finish_names[];

typedef struct lc_triangle {
    float corners[3][3];
    uint32_t colour; /* sRGB, as 0xRRGGBB */
} lc_triangle;

/* A user's mesh, which is solid from both sides. The box round it is centred on the origin, and
 * its longest edge is 1. */
typedef struct lc_shell {
    lc_triangle *items;
    size_t count;
    size_t capacity;
    lc_vec3 centre; /* of that box as the file had it. Clients are told neither of these */
    double size;    /* its longest edge there */
} lc_shell;

typedef struct lc_solid {
    lc_solid_shape shape;
    lc_finish finish;
    uint32_t colour; /* sRGB, as 0xRRGGBB. It multiplies a shell's own */
    uint32_t shell;  /* a mesh's place among the shells */
    lc_vec3 position;
    lc_vec3 size;
    lc_quat orientation;     /* turns its own axes into the reference frame's */
    double temperature;      /* in kelvin if it shines as a black body, and otherwise 0 */
    double detail;           /* the length of one repeat of its finish */
    char name[LC_TEAM_SIZE]; /* its section's, which clients are not told */
} lc_solid;

typedef struct lc_light {
    lc_vec3 sun;         /* the unit vector towards it, or zero if the place chooses no light */
    uint32_t sun_colour; /* sRGB, as 0xRRGGBB */
    uint32_t ambient;    /* likewise: the light that comes from all sides */
} lc_light;

/* Zero is an empty arena. */
typedef struct lc_layout {
    LC_ARRAY(lc_solid) solids;
    LC_ARRAY(lc_shell) shells;
    lc_light light;
    uint64_t digest; /* tells it from other layouts, and is 0 for an empty arena */
} lc_layout;

/* What its `digest` should be. */
uint64_t lc_layout_digest(const lc_layout *layout);

/* Whether a scenario could have made each. A solid's shell must already be in `layout`. */
bool lc_solid_is_sound(const lc_solid *solid, const lc_layout *layout);
bool lc_triangle_is_sound(const lc_triangle *triangle);
bool lc_light_is_sound(const lc_light *light);

/* False if it is a mesh whose shell the layout lacks. */
static inline bool lc_look_fits(const lc_look *look, const lc_layout *layout)
{
    return look->shape != LC_SHAPE_MESH || look->shell < layout->shells.count;
}

size_t lc_layout_triangle_count(const lc_layout *layout);

/* For the caller to free. */
lc_shell lc_shell_copy(const lc_shell *shell);
lc_layout lc_layout_copy(const lc_layout *layout);

void lc_layout_free(lc_layout *layout);

#endif

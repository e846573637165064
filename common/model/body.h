/* Bodies, as the sim, the journal and the slice all know them. */
#ifndef LC_BODY_H
#define LC_BODY_H

#include "array.h"
#include "worldline_cut.h"

#include <lightcone/lightcone.h>

/* A body's worldline is compact, so lc_knot_at and lc_whole_knot take its place. */
#pragma GCC poison lc_worldline_knot

enum {
    LC_NAME_LIMIT = 48, /* bytes in a name that a person chooses */
    LC_TEAM_SIZE = LC_NAME_LIMIT + 1,
    LC_NAME_SIZE = 80, /* room for such a name, an NPC's ".N" and a shot's "/N" */
    LC_PLAYER_ID_SIZE = 33
};

/* More bits of lc_state.flags. */
enum {
    LC_SHIELDED = 16, /* hits that reach it are lost */
    LC_CARRYING = 32, /* it has a muon */
    LC_STOPPED = 64   /* a shot's last knot is at a solid */
};

/* The bits from this one up number a scripted body's look. 0 is its own. */
enum {
    LC_FIRST_LOOK_BIT = 16,
    LC_LOOK_LIMIT = 127
};

/* The time for which the spark of a stopped shot shows, once its light has come. */
#define LC_SPARK_LIFE 0.5

typedef enum lc_kind {
    LC_KIND_SCRIPTED,
    LC_KIND_NPC,
    LC_KIND_PILOT,
    LC_KIND_SHOT
} lc_kind;

/* The protocol carries these numbers, so new ones go at the end. */
typedef enum lc_shape {
    LC_SHAPE_NONE,
    LC_SHAPE_SPHERE,
    LC_SHAPE_CUBE,
    LC_SHAPE_ROD,
    LC_SHAPE_SHIP,
    LC_SHAPE_EARTH,
    LC_SHAPE_HUNTER,
    LC_SHAPE_TURRET,
    LC_SHAPE_EVADER,
    LC_SHAPE_RAMMER,
    LC_SHAPE_RING,
    LC_SHAPE_MESH, /* a shell of the place */
    LC_SHAPE_COUNT
} lc_shape;

/* The words for the two enums, each list ending in NULL. */
extern const char *const lc_kind_names[];
extern const char *const lc_shape_names[];

/* The place of `word` in such a list, in any letter case, or -1. */
int lc_word_index(const char *const *words, const char *word);

typedef struct lc_look {
    lc_shape shape;
    uint32_t colour;    /* sRGB, as 0xRRGGBB */
    double size;        /* the drawn diameter, edge or length */
    double temperature; /* in kelvin for a glowing black body, and otherwise 0 */
    double blink;       /* flashes in each second of its proper time, or 0 */
    uint32_t shell;     /* a mesh's place among the layout's shells */
} lc_look;

bool lc_look_equal(const lc_look *a, const lc_look *b);

/* What never changes about a body. */
typedef struct lc_body_info {
    uint64_t id;     /* counts births from 1; nothing in the sim depends on it */
    uint64_t parent; /* a shot's shooter, or 0 */
    lc_kind kind;
    bool seated;    /* it is in the score table: a pilot, or an NPC that stands in for one */
    bool bot;       /* a pilot that a program flies */
    bool eternal;   /* it was there at t = 0, and has always been */
    int32_t health; /* when whole; 0 is indestructible */
    double radius;  /* for contact and hits; 0 is intangible */
    lc_look look;
    char name[LC_NAME_SIZE];
    char team[LC_TEAM_SIZE];        /* empty if neutral */
    char weapon[LC_TEAM_SIZE];      /* of a shot; or what a depot gives */
    char player[LC_PLAYER_ID_SIZE]; /* a pilot's lasting id, if it gave one */
} lc_body_info;

typedef struct lc_body {
    lc_body_info info;
    lc_worldline *line;
} lc_body;

/* Every body whose light may still reach an eye. */
typedef struct lc_world {
    LC_ARRAY(lc_body *) bodies; /* by rising id */
    uint64_t removals;          /* rises whenever a body is freed, so that pointers are renewed */
    uint64_t ship_removals;     /* those of them that were no shot */
    uint64_t newest_removed;    /* no body with a higher id has been freed */
    const lc_look *looks;       /* the game's, or NULL */
} lc_world;

/* The place in `bodies` of the first body whose id is `id` or more. */
size_t lc_world_place(const lc_world *world, uint64_t id);

/* NULL if there is no such body. */
lc_body *lc_world_find(const lc_world *world, uint64_t id);

/* Frees a body, which the caller then takes out of `bodies`. */
void lc_world_free_body(lc_world *world, lc_body *body);

/* An empty worldline for a body. */
lc_worldline *lc_body_new_line(const lc_body_info *info);

/* Its state at `t`, or its last knot if it does not exist then. */
lc_state lc_body_state_by(const lc_body *body, double t);

/* Frees an allocated body, and its worldline. */
void lc_body_destroy(lc_body *body);

static inline uint32_t lc_look_number(uint32_t flags)
{
    return flags >> LC_FIRST_LOOK_BIT & LC_LOOK_LIMIT;
}

/* How a body looks in that state. */
static inline const lc_look *lc_look_of(const lc_world *world, const lc_body_info *info,
                                        const lc_state *state)
{
    uint32_t number = lc_look_number(state->flags);
    return number > 0 && world->looks ? &world->looks[number - 1] : &info->look;
}

/* Its clock at an event near by, if it coasts, as its rest frame has it. */
static inline double lc_clock_beside(const lc_state *state, lc_vec4 event)
{
    return state->tau - lc_vec4_dot(lc_vec4_sub(event, state->x), state->u);
}

/* A beam that does no harm, and is drawn as a ball of light. */
static inline bool lc_is_pulse(const lc_body_info *info)
{
    return info->kind == LC_KIND_SHOT && info->look.shape == LC_SHAPE_SPHERE;
}

static inline bool lc_is_mine(const lc_body_info *info)
{
    return info->kind == LC_KIND_SHOT && info->look.shape == LC_SHAPE_CUBE;
}

static inline bool lc_path_is_alive(const lc_path *path)
{
    return !(path->flags & (LC_DEAD | LC_ENDED));
}

static inline bool lc_is_alive(const lc_state *state)
{
    return lc_path_is_alive(lc_path_of(state));
}

#endif

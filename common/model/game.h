/* The rules of a match that its players are told. docs/scenarios.md explains each field. */
#ifndef LC_GAME_H
#define LC_GAME_H

#include "body.h"
#include "skill.h"
#include "unit.h"

enum {
    LC_WEAPON_LIMIT = 8,
    LC_TEAM_LIMIT = 8,
    LC_GATE_LIMIT = 64,
    LC_DEPOT_LIMIT = 32,
    LC_BEACON_COUNT = 2,
    LC_CAPTION_LIMIT = 32,
    LC_CAST_LIMIT = 4,
    LC_SENTENCE_SIZE = 401
};

/* The ends of a lesson's speed control, as fractions of c. */
#define LC_LESSON_SLOWEST 0.01
#define LC_LESSON_FASTEST 0.999

typedef struct lc_gun {
    double reload; /* proper time between shots */
    double speed;  /* in the shooter's rest frame; 1 is a beam */
    double range;  /* the reference-frame distance at which a shot ends */
    int32_t damage;
    int32_t pellets; /* shots that leave together */
    double scatter;  /* the most by which one strays, in radians */
    double radius;   /* a shot's own */
    bool doppler;    /* a hit's damage goes with the shot's energy for its target */
    int32_t rounds;  /* the most that a ship holds; 0 never runs out */
    int32_t start_rounds;
    double blast;  /* above 0 it lays mines, whose blast reaches this far */
    int32_t mines; /* the most that a ship has lying at once */
    char name[LC_TEAM_SIZE];
} lc_gun;

/* A row for each mode. Its rules are in common/rules/modes/WORD.c. The first is the default. */
#define LC_MODES(ROW)           \
    ROW(DEATHMATCH, deathmatch) \
    ROW(TEAMS, teams)           \
    ROW(WAVES, waves)           \
    ROW(RACE, race)             \
    ROW(LESSON, lesson)         \
    ROW(COURIER, courier)       \
    ROW(BEACONS, beacons)

/* The protocol carries these three enums as their words. */
#define LC_AS_ENUMERATOR(NAME, word) LC_MODE_##NAME,
typedef enum lc_mode {
    LC_MODES(LC_AS_ENUMERATOR)
} lc_mode;

/* What a pilot does to move on from a caption. */
typedef enum lc_cue {
    LC_CUE_TIME,
    LC_CUE_LOOK,
    LC_CUE_THRUST,
    LC_CUE_BOOST,
    LC_CUE_BRAKE,
    LC_CUE_FIRE,
    LC_CUE_WEAPON,
    LC_CUE_HIT,
    LC_CUE_KILL,
    LC_CUE_LOCK,
    LC_CUE_HAND,
    LC_CUE_TAKE,
    LC_CUE_MINE,
    LC_CUE_DETONATE
} lc_cue;

/* The number that a lesson asks about. */
typedef enum lc_readout {
    LC_READOUT_NONE,
    LC_READOUT_ANGLE,
    LC_READOUT_DOPPLER,
    LC_READOUT_ROTATION,
    LC_READOUT_LENGTH,
    LC_READOUT_CLOCK,
    LC_READOUT_CLOCK_GAP,
    LC_READOUT_SPEED,
    LC_READOUT_MASS,
    LC_READOUT_HEADING,
    LC_READOUT_DISTANCE,
    LC_READOUT_GAMMA,
    LC_READOUT_TIME,
    LC_READOUT_SURVIVAL,
    LC_READOUT_TICK,
    LC_READOUT_RADAR,
    LC_READOUT_BONDI,
    LC_READOUT_LOOK_GAP,
    LC_READOUT_PULSE_GAP,
    LC_READOUT_COUNT
} lc_readout;

extern const char *const lc_mode_names[];
extern const char *const lc_cue_names[];
extern const char *const lc_readout_names[];

/* A ring at rest, to be flown through along `facing`. */
typedef struct lc_gate {
    lc_vec3 position;
    lc_vec3 facing; /* of length 1 */
    double size;    /* its diameter */
} lc_gate;

/* What a pilot's ship has, besides its engine and its guns. Times are proper. */
typedef struct lc_fittings {
    bool swivel;         /* the gun obeys lc_controls.aim */
    double boost_store;  /* for how long it can thrust above its cruise; 0 is for ever */
    double boost_refill; /* from empty to full; 0 is never */
} lc_fittings;

/* A place at rest that ships fly to: a depot, a goal or a beacon. */
typedef struct lc_site {
    char name[LC_TEAM_SIZE];
    lc_vec3 position;
    double reach; /* a distance in the reference frame; 0 if there is no such site */
    lc_look look; /* a client learns this from the site's body */
} lc_site;

typedef enum lc_item {
    LC_ITEM_REPAIR,
    LC_ITEM_BOOST,
    LC_ITEM_WEAPON,
    LC_ITEM_MUON
} lc_item;

extern const char *const lc_item_names[];

typedef struct lc_depot {
    lc_site site;
    lc_item item;
    uint32_t weapon; /* a place in the pilots' weapons, if that is the item */
    double restock;
} lc_depot;

typedef struct lc_caption {
    char text[LC_SENTENCE_SIZE];
    lc_cue until;
    double seconds; /* of the wall clock, that it stays at least */
    bool is_timed;
    double at; /* if so, the lesson's own time at which it comes */
} lc_caption;

/* Some of a lesson's bodies, by name. */
typedef struct lc_cast {
    size_t count;
    char names[LC_CAST_LIMIT][LC_TEAM_SIZE];
} lc_cast;

/* What stays the same when a lesson's control moves: the last under a speed, and the others of its
 * burns under an acceleration. */
typedef enum lc_kept {
    LC_KEEP_TIME,
    LC_KEEP_SPEED,
    LC_KEEP_DISTANCE,
    LC_KEEP_LENGTH
} lc_kept;

typedef struct lc_lesson {
    char eye[LC_TEAM_SIZE]; /* the body that the pupil rides */
    char subject[LC_TEAM_SIZE];
    char other[LC_TEAM_SIZE];
    char label[LC_SENTENCE_SIZE];
    lc_readout readout;
    bool measured; /* it starts "as measured in my frame" */
    double speed;  /* where the speed control stands */
    double meet;
    double lifetime;     /* the subject's mean, for its survival */
    double fastest;      /* that the control goes to, or 0 for no limit of its own */
    double acceleration; /* where the control stands if it is an acceleration, and otherwise 0 */
    lc_kept keep;
    lc_cast riders;           /* the eye is the first */
    lc_cast clocks;           /* whose faces are shown */
    char timer[LC_TEAM_SIZE]; /* the body whose clock is the lesson's own time */
    double end;               /* by that clock; 0 leaves it to the world's duration */
    double seconds;           /* of the wall clock, that it takes to watch; 0 suits its length */
    double width;             /* of a flat picture; 0 fits the bodies in */
} lc_lesson;

typedef struct lc_game {
    lc_mode mode;
    lc_unit unit;             /* of every time and length in the match */
    char title[LC_NAME_SIZE]; /* empty if its file gives none: see lc_title */
    char description[LC_SENTENCE_SIZE];
    int32_t score_limit; /* 0 is none, here and for lives */
    int32_t lives;
    int32_t laps;
    size_t weapon_count; /* the pilots' */
    lc_gun weapons[LC_WEAPON_LIMIT];
    size_t gate_count;
    lc_gate gates[LC_GATE_LIMIT];
    lc_fittings fittings;
    size_t depot_count;
    lc_depot depots[LC_DEPOT_LIMIT]; /* they are born first, so that the one at i is body i + 1 */
    lc_site goal;
    double muon_lifetime; /* in its carrier's proper time */
    size_t beacon_count;
    lc_site beacons[LC_BEACON_COUNT];
    double marks; /* the reference time from each mark, at which teams touch, to the next */
    size_t caption_count;
    lc_caption captions[LC_CAPTION_LIMIT];
    lc_lesson lesson;
    size_t look_count; /* that bodies take on; a client is told of each only as it sees it */
    lc_look looks[LC_LOOK_LIMIT];
} lc_game;

/* What a lesson's control is called, and where it stands. */
static inline const char *lc_lesson_control(const lc_lesson *lesson)
{
    return lesson->acceleration > 0 ? "acceleration" : "speed";
}

static inline double lc_lesson_setting(const lc_lesson *lesson)
{
    return lesson->acceleration > 0 ? lesson->acceleration : lesson->speed;
}

/* The place of the last timed caption that has come by `tau`, or `caption_count` if none has. */
static inline size_t lc_caption_at(const lc_game *game, double tau)
{
    size_t count = 0;
    while (count < game->caption_count && game->captions[count].at <= (tau > 0 ? tau : 0))
        count++;
    return count > 0 ? count - 1 : game->caption_count;
}

/* The gates that finish a race: it starts and ends at the first. */
static inline size_t lc_gates_in_race(const lc_game *game)
{
    return game->gate_count > 0 ? game->gate_count * (size_t)game->laps + 1 : 0;
}

/* The place in `weapons` that a pilot's choice stands for. */
static inline size_t lc_weapon_chosen(const lc_game *game, size_t choice)
{
    return choice < game->weapon_count ? choice : 0;
}

/* A bit for each depot that `eye` sees with its item in place. This is news, and passes solids. */
uint32_t lc_depots_stocked(const lc_game *game, const lc_world *world, lc_vec4 eye);

/* Whether its pilots have any gun, as in a race they have not. */
bool lc_is_armed(const lc_game *game);

#endif

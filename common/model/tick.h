/* What goes into one tick of the sim, and what comes out. The journal stores both. */
#ifndef LC_TICK_H
#define LC_TICK_H

#include "body.h"
#include "controls.h"
#include "kit.h"

enum {
    LC_SEAT_LIMIT = 256,
    LC_CHAT_LIMIT = 200, /* bytes in a chat line */
    LC_KNOT_NUMBERS = 25
};

typedef enum lc_input_kind {
    LC_INPUT_JOIN,
    LC_INPUT_LEAVE,
    LC_INPUT_CONTROLS,
    LC_INPUT_CHAT,
    LC_INPUT_END,    /* the match has been decided, and this tick is its last */
    LC_INPUT_REFILL, /* just before a leave, in its tick: stand-ins take the empty seats back */
    LC_INPUT_SKILL   /* the NPCs' level, as its word. After the first tick it would outrun light */
} lc_input_kind;

/* Inputs are the sim's only door. One for a seat that is empty (or, to join, taken) does nothing.
 */
typedef struct lc_input {
    lc_input_kind kind;
    uint32_t seat;
    lc_controls controls;         /* they hold until the next */
    char text[LC_CHAT_LIMIT + 1]; /* a joiner's name, a chat line or the verdict */
    char team[LC_TEAM_SIZE];      /* a joiner's choice among the scenario's, or empty */
    char player[LC_PLAYER_ID_SIZE];
    bool bot;
} lc_input;

/* The protocol carries these numbers, so new ones go at the end. */
typedef enum lc_event_kind {
    LC_EVENT_HIT,
    LC_EVENT_DEATH,
    LC_EVENT_RESPAWN,
    LC_EVENT_JOIN,
    LC_EVENT_LEAVE,
    LC_EVENT_CHAT,
    LC_EVENT_GATE,    /* a pilot flies through its next gate */
    LC_EVENT_WAVE,    /* a spawner launches its swarm */
    LC_EVENT_TAKE,    /* at a depot, the `shot`, which gives `body` its item */
    LC_EVENT_DELIVER, /* a muon reaches the goal */
    LC_EVENT_DECAY,
    LC_EVENT_TOUCH,    /* at a beacon, the `shot`, which sees `body` arrive */
    LC_EVENT_DETONATE, /* a ship sends its mines the order */
    LC_EVENT_BLAST,    /* a mine goes off */
    LC_EVENT_EMIT,     /* these three are of a pulse, the `shot`, which the `shooter` sent */
    LC_EVENT_REFLECT,
    LC_EVENT_ABSORB,
    LC_EVENT_LOOK /* a scripted body takes on the look that `text` names, or its own */
} lc_event_kind;

static inline bool lc_is_of_pulse(lc_event_kind kind)
{
    return kind == LC_EVENT_EMIT || kind == LC_EVENT_REFLECT || kind == LC_EVENT_ABSORB;
}

extern const char *const lc_input_names[];
extern const char *const lc_event_names[];

typedef struct lc_event {
    lc_vec4 x;
    lc_event_kind kind;
    uint64_t body;                /* to whom it happened */
    uint64_t shooter;             /* for a hit or a death, and otherwise 0 */
    uint64_t shot;                /* likewise */
    double value;                 /* such as a hit's damage: docs/journal.md lists them */
    double factor;                /* by which energy scaled that damage, or 0 */
    char text[LC_CHAT_LIMIT + 1]; /* a chat line */
} lc_event;

typedef struct lc_body_knot {
    uint64_t body;
    lc_state knot;
} lc_body_knot;

typedef LC_ARRAY(lc_input) lc_inputs;
typedef LC_ARRAY(lc_event) lc_events;

/* Tick n takes the world from t = n / tick_rate to the next tick. Its knots and events lie in that
 * span, and each body's knots come in order of time. */
typedef struct lc_tick {
    uint64_t number;
    uint64_t hash; /* of every knot, kit and event so far */
    lc_inputs inputs;
    LC_ARRAY(lc_body_info) births;
    LC_ARRAY(lc_body_knot) knots;
    LC_ARRAY(lc_body_kit) kits;
    lc_events events;
} lc_tick;

/* Empties the lists, and keeps their memory. */
void lc_tick_clear(lc_tick *tick);
void lc_tick_copy(lc_tick *to, const lc_tick *from);
void lc_tick_free(lc_tick *tick);

/* Makes a knot what a journal would give back. Gamma follows from u, and no zero is negative,
 * since SQLite and protobuf would lose its sign. */
void lc_knot_normalise(lc_state *knot);

/* A knot as the numbers that are hashed, stored and compared, and back, normalised. */
void lc_knot_to_numbers(const lc_state *knot, double numbers[LC_KNOT_NUMBERS]);
lc_state lc_knot_from_numbers(const double numbers[LC_KNOT_NUMBERS]);
extern const char *const lc_knot_number_names[LC_KNOT_NUMBERS];

/* The number of ticks that cover `duration` of reference time: 0 only if that is. */
uint64_t lc_ticks_in(double duration, double tick_rate);

#endif

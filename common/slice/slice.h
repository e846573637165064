/* A slice: what one observer learns at one event. All of it is on or inside its past light cone. */
#ifndef LC_SLICE_H
#define LC_SLICE_H

#include "bits.h"
#include "packing.h"
#include "tick.h"

enum {
    LC_OWN_ID = 1,          /* the observer's own id in its slices */
    LC_SHOWN_LIMIT = 131072 /* bodies that an observer is shown at once */
};

typedef struct lc_sighted {
    uint32_t id;
    bool keeps_looks; /* the state has only x, u and accel: see lc_with_motion */
    lc_state state;
} lc_sighted;

/* An event, with what a viewer needs in order to tell of it. */
typedef struct lc_signal {
    lc_event_kind kind;
    lc_vec4 x;
    uint64_t body; /* ids are the world's until a viewer delivers it, and then the viewer's */
    uint64_t shooter;
    double size;
    double value;  /* as in lc_event, though the wire rounds it to a float */
    double factor; /* likewise */
    bool vital;    /* it is never dropped, and has the fields below */
    lc_vec4 fired; /* where the shot of a hit or a death left */
    char body_name[LC_NAME_SIZE];
    char shooter_name[LC_NAME_SIZE];
    char text[LC_CHAT_LIMIT + 1]; /* a chat line, or the weapon */
} lc_signal;

typedef LC_ARRAY(lc_signal) lc_signals;

/* Ids count the viewer's own first sightings, so they say nothing of the unseen. */
typedef struct lc_slice {
    lc_state observer;
    lc_kit kit;            /* the observer's own */
    uint32_t stocked;      /* see lc_depots_stocked */
    uint32_t acknowledged; /* the last controls that have taken effect */
    double pace;           /* reference seconds for each second of the wall clock */
    LC_ARRAY(lc_body_info) bodies;
    LC_ARRAY(lc_sighted) sightings;
    /* In a slice that a viewer has cut, the sightings as they are sent: in one of two ways. */
    bool is_terse;
    lc_packed packed;
    lc_bits terse;
    LC_ARRAY(uint32_t) gone;
    lc_signals signals;
} lc_slice;

/* A client's guess at a body, from its last sighting. False for a beam that `eye` does not see. */
bool lc_guess_seen(const lc_state *sighting, lc_vec4 eye, lc_state *guess);

/* A sighting that keeps its looks takes them from the guess at its slice's observer. */
static inline lc_state lc_with_motion(lc_state guess, const lc_state *motion)
{
    guess.x = motion->x;
    guess.u = motion->u;
    guess.accel = motion->accel;
    return guess;
}

/* Empties the lists, and keeps their memory. */
void lc_slice_clear(lc_slice *slice);
void lc_slice_free(lc_slice *slice);

/* Looks up the names and the shot of `event`. Waves, and all that a pilot does or suffers but
 * for hits and orders to its mines, are vital to everybody. */
lc_signal lc_signal_of(const lc_world *world, const lc_event *event);

#endif

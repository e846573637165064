/* A match's journal: one SQLite file, laid out in schema.sql. */
#ifndef LC_JOURNAL_H
#define LC_JOURNAL_H

#include "failure.h"
#include "game.h"
#include "layout.h"
#include "standing.h"
#include "tick.h"

enum {
    LC_JOURNAL_FORMAT = 2,
    LC_FIRST_FORMAT_WITH_VALUES = 2, /* of events; before it they read as 0 */
    LC_MATCH_ID_SIZE = 40,
    LC_CHECKPOINTS_PER_KEYFRAME = 10
};

typedef struct lc_match_info {
    int format; /* of a journal that is read; a new one has the newest */
    char id[LC_MATCH_ID_SIZE];
    char started[32];
    char scenario_name[LC_NAME_SIZE];
    const char *scenario;
    const lc_layout *layout; /* of a journal that is made; NULL is an empty arena */
    int rules;
    uint64_t seed;
    double tick_rate;
    int dimensions;
    double radius;
    lc_mode mode;
    lc_unit unit;
    double time_limit; /* the duration that it was to have; 0 is endless */
    double extent;
    uint64_t ticks;
    uint64_t final_hash;
    bool complete;
} lc_match_info;

static inline double lc_match_duration(const lc_match_info *match)
{
    return (double)match->ticks / match->tick_rate;
}

/* What a second is to a game: 1, or for an experiment on another scale the time of 60 ticks. */
static inline double lc_match_beat(const lc_match_info *match)
{
    return match->tick_rate >= 0.01 && match->tick_rate <= 10000 ? 1 : 60 / match->tick_rate;
}

/* Whether the running hash is stored after `ticks`. */
static inline bool lc_checkpoint_is_due(uint64_t ticks, double tick_rate)
{
    return ticks % lc_ticks_in(1, tick_rate) == 0;
}

static inline uint64_t lc_ticks_per_keyframe(double tick_rate)
{
    return LC_CHECKPOINTS_PER_KEYFRAME * lc_ticks_in(1, tick_rate);
}

/* What the column event.value holds: NAN for an event that carries no number. */
static inline double lc_event_stored_value(const lc_event *event)
{
    return event->kind == LC_EVENT_HIT || event->value != 0 ? event->value : NAN;
}

/* A hash as it is stored and printed. */
typedef struct lc_hash_text {
    char digits[17];
} lc_hash_text;

lc_hash_text lc_hash_to_text(uint64_t hash);

#endif

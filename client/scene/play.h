/* All that a client knows of a match, whether it comes from a server or from a journal. */
#ifndef LC_PLAY_H
#define LC_PLAY_H

#include "briefing.h"
#include "place.h"
#include "review.h"
#include "scene.h"
#include "ways.h"

enum {
    LC_NOTE_LIMIT = 16
};

/* The seconds after a hit for which the HUD points to where its shot came from. */
#define LC_WOUND_TIME 1.2

/* A line of chat or news. */
typedef struct lc_note {
    char from[LC_NAME_SIZE];
    char text[LC_SENTENCE_SIZE];
    double wall; /* when it came */
} lc_note;

/* Zero is before anything is known. */
typedef struct lc_play {
    lc_lobby lobby;
    double lobby_heard_at; /* on the wall clock */
    uint64_t briefings;    /* counts them, so that a new match can be told from the last */
    bool under_way;        /* the scene has an eye */
    lc_briefing briefing;
    lc_place *place; /* which the briefing's arena points to */
    lc_ways *ways;
    lc_scene scene;
    double pace;
    lc_scores scores;
    bool has_results;
    lc_scores results;
    lc_review review; /* which follows the results, and goes with them */
    uint64_t notes_heard;
    size_t note_count;            /* of those, the newest are kept */
    lc_note notes[LC_NOTE_LIMIT]; /* oldest first */
} lc_play;

void lc_play_note(lc_play *play, const char *from, const char *text, double wall);

/* Gives the briefing, which has its arena, a copy of `layout` and the place that is built from it.
 * lc_play_leave_place must come before the briefing is written over. */
void lc_play_enter_place(lc_play *play, const lc_layout *layout);
void lc_play_leave_place(lc_play *play);

static inline const lc_rules *lc_play_rules(const lc_play *play)
{
    return lc_rules_of(play->briefing.game.mode);
}

/* The observer's own line of the scoreboard, or NULL. */
const lc_score_row *lc_play_own_row(const lc_play *play);

/* NULL unless it is a race that the observer has yet to finish. */
const lc_gate *lc_play_next_gate(const lc_play *play);

/* The thrust that brings `ship` to rest, of at most `limit`. */
lc_vec3 lc_braking_thrust(const lc_state *ship, double limit);

/* Where a point at rest in the reference frame appears to `eye`. */
lc_vec3 lc_apparent_landmark(const lc_state *eye, lc_vec3 place);

void lc_play_free(lc_play *play);

#endif

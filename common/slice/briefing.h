/* What a client is told outside its slices: the match's rules, the scores and the lobby. */
#ifndef LC_BRIEFING_H
#define LC_BRIEFING_H

#include "invitation.h"
#include "layout.h"
#include "rules.h"
#include "ship.h"

typedef struct lc_briefing {
    char scenario[LC_NAME_SIZE];
    lc_arena arena;
    double tick_rate;
    double duration;
    double thrust;
    double boost;
    double sight; /* 0 is no limit */
    bool spectating;
    bool in_lockstep;
    lc_game game;     /* with at least one weapon */
    lc_layout layout; /* a client's lc_play owns it; a host only lends its own */
} lc_briefing;

typedef struct lc_member {
    char name[LC_TEAM_SIZE];
    char team[LC_TEAM_SIZE];
    bool ready;
    bool host;
} lc_member;

typedef struct lc_word {
    char text[LC_NAME_SIZE];
} lc_word;

typedef LC_ARRAY(lc_word) lc_word_list;

/* `title`, or if that is empty, words for a scenario's name: "Flat waves" for "flat-waves", and
 * "Twins" for "lesson-twins". */
lc_word lc_title(const char *title, const char *scenario);

typedef struct lc_lobby {
    LC_ARRAY(lc_member) members;
    char scenario[LC_NAME_SIZE];
    lc_word title;
    lc_word picture; /* the built-in scenario whose picture shows it, or empty */
    char description[LC_SENTENCE_SIZE];
    lc_word_list scenarios;
    lc_word_list titles; /* one for each of those */
    lc_word_list teams;
    lc_word skill;    /* of the next match's NPCs; empty from a server that has no levels */
    double starts_in; /* on the wall clock; 0 while nobody is ready */
    bool playing;
    bool paused;
    bool you_are_host;
    char you[LC_TEAM_SIZE];
    lc_invitation invitation;
} lc_lobby;

static inline void lc_lobby_free(lc_lobby *lobby)
{
    free(lobby->members.items);
    free(lobby->scenarios.items);
    free(lobby->titles.items);
    free(lobby->teams.items);
    *lobby = (lc_lobby){0};
}

#endif

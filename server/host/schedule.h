/* Which match is played, and when it starts, pauses and ends. */
#ifndef LC_SCHEDULE_H
#define LC_SCHEDULE_H

#include "drain.h"
#include "live.h"

typedef struct lc_schedule {
    lc_seats *seats;
    lc_live live;
    lc_playlist playlist;
    bool single;         /* there is one match, and no lobby */
    size_t chosen;       /* the scenario of the match, or of the next one */
    size_t rotation;     /* the last one of the rotation to have been chosen */
    lc_skill skill;      /* of the next match's NPCs: the operator's, until a host picks */
    double lesson_speed; /* 0 is the scenario's */
    double starts_at;    /* 0 while the lobby waits */
    double ended_at;
    lc_evening evening;
    double evening_at; /* when a match last ended in any way */
    lc_allowance restarts;
    double host_paused_at; /* 0 unless the host has paused the match */
    bool others_may_resume;
    bool operator_paused;
    lc_drain drain;
    const char *why_done; /* NULL until it will play no more */
} lc_schedule;

/* It takes over `playlist`, and `single` if that is not NULL. */
void lc_schedule_start(lc_schedule *schedule, lc_seats *seats, lc_playlist playlist,
                       lc_match *single);
/* In the lobby, before anybody has come. It takes over `match`. */
void lc_schedule_carry_on(lc_schedule *schedule, lc_match *match, const lc_seating *seating);
void lc_schedule_replace_playlist(lc_schedule *schedule, lc_playlist playlist);
/* There must be no match. */
void lc_schedule_free(lc_schedule *schedule);

/* Of the match, or in the lobby of the next. */
const lc_scenario *lc_schedule_scenario(const lc_schedule *schedule);

/* In the lobby, picks a place in the playlist. */
void lc_schedule_choose(lc_schedule *schedule, size_t scenario);
/* The next match will start in a while, whoever is ready. */
void lc_schedule_count_down(lc_schedule *schedule);
/* Ends the match if there is one, and stays with its scenario. */
void lc_schedule_end_match(lc_schedule *schedule);
/* Gives the match up as it stands, with no results. */
void lc_schedule_suspend(lc_schedule *schedule);
/* Ends the match if there is one, and starts the chosen one unless it is done. */
void lc_schedule_restart(lc_schedule *schedule);

bool lc_schedule_is_paused(const lc_schedule *schedule);
void lc_schedule_pause_for_host(lc_schedule *schedule, bool paused);
/* The seconds until anybody may end the host's pause. */
double lc_schedule_pause_left(const lc_schedule *schedule);

/* Starts and ends matches as they fall due. */
void lc_schedule_tend(lc_schedule *schedule);

#endif

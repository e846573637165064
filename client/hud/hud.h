/* The head-up display. It keeps nothing from frame to frame, so a replay can show any moment. */
#ifndef LC_HUD_H
#define LC_HUD_H

#include "camera.h"
#include "canvas.h"
#include "contacts.h"
#include "laps.h"
#include "lock.h"
#include "minefield.h"

typedef struct lc_hud {
    lc_canvas *canvas;
    const lc_camera *camera;
    const lc_play *play;
    double wall;
    uint32_t weapon;
    const char *weapon_keys[LC_WEAPON_LIMIT]; /* NULL where no key picks it */
    double loading;                           /* the share of a reload that is left */
    const char *detonate_key;                 /* NULL on a touch screen */
    bool swivels; /* the gun leads the foe of `lock`; otherwise the pilot aims by hand */
    lc_lock lock;
    const lc_contacts *contacts; /* what a pilot remembers; each may be NULL */
    const lc_minefield *minefield;
    const lc_laps *laps;
    bool seeks_weapon; /* a caption sends the pilot to a depot */
    bool is_compact;   /* fingers need the room above the lower corners */
    bool shows_scores;
    bool hides_words;    /* the caption and chat */
    const char *caption; /* or NULL, as are the next two */
    const char *typing;  /* a chat line */
    const char *alert;
    double floor; /* points at the bottom that something else has taken */
} lc_hud;

void lc_hud_draw(const lc_hud *hud);

/* Text on a dark ground, which a bright wall does not wash out. */
void lc_draw_tag(lc_canvas *canvas, lc_point at, lc_style style, const char *text);

/* A speed as a fraction of c, with as many digits as keep it from reading 1. */
void lc_speed_text(char text[32], lc_vec4 u);

/* The table of a match, with its top left at `corner`. Returns its height. */
double lc_draw_table(lc_canvas *canvas, lc_point corner, double width, double most_height,
                     const lc_play *play, bool final);

/* The latest chat, upwards from `foot`. Lines older than `memory` are left out. */
void lc_draw_notes(lc_canvas *canvas, lc_point foot, double width, const lc_play *play, double wall,
                   double memory);

#endif

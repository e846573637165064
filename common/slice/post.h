/* The signals that are on their way to one eye. */
#ifndef LC_POST_H
#define LC_POST_H

#include "agenda.h"
#include "letter.h"

typedef struct lc_posting {
    lc_letter *letter; /* NULL once it has been taken */
    bool vital;
    bool with_words;
} lc_posting;

/* Zero is empty. */
typedef struct lc_post {
    LC_ARRAY(lc_posting) letters; /* in the order of their posting */
    lc_agenda agenda;             /* when the light of each could first arrive */
    lc_agenda_items due;
    size_t next_due;
    size_t waiting; /* the letters that have not been taken */
} lc_post;

/* With no words, it comes without its names, its text and `fired`. */
void lc_post_add(lc_post *post, lc_posting posting);

/* Starts a round of lc_post_next, at the time `t`. */
void lc_post_open(lc_post *post, double t);

/* Takes the next signal whose light has reached `eye`. It must be called until it is false. With no
 * room, they wait for the next round. */
bool lc_post_next(lc_post *post, lc_vec4 eye, bool has_room, lc_signal *signal);

void lc_post_free(lc_post *post);

#endif

/* The signals that are on their way to one eye. */
#ifndef LC_POST_H
#define LC_POST_H

#include "slice.h"

/* A signal, less its words. */
typedef struct lc_letter {
    lc_vec4 x;
    lc_event_kind kind;
    bool vital;
    uint64_t body;
    uint64_t shooter;
    double size;
    double value;
    double factor;
    struct lc_letter_words *words; /* or NULL */
} lc_letter;

/* Zero is empty. */
typedef LC_ARRAY(lc_letter) lc_post;

/* With no words, it loses its names, its text and `fired`. */
void lc_post_add(lc_post *post, const lc_signal *signal, bool vital, bool with_words);

lc_signal lc_letter_read(const lc_letter *letter);
void lc_letter_free(lc_letter *letter);

void lc_post_free(lc_post *post);

#endif

/* The kinds of value that a scenario's keys take. */
#ifndef LC_VALUES_H
#define LC_VALUES_H

#include "number.h"
#include "setup.h"

typedef struct lc_value {
    const char *key;
    char *text; /* a reader may cut it up */
    lc_range range;
    int dimensions;
} lc_value;

/* Each stores into `field`, whose type is given beside it. */
typedef bool lc_value_reader(const lc_value *value, void *field, lc_error *error);

lc_value_reader lc_value_number;    /* double */
lc_value_reader lc_value_whole;     /* int32_t */
lc_value_reader lc_value_seed;      /* uint64_t */
lc_value_reader lc_value_switch;    /* bool */
lc_value_reader lc_value_name;      /* char[LC_TEAM_SIZE] */
lc_value_reader lc_value_vector;    /* lc_vec3, of at most range.high in length */
lc_value_reader lc_value_direction; /* lc_vec3 */
lc_value_reader lc_value_velocity;  /* lc_vec3, made covariant */
lc_value_reader lc_value_spin;      /* lc_vec3 */
lc_value_reader lc_value_colour;    /* uint32_t */
lc_value_reader lc_value_shape;     /* lc_shape */
lc_value_reader lc_value_brain;     /* const lc_brain * */
lc_value_reader lc_value_mode;      /* lc_mode */
lc_value_reader lc_value_cue;       /* lc_cue */
lc_value_reader lc_value_readout;   /* lc_readout */
lc_value_reader lc_value_sentence;  /* char[LC_SENTENCE_SIZE] */
lc_value_reader lc_value_place;     /* lc_places, which gains one */
lc_value_reader lc_value_later;     /* nothing: it names other sections, and is read with them */
lc_value_reader lc_value_burn;      /* lc_script, which gains a burn */
lc_value_reader lc_value_rocket;    /* likewise */

/* The colour of a team that does not choose one: that of its name, if it is a colour's. */
uint32_t lc_team_colour(const char *team);

#endif

/* What the readers of a scenario's sections share. */
#ifndef LC_READER_H
#define LC_READER_H

#include "keys.h"

typedef struct lc_reader {
    lc_setup *setup;
    const lc_ini_section *section; /* the one being read */
    int first_lines[LC_SECTION_COUNT];
    int32_t npcs;
    int32_t last_wave;
    int last_wave_line;
    LC_ARRAY(lc_gun) weapons;
    int line; /* where an error is */
    lc_error *error;
} lc_reader;

/* Reads the section's keys. Any later error is put at its heading, unless a key is blamed. */
bool lc_reader_keys(lc_reader *in, lc_section_kind kind, void *target);
void lc_reader_blame(lc_reader *in, const char *key);

/* Checks a section of which there is only one. */
bool lc_reader_single(lc_reader *in, lc_section_kind kind);

/* The section's name, which no body or swarm has yet. */
bool lc_reader_name(lc_reader *in, lc_section_kind kind, char name[LC_TEAM_SIZE]);

/* The sections that make a game of a world. */
bool lc_read_match(lc_reader *in);
bool lc_read_weapon(lc_reader *in);
bool lc_read_team(lc_reader *in);
bool lc_read_gate(lc_reader *in);
bool lc_read_caption(lc_reader *in);
bool lc_read_lesson(lc_reader *in);

/* The keys of [pilot] and [swarm] that refer to those. */
bool lc_arm_pilots(lc_reader *in);
bool lc_cast_swarm(lc_reader *in, lc_swarm *swarm);

/* Whether the mode has the sections that it needs. */
bool lc_check_game(lc_reader *in);

#endif

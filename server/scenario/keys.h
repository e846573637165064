/* Which keys each kind of section has, and where their values go. */
#ifndef LC_KEYS_H
#define LC_KEYS_H

#include "ini.h"
#include "setup.h"

typedef enum lc_section_kind {
    LC_SECTION_WORLD,   /* fills an lc_setup */
    LC_SECTION_BODY,    /* an lc_script */
    LC_SECTION_SWARM,   /* an lc_swarm */
    LC_SECTION_PILOT,   /* an lc_pilots */
    LC_SECTION_MATCH,   /* an lc_game */
    LC_SECTION_WEAPON,  /* an lc_gun */
    LC_SECTION_TEAM,    /* an lc_team */
    LC_SECTION_GATE,    /* an lc_script */
    LC_SECTION_CAPTION, /* an lc_caption */
    LC_SECTION_LESSON,  /* an lc_lesson */
    LC_SECTION_COUNT
} lc_section_kind;

/* Their words, ending in NULL. */
extern const char *const lc_section_names[];

/* Reads every entry of `section` into `target`. On failure `*line` says where. */
bool lc_read_keys(lc_section_kind kind, const lc_ini_section *section, int dimensions, void *target,
                  int *line, lc_error *error);

/* The line on which the key `name` is given, in either spelling, or 0. */
int lc_key_line(const lc_ini_section *section, const char *name);

/* The value of a key that the section gives, or NULL. */
char *lc_key_value(const lc_ini_section *section, const char *name);

#endif

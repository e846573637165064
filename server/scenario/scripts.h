/* What a scripted body does at its proper times, and the looks that it takes on. */
#ifndef LC_SCRIPTS_H
#define LC_SCRIPTS_H

#include "draft.h"

/* The field of each is an lc_script, which gains a burn or a step. */
extern const lc_value_type lc_value_burn[1];
extern const lc_value_type lc_value_rocket[1];
extern const lc_value_type lc_value_circle[1];
extern const lc_value_type lc_value_course[1];
extern const lc_value_type lc_value_pulse[1];
extern const lc_value_type lc_value_look[1];

/* Each reads the current section. */
bool lc_read_body(lc_draft *draft);
bool lc_read_look(lc_draft *draft);

#endif

/* Which keys each kind of section has, and where their values go. */
#ifndef LC_KEYS_H
#define LC_KEYS_H

#include "ini_reader.h"

/* Its kinds are in the order of lc_section_kind. A reader's context must be an lc_draft. */
extern const lc_ini_schema lc_scenario_schema;

#endif

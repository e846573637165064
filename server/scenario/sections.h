/* A scenario's sections, and the checks that span more than one key. */
#ifndef LC_SECTIONS_H
#define LC_SECTIONS_H

#include "ini.h"
#include "setup.h"

/* On failure `*line` says where. Free `setup` either way. */
bool lc_read_sections(const lc_ini *ini, lc_setup *setup, int *line, lc_error *error);

#endif

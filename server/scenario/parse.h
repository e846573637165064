/* The one reader behind each way to get a scenario. */
#ifndef LC_PARSE_H
#define LC_PARSE_H

#include "draft.h"
#include "scenario.h"

bool lc_scenario_parse_with(const char *path, const char *bytes, size_t size, lc_mesh_source meshes,
                            lc_scenario *scenario, lc_error *error);

#endif

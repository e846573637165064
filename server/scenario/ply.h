/* Assimp loops, crashes or makes faces up when a PLY file has been cut short. */
#ifndef LC_PLY_H
#define LC_PLY_H

#include <stdbool.h>

/* Whether its heading does not end, or its text has fewer lines than that promises. */
bool lc_ply_is_cut_short(const char *path);

#endif

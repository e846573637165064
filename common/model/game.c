#include "game.h"

const char *const lc_mode_names[] = {"deathmatch", "teams", "waves", "race", "lesson", NULL};

const char *const lc_cue_names[] = {"time", "look",   "thrust", "boost", "brake",
                                    "fire", "weapon", "hit",    "kill",  NULL};

const char *const lc_readout_names[] = {"none",   "angle",   "doppler",   "rotation",
                                        "length", "clock",   "clock_gap", "speed",
                                        "mass",   "heading", NULL};

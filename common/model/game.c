#include "game.h"

#define AS_WORD(NAME, word) #word,
const char *const lc_mode_names[] = {LC_MODES(AS_WORD) NULL};

const char *const lc_cue_names[] = {"time", "look",   "thrust", "boost", "brake",
                                    "fire", "weapon", "hit",    "kill",  NULL};

const char *const lc_readout_names[] = {"none",   "angle",   "doppler",   "rotation",
                                        "length", "clock",   "clock_gap", "speed",
                                        "mass",   "heading", NULL};
const char *const lc_skill_names[] = {"rookie", "veteran", "ace", NULL};

/* Faults that can be planted in the real code, to show that the simulator's checks can fail. The
 * linker sends the code's calls of a few functions here. */
#ifndef PLANT_H
#define PLANT_H

#include "failure.h"

bool plant(const char *fault, lc_error *error);

#endif

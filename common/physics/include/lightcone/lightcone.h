/* liblightcone: exact special relativity for games.
 *
 * c = 1, so times are seconds, lengths light-seconds and accelerations c per second. Section
 * numbers are those of Nakayama and Oda, "Relativity for games". For 2+1 dimensions keep every z
 * at 0. The library does no I/O, has no globals, and gives the same bits on every platform. */
#ifndef LIGHTCONE_LIGHTCONE_H
#define LIGHTCONE_LIGHTCONE_H

#include <lightcone/arc.h>
#include <lightcone/dynamics.h>
#include <lightcone/optics.h>
#include <lightcone/quaternion.h>
#include <lightcone/vector.h>
#include <lightcone/worldline.h>

#endif

/* The server's heap is mimalloc's, which pools blocks by size for each thread. */
#ifndef LC_HEAP_H
#define LC_HEAP_H

#include "launch.h"

/* Asks for huge pages if one of the scenarios is a crowd, whose knots are read all over the heap.
 * For any other match they would only cost memory. */
void lc_heap_suit(const lc_playlist *playlist);

#endif

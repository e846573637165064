/* Counts the faults of the program, such as a failed assertion, against the match under way. The
 * file J-crashes, beside its journal J, gains a byte for each. A kill or a power cut leaves none.
 */
#ifndef LC_CRASHES_H
#define LC_CRASHES_H

#include <stddef.h>

/* With an empty `journal` they count against none. */
void lc_crashes_count_against(const char *journal);

size_t lc_crashes_of(const char *journal);
void lc_crashes_forget(const char *journal);

#endif

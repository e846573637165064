/* An assertion that would slow a hot loop. It is on only in the engine's sanitizer and fuzzer
 * builds, and never in liblightcone, which takes whatever it is given. Not installed. */
#ifndef LC_COSTLY_ASSERT_H
#define LC_COSTLY_ASSERT_H

#include <assert.h>

#ifdef LC_COSTLY_ASSERTS
#define lc_costly_assert(condition) assert(condition)
#else
#define lc_costly_assert(condition) ((void)(0 && (condition)))
#endif

#endif

/* The pictures of the finishes, a layer of one texture for each.
 *
 * Red is half the shade of the paint. Green is the share that is a dark line, and blue the share
 * that shines: the shader sharpens both when they are magnified. Alpha is how brightly it shines.
 */
#ifndef LC_FINISHES_H
#define LC_FINISHES_H

#include "layout.h"

#include <epoxy/gl.h>

/* Zero has none yet. */
typedef struct lc_finishes {
    GLuint texture;
    bool painted[LC_FINISH_COUNT];
} lc_finishes;

/* Binds the texture to the active unit, once it has each finish whose bit is in `wanted`. */
void lc_finishes_bind(lc_finishes *finishes, unsigned wanted);
void lc_finishes_free(lc_finishes *finishes);

#endif

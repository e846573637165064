/* WebGL 2 is OpenGL ES 3, whose functions need no loading. */
#ifndef LC_EPOXY_GL_H
#define LC_EPOXY_GL_H

#include <GLES3/gl3.h>
#include <stdbool.h>

#define GL_PROGRAM_POINT_SIZE 0x8642

static inline bool epoxy_is_desktop_gl(void)
{
    return false;
}

#endif

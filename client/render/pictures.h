/* Pictures as sRGB textures. Each function gives 0 on failure. */
#ifndef LC_PICTURES_H
#define LC_PICTURES_H

#include "asset.h"
#include "failure.h"

#include <epoxy/gl.h>

GLuint lc_texture_from_file(const char *path, int *width, lc_error *error);
GLuint lc_texture_from_asset(const char *name, int *width);
GLuint lc_texture_of(const lc_asset *asset);

#endif

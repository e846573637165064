/* The files of data/, shaders/ and ships/, which the build embeds. */
#ifndef LC_RENDER_FILES_H
#define LC_RENDER_FILES_H

#include "asset.h"

extern const lc_asset lc_render_files[];

#endif

/* Turns a mesh file into a shell. A browser's build has no importer, and says so. */
#ifndef LC_IMPORT_H
#define LC_IMPORT_H

#include "failure.h"
#include "layout.h"

/* Which of a file's axes points up. */
typedef enum lc_up {
    LC_UP_AS_BLENDER, /* y in OBJ and glTF, and z in STL and PLY */
    LC_UP_Y,
    LC_UP_Z
} lc_up;

/* The caller frees the shell's triangles. An error gives the cause, and not the path. */
bool lc_import_shell(const char *path, lc_up up, lc_shell *shell, lc_error *error);

#endif

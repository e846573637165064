#include "import.h"

bool lc_import_shell(const char *path, lc_up up, lc_shell *shell, lc_error *error)
{
    (void)path;
    (void)up;
    (void)shell;
    return lc_reject(error, "a browser cannot read mesh files. Play this scenario with the desktop "
                            "client, or host it: a browser that joins is sent its meshes.");
}

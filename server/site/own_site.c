#include "own_site.h"

#include <libgen.h>
#include <stdio.h>
#include <unistd.h>
#include <uv.h>

bool lc_site_has(const char *folder, const char *name, char path[PATH_MAX])
{
    return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX && access(path, F_OK) == 0;
}

void lc_find_own_site(char folder[PATH_MAX])
{
    char program[PATH_MAX] = "";
    uv_exepath(program, &(size_t){sizeof program});
    const char *bin = dirname(program);
    bool is_installed = lc_site_has(bin, LC_DATA_FROM_BIN, folder);
    snprintf(folder, PATH_MAX, "%.3900s/%s/web", bin, is_installed ? LC_DATA_FROM_BIN : "..");
}

#include "file.h"

#include "array.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

char *lc_file_read(const char *path, size_t limit, size_t *size, lc_error *error)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        lc_error_set(error, true, "%s: %s", path, strerror(errno));
        return NULL;
    }
    char *bytes = lc_allocate(limit + 2, 1);
    *size = fread(bytes, 1, limit + 1, file);
    int trouble = ferror(file) ? errno : 0;
    fclose(file);
    if (trouble)
        lc_error_set(error, true, "%s: %s", path, strerror(trouble));
    else if (*size > limit)
        lc_error_set(error, true, "%s: the file is over the limit of %zu KiB", path, limit / 1024);
    else
        return bytes;
    free(bytes);
    return NULL;
}

static bool make_folders_above(char *path, lc_error *error)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0700) != 0 && errno != EEXIST)
            return lc_fail(error, "cannot make the folder %s: %s", path, strerror(errno));
        *slash = '/';
    }
    return true;
}

bool lc_file_home(lc_home home, const char *name, char *path, size_t size, lc_error *error)
{
    const char *variable = home == LC_HOME_CONFIG ? "XDG_CONFIG_HOME" : "XDG_DATA_HOME";
    const char *base = getenv(variable);
    const char *below = "";
    if (!base || base[0] != '/') {
        base = getenv("HOME");
        below = home == LC_HOME_CONFIG ? "/.config" : "/.local/share";
    }
    if (!base || !base[0])
        return lc_fail(error, "neither %s nor HOME is set", variable);
    if ((size_t)snprintf(path, size, "%s%s/lightcone/%s", base, below, name) >= size)
        return lc_fail(error, "the path of %s is too long", name);
    return make_folders_above(path, error);
}

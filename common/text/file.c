#include "file.h"

#include "array.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

bool lc_file_home(lc_home home, const char *name, char path[PATH_MAX], lc_error *error)
{
    static const char *const variables[] = {"XDG_CONFIG_HOME", "XDG_DATA_HOME"};
    static const char *const folders[] = {"/.config", "/.local/share"};
    const char *base = getenv(variables[home]);
    const char *folder = "";
    if (!base || base[0] != '/') {
        base = getenv("HOME");
        folder = folders[home];
    }
    if (!base || !base[0])
        return lc_fail(error, "neither %s nor HOME is set.", variables[home]);
    return snprintf(path, PATH_MAX, "%s%s/lightcone/%s", base, folder, name) < PATH_MAX ||
           lc_fail(error, "the path of the home folder is too long.");
}

bool lc_file_make_folders(const char *path, lc_error *error)
{
    char *folder = lc_duplicate(path, strlen(path));
    bool made = true;
    for (char *slash = strchr(folder, '/'); made && slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = !folder[0] || mkdir(folder, 0777) == 0 || errno == EEXIST ||
               lc_fail(error, "cannot make the folder %s: %s", folder, strerror(errno));
        *slash = '/';
    }
    free(folder);
    return made;
}

bool lc_file_replace(const char *path, const char *text, lc_error *error)
{
    char draft[PATH_MAX + 8];
    snprintf(draft, sizeof draft, "%s.XXXXXX", path);
    if (!lc_file_make_folders(path, error))
        return false;
    int file = mkostemp(draft, O_CLOEXEC);
    bool written =
        file >= 0 && dprintf(file, "%s", text) >= 0 && fsync(file) == 0 && rename(draft, path) == 0;
    if (!written)
        lc_error_set(error, false, "cannot write %s: %s", path, strerror(errno));
    if (file >= 0)
        close(file);
    if (file >= 0 && !written)
        unlink(draft);
    return written;
}

static bool is_database(const char *path)
{
    static const char magic[] = "SQLite format 3";
    char start[sizeof magic] = "";
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "re") : NULL;
    if (!file)
        return false;
    bool read = fread(start, sizeof start, 1, file) == 1;
    fclose(file);
    return read && memcmp(start, magic, sizeof magic) == 0;
}

FILE *lc_file_create_output(const char *path, lc_error *error)
{
    if (!path || strcmp(path, "-") == 0)
        return stdout;
    if (is_database(path)) {
        lc_error_set(error, true, "%s is a database, and is not written over.", path);
        return NULL;
    }
    FILE *out = fopen(path, "we");
    if (!out)
        lc_error_set(error, true, "cannot write %s: %s", path, strerror(errno));
    return out;
}

bool lc_file_close_output(FILE *out, const char *path, lc_error *error)
{
    if (out == stdout)
        return true;
    bool failed = ferror(out);
    return (fclose(out) == 0 && !failed) ||
           lc_fail(error, "cannot write %s: %s", path, strerror(errno));
}

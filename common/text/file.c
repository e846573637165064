#include "file.h"

#include "array.h"

#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LINK_LIMIT = 40
};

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

/* NULL if there is no such user. */
static const char *home_of(const char *user)
{
    const char *own = getenv("HOME");
    if (!user[0] && own && own[0])
        return own;
    const struct passwd *account = user[0] ? getpwnam(user) : getpwuid(getuid());
    return account ? account->pw_dir : NULL;
}

bool lc_file_expand_home(const char *typed, char path[PATH_MAX], lc_error *error)
{
    size_t length = typed[0] == '~' ? strcspn(typed, "/") : 0;
    char *first = lc_duplicate(typed, length);
    const char *home = length > 0 ? home_of(first + 1) : NULL;
    free(first);
    if (length == 1 && !home)
        return lc_reject(error, "HOME is not set, so \"~\" names no folder.");
    return snprintf(path, PATH_MAX, "%s%s", home ? home : "", typed + (home ? length : 0)) <
               PATH_MAX ||
           lc_reject(error, "a path may have at most %d bytes.", PATH_MAX - 1);
}

static bool is_in_home(lc_home home, const char *path)
{
    char folder[PATH_MAX];
    return lc_file_home(home, "", folder, &(lc_error){0}) &&
           strncmp(path, folder, strlen(folder)) == 0;
}

bool lc_file_make_folders(const char *path, lc_error *error)
{
    mode_t mode = is_in_home(LC_HOME_CONFIG, path) || is_in_home(LC_HOME_DATA, path) ? 0700 : 0777;
    char *folder = lc_duplicate(path, strlen(path));
    bool made = true;
    for (char *slash = strchr(folder, '/'); made && slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = !folder[0] || mkdir(folder, mode) == 0 || errno == EEXIST ||
               lc_fail(error, "cannot make the folder %s: %s", folder, strerror(errno));
        *slash = '/';
    }
    free(folder);
    return made;
}

/* Where `path` leads. Unlike realpath, it follows a link to a file that is yet to be made. */
static bool follow_links(const char *path, char end[PATH_MAX])
{
    int length = snprintf(end, PATH_MAX, "%s", path);
    for (int links = 0; links < LINK_LIMIT && length < PATH_MAX; links++) {
        char target[PATH_MAX] = "";
        if (readlink(end, target, sizeof target - 1) < 0)
            return true;
        const char *slash = strrchr(end, '/');
        int kept = slash && target[0] != '/' ? (int)(slash + 1 - end) : 0;
        length = kept + snprintf(end + kept, (size_t)(PATH_MAX - kept), "%s", target);
    }
    errno = length < PATH_MAX ? ELOOP : ENAMETOOLONG;
    return false;
}

/* False, with errno set, on failure. */
static bool replace(const char *path, const char *text)
{
    char draft[PATH_MAX + 8];
    snprintf(draft, sizeof draft, "%s.XXXXXX", path);
    int file = mkostemp(draft, O_CLOEXEC);
    if (file < 0)
        return false;
    struct stat old;
    if (stat(path, &old) == 0)
        fchmod(file, old.st_mode & 0777);
    bool written = dprintf(file, "%s", text) >= 0 && fsync(file) == 0 && rename(draft, path) == 0;
    int cause = errno;
    close(file);
    if (!written)
        unlink(draft);
    errno = cause;
    return written;
}

bool lc_file_replace(const char *path, const char *text, lc_error *error)
{
    char end[PATH_MAX];
    return lc_file_make_folders(path, error) &&
           ((follow_links(path, end) && replace(end, text)) ||
            lc_fail(error, "cannot write %s: %s", path, strerror(errno)));
}

/* SQLite's, or one that has been packed (common/pack). */
static bool is_database(const char *path)
{
    char start[15] = "";
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "re") : NULL;
    if (!file)
        return false;
    bool read = fread(start, sizeof start, 1, file) == 1;
    fclose(file);
    return read && (memcmp(start, "SQLite format 3", sizeof start) == 0 ||
                    memcmp(start, "Lightcone pack\n", sizeof start) == 0);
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

/* Scenarios from the disk. It stands alone, so that only the programs that call it need Assimp. */
#include "file.h"
#include "parse.h"

#include <string.h>
#include <sys/stat.h>

enum {
    FILE_LIMIT = 4 << 20
};

typedef struct loader {
    const char *path;
    lc_paths *meshes;
} loader;

static bool read_mesh(void *context, const lc_mesh_order *order, size_t number, lc_shell *shell,
                      lc_error *error)
{
    (void)number;
    const loader *self = context;
    char typed[PATH_MAX];
    if (!lc_file_expand_home(order->file, typed, error))
        return false;
    const char *slash = typed[0] == '/' ? NULL : strrchr(self->path, '/');
    char *path;
    if (asprintf(&path, "%.*s%s", slash ? (int)(slash + 1 - self->path) : 0, self->path, typed) < 0)
        lc_out_of_memory();
    LC_PUSH(*self->meshes, path);
    return lc_import_shell(path, order->up, shell, error);
}

bool lc_scenario_load_noting(const char *file_or_name, lc_scenario *scenario, lc_paths *meshes,
                             lc_error *error)
{
    struct stat status;
    bool exists = stat(file_or_name, &status) == 0;
    if (!exists || S_ISDIR(status.st_mode)) {
        const lc_asset *asset = lc_scenario_built_in(file_or_name, error);
        if (asset)
            return lc_scenario_parse_built_in(asset, scenario, error);
        if (!exists && !strpbrk(file_or_name, "./"))
            return false;
    }
    size_t size;
    char *bytes = lc_file_read(file_or_name, FILE_LIMIT, &size, error);
    lc_mesh_source source = {read_mesh, &(loader){file_or_name, meshes}};
    bool read = bytes && lc_scenario_parse_with(file_or_name, bytes, size, source, scenario, error);
    free(bytes);
    return read;
}

bool lc_scenario_load(const char *file_or_name, lc_scenario *scenario, lc_error *error)
{
    lc_paths meshes = {0};
    bool read = lc_scenario_load_noting(file_or_name, scenario, &meshes, error);
    lc_paths_free(&meshes);
    return read;
}

void lc_paths_free(lc_paths *paths)
{
    LC_EACH (path, *paths)
        free(*path);
    free(paths->items);
    *paths = (lc_paths){0};
}

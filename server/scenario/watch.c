/* It asks by name, so an editor that saves by renaming, a link and a network disk are all alike. */
#include "watch.h"

#include "random.h"

#include <sys/stat.h>

static const double INTERVAL = 0.2;

static uint64_t stamp_file(uint64_t stamp, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return stamp;
    const uint64_t facts[] = {status.st_ino, (uint64_t)status.st_size,
                              (uint64_t)status.st_ctim.tv_sec, (uint64_t)status.st_ctim.tv_nsec};
    for (size_t i = 0; i < LC_COUNT(facts); i++)
        stamp = lc_key_numbered(stamp, facts[i]);
    return stamp;
}

static uint64_t stamp_meshes(uint64_t stamp, const lc_watch *watch)
{
    LC_EACH (mesh, watch->meshes)
        stamp = stamp_file(stamp, *mesh);
    return stamp;
}

bool lc_watch_load(lc_watch *watch, lc_scenario *scenario, lc_error *error)
{
    /* The text is stamped first, so that a save during a slow import is not missed. */
    uint64_t stamp = stamp_file(0, watch->path);
    lc_paths_free(&watch->meshes);
    bool loaded = lc_scenario_load_noting(watch->path, scenario, &watch->meshes, error);
    watch->loaded = watch->seen = stamp_meshes(stamp, watch);
    return loaded;
}

bool lc_watch_is_due(lc_watch *watch, double wall)
{
    if (wall - watch->looked_at < INTERVAL)
        return false;
    uint64_t before = watch->seen;
    watch->looked_at = wall;
    watch->seen = stamp_meshes(stamp_file(0, watch->path), watch);
    return watch->seen != watch->loaded && watch->seen == before;
}

void lc_watch_free(lc_watch *watch)
{
    lc_paths_free(&watch->meshes);
    free(watch->path);
}

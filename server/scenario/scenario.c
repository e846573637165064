#include "scenario.h"

#include "file.h"
#include "sections.h"
#include "text.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum {
    FILE_LIMIT = 4 << 20
};

static void name_after(lc_scenario *scenario, const char *path)
{
    const char *slash = strrchr(path, '/');
    lc_text_clean(scenario->name, sizeof scenario->name, slash ? slash + 1 : path);
    char *ending = strrchr(scenario->name, '.');
    if (ending && ending != scenario->name)
        *ending = '\0';
}

bool lc_scenario_parse(const char *path, const char *bytes, size_t size, lc_scenario *scenario,
                       lc_error *error)
{
    *scenario = (lc_scenario){.text = lc_text_decode(bytes, size, error)};
    name_after(scenario, path);
    lc_ini ini = {0};
    int line = 1;
    bool read = scenario->text && lc_ini_parse(scenario->text, &ini, &line, error) &&
                lc_read_sections(&ini, &scenario->setup, &line, error);
    lc_ini_free(&ini);
    if (!read) {
        lc_error_place(error, "%s:%d", path, line);
        lc_scenario_free(scenario);
    }
    return read;
}

const lc_asset *lc_scenario_built_in(const char *name, lc_error *error)
{
    char file[LC_NAME_SIZE];
    snprintf(file, sizeof file, "%s.ini", name);
    const lc_asset *found = lc_asset_find(lc_built_in_scenarios, file);
    if (found)
        return found;
    lc_error_set(error, true, "%s: there is no such scenario. The built-in ones are:", name);
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++)
        lc_error_set(error, true, "%s %.*s", error->text, (int)strcspn(asset->name, "."),
                     asset->name);
    return NULL;
}

bool lc_scenario_load(const char *file_or_name, lc_scenario *scenario, lc_error *error)
{
    struct stat status;
    bool exists = stat(file_or_name, &status) == 0;
    if (!exists || S_ISDIR(status.st_mode)) {
        const lc_asset *asset = lc_scenario_built_in(file_or_name, error);
        if (asset)
            return lc_scenario_parse(asset->name, asset->bytes, lc_asset_size(asset), scenario,
                                     error);
        if (!exists && !strpbrk(file_or_name, "./"))
            return false;
    }
    size_t size;
    char *bytes = lc_file_read(file_or_name, FILE_LIMIT, &size, error);
    bool read = bytes && lc_scenario_parse(file_or_name, bytes, size, scenario, error);
    free(bytes);
    return read;
}

void lc_scenario_free(lc_scenario *scenario)
{
    free(scenario->text);
    lc_setup_free(&scenario->setup);
    scenario->text = NULL;
}

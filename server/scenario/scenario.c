#include "scenario.h"

#include "ending.h"
#include "file.h"
#include "keys.h"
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
    *scenario = (lc_scenario){0};
    name_after(scenario, path);
    lc_ini_reader file = {.schema = &lc_scenario_schema, .error = error};
    lc_draft draft = {.file = &file, .error = error, .setup = &scenario->setup};
    file.source = (lc_ini_source){.name = path, .context = &draft, .warnings = &scenario->warnings};
    bool read = lc_ini_open(&file, bytes, size) && lc_read_sections(&draft);
    if (read) {
        scenario->setup.layout.digest = lc_layout_digest(&scenario->setup.layout);
        scenario->flaw = lc_find_flaw(&draft);
        scenario->text = lc_duplicate(file.text, strlen(file.text));
    } else {
        lc_scenario_free(scenario);
    }
    free(draft.weapons.items);
    free(draft.swarm_sections.items);
    return lc_ini_close(&file, read);
}

bool lc_scenario_can_end(const lc_scenario *scenario, double duration, lc_error *error)
{
    const lc_flaw *flaw = &scenario->flaw;
    bool timed = (duration >= 0 ? duration : scenario->setup.duration) > 0;
    return !flaw->why.text[0] || (flaw->mended_by_duration && timed) ||
           lc_reject(error, "%s", flaw->why.text);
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

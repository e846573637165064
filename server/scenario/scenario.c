#include "scenario.h"

#include "ending.h"
#include "keys.h"
#include "parse.h"
#include "sections.h"
#include "text.h"

#include <stdio.h>
#include <string.h>

static void name_after(lc_scenario *scenario, const char *path)
{
    const char *slash = strrchr(path, '/');
    lc_text_clean(scenario->name, sizeof scenario->name, slash ? slash + 1 : path);
    char *ending = strrchr(scenario->name, '.');
    if (ending && ending != scenario->name)
        *ending = '\0';
}

bool lc_scenario_parse_with(const char *path, const char *bytes, size_t size, lc_mesh_source meshes,
                            lc_scenario *scenario, lc_error *error)
{
    *scenario = (lc_scenario){0};
    name_after(scenario, path);
    lc_ini_reader file = {.schema = &lc_scenario_schema, .error = error};
    lc_draft draft = {.file = &file, .error = error, .setup = &scenario->setup, .meshes = meshes};
    draft.questions = &scenario->questions;
    file.source = (lc_ini_source){.name = path, .context = &draft, .warnings = &scenario->warnings};
    bool read = lc_ini_open(&file, bytes, size) && lc_read_sections(&draft);
    if (read) {
        scenario->setup.layout.digest = lc_layout_digest(&scenario->setup.layout);
        scenario->flaw = lc_find_flaw(&draft);
        scenario->text = lc_duplicate(file.text, strlen(file.text));
    } else {
        lc_scenario_free(scenario);
    }
    free(draft.shell_orders.items);
    free(draft.weapons.items);
    free(draft.swarm_sections.items);
    free(draft.look_sections.items);
    free(draft.unsized_bodies.items);
    return lc_ini_close(&file, read);
}

static bool copy_known_shell(void *context, const lc_mesh_order *order, size_t number,
                             lc_shell *shell, lc_error *error)
{
    (void)order;
    const lc_layout *known = context;
    if (number >= known->shells.count)
        return lc_reject(error, "its triangles are not here, and no file can be read.");
    *shell = lc_shell_copy(&known->shells.items[number]);
    return true;
}

bool lc_scenario_parse(const char *path, const char *bytes, size_t size, lc_scenario *scenario,
                       lc_error *error)
{
    lc_layout empty = {0};
    lc_mesh_source none = {copy_known_shell, &empty};
    return lc_scenario_parse_with(path, bytes, size, none, scenario, error);
}

bool lc_scenario_parse_built_in(const lc_asset *asset, lc_scenario *scenario, lc_error *error)
{
    bool read = lc_scenario_parse(asset->name, asset->bytes, lc_asset_size(asset), scenario, error);
    scenario->is_built_in = true;
    return read;
}

bool lc_scenario_parse_again(const char *text, const lc_layout *known, lc_scenario *scenario,
                             lc_error *error)
{
    lc_layout shells = *known;
    return lc_scenario_parse_with("its scenario", text, strlen(text),
                                  (lc_mesh_source){copy_known_shell, &shells}, scenario, error);
}

lc_scenario lc_scenario_copy(const lc_scenario *original)
{
    lc_scenario copy;
    /* The text has been read once already, so this cannot fail. */
    if (!lc_scenario_parse_again(original->text, &original->setup.layout, &copy, &(lc_error){0}))
        abort();
    memcpy(copy.name, original->name, sizeof copy.name);
    copy.is_built_in = original->is_built_in;
    return copy;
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

void lc_scenario_free(lc_scenario *scenario)
{
    free(scenario->text);
    lc_setup_free(&scenario->setup);
    free(scenario->questions.items);
    scenario->questions = (lc_questions){0};
    scenario->text = NULL;
}

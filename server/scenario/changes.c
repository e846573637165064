/* A scenario with some of its keys set by a program, as in a sweep. */
#include "ini_writer.h"
#include "keys.h"
#include "meshes.h"
#include "scenario.h"
#include "text.h"

#include <string.h>
#include <strings.h>

/* The parts of "KIND NAME.KEY", where the name may be empty. */
typedef struct address {
    char *kind;
    const char *name;
    const char *key;
} address;

static bool split(char *text, address *parts, lc_error *error)
{
    char *dot = strrchr(text, '.');
    if (!dot)
        return lc_reject(error, "give a section and a key, as in \"weapon beam.damage\".");
    *dot = '\0';
    char *name = text + strcspn(text, " ");
    if (*name)
        *name++ = '\0';
    *parts = (address){text, name + strspn(name, " "), dot + 1};
    return true;
}

static bool is_of_mesh(const lc_ini_key *key)
{
    const lc_ini_key *mesh_key = lc_mesh_keys;
    while (mesh_key->name && mesh_key != key)
        mesh_key++;
    return mesh_key == key;
}

static bool set_key(char **text, address at, const char *value, lc_error *error)
{
    const lc_ini_schema *schema = &lc_scenario_schema;
    size_t kind = 0;
    while (kind < schema->count && strcasecmp(schema->kinds[kind].name, at.kind) != 0)
        kind++;
    if (kind == schema->count)
        return lc_reject(error, "there is no kind of section called %s.", lc_quote(at.kind).text);
    const lc_ini_key *key = lc_ini_find_key(schema, kind, at.key, error);
    if (!key)
        return false;
    if (is_of_mesh(key))
        return lc_reject(error, "a mesh can be changed only in the file.");
    if (strlen(value) >= LC_VALUE_SIZE || strpbrk(value, "\r\n"))
        return lc_reject(error, "its value must be one line, of under %d bytes.", LC_VALUE_SIZE);
    bool is_named = at.name[0] || schema->kinds[kind].naming == LC_NAMED;
    char *changed = lc_ini_with_key(*text, at.kind, is_named ? at.name : NULL, key, value);
    if (!changed)
        return lc_reject(error, "the scenario has no %s called %s.", at.kind,
                         lc_quote(at.name).text);
    free(*text);
    *text = changed;
    return true;
}

static bool apply(char **text, const lc_change *change, lc_error *error)
{
    char *key = lc_duplicate(change->key, strlen(change->key));
    address at;
    bool done = split(key, &at, error) && set_key(text, at, change->value, error);
    free(key);
    if (!done)
        lc_error_place(error, "%s", lc_quote(change->key).text);
    return done;
}

bool lc_scenario_change(lc_scenario *scenario, const lc_change *changes, size_t count,
                        lc_error *error)
{
    char *text = lc_duplicate(scenario->text, strlen(scenario->text));
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = apply(&text, &changes[i], error);
    lc_scenario changed;
    done = done && lc_scenario_parse_again(text, &scenario->setup.layout, &changed, error);
    free(text);
    if (!done)
        return false;
    memcpy(changed.name, scenario->name, sizeof changed.name);
    lc_scenario_free(scenario);
    *scenario = changed;
    return true;
}

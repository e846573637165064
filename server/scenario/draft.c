#include "draft.h"

#include "text.h"

#include <assert.h>
#include <string.h>

enum {
    SECTION_LIMIT = 10000
};

bool lc_draft_read_single(lc_draft *draft, void *target)
{
    lc_ini_reader *file = draft->file;
    const lc_ini_section **first = &draft->singles[file->kind];
    if (*first)
        return lc_reject(draft->error, "[%s] is repeated: it began on line %d.",
                         file->schema->kinds[file->kind].name, (*first)->line);
    *first = file->section;
    return lc_ini_read_section(file, target);
}

/* A name is in the hash, so one that looks the same must be the same. */
bool lc_read_name(const char *what, char *text, char name[LC_TEAM_SIZE], lc_error *error)
{
    lc_text_drop_joiners(text);
    if (strlen(text) > LC_NAME_LIMIT)
        return lc_reject(error, "%s is %zu bytes long, and the limit is %d.", what, strlen(text),
                         LC_NAME_LIMIT);
    if (strchr(text, '/'))
        return lc_reject(error, "%s may not hold a \"/\", which marks a shot's name.", what);
    memcpy(name, text, strlen(text) + 1);
    return true;
}

static bool is_taken(const lc_setup *setup, const char *name)
{
    LC_EACH (script, setup->scripts) {
        if (strcmp(script->hull.name, name) == 0)
            return true;
    }
    LC_EACH (swarm, setup->swarms) {
        if (strcmp(swarm->fleet.hull.name, name) == 0 || lc_swarm_has_member(swarm, name))
            return true;
    }
    return lc_setup_has_site(setup, name);
}

bool lc_draft_name(lc_draft *draft, char name[LC_TEAM_SIZE])
{
    if (draft->setup->scripts.count + draft->setup->swarms.count == SECTION_LIMIT)
        return lc_reject(draft->error, "the limit is %d bodies and swarms.", SECTION_LIMIT);
    if (!lc_read_name("the name", draft->file->section->name, name, draft->error))
        return false;
    return !is_taken(draft->setup, name) ||
           lc_reject(draft->error, "the name \"%s\" is repeated. Each body needs its own.", name);
}

void lc_draft_blame(lc_draft *draft, const lc_ini_section *section, const char *key)
{
    if (!section)
        return;
    bool entered = lc_ini_enter(draft->file, section);
    assert(entered);
    if (key)
        lc_ini_blame(draft->file, key);
}

const lc_gun *lc_draft_weapon(const lc_draft *draft, const char *name)
{
    LC_EACH (gun, draft->weapons) {
        if (strcmp(gun->name, name) == 0)
            return gun;
    }
    return NULL;
}

#include "bans.h"

#include "file.h"

#include <string.h>
#include <unistd.h>

enum {
    BAN_LIMIT = 10000,
    FILE_LIMIT = 4 << 20
};

bool lc_bans_load(lc_bans *bans, const char *folder, lc_error *error)
{
    *bans = (lc_bans){0};
    if (folder[0])
        snprintf(bans->path, sizeof bans->path, "%s/bans.json", folder);
    if (access(bans->path, F_OK) != 0) {
        bans->list = json_array();
        return true;
    }
    size_t size;
    char *text = lc_file_read(bans->path, FILE_LIMIT, &size, error);
    if (!text)
        return false;
    json_error_t problem = {.line = 1, .text = "it must be a list"};
    json_t *list = json_loadb(text, size, 0, &problem);
    free(text);
    if (json_is_array(list)) {
        bans->list = list;
        return true;
    }
    bool parsed = list != NULL;
    json_decref(list);
    return lc_reject(error, "%s:%d: %s", bans->path, parsed ? 1 : problem.line,
                     parsed ? "this must be a list." : problem.text);
}

static bool has(const json_t *ban, const char *key, const char *value)
{
    const char *stored = json_string_value(json_object_get(ban, key));
    return stored && value[0] && strcmp(stored, value) == 0;
}

bool lc_bans_match(const lc_bans *bans, const char *address, const char *player)
{
    for (size_t i = 0; i < json_array_size(bans->list); i++) {
        const json_t *ban = json_array_get(bans->list, i);
        if (has(ban, "address", address) || has(ban, "player", player))
            return true;
    }
    return false;
}

/* Takes over `list`. */
static bool save(lc_bans *bans, json_t *list, lc_error *error)
{
    char *text = json_dumps(list, JSON_INDENT(2));
    bool saved = bans->path[0] ? lc_file_replace(bans->path, text ? text : "[]", error)
                               : lc_fail(error, "there is no folder for bans. Give --data FOLDER.");
    free(text);
    json_decref(saved ? bans->list : list);
    if (saved)
        bans->list = list;
    return saved;
}

bool lc_bans_add(lc_bans *bans, const char *address, const char *player, const char *name,
                 lc_error *error)
{
    if (json_array_size(bans->list) >= BAN_LIMIT)
        return lc_reject(error, "the limit is %d bans.", BAN_LIMIT);
    json_t *list = json_copy(bans->list);
    json_array_append_new(
        list, json_pack("{ss ss ss}", "address", address, "player", player, "name", name));
    return save(bans, list, error);
}

bool lc_bans_remove(lc_bans *bans, const char *address_player_or_name, lc_error *error)
{
    const char *word = address_player_or_name;
    json_t *list = json_array();
    for (size_t i = 0; i < json_array_size(bans->list); i++) {
        json_t *ban = json_array_get(bans->list, i);
        if (!has(ban, "address", word) && !has(ban, "player", word) && !has(ban, "name", word))
            json_array_append(list, ban);
    }
    if (json_array_size(list) < json_array_size(bans->list))
        return save(bans, list, error);
    json_decref(list);
    return lc_reject(error, "\"%s\" is not banned.", word);
}

void lc_bans_free(lc_bans *bans)
{
    json_decref(bans->list);
    bans->list = NULL;
}

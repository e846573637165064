#include "lists.h"

#include "array.h"
#include "file.h"
#include "networks.h"
#include "text.h"

#include <string.h>
#include <unistd.h>

enum {
    ENTRY_LIMIT = 10000,
    FILE_LIMIT = 16 << 20
};

static const char *const FILES[LC_LIST_COUNT] = {"bans.json", "mutes.json", "allowed.json"};
static const char TIME_FORMAT[] = "%Y-%m-%dT%H:%M:%SZ";

static const char *text_at(const json_t *entry, const char *key)
{
    const char *text = json_string_value(json_object_get(entry, key));
    return text ? text : "";
}

/* False if its time cannot be read. */
static bool read_entry(const json_t *json, lc_listed *entry)
{
    *entry = (lc_listed){text_at(json, "address"), text_at(json, "player"), text_at(json, "name"),
                         text_at(json, "reason"), 0};
    const json_t *expires = json_object_get(json, "expires");
    const char *text = text_at(json, "expires");
    if (!text[0])
        return !expires || json_is_string(expires) || json_is_null(expires);
    struct tm parts = {0};
    const char *end = strptime(text, TIME_FORMAT, &parts);
    entry->expires = timegm(&parts);
    entry->expires = entry->expires > 0 ? entry->expires : 1;
    return end && !*end;
}

static json_t *json_of(const lc_listed *entry)
{
    char expires[32] = "";
    if (entry->expires)
        strftime(expires, sizeof expires, TIME_FORMAT, gmtime_r(&entry->expires, &(struct tm){0}));
    return json_pack("{ss ss ss ss ss}", "address", entry->address, "player", entry->player, "name",
                     entry->name, "reason", entry->reason, "expires", expires);
}

static bool check_entry(const json_t *json, lc_error *error)
{
    lc_listed entry;
    if (!read_entry(json, &entry))
        return lc_reject(error,
                         "\"expires\" must be empty, or a time such as \"2030-01-31T18:00:00Z\".");
    return !strchr(entry.address, '/') || lc_network_parse(entry.address, &(lc_network){0}, error);
}

bool lc_people_parse(lc_people *people, const char *text, size_t size, lc_error *error)
{
    json_error_t problem;
    json_t *entries = json_loadb(text, size, 0, &problem);
    if (!entries)
        return lc_reject(error, "%s:%d: %s", people->path, problem.line, problem.text);
    bool is_sound =
        json_is_array(entries) || lc_reject(error, "%s:1: this must be a list.", people->path);
    for (size_t i = 0; is_sound && i < json_array_size(entries); i++) {
        is_sound = check_entry(json_array_get(entries, i), error);
        if (!is_sound)
            lc_error_place(error, "%s: entry %zu", people->path, i + 1);
    }
    if (is_sound)
        people->entries = entries;
    else
        json_decref(entries);
    return is_sound;
}

static bool load(lc_people *people, lc_error *error)
{
    if (access(people->path, F_OK) != 0)
        return lc_people_parse(people, "[]", 2, error);
    size_t size;
    char *bytes = lc_file_read(people->path, FILE_LIMIT, &size, error);
    int line;
    char *text = bytes ? lc_text_decode(bytes, size, &line, error) : NULL;
    if (bytes && !text)
        lc_error_place(error, "%s:%d", people->path, line);
    const char *json =
        text ? text + strspn(text, "\xef\xbb\xbf") : NULL; /* past a byte order mark */
    bool loaded = json && lc_people_parse(people, json, strlen(json), error);
    free(text);
    free(bytes);
    return loaded;
}

bool lc_lists_load(lc_lists *lists, const char *folder, lc_error *error)
{
    *lists = (lc_lists){0};
    for (size_t i = 0; i < LC_LIST_COUNT; i++) {
        if (folder[0])
            snprintf(lists->of[i].path, PATH_MAX, "%s/%s", folder, FILES[i]);
        if (!load(&lists->of[i], error)) {
            lc_lists_free(lists);
            return false;
        }
    }
    return true;
}

void lc_lists_free(lc_lists *lists)
{
    for (size_t i = 0; i < LC_LIST_COUNT; i++) {
        json_decref(lists->of[i].entries);
        lists->of[i].entries = NULL;
    }
}

static bool is_same(const char *listed, const char *other)
{
    return listed[0] && strcmp(listed, other) == 0;
}

static bool has_address(const char *listed, const char *text)
{
    lc_network network;
    struct sockaddr_storage address;
    return is_same(listed, text) ||
           (lc_address_parse(text, strcspn(text, "%"), &address) && listed[0] &&
            lc_network_parse(listed, &network, &(lc_error){0}) &&
            lc_network_holds(&network, &address));
}

bool lc_listed_covers(const lc_listed *entry, const lc_listed *who)
{
    if (!entry->address[0] && !entry->player[0])
        return is_same(entry->name, who->name);
    return is_same(entry->player, who->player) || has_address(entry->address, who->address);
}

static bool is_in_force(const json_t *json, lc_listed *entry)
{
    read_entry(json, entry);
    return entry->expires == 0 || entry->expires > time(NULL);
}

bool lc_people_find(const lc_people *people, const lc_listed *who, lc_listed *found)
{
    bool has_found = false;
    for (size_t i = 0; i < json_array_size(people->entries); i++) {
        lc_listed entry;
        if (!is_in_force(json_array_get(people->entries, i), &entry) ||
            !lc_listed_covers(&entry, who))
            continue;
        if (!has_found || entry.expires == 0 ||
            (found->expires != 0 && entry.expires > found->expires))
            *found = entry;
        has_found = true;
    }
    return has_found;
}

json_t *lc_people_show(const lc_people *people)
{
    json_t *shown = json_array();
    for (size_t i = 0; i < json_array_size(people->entries); i++) {
        lc_listed entry;
        if (is_in_force(json_array_get(people->entries, i), &entry))
            json_array_append_new(shown, json_of(&entry));
    }
    return shown;
}

/* Takes over `entries`. */
static bool save(lc_people *people, json_t *entries, lc_error *error)
{
    char *text = json_dumps(entries, JSON_INDENT(2));
    if (!text)
        lc_out_of_memory();
    bool saved =
        people->path[0]
            ? lc_file_replace(people->path, text, error)
            : lc_fail(error, "there is no folder for bans and other lists. Give --data FOLDER.");
    free(text);
    json_decref(saved ? people->entries : entries);
    if (saved)
        people->entries = entries;
    return saved;
}

bool lc_people_add(lc_people *people, const lc_listed *entry, lc_error *error)
{
    json_t *kept = json_array();
    for (size_t i = 0; i < json_array_size(people->entries); i++) {
        json_t *json = json_array_get(people->entries, i);
        lc_listed old;
        if (is_in_force(json, &old) &&
            (strcmp(old.address, entry->address) != 0 || strcmp(old.player, entry->player) != 0 ||
             strcmp(old.name, entry->name) != 0))
            json_array_append(kept, json);
    }
    if (json_array_size(kept) >= ENTRY_LIMIT) {
        json_decref(kept);
        return lc_reject(error, "the limit is %d entries in a list.", ENTRY_LIMIT);
    }
    json_array_append_new(kept, json_of(entry));
    return save(people, kept, error);
}

bool lc_people_remove(lc_people *people, const char *address_player_or_name, lc_error *error)
{
    const char *word = address_player_or_name;
    json_t *kept = json_array();
    bool was_listed = false;
    for (size_t i = 0; i < json_array_size(people->entries); i++) {
        json_t *json = json_array_get(people->entries, i);
        lc_listed old;
        if (!is_in_force(json, &old))
            continue;
        if (is_same(old.address, word) || is_same(old.player, word) || is_same(old.name, word))
            was_listed = true;
        else
            json_array_append(kept, json);
    }
    if (was_listed)
        return save(people, kept, error);
    json_decref(kept);
    return lc_reject(error, "\"%s\" is not on that list.", word);
}

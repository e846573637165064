#include "ini_reader.h"

#include "text.h"

#include <assert.h>
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

void lc_ini_warn(const lc_ini_source *source, const char *format, ...)
{
    char text[sizeof *source->warnings->lines];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (source->line > 0)
        lc_warn(source->warnings, "%s:%d: %s", source->name, source->line, text);
    else
        lc_warn(source->warnings, "%s: %s", source->name, text);
}

bool lc_ini_open(lc_ini_reader *in, const char *bytes, size_t size)
{
    assert(in->schema && in->source.name && in->source.warnings && in->error && !in->text);
    in->text = lc_text_decode(bytes, size, &in->source.line, in->error);
    return in->text && lc_ini_parse(in->text, &in->ini, &in->source.line, in->error);
}

/* Whether the line that is blamed has a comment that its writer may not have meant. */
static bool is_cut_in_doubt(const lc_ini_reader *in)
{
    for (size_t i = 0; in->section && i < in->section->entries.count; i++) {
        const lc_ini_entry *entry = &in->section->entries.items[i];
        if (entry->line != in->source.line)
            continue;
        lc_ini_value value = lc_ini_value_of(entry->typed, LC_INI_NAME);
        free(value.text);
        return value.doubt;
    }
    return false;
}

bool lc_ini_close(lc_ini_reader *in, bool succeeded)
{
    if (!succeeded && is_cut_in_doubt(in))
        lc_error_set(in->error, true, "%s If a \";\" or \"#\" is part of the value, quote it.",
                     in->error->text);
    if (!succeeded)
        lc_error_place(in->error, "%s:%d", in->source.name, in->source.line);
    lc_ini_free(&in->ini);
    free(in->text);
    free(in->given.items);
    return succeeded;
}

static bool reject_section(const lc_ini_schema *schema, const char *name, lc_error *error)
{
    lc_error_set(error, true, "there is no section \"%.40s\". There %s", name,
                 schema->count > 1 ? "are" : "is only");
    for (size_t i = 0; i < schema->count; i++) {
        const lc_ini_kind *kind = &schema->kinds[i];
        size_t left = schema->count - 1 - i;
        lc_error_set(error, true, "%s [%s%s]%s", error->text, kind->name,
                     kind->naming == LC_NAMED ? " NAME" : "",
                     left > 1    ? ","
                     : left == 1 ? " and"
                                 : ".");
    }
    return false;
}

bool lc_ini_enter(lc_ini_reader *in, const lc_ini_section *section)
{
    in->section = section;
    in->source.line = section->line;
    for (in->kind = 0; in->kind < in->schema->count; in->kind++) {
        const lc_ini_kind *kind = &in->schema->kinds[in->kind];
        if (strcasecmp(kind->name, section->kind) != 0)
            continue;
        if (kind->naming == LC_NAMED && !section->name[0])
            return lc_reject(in->error, "this needs a name, as in [%s alpha].", kind->name);
        return kind->naming != LC_UNNAMED || !section->name[0] ||
               lc_reject(in->error, "[%s] takes no name.", kind->name);
    }
    return reject_section(in->schema, section->kind, in->error);
}

static int plain_letter(char letter)
{
    return letter == '-' ? '_' : tolower((unsigned char)letter);
}

static bool same_key(const char *a, const char *b)
{
    for (; *a && plain_letter(*a) == plain_letter(*b); a++)
        b++;
    return *a == *b;
}

bool lc_ini_key_is_called(const lc_ini_key *key, const char *name)
{
    return same_key(key->name, name) || (key->also && same_key(key->also, name));
}

static const lc_ini_key *key_called(const lc_ini_kind *kind, const char *name)
{
    for (const lc_ini_key *const *table = kind->tables; *table; table++) {
        for (const lc_ini_key *key = *table; key->name; key++) {
            if (lc_ini_key_is_called(key, name))
                return key;
        }
    }
    return NULL;
}

static const char *nearest_name(const lc_ini_kind *kind, const char *name)
{
    const char *nearest = kind->tables[0]->name;
    for (const lc_ini_key *const *table = kind->tables; *table; table++) {
        for (const lc_ini_key *key = *table; key->name; key++) {
            if (lc_edit_distance(name, key->name) < lc_edit_distance(name, nearest))
                nearest = key->name;
        }
    }
    return nearest;
}

const lc_ini_key *lc_ini_find_key(const lc_ini_schema *schema, size_t kind, const char *name,
                                  lc_error *error)
{
    assert(kind < schema->count);
    const lc_ini_key *key = key_called(&schema->kinds[kind], name);
    if (key)
        return key;
    lc_error_set(error, true, "[%s] has no key \"%.40s\". The nearest is \"%s\".",
                 schema->kinds[kind].name, name, nearest_name(&schema->kinds[kind], name));
    for (size_t other = 0; other < schema->count; other++) {
        if (key_called(&schema->kinds[other], name)) {
            lc_error_set(error, true, "%s \"%s\" belongs in [%s].", error->text, name,
                         schema->kinds[other].name);
            break;
        }
    }
    return NULL;
}

bool lc_ini_set(const lc_ini_key *key, const char *text, const lc_ini_source *source, void *target,
                lc_error *error)
{
    assert(key->type->size == 0 || key->type->size == key->size);
    if (!text[0] && !key->type->may_be_empty)
        return lc_reject(error, "%s has no value.", key->name);
    lc_value value = {key, lc_duplicate(text, strlen(text)), source};
    bool read = key->type->read(&value, (char *)target + key->offset, error);
    free(value.text);
    return read;
}

static bool note_given(lc_ini_reader *in, const lc_ini_key *key)
{
    if (key->type->adds || in->schema->last_holds)
        return true;
    LC_EACH (earlier, in->given) {
        const lc_ini_key *other = earlier->key;
        if (other == key)
            return lc_reject(in->error, "%s is repeated: it was given on line %d.", key->name,
                             earlier->line);
        if (other->offset < key->offset + key->size && key->offset < other->offset + other->size)
            return lc_reject(in->error,
                             "%s takes the place of the %s on line %d. Give one or the other.",
                             key->name, other->name, earlier->line);
    }
    LC_PUSH(in->given, (lc_given_key){key, in->source.line});
    return true;
}

/* It does not repeat the value, which may be a password. */
static void warn_of_doubt(const lc_ini_reader *in, const lc_ini_key *key, lc_ini_value value)
{
    if (*value.comment)
        lc_ini_warn(&in->source,
                    "the \"%c\" starts a comment, and %s %s. Quote the value, with "
                    "or without the rest, to say which you mean.",
                    *value.comment, key->name, value.text[0] ? "ends there" : "is empty");
    else
        lc_ini_warn(&in->source,
                    "the \"%c\" is taken as part of %s, and starts no comment. Quote the "
                    "value, with or without the rest, to say which you mean.",
                    value.doubt, key->name);
}

/* Free text that is too long with all its marks may still have a comment in it. */
static bool read_to_first_mark(lc_ini_reader *in, const lc_ini_key *key, const char *typed,
                               void *target)
{
    lc_ini_value value = lc_ini_value_of(typed, LC_INI_NAME);
    bool read = lc_ini_set(key, value.text, &in->source, target, &(lc_error){0});
    if (read && *value.comment)
        warn_of_doubt(in, key, value);
    free(value.text);
    return read;
}

static bool read_entry(lc_ini_reader *in, const lc_ini_entry *entry, void *target)
{
    in->source.line = entry->line;
    const lc_ini_key *key = lc_ini_find_key(in->schema, in->kind, entry->key, in->error);
    if (!key || !note_given(in, key))
        return false;
    lc_ini_value value = lc_ini_value_of(entry->typed, key->type->style);
    bool read = lc_ini_set(key, value.text, &in->source, target, in->error);
    if (read && value.doubt)
        warn_of_doubt(in, key, value);
    free(value.text);
    bool is_free_text = key->type->style == LC_INI_PROSE || key->type->style == LC_INI_SECRET;
    return read || (is_free_text && read_to_first_mark(in, key, entry->typed, target));
}

static bool read_entries(lc_ini_reader *in, void *target)
{
    LC_EACH (entry, in->section->entries) {
        if (!read_entry(in, entry, target))
            return false;
    }
    in->source.line = in->section->line;
    return true;
}

bool lc_ini_read_section(lc_ini_reader *in, void *target)
{
    in->given.count = 0;
    return read_entries(in, target);
}

bool lc_ini_read_all(lc_ini_reader *in, void *target)
{
    LC_EACH (section, in->ini.sections) {
        if (!lc_ini_enter(in, section) || !read_entries(in, target))
            return false;
    }
    return true;
}

int lc_ini_line_of(const lc_ini_reader *in, const char *key)
{
    const lc_ini_key *known = key_called(&in->schema->kinds[in->kind], key);
    assert(known);
    LC_EACH (entry, in->section->entries) {
        if (lc_ini_key_is_called(known, entry->key))
            return entry->line;
    }
    return 0;
}

void lc_ini_blame(lc_ini_reader *in, const char *key)
{
    int line = lc_ini_line_of(in, key);
    if (line > 0)
        in->source.line = line;
}

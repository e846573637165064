#include "ini_writer.h"

#include "text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef struct spelling {
    char text[LC_VALUE_SIZE + 2];
} spelling;

static bool has_double_quote(const char *text)
{
    for (int32_t character; (character = lc_text_next(&text)) != 0;) {
        if (lc_ini_is_double_quote(character))
            return true;
    }
    return false;
}

/* Quotes cannot hold their own kind, so in text with both kinds all become single. */
static spelling quoted(const char *text)
{
    char quote = has_double_quote(text) && !strchr(text, '\'') ? '\'' : '"';
    spelling value = {{quote}};
    char *out = value.text + 1;
    for (int32_t character; (character = lc_text_next(&text)) != 0;)
        out +=
            lc_text_put(out, quote == '"' && lc_ini_is_double_quote(character) ? '\'' : character);
    *out = quote;
    return value;
}

static spelling spelt(const lc_ini_key *key, const void *source)
{
    assert(key->type->write);
    spelling value;
    key->type->write(key, (const char *)source + key->offset, value.text);
    return key->type->style != LC_INI_WORDS || strpbrk(value.text, ";#") ? quoted(value.text)
                                                                         : value;
}

static const char *start_of_line(const char *text, int line)
{
    for (; line > 1 && *text; line--) {
        text += strcspn(text, "\r\n");
        text += text[0] == '\r' && text[1] == '\n' ? 2 : text[0] != '\0';
    }
    return text;
}

/* `text`, with `middle` in place of what lies from `start` to `end`. */
static char *spliced(const char *text, const char *start, const char *middle, const char *end)
{
    char *result;
    if (asprintf(&result, "%.*s%s%s", (int)(start - text), text, middle, end) < 0)
        lc_out_of_memory();
    return result;
}

/* The parser has evened out spaces and quotes, so the comment is found again by counting marks. */
static const char *comment_in(const char *value, const lc_ini_entry *entry, lc_ini_style style)
{
    lc_ini_value parsed = lc_ini_value_of(entry->typed, style);
    free(parsed.text);
    for (const char *letter = entry->typed; letter < parsed.comment; letter++) {
        if (*letter == ';' || *letter == '#')
            value += strcspn(value, ";#") + 1;
    }
    return value + strcspn(value, ";#\r\n");
}

static char *with_value(const char *text, const lc_ini_entry *entry, const lc_ini_key *key,
                        const char *value)
{
    const char *start = start_of_line(text, entry->line);
    start += strcspn(start, "=:") + 1;
    const char *end = comment_in(start, entry, key->type->style);
    while (end > start && strchr(" \t", end[-1]))
        end--;
    if (end > start)
        start += strspn(start, " \t");
    char middle[sizeof(spelling) + 2];
    snprintf(middle, sizeof middle, "%s%s%s", end > start ? "" : " ", value,
             *end == ';' || *end == '#' ? " " : "");
    return spliced(text, start, middle, end);
}

/* After the last entry of `section`, or with none in a new section at the end. */
static char *with_entry(const char *text, const lc_ini_section *section, const char *kind,
                        const char *key, const char *value)
{
    const char *line_end = strstr(text, "\r\n") ? "\r\n" : "\n";
    const char *place = text + strlen(text);
    char heading[64] = "";
    if (section) {
        size_t count = section->entries.count;
        place = start_of_line(
            text, 1 + (count > 0 ? section->entries.items[count - 1].line : section->line));
    } else {
        snprintf(heading, sizeof heading, "%s[%s]%s", text[0] ? line_end : "", kind, line_end);
    }
    char lines[sizeof(spelling) + 2 * sizeof heading];
    bool mid_line = place > text && !strchr("\r\n", place[-1]);
    snprintf(lines, sizeof lines, "%s%s%s = %s%s", mid_line ? line_end : "", heading, key, value,
             line_end);
    return spliced(text, place, lines, place);
}

char *lc_ini_with_key(const char *text, const char *kind, const char *name, const lc_ini_key *key,
                      const char *value)
{
    assert(strlen(value) < sizeof(spelling));
    lc_ini ini;
    bool parsed = lc_ini_parse(text, &ini, &(int){0}, &(lc_error){0});
    assert(parsed);
    const lc_ini_section *home = NULL;
    const lc_ini_entry *found = NULL;
    LC_EACH (section, ini.sections) {
        if (strcasecmp(section->kind, kind) != 0 || (name && strcmp(section->name, name) != 0))
            continue;
        home = section;
        LC_EACH (entry, section->entries)
            found = lc_ini_key_is_called(key, entry->key) ? entry : found;
    }
    char *changed = NULL;
    if (found)
        changed = with_value(text, found, key, value);
    else if (home || !name)
        changed = with_entry(text, home, kind, key->name, value);
    lc_ini_free(&ini);
    return changed;
}

char *lc_ini_with_changes(const lc_ini_schema *schema, const char *text, const void *before,
                          const void *after)
{
    char *result = lc_duplicate(text, strlen(text));
    for (const lc_ini_kind *kind = schema->kinds; kind < schema->kinds + schema->count; kind++) {
        assert(kind->naming != LC_NAMED && !kind->tables[1]);
        for (const lc_ini_key *key = kind->tables[0]; key->name; key++) {
            spelling value = spelt(key, after);
            if (before && strcmp(value.text, spelt(key, before).text) == 0)
                continue;
            char *changed = lc_ini_with_key(result, kind->name, NULL, key, value.text);
            free(result);
            result = changed;
        }
    }
    return result;
}

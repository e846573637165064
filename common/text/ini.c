#include "ini.h"

#include "text.h"

#include <ctype.h>
#include <string.h>

enum {
    LEFT_QUOTE = 0x201c,
    LOW_QUOTE = 0x201e
};

bool lc_ini_is_double_quote(int32_t character)
{
    return character == '"' || (character >= LEFT_QUOTE && character <= LOW_QUOTE);
}

/* A copy with one kind of line end, space and quote. Only after a letter that is not ASCII does
 * it keep what is invisible, which may be spelling. */
static char *regular(const char *text)
{
    char *copy = lc_allocate(3 * strlen(text) + 1, 1);
    char *out = copy;
    for (int32_t character; (character = lc_text_next(&text)) != 0;) {
        if (character == '\r' && *text == '\n')
            continue;
        if (character == '\r' || character == '\n')
            *out++ = '\n';
        else if (lc_is_space(character))
            *out++ = ' ';
        else if (lc_ini_is_double_quote(character))
            *out++ = '"';
        else if (!lc_is_invisible(character) || (out > copy && !isascii(out[-1])))
            out += lc_text_put(out, character);
    }
    return copy;
}

static char *trimmed(char *text)
{
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        text[--length] = '\0';
    return text;
}

static char *unquoted(char *text)
{
    text = trimmed(text);
    size_t length = strlen(text);
    if (length < 2 || text[0] != text[length - 1] || (text[0] != '"' && text[0] != '\''))
        return text;
    text[length - 1] = '\0';
    return trimmed(text + 1);
}

static bool is_blank_or_comment(const char *text)
{
    text += strspn(text, " ");
    return *text == '\0' || *text == ';' || *text == '#';
}

static bool parse_heading(char *text, int line, lc_ini *ini, lc_error *error)
{
    char *closing = strchr(text, ']');
    if (!closing)
        return lc_reject(error, "this heading has no closing \"]\".");
    if (!is_blank_or_comment(closing + 1))
        return lc_reject(error, "there is text after the heading. Put each key on its own line.");
    *closing = '\0';
    char *kind = trimmed(text + 1);
    char *name = kind + strcspn(kind, " ");
    if (*name)
        *name++ = '\0';
    LC_PUSH(ini->sections, (lc_ini_section){.kind = kind, .name = unquoted(name), .line = line});
    return true;
}

static bool parse_entry(char *text, int line, lc_ini *ini, lc_error *error)
{
    char *mark = text + strcspn(text, "=:;#");
    if (*mark != '=' && *mark != ':')
        return lc_reject(error, "\"%.40s\" is neither \"key = value\" nor a [heading].", text);
    *mark = '\0';
    lc_ini_entry entry = {trimmed(text), trimmed(mark + 1), line};
    if (ini->sections.count == 0)
        return lc_reject(error, "\"%.40s\" comes before any [heading].", entry.key);
    LC_PUSH(ini->sections.items[ini->sections.count - 1].entries, entry);
    return true;
}

bool lc_ini_parse(const char *text, lc_ini *ini, int *line, lc_error *error)
{
    *ini = (lc_ini){.text = regular(text)};
    char *rest = ini->text;
    for (*line = 1; rest; ++*line) {
        char *content = trimmed(strsep(&rest, "\n"));
        if (is_blank_or_comment(content))
            continue;
        if (!(content[0] == '[' ? parse_heading : parse_entry)(content, *line, ini, error))
            return false;
    }
    return true;
}

void lc_ini_free(lc_ini *ini)
{
    LC_EACH (section, ini->sections)
        free(section->entries.items);
    free(ini->sections.items);
    free(ini->text);
    *ini = (lc_ini){0};
}

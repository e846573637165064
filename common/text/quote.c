#include "text.h"

#include "array.h"

#include <string.h>

lc_quoted lc_quote(const char *text)
{
    static const char CUT[] = "\"...";
    size_t size = 3 * strlen(text) + 1;
    char *clean = lc_allocate(size, 1);
    lc_text_clean(clean, size, text);

    lc_quoted quoted = {"\""};
    char *out = quoted.text + 1;
    const char *last_start = quoted.text + sizeof quoted.text - sizeof CUT - 4;
    const char *rest = clean;
    while (*rest && out <= last_start) {
        int32_t character = lc_text_next(&rest);
        if (character == '"' || character == '\\')
            *out++ = '\\';
        out += lc_text_put(out, character);
    }
    stpcpy(out, *rest ? CUT : "\"");
    free(clean);
    return quoted;
}

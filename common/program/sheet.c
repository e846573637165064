#include "sheet.h"

#include "number.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static void put(const lc_sheet *sheet, const char *text, size_t length)
{
    fwrite_unlocked(text, 1, length, sheet->out);
}

lc_sheet lc_sheet_start(FILE *out, lc_format format, const char *heading)
{
    if (format == LC_CSV)
        fprintf(out, "%s\n", heading);
    return (lc_sheet){out, format, heading, NULL};
}

lc_sheet lc_sheet_start_bare(FILE *out, size_t columns)
{
    static const char nameless[] = ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,";
    assert(columns > 0 && columns <= sizeof nameless);
    return (lc_sheet){out, LC_CSV, nameless + sizeof nameless - columns, NULL};
}

static void open_cell(lc_sheet *sheet)
{
    bool first = !sheet->next;
    const char *name = first ? sheet->heading : sheet->next;
    size_t length = (size_t)(strchrnul(name, ',') - name);
    sheet->next = name[length] ? name + length + 1 : NULL;
    if (sheet->format == LC_JSON_LINES) {
        put(sheet, first ? "{\"" : ",\"", 2);
        put(sheet, name, length);
        put(sheet, "\":", 2);
    } else if (!first) {
        putc_unlocked(',', sheet->out);
    }
}

static void close_cell(const lc_sheet *sheet)
{
    if (!sheet->next)
        fputs_unlocked(sheet->format == LC_JSON_LINES ? "}\n" : "\n", sheet->out);
}

void lc_sheet_number(lc_sheet *sheet, double number)
{
    char text[LC_NUMBER_SIZE];
    open_cell(sheet);
    if (isfinite(number))
        put(sheet, text, lc_write_number(text, number));
    else if (sheet->format == LC_JSON_LINES)
        put(sheet, "null", 4);
    close_cell(sheet);
}

void lc_sheet_whole(lc_sheet *sheet, uint64_t number)
{
    lc_sheet_number(sheet, (double)number);
}

/* Some spreadsheets also part cells at semicolons and tabs. */
static void put_csv_text(const lc_sheet *sheet, const char *text)
{
    bool quoted = strpbrk(text, ",;\"\t\r\n") != NULL;
    if (quoted)
        putc_unlocked('"', sheet->out);
    const char *first = text + strspn(text, " ");
    if (first[0] && strchr("=+-@", first[0]))
        putc_unlocked('\'', sheet->out);
    for (; *text; text++) {
        if (*text == '"')
            putc_unlocked('"', sheet->out);
        putc_unlocked(*text, sheet->out);
    }
    if (quoted)
        putc_unlocked('"', sheet->out);
}

/* A journal's text has no control characters, so only two characters need escaping. */
static void put_json_text(const lc_sheet *sheet, const char *text)
{
    putc_unlocked('"', sheet->out);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            putc_unlocked('\\', sheet->out);
        putc_unlocked(*text, sheet->out);
    }
    putc_unlocked('"', sheet->out);
}

void lc_sheet_text(lc_sheet *sheet, const char *text)
{
    open_cell(sheet);
    if (sheet->format == LC_CSV)
        put_csv_text(sheet, text);
    else
        put_json_text(sheet, text);
    close_cell(sheet);
}

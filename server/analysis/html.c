#include "html.h"

#include "asset.h"
#include "svg.h"
#include "table.h"

extern const lc_asset lc_report_files[];

void lc_html_open(FILE *out, const char *title, const char *what)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
          out);
    lc_put_escaped(out, title);
    fprintf(out, ": %s</title>\n<style>\n%s</style></head><body>\n<h1>", what,
            lc_asset_find(lc_report_files, "report.css")->bytes);
    lc_put_escaped(out, title);
    fputs("</h1>\n", out);
}

void lc_html_close(FILE *out)
{
    fputs("</body></html>\n", out);
}

static void put_heading(FILE *out, lc_unit unit, const lc_html_column *column)
{
    fprintf(out, "<th%s>", column->is_text ? "" : " class=\"number\"");
    lc_put_escaped(out, column->heading);
    if (column->quantity != LC_PLAIN)
        fprintf(out, " (%s)", lc_unit_symbol(unit, column->quantity));
    fputs("</th>", out);
}

static void put_cell(FILE *out, const lc_html_column *column, const json_t *row)
{
    const char *address =
        column->link_key ? json_string_value(json_object_get(row, column->link_key)) : NULL;
    char text[LC_SENTENCE_SIZE];
    lc_cell_text(json_object_get(row, column->key), text, sizeof text);
    fprintf(out, "<td%s>", column->is_text ? "" : " class=\"number\"");
    if (address)
        lc_open_link(out, address);
    lc_put_escaped(out, text);
    fputs(address ? "</a></td>" : "</td>", out);
}

void lc_html_table(FILE *out, lc_unit unit, const lc_html_column *columns, size_t count,
                   const json_t *rows)
{
    fputs("<div class=\"scroll\"><table>\n<tr>", out);
    for (size_t i = 0; i < count; i++)
        put_heading(out, unit, &columns[i]);
    for (size_t row = 0; row < json_array_size(rows); row++) {
        fputs("</tr>\n<tr>", out);
        for (size_t i = 0; i < count; i++)
            put_cell(out, &columns[i], json_array_get(rows, row));
    }
    fputs("</tr>\n</table></div>\n", out);
}

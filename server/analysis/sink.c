#include "sink.h"

#include "file.h"
#include "json.h"

#include <assert.h>

bool lc_sink_start(lc_sink *sink, const lc_field *fields, size_t count, lc_error *error)
{
    assert(!sink->fields && count > 0);
    sink->fields = fields;
    sink->field_count = count;
    sink->column = 0;
    return sink->start(sink, error);
}

static void move_on(lc_sink *sink)
{
    if (++sink->column == sink->field_count)
        sink->column = 0;
}

void lc_sink_number(lc_sink *sink, double number)
{
    assert(sink->fields[sink->column].type != LC_FIELD_TEXT);
    sink->number(sink, isfinite(number) ? number : NAN);
    move_on(sink);
}

void lc_sink_whole(lc_sink *sink, uint64_t number)
{
    lc_sink_number(sink, (double)number);
}

void lc_sink_id(lc_sink *sink, uint64_t id)
{
    lc_sink_number(sink, id ? (double)id : NAN);
}

void lc_sink_vector(lc_sink *sink, lc_vec3 vector)
{
    lc_sink_number(sink, vector.x);
    lc_sink_number(sink, vector.y);
    lc_sink_number(sink, vector.z);
}

void lc_sink_text(lc_sink *sink, const char *text)
{
    assert(sink->fields[sink->column].type == LC_FIELD_TEXT);
    sink->text(sink, text);
    move_on(sink);
}

static bool start_file(lc_sink *sink, lc_error *error)
{
    lc_file_sink *file = (lc_file_sink *)sink;
    size_t used = 0;
    for (size_t i = 0; i < sink->field_count; i++) {
        used += (size_t)snprintf(file->heading + used, sizeof file->heading - used, "%s%s",
                                 i ? "," : "", sink->fields[i].name);
        assert(used < sizeof file->heading);
    }
    FILE *out = lc_file_create_output(file->path, error);
    if (out)
        file->sheet = lc_sheet_start(out, file->sheet.format, file->heading);
    return out != NULL;
}

static void put_number(lc_sink *sink, double number)
{
    lc_sheet *sheet = &((lc_file_sink *)sink)->sheet;
    lc_sheet_number(sheet, number);
    sink->is_full = ferror_unlocked(sheet->out); /* its reader has gone, or its disk is full */
}

static void put_text(lc_sink *sink, const char *text)
{
    lc_sheet_text(&((lc_file_sink *)sink)->sheet, text);
}

lc_file_sink lc_file_sink_for(const char *path, lc_format format)
{
    return (lc_file_sink){.sink = {.start = start_file, .number = put_number, .text = put_text},
                          .path = path,
                          .sheet.format = format};
}

bool lc_file_sink_close(lc_file_sink *file, lc_error *error)
{
    return !file->sheet.out || lc_file_close_output(file->sheet.out, file->path, error);
}

static bool start_json(lc_sink *sink, lc_error *error)
{
    (void)error;
    ((lc_json_sink *)sink)->rows = json_array();
    return true;
}

static void add_value(lc_sink *sink, json_t *value)
{
    json_t *rows = ((lc_json_sink *)sink)->rows;
    if (sink->column == 0)
        json_array_append_new(rows, json_object());
    json_object_set_new(json_array_get(rows, json_array_size(rows) - 1),
                        sink->fields[sink->column].name, value);
}

static void add_number(lc_sink *sink, double number)
{
    lc_field_type type = sink->fields[sink->column].type;
    if (isnan(number) || type == LC_FIELD_NUMBER)
        add_value(sink, lc_json_number(number));
    else if (type == LC_FIELD_FLAG)
        add_value(sink, json_boolean(number != 0));
    else
        add_value(sink, json_integer((json_int_t)number));
}

static void add_text(lc_sink *sink, const char *text)
{
    add_value(sink, json_string(text));
}

lc_json_sink lc_json_sink_empty(void)
{
    return (lc_json_sink){.sink = {.start = start_json, .number = add_number, .text = add_text}};
}

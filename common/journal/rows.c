#include "rows.h"

#include "asset.h"
#include "text.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define SELECT(name, columns) \
    "SELECT " columns ", rowid FROM " name " WHERE rowid > ?1 ORDER BY rowid"
#define TABLE(name, columns, marks)                                                          \
    {                                                                                        \
        name, "INSERT INTO " name " (" columns ") VALUES (" marks ")", SELECT(name, columns) \
    }
#define MATCH_COLUMNS                                                                          \
    "id, started, scenario_name, scenario, rules, seed, tick_rate, dimensions, radius, mode, " \
    "time_limit, extent, ticks, final_hash, complete"
#define BODY_COLUMNS                                                                            \
    "id, name, kind, team, parent, eternal, health, radius, shape, size, colour, temperature, " \
    "blink, weapon, player, bot, seated"
#define EVENT_COLUMNS "t, x, y, z, kind, body, shooter, shot, text"
#define INPUT_COLUMNS                                                                            \
    "tick, kind, seat, thrust_x, thrust_y, thrust_z, qw, qx, qy, qz, fire, weapon, text, team, " \
    "player, bot"

extern const lc_asset lc_journal_assets[];

const lc_table_sql lc_tables[LC_TABLE_COUNT] = {
    TABLE("match", MATCH_COLUMNS ", unit", "?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?"),
    TABLE("body", BODY_COLUMNS ", shell", "?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?"),
    TABLE("knot",
          "body, t, tau, x, y, z, ux, uy, uz, ax, ay, az, qw, qx, qy, qz, spin_x, spin_y, spin_z, "
          "thrust_x, thrust_y, thrust_z, mass, burn_rate, health, flags",
          "?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?"),
    TABLE("event", EVENT_COLUMNS ", value, factor", "?,?,?,?,?,?,?,?,?,?,?"),
    TABLE("input", INPUT_COLUMNS ", aim_x, aim_y, aim_z, detonate",
          "?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?"),
    TABLE("checkpoint", "ticks, hash, knots, events, bodies", "?,?,?,?,?"),
    TABLE("standing",
          "body, score, kills, deaths, shots, hits, distance, top_gamma, aged, present, "
          "race_aged, race_time",
          "?,?,?,?,?,?,?,?,?,?,?,?"),
    TABLE("kit",
          "body, t, tau, store, engine, mines, decays_at, touched, touched_at, rounds_0, rounds_1, "
          "rounds_2, rounds_3, rounds_4, rounds_5, rounds_6, rounds_7",
          "?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?"),
};

static const int64_t LARGEST_ID = INT64_C(1) << 53;
/* Large enough for any real match, and small enough that products of a few stay finite. */
static const double LARGEST_NUMBER = 1e100;
/* A match's limit, at the largest scale of an experiment. */
static const double LARGEST_SIZE = 1e24;

/* clang-format off */
static const double KNOT_SCALES[LC_KNOT_NUMBERS] = {
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    LC_ORIENTATION_STEPS, LC_ORIENTATION_STEPS, LC_ORIENTATION_STEPS, LC_ORIENTATION_STEPS,
    LC_SPIN_STEPS, LC_SPIN_STEPS, LC_SPIN_STEPS,
    LC_THRUST_STEPS, LC_THRUST_STEPS, LC_THRUST_STEPS,
    1, 1, 1, 1,
};
/* clang-format on */

const char *lc_table_select(lc_table table, int format)
{
    if (table == LC_TABLE_EVENT && format < LC_FIRST_FORMAT_WITH_VALUES)
        return SELECT("event", EVENT_COLUMNS ", NULL, NULL");
    if (table == LC_TABLE_INPUT && format < LC_FIRST_FORMAT_WITH_KITS)
        return SELECT("input", INPUT_COLUMNS ", 0, 0, 0, 0");
    if (table == LC_TABLE_KIT && format < LC_FIRST_FORMAT_WITH_KITS)
        return "SELECT ?1 WHERE 0";
    if (table == LC_TABLE_MATCH && format == 1)
        return SELECT("match", MATCH_COLUMNS ", 'second'");
    if (table == LC_TABLE_BODY && format == 1)
        return SELECT("body", BODY_COLUMNS ", NULL");
    return lc_tables[table].select;
}

const char *lc_schema(void)
{
    return lc_asset_find(lc_journal_assets, "schema.sql")->bytes;
}

const char *lc_clip_schema(void)
{
    return lc_asset_find(lc_journal_assets, "clip.sql")->bytes;
}

lc_hash_text lc_hash_to_text(uint64_t hash)
{
    lc_hash_text text;
    snprintf(text.digits, sizeof text.digits, "%016" PRIx64, hash);
    return text;
}

/* Steps through a statement's columns. */
typedef struct row {
    sqlite3_stmt *statement;
    int column;
    int first_bad;
} row;

static void put_whole(row *out, uint64_t value)
{
    sqlite3_bind_int64(out->statement, ++out->column, (sqlite3_int64)value);
}

static void put_number(row *out, double value)
{
    sqlite3_bind_double(out->statement, ++out->column, value);
}

static void put_text(row *out, const char *text)
{
    sqlite3_bind_text(out->statement, ++out->column, text, -1, SQLITE_STATIC);
}

static void put_text_or_null(row *out, const char *text)
{
    put_text(out, text[0] ? text : NULL);
}

static void put_id_or_null(row *out, uint64_t id)
{
    if (id)
        put_whole(out, id);
    else
        put_text(out, NULL);
}

static void put_hash(row *out, uint64_t hash)
{
    lc_hash_text text = lc_hash_to_text(hash);
    sqlite3_bind_text(out->statement, ++out->column, text.digits, -1, SQLITE_TRANSIENT);
}

/* Notes whether the column just taken was good. */
static bool check(row *in, bool good)
{
    if (!good && in->first_bad < 0)
        in->first_bad = in->column - 1;
    return good;
}

/* NULL reads as 0. */
static uint64_t take_whole(row *in, int64_t low, int64_t high)
{
    sqlite3_value *cell = sqlite3_column_value(in->statement, in->column++);
    int type = sqlite3_value_type(cell);
    int64_t value = sqlite3_value_int64(cell);
    bool whole = type == SQLITE_INTEGER || type == SQLITE_NULL;
    return (uint64_t)(check(in, whole && value >= low && value <= high) ? value : low);
}

static double take_number_within(row *in, double low, double high)
{
    sqlite3_value *cell = sqlite3_column_value(in->statement, in->column++);
    int type = sqlite3_value_type(cell);
    double value = sqlite3_value_double(cell);
    bool numeric = type == SQLITE_FLOAT || type == SQLITE_INTEGER;
    return check(in, numeric && value >= low && value <= high) ? value : low;
}

static double take_number(row *in)
{
    return take_number_within(in, -LARGEST_NUMBER, LARGEST_NUMBER);
}

static double take_number_or_zero(row *in)
{
    if (sqlite3_column_type(in->statement, in->column) != SQLITE_NULL)
        return take_number(in);
    in->column++;
    return 0;
}

/* NULL reads as empty. A blob, or text with a NUL in it, would be something else to SQL. */
static const char *take_raw_text(row *in)
{
    sqlite3_value *cell = sqlite3_column_value(in->statement, in->column++);
    int type = sqlite3_value_type(cell);
    const char *text = type == SQLITE_TEXT ? (const char *)sqlite3_value_text(cell) : NULL;
    check(in, text ? strlen(text) == (size_t)sqlite3_value_bytes(cell) : type == SQLITE_NULL);
    return text ? text : "";
}

static bool is_plain_ascii(const char *text)
{
    for (; *text; text++) {
        if (*text < ' ' || *text > '~')
            return false;
    }
    return true;
}

static void take_text(row *in, char *out, size_t size)
{
    const char *text = take_raw_text(in);
    if (!check(in, strlen(text) < size))
        text = "";
    if (is_plain_ascii(text))
        snprintf(out, size, "%s", text);
    else
        lc_text_clean(out, size, text);
}

static int take_word(row *in, const char *const *words)
{
    const char *text = take_raw_text(in);
    int index = 0;
    while (words[index] && strcmp(words[index], text) != 0)
        index++;
    return check(in, words[index] != NULL) ? index : 0;
}

static uint64_t take_hash(row *in)
{
    const char *text = take_raw_text(in);
    check(in, strlen(text) == 16 && strspn(text, "0123456789abcdef") == 16);
    return strtoull(text, NULL, 16);
}

void lc_bind_match(sqlite3_stmt *insert, const lc_match_info *match)
{
    row out = {.statement = insert};
    put_text(&out, match->id);
    put_text(&out, match->started);
    put_text(&out, match->scenario_name);
    put_text(&out, match->scenario);
    put_whole(&out, (uint64_t)match->rules);
    put_whole(&out, match->seed);
    put_number(&out, match->tick_rate);
    put_whole(&out, (uint64_t)match->dimensions);
    put_number(&out, match->radius);
    put_text(&out, lc_mode_names[match->mode]);
    put_number(&out, match->time_limit);
    put_number(&out, match->extent);
    put_whole(&out, match->ticks);
    put_hash(&out, match->final_hash);
    put_whole(&out, match->complete);
    put_text(&out, lc_unit_names[match->unit]);
}

int lc_unpack_match(sqlite3_stmt *select, lc_match_info *match)
{
    row in = {select, 0, -1};
    take_text(&in, match->id, sizeof match->id);
    take_text(&in, match->started, sizeof match->started);
    take_text(&in, match->scenario_name, sizeof match->scenario_name);
    match->scenario = take_raw_text(&in);
    match->rules = (int)take_whole(&in, 1, INT32_MAX);
    match->seed = take_whole(&in, 0, INT64_MAX);
    match->tick_rate = take_number_within(&in, 1e-17, 1e19);
    match->dimensions = (int)take_whole(&in, 2, 3);
    match->radius = take_number_within(&in, 1e-17, LARGEST_SIZE);
    match->mode = (lc_mode)take_word(&in, lc_mode_names);
    match->time_limit = take_number_within(&in, 0, LARGEST_SIZE);
    match->extent = take_number_within(&in, 0, LARGEST_NUMBER);
    match->ticks = take_whole(&in, 0, LARGEST_ID);
    match->final_hash = take_hash(&in);
    match->complete = take_whole(&in, 0, 1);
    match->unit = (lc_unit)take_word(&in, lc_unit_names);
    return in.first_bad;
}

void lc_bind_body(sqlite3_stmt *insert, const lc_body_info *body)
{
    row out = {.statement = insert};
    put_whole(&out, body->id);
    put_text(&out, body->name);
    put_text(&out, lc_kind_names[body->kind]);
    put_text_or_null(&out, body->team);
    put_id_or_null(&out, body->parent);
    put_whole(&out, body->eternal);
    put_whole(&out, (uint64_t)body->health);
    put_number(&out, body->radius);
    put_text(&out, lc_shape_names[body->look.shape]);
    put_number(&out, body->look.size);
    put_whole(&out, body->look.colour);
    put_number(&out, body->look.temperature);
    put_number(&out, body->look.blink);
    put_text_or_null(&out, body->weapon);
    put_text_or_null(&out, body->player);
    put_whole(&out, body->bot);
    put_whole(&out, body->seated);
    if (body->look.shape == LC_SHAPE_MESH)
        put_whole(&out, body->look.shell);
    else
        put_text(&out, NULL);
}

int lc_unpack_body(sqlite3_stmt *select, lc_body_info *body)
{
    row in = {select, 0, -1};
    body->id = take_whole(&in, 1, LARGEST_ID);
    take_text(&in, body->name, sizeof body->name);
    body->kind = (lc_kind)take_word(&in, lc_kind_names);
    take_text(&in, body->team, sizeof body->team);
    body->parent = take_whole(&in, 0, LARGEST_ID);
    body->eternal = take_whole(&in, 0, 1);
    body->health = (int32_t)take_whole(&in, 0, INT32_MAX);
    body->radius = take_number_within(&in, 0, LARGEST_SIZE);
    body->look.shape = (lc_shape)take_word(&in, lc_shape_names);
    body->look.size = take_number_within(&in, 0, LARGEST_SIZE);
    body->look.colour = (uint32_t)take_whole(&in, 0, 0xffffff);
    body->look.temperature = take_number_within(&in, 0, 1e9);
    body->look.blink = take_number_within(&in, 0, LARGEST_SIZE);
    take_text(&in, body->weapon, sizeof body->weapon);
    take_text(&in, body->player, sizeof body->player);
    body->bot = take_whole(&in, 0, 1);
    body->seated = take_whole(&in, 0, 1);
    body->look.shell = (uint32_t)take_whole(&in, 0, LC_SHELL_LIMIT - 1);
    return in.first_bad;
}

void lc_bind_knot(sqlite3_stmt *insert, const lc_body_knot *knot)
{
    row out = {.statement = insert};
    double numbers[LC_KNOT_NUMBERS];
    lc_knot_to_numbers(&knot->knot, numbers);
    put_whole(&out, knot->body);
    for (size_t i = 0; i < LC_KNOT_NUMBERS; i++)
        put_number(&out, numbers[i] * KNOT_SCALES[i]);
}

int lc_unpack_knot(sqlite3_stmt *select, lc_body_knot *knot)
{
    row in = {select, 0, -1};
    double numbers[LC_KNOT_NUMBERS];
    knot->body = take_whole(&in, 1, LARGEST_ID);
    for (size_t i = 0; i < LC_KNOT_NUMBERS - 2; i++)
        numbers[i] = take_number(&in) / KNOT_SCALES[i];
    numbers[LC_KNOT_NUMBERS - 2] = (double)take_whole(&in, 0, INT32_MAX);
    numbers[LC_KNOT_NUMBERS - 1] = (double)take_whole(&in, 0, INT32_MAX);
    knot->knot = lc_knot_from_numbers(numbers);
    return in.first_bad;
}

void lc_bind_event(sqlite3_stmt *insert, const lc_event *event)
{
    row out = {.statement = insert};
    put_number(&out, event->x.t);
    put_number(&out, event->x.x);
    put_number(&out, event->x.y);
    put_number(&out, event->x.z);
    put_text(&out, lc_event_names[event->kind]);
    put_whole(&out, event->body);
    put_id_or_null(&out, event->shooter);
    put_id_or_null(&out, event->shot);
    put_text_or_null(&out, event->text);
    put_number(&out, lc_event_stored_value(event)); /* SQLite stores NAN as NULL */
    put_number(&out, event->factor != 0 ? event->factor : NAN);
}

int lc_unpack_event(sqlite3_stmt *select, lc_event *event)
{
    row in = {select, 0, -1};
    event->x.t = take_number(&in);
    event->x.x = take_number(&in);
    event->x.y = take_number(&in);
    event->x.z = take_number(&in);
    event->kind = (lc_event_kind)take_word(&in, lc_event_names);
    event->body = take_whole(&in, 1, LARGEST_ID);
    event->shooter = take_whole(&in, 0, LARGEST_ID);
    event->shot = take_whole(&in, 0, LARGEST_ID);
    take_text(&in, event->text, sizeof event->text);
    event->value = take_number_or_zero(&in);
    event->factor = take_number_or_zero(&in);
    return in.first_bad;
}

void lc_bind_input(sqlite3_stmt *insert, uint64_t tick, const lc_input *input)
{
    row out = {.statement = insert};
    const lc_controls *controls = &input->controls;
    put_whole(&out, tick);
    put_text(&out, lc_input_names[input->kind]);
    put_whole(&out, input->seat);
    put_number(&out, controls->thrust.x * LC_THRUST_STEPS);
    put_number(&out, controls->thrust.y * LC_THRUST_STEPS);
    put_number(&out, controls->thrust.z * LC_THRUST_STEPS);
    put_number(&out, controls->orientation.w * LC_ORIENTATION_STEPS);
    put_number(&out, controls->orientation.x * LC_ORIENTATION_STEPS);
    put_number(&out, controls->orientation.y * LC_ORIENTATION_STEPS);
    put_number(&out, controls->orientation.z * LC_ORIENTATION_STEPS);
    put_whole(&out, controls->fire);
    put_whole(&out, controls->weapon);
    put_text_or_null(&out, input->text);
    put_text_or_null(&out, input->team);
    put_text_or_null(&out, input->player);
    put_whole(&out, input->bot);
    put_number(&out, controls->aim.x * LC_AIM_STEPS);
    put_number(&out, controls->aim.y * LC_AIM_STEPS);
    put_number(&out, controls->aim.z * LC_AIM_STEPS);
    put_whole(&out, controls->detonate);
}

static double take_steps(row *in, double steps)
{
    return take_number_within(in, -INT32_MAX, INT32_MAX) / steps;
}

int lc_unpack_input(sqlite3_stmt *select, lc_stored_input *stored)
{
    row in = {select, 0, -1};
    lc_controls *controls = &stored->input.controls;
    stored->tick = take_whole(&in, 0, LARGEST_ID);
    stored->input.kind = (lc_input_kind)take_word(&in, lc_input_names);
    stored->input.seat = (uint32_t)take_whole(&in, 0, LC_SEAT_LIMIT - 1);
    controls->thrust.x = take_steps(&in, LC_THRUST_STEPS);
    controls->thrust.y = take_steps(&in, LC_THRUST_STEPS);
    controls->thrust.z = take_steps(&in, LC_THRUST_STEPS);
    controls->orientation.w = take_steps(&in, LC_ORIENTATION_STEPS);
    controls->orientation.x = take_steps(&in, LC_ORIENTATION_STEPS);
    controls->orientation.y = take_steps(&in, LC_ORIENTATION_STEPS);
    controls->orientation.z = take_steps(&in, LC_ORIENTATION_STEPS);
    controls->fire = take_whole(&in, 0, 1);
    controls->weapon = (uint32_t)take_whole(&in, 0, LC_WEAPON_LIMIT - 1);
    take_text(&in, stored->input.text, sizeof stored->input.text);
    take_text(&in, stored->input.team, sizeof stored->input.team);
    take_text(&in, stored->input.player, sizeof stored->input.player);
    stored->input.bot = take_whole(&in, 0, 1);
    controls->aim.x = take_steps(&in, LC_AIM_STEPS);
    controls->aim.y = take_steps(&in, LC_AIM_STEPS);
    controls->aim.z = take_steps(&in, LC_AIM_STEPS);
    controls->detonate = take_whole(&in, 0, 1);
    return in.first_bad;
}

void lc_bind_checkpoint(sqlite3_stmt *insert, const lc_checkpoint *checkpoint)
{
    row out = {.statement = insert};
    put_whole(&out, checkpoint->ticks);
    put_hash(&out, checkpoint->hash);
    put_whole(&out, checkpoint->knots);
    put_whole(&out, checkpoint->events);
    put_whole(&out, checkpoint->bodies);
}

int lc_unpack_checkpoint(sqlite3_stmt *select, lc_checkpoint *checkpoint)
{
    row in = {select, 0, -1};
    checkpoint->ticks = take_whole(&in, 1, LARGEST_ID);
    checkpoint->hash = take_hash(&in);
    checkpoint->knots = take_whole(&in, 0, LARGEST_ID);
    checkpoint->events = take_whole(&in, 0, LARGEST_ID);
    checkpoint->bodies = take_whole(&in, 0, LARGEST_ID);
    return in.first_bad;
}

void lc_bind_standing(sqlite3_stmt *insert, const lc_standing *standing)
{
    row out = {.statement = insert};
    put_whole(&out, standing->body);
    put_whole(&out, standing->score);
    put_whole(&out, standing->kills);
    put_whole(&out, standing->deaths);
    put_whole(&out, standing->shots);
    put_whole(&out, standing->hits);
    put_number(&out, standing->distance);
    put_number(&out, standing->top_gamma);
    put_number(&out, standing->aged);
    put_number(&out, standing->present);
    put_number(&out, standing->race_aged);
    put_number(&out, standing->race_time);
}

int lc_unpack_standing(sqlite3_stmt *select, lc_standing *standing)
{
    row in = {select, 0, -1};
    standing->body = take_whole(&in, 1, LARGEST_ID);
    standing->score = (uint32_t)take_whole(&in, 0, UINT32_MAX);
    standing->kills = (uint32_t)take_whole(&in, 0, UINT32_MAX);
    standing->deaths = (uint32_t)take_whole(&in, 0, UINT32_MAX);
    standing->shots = (uint32_t)take_whole(&in, 0, UINT32_MAX);
    standing->hits = (uint32_t)take_whole(&in, 0, UINT32_MAX);
    standing->distance = take_number(&in);
    standing->top_gamma = take_number(&in);
    standing->aged = take_number(&in);
    standing->present = take_number(&in);
    standing->race_aged = take_number(&in);
    standing->race_time = take_number(&in);
    return in.first_bad;
}

void lc_bind_kit(sqlite3_stmt *insert, const lc_body_kit *kit)
{
    row out = {.statement = insert};
    double numbers[LC_KIT_NUMBERS];
    lc_kit_to_numbers(&kit->kit, numbers);
    put_whole(&out, kit->body);
    put_number(&out, kit->t);
    for (size_t i = 0; i < LC_KIT_NUMBERS; i++)
        put_number(&out, numbers[i]);
}

/* A number is bad if a kit cannot hold it. */
int lc_unpack_kit(sqlite3_stmt *select, lc_body_kit *kit)
{
    row in = {select, 0, -1};
    double stored[LC_KIT_NUMBERS];
    double held[LC_KIT_NUMBERS];
    kit->body = take_whole(&in, 1, LARGEST_ID);
    kit->t = take_number(&in);
    for (size_t i = 0; i < LC_KIT_NUMBERS; i++)
        stored[i] = take_number(&in);
    kit->kit = lc_kit_from_numbers(stored);
    lc_kit_to_numbers(&kit->kit, held);
    in.column -= LC_KIT_NUMBERS;
    for (size_t i = 0; i < LC_KIT_NUMBERS; i++) {
        in.column++;
        check(&in, stored[i] == held[i]);
    }
    return in.first_bad;
}

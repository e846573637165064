#include "value_types.h"

#include "quantity.h"
#include "scalar.h"
#include "text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

lc_range lc_stretched_range(const lc_ini_source *source, lc_quantity quantity, lc_range range)
{
    int power = lc_quantity_power(quantity);
    if (power == 0 || source->scale == 0)
        return range;
    double factor = power > 0 ? source->scale : 1 / source->scale;
    return (lc_range){lc_min(range.low, range.low * factor),
                      lc_max(range.high, range.high * factor)};
}

static bool read_number(const lc_value *value, void *field, lc_error *error)
{
    const lc_ini_key *key = value->key;
    lc_range range = lc_stretched_range(value->source, key->quantity, key->range);
    return lc_read_quantity(key->name, value->text, key->quantity, value->source->unit, range,
                            field, error);
}

/* With few enough digits to hide the rounding of a menu's steps. */
static void write_number(const lc_ini_key *key, const void *field, char text[LC_VALUE_SIZE])
{
    (void)key;
    snprintf(text, LC_VALUE_SIZE, "%.12g", *(const double *)field);
}

static bool read_whole(const lc_value *value, void *field, lc_error *error)
{
    const lc_ini_key *key = value->key;
    return lc_read_whole(key->name, lc_plain_quantities(value->text), key->range, field, error);
}

static bool read_seed(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_seed(value->key->name, value->text, field, error);
}

static bool read_switch(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_switch(value->key->name, value->text, field, error);
}

static void write_switch(const lc_ini_key *key, const void *field, char text[LC_VALUE_SIZE])
{
    (void)key;
    snprintf(text, LC_VALUE_SIZE, "%s", *(const bool *)field ? "yes" : "no");
}

bool lc_reject_choice(const lc_value *value, const char *const *words, lc_error *error)
{
    lc_error_set(error, true, "%s is \"%.40s\", and must be one of:", value->key->name,
                 value->text);
    for (; *words; words++)
        lc_error_set(error, true, "%s %s%s", error->text, *words, words[1] ? "," : ".");
    return false;
}

static bool read_choice(const lc_value *value, void *field, lc_error *error)
{
    const lc_ini_key *key = value->key;
    assert(key->size == sizeof(bool) || key->size == sizeof(int));
    int index = 0;
    while (key->words[index] && strcasecmp(key->words[index], value->text) != 0)
        index++;
    if (!key->words[index])
        return lc_reject_choice(value, key->words, error);
    if (key->size == sizeof(bool))
        *(bool *)field = index;
    else
        memcpy(field, &index, sizeof index);
    return true;
}

static void write_choice(const lc_ini_key *key, const void *field, char text[LC_VALUE_SIZE])
{
    int index = key->size == sizeof(bool) ? *(const bool *)field : *(const int *)field;
    snprintf(text, LC_VALUE_SIZE, "%s", key->words[index]);
}

bool lc_store_text(const lc_ini_key *key, const char *text, char *field, lc_error *error)
{
    if (strlen(text) >= key->size)
        return lc_reject(error, "%s is %zu bytes long, and the limit is %zu.", key->name,
                         strlen(text), key->size - 1);
    memcpy(field, text, strlen(text) + 1);
    return true;
}

/* For the caller to free. */
static char *cleaned(const char *text)
{
    size_t size = 3 * strlen(text) + 1;
    char *clean = lc_allocate(size, 1);
    lc_text_clean(clean, size, text);
    return clean;
}

static bool read_text(const lc_value *value, void *field, lc_error *error)
{
    char *clean = cleaned(value->text);
    if (value->key->type->style == LC_INI_SECRET)
        lc_text_drop_joiners(clean);
    bool stored = lc_store_text(value->key, clean, field, error);
    free(clean);
    return stored;
}

static bool read_cut_text(const lc_value *value, void *field, lc_error *error)
{
    if (!read_text(value, field, error)) {
        lc_ini_warn(value->source, "%s It is cut to fit.", error->text);
        lc_text_clean(field, value->key->size, value->text);
    }
    return true;
}

static void write_text(const lc_ini_key *key, const void *field, char text[LC_VALUE_SIZE])
{
    assert(key->size <= LC_VALUE_SIZE);
    snprintf(text, LC_VALUE_SIZE, "%s", (const char *)field);
}

const lc_value_type lc_value_number[1] = {{read_number, write_number, .size = sizeof(double)}};
const lc_value_type lc_value_whole[1] = {{read_whole, .size = sizeof(int32_t)}};
const lc_value_type lc_value_seed[1] = {{read_seed, .size = sizeof(uint64_t)}};
const lc_value_type lc_value_switch[1] = {{read_switch, write_switch, .size = sizeof(bool)}};
const lc_value_type lc_value_choice[1] = {{read_choice, .write = write_choice}};
const lc_value_type lc_value_text[1] = {
    {read_text, write_text, .style = LC_INI_PROSE, .may_be_empty = true}};
const lc_value_type lc_value_cut_text[1] = {
    {read_cut_text, write_text, .style = LC_INI_PROSE, .may_be_empty = true}};
const lc_value_type lc_value_secret[1] = {
    {read_text, .style = LC_INI_SECRET, .may_be_empty = true}};

#include "scale.h"

#include "quantity.h"
#include "scenario.h"

#include <strings.h>

/* Durations between these need no scaling. Any other is scaled to a tenth of the longer, at most.
 */
static const double SHORTEST_PLAIN = 1;
static const double LONGEST_PLAIN = 1000;
static const lc_range DURATIONS = {1e-13, 1e16};

static const lc_ini_entry *find_entry(const lc_ini *ini, const char *kind, const char *key)
{
    LC_EACH (section, ini->sections) {
        LC_EACH (entry, section->entries) {
            if (strcasecmp(section->kind, kind) == 0 && strcasecmp(entry->key, key) == 0)
                return entry;
        }
    }
    return NULL;
}

static bool has_section(const lc_ini *ini, const char *kind)
{
    LC_EACH (section, ini->sections) {
        if (strcasecmp(section->kind, kind) == 0)
            return true;
    }
    return false;
}

static bool is_experiment(const lc_ini *ini)
{
    return !has_section(ini, "swarm") && !has_section(ini, "pilot") &&
           (!has_section(ini, "match") || has_section(ini, "lesson"));
}

/* For the caller to free. Errors are then put at its line. */
static char *text_of(lc_draft *draft, const lc_ini_entry *entry)
{
    draft->file->source.line = entry->line;
    return lc_ini_value_of(entry->typed, LC_INI_WORDS).text;
}

static bool read_unit(lc_draft *draft, const lc_ini_entry *entry)
{
    char *text = text_of(draft, entry);
    bool read = lc_read_unit("unit", text, &draft->file->source.unit, draft->error);
    free(text);
    return read;
}

static double scale_of(double duration)
{
    if (duration >= SHORTEST_PLAIN && duration <= LONGEST_PLAIN)
        return 1;
    double scale = 1;
    while (duration / scale > LONGEST_PLAIN / 10)
        scale *= 10;
    double finer = 1;
    while (duration * finer < 10 * SHORTEST_PLAIN)
        finer *= 10;
    return scale / finer;
}

/* The first release could read a file with none of these, which must keep its defaults. */
static bool is_modern(const lc_ini *ini, const char *duration)
{
    return find_entry(ini, "world", "unit") || find_entry(ini, "body", "course") ||
           find_entry(ini, "body", "circle") || find_entry(ini, "body", "pulse") ||
           !lc_read_number("", duration, (lc_range){0, LC_DURATION_LIMIT}, &(double){0},
                           &(lc_error){0});
}

/* A duration that is wrong is reported when its section is read. */
static void scale_by(lc_draft *draft, const lc_ini_entry *entry)
{
    char *text = text_of(draft, entry);
    double duration;
    if (lc_read_quantity("", text, LC_TIME, draft->file->source.unit, DURATIONS, &duration,
                         &(lc_error){0})) {
        draft->scale = scale_of(duration);
        draft->default_scale = is_modern(&draft->file->ini, text) ? draft->scale : 1;
    }
    free(text);
}

bool lc_choose_scale(lc_draft *draft)
{
    const lc_ini *ini = &draft->file->ini;
    const lc_ini_entry *unit = find_entry(ini, "world", "unit");
    const lc_ini_entry *duration = find_entry(ini, "world", "duration");
    draft->scale = 1;
    draft->default_scale = 1;
    if (unit && !read_unit(draft, unit))
        return false;
    if (duration && is_experiment(ini))
        scale_by(draft, duration);

    lc_setup *setup = draft->setup;
    setup->tick_rate /= draft->default_scale;
    setup->arena.radius *= draft->default_scale;
    /* In such an experiment a radius is there to catch light, and not to push. */
    bool has_pulses = is_experiment(ini) && find_entry(ini, "body", "pulse");
    setup->contact = has_pulses ? 0 : setup->contact / draft->default_scale;
    return true;
}

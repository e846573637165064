/* A teacher's lesson, as one page or as a link. */
#include "query.h"

#include "file.h"
#include "gzip.h"
#include "log.h"
#include "replay_page.h"
#include "rules.h"
#include "scenario.h"

#include <sodium.h>
#include <string.h>
#include <strings.h>

enum {
    FILE_LIMIT = 4 << 20,
    LINK_LIMIT = 32000 /* what every browser takes */
};

bool lc_names_scenario(const char *path)
{
    const char *ending = strrchr(path, '.');
    return ending && strcasecmp(ending, ".ini") == 0;
}

/* From its text alone, as the pupil's browser will read it. */
static bool read_lesson(const char *path, lc_scenario *scenario, lc_error *error)
{
    size_t size;
    char *bytes = lc_file_read(path, FILE_LIMIT, &size, error);
    bool read = bytes && lc_scenario_parse(path, bytes, size, scenario, error);
    free(bytes);
    if (!read || lc_rules_of(scenario->setup.game.mode)->rides)
        return read;
    lc_scenario_free(scenario);
    return lc_reject(error, "%s is not a lesson. Of a match, share takes the journal.", path);
}

static bool print_link(const char *site, const char *text, lc_error *error)
{
    if ((strncmp(site, "http://", 7) != 0 && strncmp(site, "https://", 8) != 0) ||
        strpbrk(site, "?# \t\n"))
        return lc_reject(error,
                         "--link is the site's address, such as https://example.org/lightcone/.");
    const int variant = sodium_base64_VARIANT_URLSAFE_NO_PADDING;
    size_t size;
    unsigned char *packed = lc_gzip(text, strlen(text), LC_GZIP_USUAL, &size);
    size_t length = sodium_base64_encoded_len(size, variant);
    char *letters = sodium_bin2base64(lc_allocate(length, 1), length, packed, size, variant);
    if (length <= LINK_LIMIT)
        printf("%s#lesson=%s\n", site, letters);
    free(letters);
    free(packed);
    return length <= LINK_LIMIT ||
           lc_reject(error,
                     "the link would have %zu characters, and the limit is %d. Use -o F.html.",
                     length, LINK_LIMIT);
}

static bool write_page(const lc_query *query, const char *text, lc_error *error)
{
    char *page = lc_replay_page_load(query->site, error);
    FILE *out = page ? lc_file_create_output(query->output, error) : NULL;
    size_t written = out ? lc_replay_page_write(out, page, "lesson-file", text, strlen(text)) : 0;
    free(page);
    if (!out || !lc_file_close_output(out, query->output, error))
        return false;
    if (out != stdout)
        printf("It opens the lesson in any browser, and takes %.1f MB.\n", (double)written / 1e6);
    return true;
}

bool lc_share_lesson(const lc_query *query, lc_error *error)
{
    if (!query->output == !query->link || query->paths.count > 1)
        return lc_reject(error, "share takes one lesson, and either -o F.html or --link URL.");
    lc_program_warn_ignored("from to body", "on a lesson");
    lc_scenario scenario;
    if (!read_lesson(query->paths.items[0], &scenario, error))
        return false;
    lc_log_warnings(&scenario.warnings);
    bool shared = query->link ? print_link(query->link, scenario.text, error)
                              : write_page(query, scenario.text, error);
    lc_scenario_free(&scenario);
    return shared;
}

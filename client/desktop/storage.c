#include "storage.h"

#include "file.h"
#include "scalar.h"
#include "text.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum {
    JOURNALS_LISTED = 200,
    SHEETS_OF_A_NAME = 9999,
    TOKEN_DIGITS = 2 * LC_TOKEN_SIZE
};

/* It holds the token in hexadecimal, a space, and the address. */
static const char SEAT_FILE[] = "last-seat";

void lc_storage_keep_token(const char *address, const uint8_t token[LC_TOKEN_SIZE])
{
    char text[TOKEN_DIGITS + 512];
    for (size_t i = 0; i < LC_TOKEN_SIZE; i++)
        snprintf(text + 2 * i, 3, "%02x", token[i]);
    snprintf(text + TOKEN_DIGITS, sizeof text - TOKEN_DIGITS, " %s", address);
    char path[PATH_MAX];
    lc_error ignored;
    if (lc_file_home(LC_HOME_DATA, SEAT_FILE, path, &ignored))
        lc_file_replace(path, text, &ignored);
}

void lc_storage_recall_token(const char *address, uint8_t token[LC_TOKEN_SIZE])
{
    char path[PATH_MAX];
    lc_error ignored;
    size_t size = 0;
    char *text = lc_file_home(LC_HOME_DATA, SEAT_FILE, path, &ignored)
                     ? lc_file_read(path, 1024, &size, &ignored)
                     : NULL;
    if (text && size > TOKEN_DIGITS && strcmp(text + TOKEN_DIGITS + 1, address) == 0) {
        for (size_t i = 0; i < LC_TOKEN_SIZE; i++)
            token[i] = (uint8_t)strtoul((char[]){text[2 * i], text[2 * i + 1], 0}, NULL, 16);
    }
    free(text);
}

static int newest_first(const void *a, const void *b)
{
    const lc_kept_journal *first = a;
    const lc_kept_journal *second = b;
    if (first->written != second->written)
        return LC_ORDER(second->written, first->written);
    return strcmp(second->path, first->path);
}

/* A host calls its journal DATE-TIME-SCENARIO-CODE.sqlite, and that is listed as SCENARIO. */
static void label_journal(const char *name, char label[LC_NAME_SIZE])
{
    const size_t stamp = strlen("20000101-000000-");
    bool is_stamped = strspn(name, "0123456789-") >= stamp;
    name += is_stamped ? stamp : 0;
    const char *end = is_stamped && strchr(name, '-') ? strrchr(name, '-') : strrchr(name, '.');
    char stem[NAME_MAX + 1];
    snprintf(stem, sizeof stem, "%.*s", (int)(end - name), name);
    lc_text_clean(label, LC_NAME_SIZE, stem);
}

void lc_storage_list_journals(lc_kept_journals *journals)
{
    char folder[PATH_MAX];
    DIR *listing =
        lc_file_home(LC_HOME_DATA, "journals", folder, &(lc_error){0}) ? opendir(folder) : NULL;
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing)) != NULL;) {
        const char *ending = strrchr(entry->d_name, '.');
        lc_kept_journal journal;
        struct stat status;
        snprintf(journal.path, sizeof journal.path, "%.3800s/%s", folder, entry->d_name);
        if (ending && (strcmp(ending, ".sqlite") == 0 || strcmp(ending, ".lcpack") == 0) &&
            stat(journal.path, &status) == 0) {
            journal.written = status.st_mtime;
            label_journal(entry->d_name, journal.label);
            LC_PUSH(*journals, journal);
        }
    }
    closedir(listing);
    LC_SORT(*journals, newest_first);
    journals->count = (size_t)lc_min((double)journals->count, JOURNALS_LISTED);
}

bool lc_storage_save_sheet(const char *name, const char *csv, char where[PATH_MAX], lc_error *error)
{
    char home[PATH_MAX];
    if (!lc_file_expand_home("~", home, error))
        return false;
    FILE *out = NULL;
    for (int number = 1; !out; number++) {
        snprintf(where, PATH_MAX, "%.3900s/%.100s-%d.csv", home, name, number);
        out = fopen(where, "wxe");
        if (!out && (errno != EEXIST || number == SHEETS_OF_A_NAME))
            return lc_fail(error, "%s: %s", where, strerror(errno));
    }
    fputs(csv, out);
    return lc_file_close_output(out, where, error);
}

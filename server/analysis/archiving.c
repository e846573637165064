/* The commands pack and unpack. */
#include "query.h"

#include "journal_files.h"
#include "packer.h"

#include <signal.h>
#include <string.h>

static atomic_bool interrupted;

static void interrupt(int number)
{
    (void)number;
    interrupted = true;
}

/* A signal then ends the work in good order, and leaves no draft. */
static bool begin(const lc_query *query, const char *usage, lc_error *error)
{
    signal(SIGINT, interrupt);
    signal(SIGTERM, interrupt);
    return (query->paths.count == 1 && query->output && strcmp(query->output, "-") != 0) ||
           lc_reject(error, "give one file to read and one to make: %s.", usage);
}

static void report(const lc_query *query, const char *done)
{
    printf("%s %.3f MB to %.3f MB in %s.\n", done,
           (double)lc_journal_bytes(query->paths.items[0]) / 1e6,
           (double)lc_journal_bytes(query->output) / 1e6, query->output);
}

bool lc_pack_command(const lc_query *query, lc_error *error)
{
    lc_journal *journal = begin(query, "pack J -o F" LC_PACKED_ENDING, error)
                              ? lc_journal_open(query->paths.items[0], error)
                              : NULL;
    if (!journal)
        return false;
    bool done = lc_journal_pack(journal, lc_drags_of(journal), query->output, &interrupted, error);
    lc_journal_close(journal);
    if (done)
        report(query, "Packed");
    return done;
}

/* It takes a shared replay's clip too. */
bool lc_unpack_command(const lc_query *query, lc_error *error)
{
    lc_journal *journal = begin(query, "unpack F" LC_PACKED_ENDING " -o J", error)
                              ? lc_journal_open_to_replay(query->paths.items[0], error)
                              : NULL;
    if (!journal)
        return false;
    bool done = lc_journal_unpack(journal, query->output, &interrupted, error);
    lc_journal_close(journal);
    if (done)
        report(query, "Unpacked");
    return done;
}

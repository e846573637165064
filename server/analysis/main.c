/* lightcone-match: questions to a match's journal. */
#include "query.h"

#include "file.h"
#include "quantity.h"
#include "sim.h"
#include "verify.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

typedef struct flags {
    const char *json;
    const char *format;
    const char *body;
    const char *tau;
    const char *time;
    const char *kind;
    const char *teams;
    const char *replay;
    const char *every;
    const char *from;
    const char *to;
    const char *output;
    const char *web;
    const char *link;
    const char *stand_ins;
    const char *map;
    const char *axis;
    const char *event;
    const char *threads;
    const char *readout;
    const char *subject;
    const char *other;
    const char *measured;
    const char *seen;
} flags;

typedef struct command {
    const char *name;
    const char *options; /* those that it takes, each between spaces */
    lc_journal_command *on_one;
    bool (*on_many)(const lc_query *query, lc_error *error);
    bool opens_output; /* the others print */
} command;

static bool verify(const lc_query *query, lc_journal *journal, lc_error *error)
{
    const lc_match_info *match = lc_journal_match(journal);
    lc_progress progress = lc_progress_start("verifying", false);
    bool same = lc_verify_journal(journal, (lc_verify_options){query->threads, &progress}, error);
    lc_progress_end(&progress);
    if (same)
        printf("%s: all %" PRIu64 " ticks play again as they were stored, to the hash %s.\n",
               lc_journal_path(journal), match->ticks, lc_hash_to_text(match->final_hash).digits);
    return same;
}

static const command COMMANDS[] = {
    {"info", " json output ", lc_info, NULL, false},
    {"export", " format json body kind every from to stand-ins output ", NULL, lc_export, true},
    {"observe", " json body tau time event seen output ", lc_observe, NULL, false},
    {"readout", " json body tau readout subject other measured seen output ", lc_take_reading, NULL,
     false},
    {"verify", " threads ", verify, NULL, false},
    {"stats", " json format stand-ins teams output ", NULL, lc_stats, false},
    {"league", " json format stand-ins output ", NULL, lc_rate_players, false},
    {"diagram", " output body tau from to map axis ", lc_diagram, NULL, true},
    {"why", " json event output ", lc_why, NULL, false},
    {"report", " output stand-ins replay ", lc_report, NULL, true},
    {"share", " output from to body web link ", lc_share, NULL, true},
    {"pack", " output ", NULL, lc_pack_command, true},
    {"unpack", " output ", NULL, lc_unpack_command, true},
};

static const char SUMMARY[] =
    "Commands, where J is a journal:\n"
    "  info J [--json]\n"
    "  export J... worldlines [--every DT] [--body NAME] [-o F]\n"
    "  export J... events | bodies | shots | weapons [--kind K,K] [-o F]\n"
    "  export J... sightings --body NAME [--every DT] [-o F]\n"
    "  observe J --body NAME --tau T      what that body saw then; or --time T, or --event ID\n"
    "  readout J [--tau T] [--json]       the number that its lesson asks about\n"
    "  stats J... [--json] [--teams]      a row for each pilot, or team, in each match\n"
    "  league J... [--json | -o F.html]   each player's rating over them all\n"
    "  why J --event ID [--event ID]      a hit or a death, or the interval between two events\n"
    "  diagram J -o F.svg [--body NAME [--tau T]] [--map]\n"
    "  report J -o F.html [--replay URL]\n"
    "  share J -o F.html [--from T] [--to T] [--body NAME]\n"
    "                                     a replay that any browser opens\n"
    "  share LESSON.ini -o F.html | --link URL   a lesson to hand out\n"
    "  pack J -o P                        a small archive with every bit, which J may be too\n"
    "  unpack P -o J                      the SQLite file again\n"
    "  verify J                           simulate again, and compare";

/* A time that carries a unit is put in that of the first journal. */
static bool read_time(const lc_query *query, const char *what, const char *text, double least,
                      double *time, lc_error *error)
{
    const lc_range range = {least, 1e18};
    if (!text || lc_read_number(what, text, range, time, error))
        return true;
    lc_journal *journal = query->paths.count ? lc_journal_open(query->paths.items[0], error) : NULL;
    lc_unit unit = journal ? lc_journal_match(journal)->unit : LC_UNIT_SECOND;
    if (journal)
        lc_journal_close(journal);
    return lc_read_quantity(what, text, LC_TIME, unit, range, time, error);
}

static bool read_events(lc_query *query, lc_error *error)
{
    for (const char *text; (text = lc_program_value("event", query->event_count)) != NULL;) {
        if (query->event_count == LC_COUNT(query->events))
            return lc_reject(error, "give --event once or twice.");
        if (!lc_read_seed("--event", text, &query->events[query->event_count++], error))
            return false;
    }
    return true;
}

static bool read_choices(const flags *given, bool has_page, lc_query *query, lc_error *error)
{
    static const char *const formats[] = {"csv", "jsonl", NULL};
    static const char *const axes[] = {"x", "y", "z", NULL};
    const char *ending = given->output ? strrchr(given->output, '.') : NULL;
    bool named_as_page =
        !given->format && !given->json && ending && strcasecmp(ending, ".html") == 0;
    query->as_page =
        has_page && (named_as_page || (given->format && strcasecmp(given->format, "html") == 0));
    int format = given->format && !query->as_page ? lc_word_index(formats, given->format)
                                                  : given->json != NULL;
    if (format < 0)
        return lc_reject(error, "--format is \"%.40s\", and must be csv%s or jsonl.", given->format,
                         has_page ? ", html" : "");
    query->format = (lc_format)format;
    query->axis = given->axis ? lc_word_index(axes, given->axis) : 0;
    return query->axis >= 0 ||
           lc_reject(error, "--axis is \"%.40s\", and must be x, y or z.", given->axis);
}

static bool read_query(const flags *given, lc_words paths, lc_query *query, lc_error *error)
{
    *query = (lc_query){.paths = paths,
                        .readout = given->readout,
                        .subject = given->subject,
                        .other = given->other,
                        .measured = given->measured,
                        .seen = given->seen,
                        .json = given->json,
                        .has_format = given->format,
                        .body = given->body,
                        .tau = NAN,
                        .time = NAN,
                        .kinds = given->kind,
                        .teams = given->teams,
                        .replay = given->replay,
                        .to = INFINITY,
                        .output = given->output,
                        .site = given->web,
                        .link = given->link,
                        .stand_ins = given->stand_ins,
                        .map = given->map,
                        .threads = 1};
    if (!read_time(query, "--tau", given->tau, -1e18, &query->tau, error) ||
        !read_time(query, "--time", given->time, 0, &query->time, error) ||
        !read_time(query, "--every", given->every, 1e-18, &query->every, error) ||
        !read_time(query, "--from", given->from, 0, &query->from, error) ||
        !read_time(query, "--to", given->to, query->from, &query->to, error))
        return false;
    if (lc_program_value("kind", 1))
        return lc_reject(error, "give --kind once, with commas between the kinds.");
    return read_events(query, error) &&
           (!given->threads ||
            lc_read_whole("--threads", given->threads, (lc_range){1, LC_THREAD_LIMIT},
                          &query->threads, error));
}

static const command *find_command(lc_words words, const lc_command *usage, lc_error *error)
{
    const command *found = NULL;
    for (size_t i = 0; words.count > 0 && i < LC_COUNT(COMMANDS); i++)
        found = strcmp(words.items[0], COMMANDS[i].name) == 0 ? &COMMANDS[i] : found;
    if (!found) {
        lc_error_set(error, true,
                     "give a command: info, export, observe, readout, stats, league, why, diagram, "
                     "report, share, pack, unpack or verify. Try --help.");
        return NULL;
    }
    for (size_t i = 0; i < usage->option_count; i++) {
        char padded[32];
        snprintf(padded, sizeof padded, " %s ", usage->options[i].name);
        if (*usage->options[i].value && !strstr(found->options, padded)) {
            lc_error_set(error, true, "%s takes no --%s.", found->name, usage->options[i].name);
            return NULL;
        }
    }
    return found;
}

static bool print_to(const char *path, lc_error *error)
{
    FILE *file = lc_file_create_output(path, error);
    if (file)
        dup2(fileno(file), STDOUT_FILENO);
    return file && lc_file_close_output(file, path, error);
}

static bool run(const command *chosen, const lc_query *query, lc_error *error)
{
    if (query->paths.count == 0)
        return lc_reject(error, "%s needs a journal. Try --help.", chosen->name);
    if (!chosen->opens_output && !print_to(query->output, error))
        return false;
    if (chosen->on_one == lc_share && lc_names_scenario(query->paths.items[0]))
        return lc_share_lesson(query, error);
    if (chosen->on_many)
        return chosen->on_many(query, error);
    if (query->paths.count > 1)
        return lc_reject(error, "%s takes one journal.", chosen->name);
    lc_journal *journal = lc_journal_open(query->paths.items[0], error);
    if (!journal)
        return false;
    bool done = chosen->on_one(query, journal, error);
    lc_journal_close(journal);
    return done;
}

static void warn_of_ignored_flags(const lc_query *query)
{
    if (query->map)
        lc_program_warn_ignored("axis", "with --map");
    if (query->table && strcmp(query->table, "stats") != 0 && strcmp(query->table, "league") != 0)
        lc_program_warn_ignored("stand-ins", "on this table");
    if (query->teams)
        lc_program_warn_ignored("stand-ins", "with --teams");
    if (query->has_format)
        lc_program_warn_ignored("json", "with --format");
    if (query->table && strcmp(query->table, "bodies") == 0)
        lc_program_warn_ignored("from to", "on the table of bodies");
}

int main(int argc, char **argv)
{
    flags given = {0};
    const lc_option options[] = {
        {"json", NULL, "answer in JSON", &given.json},
        {"format", "csv|jsonl", "of a table (csv); a league may also be html", &given.format},
        {"body", "NAME", "the one body, the observer, or whose frame to draw in", &given.body},
        {"tau", "T", "that body's proper time", &given.tau},
        {"time", "T", "a reference time, in place of that", &given.time},
        {"kind", "K,K", "only events, or bodies or their shots, of these kinds", &given.kind},
        {"every", "DT", "sample at this step of reference time", &given.every},
        {"from", "T", "the first reference time (0)", &given.from},
        {"to", "T", "the last (the end)", &given.to},
        {"output", "FILE", "where to write (standard output)", &given.output},
        {"stand-ins", NULL, "also list the NPCs that held seats", &given.stand_ins},
        {"teams", NULL, "list the teams' totals", &given.teams},
        {"replay", "URL", "where a report's kills lead (F-replay.html)", &given.replay},
        {"map", NULL, "draw a map from above", &given.map},
        {"axis", "x|y|z", "the direction of space that is drawn (x)", &given.axis},
        {"event", "ID", "as \"export J events\" numbers them", &given.event},
        {"readout", "WORD", "what to read, in place of the lesson's own", &given.readout},
        {"subject", "NAME", "the body that the readout is about", &given.subject},
        {"other", "NAME", "the body that it is compared with", &given.other},
        {"measured", NULL, "read as measured in the eye's frame", &given.measured},
        {"seen", NULL, "read as the eye sees it; observe when the event's light comes",
         &given.seen},
        {"web", "FOLDER", "the built site, for share (the one that came with it)", &given.web},
        {"link", "URL", "the address of a site, for a link that holds a lesson", &given.link},
        {"threads", "N", "to simulate with (1)", &given.threads},
    };
    const lc_command usage = {"COMMAND J [OPTION...]", SUMMARY, options, LC_COUNT(options), true};
    lc_words words = lc_program_start(argc, argv, &usage);

    lc_error error;
    lc_query query;
    const command *chosen = find_command(words, &usage, &error);
    if (!chosen ||
        !read_query(&given, (lc_words){words.items + 1, words.count - 1}, &query, &error) ||
        !read_choices(&given, chosen->on_many == lc_rate_players, &query, &error))
        return lc_program_end(false, &error);
    if (chosen->on_many == lc_export && query.paths.count > 0)
        query.table = query.paths.items[--query.paths.count];
    warn_of_ignored_flags(&query);
    return lc_program_end(run(chosen, &query, &error), &error);
}

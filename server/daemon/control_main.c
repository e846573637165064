/* lightconectl: an operator's commands to a running server. */
#include "array.h"
#include "file.h"
#include "game.h"
#include "json.h"
#include "program.h"
#include "table.h"
#include "tick.h"

#include <errno.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum {
    COMMAND_LIMIT = 40
};

static const char DEFAULT_SOCKET[] = "/run/lightcone/admin.sock";

/* NULL on failure. */
static json_t *request_of(lc_words words, lc_error *error)
{
    char *argument = NULL;
    size_t size;
    FILE *joined = open_memstream(&argument, &size);
    if (!joined)
        lc_out_of_memory();
    for (size_t i = 1; i < words.count; i++)
        fprintf(joined, "%s%s", i > 1 ? " " : "", words.items[i]);
    fclose(joined);
    json_t *request = NULL;
    if (strlen(words.items[0]) > COMMAND_LIMIT)
        lc_error_set(error, true, "there is no such command. Try --help.");
    else if (size >= LC_SENTENCE_SIZE)
        lc_error_set(error, true, "the text after %s is %zu bytes long, and the limit is %d bytes.",
                     words.items[0], size, LC_SENTENCE_SIZE - 1);
    else if (!(request = json_pack("{ss ss}", "command", words.items[0], "argument", argument)))
        lc_error_set(error, true, "the command is not valid UTF-8.");
    free(argument);
    return request;
}

/* NULL on failure. */
static json_t *ask(const char *path, const json_t *request, lc_error *error)
{
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    if (strlen(path) >= sizeof address.sun_path) {
        lc_error_set(error, true, "a socket's path may have at most %zu bytes.",
                     sizeof address.sun_path - 1);
        return NULL;
    }
    memcpy(address.sun_path, path, strlen(path));
    const struct timeval patience = {.tv_sec = 10};
    int server = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    setsockopt(server, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    setsockopt(server, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    json_t *answer = NULL;
    if (connect(server, (struct sockaddr *)&address, sizeof address) != 0) {
        lc_error_set(error, false, "cannot reach a server at %s: %s", path, strerror(errno));
    } else {
        json_dumpfd(request, server, 0);
        shutdown(server, SHUT_WR);
        answer = json_loadfd(server, JSON_DISABLE_EOF_CHECK, &(json_error_t){0});
        lc_error_set(error, false, "the server at %s gave no answer.", path);
    }
    close(server);
    return answer;
}

static bool show(json_t *answer, bool as_json, lc_error *error)
{
    const char *problem = json_string_value(json_object_get(answer, "error"));
    if (problem) {
        lc_error_set(error, json_is_true(json_object_get(answer, "bad_input")), "%s", problem);
        json_decref(answer);
        return false;
    }
    if (as_json)
        lc_json_print(answer);
    else if (json_is_array(answer))
        lc_print_table(answer);
    else if (json_object_get(answer, "ok"))
        json_decref(answer);
    else
        lc_json_print_lines(answer);
    return true;
}

typedef struct flags {
    const char *admin;
    const char *json;
    const char *reason;
    const char *term;
    const char *within;
} flags;

static bool add_option(json_t *request, const char *name, const char *text, lc_error *error)
{
    if (text && strlen(text) > LC_CHAT_LIMIT)
        return lc_reject(error, "--%s is %zu bytes long, and the limit is %d bytes.", name,
                         strlen(text), LC_CHAT_LIMIT);
    return !text || json_object_set_new(request, name, json_string(text)) == 0 ||
           lc_reject(error, "--%s is not valid UTF-8.", name);
}

static bool control(const flags *given, lc_words words, lc_error *error)
{
    if (words.count == 0)
        return lc_reject(error, "give a command, such as status. Try --help.");
    char path[PATH_MAX];
    if (!lc_file_expand_home(given->admin && given->admin[0] ? given->admin : DEFAULT_SOCKET, path,
                             error))
        return false;
    json_t *request = request_of(words, error);
    if (!request)
        return false;
    bool is_whole = add_option(request, "reason", given->reason, error) &&
                    add_option(request, "for", given->term, error) &&
                    add_option(request, "within", given->within, error);
    json_t *answer = is_whole ? ask(path, request, error) : NULL;
    json_decref(request);
    return answer && show(answer, given->json, error);
}

int main(int argc, char **argv)
{
    flags given = {.admin = getenv("LIGHTCONE_ADMIN")};
    const lc_option options[] = {
        {"admin", "PATH", "the server's socket (/run/lightcone/admin.sock)", &given.admin},
        {"json", NULL, "answer in JSON, for scripts", &given.json},
        {"reason", "TEXT", "for a kick, ban or mute; the player reads it", &given.reason},
        {"for", "TIME", "that a ban, mute or allow lasts, such as 2h (for ever)", &given.term},
        {"within", "S", "by which a drain ends the match (900)", &given.within},
    };
    const lc_command command = {
        "[OPTION...] COMMAND [ARGUMENT]",
        "Commands:\n"
        "  status, players          show them\n"
        "  kick NAME                send a player away\n"
        "  ban, unban WHO           keep out, or let in again\n"
        "  mute, unmute WHO         withhold their chat, or pass it again\n"
        "  allow, disallow WHO      change the list for a server with allow-list = yes\n"
        "  bans, mutes, allowed     show those lists\n"
        "  say TEXT                 to every player, at once\n"
        "  pause, resume            the match\n"
        "  next [SCENARIO]          end this match, and move on\n"
        "  reload                   read the settings, scenarios and lists again\n"
        "  drain                    admit nobody new, and stop after this match\n"
        "  suspend                  stop now, and leave the match for the next start\n"
        "\n"
        "WHO is a player's name, an address, a range such as 10.1.0.0/16, or id:PLAYER-ID.",
        options, LC_COUNT(options), true};
    lc_words words = lc_program_start(argc, argv, &command);
    lc_error error;
    return lc_program_end(control(&given, words, &error), &error);
}

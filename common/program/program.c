#include "program.h"

#include "array.h"
#include "file.h"
#include "log.h"

#include <errno.h>
#include <fcntl.h>
#include <popt.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef struct kept_text {
    const char *option; /* empty for a word */
    char *text;
    bool warned_of;
} kept_text;

/* The command line is the process's own, as argv is. */
static LC_ARRAY(kept_text) kept_values;
static LC_ARRAY(const char *) kept_words;

static void ready_process(void)
{
    /* Otherwise a socket or journal could be given descriptor 1, and be printed to. */
    for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++) {
        if (fcntl(descriptor, F_GETFD) == -1 && open("/dev/null", O_RDWR) == -1)
            _Exit(1);
    }
    /* A peer that has gone, and a file that may not grow, are then errors like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static struct poptOption *popt_table(const lc_command *command)
{
    size_t count = command->option_count;
    struct poptOption *table = lc_allocate(count + 3, sizeof *table);
    for (size_t i = 0; i < count; i++) {
        const lc_option *option = &command->options[i];
        table[i] = (struct poptOption){
            .longName = option->name,
            .shortName = strcmp(option->name, "output") == 0 ? 'o' : '\0',
            .argInfo = option->argument ? POPT_ARG_STRING : POPT_ARG_NONE,
            .val = (int)i + 1,
            .descrip = option->help,
            .argDescrip = option->argument,
        };
    }
    table[count] = (struct poptOption){
        .longName = "version", .val = (int)count + 1, .descrip = "print the version"};
    table[count + 1] = (struct poptOption){
        .longName = "help", .shortName = 'h', .val = (int)count + 2, .descrip = "print this help"};
    return table;
}

static const char *keep(const char *option, const char *text)
{
    char *copy = lc_duplicate(text, strlen(text));
    LC_PUSH(kept_values, (kept_text){option, copy, false});
    return copy;
}

static const char *keep_value(const lc_option *option, const char *text)
{
    static const char *const path_words[] = {"FILE", "FOLDER", "PATH", "J", "F."};
    char path[PATH_MAX];
    for (size_t i = 0; option->argument && i < LC_COUNT(path_words); i++) {
        if (strncmp(option->argument, path_words[i], strlen(path_words[i])) == 0 &&
            lc_file_expand_home(text, path, &(lc_error){0}))
            return keep(option->name, path);
    }
    return keep(option->name, text);
}

static int complain(const char *argument, const char *problem)
{
    lc_log(LC_LOG_ERROR, "%s: %s. Try --help.", argument, problem);
    return 2;
}

/* The exit status if the program is already done, and otherwise -1. */
static int read_arguments(poptContext context, const lc_command *command)
{
    int code;
    while ((code = poptGetNextOpt(context)) > 0 && (size_t)code <= command->option_count) {
        char *value = poptGetOptArg(context);
        const lc_option *option = &command->options[code - 1];
        *option->value = keep_value(option, value ? value : "");
        free(value);
    }
    if (code < -1)
        return complain(poptBadOption(context, POPT_BADOPTION_NOALIAS), poptStrerror(code));
    if (code == (int)command->option_count + 1) {
        printf("%s %s\n", program_invocation_short_name, LC_VERSION);
        return 0;
    }
    if (code > 0) {
        poptPrintHelp(context, stdout, 0);
        printf("\n%s\n", command->summary);
        return 0;
    }
    for (const char *word; (word = poptGetArg(context)) != NULL;) {
        if (!command->takes_words)
            return complain(word, "unexpected argument");
        LC_PUSH(kept_words, keep("", word));
    }
    return -1;
}

lc_words lc_program_start(int argc, char **argv, const lc_command *command)
{
    ready_process();
    struct poptOption *table = popt_table(command);
    poptContext context = poptGetContext(NULL, argc, (const char **)argv, table, 0);
    poptSetOtherOptionHelp(context, command->usage);
    int status = read_arguments(context, command);
    poptFreeContext(context);
    free(table);
    if (status >= 0)
        exit(status);
    return (lc_words){kept_words.items, kept_words.count};
}

const char *lc_program_value(const char *name, size_t index)
{
    LC_EACH (value, kept_values) {
        if (strcmp(value->option, name) == 0 && index-- == 0)
            return value->text;
    }
    return NULL;
}

static bool is_listed(const char *name, const char *names)
{
    while (*names) {
        size_t length = strcspn(names, " ");
        if (length == strlen(name) && strncmp(names, name, length) == 0)
            return true;
        names += length + (names[length] == ' ');
    }
    return false;
}

static void warn_of_flags(const char *names, bool listed, const char *when)
{
    LC_EACH (value, kept_values) {
        if (!value->option[0] || value->warned_of || is_listed(value->option, names) != listed)
            continue;
        lc_log(LC_LOG_WARNING, "--%s has no effect %s.", value->option, when);
        LC_EACH (other, kept_values)
            other->warned_of = other->warned_of || other->option == value->option;
    }
}

void lc_program_warn_ignored(const char *names, const char *when)
{
    warn_of_flags(names, true, when);
}

void lc_program_warn_all_but(const char *names, const char *when)
{
    warn_of_flags(names, false, when);
}

int lc_program_end(bool succeeded, const lc_error *error)
{
    int status = 0;
    if (!succeeded) {
        lc_log(error->bad_input ? LC_LOG_PLAIN : LC_LOG_ERROR, "%s", error->text);
        status = error->bad_input ? 2 : 1;
    } else if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        lc_log(LC_LOG_ERROR, "cannot write the output: %s", strerror(errno));
        status = 1;
    }
    LC_EACH (value, kept_values)
        free(value->text);
    free(kept_values.items);
    free(kept_words.items);
    return status;
}

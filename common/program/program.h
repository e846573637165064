/* What every program does alike: flags, --help, --version and the exit status. */
#ifndef LC_PROGRAM_H
#define LC_PROGRAM_H

#include "failure.h"

#include <stddef.h>

/* An argument that is called FILE, FOLDER, PATH, J or F.something, or starts so, is a path. A "~"
 * at its start is expanded, since a shell leaves that of --flag=~/x alone. */
typedef struct lc_option {
    const char *name;     /* "output" is also -o */
    const char *argument; /* its name in the help, or NULL for a switch */
    const char *help;
    const char **value; /* left alone unless given; a switch gets "" */
} lc_option;

typedef struct lc_command {
    const char *usage;   /* what follows the program's name */
    const char *summary; /* printed after the flags */
    const lc_option *options;
    size_t option_count;
    bool takes_words; /* arguments that are not flags */
} lc_command;

typedef struct lc_words {
    const char **items;
    size_t count;
} lc_words;

/* Readies the process, and reads its command line into the options' values. It exits by itself for
 * --help, --version and bad usage. The strings last until lc_program_end. */
lc_words lc_program_start(int argc, char **argv, const lc_command *command);

/* The value that the option `name` was given the `index`th time, from 0, or NULL. */
const char *lc_program_value(const char *name, size_t index);

/* Warns of each flag among `names`, which spaces part, that was given: "--NAME has no effect WHEN."
 * No flag is warned of twice. */
void lc_program_warn_ignored(const char *names, const char *when);

/* The same for every flag but those. */
void lc_program_warn_all_but(const char *names, const char *when);

/* Reports `error` unless `succeeded`, and returns the exit status: 0, 1, or 2 for bad input. */
int lc_program_end(bool succeeded, const lc_error *error);

#endif

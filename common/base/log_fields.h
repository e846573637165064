/* What a line of a log says, in parts that a program can read. */
#ifndef LC_LOG_FIELDS_H
#define LC_LOG_FIELDS_H

typedef struct lc_log_field {
    const char *name;
    const char *text; /* NULL for a number */
    double number;
} lc_log_field;

typedef struct lc_log_event {
    const char *name;           /* docs/operations.md lists them */
    const lc_log_field *fields; /* up to one with no name */
} lc_log_event;

/* As in LC_LOG_EVENT("left", LC_LOG_TEXT("player", name)). It lasts to the end of its block. */
#define LC_LOG_EVENT(name, ...) ((lc_log_event){name, (const lc_log_field[]){__VA_ARGS__, {0}}})
#define LC_LOG_TEXT(name, text) ((lc_log_field){name, text, 0})
#define LC_LOG_NUMBER(name, number) ((lc_log_field){name, NULL, (double)(number)})

#endif

/* A table that streams to a file, as CSV or as JSON Lines. */
#ifndef LC_SHEET_H
#define LC_SHEET_H

#include <stdint.h>
#include <stdio.h>

typedef enum lc_format {
    LC_CSV,
    LC_JSON_LINES
} lc_format;

typedef struct lc_sheet {
    FILE *out;
    lc_format format;
    const char *heading; /* the columns' names, parted by commas */
    const char *next;    /* the name of the next cell's column, or NULL between rows */
} lc_sheet;

lc_sheet lc_sheet_start(FILE *out, lc_format format, const char *heading);

/* CSV of up to 32 columns, whose first row the caller gives as cells like any other. */
lc_sheet lc_sheet_start_bare(FILE *out, size_t columns);

/* Each adds a cell, and ends the row after its last column. */
void lc_sheet_whole(lc_sheet *sheet, uint64_t number);
void lc_sheet_number(lc_sheet *sheet, double number); /* empty unless it is finite */

/* In CSV, text that a spreadsheet would run as a formula gets an apostrophe before it. */
void lc_sheet_text(lc_sheet *sheet, const char *text);

#endif

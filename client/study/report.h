/* A study in words: its numbers, its marked answers, and the file that a pupil hands in. */
#ifndef LC_REPORT_H
#define LC_REPORT_H

#include "study.h"

#include <stdio.h>

/* With about four digits, or a dash if it is NAN. */
lc_quantity_text lc_figure(lc_measure measure, double value);

/* The same with no symbol, for a table. */
lc_quantity_text lc_bare_figure(lc_measure measure, double value);

/* A setting of the control: "0.8c". */
lc_quantity_text lc_setting_text(const lc_study *study, double setting);

typedef struct lc_study_text {
    char text[LC_SENTENCE_SIZE];
} lc_study_text;

/* "speed 0.8c", or nothing if the lesson has no control. */
lc_study_text lc_control_text(const lc_study *study);

/* The lesson's own, or else the names of the readout and its subject. */
lc_study_text lc_readout_label(const lc_study *study);

/* What an answer was, and what it should have been. */
lc_study_text lc_verdict_on(const lc_study *study, size_t answer);

/* The columns of the notebook's rows. The last is the first of as many as it has clocks. */
enum {
    LC_COLUMN_CONTROL,
    LC_COLUMN_READOUT,
    LC_COLUMN_CLOCKS
};

size_t lc_column_count(const lc_study *study);
lc_measure lc_column_measure(const lc_study *study, size_t column);
double lc_column_value(const lc_reading *row, size_t column);

/* With its unit: "speed (c)". */
lc_study_text lc_column_heading(const lc_study *study, size_t column);

/* The answers and the rows, for the caller to free. docs/lessons.md has its columns. */
char *lc_study_csv(const lc_study *study, const char *pupil);

#endif

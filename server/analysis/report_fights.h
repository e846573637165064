#ifndef LC_REPORT_FIGHTS_H
#define LC_REPORT_FIGHTS_H

#include "chart.h"
#include "fights.h"

#include <stdio.h>

/* A report's sections on the fights and the weapons. Kills lead to the address `replay`. */
void lc_report_fights(FILE *out, const lc_chart *chart, const lc_fights *fights,
                      const char *replay);

#endif

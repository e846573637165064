/* What an operator can ask through lightconectl. */
#ifndef LC_COMMANDS_H
#define LC_COMMANDS_H

#include "service.h"

/* Carries out one line of JSON. The caller owns the answer. */
json_t *lc_run_command(lc_service *service, const char *text, size_t size);

#endif

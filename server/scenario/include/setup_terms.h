/* What the rules of a mode need to know of a scenario. */
#ifndef LC_SETUP_TERMS_H
#define LC_SETUP_TERMS_H

#include "rules.h"
#include "setup.h"

/* For the caller to free, or to hand to a tally. */
lc_terms lc_setup_terms(const lc_setup *setup);

#endif

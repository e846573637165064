#include "mode.h"

#include <assert.h>

#define AS_ADDRESS(NAME, word) &lc_##word##_rules,
static const lc_rules *const RULES[] = {LC_MODES(AS_ADDRESS)};

const lc_rules *lc_rules_of(lc_mode mode)
{
    assert((size_t)mode < LC_COUNT(RULES));
    return RULES[mode];
}

void lc_terms_free(lc_terms *terms)
{
    free(terms->waves.items);
    *terms = (lc_terms){0};
}

#include "asset.h"

#include <string.h>

const lc_asset *lc_asset_find(const lc_asset *table, const char *name)
{
    for (; table->name; table++) {
        if (strcmp(table->name, name) == 0)
            return table;
    }
    return NULL;
}

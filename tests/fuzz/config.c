#include "config.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_config config = {0};
    if (!lc_config_parse("folder/fuzz", (const char *)data, size, &config, &(lc_error){0}))
        return 0;
    char path[PATH_MAX];
    for (size_t i = 0; lc_config_scenario(&config, i, path);)
        i++;
    return 0;
}

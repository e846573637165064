#include "config.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_config config = {0};
    lc_config_parse("fuzz", (const char *)data, size, &config, &(lc_error){0});
    return 0;
}

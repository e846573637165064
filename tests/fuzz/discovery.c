#include "discovery.h"
#include "address.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lc_frame datagram = {data, size};
    lc_found_server found;
    lc_is_probe(datagram);
    if (lc_read_beacon(datagram, "192.0.2.1", &found))
        lc_endpoint_parse(found.address, &(lc_endpoint){0}, &(lc_error){0});
    return 0;
}

#include "discovery.h"

#include "text.h"

#include <stdio.h>
#include <string.h>

void lc_write_probe(uint8_t datagram[LC_PROBE_SIZE])
{
    uint8_t zeros[LC_PROBE_SIZE] = {0};
    Lightcone__Probe probe = LIGHTCONE__PROBE__INIT;
    probe.magic = LC_PROBE_MAGIC;
    probe.padding = (ProtobufCBinaryData){LC_PROBE_SIZE, zeros};
    probe.padding.len -= lightcone__probe__get_packed_size(&probe) - LC_PROBE_SIZE;
    lightcone__probe__pack(&probe, datagram);
}

bool lc_is_probe(lc_frame datagram)
{
    if (datagram.size < LC_PROBE_SIZE)
        return false;
    Lightcone__Probe *probe =
        lc_message_unpack(&lightcone__probe__descriptor, datagram, &(lc_error){0});
    bool is_probe = probe && strcmp(probe->magic, LC_PROBE_MAGIC) == 0;
    lc_message_free(probe);
    return is_probe;
}

bool lc_read_beacon(lc_frame datagram, const char *sender, lc_found_server *found)
{
    Lightcone__Beacon *beacon =
        lc_message_unpack(&lightcone__beacon__descriptor, datagram, &(lc_error){0});
    bool is_beacon = beacon && strcmp(beacon->magic, LC_BEACON_MAGIC) == 0 && beacon->port <= 65535;
    if (is_beacon) {
        /* A link-local address means something only with the sender's own scope. */
        const char *host = beacon->host[0] && !strchr(beacon->host, '%') ? beacon->host : sender;
        char address[2 * sizeof found->address];
        snprintf(address, sizeof address, strchr(host, ':') ? "[%.80s]:%u" : "%.80s:%u", host,
                 beacon->port);
        lc_text_clean(found->address, sizeof found->address, address);
        lc_text_clean(found->name, sizeof found->name, beacon->name);
        lc_text_clean(found->scenario, sizeof found->scenario, beacon->scenario);
        lc_text_clean(found->title, sizeof found->title, beacon->title);
        found->instance = beacon->instance;
        found->password = beacon->password;
        found->compatible = beacon->version == LC_PROTOCOL_VERSION;
    }
    lc_message_free(beacon);
    return is_beacon;
}

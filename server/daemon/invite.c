#include "invite.h"

#include <assert.h>
#include <qrencode.h>
#include <string.h>
#include <unistd.h>

enum {
    MOST_LINKS = 8
};

typedef struct link_list {
    char items[MOST_LINKS][LC_LINK_SIZE];
    size_t count;
    bool reach_others; /* another machine can open them */
} link_list;

static link_list list_links(const lc_config *config, const struct sockaddr_storage *address)
{
    link_list links = {.reach_others = true};
    if (config->link[0]) {
        memcpy(links.items[links.count++], config->link, LC_LINK_SIZE);
        return links;
    }
    if (config->has_no_page)
        return links;
    int port = lc_address_port(address);
    lc_address_text hosts[MOST_LINKS] = {lc_address_with_port(address)};
    links.count = lc_address_is_any(address) ? lc_own_addresses(port, hosts, MOST_LINKS) : 1;
    links.reach_others = links.count > 0 && !lc_address_is_loopback(address);
    if (links.count == 0)
        snprintf(hosts[links.count++].text, sizeof hosts->text, "127.0.0.1:%d", port);
    for (size_t i = 0; i < links.count; i++)
        snprintf(links.items[i], LC_LINK_SIZE, "http://%.79s/", hosts[i].text);
    return links;
}

static lc_invitation invitation_to(const link_list *links)
{
    lc_invitation invitation = {0};
    if (links->count == 0 || !links->reach_others)
        return invitation;
    memcpy(invitation.link, links->items[0], LC_LINK_SIZE);
    QRcode *code = QRcode_encodeString8bit(invitation.link, 0, QR_ECLEVEL_L);
    if (!code)
        lc_out_of_memory();
    assert(code->width <= LC_CODE_SIDE_LIMIT);
    invitation.side = code->width;
    for (int i = 0; i < code->width * code->width; i++)
        invitation.code[i / 8] |= (uint8_t)((code->data[i] & 1) << i % 8);
    QRcode_free(code);
    return invitation;
}

lc_invitation lc_invite(const lc_config *config, const struct sockaddr_storage *address)
{
    link_list links = list_links(config, address);
    return invitation_to(&links);
}

/* A character holds two squares, one above the other. It is black on white in any theme. */
static void draw_code(const lc_invitation *invitation)
{
    static const char *const HALVES[] = {" ", "▀", "▄", "█"};
    for (int y = -LC_CODE_MARGIN; y < invitation->side + LC_CODE_MARGIN; y += 2) {
        fputs("\033[38;5;16;48;5;231m", stdout);
        for (int x = -LC_CODE_MARGIN; x < invitation->side + LC_CODE_MARGIN; x++)
            fputs(HALVES[lc_code_is_dark(invitation, x, y) +
                         2 * lc_code_is_dark(invitation, x, y + 1)],
                  stdout);
        puts("\033[0m");
    }
    puts(invitation->link);
    fflush(stdout);
}

void lc_announce_links(const lc_config *config, const struct sockaddr_storage *address)
{
    link_list links = list_links(config, address);
    for (size_t i = 0; i < links.count; i++)
        lc_log(LC_LOG_INFO, "%s %s",
               i == 0 ? "To play in a browser, open" : "From another network, open",
               links.items[i]);
    lc_invitation invitation = invitation_to(&links);
    if (invitation.link[0] && isatty(STDOUT_FILENO))
        draw_code(&invitation);
}

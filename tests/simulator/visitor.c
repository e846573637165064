#include "visitor.h"

#include "scalar.h"

#include <stdio.h>
#include <string.h>

static void dial(lc_transport *transport)
{
    visitor *guest = (visitor *)transport;
    guest->wire = network_dial(guest->net, guest->address);
}

static size_t send_bytes(void *transport, const uint8_t *bytes, size_t size)
{
    visitor *guest = transport;
    if (guest->wire)
        lc_bytes_append(&guest->wire->to_host, bytes, size);
    return size;
}

static void hang_up(lc_transport *transport)
{
    visitor *guest = (visitor *)transport;
    if (guest->wire)
        guest->wire->client_closed = true;
    guest->wire = NULL;
}

static void deliver(lc_transport *transport, double wall)
{
    cable *wire = ((visitor *)transport)->wire;
    if (!wire)
        return;
    size_t size = cable_passes(wire, wire->to_client.count);
    if (size > 0)
        lc_link_receive(transport->link, wire->to_client.items, size, wall);
    else if (wire->host_closed && wire->to_client.count == 0)
        lc_link_break(transport->link, "it closed the connection", wire->refused, wall);
    lc_bytes_drop(&wire->to_client, size);
}

static void keep(lc_transport *transport)
{
    (void)transport;
}

#define ONE_OF(run, words) (words)[below(run, LC_COUNT(words))]

/* Names, accounts and addresses are few, so that they clash. */
static void choose_identity(visitor *guest)
{
    static const char *const names[] = {"Mira", "Mira", "Bo", "Zoë \"Z\"", "", "a.1", "Antares"};
    static const char *const ids[] = {"", "one", "two"};
    static const char *const watched[] = {"Mira", "Bo", "a.1", "nobody"};
    trial *run = guest->net->run;
    lc_identity *identity = &guest->identity;
    snprintf(identity->name, sizeof identity->name, "%s", ONE_OF(run, names));
    snprintf(identity->player, sizeof identity->player, "%s", ONE_OF(run, ids));
    snprintf(identity->spectate, sizeof identity->spectate, "%s",
             by_chance(run, 0.1) ? ONE_OF(run, watched) : "");
    identity->bot = by_chance(run, 0.3);
}

void visitor_init(visitor *guest, network *net, const char *password)
{
    static const char *const addresses[] = {"10.0.0.1", "10.0.0.2", "fe80::1", "127.0.0.1"};
    *guest = (visitor){{.name = "the host",
                        .dial = dial,
                        .send = send_bytes,
                        .hang_up = hang_up,
                        .poll = deliver,
                        .destroy = keep},
                       .net = net,
                       .autopilot = lc_aviator_make(net->run->random.draws % LC_SKILL_COUNT,
                                                    net->run->random.draws)};
    snprintf(guest->address, sizeof guest->address, "%s", ONE_OF(net->run, addresses));
    snprintf(guest->identity.password, sizeof guest->identity.password, "%s", password);
    choose_identity(guest);
}

void visitor_leave(visitor *guest)
{
    if (guest->link)
        memcpy(guest->identity.token, guest->link->identity.token, LC_TOKEN_SIZE);
    lc_link_close(guest->link);
    guest->link = NULL;
    guest->briefings = 0;
}

static void make_request(visitor *guest)
{
    static const Lightcone__Request__Kind kinds[] = {
        LC_REQUEST(NOT_READY), LC_REQUEST(TEAM),  LC_REQUEST(TEAM),    LC_REQUEST(SCENARIO),
        LC_REQUEST(START),     LC_REQUEST(PAUSE), LC_REQUEST(RESUME),  LC_REQUEST(RESUME),
        LC_REQUEST(RESUME),    LC_REQUEST(END),   LC_REQUEST(RESTART), LC_REQUEST(SPEED),
        LC_REQUEST(SPEED) + 50};
    trial *run = guest->net->run;
    const lc_lobby *lobby = &guest->link->play.lobby;
    Lightcone__Request__Kind kind = ONE_OF(run, kinds);
    const lc_word_list *words = kind == LC_REQUEST(TEAM) ? &lobby->teams : &lobby->scenarios;
    const char *word = words->count > 0 ? words->items[below(run, words->count)].text : "none";
    narrate(run, "%s asks for %d, %s", guest->link->pilot_name, (int)kind, word);
    lc_link_request(guest->link, kind, word, between(run, -0.5, 1.5));
}

static void send_wild_controls(visitor *guest)
{
    static const float numbers[] = {0, 1, -1, 1e-30F, 3e29F, -7e12F, 0.5F};
    float values[7];
    for (size_t i = 0; i < LC_COUNT(values); i++)
        values[i] = ONE_OF(guest->net->run, numbers);
    Lightcone__Controls controls = LIGHTCONE__CONTROLS__INIT;
    controls.sequence = UINT32_MAX;
    controls.n_thrust = 3;
    controls.thrust = values;
    controls.n_orientation = 4;
    controls.orientation = values + 3;
    controls.fire = true;
    controls.n_aim = 3;
    controls.aim = values + 2;
    controls.detonate = true;
    controls.weapon = (uint32_t)below(guest->net->run, UINT32_MAX);
    lc_frame_append(&guest->wire->to_host,
                    &LC_CLIENT_MESSAGE(CONTROLS, .controls = &controls).base);
}

static void send_nonsense(visitor *guest)
{
    trial *run = guest->net->run;
    lc_bytes *out = &guest->wire->to_host;
    size_t kind = below(run, 5);
    guest->wire->tap.excused |= kind < 3;
    if (kind == 0) {
        for (size_t count = below(run, 2000); count > 0; count--)
            LC_PUSH(*out, (uint8_t)below(run, 256));
    } else if (kind == 1) {
        size_t start = out->count;
        send_wild_controls(guest);
        out->items[start + below(run, out->count - start)] ^= (uint8_t)(1 << below(run, 8));
    } else if (kind == 2) {
        for (size_t count = below(run, 2000); count > 0; count--)
            lc_link_chat(guest->link, "again");
    } else {
        send_wild_controls(guest);
    }
}

/* The other end hears of a drop at once, late, or never. */
static void break_cable(visitor *guest)
{
    trial *run = guest->net->run;
    cable *wire = guest->wire;
    wire->tap.excused = true;
    wire->stalled_until = run->now + (by_chance(run, 0.5) ? 0 : between(run, 0, 30));
    lc_bytes_drop(&wire->to_host, wire->to_host.count);
    hang_up(&guest->transport);
}

static void meet_trouble(visitor *guest)
{
    trial *run = guest->net->run;
    if (happens(run, STALLS)) {
        double seconds = by_chance(run, 0.5) ? between(run, 0, 1) : between(run, 1, 15);
        guest->wire->stalled_until = lc_max(guest->wire->stalled_until, run->now + seconds);
        guest->wire->tap.excused |= seconds > 1;
    } else if (happens(run, NONSENSE)) {
        send_nonsense(guest);
    } else if (happens(run, DROPS)) {
        break_cable(guest);
        lc_link_break(guest->link, "the cable is cut", false, run->now);
    } else if (happens(run, CLIENT_CRASHES)) {
        break_cable(guest);
        visitor_leave(guest);
    }
}

static void check_results(visitor *guest, const results_list *given)
{
    const lc_play *play = &guest->link->play;
    if (play->has_results && !guest->has_checked_results) {
        bool found = false;
        LC_EACH (results, *given)
            found = found || lc_scores_equal(results, &play->results);
        insist(guest->net->run, found, "a viewer's results are not the host's");
        guest->net->run->counts[RESULTS_CHECKED]++;
    }
    guest->has_checked_results = play->has_results;
}

static void play(visitor *guest)
{
    trial *run = guest->net->run;
    lc_link *link = guest->link;
    if (guest->briefings != link->play.briefings)
        guest->autopilot.started = false;
    guest->briefings = link->play.briefings;
    if (link->play.under_way) {
        lc_controls controls = lc_autopilot_steer(&guest->autopilot, &link->play);
        /* Now and then it tries its last weapon, which may lay mines, and sets them off. */
        if (fmod(run->now, 3) < 0.5)
            controls.weapon = (uint32_t)link->play.briefing.game.weapon_count - 1;
        controls.detonate = controls.detonate || fmod(run->now, 3) > 2.9;
        lc_link_steer(link, &controls);
    } else if (by_chance(run, FRAME)) {
        lc_link_request(link, LC_REQUEST(READY), "", 0);
    }
    if (link->play.lobby.paused && by_chance(run, 0.2 * FRAME))
        lc_link_request(link, LC_REQUEST(RESUME), "", 0);
    if (happens(run, CHATS))
        lc_link_chat(link, "gg \"wp\" ;-) é");
    if (happens(run, REQUESTS))
        make_request(guest);
}

void visitor_frame(visitor *guest, const results_list *given)
{
    trial *run = guest->net->run;
    if (!guest->link && happens(run, JOINS)) {
        if (by_chance(run, 0.3))
            choose_identity(guest);
        guest->transport.is_free = by_chance(run, 0.5);
        guest->link = lc_link_open(&guest->transport, &guest->identity);
    }
    if (!guest->link)
        return;
    lc_link_update(guest->link, run->now);
    check_results(guest, given);
    insist(run, !strstr(guest->link->why, "sent a bad"), "a client says: %s", guest->link->why);
    if (guest->link->stage == LC_LINK_ENDED || happens(run, LEAVES)) {
        visitor_leave(guest);
        return;
    }
    play(guest);
    if (guest->wire)
        meet_trouble(guest);
}

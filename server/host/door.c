#include "door.h"

#include "text.h"

#include <assert.h>
#include <string.h>

enum {
    STRANGER_LIMIT = 300, /* connections that have no seat */
    ADDRESSES_REMEMBERED = 1024
};

static const lc_rate WRONG_PASSWORDS = {.per_second = 1.0 / 12, .burst = 5};

/* The salt stays, so that a client who was challenged before a reload can still answer. */
void lc_door_set_password(lc_door *door)
{
    const char *password = door->context->settings.password;
    if (lc_secrets_equal(&door->salt, &(lc_secret){0}, sizeof door->salt))
        lc_context_random(door->context, &door->salt, sizeof door->salt);
    if (password[0])
        door->key = lc_password_key(password, &door->salt);
}

static bool is_stranger(const lc_session *session)
{
    return session->stage < LC_SESSION_SEATED;
}

static void check_crowding(const lc_door *door, lc_session *newcomer)
{
    int32_t most = door->context->settings.max_per_address;
    int32_t neighbours = 0;
    int32_t strangers = 0;
    LC_EACH (other, door->sessions) {
        neighbours += (*other)->stage != LC_SESSION_ENDED &&
                      strcmp((*other)->caller.address, newcomer->caller.address) == 0;
        strangers += is_stranger(*other);
    }
    if (neighbours > most && !newcomer->caller.local) {
        lc_session_end(newcomer, LC_REASON(FULL), "The limit is %d connections from one address.",
                       (int)most);
        return;
    }
    /* The oldest stranger goes, so that silent connections cannot keep a player out. */
    LC_EACH (other, door->sessions) {
        if (strangers > STRANGER_LIMIT && is_stranger(*other)) {
            lc_session_end(*other, LC_REASON(FULL), "Too many connections have not said hello.");
            return;
        }
    }
}

lc_session *lc_door_open(lc_door *door, void *connection, const char *address, bool local)
{
    lc_session *session = lc_session_create(door->context, connection, address, local);
    LC_PUSH(door->sessions, session);
    check_crowding(door, session);
    return session;
}

static void admit(lc_session *session)
{
    session->stage = LC_SESSION_ADMITTED;
    session->admitted_at = session->context->now;
}

static lc_allowance *failures_of(lc_door *door, const char address[LC_PEER_SIZE])
{
    LC_EACH (tries, door->tries) {
        if (strcmp(tries->address, address) == 0)
            return &tries->failures;
    }
    if (door->tries.count == ADDRESSES_REMEMBERED)
        memmove(door->tries.items, door->tries.items + 1,
                --door->tries.count * sizeof *door->tries.items);
    lc_password_tries fresh = {0};
    memcpy(fresh.address, address, sizeof fresh.address);
    LC_PUSH(door->tries, fresh);
    return &door->tries.items[door->tries.count - 1].failures;
}

static void take_proof(lc_door *door, lc_session *session, ProtobufCBinaryData proof)
{
    double now = door->context->now;
    lc_allowance *failures = failures_of(door, session->caller.address);
    lc_secret expected = lc_password_proof(&door->key, &session->nonce);
    if (!session->caller.local && lc_allowance_is_spent(failures, WRONG_PASSWORDS, now)) {
        lc_session_end(session, LC_REASON(PASSWORD), "Too many wrong passwords. Wait a minute.");
    } else if (proof.len != sizeof expected ||
               !lc_secrets_equal(proof.data, &expected, proof.len)) {
        lc_allowance_take(failures, WRONG_PASSWORDS, now);
        lc_session_end(session, LC_REASON(PASSWORD), "The password is wrong.");
    } else {
        admit(session);
    }
}

static void challenge(lc_door *door, lc_session *session)
{
    session->stage = LC_SESSION_CHALLENGED;
    lc_context_random(door->context, &session->nonce, sizeof session->nonce);
    Lightcone__Challenge message = LIGHTCONE__CHALLENGE__INIT;
    message.salt = (ProtobufCBinaryData){LC_SECRET_SIZE, door->salt.bytes};
    message.nonce = (ProtobufCBinaryData){LC_SECRET_SIZE, session->nonce.bytes};
    lc_session_send(session, &LC_SERVER_MESSAGE(CHALLENGE, .challenge = &message));
}

static void take_hello(lc_door *door, lc_session *session, const Lightcone__Hello *hello)
{
    const lc_host_settings *settings = &door->context->settings;
    lc_caller *caller = &session->caller;
    lc_text_clean(caller->name, sizeof caller->name, hello->name);
    lc_text_clean(caller->id, sizeof caller->id, hello->player_id);
    lc_text_clean(caller->watching, sizeof caller->watching, hello->spectate);
    lc_text_clean(caller->platform, sizeof caller->platform, hello->platform);
    caller->bot = hello->bot;
    for (size_t i = 0; i < hello->n_understands; i++) {
        if ((unsigned)hello->understands[i] < LC_FEATURE_LIMIT)
            session->features |= UINT32_C(1) << hello->understands[i];
    }
    session->place = hello->place;
    session->place_sent.done = true;
    if (hello->token.len == LC_TOKEN_SIZE)
        memcpy(session->token, hello->token.data, LC_TOKEN_SIZE);
    lc_session_digest_token(session);

    char why[LC_SENTENCE_SIZE];
    const lc_player_status who = {
        .name = caller->name, .address = caller->address, .id = caller->id};
    if (hello->version != LC_PROTOCOL_VERSION)
        lc_session_end(session, LC_REASON(VERSION),
                       "The server speaks protocol version %d, and the client version %u.",
                       LC_PROTOCOL_VERSION, hello->version);
    else if (lc_context_forbids(door->context, LC_TO_JOIN, &who, why))
        lc_session_end(session, LC_REASON(BAN), "%s", why);
    else if (caller->watching[0] && !settings->spectators)
        lc_session_end(session, LC_REASON(SPECTATING), "This server allows no spectators.");
    else if (settings->password[0])
        challenge(door, session);
    else
        admit(session);
}

void lc_door_greet(lc_door *door, lc_session *session, const Lightcone__ClientMessage *message)
{
    assert(session->stage < LC_SESSION_ADMITTED);
    bool is_new = session->stage == LC_SESSION_NEW;
    if (is_new && message->content_case == LIGHTCONE__CLIENT_MESSAGE__CONTENT_HELLO)
        take_hello(door, session, message->hello);
    else if (is_new)
        lc_session_end(session, LC_REASON(PROTOCOL), "A session must start with a Hello.");
    else if (message->content_case == LIGHTCONE__CLIENT_MESSAGE__CONTENT_PROOF)
        take_proof(door, session, message->proof);
}

void lc_door_sweep(lc_door *door)
{
    size_t kept = 0;
    LC_EACH (session, door->sessions) {
        if ((*session)->stage == LC_SESSION_ENDED)
            lc_session_destroy(*session);
        else
            door->sessions.items[kept++] = *session;
    }
    door->sessions.count = kept;
}

void lc_door_free(lc_door *door)
{
    lc_door_sweep(door);
    assert(door->sessions.count == 0);
    free(door->sessions.items);
    free(door->tries.items);
}

#include "password.h"

#include "array.h"
#include "text.h"

#include <sodium.h>
#include <stdio.h>
#include <string.h>

static void ready_sodium(void)
{
    if (sodium_init() < 0)
        abort();
}

void lc_random_bytes(void *bytes, size_t size)
{
    ready_sodium();
    randombytes_buf(bytes, size);
}

void lc_random_hex(char *text, size_t size)
{
    uint8_t *bytes = lc_allocate(size / 2, 1);
    lc_random_bytes(bytes, size / 2);
    sodium_bin2hex(text, size, bytes, size / 2);
    free(bytes);
}

lc_secret lc_password_key(const char *typed, const lc_secret *salt)
{
    /* Not every client sends the joiners of a text, so they are no part of a password. */
    char password[LC_PASSWORD_LIMIT + 1];
    snprintf(password, sizeof password, "%s", typed);
    lc_text_drop_joiners(password);
    lc_secret key;
    ready_sodium();
    if (crypto_pwhash_scryptsalsa208sha256_ll((const uint8_t *)password, strlen(password),
                                              salt->bytes, sizeof salt->bytes, 16384, 8, 1,
                                              key.bytes, sizeof key.bytes) != 0)
        lc_out_of_memory();
    return key;
}

lc_secret lc_password_proof(const lc_secret *key, const lc_secret *nonce)
{
    lc_secret proof;
    crypto_auth_hmacsha256(proof.bytes, nonce->bytes, sizeof nonce->bytes, key->bytes);
    return proof;
}

bool lc_secrets_equal(const void *a, const void *b, size_t size)
{
    return sodium_memcmp(a, b, size) == 0;
}

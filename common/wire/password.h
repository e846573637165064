/* The challenge that shows a password without sending it: see Challenge in lightcone.proto. */
#ifndef LC_PASSWORD_H
#define LC_PASSWORD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    LC_PASSWORD_LIMIT = 128,
    LC_SECRET_SIZE = 32
};

/* A salt, a key, a nonce or a proof. */
typedef struct lc_secret {
    uint8_t bytes[LC_SECRET_SIZE];
} lc_secret;

void lc_random_bytes(void *bytes, size_t size);

/* Fills `text`, of an odd `size`, with random hexadecimal digits and a NUL. */
void lc_random_hex(char *text, size_t size);

/* Slow on purpose, so that guessing from an overheard proof is slow too. */
lc_secret lc_password_key(const char *typed, const lc_secret *salt);

lc_secret lc_password_proof(const lc_secret *key, const lc_secret *nonce);

/* It takes the same time wherever they differ. */
bool lc_secrets_equal(const void *a, const void *b, size_t size);

#endif

#include "seats_file.h"

#include "file.h"
#include "json.h"
#include "text.h"
#include "tick.h"

#include <sodium.h>
#include <string.h>

enum {
    FORMAT = 1,
    FILE_LIMIT = 4 << 20
};

static json_t *json_of(const lc_seated *pilot)
{
    char digest[2 * LC_SECRET_SIZE + 1];
    sodium_bin2hex(digest, sizeof digest, pilot->token_digest.bytes, LC_SECRET_SIZE);
    return json_pack("{ss ss ss ss ss ss sb sb si sf sI so}", "name", pilot->name, "wished_name",
                     pilot->wished_name, "team", pilot->team, "player", pilot->id, "address",
                     pilot->address, "token_digest", digest, "bot", pilot->bot, "has_left",
                     pilot->has_left, "seat", (int)pilot->seat, "launch_at", pilot->launch_at,
                     "lost_ship", (json_int_t)pilot->lost_ship, "lost_at",
                     lc_json_vector(pilot->lost_at));
}

char *lc_seats_file_text(const lc_seats_file *file)
{
    json_t *pilots = json_array();
    LC_EACH (pilot, file->seating.entries)
        json_array_append_new(pilots, json_of(pilot));
    json_t *whole = json_pack("{si si sb sb so}", "format", FORMAT, "port", file->port, "on_trial",
                              file->on_trial, "paused", file->seating.paused, "pilots", pilots);
    char *text = json_dumps(whole, JSON_COMPACT);
    json_decref(whole);
    if (!text)
        lc_out_of_memory();
    return text;
}

static bool read_pilot(json_t *json, lc_seated *pilot, lc_error *error)
{
    const char *name;
    const char *wished_name;
    const char *team;
    const char *id;
    const char *address;
    const char *digest;
    int bot;
    int has_left;
    json_int_t seat;
    json_int_t lost_ship;
    lc_vec3 *at = &pilot->lost_at;
    json_error_t problem;
    if (json_unpack_ex(json, &problem, 0, "{ss ss ss ss ss ss sb sb sI sF sI s[FFF]}", "name",
                       &name, "wished_name", &wished_name, "team", &team, "player", &id, "address",
                       &address, "token_digest", &digest, "bot", &bot, "has_left", &has_left,
                       "seat", &seat, "launch_at", &pilot->launch_at, "lost_ship", &lost_ship,
                       "lost_at", &at->x, &at->y, &at->z) != 0)
        return lc_reject(error, "%s", problem.text);
    size_t digest_size;
    if (sodium_hex2bin(pilot->token_digest.bytes, LC_SECRET_SIZE, digest, strlen(digest), NULL,
                       &digest_size, NULL) != 0 ||
        digest_size != LC_SECRET_SIZE)
        return lc_reject(error, "a token's digest must have %d hexadecimal digits.",
                         2 * LC_SECRET_SIZE);
    if (seat < 0 || seat >= LC_SEAT_LIMIT || lost_ship < 0 || !(lc_vec3_length(*at) < 1e30))
        return lc_reject(error, "there is no such seat, ship or place.");
    lc_text_clean(pilot->name, sizeof pilot->name, name);
    lc_text_clean(pilot->wished_name, sizeof pilot->wished_name, wished_name);
    lc_text_clean(pilot->team, sizeof pilot->team, team);
    lc_text_clean(pilot->id, sizeof pilot->id, id);
    lc_text_clean(pilot->address, sizeof pilot->address, address);
    pilot->bot = bot;
    pilot->has_left = has_left;
    pilot->seat = (uint32_t)seat;
    pilot->lost_ship = (uint64_t)lost_ship;
    return true;
}

static bool read_whole(json_t *json, lc_seats_file *file, lc_error *error)
{
    int format;
    int on_trial;
    int paused;
    json_t *pilots;
    json_error_t problem;
    if (json_unpack_ex(json, &problem, 0, "{si si sb sb so}", "format", &format, "port",
                       &file->port, "on_trial", &on_trial, "paused", &paused, "pilots",
                       &pilots) != 0)
        return lc_reject(error, "%s", problem.text);
    if (format != FORMAT)
        return lc_reject(error, "it has format %d, and this Lightcone reads %d.", format, FORMAT);
    if (json_array_size(pilots) > LC_SEAT_LIMIT + LC_LEAVER_LIMIT)
        return lc_reject(error, "the limit is %d pilots.", LC_SEAT_LIMIT + LC_LEAVER_LIMIT);
    file->on_trial = on_trial;
    file->seating.paused = paused;
    for (size_t i = 0; i < json_array_size(pilots); i++) {
        lc_seated pilot = {0};
        if (!read_pilot(json_array_get(pilots, i), &pilot, error)) {
            lc_error_place(error, "pilot %zu", i + 1);
            return false;
        }
        LC_PUSH(file->seating.entries, pilot);
    }
    return true;
}

bool lc_seats_file_parse(const char *text, size_t size, lc_seats_file *file, lc_error *error)
{
    *file = (lc_seats_file){0};
    json_error_t problem;
    json_t *json = json_loadb(text, size, 0, &problem);
    bool read = json ? read_whole(json, file, error) : lc_reject(error, "%s", problem.text);
    json_decref(json);
    return read;
}

bool lc_seats_file_read(const char *journal, lc_seats_file *file, lc_error *error)
{
    *file = (lc_seats_file){0};
    char path[PATH_MAX + sizeof LC_SEATS_ENDING];
    snprintf(path, sizeof path, "%s" LC_SEATS_ENDING, journal);
    size_t size;
    char *text = lc_file_read(path, FILE_LIMIT, &size, error);
    if (!text)
        return false;
    bool read = lc_seats_file_parse(text, size, file, error);
    if (!read)
        lc_error_place(error, "%s", path);
    free(text);
    return read;
}

#include "number.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool lc_read_number(const char *what, const char *text, lc_range range, double *number,
                    lc_error *error)
{
    if (strchr(text, ','))
        return lc_reject(error,
                         "%s is \"%.40s\", which has a comma. Write one number, with a decimal "
                         "point and no thousands separator.",
                         what, text);
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end || strspn(text, "0123456789+-.eE") != strlen(text))
        return lc_reject(error, "%s is \"%.40s\", which is not a number.", what, text);
    if (!(value >= range.low && value <= range.high))
        return lc_reject(error, "%s is %.40s, and must be from %.15g to %.15g.", what, text,
                         range.low, range.high);
    *number = value + 0.0;
    return true;
}

bool lc_read_whole(const char *what, const char *text, lc_range range, int32_t *number,
                   lc_error *error)
{
    double value;
    if (!lc_read_number(what, text, range, &value, error))
        return false;
    if (value != (int32_t)value)
        return lc_reject(error, "%s is %.40s, and must be a whole number.", what, text);
    *number = (int32_t)value;
    return true;
}

bool lc_read_seed(const char *what, const char *text, uint64_t *seed, lc_error *error)
{
    char *end;
    errno = 0;
    long long value = strtoll(text, &end, 10);
    bool only_zeros_follow = *end == '\0' || (*end == '.' && !end[1 + strspn(end + 1, "0")]);
    if (end == text || !only_zeros_follow || errno || value < 0)
        return lc_reject(error,
                         "%s is \"%.40s\", and must be a whole number from 0 to %" PRId64 ".", what,
                         text, INT64_MAX);
    *seed = (uint64_t)value;
    return true;
}

bool lc_read_switch(const char *what, const char *text, bool *on, lc_error *error)
{
    static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (strcasecmp(text, words[i]) == 0) {
            *on = i % 2;
            return true;
        }
    }
    return lc_reject(error, "%s is \"%.40s\", and must be yes or no.", what, text);
}

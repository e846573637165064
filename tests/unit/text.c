/* Numbers and text, in and out. */
#include "text.h"
#include "check.h"
#include "journal.h"
#include "number.h"

#include <string.h>

TEST(written_numbers_read_back_as_the_same_double)
{
    lc_random random = {.key = 7};
    char text[LC_NUMBER_SIZE];
    for (int trial = 0; trial < 200000; trial++) {
        double power = pow(10, trial % 41 - 20);
        double number = trial < 123 ? nextafter(power, (trial % 3 - 1) * 1e300 + power)
                                    : (lc_random_share(&random) - 0.5) * power;
        size_t length = lc_write_number(text, number);
        assert_int_equal(length, strlen(text));
        assert_true(strtod(text, NULL) == number);
    }
}

TEST(short_numbers_are_written_short)
{
    const double numbers[] = {0, -0.0, 0.1, -2.5, 100, 9007199254740991.0, 0.0001};
    const char *const texts[] = {"0", "0", "0.1", "-2.5", "100", "9007199254740991", "0.0001"};
    char text[LC_NUMBER_SIZE];
    for (size_t i = 0; i < LC_COUNT(numbers); i++) {
        lc_write_number(text, numbers[i]);
        assert_string_equal(text, texts[i]);
    }
}

TEST(cleaning_leaves_one_valid_line_cut_between_characters)
{
    char text[8];
    lc_text_clean(text, sizeof text, " a\n\x1b[b ");
    assert_string_equal(text, "a [b");
    lc_text_clean(text, sizeof text, "abcdef\xc3\xa9");
    assert_string_equal(text, "abcdef");
    lc_text_clean(text, sizeof text, "e\xcc\x81\xff");
    assert_string_equal(text, "\xc3\xa9\xef\xbf\xbd");
}

TEST(tick_counts_carry_on_past_32_bits)
{
    assert_true(lc_ticks_in(1e9, 60) == UINT64_C(60000000000));
    assert_int_equal(lc_ticks_in(0.1, 60), 6);
    assert_true(lc_checkpoint_is_due(UINT64_C(60) << 32, 60));
    assert_false(lc_checkpoint_is_due((UINT64_C(1) << 32) + 60, 60));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(written_numbers_read_back_as_the_same_double),
        cmocka_unit_test(short_numbers_are_written_short),
        cmocka_unit_test(cleaning_leaves_one_valid_line_cut_between_characters),
        cmocka_unit_test(tick_counts_carry_on_past_32_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

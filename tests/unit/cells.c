/* Values read from cells and binary elements, against MPFR. */
#include "support.h"

#include <mpfr.h>

#include "input/bytes/bytes.h"
#include "input/values/elements.h"
#include "tally/dictionary.h"
#include "util/numbers.h"

static char scratch[2][LONGEST];

static cell_value read_cell(const char *text)
{
    return from_cell(slice_of(text), '.', false, scratch[0]);
}

/* Whether two cells are one value in a column that holds only them, and in any other. */
static bool count_as_one(const char *a, const char *b)
{
    const char *const cells[] = {a, b};
    cell_value v[2];
    for (size_t i = 0; i < 2; i++)
        v[i] = from_cell(slice_of(cells[i]), '.', false, scratch[i]);
    assert_true(v[0].fits & v[1].fits & 1 << NUMERALS);
    bool equal[2];
    for (size_t j = 0; j < 2; j++) {
        const value_kind kind = j ? NUMERALS : first_kind(v[0].fits & v[1].fits);
        item x, y;
        set_item(&x, &v[0], kind, scratch[0]);
        set_item(&y, &v[1], kind, scratch[1]);
        equal[j] = kind < NUMERALS
                       ? x.word == y.word
                       : x.text.length == y.text.length &&
                             !memcmp(x.text.start, y.text.start, x.text.length);
    }
    assert_int_equal(equal[0], equal[1]);
    return equal[0];
}

TEST(spellings_of_one_number_are_equal)
{
    const char *const same[][2] = {
        {"1", "1.0"},
        {"+1", "10e-1"},
        {"0", "-0.000"},
        {".5", "5E-1"},
        {"5.", "5"},
        {"-3", "\xe2\x88\x92"
               "3"},
        {"Inf", "+inf"},
        {"1e-400", "0"},
        {"9007199254740993", "9007199254740993.0"},
        {"18446744073709551615", "1.8446744073709551615e19"},
        {"1e30", "1000000000000000000000000000000"},
        {"1", "1.00000000000000000000001"},
        {"0.1", "0.1000000000000000055511151231257827"},
        {"18446744073709551616", "18446744073709551616.5"}};
    for (size_t i = 0; i < COUNT(same); i++)
        assert_true(count_as_one(same[i][0], same[i][1]));
}

TEST(whole_numbers_never_pass_through_a_double)
{
    const char *const different[][2] = {
        {"9007199254740992", "9007199254740993"},
        {"-1", "18446744073709551615"},
        {"-9223372036854775808", "9223372036854775808"},
        {"-9223372036854775809", "9223372036854775807"},
        {"-9223372036854776000", "-9223372036854776001"},
        {"18446744073709551616", "0"},
        {"18446744073709551616", "18446744073709551617"},
        {"1e400", "2e400"},
        {"1e400", "Inf"},
        {"1e30", "-1e30"},
        {"0.5", "4602678819172646912"}};
    for (size_t i = 0; i < COUNT(different); i++)
        assert_false(count_as_one(different[i][0], different[i][1]));
}

TEST(other_cells_are_text_or_missing)
{
    const char *const texts[] = {"007",          "-01", "00.5", "0x10",  "1e",  "1e+",
                                 "e5",           "-",   ".",    "1.2.3", "1,5", "1 2",
                                 "1e1234567890", "Nan", "na",   "--1",   "1f"};
    for (size_t i = 0; i < COUNT(texts); i++)
        assert_int_equal(read_cell(texts[i]).fits, 1 << TEXTS);
    const char *const missing[] = {"", "NA", "NaN", "nan", "-nan", "#N/A"};
    const marker_list markers = make_markers(NULL);
    for (size_t i = 0; i < COUNT(missing); i++)
        assert_true(marker_of(&markers, slice_of(missing[i])) < markers.sure);
}

static void check_fraction(const char *text)
{
    MPFR_DECL_INIT(exact, 400);
    mpfr_set_str(exact, text, 10, MPFR_RNDN);
    const cell_value v = read_cell(text);
    if (mpfr_integer_p(exact) && mpfr_fits_ulong_p(exact, MPFR_RNDN))
        assert_int_equal(v.whole, mpfr_get_ui(exact, MPFR_RNDN));
    else if (!mpfr_integer_p(exact))
        assert_same(v.real, mpfr_get_d(exact, MPFR_RNDN));
}

TEST(a_fraction_is_the_nearest_double)
{
    uint64_t seed = 51;
    for (int trial = 0; trial < trials(100000); trial++) {
        char text[80];
        const uint64_t w = random_word(&seed) >> random_word(&seed) % 64;
        snprintf(text, sizeof text, "%" PRIu64 "e%d", w,
                 3 - (int)(random_word(&seed) % 60));
        check_fraction(text);
        snprintf(text, sizeof text, trial % 2 ? "%.*f" : "%.*e", trial % 25,
                 exp2(random_between(&seed, -70, 50)));
        check_fraction(text);
    }
}

TEST(so_it_is_at_and_beside_the_middle_of_two)
{
    uint64_t seed = 52;
    for (int trial = 0; trial < trials(30000); trial++) {
        char text[80];
        const double x = exp2(random_between(&seed, trial % 2 ? 49 : -60, 53));
        MPFR_DECL_INIT(middle, 54);
        mpfr_set_d(middle, x, MPFR_RNDN);
        mpfr_nextabove(middle);
        mpfr_snprintf(text, sizeof text, "%.18Re", middle);
        check_fraction(text);
    }
}

TEST(every_half_float_has_its_value)
{
    /* They are ordered as their bits, with steps that double at each power of two. */
    double want = 0;
    for (uint32_t bits = 0; bits < 0x7c00; bits++) {
        const char little[] = {(char)bits, (char)(bits >> 8)},
                   big[] = {(char)(bits >> 8 | 128), (char)bits};
        assert_same(from_element((element_type){'f', 2, false}, little, NULL).real,
                    want);
        assert_same(from_element((element_type){'f', 2, true}, big, NULL).real,
                    0 - want);
        want += want < 0x1p-14 ? 0x1p-24 : ldexp(1, ilogb(want) - 10);
    }
    assert_same(want, 65536);
    assert_same(from_element((element_type){'f', 2, true}, "\x7c\x00", NULL).real,
                INFINITY);
    assert_int_equal(
        from_element((element_type){'f', 2, true}, "\x7e\x00", NULL).fits, 0);
}

TEST(texts_with_one_hash_stay_apart)
{
    dictionary *const d = new_dictionary(0);
    for (uint64_t round = 0; round < 2; round++)
        for (int i = 0; i < 1500; i++)
            assert_int_equal(
                look_up(d, 7, slice_of(with_digits(i, 9).text), true)->number++,
                round);
    int entries = 0;
    for (const text_entry *e = NULL; (e = entry_after(d, e));)
        entries++;
    assert_int_equal(entries, 1500);
    assert_null(look_up(d, 7, slice_of("absent"), false));
    free_dictionary(d);
}

TEST(sizes_are_powers_of_1024)
{
    assert_int_equal(parse_bytes("size", "512M"), 512 << 20);
    assert_int_equal(parse_bytes("size", "1.5GiB"), 3 << 29);
    assert_int_equal(parse_bytes("size", "2048kb"), 2 << 20);
    assert_int_equal(parse_bytes("size", "2e6"), 2000000);
}

/* However many digits a double is printed with, they are its own. */
TEST(only_digits_that_no_double_has_are_lost)
{
    uint64_t seed = 5;
    char text[900];
    for (int i = 0; i < trials(20000); i++) {
        const double x = ldexp(random_between(&seed, 1, 2),
                               -(int)(random_word(&seed) % (i % 2 ? 40 : 1000)));
        snprintf(text, sizeof text, "%.*e", (int)(random_word(&seed) % 40), x);
        assert_false(read_cell(text).has_lost_digits);
    }
    const char *const blurred[] = {
        "1700000024.123456007", "0.12345678901234567890123", "1.00000000000000000001",
        "1e-400", "9007199254740993.25"};
    for (size_t i = 0; i < COUNT(blurred); i++)
        assert_true(read_cell(blurred[i]).has_lost_digits);
}

int main(void)
{
    const struct CMUnitTest cells[] = {
        cmocka_unit_test(spellings_of_one_number_are_equal),
        cmocka_unit_test(only_digits_that_no_double_has_are_lost),
        cmocka_unit_test(whole_numbers_never_pass_through_a_double),
        cmocka_unit_test(other_cells_are_text_or_missing),
        cmocka_unit_test(a_fraction_is_the_nearest_double),
        cmocka_unit_test(so_it_is_at_and_beside_the_middle_of_two),
        cmocka_unit_test(every_half_float_has_its_value),
        cmocka_unit_test(texts_with_one_hash_stay_apart),
        cmocka_unit_test(sizes_are_powers_of_1024),
    };
    return cmocka_run_group_tests(cells, NULL, NULL);
}

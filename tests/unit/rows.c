/* Rows of random tables: those taken in bulk against those taken one by one, and
   both against what was written. */
#include "support.h"

#include "input/tables/body.h"

static char text[1 << 16], copy[1 << 16];
static file_cell cells[MOST_CELLS];

static text_cursor cursor_over(size_t length)
{
    return (text_cursor){text, text + length, true, .line = 1};
}

static void assert_spelt(slice got, slice want)
{
    assert_int_equal(got.length, want.length);
    assert_memory_equal(got.start, want.start, want.length);
}

TEST(plain_rows_are_taken_alike_one_by_one)
{
    static const char letters[] = "aaaa11,,,\t\t\t\"\"\" \n\n#-|";
    uint64_t seed = 1, taken = 0;
    for (int i = 0; i < trials(3000); i++) {
        size_t length = 0;
        while (length < 300)
            text[length++] = letters[random_word(&seed) % (sizeof letters - 1)];
        text[length++] = '\n';
        table_layout t = {.dialect = {",\t|"[i % 4], i % 7 == 0 ? 0 : '"', true}};
        t.width = t.dialect.separator ? 1 + random_word(&seed) % 3 : 1;
        t.column = random_word(&seed) % t.width;
        t.dialect.width = i % 4 == 1 ? t.width : 0;
        text_row row;
        for (text_cursor fast = cursor_over(length), slow = fast;; fast = slow) {
            const size_t n = take_plain_rows(&t, &fast, cells);
            for (size_t j = 0; j < n; j++, taken++) {
                assert_true(next_text_row(&slow, &t.dialect, t.column, &row));
                assert_false(row.is_malformed || row.has_odd_quote);
                assert_false(is_ruler(&t.frame, row.text) ||
                             is_footer(trimmed(row.text)));
                assert_int_equal(row.width, t.width);
                assert_int_equal(row.line, cells[j].line);
                assert_spelt(cells[j].text, undoubled(row.wanted, copy));
            }
            assert_ptr_equal(fast.at, slow.at);
            if (!next_text_row(&slow, &t.dialect, t.column, &row))
                break;
        }
    }
    assert_true(taken > 1000);
}

TEST(any_cell_that_is_quoted_as_csv_asks_comes_back)
{
    static const char letters[] = "a,\"\n #";
    const table_dialect d = {',', '"', .has_comments = true};
    uint64_t seed = 2;
    for (int i = 0; i < trials(3000); i++) {
        char cell[12] = "<";
        size_t length = (size_t)sprintf(text, "x,\"<");
        for (size_t j = 1; j < 11; j++) {
            cell[j] = text[length++] =
                letters[random_word(&seed) % (sizeof letters - 1)];
            if (cell[j] == '"')
                text[length++] = '"';
        }
        cell[11] = '>';
        length += (size_t)sprintf(text + length, ">\",y\n");
        text_cursor c = cursor_over(length);
        text_row row;
        assert_true(next_text_row(&c, &d, 1, &row));
        assert_int_equal(row.width, 3);
        assert_spelt(undoubled(row.wanted, copy), (slice){cell, 12});
        assert_ptr_equal(c.at, c.end);
    }
}

int main(void)
{
    const struct CMUnitTest rows[] = {
        cmocka_unit_test(plain_rows_are_taken_alike_one_by_one),
        cmocka_unit_test(any_cell_that_is_quoted_as_csv_asks_comes_back),
    };
    return cmocka_run_group_tests(rows, NULL, NULL);
}

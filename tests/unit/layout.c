/* The layouts that are found in short texts, against those in which they were written. */
#include "support.h"

#include "input/bytes/bytes.h"
#include "input/tables/layout.h"

static char text[1 << 16];
static table_head head;

/* The text is the whole file. The head keeps the rows, for find_top. */
static table_layout layout_of(const char *file, read_options options)
{
    static const bool is_json = false;
    options.markers = make_markers(NULL);
    free_grids(&head);
    memmove(text, file, strlen(file) + 1);
    head = (table_head){slice_of(text), 1, true, options, .notes = new_note_log()};
    turn_to_file(head.notes, "text", 0, &is_json);
    table_layout t = {0};
    find_layout(&head, &t);
    free(head.notes);
    return t;
}

TEST(each_style_has_its_separator_column_and_first_line)
{
    static const struct {
        const char *file, *name;
        char separator;
        size_t column, first_line;
    } styles[] = {
        {"0.5\n0.25\n", NULL, 0, 0, 0},
        {"x\n0,5\n12\n", NULL, 0, 0, 2},
        {"\"\",\"x\"\n\"1\",5\n\"2\",6\n", NULL, ',', 1, 2},
        {"\"a\" \"x\"\n\"1\" 5 6\n\"2\" 7 8\n", "x", ' ', 2, 2},
        {",0\n0,5\n1,6\n", NULL, ',', 1, 2},
        {"# a x\n1 5\n2 6\n", "x", ' ', 1, 2},
        {"sep=;\na;x\nb,c;5\n", "x", ';', 1, 3},
        {"Title\t\na\tx\n1\t5\n", "x", '\t', 1, 3},
        {" a | x\n---+---\n 1 | 5\n", "x", '\t', 1, 2},
        {"        a x\n1 Ann Lee 5\n2      Bo 6\n", "x", '\t', 2, 2},
        {"full name\nAnn Lee\nBo Ng\n", "full name", 0, 0, 2},
    };
    for (size_t i = 0; i < COUNT(styles); i++) {
        table_layout t =
            layout_of(styles[i].file, (read_options){.column_name = styles[i].name});
        assert_int_equal(t.dialect.separator, styles[i].separator);
        assert_int_equal(t.column, styles[i].column);
        assert_int_equal(t.first_line, styles[i].first_line);
        free_layout(&t);
    }
}

TEST(a_doubt_is_raised_in_the_right_direction)
{
    static const struct {
        const char *file;
        size_t rows, dropped, kept; /* the last two are lines, or 0 */
    } tops[] = {
        {"x\n1\n2\n", 1, 0, 0},
        {"x\ncm\n1\n2\n3\n", 2, 2, 0},
        {"K536379\n536365\n536366\n", 1, 1, 0},
        {"player\nuser1\nuser22\n", 0, 0, 1},
        {"0\n0.5\n0.25\n", 0, 0, 1},
        {"0\n7\n12\n", 0, 0, 0},
        {"u5\nu543421\nu226745\n", 0, 0, 0},
        {"Ann\nBo\nCy\n", 0, 0, 0},
    };
    for (size_t i = 0; i < COUNT(tops); i++) {
        table_layout t = layout_of(tops[i].file, (read_options){0});
        const table_top top = find_top(grid_for(&head, t.dialect));
        assert_int_equal(top.rows, tops[i].rows);
        assert_int_equal(top.dropped ? top.dropped->line : 0, tops[i].dropped);
        assert_int_equal(top.kept ? top.kept->line : 0, tops[i].kept);
        free_layout(&t);
    }
}

/* Headings of any kind, above random numbers or words. */
static void write_table(uint64_t *seed, char separator, size_t headings, size_t width)
{
    static const char *const cells[] = {"left", "right", "2024", "k60665", "0.5"};
    const size_t rows = headings + 1 + random_word(seed) % 20;
    char *p = text;
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < width; j++)
            p += sprintf(p, "%s%c", cells[random_word(seed) % COUNT(cells)],
                         j + 1 < width ? separator : '\n');
}

TEST(what_the_user_says_is_final)
{
    uint64_t seed = 3;
    for (int i = 0; i < trials(300); i++) {
        const size_t headings = random_word(&seed) % 9,
                     width = 1 + random_word(&seed) % 4;
        const read_options said = {.column_number = 1 + random_word(&seed) % width,
                                   .header_rows = headings,
                                   .no_header = headings == 0,
                                   .separator = ",;\t| "[i % 5]};
        write_table(&seed, said.separator, headings, width);
        table_layout t = layout_of(text, said);
        assert_int_equal(t.first_line, headings ? headings + 1 : 0);
        assert_int_equal(t.column + 1, said.column_number);
        assert_int_equal(t.dialect.separator, said.separator);
        assert_int_equal(t.width, width);
        assert_false(t.may_be_header);
        free_layout(&t);
    }
}

int main(void)
{
    const struct CMUnitTest layout[] = {
        cmocka_unit_test(each_style_has_its_separator_column_and_first_line),
        cmocka_unit_test(a_doubt_is_raised_in_the_right_direction),
        cmocka_unit_test(what_the_user_says_is_final),
    };
    return cmocka_run_group_tests(layout, NULL, NULL);
}

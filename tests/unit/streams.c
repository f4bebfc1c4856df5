/* Generators and distributions, against R and against their definitions. */
#include "collide.h"
#include "lib/draw/quantile.h"
#include "support.h"

#include <mpfr.h>

static collide_value *draw(const char *rng, int64_t seed, const char *dist,
                           double parameter, size_t n)
{
    collide_stream *stream;
    assert_int_equal(collide_open(&stream, rng, seed, dist, parameter), COLLIDE_OK);
    collide_value *const values = test_calloc(n, sizeof *values);
    collide_draw(stream, values, n);
    collide_close(stream);
    return values;
}

static void check_table(const char *name, size_t n)
{
    table t;
    for (open_table(&t, "tests/reference", name); next_row(&t);) {
        char dist[32];
        const int length = (int)strcspn(t.cell[1], ":");
        snprintf(dist, sizeof dist, "%.*s", length, t.cell[1]);
        const char *const rest = t.cell[1] + length;
        const bool is_negative = t.cell[2][0] == '-';
        const collide_seed seed = {is_negative,
                                   strtoull(t.cell[2] + is_negative, NULL, 10)};
        collide_stream *stream;
        assert_int_equal(collide_open_wide(&stream, t.cell[0], seed, dist,
                                           *rest ? number_in(rest + 1) : 0),
                         COLLIDE_OK);
        collide_value *const x = test_calloc(n, sizeof *x);
        collide_draw(stream, x, n);
        const bool is_whole = collide_greatest_whole(stream) > 0;
        collide_close(stream);
        const size_t places[] = {0, 1, 2, n - 1};
        for (size_t i = 0; i < COUNT(places); i++) {
            const collide_value got = x[places[i]];
            if (is_whole ? got.whole != strtoull(t.cell[3 + i], NULL, 10)
                         : got.real != number_in(t.cell[3 + i]))
                fail_msg("%s %s seed %s differs at value %zu", t.cell[0], t.cell[1],
                         t.cell[2], places[i] + 1);
        }
        assert_int_equal(collide_count(x, n).collisions, number_in(t.cell[7]));
        test_free(x);
    }
}

TEST(a_million_values_are_those_of_the_real_software)
{
    check_table("streams.tsv", 1000000);
}

TEST(a_million_normals_are_those_of_r)
{
    check_table("normals.tsv", 1000000);
}

/* MPFR's erfc takes a quantile back to its probability, in all three ranges. */
TEST(the_normal_quantile_inverts_the_distribution_function)
{
    uint64_t seed = 12;
    MPFR_DECL_INIT(tail, 100);
    for (int trial = 0; trial < trials(2000); trial++) {
        const double p = exp2(-random_between(&seed, 1, trial % 2 ? 6 : 80));
        const double x = normal_quantile(p);
        mpfr_set_d(tail, -x / sqrt(2), MPFR_RNDN);
        mpfr_erfc(tail, tail, MPFR_RNDN);
        assert_close(mpfr_get_d(tail, MPFR_RNDN) / 2, p, 2e-15 * (1 + x * x));
    }
    assert_same(normal_quantile(0.75), -normal_quantile(0.25));
    assert_same(normal_quantile(0.5), 0);
    assert_same(normal_quantile(1), INFINITY);
}

TEST(rare_branches_are_those_of_r)
{
    check_table("streams-edges.tsv", 2000);
}

/* Compares the first uniforms of the seed 271 with the table's. Returns how many
   it compared, which is none for another distribution or if the table lacks them. */
static size_t check_start(const char *rng, const char *dist, const collide_value *x)
{
    if (strcmp(dist, "uniform") != 0)
        return 0;
    size_t compared = 0;
    table t;
    for (open_table(&t, "tests/reference", "streams.tsv"); next_row(&t);)
        if (!strcmp(t.cell[0], rng) && !strcmp(t.cell[1], dist) &&
            !strcmp(t.cell[2], "271"))
            for (size_t i = 0; i < 3; i++, compared++)
                assert_same(x[i].real, number_in(t.cell[3 + i]));
    return compared;
}

TEST(uniforms_are_scaled_words)
{
    const char *const names[] = {"r-mersenne", "r-lecuyer", "r-wichmann-hill"};
    const double scales[] = {0x1p32, 4294967088.0, 30269.0 * 30307 * 30323};
    for (size_t g = 0; g < COUNT(names); g++) {
        collide_value *const words = draw(names[g], 271, "raw", 0, 5000);
        collide_value *const u = draw(names[g], 271, "uniform", 0, 5000);
        assert_int_equal(check_start(names[g], "uniform", u), 3);
        for (size_t i = 0; i < 5000; i++) {
            assert_int_equal(words[i].whole, round(u[i].real * scales[g]));
            assert_true(words[i].whole <= collide_generator_at(g)->greatest_word);
        }
        test_free(words);
        test_free(u);
    }
}

TEST(streams_are_independent_of_block_size_and_of_each_other)
{
    uint64_t seed = 1;
    size_t compared = 0;
    for (size_t g = 0; collide_generator_at(g); g++) {
        for (size_t d = 0; collide_distribution_at(d); d++) {
            const char *const rng = collide_generator_at(g)->name;
            const char *const dist = collide_distribution_at(d)->name;
            const double parameter = strcmp(dist, "integer") == 0 ? 1000 : 0.25;
            collide_value *const all = draw(rng, 271, dist, parameter, 3000);
            compared += check_start(rng, dist, all);
            collide_stream *twins[2];
            for (size_t i = 0; i < 2; i++)
                collide_open(&twins[i], rng, 271, dist, parameter);
            for (size_t done = 0, n; done < 2900; done += n) {
                collide_value block[100];
                n = random_word(&seed) % 100;
                for (size_t i = 0; i < 2; i++) {
                    collide_draw(twins[i], block, n);
                    assert_memory_equal(block, all + done, n * sizeof *block);
                }
            }
            collide_close(twins[0]);
            collide_close(twins[1]);
            test_free(all);
        }
    }
    assert_true(compared > 0);
}

TEST(integers_stay_in_their_range)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 200; trial++) {
        const double M = floor(exp2(random_between(&seed, 0, 51.9)));
        collide_value *const x = draw("r-lecuyer", trial, "integer", M, 100);
        for (size_t i = 0; i < 100; i++)
            assert_in_range(x[i].whole, 1, M);
        test_free(x);
    }
}

static void check_refusal(const char *rng, int64_t seed, const char *dist,
                          double parameter, collide_status status)
{
    collide_stream *stream = (collide_stream *)&stream;
    assert_int_equal(collide_open(&stream, rng, seed, dist, parameter), status);
    assert_null(stream);
    collide_close(stream);
}

TEST(each_bad_argument_has_its_status)
{
    const char *const mt = "r-mersenne";
    check_refusal("mersenne", 1, "uniform", 0, COLLIDE_BAD_GENERATOR);
    check_refusal(NULL, 1, "uniform", 0, COLLIDE_BAD_GENERATOR);
    check_refusal(mt, INT32_MIN, "uniform", 0, COLLIDE_BAD_SEED);
    check_refusal(mt, INT64_C(1) << 31, "uniform", 0, COLLIDE_BAD_SEED);
    check_refusal(mt, 1, "cauchy", 0, COLLIDE_BAD_DISTRIBUTION);
    check_refusal(mt, 1, NULL, 0, COLLIDE_BAD_DISTRIBUTION);
    const double sizes[] = {0, -1, 2.5, 4.5e15 + 1, INFINITY, NAN};
    for (size_t i = 0; i < COUNT(sizes); i++)
        check_refusal(mt, 1, "integer", sizes[i], COLLIDE_BAD_PARAMETER);
    const double shapes[] = {0, -0.5, 1, 2, INFINITY, NAN};
    for (size_t i = 0; i < COUNT(shapes); i++)
        check_refusal(mt, 1, "gamma", shapes[i], COLLIDE_BAD_PARAMETER);
}

TEST(extreme_seeds_are_those_of_python_numpy_cxx_and_java)
{
    check_table("streams-others.tsv", 2000);
}

static bool has_rows_in(const char *name, const char *generator)
{
    bool has_row = false;
    table t;
    for (open_table(&t, "tests/reference", name); next_row(&t);)
        has_row |= strcmp(t.cell[0], generator) == 0;
    return has_row;
}

TEST(every_generator_is_held_against_the_real_software)
{
    const collide_generator *g;
    for (size_t i = 0; (g = collide_generator_at(i)); i++)
        if (!has_rows_in("streams.tsv", g->name) &&
            !has_rows_in("streams-others.tsv", g->name))
            fail_msg("%s has no row in tests/reference/streams-others.tsv", g->name);
}

TEST(a_source_skips_to_the_values_that_drawing_would_give)
{
    uint64_t seed = 3;
    size_t compared = 0;
    for (size_t g = 0; collide_generator_at(g); g++) {
        for (size_t d = 0; collide_distribution_at(d); d++) {
            const char *const rng = collide_generator_at(g)->name;
            const char *const dist = collide_distribution_at(d)->name;
            const double parameter = strcmp(dist, "integer") == 0 ? 1000 : 0.25;
            const size_t used = 1 + g % 2 + d, n = 20000 + random_word(&seed) % 9999;
            collide_value *const all = draw(rng, 271, dist, parameter, used + n);
            compared += check_start(rng, dist, all);
            collide_value batch[COLLIDE_BATCH];
            collide_stream *stream;
            collide_source source;
            collide_open(&stream, rng, 271, dist, parameter);
            collide_draw(stream, batch, used);
            assert_int_equal(collide_open_draws(&source, stream, n), COLLIDE_OK);
            for (size_t pass = 0; pass < 2; pass++) {
                source.rewind(source.context);
                size_t done = 0;
                for (size_t got;
                     (got = (size_t)source.read(source.context, 0, batch));
                     done += got)
                    assert_memory_equal(batch, all + used + done,
                                        got * sizeof *batch);
                assert_int_equal(done, n);
            }
            collide_close_draws(source);
            collide_close(stream);
            test_free(all);
        }
    }
    assert_true(compared > 0);
}

TEST(log_gamma_is_the_logarithm_of_gamma_and_stays_finite)
{
    const double shapes[] = {1e-300, 0.001, 0.5, 0.999};
    for (size_t s = 0; s < COUNT(shapes); s++) {
        collide_value *const x = draw("r-mersenne", 4, "gamma", shapes[s], 5000);
        collide_value *const y = draw("r-mersenne", 4, "log-gamma", shapes[s], 5000);
        for (size_t i = 0; i < 5000; i++) {
            assert_true(isfinite(y[i].real));
            assert_close(exp(y[i].real), x[i].real, x[i].real < 1 ? 0 : 1e-15);
        }
        test_free(x);
        test_free(y);
    }
}

TEST(a_uniform_of_zero_still_gives_finite_variates)
{
    /* The seed is minus SplitMix64's increment, so the first word is 0. */
    const int64_t seed = INT64_C(0x61c8864680b583eb);
    const char *const dists[] = {"uniform", "exponential", "log-gamma"};
    const double firsts[] = {0, 54 * log(2), 2 * log(0x1p-54 * (1 + 0.5 / exp(1)))};
    for (size_t d = 0; d < COUNT(dists); d++) {
        collide_value *const x = draw("splitmix64", seed, dists[d], 0.5, 1);
        assert_close(x->real, firsts[d], 0.01);
        test_free(x);
    }
}

TEST(each_generator_takes_its_whole_range_of_seeds_and_no_more)
{
    for (size_t i = 0; collide_generator_at(i); i++) {
        const collide_generator *const g = collide_generator_at(i);
        test_free(draw(g->name, g->least_seed, "raw", 0, 1));
        test_free(draw(g->name, g->greatest_seed, "raw", 0, 1));
        if (g->least_seed > INT64_MIN)
            check_refusal(g->name, g->least_seed - 1, "raw", 0, COLLIDE_BAD_SEED);
        if (g->greatest_seed < INT64_MAX)
            check_refusal(g->name, g->greatest_seed + 1, "raw", 0, COLLIDE_BAD_SEED);
    }
    check_refusal("numpy", -1, "raw", 0, COLLIDE_BAD_SEED);
}

TEST(the_multipliers_have_the_periods_that_the_book_claims)
{
    const uint64_t rows[][2] = {
        {171, 30269}, {172, 30307}, {170, 30323}, {48271, 2147483647}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        const uint64_t m = rows[i][1];
        for (uint64_t p = 2, rest = m - 1; rest > 1; p++) {
            uint64_t x = 1, a = rows[i][0];
            for (uint64_t e = (m - 1) / p; e > 0; e /= 2, a = a * a % m)
                x = e % 2 ? x * a % m : x;
            assert_true(rest % p != 0 || x != 1);
            while (rest % p == 0)
                rest /= p;
        }
    }
}

int main(void)
{
    const struct CMUnitTest streams[] = {
        cmocka_unit_test(a_million_values_are_those_of_the_real_software),
        cmocka_unit_test(a_million_normals_are_those_of_r),
        cmocka_unit_test(the_normal_quantile_inverts_the_distribution_function),
        cmocka_unit_test(rare_branches_are_those_of_r),
        cmocka_unit_test(uniforms_are_scaled_words),
        cmocka_unit_test(every_generator_is_held_against_the_real_software),
        cmocka_unit_test(streams_are_independent_of_block_size_and_of_each_other),
        cmocka_unit_test(integers_stay_in_their_range),
        cmocka_unit_test(each_bad_argument_has_its_status),
        cmocka_unit_test(extreme_seeds_are_those_of_python_numpy_cxx_and_java),
        cmocka_unit_test(a_source_skips_to_the_values_that_drawing_would_give),
        cmocka_unit_test(log_gamma_is_the_logarithm_of_gamma_and_stays_finite),
        cmocka_unit_test(a_uniform_of_zero_still_gives_finite_variates),
        cmocka_unit_test(each_generator_takes_its_whole_range_of_seeds_and_no_more),
        cmocka_unit_test(the_multipliers_have_the_periods_that_the_book_claims),
    };
    return cmocka_run_group_tests(streams, NULL, NULL);
}

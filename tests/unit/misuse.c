/* Every pointer that a public function takes, given as NULL. */
#include "collide.h"
#include "support.h"

#define assert_refused(call) assert_int_equal(call, COLLIDE_BAD_PARAMETER)

TEST(arrays_may_be_null_only_if_they_are_empty)
{
    const collide_value twice[] = {{.whole = 7}, {.whole = 7}};
    collide_collision other, *list = &other;
    size_t length = 9;
    assert_int_equal(collide_count(NULL, 5).n, 0);
    assert_refused(collide_locate(NULL, 2, &list, &length));
    assert_true(!list && length == 0);
    assert_refused(collide_locate(twice, 2, NULL, &length));
    assert_refused(collide_locate(twice, 2, &list, NULL));
    assert_int_equal(collide_locate(NULL, 0, &list, &length), COLLIDE_OK);
    free(list);
    collide_bits_interval(100, 3, 0.95, NULL);
}

TEST(a_stream_that_failed_to_open_does_no_harm)
{
    collide_stream *stream;
    assert_refused(collide_open(NULL, "r-mersenne", 1, "uniform", 0));
    assert_refused(collide_open_wide(NULL, "pcg64", (collide_seed){0}, "raw", 0));
    assert_int_equal(collide_open(&stream, NULL, 1, "raw", 0), COLLIDE_BAD_GENERATOR);
    assert_int_equal(collide_open(&stream, "pcg64", 1, NULL, 0),
                     COLLIDE_BAD_DISTRIBUTION);
    collide_value x = {.whole = 7};
    collide_draw(stream, &x, 1);
    assert_int_equal(x.whole, 7);
    assert_int_equal(collide_greatest_whole(stream), 0);
    collide_source source;
    collide_census census;
    assert_refused(collide_open_draws(&source, stream, 5));
    assert_refused(collide_count_source(source, (collide_plan){0}, &census));
    collide_close_draws(source);
    collide_close(stream);
}

static ptrdiff_t read_too_many(void *context, size_t thread, collide_value *values)
{
    (void)context, (void)thread, (void)values;
    return COLLIDE_BATCH + 1;
}

TEST(a_faulty_source_is_refused)
{
    collide_stream *stream;
    collide_source good;
    collide_census census;
    assert_int_equal(collide_open(&stream, "pcg64", 1, "raw", 0), COLLIDE_OK);
    collide_draw(stream, NULL, 5);
    assert_refused(collide_open_draws(NULL, stream, 5));
    assert_int_equal(collide_open_draws(&good, stream, 5), COLLIDE_OK);
    const collide_source bad[] = {{good.context, 5, NULL, good.read},
                                  {good.context, 5, good.rewind, NULL},
                                  {good.context, 5, good.rewind, read_too_many}};
    for (size_t i = 0; i < COUNT(bad); i++)
        assert_refused(collide_count_source(bad[i], (collide_plan){0}, &census));
    assert_refused(collide_count_source(good, (collide_plan){0}, NULL));
    collide_close_draws(good);
    collide_close(stream);
}

TEST(weights_need_something_to_weigh_and_a_place)
{
    const collide_model coin = {2, 0};
    collide_weights *letters;
    assert_int_equal(collide_weigh_model(&letters, coin), COLLIDE_OK);
    collide_weights *w = letters;
    assert_refused(collide_weigh_strings(&w, NULL, 3));
    assert_null(w);
    assert_refused(collide_weigh_values(&w, NULL, NULL, 3));
    assert_refused(collide_weigh_model(NULL, coin));
    assert_refused(collide_weigh_values(NULL, (const double[]){1, 2}, NULL, 2));
    assert_refused(collide_weigh_strings(NULL, letters, 3));
    collide_free_weights(letters);
    collide_free_weights(NULL);
}

TEST(no_weights_give_no_answer)
{
    assert_int_equal(collide_weights_classes(NULL), 0);
    for (int kind = COLLIDE_ANY; kind <= COLLIDE_COINCIDENT; kind++)
        for (int is_probability = 0; is_probability < 2; is_probability++) {
            const collide_event e = {(collide_event_kind)kind, kind ? 3 : 0, 1};
            const collide_target half = {is_probability, 0.5, 0};
            const double answers[] = {collide_weights_values(NULL),
                                      collide_weights_expected(NULL, 9),
                                      collide_weights_variance(NULL, 9),
                                      collide_weights_log_variance(NULL, 9),
                                      collide_weights_probability(NULL, 9),
                                      collide_weights_law(NULL, 9, 1).log_exactly,
                                      collide_event_probability(NULL, e, 9),
                                      collide_event_log_probability(NULL, e, 9),
                                      collide_event_expected(NULL, e, 9),
                                      collide_event_draws(NULL, e, half),
                                      collide_event_groups(NULL, e, 9, half),
                                      collide_draws_to_lose(NULL, half),
                                      collide_draws_to_find(NULL, half),
                                      collide_allowed(NULL, 9, 0.01)};
            for (size_t i = 0; i < COUNT(answers); i++)
                assert_true(isnan(answers[i]));
        }
}

int main(void)
{
    const struct CMUnitTest misuse[] = {
        cmocka_unit_test(arrays_may_be_null_only_if_they_are_empty),
        cmocka_unit_test(a_stream_that_failed_to_open_does_no_harm),
        cmocka_unit_test(a_faulty_source_is_refused),
        cmocka_unit_test(weights_need_something_to_weigh_and_a_place),
        cmocka_unit_test(no_weights_give_no_answer),
    };
    return cmocka_run_group_tests(misuse, NULL, NULL);
}

/* The fast counter, against the sort and scan of the paper's second section. */
#include "lib/count/counter.h"
#include "support.h"

typedef struct {
    collide_value *values;
    size_t n, batch, stop_at;
    bool drifts;
    atomic_size_t next;
    collide_repeat *repeats;
    size_t repeated;
    double done;
} array;

static void rewind_array(void *context)
{
    array *const a = context;
    a->next = 0;
    a->values[0].whole += a->drifts;
}

static ptrdiff_t read_array(void *context, size_t thread, collide_value *values)
{
    (void)thread;
    array *const a = context;
    const size_t at = atomic_fetch_add(&a->next, a->batch);
    if (a->stop_at && at >= a->stop_at)
        return COLLIDE_STOP;
    const size_t n = at >= a->n ? 0 : a->n - at < a->batch ? a->n - at : a->batch;
    if (n > 0)
        memcpy(values, a->values + at, n * sizeof *values);
    return (ptrdiff_t)n;
}

static void collect(void *context, const collide_repeat *repeats, size_t length)
{
    array *const a = context;
    memcpy(a->repeats + a->repeated, repeats, length * sizeof *repeats);
    a->repeated += length;
}

static void note_progress(void *context, uint64_t pass, uint64_t read, double done)
{
    (void)pass, (void)read;
    ((array *)context)->done = done;
}

static collide_status count(array *a, uint64_t hint, collide_plan plan,
                            collide_census *census)
{
    plan.context = a;
    plan.on_repeats = a->repeats ? collect : NULL;
    plan.on_progress = note_progress;
    return collide_count_source((collide_source){a, hint, rewind_array, read_array},
                                plan, census);
}

enum { SHAPES = 9 };

static array sample(uint64_t *seed, size_t shape, size_t n)
{
    array a = {.values = calloc(n + 1, sizeof *a.values),
               .n = n,
               .batch = COLLIDE_BATCH - random_word(seed) % 7};
    const uint64_t range = 1 + random_word(seed) % (n + 1),
                   shift = random_word(seed) % 64;
    for (size_t i = 0; i < n; i++) {
        const uint64_t r = random_word(seed);
        const uint64_t shapes[SHAPES] = {
            r,
            i,
            UINT64_MAX,
            r & 1 ? 0 : r,
            r % range,
            r % range << shift,
            i / 700,
            unmix(r % 3 << 20),          /* three hot keys in one bucket and span */
            unmix(r % range << 44 | 5)}; /* one bucket for all */
        a.values[i].whole = shapes[shape];
    }
    return a;
}

static int by_word(const void *left, const void *right)
{
    const collide_repeat *const x = left, *const y = right;
    return (x->value.whole > y->value.whole) - (x->value.whole < y->value.whole);
}

/* The sorted sample must show each reported value, as often as was reported. */
static void check_repeats(array *a)
{
    qsort(a->repeats, a->repeated, sizeof *a->repeats, by_word);
    size_t found = 0;
    for (size_t start = 0, end = 0; start < a->n; start = end) {
        while (end < a->n && a->values[end].whole == a->values[start].whole)
            end++;
        const collide_repeat want = {a->values[start], end - start};
        if (want.count > 1)
            assert_memory_equal(&a->repeats[found++], &want, sizeof want);
    }
    assert_int_equal(found, a->repeated);
}

static void check_plan(array a, uint64_t hint, collide_plan plan)
{
    a.repeats = calloc(a.n + 1, sizeof *a.repeats);
    collide_tally sum = {0};
    uint64_t checksum = 0;
    for (plan.part = 0; plan.part < plan.parts; plan.part++) {
        collide_census census;
        plan.portable = !plan.portable;
        assert_int_equal(count(&a, hint, plan, &census), COLLIDE_OK);
        assert_int_equal(census.total, a.n);
        assert_true(plan.part == 0 || census.checksum == checksum);
        checksum = census.checksum;
        sum = (collide_tally){
            sum.n + census.tally.n, sum.distinct + census.tally.distinct,
            sum.collisions + census.tally.collisions, sum.ties + census.tally.ties};
    }
    const collide_tally want = collide_count(a.values, a.n);
    assert_memory_equal(&sum, &want, sizeof want);
    check_repeats(&a);
    free(a.repeats);
    free(a.values);
}

TEST(any_plan_gives_the_count_of_the_sort)
{
    uint64_t seed = 41;
    for (int trial = 0; trial < trials(90); trial++) {
        const size_t shape = (size_t)trial % SHAPES;
        const size_t n =
            (size_t)exp2(random_between(&seed, 0, shape < 7 ? 19 : 16)) - 1;
        const uint64_t hints[] = {n, 0, n / 9, 9 * n};
        const collide_plan plan = {.threads = 1 + random_word(&seed) % 5,
                                   .memory =
                                       (size_t)exp2(random_between(&seed, 20, 24)),
                                   .parts = 1 + random_word(&seed) % 3,
                                   .portable = random_word(&seed) & 1};
        check_plan(sample(&seed, shape, n), hints[random_word(&seed) % 4], plan);
    }
}

TEST(every_shape_is_counted_in_a_third_of_its_size)
{
    uint64_t seed = 42;
    for (size_t shape = 0; shape < SHAPES; shape++)
        check_plan(sample(&seed, shape, 400000), 0,
                   (collide_plan){.memory = 1 << 20, .parts = 1});
}

/* Each of 32 buckets gets 17,000 different keys, which is enough to be sliced. */
TEST(every_value_twice_is_counted_in_slices)
{
    uint64_t seed = 47;
    for (size_t threads = 1; threads <= 4; threads += 3) {
        array a = sample(&seed, 1, 1200000);
        for (size_t i = 0; i < a.n; i++)
            a.values[i].whole = i < 1100000 ? i % 550000 : 7; /* and a hot one */
        check_plan(a, a.n / 2,
                   (collide_plan){.threads = threads, .parts = 1, .portable = true});
    }
}

TEST(a_hot_value_takes_no_room)
{
    uint64_t seed = 43;
    array a = sample(&seed, 2, 2000000);
    collide_census census;
    assert_int_equal(count(&a, 0, (collide_plan){.memory = 1 << 20}, &census),
                     COLLIDE_OK);
    assert_int_equal(census.passes, 1);
    assert_int_equal(census.tally.distinct, 1);
    free(a.values);
}

TEST(progress_ends_at_one)
{
    uint64_t seed = 44;
    array a = sample(&seed, 0, 300000);
    collide_census census;
    assert_int_equal(
        count(&a, a.n, (collide_plan){.threads = 1, .memory = 1 << 20}, &census),
        COLLIDE_OK);
    assert_true(census.passes > 2);
    assert_close(a.done, 1, 1e-12);
    free(a.values);
}

TEST(a_source_that_stops_or_changes_gives_no_count)
{
    uint64_t seed = 45;
    array a = sample(&seed, 0, 300000);
    collide_census census;
    a.stop_at = 100000;
    assert_int_equal(count(&a, 0, (collide_plan){0}, &census), COLLIDE_STOPPED);
    a.stop_at = 0, a.drifts = true;
    assert_int_equal(count(&a, 0, (collide_plan){.memory = 1 << 20}, &census),
                     COLLIDE_CHANGED);
    free(a.values);
}

TEST(an_impossible_plan_is_refused)
{
    const collide_plan plans[] = {
        {.memory = 1000}, {.part = 1}, {.part = 2, .parts = 2}, {.parts = 1 << 21}};
    collide_census census;
    for (size_t i = 0; i < COUNT(plans); i++)
        assert_int_equal(count(&(array){0}, 0, plans[i], &census),
                         COLLIDE_BAD_PARAMETER);
}

TEST(the_vector_and_portable_selections_keep_the_keys_of_the_span)
{
    uint64_t seed = 46;
    for (int trial = 0; trial < trials(2000); trial++) {
        collide_value x[2][40];
        const size_t n = random_word(&seed) % 41;
        for (size_t i = 0; i < 40; i++)
            x[0][i].whole = x[1][i].whole = random_word(&seed) >> trial % 64;
        /* The ends of the span are keys of the batch. */
        const uint64_t a = mix(x[0][0].whole), b = mix(x[0][1].whole);
        assert_int_equal(unmix(a), x[0][0].whole);
        const uint64_t low = a < b ? a : b, high = a < b ? b : a;
        uint64_t want[40], total = 0;
        size_t wanted = 0;
        for (size_t i = 0; i < n; i++) {
            const uint64_t key = mix(x[0][i].whole);
            total += key;
            if (low <= key && key <= high)
                want[wanted++] = key;
        }
        for (size_t j = 0; j < 2; j++) {
            const pass_state p = {.plan.portable = j, .now = {low, high}};
            uint64_t sum = 0;
            assert_int_equal(collide_select(x[j], n, &p, &sum), wanted);
            assert_int_equal(sum, total);
            assert_memory_equal(x[j], want, wanted * sizeof *want);
        }
    }
}

TEST(regular_samples_fill_buckets_and_parts_evenly)
{
    enum { N = 1 << 16, CELLS = 256, EACH = N / CELLS };
    for (int shift = 0; shift <= 48; shift++) {
        int buckets[CELLS] = {0}, parts[CELLS] = {0};
        for (uint64_t i = 0; i < N; i++)
            buckets[mix(i << shift) % CELLS]++, parts[mix(i << shift) >> 56]++;
        for (size_t j = 0; j < CELLS; j++) {
            assert_in_range(buckets[j], EACH - 96, EACH + 96);
            assert_in_range(parts[j], EACH - 96, EACH + 96);
        }
    }
}

TEST(a_stream_is_counted_without_being_moved)
{
    collide_stream *stream;
    collide_source source;
    collide_census census;
    assert_int_equal(collide_open(&stream, "r-mersenne", 271, "uniform", 0),
                     COLLIDE_OK);
    assert_int_equal(collide_open_draws(&source, stream, 1000000), COLLIDE_OK);
    assert_int_equal(
        collide_count_source(source, (collide_plan){.threads = 3, .memory = 4 << 20},
                             &census),
        COLLIDE_OK);
    assert_int_equal(census.tally.collisions, 120); /* Hofert's count */
    collide_value first;
    collide_draw(stream, &first, 1);
    assert_same(first.real, 0.25438223872333765);
    collide_close_draws(source);
    collide_close(stream);
}

int main(void)
{
    const struct CMUnitTest fast_counter[] = {
        cmocka_unit_test(any_plan_gives_the_count_of_the_sort),
        cmocka_unit_test(every_shape_is_counted_in_a_third_of_its_size),
        cmocka_unit_test(every_value_twice_is_counted_in_slices),
        cmocka_unit_test(a_hot_value_takes_no_room),
        cmocka_unit_test(progress_ends_at_one),
        cmocka_unit_test(a_source_that_stops_or_changes_gives_no_count),
        cmocka_unit_test(an_impossible_plan_is_refused),
        cmocka_unit_test(
            the_vector_and_portable_selections_keep_the_keys_of_the_span),
        cmocka_unit_test(regular_samples_fill_buckets_and_parts_evenly),
        cmocka_unit_test(a_stream_is_counted_without_being_moved),
    };
    return cmocka_run_group_tests(fast_counter, NULL, NULL);
}

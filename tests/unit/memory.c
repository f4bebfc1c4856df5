/* Limits on memory and processors, read from the mock systems in tests/systems. */
#include "support.h"

#include "tally/limits.h"

TEST(a_system_that_says_nothing_has_no_limit)
{
    assert_same(memory_available("tests/systems/absent"), INFINITY);
    assert_same(processors_available("tests/systems/absent"), INFINITY);
}

TEST(a_plain_machine_offers_its_available_memory)
{
    assert_same(memory_available("tests/systems/plain"), 8 * 0x1p30);
}

TEST(the_tightest_enclosing_group_decides)
{
    assert_same(memory_available("tests/systems/cgroup2"), 0x1p28);
    assert_same(memory_available("tests/systems/cgroup1"), 0x1p29);
}

TEST(what_a_group_holds_already_is_not_available)
{
    assert_same(memory_available("tests/systems/crowded"), 0x1p30 - 0x1p28);
}

TEST(a_group_is_throttled_before_it_is_killed_and_cannot_drop_shared_memory)
{
    assert_same(memory_available("tests/systems/throttled2"), (512 - 64 - 128) << 20);
    assert_same(memory_available("tests/systems/throttled1"), (1024 - 64 - 128)
                                                                  << 20);
}

TEST(the_tightest_quota_is_rounded_up_to_whole_processors)
{
    assert_same(processors_available("tests/systems/throttled2"), 2); /* 1.5 */
    assert_same(processors_available("tests/systems/throttled1"), 3); /* 2.5 */
    assert_same(processors_available("tests/systems/cgroup2"), INFINITY);
    assert_same(processors_available("tests/systems/cgroup1"), INFINITY);
}

int main(void)
{
    const struct CMUnitTest memory[] = {
        cmocka_unit_test(a_system_that_says_nothing_has_no_limit),
        cmocka_unit_test(a_plain_machine_offers_its_available_memory),
        cmocka_unit_test(the_tightest_enclosing_group_decides),
        cmocka_unit_test(what_a_group_holds_already_is_not_available),
        cmocka_unit_test(
            a_group_is_throttled_before_it_is_killed_and_cannot_drop_shared_memory),
        cmocka_unit_test(the_tightest_quota_is_rounded_up_to_whole_processors),
    };
    return cmocka_run_group_tests(memory, NULL, NULL);
}

/* The little of cmocka that the kernel tests call, so that a cross build needs no ARM packages. */
#include <stdio.h>
#include <stdlib.h>

#include "support/support.h"

static void require(bool holds, const char *file, int line) {
    if (holds)
        return;
    fprintf(stderr, "%s:%d: failed\n", file, line);
    abort();
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void _assert_true(const LargestIntegralType result, const char *const expression, const char *const file,
                  const int line) {
    (void)expression;
    require(result, file, line);
}

void _assert_int_equal(const LargestIntegralType a, const LargestIntegralType b, const char *const file,
                       const int line) {
    require(a == b, file, line);
}

void _assert_in_range(const LargestIntegralType value, const LargestIntegralType minimum,
                      const LargestIntegralType maximum, const char *const file, const int line) {
    require(value >= minimum && value <= maximum, file, line);
}

void _assert_memory_equal(const void *const a, const void *const b, const size_t size, const char *const file,
                          const int line) {
    require(memcmp(a, b, size) == 0, file, line);
}

int _cmocka_run_group_tests(const char *group_name, const struct CMUnitTest *const tests,
                            const size_t num_tests, CMFixtureFunction group_setup,
                            CMFixtureFunction group_teardown) {
    (void)group_name, (void)group_setup, (void)group_teardown;
    const sc_kernels *neon = sc_kernels_get(SC_KERNELS_NEON);
    require(neon && neon == sc_kernels_get(SC_KERNELS_AUTO), __FILE__, __LINE__);
    for (size_t i = 0; i < num_tests; i++) {
        tests[i].test_func(NULL);
        printf("%s: passed\n", tests[i].name);
    }
    return 0;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

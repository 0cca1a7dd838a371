/* The assignment problem, against a search through every permutation. */
#include "support/support.h"

#include <math.h>

#include "graph/assignment.h"

enum { LARGEST = 7 };

static double least_total(const double *cost, int32_t size, int32_t row, unsigned taken) {
    double least = row == size ? 0 : INFINITY;
    for (int32_t column = 0; row < size && column < size; column++)
        if (!(taken >> column & 1))
            least = fmin(least,
                         cost[row * size + column] + least_total(cost, size, row + 1, taken | 1U << column));
    return least;
}

TEST(it_finds_a_permutation_of_least_cost) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        sc_random random = sc_random_stream(seed, 0);
        const int32_t size = 1 + (int32_t)(seed % LARGEST), spread = seed % 2 ? 4 : 1000;
        double cost[LARGEST * LARGEST] = {0}, total = 0;
        int32_t column_of[LARGEST];
        for (int32_t i = 0; i < size * size; i++)
            cost[i] = sc_random_below(&random, spread) - 2;
        sc_assign(cost, size, column_of);
        unsigned taken = 0;
        for (int32_t row = 0; row < size; row++) {
            taken |= 1U << column_of[row];
            total += cost[row * size + column_of[row]];
        }
        assert_int_equal(taken, (1U << size) - 1);
        assert_true(total == least_total(cost, size, 0, 0));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(it_finds_a_permutation_of_least_cost)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

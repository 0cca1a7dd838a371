/* Every row of the table of Lecat, Lucet and Li. */
#include "support/support.h"

#include <stdlib.h>

#include "model/motif.h"

enum { VERTICES, COLORS, SUM, MAX_DEGREE, ALPHA, HMT, UBA, UBS, COLUMNS };

TEST(the_formulas_give_every_row) {
    const char *data = getenv("SUMCOLOR_DATA");
    assert_non_null(data);
    char line[4096];
    snprintf(line, sizeof line, "%s/graphs/strength-bounds.csv", data);
    FILE *file = fopen(line, "r");
    assert_true(file && fgets(line, sizeof line, file));
    int rows = 0, tighter = 0;
    for (; fgets(line, sizeof line, file); rows++) {
        int32_t row[COLUMNS] = {0};
        char *at = line + strcspn(line, ",");
        for (int column = 0; column < COLUMNS; column++)
            row[column] = (int32_t)strtol(at + 1, &at, 10);
        const sc_score known = {.sum = row[SUM], .colors = row[COLORS]};
        assert_int_equal(sc_hmt(row[MAX_DEGREE], row[COLORS]), row[HMT]);
        assert_int_equal(sc_strength_bound(row[VERTICES], known, row[VERTICES], false), row[UBA]);
        if (row[ALPHA] == 0)
            continue;
        assert_int_equal(sc_strength_bound(row[VERTICES], known, row[ALPHA], false), row[UBS]);
        tighter += sc_strength_bound(row[VERTICES], known, row[ALPHA], true) < row[UBS];
    }
    fclose(file);
    assert_int_equal(rows, 74);
    assert_true(tighter > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_formulas_give_every_row)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

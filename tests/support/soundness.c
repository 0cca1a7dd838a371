#include "support/support.h"

#include <unistd.h>

void assert_sound(const sumcolor_summary *summary, truth known) {
    const sumcolor_bounds *bounds = summary->bounds;
    assert_in_range(known.sum, bounds->sum_lower, summary->sum);
    assert_in_range(known.colors, bounds->colors_lower, summary->colors);
    assert_in_range(known.alpha, bounds->alpha_lower, bounds->alpha_upper);
    assert_in_range(known.strength, bounds->strength_lower, bounds->strength_upper);
    assert_true(bounds->strength_upper <= bounds->ubs && bounds->ubs <= bounds->uba);
    assert_true(!summary->optimal || summary->sum == known.sum);
}

sumcolor_params *prover_alone(const char *prover) {
    static const char *const PROVERS[] = {"alpha", "clique", "partition", "compact",  "master",
                                          "exact", "tiling", "lovasz",    "splitting"};
    sumcolor_params *params = params_from(
        "{\"threads\": 1, \"deterministic\": true, \"bounds.share\": 0.8, \"bounds.certify\": true,"
        "\"bounds.linger\": 20000, \"engines.hesa.rounds\": 20, \"engines.hesa.start_effort\": 5}",
        "pmm-ea");
    assert_int_equal(sumcolor_params_set(params, "bounds.feedback", "true", NULL), SUMCOLOR_OK);
    for (size_t i = 0; prover && i < SC_LENGTH(PROVERS); i++) {
        char key[64];
        snprintf(key, sizeof key, "bounds.%s.enabled", PROVERS[i]);
        assert_int_equal(
            sumcolor_params_set(params, key, strcmp(prover, PROVERS[i]) == 0 ? "true" : "false", NULL),
            SUMCOLOR_OK);
    }
    return params;
}

void assert_certificate_holds(const sumcolor_graph *graph, const sumcolor_result *result) {
    char path[64];
    snprintf(path, sizeof path, "test-%d.cert", (int)getpid());
    int64_t checked = -1;
    sumcolor_error error;
    if (sumcolor_certificate_write(graph, result, path, &error) ||
        sumcolor_certificate_check_colors(graph, path, &checked, &(int32_t){0}, &error))
        fail_msg("%s", error.message);
    assert_int_equal(checked, sumcolor_result_summary(result)->bounds->certified);
    assert_int_equal(checked, sumcolor_result_summary(result)->bounds->sum_lower);
    remove(path);
}

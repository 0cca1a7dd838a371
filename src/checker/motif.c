/* What follows from limits on the sizes of classes, and on their number. */
#include "checker/jobs.h"

static sumcolor_status check_chromatic(sc_check *check, const json_t *evidence, int64_t *colors) {
    const json_t *searched = json_object_get(evidence, "searched"),
                 *clique = json_object_get(evidence, "clique");
    if (sc_has_durations(&check->graph->rules))
        return sc_check_makespan(check, evidence, colors);
    if (searched && !sc_whole_between(searched, 1, SC_MAX_LISTED_COLOR + 64))
        return SC_REJECT(check, "searched must be a number of colors");
    *colors = searched ? json_integer_value(searched) : (int64_t)json_array_size(clique);
    const sumcolor_status status = clique || !searched ? sc_check_clique(check, clique, 0) : SUMCOLOR_OK;
    return searched && !status ? sc_check_classes(check, 1, *colors) : status;
}

/* A vertex pays the step from rank t to the next if it is not in the first t classes. `colors` comes as the
 * classes that are needed, and leaves as the steps that were paid. */
int64_t sc_checked_motif(const sc_check *check, const sc_check *plain, int64_t *colors) {
    const json_t *alpha = json_object_get(plain->root, "alpha"),
                 *largest = json_object_get(plain->root, "largest_classes");
    const int64_t n = check->graph->vertices, size = alpha ? sc_number_in(alpha, "bound") : n;
    const int64_t full = largest ? sc_number_in(largest, "bound") : n, classes = *colors;
    int64_t total = 0, t = 0;
    for (int64_t left = n; t < n && (left > 0 || t < classes); t++) {
        total +=
            SC_MAX(left, classes - t) * (sc_checked_rank_cost(check, t + 1) - sc_checked_rank_cost(check, t));
        left -= t < full ? size : size - 1;
    }
    *colors = t;
    return total;
}

sumcolor_status sc_check_motif(sc_check *check, int64_t *total, int64_t *colors) {
    const json_t *alpha = json_object_get(check->root, "alpha"),
                 *chromatic = json_object_get(check->root, "chromatic"),
                 *largest = json_object_get(check->root, "largest_classes");
    const int64_t n = check->graph->vertices, size = alpha ? sc_number_in(alpha, "bound") : n;
    sumcolor_status status = chromatic ? check_chromatic(check, chromatic, colors) : SUMCOLOR_OK;
    if (!status && alpha)
        status = sc_check_alpha(check, alpha);
    if (!status && largest)
        status = sc_check_largest_classes(check, largest, size);
    if (status)
        return status;
    /* A search counts colors that lists leave unused, and those hold no vertex. */
    const json_t *clique = json_object_get(chromatic, "clique");
    int64_t t = clique && !check->graph->rules.allowed.start ? *colors : (int64_t)json_array_size(clique);
    *total = sc_checked_motif(check, check, &t);
    const int64_t by_rules = chromatic ? sc_colors_for_rules(check->graph) : 0;
    *colors = *colors > t ? *colors : t;
    *colors = *colors > by_rules ? *colors : by_rules;
    return SUMCOLOR_OK;
}

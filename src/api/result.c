/* The public ways to read a result. */
#include "solve/result.h"

#include <sys/stat.h>

#include "io/certificate_write.h"
#include "io/source.h"

const sumcolor_summary *sumcolor_result_summary(const sumcolor_result *result) {
    return &result->summary;
}

const int32_t *sumcolor_result_coloring(const sumcolor_result *result) {
    return result->summary.feasible ? result->colors : NULL;
}

const sumcolor_params *sumcolor_result_params(const sumcolor_result *result) {
    return &result->params;
}

const sumcolor_engine_report *sumcolor_result_engine(const sumcolor_result *result, size_t index) {
    return index < result->engine_count ? &result->engines[index] : NULL;
}

const sumcolor_improvement *sumcolor_result_improvement(const sumcolor_result *result, size_t index) {
    return index < result->history_count ? &result->history[index] : NULL;
}

const sumcolor_improvement *sumcolor_result_warm_up(const sumcolor_result *result, size_t index) {
    return index < result->warm_up.count ? &result->warm_up.steps[index] : NULL;
}

const sumcolor_bound_step *sumcolor_result_bound_step(const sumcolor_result *result, size_t index) {
    return index < result->bound_history.count ? &result->bound_history.steps[index] : NULL;
}

int64_t sumcolor_result_sum_with_colors(const sumcolor_result *result, int32_t colors) {
    const bool known = colors > 0 && colors <= result->color_capacity && result->sum_with_colors[colors] > 0;
    return known ? result->sum_with_colors[colors] : -1;
}

static bool holds(const char *path, const sc_text *contents) {
    struct stat status;
    sc_file file = {0};
    const bool same = stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                      (size_t)status.st_size == contents->length &&
                      !sc_source_read_text(&file, path, contents->length + 1, NULL, NULL) &&
                      file.size == contents->length && memcmp(file.data, contents->chars, file.size) == 0;
    sc_file_free(&file);
    return same;
}

sumcolor_status sumcolor_certificate_write(const sumcolor_graph *graph, const sumcolor_result *result,
                                           const char *path, sumcolor_error *error) {
    if (result->vertices != graph->vertices)
        return SC_BAD_INPUT(error, "%s: the result belongs to another graph", path);
    if (sumcolor_output_check_name(path, SUMCOLOR_CERTIFICATE_FILE, error))
        return SUMCOLOR_BAD_INPUT;
    if (result->for_spread)
        return SC_BAD_INPUT(error, "%s: a certificate bounds the sum or the colors, not the spread", path);
    if (result->summary.stop_reason == SUMCOLOR_STOP_INFEASIBLE)
        return SC_BAD_INPUT(error, "%s: no coloring keeps the rules, so there is no sum to bound", path);
    const sc_text *stored = &result->stored_certificate;
    if (stored->failed)
        return SC_NO_MEMORY(error);
    if (result->stored_is_checked)
        return sumcolor_output_write(path, stored->chars, stored->length, error);
    /* A run that was too short to check the folder's certificate does not put a weaker one in its place. */
    if (stored->chars && holds(path, stored))
        return SUMCOLOR_OK;
    return sc_write_certificate(graph, result->ruled ? &result->rules_fingerprint : NULL, &result->proof,
                                result->bounds.certified, path, error);
}

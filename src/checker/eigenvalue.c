/* The Lovász bound: no stable set is larger than the largest eigenvalue of a symmetric matrix that has ones
 * on the diagonal and off the edges. A Cholesky factor in whole numbers confirms a limit on that;
 * docs/certificates.md says why. */
#include "checker/check.h"

enum { MAX_VERTICES = 2048, MAX_ENTRY = 1 << 23 };
static const int64_t ONE = (int64_t)1 << 48, PER_ENTRY = (int64_t)1 << 36, MAX_FACTOR = 1 << 30;

static int64_t whole_root(int64_t square) {
    int64_t root = 0;
    for (int64_t bit = MAX_FACTOR / 2; bit > 0; bit /= 2)
        root += (root + bit) * (root + bit) <= square ? bit : 0;
    return root;
}

/* Turns a row of entries into that of the factor. No row's squares pass 2^59, so no product of two rows does.
 */
static bool factor_row(int32_t *matrix, int32_t n, int32_t i, int64_t bound) {
    int32_t *row = matrix + (size_t)i * n;
    int64_t pivot = bound * ONE - n * MAX_FACTOR;
    for (int32_t j = 0; j < i && pivot > 0; j++) {
        const int32_t *above = matrix + (size_t)j * n;
        int64_t product = 0;
        for (int32_t k = 0; k < j; k++)
            product += (int64_t)row[k] * above[k];
        const int64_t quotient = (-row[j] * PER_ENTRY - product) / above[j];
        if (quotient > MAX_FACTOR || quotient < -MAX_FACTOR)
            return false;
        row[j] = (int32_t)quotient;
        pivot -= quotient * quotient;
    }
    row[i] = (int32_t)whole_root(pivot);
    return pivot > 0;
}

sumcolor_status sc_check_eigenvalue(sc_check *check, const json_t *entries, int64_t bound) {
    const sumcolor_graph *graph = check->graph;
    const int32_t n = graph->vertices;
    if (n > MAX_VERTICES || json_array_size(entries) != (size_t)graph->edges)
        return SC_REJECT(check, "edges needs a number for each edge, and up to %d vertices", MAX_VERTICES);
    int32_t *matrix = SC_NEW(&check->arena, int32_t, n * n);
    if (!matrix)
        return SC_NO_MEMORY(check->error);
    for (int32_t i = 0; i < n * n; i++)
        matrix[i] = (int32_t)(ONE / PER_ENTRY);
    size_t next = 0;
    for (int32_t v = 0; v < n; v++)
        for (const int32_t *u = sc_neighbours(graph, v); u < sc_neighbours_end(graph, v); u++) {
            if (*u > v && !sc_whole_between(json_array_get(entries, next), -MAX_ENTRY, MAX_ENTRY))
                return SC_REJECT(check, "edges must be whole numbers within 2^23 of 0");
            if (*u > v)
                matrix[*u * n + v] = (int32_t)sc_number_at(entries, next++);
        }
    for (int32_t i = 0; i < n; i++)
        if (!factor_row(matrix, n, i, bound))
            return SC_REJECT(check, "the matrix has an eigenvalue above the bound on alpha");
    return SUMCOLOR_OK;
}

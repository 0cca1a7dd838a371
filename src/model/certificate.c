#include "model/certificate.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "model/coloring.h"

void sc_certificate_free(sc_certificate *certificate) {
    sc_arena_free(&certificate->arena);
    sc_text_free(&certificate->parts);
    *certificate = (sc_certificate){0};
}

void sc_proof_free(sc_proof *proof) {
    if (proof->plain)
        sc_proof_free(proof->plain);
    free(proof->plain);
    proof->plain = NULL;
    sc_certificate_free(&proof->sum);
    for (int32_t i = 0; i < SC_EVIDENCE_KINDS; i++)
        sc_text_free(&proof->evidence[i]);
}

sc_text sc_evidence_of_clique(const int32_t *members, int32_t size) {
    sc_text text = {0};
    sc_text_list(&text, "{\"clique\": ", members, size);
    sc_text_put(&text, "}");
    return text;
}

sc_text sc_evidence_of_largest_clique(const sc_certificate *partition) {
    const int32_t *start = partition->start, *largest = start;
    if (partition->clique_count == 0)
        return sc_evidence_of_clique(NULL, 0);
    for (const int32_t *at = start; at < start + partition->clique_count; at++)
        largest = at[1] - at[0] > largest[1] - largest[0] ? at : largest;
    return sc_evidence_of_clique(partition->members + largest[0], largest[1] - largest[0]);
}

sc_text sc_evidence_of_alpha(const sc_certificate *partition) {
    sc_text text = {0};
    sc_text_number(&text, "{\"bound\": ", partition->clique_count);
    sc_text_put(&text, ", \"parts\": [");
    for (int32_t k = 0; k < partition->clique_count; k++) {
        sc_text_list(&text, k ? ",\n{\"bound\": 1, \"vertices\": " : "\n{\"bound\": 1, \"vertices\": ",
                     partition->members + partition->start[k], partition->start[k + 1] - partition->start[k]);
        sc_text_put(&text, "}");
    }
    sc_text_put(&text, "]}");
    return text;
}

sc_certificate sc_certify_partition(const int32_t *clique, int32_t vertices, int32_t cliques) {
    sc_certificate made = {.kind = SC_BY_PARTITION, .clique_count = cliques};
    made.start = SC_NEW(&made.arena, int32_t, cliques + 1);
    made.members = SC_NEW(&made.arena, int32_t, vertices);
    if (made.arena.failed) {
        sc_certificate_free(&made);
        return made;
    }
    sc_list_classes(clique, vertices, cliques, made.start, made.members);
    for (int32_t k = 0; k < cliques; k++)
        made.total += sc_triangle(made.start[k + 1] - made.start[k]) * SC_PRICE_SCALE;
    return made;
}

int64_t sc_gain_within_limits(const int64_t *limits, int32_t limit_count, int64_t color) {
    int64_t gain = 0;
    for (int32_t size = 1; size <= limit_count; size++)
        gain = SC_MAX(gain, limits[size - 1] - color * size * SC_PRICE_SCALE);
    return gain;
}

int64_t sc_price_total(const int64_t *prices, int32_t vertices, const int64_t *limits, int32_t limit_count) {
    int64_t total = 0;
    for (int32_t v = 0; v < vertices; v++)
        total += prices[v];
    for (int64_t color = 1, gain = 1; gain > 0 && color <= vertices; color++)
        total -= gain = sc_gain_within_limits(limits, limit_count, color);
    return total;
}

static sc_certificate with_prices(sc_certificate made, const int64_t *prices, int32_t vertices,
                                  const int64_t *limits) {
    made.prices = SC_NEW(&made.arena, int64_t, vertices);
    made.limits = SC_NEW(&made.arena, int64_t, made.limit_count);
    if (made.arena.failed) {
        sc_certificate_free(&made);
        return made;
    }
    SC_COPY(made.prices, prices, vertices);
    SC_COPY(made.limits, limits, made.limit_count);
    return made;
}

sc_certificate sc_certify_prices(const int64_t *prices, int32_t vertices, const int64_t *limits,
                                 int32_t limit_count) {
    const int64_t total = sc_price_total(prices, vertices, limits, limit_count);
    return with_prices((sc_certificate){.kind = SC_BY_PRICES, .total = total, .limit_count = limit_count},
                       prices, vertices, limits);
}

sc_certificate sc_certify_gains(const int64_t *prices, int32_t vertices, const int64_t *gains,
                                int32_t colors) {
    int64_t total = sc_price_total(prices, vertices, NULL, 0);
    for (int32_t c = 0; c < colors; c++)
        total -= gains[c];
    return with_prices((sc_certificate){.kind = SC_BY_GAINS, .total = total, .limit_count = colors}, prices,
                       vertices, gains);
}

#include <stdlib.h>

#include "core/control.h"
#include "core/numbers.h"
#include "model/graph.h"

sumcolor_status sumcolor_control_offer(sumcolor_control *control, const sumcolor_graph *graph,
                                       const int32_t *colors, const char *source, sumcolor_error *error) {
    static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.";
    int64_t sum = 0;
    int32_t count = 0;
    if (!control || !graph || !colors || !source)
        return SC_BAD_INPUT(error, "an offer needs a control, a graph, a coloring and a source");
    if (!source[0] || source[strspn(source, LETTERS)] || strlen(source) >= SC_SOURCE_SIZE)
        return SC_BAD_INPUT(error, "the source '%.100s' must be 1 to %d letters, digits and \"-_.\"", source,
                            SC_SOURCE_SIZE - 1);
    const sumcolor_status status = sumcolor_coloring_check(graph, colors, &sum, &count, error);
    if (status)
        return status;
    sc_offered_coloring *offer =
        calloc(1, sizeof *offer + (size_t)sc_coloring_length(graph) * sizeof *colors);
    if (!offer)
        return SC_NO_MEMORY(error);
    snprintf(offer->source, sizeof offer->source, "%s", source);
    offer->length = sc_coloring_length(graph);
    SC_COPY(offer->colors, colors, offer->length);
    for (offer->next = NULL; !atomic_compare_exchange_weak(&control->offers, &offer->next, offer);)
        continue;
    return SUMCOLOR_OK;
}

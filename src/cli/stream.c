#include "cli/stream.h"

#include "cli/summary.h"

bool cli_stream_improvements(const sumcolor_result *result, size_t *printed) {
    const sc_gap gap = sc_gap_of(sumcolor_result_summary(result));
    for (const sumcolor_improvement *step; (step = sumcolor_result_improvement(result, *printed));
         ++*printed) {
        printf("{\"seconds\": %.6f, \"sum\": %lld, \"colors\": %d, ", step->seconds, (long long)step->sum,
               step->colors);
        if (gap.by_cost)
            printf("\"cost\": %.15g, ", step->cost);
        printf("\"lower_bound\": %.16g, \"engine\": \"%s\"}\n",
               gap.by_cost ? gap.bound : (double)step->sum_lower, step->engine);
    }
    return fflush(stdout) == 0 && !ferror(stdout);
}

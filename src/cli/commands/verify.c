#include "cli/result_json.h"

/* A number that was never computed is negative. */
typedef struct verdict {
    int64_t sum, lower_bound;
    int32_t colors;
} verdict;

static json_t *verdict_object(const cli_job *job, verdict v, bool valid) {
    json_t *object = json_pack("{s:b, s:o, s:o, s:o*}", "valid", valid, "sum",
                               v.sum < 0 ? json_null() : json_integer(v.sum), "colors",
                               v.sum < 0 ? json_null() : json_integer(v.colors), "reason",
                               valid ? NULL : json_string(job->error.message));
    if (job->certificate)
        object =
            cli_json_join(object, json_pack("{s:o, s:b}", "lower_bound",
                                            v.lower_bound < 0 ? json_null() : json_integer(v.lower_bound),
                                            "optimal", valid && v.lower_bound == v.sum));
    return cli_json_join(cli_json_start(job->graph), object);
}

sumcolor_status cli_verify(cli_job *job) {
    verdict v = {.sum = -1, .lower_bound = -1};
    sumcolor_status status = cli_read_graph(job, false);
    if (!status)
        status = cli_read_coloring(job, job->operands[1], &v.sum, &v.colors);
    if (!status && job->certificate)
        status = sumcolor_certificate_check(job->graph, job->certificate, &v.lower_bound, &job->error);
    if (status && status != SUMCOLOR_WRONG)
        return status;
    if (job->json) {
        const sumcolor_status printed = cli_json_print(job, verdict_object(job, v, !status));
        return printed ? printed : status;
    }
    if (status)
        puts("invalid");
    else
        printf("valid: sum %lld, %d colors\n", (long long)v.sum, v.colors);
    if (!status && job->certificate)
        printf("certified lower bound: %lld%s\n", (long long)v.lower_bound,
               v.lower_bound == v.sum ? ", so the sum is optimal" : "");
    return status;
}

/* The commands that look at a graph without coloring it: verify, bounds and info. */
#include "cli/progress.h"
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

sumcolor_status cli_bounds(cli_job *job) {
    if (!job->known_sum != !job->known_colors)
        return cli_fail(job, SUMCOLOR_BAD_INPUT,
                        "--sum and --colors describe one coloring: give both or neither");
    if (job->known_colors > INT32_MAX || job->known_alpha > INT32_MAX)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "--colors and --alpha are at most %d", INT32_MAX);
    sumcolor_status status = cli_prepare_certificate(job);
    if (!status)
        status = cli_read_graph(job, true);
    if (!status)
        status = sumcolor_prove(job->graph, job->params, job->known_sum, (int32_t)job->known_colors,
                                (int32_t)job->known_alpha, job->control, &job->result, &job->error);
    if (!status)
        status = cli_write_certificate(job);
    if (status)
        return status;
    if (job->json)
        return cli_json_print(job, cli_json_bounds(job->graph, job->result));
    cli_print_bounds(stdout, sumcolor_result_summary(job->result));
    return SUMCOLOR_OK;
}

sumcolor_status cli_info(cli_job *job) {
    int32_t components = 0;
    sumcolor_status status = cli_read_graph(job, false);
    if (!status)
        status = sumcolor_graph_components(job->graph, &components, &job->error);
    if (status)
        return status;
    const int32_t vertices = sumcolor_graph_vertices(job->graph);
    const int64_t edges = sumcolor_graph_edges(job->graph);
    const double density = sumcolor_graph_density(job->graph);
    if (job->json)
        return cli_json_print(
            job, cli_json_join(cli_json_start(job->graph),
                               json_pack("{s:f, s:i}", "density", density, "components", components)));
    printf("format: %s\nvertices: %d\nedges: %lld\ndensity: %.4g\nlargest degree: %d\ncomponents: %d\n",
           sumcolor_graph_format(job->graph), vertices, (long long)edges, density,
           sumcolor_graph_max_degree(job->graph), components);
    return SUMCOLOR_OK;
}

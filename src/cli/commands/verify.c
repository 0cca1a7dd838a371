#include "cli/outputs.h"
#include "cli/timetable.h"

/* A number that was never computed is negative. */
typedef struct verdict {
    int64_t sum, lower_bound;
    int32_t colors, colors_lower, last_color;
    json_t *faults; /* the first ones, in words */
    int64_t fault_count;
    sumcolor_spread spread;
    bool has_spread;
} verdict;

enum { MAX_FAULTS_LISTED = 1000 };

static bool list_fault(void *context, const char *fault) {
    verdict *v = context;
    if (v->fault_count++ < MAX_FAULTS_LISTED)
        json_array_append_new(v->faults, sc_json_name(fault));
    return true;
}

/* The first is the job's own message. */
static void print_faults(const verdict *v) {
    for (size_t i = 1; i < json_array_size(v->faults); i++)
        fprintf(stderr, "%s\n", json_string_value(json_array_get(v->faults, i)));
    if (v->fault_count > 1)
        fprintf(stderr, "%lld faults in all, of which the first is this:\n", (long long)v->fault_count);
}

static json_t *verdict_object(const cli_job *job, verdict v, bool valid) {
    json_t *object = json_pack("{s:b, s:o, s:o, s:o*}", "valid", valid, "sum",
                               v.sum < 0 ? json_null() : json_integer(v.sum), "colors",
                               v.sum < 0 ? json_null() : json_integer(v.colors), "reason",
                               valid ? NULL : sc_json_name(job->error.message));
    object = sc_json_join(
        object, json_pack("{s:O, s:I}", "faults", v.faults, "fault_count", (json_int_t)v.fault_count));
    if (job->certificate)
        object = sc_json_join(object, json_pack("{s:o, s:b}", "lower_bound",
                                                v.lower_bound < 0 ? json_null() : json_integer(v.lower_bound),
                                                "optimal", valid && v.lower_bound == v.sum));
    if (v.colors_lower > 0)
        object = sc_json_join(object, json_pack("{s:i, s:b}", "colors_lower_bound", v.colors_lower,
                                                "fewest_colors", valid && v.colors_lower == v.last_color));
    return sc_json_join(sc_json_fields((sc_findings){.graph = job->graph,
                                                     .colors = job->colors,
                                                     .spread = v.has_spread ? &v.spread : NULL}),
                        object);
}

/* A fault names only one of those who have a clash. */
static bool lists_clashes(const sumcolor_graph *graph) {
    return sumcolor_graph_is_timetable(graph) ||
           (sumcolor_graph_groups(graph) && !sumcolor_graph_has_jobs(graph));
}

static sumcolor_status write_views(cli_job *job, sumcolor_status verdict_so_far, bool has_colors) {
    const char *clashes = job->views[SUMCOLOR_CLASHES];
    if (!verdict_so_far)
        return cli_write_views(job, job->colors);
    const sumcolor_status status =
        verdict_so_far == SUMCOLOR_WRONG && has_colors && clashes
            ? sumcolor_coloring_write_view(job->graph, job->colors, SUMCOLOR_CLASHES, clashes, &job->error)
            : SUMCOLOR_OK;
    return status ? status : verdict_so_far;
}

static void print_verdict(const cli_job *job, verdict v, sumcolor_status status) {
    if (status)
        puts("invalid");
    else if (sumcolor_graph_has_jobs(job->graph))
        printf("valid: sum %lld, last finish %d\n", (long long)v.sum, v.last_color);
    else
        printf("valid: sum %lld, %d colors\n", (long long)v.sum, v.colors);
    if (!status && v.has_spread) {
        printf("cost of the spread: %.15g, or %.4f each\n", v.spread.cost, v.spread.per_group);
        cli_print_burden(stdout, job->graph, &v.spread);
    }
    if (v.sum >= 0 && lists_clashes(job->graph))
        cli_print_clashes(stdout, job->graph, job->colors, true);
    if (!status && job->certificate)
        printf("certified lower bound: %lld%s\n", (long long)v.lower_bound,
               v.lower_bound == v.sum ? ", so the sum is optimal" : "");
    if (!status && v.colors_lower > 0)
        printf("certified colors needed: %d%s\n", v.colors_lower,
               v.colors_lower == v.last_color ? ", so no coloring has fewer" : "");
}

static sumcolor_status verify(cli_job *job, json_t *faults) {
    verdict v = {.sum = -1, .lower_bound = -1, .faults = faults};
    sumcolor_status status = cli_read_graph(job, false);
    if (!status)
        status = cli_check_views(job);
    if (!status)
        status = cli_read_coloring(job, job->operands[1], &v.sum, &v.colors);
    if (status == SUMCOLOR_WRONG && v.sum >= 0)
        sumcolor_coloring_faults(job->graph, job->colors, list_fault, &v);
    print_faults(&v);
    v.has_spread = v.sum >= 0 && sumcolor_graph_is_timetable(job->graph) &&
                   !sumcolor_coloring_spread(job->graph, job->colors, &v.spread, NULL);
    status = write_views(job, status, v.sum >= 0);
    for (int32_t vertex = 0; !status && vertex < sumcolor_graph_vertices(job->graph); vertex++) {
        const int32_t last = job->colors[vertex] - 1 + (int32_t)sumcolor_graph_duration(job->graph, vertex);
        v.last_color = last > v.last_color ? last : v.last_color;
    }
    if (!status && job->certificate)
        status = sumcolor_certificate_check_colors(job->graph, job->certificate, &v.lower_bound,
                                                   &v.colors_lower, &job->error);
    if (status && status != SUMCOLOR_WRONG)
        return status;
    if (job->json) {
        const sumcolor_status printed = cli_print_json(job, verdict_object(job, v, !status));
        return printed ? printed : status;
    }
    print_verdict(job, v, status);
    return status;
}

sumcolor_status cli_verify(cli_job *job) {
    json_t *faults = json_array();
    const sumcolor_status status = verify(job, faults);
    json_decref(faults);
    return status;
}

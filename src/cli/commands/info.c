#include "cli/outputs.h"
#include "cli/timetable.h"

sumcolor_status cli_info(cli_job *job) {
    int32_t components = 0;
    sumcolor_status status = cli_read_graph(job, false);
    if (status && job->json && sumcolor_control_reading(job->control, 0))
        cli_print_json(job, sc_json_join(json_pack("{s:i}", "version", 1), sc_json_readings(job->control)));
    if (!status)
        status = sumcolor_graph_components(job->graph, &components, &job->error);
    if (status)
        return status;
    const int32_t vertices = sumcolor_graph_vertices(job->graph);
    const int64_t edges = sumcolor_graph_edges(job->graph);
    const double density = sumcolor_graph_density(job->graph);
    int64_t weight = 0, size = 0;
    for (int32_t v = 0; v < vertices; v++) {
        weight += sumcolor_graph_weight(job->graph, v);
        size += sumcolor_graph_size(job->graph, v);
    }
    if (job->json)
        return cli_print_json(
            job, sc_json_join(sc_json_join(sc_json_fields((sc_findings){.graph = job->graph}),
                                           sc_json_readings(job->control)),
                              json_pack("{s:f, s:i, s:i, s:I, s:I}", "density", density, "components",
                                        components, "groups", sumcolor_graph_groups(job->graph),
                                        "total_weight", (json_int_t)weight, "total_size", (json_int_t)size)));
    printf("read as: %s\n", sumcolor_graph_description(job->graph));
    printf("format: %s\nvertices: %d\nedges: %lld\ndensity: %.4g\nlargest degree: %d\ncomponents: %d\n",
           sumcolor_graph_format(job->graph), vertices, (long long)edges, density,
           sumcolor_graph_max_degree(job->graph), components);
    cli_print_first_names(stdout, job->graph);
    if (sumcolor_graph_has_rules(job->graph))
        printf("total weight: %lld\ntotal size: %lld\n", (long long)weight, (long long)size);
    return SUMCOLOR_OK;
}

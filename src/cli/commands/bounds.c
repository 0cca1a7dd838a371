#include "cli/outputs.h"
#include "cli/summary.h"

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
    if (!status && sumcolor_result_summary(job->result)->reason)
        cli_note_no_coloring(job);
    else if (!status)
        status = cli_write_certificate(job);
    if (status)
        return status;
    if (job->json)
        return cli_print_json(job, sc_json_fields((sc_findings){.graph = job->graph, .result = job->result}));
    if (!job->found_none)
        cli_print_bounds(job->stdout_taken ? stderr : stdout, job->graph,
                         sumcolor_result_summary(job->result));
    return SUMCOLOR_OK;
}

#include <stdlib.h>

#include "cli/job.h"

sumcolor_status cli_generate(cli_job *job) {
    double arguments[MAX_OPERANDS] = {0};
    for (int i = 1; i < job->operand_count; i++) {
        char *end = NULL;
        arguments[i - 1] = strtod(job->operands[i], &end);
        if (end == job->operands[i] || *end)
            return cli_fail(job, SUMCOLOR_BAD_INPUT, "generate %s: '%s' is not a number", job->operands[0],
                            job->operands[i]);
    }
    const sumcolor_status status =
        sumcolor_graph_generate(job->operands[0], arguments, (size_t)job->operand_count - 1,
                                (uint64_t)cli_parameter(job, "seed"), &job->graph, &job->error);
    return status ? status : sumcolor_graph_print(job->graph, stdout, &job->error);
}

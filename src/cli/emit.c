/* The commands that read no graph: params and generate. */
#include <stdlib.h>

#include "cli/presets.h"

sumcolor_status cli_params(cli_job *job) {
    if (job->presets)
        return cli_list_presets(job);
    char *text = job->markdown ? sumcolor_params_reference(true)
                 : job->schema ? sumcolor_params_schema()
                               : sumcolor_params_json(job->params);
    if (!text)
        return cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    printf("%s%s", text, job->markdown ? "" : "\n");
    free(text);
    return SUMCOLOR_OK;
}

sumcolor_status cli_generate(cli_job *job) {
    double arguments[MOST_OPERANDS] = {0};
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

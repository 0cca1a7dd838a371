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

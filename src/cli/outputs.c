#include "cli/outputs.h"

#include <string.h>
#include <sys/stat.h>

static bool same_file(const char *a, const char *b) {
    struct stat first, second;
    if (stat(a, &first) != 0)
        return strcmp(a, b) == 0;
    return stat(b, &second) == 0 && S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

sumcolor_status cli_check_output(cli_job *job, const char *flag, const char *path, bool *replaceable) {
    const struct {
        const char *path, *role;
    } others[] = {{job->operands[0], "the graph itself"},
                  {job->params_file, "the parameter file"},
                  {job->output, "the solution file"},
                  {path == job->output ? NULL : job->initial, "the solution file"},
                  {path == job->report ? job->certificate : NULL, "the certificate"}};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (others[i].path && others[i].path != path && same_file(path, others[i].path))
            return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: %s is %s", flag, path, others[i].role);
    return sumcolor_output_check(path, replaceable, &job->error);
}

sumcolor_status cli_prepare_certificate(cli_job *job) {
    bool replaceable = false;
    if (!job->certificate)
        return SUMCOLOR_OK;
    const sumcolor_status status = sumcolor_params_set(job->params, "bounds.certify", "true", &job->error);
    return status ? status : cli_check_output(job, "--certificate", job->certificate, &replaceable);
}

sumcolor_status cli_write_certificate(cli_job *job) {
    return job->certificate
               ? sumcolor_certificate_write(job->graph, job->result, job->certificate, &job->error)
               : SUMCOLOR_OK;
}

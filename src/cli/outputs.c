#include "cli/outputs.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "output/report/report.h"

static bool is_rule_table(const cli_job *job, const char *path) {
    static const char *const KEYS[] = {"weights",   "sizes",      "allowed", "slots",
                                       "forbidden", "relations",  "also",    "costs",
                                       "durations", "attributes", "rooms"};
    bool same = false;
    for (size_t i = 0; i < sizeof KEYS / sizeof *KEYS; i++) {
        json_t *paths = cli_rule_paths(job, KEYS[i]);
        for (size_t j = 0; j < json_array_size(paths); j++) {
            const char *source = json_string_value(json_array_get(paths, j));
            same |= strcmp(source, "input") != 0 && sumcolor_same_file(path, source);
        }
        json_decref(paths);
    }
    return same;
}

static sumcolor_status check_other_files(cli_job *job, const char *flag, const char *path) {
    const char *graph = strcmp(job->operands[0], "-") == 0 ? "/dev/stdin" : job->operands[0];
    const char *initial = job->initial && strcmp(job->initial, "-") == 0 ? "/dev/stdin" : job->initial;
    const struct {
        const char *path, *role;
    } others[] = {{graph, "the graph itself"},
                  {job->output, "the solution file"},
                  {path == job->output ? NULL : initial, "the solution file"},
                  {job->command == VERIFY ? job->operands[1] : NULL, "the solution file"},
                  {path == job->output ? NULL : job->certificate, "the certificate"},
                  {path == job->output || path == job->certificate ? NULL : job->report, "the report"}};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (others[i].path && others[i].path != path && sumcolor_same_file(path, others[i].path))
            return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: %s is %s", flag, path, others[i].role);
    for (int i = 0; i < job->params_file_count && i < MAX_PARAMS_FILES; i++)
        if (sumcolor_same_file(path, job->params_files[i]))
            return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: %s is the parameter file", flag, path);
    return is_rule_table(job, path)
               ? cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: %s is a table of the rules", flag, path)
               : SUMCOLOR_OK;
}

/* Two things in one file would spoil both. Through a pipe they can be told apart, so that is allowed. */
static sumcolor_status check_standard_output(cli_job *job, const char *flag, const char *path) {
    struct stat output, standard;
    if (stat(path, &output) != 0 || fstat(STDOUT_FILENO, &standard) != 0 ||
        output.st_dev != standard.st_dev || output.st_ino != standard.st_ino || S_ISCHR(output.st_mode))
        return SUMCOLOR_OK;
    job->stdout_taken = true;
    if (S_ISREG(output.st_mode) && (job->json || (job->command == SOLVE && !job->output)))
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: %s is standard output, where %s goes", flag, path,
                        job->json ? "the JSON result" : "the solution");
    return SUMCOLOR_OK;
}

sumcolor_status cli_check_output(cli_job *job, const char *flag, const char *path, sumcolor_output_kind kind,
                                 bool *replaceable) {
    sumcolor_status status = check_other_files(job, flag, path);
    if (!status)
        status = cli_fail_at(job, sumcolor_output_check_name(path, kind, &job->error), flag);
    if (!status)
        status = check_standard_output(job, flag, path);
    return status ? status : sumcolor_output_check(path, replaceable, &job->error);
}

sumcolor_status cli_check_views(cli_job *job) {
    static const char *const FLAGS[] = {"--by-exam",  "--by-slot", "--by-student",
                                        "--by-clash", "--by-room", "--by-staff"};
    sumcolor_status status = SUMCOLOR_OK;
    bool replaceable = false;
    for (int view = 0; view < VIEW_COUNT && !status; view++) {
        if (!job->views[view])
            continue;
        for (int earlier = 0; earlier < view; earlier++)
            if (job->views[earlier] && sumcolor_same_file(job->views[view], job->views[earlier]))
                return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s: %s is the file of %s", FLAGS[view],
                                job->views[view], FLAGS[earlier]);
        if ((status = sumcolor_graph_check_view(job->graph, (sumcolor_view)view, &job->error)))
            return cli_fail_at(job, status, FLAGS[view]);
        status = cli_check_output(job, FLAGS[view], job->views[view], SUMCOLOR_SHEET_FILE, &replaceable);
    }
    return status;
}

sumcolor_status cli_write_views(cli_job *job, const int32_t *colors) {
    sumcolor_status status = SUMCOLOR_OK;
    for (int view = 0; view < VIEW_COUNT && !status; view++)
        if (job->views[view])
            status = sumcolor_coloring_write_view(job->graph, colors, (sumcolor_view)view, job->views[view],
                                                  &job->error);
    return status;
}

sumcolor_status cli_prepare_certificate(cli_job *job) {
    bool replaceable = false;
    if (!job->certificate)
        return SUMCOLOR_OK;
    const sumcolor_status status = sumcolor_params_set(job->params, "bounds.certify", "true", &job->error);
    return status ? status
                  : cli_check_output(job, "--certificate", job->certificate, SUMCOLOR_CERTIFICATE_FILE,
                                     &replaceable);
}

sumcolor_status cli_write_certificate(cli_job *job) {
    return job->certificate
               ? sumcolor_certificate_write(job->graph, job->result, job->certificate, &job->error)
               : SUMCOLOR_OK;
}

sumcolor_status cli_write_report(cli_job *job) {
    char *text = sc_report_text(job->graph, job->result, cli_former_coloring(job), job->operands[0]);
    const sumcolor_status status = text ? sumcolor_output_write(job->report, text, strlen(text), &job->error)
                                        : cli_fail(job, SUMCOLOR_NO_MEMORY, "%s: out of memory", job->report);
    free(text);
    return status;
}

sumcolor_status cli_print_json(cli_job *job, json_t *object) {
    char *text = sc_json_text(object);
    if (!text)
        return cli_fail(job, SUMCOLOR_NO_MEMORY, "out of memory");
    puts(text);
    free(text);
    return SUMCOLOR_OK;
}

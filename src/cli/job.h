/* One invocation of the program: its arguments, and what its command has loaded. */
#ifndef SC_CLI_JOB_H
#define SC_CLI_JOB_H

#include <jansson.h>
#include <sumcolor/sumcolor.h>

typedef enum cli_command_id { SOLVE, VERIFY, BOUNDS, INFO, PARAMS, GENERATE, COMMAND_COUNT } cli_command_id;

enum { MAX_OPERANDS = 3, MAX_PARAMS_FILES = 64, VIEW_COUNT = SUMCOLOR_BY_FURTHER_GROUP + 1 };

typedef struct cli_job {
    cli_command_id command;
    const char *operands[MAX_OPERANDS];
    int operand_count;
    const char *subject, *output, *initial, *certificate, *report, *views[VIEW_COUNT];
    const char *params_files[MAX_PARAMS_FILES]; /* the last that were read */
    int params_file_count;
    bool stdout_taken; /* by an output, so the result line goes to standard error */
    int64_t known_sum, known_colors, known_alpha;
    bool stream, json, quiet, diff, schema, markdown, fields, presets, help, help_all;

    sumcolor_params *params;
    sumcolor_control *control;
    sumcolor_graph *graph;
    int32_t *colors; /* read from a file */
    sumcolor_result *result;
    sumcolor_saver *saver;
    sumcolor_error error;
    bool found_none;    /* of the colorings within the rules; `error` says why */
    const char *advice; /* on what to do then */
} cli_job;

typedef struct cli_command {
    const char *name, *operands, *summary;
    int min_operands, max_operands;
    sumcolor_status (*run)(cli_job *job);
} cli_command;

extern const cli_command cli_commands[COMMAND_COUNT];

sumcolor_status cli_solve(cli_job *job);
sumcolor_status cli_verify(cli_job *job);
sumcolor_status cli_bounds(cli_job *job);
sumcolor_status cli_info(cli_job *job);
sumcolor_status cli_params(cli_job *job);
sumcolor_status cli_generate(cli_job *job);

/* Sets the job's message and returns `status`. */
sumcolor_status cli_fail(cli_job *job, sumcolor_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Puts `place` in front of the job's message if `status` is a failure, and returns `status`. */
sumcolor_status cli_fail_at(cli_job *job, sumcolor_status status, const char *place);
void cli_job_free(cli_job *job);
double cli_parameter(const cli_job *job, const char *key);
/* A new list of the tables that a rule names. */
json_t *cli_rule_paths(const cli_job *job, const char *rule);
/* Reads the first operand. With `timed`, the time limit and signals apply from here on. */
sumcolor_status cli_read_graph(cli_job *job, bool timed);
/* The coloring that the job repairs, or NULL. */
const int32_t *cli_former_coloring(const cli_job *job);
/* Notes that the result has no coloring, and why. */
void cli_note_no_coloring(cli_job *job);
/* Reads a solution into `colors`, and checks it. For a repair, it may have gaps and faults. */
sumcolor_status cli_read_coloring(cli_job *job, const char *path, int64_t *sum, int32_t *color_count);

#endif

#include "cli/arguments.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "cli/presets.h"
#include "output/json.h"

typedef enum action {
    READ_PARAMS,
    SET_ANY,
    SET_KEY,
    ADD_PATH,
    ALLOW_CLASHES,
    SELECT_ENGINES,
    STORE_TEXT,
    STORE_NUMBER,
    STORE_TRUE,
    HEADING
} action;

typedef struct flag {
    const char *name, *value_name; /* a flag with no value name takes no value */
    const char *help;
    const char *key; /* for SET_KEY */
    size_t field;    /* for STORE_* */
    action action;
    unsigned commands;
    char letter;
} flag;

enum {
    ON_SOLVE = 1 << SOLVE,
    ON_BOUNDS = 1 << BOUNDS,
    SEARCHING = ON_SOLVE | 1 << PARAMS,
    CONFIGURED = SEARCHING | ON_BOUNDS,
    READING = ON_SOLVE | ON_BOUNDS | 1 << VERIFY | 1 << INFO,
    RULED = READING | 1 << PARAMS,
    ALL = (1 << COMMAND_COUNT) - 1
};

#define SPECIAL(letter, name, value, commands, action, help)                                                 \
    { name, value, help, NULL, 0, action, commands, letter }
#define KEY(letter, name, value, commands, key, help)                                                        \
    { name, value, help, key, 0, SET_KEY, commands, letter }
#define FIELD(letter, name, value, commands, action, field, help)                                            \
    { name, value, help, NULL, offsetof(cli_job, field), action, commands, letter }
#define GROUP(title)                                                                                         \
    { "", NULL, title, NULL, 0, HEADING, 0, 0 }

static const flag FLAGS[] = {
    GROUP("When to stop"),
    KEY('t', "time-limit", "SECONDS", CONFIGURED, "time_limit", "wall clock, reading included; inf for none"),
    KEY(0, "target", "N", SEARCHING, "target", "stop at this objective value or better"),
    KEY(0, "gap", "PERCENT", SEARCHING, "gap", "stop once (sum - bound) / sum is at most this"),
    KEY(0, "stall", "SECONDS", SEARCHING, "stall", "stop after this long without improvement"),
    KEY(0, "work-limit", "N", CONFIGURED, "work_limit",
        "stop after N work units, a machine-independent count"),
    GROUP("Settings"),
    SPECIAL('p', "params", "FILE", CONFIGURED | READING, READ_PARAMS,
            "JSON parameters or a preset's name; flags override them"),
    SPECIAL(0, "set", "KEY=VALUE", CONFIGURED | READING, SET_ANY,
            "one parameter; see 'sumcolor params --help'"),
    KEY('j', "threads", "N", CONFIGURED, "threads", "default: every processor allowed"),
    KEY(0, "seed", "N", CONFIGURED | 1 << GENERATE, "seed", "seed of every random choice"),
    SPECIAL(0, "engines", "A,B", SEARCHING, SELECT_ENGINES, "run only these engines"),
    KEY(0, "objective", "WHAT", SEARCHING | 1 << VERIFY | 1 << INFO, "objective",
        "sum, colors (classic graph coloring), spread or auto"),
    FIELD(0, "initial", "FILE", ON_SOLVE, STORE_TEXT, initial, "checked warm start"),
    KEY(0, "state", "FOLDER", SEARCHING, "state", "keep the search there, to resume it or share it"),
    KEY(0, "deterministic", NULL, CONFIGURED, "deterministic",
        "same input, seed, threads and work limit: same coloring"),
    GROUP("What you know"),
    FIELD(0, "sum", "S", ON_BOUNDS, STORE_NUMBER, known_sum, "the sum of a coloring that you have"),
    FIELD(0, "colors", "K", ON_BOUNDS, STORE_NUMBER, known_colors, "its number of colors"),
    FIELD(0, "alpha", "A", ON_BOUNDS, STORE_NUMBER, known_alpha,
          "a proven upper bound on the largest stable set"),
    GROUP("Reading the graph"),
    KEY(0, "format", "NAME", RULED, "input.format", "override format detection"),
    KEY(0, "header", "yes|no", RULED, "input.header", "whether the first row of a table names its columns"),
    KEY(0, "columns", "A,B", RULED, "input.columns",
        "the two columns to use, by heading or number; or ranges, as in 1,2-"),
    KEY(0, "skip", "N", RULED, "input.skip", "lines to pass over at the top"),
    KEY(0, "skip-last", "N", RULED, "input.skip_last", "and at the end"),
    KEY(0, "separator", "C", RULED, "input.separator", "between cells; or tab, blank, punctuation or none"),
    KEY(0, "split", "C", RULED, "input.split", "between the names in one cell"),
    KEY(0, "records", "WHAT", RULED, "input.records", "rows, columns or blocks"),
    KEY(0, "fill", NULL, RULED, "input.fill", "an empty cell has the name above it"),
    KEY(0, "ignore", "A,B", RULED, "input.ignore", "words that stand for no name"),
    KEY(0, "path", "A.B", RULED, "input.path", "the keys that lead to the records in JSON"),
    KEY(0, "vertices", "N", RULED, "input.vertices", "their number, if some are never named"),
    KEY(0, "edges", "N", RULED, "input.edges", "how many are listed, if the file's own count is wrong"),
    KEY(0, "relabel", "SEED", RULED, "input.relabel", "solve in a random order of the vertices"),
    KEY(0, "spellings", "merge|keep", RULED, "input.spellings", "names that differ only in case or blanks"),
    KEY(0, "zeros", "drop|keep", RULED, "input.zeros", "the stored zeros of a sparse matrix"),
    KEY(0, "index", "N", RULED, "input.index", "which graph, sheet or archived file, if there are several"),
    GROUP("Rules"),
    KEY(0, "color", "WHAT", RULED, "rules.color", "vertices, edges, distance-2, or the columns of a matrix"),
    KEY(0, "weights", "input|FILE", RULED, "rules.weights", "minimize the total of weight x color"),
    KEY(0, "color-costs", "1,2,5,9", RULED, "rules.color_costs",
        "what each color costs, in place of its number"),
    KEY(0, "costs", "FILE", RULED, "rules.costs", "rows of: vertex, color, what it costs more there"),
    KEY(0, "max-colors", "K", RULED, "rules.max_colors", "use only colors 1 to K"),
    KEY(0, "allowed", "input|FILE", RULED, "rules.allowed",
        "the colors that a vertex may take; a single one fixes it"),
    KEY(0, "capacity", "N", RULED, "rules.capacity", "the sizes in one color add up to at most N"),
    KEY(0, "sizes", "input|FILE", RULED, "rules.sizes", "each 1 unless given"),
    KEY(0, "repair", NULL, SEARCHING, "rules.repair", "complete or mend --initial, moving few vertices"),
    KEY(0, "moves", "WHAT", SEARCHING, "rules.moves", "what a repair counts: vertices or people"),
    GROUP("Jobs, where a color is a unit of time"),
    KEY(0, "durations", "input|FILE", RULED, "rules.durations", "minimize the total of weight x finish"),
    KEY(0, "attributes", "FILE", RULED, "rules.attributes",
        "columns of: duration, release, deadline, weight, size, title"),
    GROUP("Timetables, where a color is a slot"),
    KEY(0, "slots", "FILE", RULED, "rules.slots",
        "a row for each slot: name, date, start, end, seats, rooms, cost"),
    KEY(0, "rooms", "FILE", RULED, "rules.rooms",
        "a row for each room: its name and seats, and perhaps its cost"),
    KEY(0, "exams-per-room", "N", RULED, "rules.exams_per_room", "at most N at once; 1 for a conference"),
    KEY(0, "max-per-day", "N", RULED, "rules.max_per_day", "no student sits more than N in a day"),
    SPECIAL(0, "forbidden", "FILE", RULED, ADD_PATH,
            "when an exam, a person or a room is away; may be repeated"),
    KEY(0, "relations", "FILE", RULED, "rules.relations", "rows of: vertex, before|together|apart, vertex"),
    KEY(0, "also", "FILE", RULED, "rules.also", "more groups whose members conflict, such as instructors"),
    KEY(0, "spread", "16,8,4,2,1", RULED, "rules.spread",
        "the costs of distances 1, 2, ... for each shared group"),
    KEY(0, "same-day", "N", RULED, "rules.same_day", "a further cost for two on one day"),
    KEY(0, "early", "X", RULED, "rules.early", "add X times the weighted sum, so large exams come first"),
    SPECIAL(0, "clash", "[N]", RULED, ALLOW_CLASHES,
            "allow the fewest clashes possible, or any at a cost of N each"),
    GROUP("Output"),
    FIELD('o', "output", "FILE", ON_SOLVE, STORE_TEXT, output,
          "the solution, replaced as it improves; may be .csv, .tsv, .json or .xlsx"),
    FIELD(0, "by-exam", "FILE", ON_SOLVE | 1 << VERIFY, STORE_TEXT, views[SUMCOLOR_BY_VERTEX],
          "that sheet of the workbook, as CSV"),
    FIELD(0, "by-slot", "FILE", ON_SOLVE | 1 << VERIFY, STORE_TEXT, views[SUMCOLOR_BY_COLOR], "likewise"),
    FIELD(0, "by-student", "FILE", ON_SOLVE | 1 << VERIFY, STORE_TEXT, views[SUMCOLOR_BY_GROUP], "likewise"),
    FIELD(0, "by-room", "FILE", ON_SOLVE | 1 << VERIFY, STORE_TEXT, views[SUMCOLOR_BY_ROOM], "likewise"),
    FIELD(0, "by-staff", "FILE", ON_SOLVE | 1 << VERIFY, STORE_TEXT, views[SUMCOLOR_BY_FURTHER_GROUP],
          "likewise, for the groups of --also"),
    FIELD(0, "by-clash", "FILE", ON_SOLVE | 1 << VERIFY, STORE_TEXT, views[SUMCOLOR_CLASHES],
          "likewise: who has two at once, under --clash"),
    FIELD(0, "certificate", "FILE", ON_SOLVE | ON_BOUNDS | 1 << VERIFY, STORE_TEXT, certificate,
          "proof of the lower bound"),
    FIELD(0, "report", "FILE", ON_SOLVE, STORE_TEXT, report, "an HTML page about the run"),
    FIELD(0, "diff", NULL, 1 << PARAMS, STORE_TRUE, diff, "print only what differs from the defaults"),
    FIELD(0, "schema", NULL, 1 << PARAMS, STORE_TRUE, schema, "print the JSON Schema"),
    FIELD(0, "presets", NULL, 1 << PARAMS, STORE_TRUE, presets, "list the presets that -p finds by name"),
    FIELD(0, "fields", NULL, 1 << PARAMS, STORE_TRUE, fields, "print the table of a JSON result's fields"),
    FIELD(0, "markdown", NULL, 1 << PARAMS, STORE_TRUE, markdown, "print the reference table"),
    FIELD(0, "json", NULL, READING, STORE_TRUE, json, "the result as one JSON object"),
    FIELD(0, "stream", NULL, ON_SOLVE, STORE_TRUE, stream, "a line of JSON for each improvement, at once"),
    FIELD('q', "quiet", NULL, READING, STORE_TRUE, quiet, "no progress; warnings and errors still show"),
    FIELD('h', "help", NULL, ALL, STORE_TRUE, help, "the usual options"),
    FIELD(0, "help-all", NULL, ALL, STORE_TRUE, help_all, "every option"),
    {0},
};

/* What `solve --help` shows, so that it fits on one screen. */
static const char COMMON_FLAGS[] = " time-limit params threads seed objective initial state format weights "
                                   "max-colors slots output certificate report json quiet help-all ";

static bool is_common(const flag *f) {
    char word[64];
    snprintf(word, sizeof word, " %s ", f->name);
    return strstr(COMMON_FLAGS, word);
}

/* Finds the flag in `word`, and the value that is attached to it, as in -t5 or --seed=2. */
static const flag *find_flag(const char *word, cli_command_id command, const char **attached) {
    const bool long_form = word[1] == '-';
    const size_t length = long_form ? strcspn(word, "=") : 2;
    *attached = word[length] ? word + length + long_form : NULL;
    for (const flag *f = FLAGS; f->name; f++) {
        const bool named = long_form
                               ? strlen(f->name) == length - 2 && strncmp(f->name, word + 2, length - 2) == 0
                               : f->letter == word[1];
        if (named && (f->commands >> command & 1))
            return f;
    }
    return NULL;
}

static sumcolor_status set_any(cli_job *job, const char *assignment) {
    const char *equals = strchr(assignment, '=');
    if (!equals)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "expected KEY=VALUE, not '%s'", assignment);
    char key[256];
    snprintf(key, sizeof key, "%.*s", (int)(equals - assignment), assignment);
    return sumcolor_params_set(job->params, key, equals + 1, &job->error);
}

static sumcolor_status store_number(cli_job *job, const char *text, int64_t *number) {
    char *end = NULL;
    errno = 0;
    *number = strtoll(text, &end, 10);
    if (errno || *end || *number < 1)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "expected a whole number from 1, not '%s'", text);
    return SUMCOLOR_OK;
}

/* It adds to those of a parameter file, so that no absence is dropped. */
static sumcolor_status add_forbidden(cli_job *job, const char *path) {
    json_t *paths = cli_rule_paths(job, "forbidden");
    const bool added = json_array_append_new(paths, json_string(path)) == 0;
    char *text = sc_json_text(json_pack("{s:o}", "rules.forbidden", paths));
    const sumcolor_status status = !added || !text
                                       ? cli_fail(job, SUMCOLOR_BAD_INPUT, "the path is not UTF-8")
                                       : sumcolor_params_parse(job->params, text, &job->error);
    free(text);
    return status;
}

static bool is_number(const char *word) {
    char *end = NULL;
    strtod(word, &end);
    return end != word && *end == '\0';
}

/* `price` may be NULL. */
static sumcolor_status allow_clashes(cli_job *job, const char *price) {
    sumcolor_params_set(job->params, "rules.fewest_clashes", price ? "false" : "true", NULL);
    return sumcolor_params_set(job->params, "rules.clash", price ? price : "null", &job->error);
}

static sumcolor_status apply(cli_job *job, const flag *f, const char *value) {
    void *field = (char *)job + f->field;
    switch (f->action) {
    case READ_PARAMS:
        return cli_read_params(job, value);
    case SET_ANY:
        return set_any(job, value);
    case SET_KEY:
        /* Each would be another problem, and one cannot be had after the other. */
        if (strcmp(f->key, "rules.color") == 0 && job->subject && strcmp(job->subject, value) != 0)
            return cli_fail(job, SUMCOLOR_BAD_INPUT, "it is given twice, as %s and as %s; choose one",
                            job->subject, value);
        job->subject = strcmp(f->key, "rules.color") == 0 ? value : job->subject;
        return sumcolor_params_set(job->params, f->key, value, &job->error);
    case ADD_PATH:
        return add_forbidden(job, value);
    case ALLOW_CLASHES:
        return allow_clashes(job, value);
    case SELECT_ENGINES:
        return sumcolor_params_select_engines(job->params, value, &job->error);
    case STORE_NUMBER:
        return store_number(job, value, field);
    case STORE_TEXT:
        *(const char **)field = value;
        break;
    case STORE_TRUE:
        *(bool *)field = true;
        break;
    case HEADING:
        break;
    }
    return SUMCOLOR_OK;
}

/* Takes the flag at words[*index] with its value, and applies it if it belongs to this pass. */
static sumcolor_status take_flag(cli_job *job, int count, char **words, int *index, bool files_pass) {
    const char *word = words[*index], *value = NULL, *command = cli_commands[job->command].name;
    const flag *f = find_flag(word, job->command, &value);
    if (!f)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "%s has no option '%s'; see 'sumcolor %s --help-all'",
                        command, word, command);
    if (!f->value_name && value)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "--%s takes no value", f->name);
    const bool bare =
        f->action == ALLOW_CLASHES && !value && !(*index + 1 < count && is_number(words[*index + 1]));
    if (f->value_name && !value && !bare && ++*index == count)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "--%s needs a value: %s", f->name, f->value_name);
    if (files_pass != (f->action == READ_PARAMS))
        return SUMCOLOR_OK;
    char place[32];
    snprintf(place, sizeof place, "--%s", f->name);
    const sumcolor_status status = apply(job, f,
                                         value || bare   ? value
                                         : f->value_name ? words[*index]
                                                         : "true");
    return files_pass ? status : cli_fail_at(job, status, place);
}

static sumcolor_status walk_words(cli_job *job, int count, char **words, bool files_pass) {
    bool flags_ended = false;
    sumcolor_status status = SUMCOLOR_OK;
    job->operand_count = 0;
    for (int i = 0; i < count && !status; i++) {
        const char *word = words[i];
        if (!flags_ended && strcmp(word, "--") == 0)
            flags_ended = true;
        else if (!flags_ended && word[0] == '-' && word[1] && !isdigit((unsigned char)word[1]))
            status = take_flag(job, count, words, &i, files_pass);
        else if (job->operand_count < cli_commands[job->command].max_operands)
            job->operands[job->operand_count++] = word;
        else
            status = cli_fail(job, SUMCOLOR_BAD_INPUT, "unexpected argument '%s'", word);
    }
    return status;
}

sumcolor_status cli_parse_arguments(cli_job *job, int count, char **words) {
    const cli_command *command = &cli_commands[job->command];
    sumcolor_status status = walk_words(job, count, words, true);
    if (!status)
        status = walk_words(job, count, words, false);
    job->help |= job->help_all;
    if (!status && !job->help && job->operand_count < command->min_operands)
        return cli_fail(job, SUMCOLOR_BAD_INPUT, "an argument is missing: sumcolor %s %s", command->name,
                        command->operands);
    return status;
}

void cli_print_overview(FILE *stream) {
    fputs("sumcolor: minimum sum coloring\n\nUsage: sumcolor COMMAND [options]\n\n", stream);
    for (const cli_command *command = cli_commands; command < cli_commands + COMMAND_COUNT; command++)
        fprintf(stream, "  %-10s%s\n", command->name, command->summary);
    fputs("\n'sumcolor COMMAND --help' lists a command's options, and 'sumcolor --version' describes this "
          "build.\n",
          stream);
}

void cli_print_help(cli_command_id id, bool all) {
    const bool brief = id == SOLVE && !all;
    const cli_command *command = &cli_commands[id];
    printf("Usage: sumcolor %s %s%s[options]\n%s\n", command->name, command->operands,
           command->operands[0] ? " " : "", command->summary);
    const char *heading = NULL;
    if (brief)
        putchar('\n');
    for (const flag *f = FLAGS; f->name; f++) {
        heading = f->action == HEADING ? f->help : heading;
        if (!(f->commands >> id & 1) || (brief && !is_common(f)))
            continue;
        if (heading && !brief)
            printf("\n%s:\n", heading);
        heading = NULL;
        char letter[] = {'-', f->letter, ',', '\0'}, usage[64];
        snprintf(usage, sizeof usage, "--%s %s", f->name, f->value_name ? f->value_name : "");
        printf("  %-4s%-26s%s\n", f->letter ? letter : "", usage, f->help);
    }
    if (id == SOLVE && all)
        puts("\nParameters: 'sumcolor params engines.hesa' explains a group, and 'sumcolor params --help' "
             "all.");
    if (id == SOLVE)
        cli_describe_presets();
    char *reference = id == PARAMS ? sumcolor_params_reference(false) : NULL;
    if (reference)
        printf("\nParameters and their defaults:\n%s", reference);
    free(reference);
}

/* A libFuzzer target for one parser, which SUMCOLOR_FUZZ names: a graph format, auto, archive, sheet,
 * solution, rules, timetable, params or certificate. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "api/rule_settings.h"
#include "io/graph_read.h"
#include "io/packed/number_format.h"
#include "io/packed/sheet.h"
#include "io/rule_tables.h"
#include "io/source.h"
#include "model/graph.h"
#include "params/options.h"

enum { LARGEST_BUILT = 1 << 20 }; /* bytes; a header may claim a hundred million vertices */

enum { MAX_ROUND_TRIP_VERTICES = 1000 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static sc_file file_of(const void *data, size_t size) {
    sc_file file = {.name = "input",
                    .data = calloc(size + 1, 1),
                    .size = size,
                    .capacity = size + 1,
                    .limit = LARGEST_BUILT};
    if (!file.data)
        abort();
    memcpy(file.data, data, size);
    return file;
}

/* Whatever names a graph has, its solution must read back. */
static void round_trip_solution(const sumcolor_graph *graph, const char *extension) {
    int32_t colors[MAX_ROUND_TRIP_VERTICES], again[MAX_ROUND_TRIP_VERTICES];
    char path[64];
    snprintf(path, sizeof path, "/dev/shm/sumcolor-fuzz-%ld.%s", (long)getpid(), extension);
    for (int32_t v = 0; v < graph->vertices; v++)
        colors[v] = v + 1;
    if (sumcolor_coloring_write(graph, colors, path, NULL) ||
        sumcolor_coloring_read(graph, path, NULL, again, NULL) ||
        memcmp(colors, again, (size_t)graph->vertices * sizeof *colors) != 0)
        abort();
    remove(path);
}

static void fuzz_graph(int64_t format, const uint8_t *data, size_t size, sumcolor_error *error) {
    sumcolor_graph *graph = NULL;
    if (!sc_parse_graph(file_of(data, size), &(sc_input_settings){.format = format}, &graph, error) &&
        graph->vertices <= MAX_ROUND_TRIP_VERTICES && graph->labels.names.count > 0)
        round_trip_solution(graph, size % 2 ? "csv" : "sol");
    sumcolor_graph_free(graph);
}

/* The input is both the shared strings and the sheet. */
static void fuzz_sheet(const uint8_t *data, size_t size, sumcolor_error *error) {
    sc_file part = file_of(data, size), table = sc_file_of_cells(&part);
    sc_shared_parts strings = {0};
    if (!sc_read_shared_strings(&part, &strings, error) && !sc_read_styles(&part, &strings.styles, error))
        sc_read_sheet(&part, &strings, &table, error);
    sc_shared_parts_free(&strings);
    sc_file_free(&table);
    sc_file_free(&part);
}

/* The path of a scratch file that holds the input. */
static const char *path_of(const uint8_t *data, size_t size) {
    static FILE *file;
    static char path[64];
    file = file ? file : tmpfile();
    if (!file || pwrite(fileno(file), data, size, 0) != (ssize_t)size || ftruncate(fileno(file), (off_t)size))
        abort();
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    return path;
}

static const char TRIANGLE[] = "from,to\na,b\nb,c\nc,a\n";
static const char PENTAGON[] = "from,to\na,b\nb,c\nc,d\nd,e\ne,a\n";

static void fuzz_rules(const char *path, const sumcolor_params *params, sumcolor_error *error) {
    sumcolor_graph *graph = NULL;
    if (sc_parse_graph(file_of(TRIANGLE, strlen(TRIANGLE)), &params->input, &graph, error))
        abort();
    sc_rules rules = {0};
    if (!sc_read_amounts(graph, path, false, &rules.weights, NULL, error))
        sc_settle_rules(&rules, graph, error);
    rules = (sc_rules){0};
    if (!sc_read_color_lists(graph, path, &rules.allowed, NULL, error))
        sc_settle_rules(&rules, graph, error);
    sumcolor_graph_free(graph);
}

/* The input is each of the tables in turn. */
static void fuzz_timetable(const char *path, sumcolor_error *error) {
    static const char *const KEYS[] = {"rules.slots",     "rules.relations", "rules.also",
                                       "rules.forbidden", "rules.costs",     "rules.attributes",
                                       "rules.durations", "rules.rooms"};
    static const sumcolor_slot SLOTS[] = {{"Mon am", "Mon", 2031, 6, 2, 1, 540, 180, -1, -1},
                                          {"Mon-pm", "Mon", 2031, 6, 2, 1, 840, 120, -1, -1},
                                          {"3", "Tue", 2031, 6, 3, 2, 540, 180, -1, -1}};
    static const sumcolor_room ROOMS[] = {{"Hall", 2, 0}, {"Gym", 1, 3}};
    for (size_t i = 0; i < SC_LENGTH(KEYS); i++) {
        sumcolor_params *params = sumcolor_params_new();
        sumcolor_graph *graph = NULL;
        if (!params || sc_parse_graph(file_of(TRIANGLE, strlen(TRIANGLE)), &params->input, &graph, error) ||
            sumcolor_params_set(params, KEYS[i], path, error) ||
            (i > 0 && sumcolor_graph_set_calendar(graph, 3, SLOTS, error)) ||
            (strcmp(KEYS[i], "rules.forbidden") == 0 && sumcolor_graph_set_rooms(graph, 2, ROOMS, error)))
            abort();
        sumcolor_control control;
        sc_control_init(&control);
        sc_apply_rule_settings(graph, params, &control, error);
        sumcolor_graph_free(graph);
        sumcolor_params_free(params);
    }
}

/* No certificate may prove more than the least sum. */
static void fuzz_certificate(const char *edges, bool ruled, int64_t least_sum, const char *path,
                             const sumcolor_params *params) {
    sumcolor_graph *graph = NULL;
    sumcolor_error error;
    int64_t bound = 0;
    if (sc_parse_graph(file_of(edges, strlen(edges)), &params->input, &graph, &error) ||
        (ruled && (sumcolor_graph_set_weights(graph, (int64_t[]){10, 11, 12, 13, 14}, &error) ||
                   sumcolor_graph_set_capacity(graph, 2, NULL, &error))) ||
        (!sumcolor_certificate_check_colors(graph, path, &bound, &(int32_t){0}, &error) && bound > least_sum))
        abort();
    sumcolor_graph_free(graph);
}

static void fuzz_file(const char *parser, const char *path, sumcolor_error *error) {
    static sumcolor_graph *graph;
    sumcolor_params *params = sumcolor_params_new();
    if (!params ||
        (!graph && sc_parse_graph(file_of(TRIANGLE, strlen(TRIANGLE)), &params->input, &graph, error)))
        abort();
    int32_t colors[3];
    if (strcmp(parser, "archive") == 0) {
        sc_file file;
        sc_source_read(&file, path, LARGEST_BUILT, NULL, NULL, error);
        sc_file_free(&file);
    } else if (strcmp(parser, "solution") == 0) {
        sumcolor_coloring_read(graph, path, NULL, colors, error);
    } else if (strcmp(parser, "rules") == 0) {
        fuzz_rules(path, params, error);
    } else if (strcmp(parser, "timetable") == 0) {
        fuzz_timetable(path, error);
    } else if (strcmp(parser, "params") == 0) {
        sumcolor_params_read(params, path, error);
    } else {
        fuzz_certificate(TRIANGLE, false, 6, path, params);
        fuzz_certificate(PENTAGON, false, 9, path, params);
        fuzz_certificate(PENTAGON, true, (14 + 12) + 2 * (13 + 11) + 3 * 10, path, params);
    }
    sumcolor_params_free(params);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *parser = getenv("SUMCOLOR_FUZZ");
    sumcolor_error error;
    int64_t format = 0;
    while (parser && sc_format_names[format] && strcmp(sc_format_names[format], parser) != 0)
        format++;
    if (!parser || sc_format_names[format])
        fuzz_graph(format, data, size, &error);
    else if (strcmp(parser, "sheet") == 0)
        fuzz_sheet(data, size, &error);
    else
        fuzz_file(parser, path_of(data, size), &error);
    return 0;
}

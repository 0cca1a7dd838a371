#include "io/graph_read.h"

#include "io/formats/reader.h"

const char *const sc_format_names[] = {"auto",   "dimacs",  "dimacs-binary", "pace",  "edge-list",
                                       "csv",    "tsv",     "matrix-market", "metis", "counted-pairs",
                                       "graph6", "sparse6", "matrix",        NULL};

static sumcolor_status (*const READERS[])(sc_reader *) = {[SC_FORMAT_DIMACS] = sc_read_dimacs,
                                                          [SC_FORMAT_DIMACS_BINARY] = sc_read_dimacs_binary,
                                                          [SC_FORMAT_PACE] = sc_read_dimacs,
                                                          [SC_FORMAT_EDGE_LIST] = sc_read_table,
                                                          [SC_FORMAT_CSV] = sc_read_table,
                                                          [SC_FORMAT_TSV] = sc_read_table,
                                                          [SC_FORMAT_MATRIX_MARKET] = sc_read_matrix_market,
                                                          [SC_FORMAT_METIS] = sc_read_metis,
                                                          [SC_FORMAT_COUNTED_PAIRS] = sc_read_counted_pairs,
                                                          [SC_FORMAT_GRAPH6] = sc_read_graph6,
                                                          [SC_FORMAT_SPARSE6] = sc_read_graph6,
                                                          [SC_FORMAT_MATRIX] = sc_read_matrix};

static sumcolor_status collect_edges(sc_reader *reader, sumcolor_error *error) {
    sc_format format = (sc_format)reader->settings->format;
    if (format == SC_FORMAT_AUTO && sc_looks_like_dimacs_binary(&reader->file))
        format = SC_FORMAT_DIMACS_BINARY;
    sumcolor_status status =
        format == SC_FORMAT_DIMACS_BINARY ? SUMCOLOR_OK : sc_file_decode(&reader->file, error);
    reader->lines = sc_lines_of(&reader->file, error);
    reader->lines.loose = true;
    if (!status && reader->file.size == 0)
        return SC_BAD_INPUT(error, "%s: the file is empty", reader->file.name);
    if (!status && format == SC_FORMAT_AUTO)
        status = sc_detect_format(reader, &format);
    /* A test that the clock cut short may have given the wrong answer. */
    const sumcolor_status overdue = sc_file_overdue(&reader->file, error);
    if (status || overdue)
        return overdue ? overdue : status;
    reader->format = sc_format_names[format];
    status = READERS[format](reader);
    if (!status && reader->settings->index > 1 && READERS[format] != sc_read_graph6)
        return SC_BAD_INPUT(error, "%s: holds one graph, so --index cannot be %lld", reader->file.name,
                            (long long)reader->settings->index);
    return reader->lines.status ? reader->lines.status : status;
}

static void report_oddities(const sc_reader *reader, const sumcolor_graph *graph) {
    if (reader->builder.loops)
        SC_WARN(reader, "dropped %lld self loops", (long long)reader->builder.loops);
    if (reader->weights)
        SC_WARN(reader, "%s", "ignored the weights");
    /* Many headers count each edge in both directions. */
    if (reader->listed_edges < reader->declared_edges && 2 * graph->edges != reader->declared_edges)
        SC_WARN(reader, "declares %lld edges but lists %lld; it may be cut off",
                (long long)reader->declared_edges, (long long)reader->listed_edges);
}

/* Building needs about this much at its peak. */
static sumcolor_status check_memory(const sc_reader *reader, sumcolor_error *error) {
    const int64_t bytes = 24 * reader->vertices + 12 * reader->builder.edges;
    if ((uint64_t)bytes <= reader->file.limit || reader->file.limit == SC_FILE_LIMIT)
        return SUMCOLOR_OK;
    return SC_BAD_INPUT(error, "%s: the graph needs %lld MiB, which is over memory_limit", reader->file.name,
                        (long long)(bytes >> 20) + 1);
}

sumcolor_status sc_parse_graph(sc_file file, const sc_input_settings *settings, sumcolor_graph **graph,
                               sumcolor_error *error) {
    sc_reader reader = {
        .file = file, .settings = settings, .vertices = -1, .first_id = 1, .declared_edges = -1};
    sumcolor_status status = collect_edges(&reader, error);
    sc_file_free(&reader.file);
    if (!status)
        status = check_memory(&reader, error);
    if (!status)
        status = sc_builder_finish(&reader.builder, (int32_t)reader.vertices, reader.first_id, file.control,
                                   graph, error);
    sc_builder_free(&reader.builder);
    if (status) {
        sc_names_free(&reader.names);
        return status;
    }
    (*graph)->format = reader.format;
    (*graph)->names = reader.names;
    report_oddities(&reader, *graph);
    return SUMCOLOR_OK;
}

sumcolor_status sumcolor_graph_read_with(const char *path, const sumcolor_params *params,
                                         sumcolor_control *control, sumcolor_graph **graph,
                                         sumcolor_error *error) {
    static const sc_input_settings AUTOMATIC = {0};
    const uint64_t limit =
        params && params->memory_limit ? (uint64_t)params->memory_limit << 20 : SC_FILE_LIMIT;
    *graph = NULL;
    sc_file file;
    const sumcolor_status status =
        sc_file_read(&file, path, (size_t)SC_MIN(limit, SC_FILE_LIMIT), control, error);
    if (!status)
        return sc_parse_graph(file, params ? &params->input : &AUTOMATIC, graph, error);
    sc_file_free(&file);
    return status;
}

sumcolor_status sumcolor_graph_read(const char *path, sumcolor_control *control, sumcolor_graph **graph,
                                    sumcolor_error *error) {
    return sumcolor_graph_read_with(path, NULL, control, graph, error);
}

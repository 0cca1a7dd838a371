#include "io/graph_read.h"

#include "core/numbers.h"
#include "io/readings/choice.h"
#include "io/readings/flags.h"
#include "io/source.h"
#include "io/tables/doubtful_names.h"
#include "io/text/decode.h"
#include "io/text/literal.h"
#include "model/groups.h"
#include "model/words.h"

/* Building needs about this much at its peak; edges that come from groups are not in memory yet. */
enum { BYTES_PER_VERTEX = 24, BYTES_PER_EDGE = 16 };

/* A file that cannot be read as it is has other readings tried, and then the one that was chosen. */
typedef enum parsing { FIRST, TRIAL, CHOSEN } parsing;

typedef sumcolor_status read_format(sc_reader *reader);

static read_format *reader_of(sc_format format) {
    static read_format *const READERS[SC_FORMAT_LEDA + 1] = {
        [SC_FORMAT_DIMACS] = sc_read_dimacs,   [SC_FORMAT_DIMACS_BINARY] = sc_read_dimacs_binary,
        [SC_FORMAT_PACE] = sc_read_dimacs,     [SC_FORMAT_MATRIX_MARKET] = sc_read_matrix_market,
        [SC_FORMAT_METIS] = sc_read_metis,     [SC_FORMAT_COUNTED_PAIRS] = sc_read_counted_pairs,
        [SC_FORMAT_GRAPH6] = sc_read_graph6,   [SC_FORMAT_SPARSE6] = sc_read_graph6,
        [SC_FORMAT_ITC2007] = sc_read_itc2007, [SC_FORMAT_GRAPHML] = sc_read_xml_graph,
        [SC_FORMAT_GEXF] = sc_read_xml_graph,  [SC_FORMAT_GML] = sc_read_gml,
        [SC_FORMAT_DOT] = sc_read_dot,         [SC_FORMAT_PAJEK] = sc_read_pajek,
        [SC_FORMAT_JSON] = sc_read_json_graph, [SC_FORMAT_SIF] = sc_read_sif,
        [SC_FORMAT_TGF] = sc_read_tgf,         [SC_FORMAT_LGL] = sc_read_lgl,
        [SC_FORMAT_LEDA] = sc_read_leda};
    return READERS[format] ? READERS[format] : sc_read_table;
}

static sumcolor_status settle_format(sc_reader *reader, sc_format *format, sumcolor_error *error) {
    if (*format == SC_FORMAT_AUTO && sc_looks_like_dimacs_binary(&reader->file))
        *format = SC_FORMAT_DIMACS_BINARY;
    sumcolor_status status =
        *format == SC_FORMAT_DIMACS_BINARY ? SUMCOLOR_OK : sc_decode(&reader->file, error);
    reader->lines = sc_lines_of(&reader->file, error);
    reader->lines.loose = true;
    reader->decoded = !status && reader->file.size > 0;
    if (!status && reader->file.size == 0)
        return SC_BAD_INPUT(error, "%s: the file is empty", reader->file.name);
    const bool by_columns = reader->settings->rules.subject == SC_COLOR_COLUMNS;
    const bool has_banner = !status && !reader->file.of_cells &&
                            (sc_begins_with(reader->file.data, "%%matrixmarket") ||
                             sc_begins_with(reader->file.data, "%matrixmarket"));
    if (has_banner && !by_columns && (*format == SC_FORMAT_INCIDENCE || *format == SC_FORMAT_GROUPS))
        return SC_BAD_INPUT(error,
                            "%s: this is Matrix Market; --color columns colors its columns, with no --format",
                            reader->file.name);
    if (by_columns && (has_banner || *format == SC_FORMAT_AUTO))
        *format =
            has_banner || sc_file_is(&reader->file, "mtx") ? SC_FORMAT_MATRIX_MARKET : SC_FORMAT_INCIDENCE;
    if (!status && *format == SC_FORMAT_AUTO && !sc_has_steps(reader->settings))
        status = sc_detect_format(reader, format);
    reader->asked = *format == SC_FORMAT_JSON ? (sc_format)reader->settings->format : *format;
    /* These say what the lists in a JSON file mean. */
    const sc_input_settings *settings = reader->settings;
    const bool of_lists = sc_has_steps(settings)
                              ? sc_is_exact(settings) && !settings->separator[0] && !settings->skip
                              : *format >= SC_FORMAT_MATRIX && *format <= SC_FORMAT_ADJACENCY_LIST;
    if (!status && (settings->path[0] || (of_lists && sc_looks_like_literal(&reader->file))) &&
        (*format == SC_FORMAT_AUTO || reader_of(*format) == sc_read_table))
        *format = SC_FORMAT_JSON;
    /* A test that the clock cut short may have given the wrong answer. */
    const sumcolor_status overdue = sc_file_overdue(&reader->file, error);
    return overdue ? overdue : status;
}

/* A grid takes only --ignore. */
static bool has_other_steps(const sc_input_settings *settings, read_format *read) {
    sc_input_settings rest = *settings;
    const bool grid = read == sc_read_table &&
                      (settings->format == SC_FORMAT_MATRIX || settings->format == SC_FORMAT_INCIDENCE);
    rest.ignore[0] = (char)(grid ? '\0' : rest.ignore[0]);
    return sc_has_steps(&rest);
}

static sumcolor_status check_flags(const sc_reader *reader, sc_format format, read_format *read,
                                   sumcolor_error *error) {
    const sc_input_settings *settings = reader->settings;
    const bool several =
        read == sc_read_graph6 || read == sc_read_xml_graph || read == sc_read_gml || read == sc_read_dot;
    const bool has_columns = (read == sc_read_table || read == sc_read_json_graph) &&
                             format != SC_FORMAT_MATRIX && format != SC_FORMAT_INCIDENCE;
    if (settings->index > 1 && !several)
        return SC_BAD_INPUT(error, "%s: holds one graph, so --index cannot be %lld", reader->file.name,
                            (long long)settings->index);
    if (settings->rules.subject == SC_COLOR_COLUMNS && read != sc_read_matrix_market &&
        (read != sc_read_table || has_columns))
        return SC_BAD_INPUT(error, "%s: --color columns takes a matrix, not the format %s", reader->file.name,
                            reader->format);
    if (reader->file.of_cells && read != sc_read_table)
        return SC_BAD_INPUT(error, "%s: holds cells, so it cannot have the format %s", reader->file.name,
                            reader->format);
    if ((settings->columns[0] || has_other_steps(settings, read)) && !has_columns)
        return SC_BAD_INPUT(error, "%s: %s not apply to the format %s", reader->file.name,
                            settings->columns[0] ? "--columns does" : "the steps for tables do",
                            reader->format);
    return SUMCOLOR_OK;
}

/* Sets `open` if a failure would leave other readings worth trying. */
static sumcolor_status collect(sc_reader *reader, bool *open, sumcolor_error *error) {
    const sc_input_settings *settings = reader->settings;
    sc_format format = (sc_format)settings->format;
    sumcolor_status status = settle_format(reader, &format, error);
    read_format *read = reader_of(format);
    const bool any_table =
        settings->format == SC_FORMAT_AUTO || settings->format == SC_FORMAT_JSON ||
        (has_other_steps(settings, read) && (read == sc_read_table || read == sc_read_json_graph) &&
         !sc_is_list_format(settings->format));
    *open = any_table && reader->decoded && settings->rules.subject != SC_COLOR_COLUMNS &&
            (reader->file.of_cells || !sc_foreign_format(reader)) &&
            (read == sc_read_table || read == sc_read_json_graph || read == sc_read_counted_pairs ||
             read == sc_read_metis ||
             (read == sc_read_dimacs && !strstr(reader->file.data, "p edge") &&
              !strstr(reader->file.data, "p col")));
    if (status)
        return status;
    reader->format = sc_format_names[format];
    if ((status = check_flags(reader, format, read, error)))
        *open = false;
    else if (has_other_steps(settings, read) && !sc_is_list_format(settings->format) &&
             !(status = sc_parse_steps(settings, &(sc_steps){0}, error)))
        status = SC_BAD_INPUT(error, "%s: those flags do not say what its records mean", reader->file.name);
    status = status ? status : read(reader);
    /* Edges under a count, of which only the last is broken, are a file that was cut off there. */
    if (status == SUMCOLOR_BAD_INPUT && reader->listed_edges > 1 &&
        reader->listed_edges < reader->declared_edges &&
        reader->lines.next >= reader->file.data + reader->file.size) {
        const sumcolor_error cause = error ? *error : (sumcolor_error){""};
        sc_explain(error, "%.900s; the file ends there, and seems to be cut off", cause.message);
        *open = false;
    }
    *open &= status && !reader->settled;
    if (status || reader->lines.status)
        return reader->lines.status ? reader->lines.status : status;
    const bool tabular =
        read == sc_read_table || (read == sc_read_json_graph && reader->meaning[0] + reader->group_nouns[0]);
    if (tabular && ((status = sc_unify_spellings(reader)) || (status = sc_settle_similar_names(reader))))
        return status;
    if (reader->names.count > 0 || reader->vertices < 0) {
        reader->vertices = reader->names.count;
        reader->first_id = 0;
    }
    if (tabular && reader->vertices == 0)
        return SC_BAD_INPUT(error, "%s: found no vertex in it, only what looks like headings or comments",
                            reader->file.name);
    return SUMCOLOR_OK;
}

static sumcolor_status add_edges_of_groups(sc_reader *reader, sc_groups *groups, sumcolor_error *error) {
    const uint64_t memory =
        reader->file.limit < SC_FILE_LIMIT ? reader->file.limit : sc_reading_memory(reader->file.control);
    const int64_t edge_limit = sc_group_edge_limit(memory);
    const int32_t vertices = (int32_t)reader->vertices;
    const sumcolor_status status =
        sc_groups_make(groups, &reader->enrolments, vertices)
            ? sc_groups_add_edges(groups, vertices, NULL, &reader->builder, edge_limit, reader->file.control)
            : SUMCOLOR_NO_MEMORY;
    if (status == SUMCOLOR_BAD_INPUT)
        return SC_BAD_INPUT(error,
                            "%s: its groups make more than the %lld edges that fit in %llu MiB of memory; "
                            "the largest has %d members, and makes %lld by itself",
                            reader->file.name, (long long)edge_limit, (unsigned long long)(memory >> 20),
                            groups->largest, (long long)sc_triangle(groups->largest - 1));
    if (status == SUMCOLOR_STOPPED)
        return SC_FAIL(error, status, "stopped before the graph was built");
    if (!status && groups->largest == 1 && groups->count > 1 &&
        reader->settings->rules.subject != SC_COLOR_COLUMNS)
        SC_WARN(reader, "no two of its %s share one of its %s, so nothing conflicts", reader->nouns,
                reader->group_nouns);
    return status ? SC_NO_MEMORY(error) : SUMCOLOR_OK;
}

static sumcolor_status check_memory(const sc_reader *reader, sumcolor_error *error) {
    const int64_t bytes = BYTES_PER_VERTEX * reader->vertices + BYTES_PER_EDGE * reader->builder.edges;
    if ((uint64_t)bytes <= reader->file.limit || reader->file.limit == SC_FILE_LIMIT)
        return SUMCOLOR_OK;
    return SC_BAD_INPUT(error, "%s: the graph needs %lld MiB, which is over memory_limit", reader->file.name,
                        (long long)(bytes >> 20) + 1);
}

static sc_quote with_thousands(int32_t count) {
    sc_quote quote;
    if (count >= 1000000)
        snprintf(quote.text, sizeof quote.text, "%d,%03d,%03d", count / 1000000, count / 1000 % 1000,
                 count % 1000);
    else if (count >= 1000)
        snprintf(quote.text, sizeof quote.text, "%d,%03d", count / 1000, count % 1000);
    else
        snprintf(quote.text, sizeof quote.text, "%d", count);
    return quote;
}

static void describe(const sc_reader *reader, sumcolor_graph *graph) {
    char sharing[128] = "";
    if (reader->group_nouns[0])
        snprintf(sharing, sizeof sharing, "in conflict when they share one of %.13s %s",
                 with_thousands(graph->groups.count).text, reader->group_nouns);
    snprintf(graph->labels.description, sizeof graph->labels.description, "%.13s %s, %s%s",
             with_thousands(graph->vertices).text, reader->nouns, sharing,
             sharing[0] || reader->meaning[0] ? reader->meaning : "in conflict when an edge joins them");
}

static void report_oddities(const sc_reader *reader, const sumcolor_graph *graph) {
    if (reader->builder.loops)
        SC_WARN(reader, "dropped %lld self loops", (long long)reader->builder.loops);
    if (reader->weights && !graph->stated.carried_weights)
        SC_WARN(reader, "%s", "ignored the weights");
}

static sc_reader new_reader(sc_file file, const sc_input_settings *settings, parsing stage) {
    return (sc_reader){.file = file,
                       .settings = settings,
                       .vertices = -1,
                       .first_id = 1,
                       .declared_edges = -1,
                       .nouns = "vertices",
                       .trusting = stage != FIRST,
                       .on_trial = stage == TRIAL};
}

static sumcolor_status parse(sc_file file, const sc_input_settings *settings, parsing stage,
                             sumcolor_graph **graph, sumcolor_error *error);

static sumcolor_status try_reading(sc_file file, const sc_input_settings *settings, sumcolor_graph **graph,
                                   sumcolor_error *error) {
    return parse(file, settings, TRIAL, graph, error);
}

static sumcolor_status parse(sc_file file, const sc_input_settings *settings, parsing stage,
                             sumcolor_graph **graph, sumcolor_error *error) {
    sc_reader reader = new_reader(file, settings, stage);
    sc_input_settings chosen;
    sc_groups groups = {0};
    bool open = false;
    sumcolor_status status = collect(&reader, &open, error);
    if (status == SUMCOLOR_BAD_INPUT && open && stage == FIRST) {
        sc_forget_graph(&reader);
        if (!(status = sc_choose_reading(&reader, try_reading, &chosen, error)))
            return parse(reader.file, &chosen, CHOSEN, graph, error);
    }
    sc_file_free(&reader.file);
    if (reader.listed_edges == 0)
        reader.listed_edges = reader.builder.edges + reader.builder.loops;
    if (!status && reader.group_nouns[0])
        status = add_edges_of_groups(&reader, &groups, error);
    if (!status)
        status = check_memory(&reader, error);
    if (!status)
        status = sc_builder_finish(&reader.builder, (int32_t)reader.vertices,
                                   reader.group_nouns[0] ? 0 : reader.first_id, file.control, graph, error);
    if (status) {
        sc_groups_free(&groups);
    } else {
        (*graph)->labels.format = reader.format;
        (*graph)->labels.first_id = reader.first_id;
        (*graph)->labels.subject =
            settings->rules.subject == SC_COLOR_COLUMNS ? SC_COLOR_COLUMNS : SC_COLOR_VERTICES;
        (*graph)->labels.names = reader.names;
        (*graph)->labels.aliases = reader.aliases;
        (*graph)->groups = groups;
        (*graph)->groups.names = reader.group_names;
        reader.names = reader.aliases = reader.group_names = (sc_names){0};
        sc_adopt_words(*graph, reader.nouns, reader.group_nouns);
        status = sc_hand_over_carried(&reader, *graph, error);
        status = status ? status : sc_hand_over_edge_rows(&reader, *graph, error);
        status = status ? status : sc_check_edge_count(&reader, *graph, error);
        describe(&reader, *graph);
        report_oddities(&reader, *graph);
        if (status) {
            sumcolor_graph_free(*graph);
            *graph = NULL;
        }
    }
    sc_forget_graph(&reader);
    return status;
}

sumcolor_status sc_parse_graph(sc_file file, const sc_input_settings *settings, sumcolor_graph **graph,
                               sumcolor_error *error) {
    if (file.control)
        file.control->reading_count = 0;
    return parse(file, settings, FIRST, graph, error);
}

/* A row of such a table is an edge or an enrolment, and its other columns may become rules. */
static sumcolor_status note_own_table(sumcolor_graph **graph, const char *path,
                                      const sumcolor_control *control, sumcolor_error *error) {
    if (!sc_span_among(sc_span_of((*graph)->labels.format), "edge-list csv tsv memberships json") ||
        !sc_can_read_twice(path, control))
        return SUMCOLOR_OK;
    char *copy = SC_NEW(&(*graph)->arena, char, strlen(path) + 1);
    if (copy) {
        (*graph)->stated.own_table = SC_COPY(copy, path, strlen(path) + 1);
        return SUMCOLOR_OK;
    }
    sumcolor_graph_free(*graph);
    *graph = NULL;
    return SC_NO_MEMORY(error);
}

sumcolor_status sc_read_graph(const char *path, const sc_input_settings *settings, sumcolor_control *control,
                              sumcolor_graph **graph, sumcolor_error *error) {
    sc_input_settings inner = *settings;
    sc_file file;
    *graph = NULL;
    sumcolor_status status = sc_source_read(&file, path, SC_FILE_LIMIT, &inner.index, control, error);
    if (status)
        sc_file_free(&file);
    else
        status = sc_parse_graph(file, &inner, graph, error);
    return status ? status : note_own_table(graph, path, control, error);
}

sumcolor_status sumcolor_graph_read(const char *path, sumcolor_control *control, sumcolor_graph **graph,
                                    sumcolor_error *error) {
    return sc_read_graph(path, &(sc_input_settings){0}, control, graph, error);
}

/* Edge lists, CSV and TSV: two names in each row, or one for an isolated vertex. Other columns are ignored.
 */
#include <stdlib.h>
#include <string.h>

#include "core/numbers.h"
#include "io/formats/table_layout.h"
#include "io/records.h"

static sumcolor_status read_row(sc_reader *reader, sc_records *records, const sc_table_layout *layout) {
    int32_t ends[2], count = 0;
    for (int32_t column = 0; column <= SC_MAX(layout->source, layout->target); column++) {
        const sc_span name = sc_next_field(records);
        if (sc_span_length(name) == 0 || (column != layout->source && column != layout->target))
            continue;
        ends[count] = sc_names_add(&reader->names, name.begin, sc_span_length(name));
        if (ends[count++] < 0)
            return SC_NO_MEMORY(reader->lines.error);
    }
    if (reader->names.count > SC_MAX_VERTICES)
        return SC_BAD_LINE(&records->lines, "more vertices than the limit of %d", SC_MAX_VERTICES);
    if (count == 2)
        sc_builder_add(&reader->builder, ends[0], ends[1]);
    reader->listed_edges += count == 2;
    return SUMCOLOR_OK;
}

static void sort_numbered_vertices(sc_reader *reader) {
    int32_t *place = sc_names_sort_numbers(&reader->names), *ends = reader->builder.ends;
    for (int64_t i = 0; place && i < 2 * reader->builder.edges; i += 2) {
        const int32_t u = place[ends[i]], v = place[ends[i + 1]];
        ends[i] = SC_MIN(u, v);
        ends[i + 1] = SC_MAX(u, v);
    }
    free(place);
}

/* An edge list cannot show isolated vertices, but SNAP's comment may give them away. */
static void compare_with_comments(const sc_reader *reader) {
    for (sc_lines lines = reader->lines; sc_next_line(&lines) && *lines.rest.begin == '#';) {
        int64_t vertices = 0;
        if (sc_span_is(sc_next_word(&lines), "#") && sc_span_is(sc_next_word(&lines), "nodes:") &&
            sc_take_integers(&lines, &vertices, 1) && vertices != reader->vertices)
            SC_WARN(reader,
                    "its comment says %lld vertices, but %lld are named; each isolated one would add 1 to "
                    "the sum",
                    (long long)vertices, (long long)reader->vertices);
    }
}

/* Among numbered vertices, a name such as 1.0, NaN or Total is more likely a slip than a vertex. */
static void warn_of_stray_names(const sc_reader *reader) {
    int32_t strays = 0, first = 0;
    for (int32_t v = reader->names.count - 1; reader->names.hashed > 0 && v >= 0; v--) {
        const char *name = sc_name(&reader->names, v);
        if (name[strspn(name, "0123456789")] != '\0') {
            strays++;
            first = v;
        }
    }
    const char *name = strays > 0 ? sc_name(&reader->names, first) : "";
    if (strays > 0 && 2 * strays <= reader->names.count)
        SC_WARN(reader,
                "most vertices are plain numbers, but %d are not, such as '%s'; each is a vertex of its own",
                strays, sc_quote_text(name, strlen(name)).text);
}

sumcolor_status sc_read_table(sc_reader *reader) {
    sc_table_layout layout;
    sumcolor_status status = sc_find_table_layout(reader, &layout);
    sc_records records;
    sc_records_open(&records, &reader->file, reader->lines.error);
    int64_t rows = 0;
    for (; !status && sc_next_record(&records); rows++)
        if (rows >= layout.skipped)
            status = read_row(reader, &records, &layout);
        else if (rows + 1 < layout.skipped ||
                 (!layout.recognized && reader->settings->header != SC_HEADER_YES))
            SC_WARN(reader, "skipped line %lld as a title or header; --header no would keep it",
                    (long long)records.lines.number);
    if (status || records.lines.status)
        return status ? status : records.lines.status;
    if (reader->listed_edges == 0 && !layout.recognized && reader->settings->format == SC_FORMAT_AUTO)
        return SC_BAD_INPUT(reader->lines.error,
                            "%s: found no edge in it; if it is a graph, name its format with --format",
                            reader->file.name);
    reader->vertices = reader->names.count;
    reader->first_id = 0;
    reader->format = records.separator == SC_BLANKS ? "edge-list"
                     : records.separator != '\t'    ? "csv"
                     : layout.skipped               ? "tsv"
                                                    : "edge-list";
    if (rows - layout.skipped > reader->listed_edges)
        SC_WARN(reader, "rows that name one vertex and no edge: %lld",
                (long long)(rows - layout.skipped - reader->listed_edges));
    compare_with_comments(reader);
    warn_of_stray_names(reader);
    sort_numbered_vertices(reader);
    return SUMCOLOR_OK;
}

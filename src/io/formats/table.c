/* Edge lists, CSV and TSV: two names in each row, or one for an isolated vertex. Other columns are ignored.
 */
#include <stdlib.h>

#include "core/numbers.h"
#include "io/formats/table_layout.h"
#include "io/formats/table_warnings.h"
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
    sc_warn_of_doubtful_vertices(reader);
    sort_numbered_vertices(reader);
    return SUMCOLOR_OK;
}

/* Cytoscape's SIF: a node, the name of a relation and any number of targets; or a node alone. If the file has
 * a tab, only tabs separate. */
#include "io/formats/reader.h"
#include "io/text/records.h"

static sumcolor_status read_row(sc_reader *reader, sc_records *records) {
    int32_t source = 0, target = 0, targets = 0;
    sumcolor_status status = sc_name_vertex(reader, &records->lines, sc_next_field(records), &source);
    const bool related = sc_span_length(sc_next_field(records)) > 0;
    while (!status && records->more) {
        const sc_span name = sc_next_field(records);
        if (sc_span_length(name) == 0 || (status = sc_name_vertex(reader, &records->lines, name, &target)))
            continue;
        sc_builder_add(&reader->builder, source, target);
        targets++;
    }
    return status || !related || targets > 0
               ? status
               : SC_BAD_LINE(&records->lines,
                             "a relation has no target; if the rows are pairs, use --format edge-list");
}

sumcolor_status sc_read_sif(sc_reader *reader) {
    sc_records records;
    sc_records_open(&records, &reader->file,
                    (sc_dialect){.separator = strchr(reader->file.data, '\t') ? '\t' : SC_BLANKS},
                    reader->lines.error);
    sumcolor_status status = SUMCOLOR_OK;
    while (!status && sc_next_record(&records))
        status = read_row(reader, &records);
    return records.lines.status ? records.lines.status : status;
}

/* Two names in each row, or one for an isolated vertex. */
#include "io/tables/rows.h"
#include "io/text/spelling.h"

typedef struct collector {
    sc_reader *reader;
    const sc_layout *layout;
    sc_records records;
    int32_t margin;
    int32_t widest; /* INT32_MAX if no row can be a surprise */
    bool numbered;  /* so NA is a gap, not a name */
    sc_span header; /* files that were joined together repeat it */
    int64_t lone, cancelled;
    bool overruled;
} collector;

static sumcolor_status read_row(collector *c) {
    const sc_layout *layout = c->layout;
    const int32_t last = SC_MAX(SC_MAX(layout->key, layout->other), layout->switch_column);
    int32_t ends[2], count = 0;
    bool cancelled = false;
    for (int32_t column = -c->margin; c->records.more && (column <= last || c->widest < INT32_MAX);
         column++) {
        const sc_span field = sc_next_field(&c->records);
        if (sc_span_length(field) == 0)
            continue;
        c->overruled |= column >= c->widest || column < 0;
        cancelled |= column >= 0 && column == layout->switch_column && sc_means_no(sc_kind_of_text(field));
        if ((column != layout->key && column != layout->other) ||
            (c->numbered && !sc_is_digit(*field.begin) && sc_is_missing(field)))
            continue;
        const sumcolor_status status = sc_name_vertex(c->reader, &c->records.lines, field, &ends[count++]);
        if (status)
            return status;
    }
    if (count == 2 && !cancelled)
        sc_builder_add(&c->reader->builder, ends[0], ends[1]);
    c->reader->listed_edges += count == 2;
    c->cancelled += count == 2 && cancelled;
    c->lone += count == 1;
    return SUMCOLOR_OK;
}

/* Takes lines for as long as they are two plain numbers, and returns how many. */
static int64_t read_plain_pairs(collector *c, char separator, int64_t most) {
    enum { BATCH = 16 }; /* scanned before any is looked up, so that the cache misses overlap */
    sc_lines *lines = &c->records.lines;
    int64_t count = 0;
    for (int32_t taken = BATCH; taken == BATCH && !lines->status; count += taken) {
        int32_t pairs[BATCH][2], scanned = 0;
        const char *after[BATCH], *at = lines->next;
        while (scanned < SC_MIN(BATCH, most - count) &&
               (at = sc_scan_plain_pair(at, separator, pairs[scanned])))
            after[scanned++] = at;
        for (int32_t i = 0; i < 2 * scanned; i++)
            pairs[i / 2][i % 2] = sc_names_find_number(&c->reader->names, pairs[i / 2][i % 2]);
        for (taken = 0; taken < scanned && pairs[taken][0] >= 0 && pairs[taken][1] >= 0; taken++) {
            sc_builder_add(&c->reader->builder, pairs[taken][0], pairs[taken][1]);
            sc_skip_line(lines, after[taken]);
        }
    }
    c->reader->listed_edges += count;
    return count;
}

static sumcolor_status read_rows(collector *c, const sc_profile *profile) {
    const sc_table *table = profile->table;
    const sc_header *header = profile->header;
    const bool plain = c->layout->key + c->layout->other == 1 && profile->widest == 2 &&
                       !table->dialect.link && table->margin == 0;
    const int64_t end = table->whole ? header->end_row : INT64_MAX;
    sumcolor_status status = SUMCOLOR_OK;
    for (int64_t row = 0; !status && !c->overruled && row < end && sc_next_record(&c->records); row++) {
        const sc_span line = c->records.lines.rest;
        if (row == header->row && header->familiar && !sc_is_digit(*line.begin))
            c->header = line;
        const bool repeated = sc_span_length(line) == sc_span_length(c->header) &&
                              memcmp(line.begin, c->header.begin, sc_span_length(line)) == 0;
        if (row < header->first_row || repeated)
            continue;
        status = read_row(c);
        if (plain && !status && !c->records.more)
            row += read_plain_pairs(c, table->dialect.separator, end - row - 1);
    }
    return status ? status : c->records.lines.status;
}

sumcolor_status sc_collect_edges(sc_reader *reader, const sc_profile *profile, const sc_layout *layout,
                                 bool *overruled) {
    const sc_table *table = profile->table;
    const sc_header *header = profile->header;
    const bool settled = table->whole || reader->settings->format == SC_FORMAT_EDGE_LIST ||
                         reader->settings->columns[0] || header->source >= 0;
    collector c = {
        reader,
        layout,
        .margin = table->margin,
        .widest = settled ? INT32_MAX : profile->widest,
        .header = sc_span_of(""),
        .numbered =
            sc_column_of(profile, layout->key)->words + sc_column_of(profile, layout->other)->words == 0};
    sc_records_open(&c.records, &reader->file, table->dialect, table->error);
    const sumcolor_status status = read_rows(&c, profile);
    *overruled = c.overruled;
    if (status || c.overruled)
        return status;
    if (reader->listed_edges == 0 && !header->familiar && reader->settings->format == SC_FORMAT_AUTO)
        return SC_BAD_TABLE(table, "%s", "found no edge in it");
    const char separator = table->dialect.separator;
    const bool by_blanks =
        separator == SC_BLANKS || table->dialect.link || (separator == '\t' && header->first_row == 0);
    reader->format = sc_format_names[by_blanks           ? SC_FORMAT_EDGE_LIST
                                     : separator == '\t' ? SC_FORMAT_TSV
                                                         : SC_FORMAT_CSV];
    snprintf(reader->nouns, sizeof reader->nouns, "%s",
             sc_heading_of(header, layout->key)->meaning == sc_heading_of(header, layout->other)->meaning
                 ? sc_heading_of(header, layout->key)->nouns
                 : "vertices");
    snprintf(reader->meaning, sizeof reader->meaning, "in conflict when a row has them in %s and %s%s",
             sc_name_column(table, header, layout->key).text,
             sc_name_column(table, header, layout->other).text, c.cancelled ? ", unless its value is 0" : "");
    if (c.lone > 0)
        SC_WARN(reader, "rows that name one vertex and no edge: %lld", (long long)c.lone);
    return SUMCOLOR_OK;
}

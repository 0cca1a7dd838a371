/* A long list of edges is never held as a table. */
#include "io/readings/collect.h"
#include "io/readings/flags.h"
#include "io/readings/pairs.h"
#include "io/text/plain_pairs.h"
#include "io/text/spelling.h"

typedef struct stream {
    sc_reader *reader;
    const sc_table *table;
    const sc_reading *reading;
    int32_t count_column; /* a 0 there cancels its row; or -1 */
    sc_records records;
    bool numbered; /* so NA is a gap, not a name */
    bool settled;  /* by flags or headings, so no later row can cast a doubt */
} stream;

static bool is_gap(const stream *self, sc_span field) {
    char word[SC_SHORT_TEXT_SIZE];
    if (self->numbered && !sc_is_digit(*field.begin) && sc_is_missing(field))
        return true;
    return self->reading->ignore[0] &&
           snprintf(word, sizeof word, "%.*s", (int)SC_MIN(sc_span_length(field), sizeof word),
                    field.begin) &&
           sc_is_listed(word, self->reading->ignore);
}

/* One more cell than the first rows had may be a weight. */
static sumcolor_status read_row(stream *self) {
    const sc_columns *sides = self->reading->sides;
    const int32_t widest = self->table->widest,
                  last = SC_MAX(SC_MAX(sides[0].first, sides[1].first), self->count_column);
    bool cancelled = false;
    int32_t ends[2], count = 0;
    for (int32_t column = -self->table->margin; self->records.more && (column <= last || !self->settled);
         column++) {
        const sc_span field = sc_next_field(&self->records);
        if (sc_span_length(field) == 0)
            continue;
        if (column < 0 || (!self->settled && column >= widest &&
                           (column > widest || sc_find_named(self->reader, field) >= 0) &&
                           !(column == widest && sc_is_number(field)))) {
            self->reader->settled = true;
            return SC_BAD_LINE(
                &self->records.lines,
                "its rows name more than two vertices here, unlike those above; choose a --format");
        }
        cancelled |= column == self->count_column && sc_means_no(sc_kind_of_text(field));
        if ((column != sides[0].first && column != sides[1].first) || is_gap(self, field))
            continue;
        const sumcolor_status status =
            sc_name_vertex(self->reader, &self->records.lines, field, &ends[count++]);
        if (status)
            return status;
    }
    if (count == 2 && !cancelled)
        sc_builder_add(&self->reader->builder, ends[0], ends[1]);
    self->reader->listed_edges += count == 2;
    return SUMCOLOR_OK;
}

static bool take_pair(void *context, const int32_t pair[2]) {
    sc_reader *reader = context;
    int32_t ends[2];
    for (int32_t i = 0; i < 2; i++) {
        char name[16];
        if ((ends[i] = sc_names_find_number(&reader->names, pair[i])) < 0 &&
            (reader->names.count >= SC_MAX_VERTICES ||
             (ends[i] = sc_names_add(&reader->names, name,
                                     (size_t)snprintf(name, sizeof name, "%d", pair[i]))) < 0))
            return false;
    }
    sc_builder_add(&reader->builder, ends[0], ends[1]);
    reader->listed_edges++;
    return true;
}

sumcolor_status sc_stream_edges(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                                int32_t count_column) {
    const sc_header *header = &reading->header;
    stream self = {reader,
                   table,
                   reading,
                   count_column,
                   .numbered = !sc_has_steps(reader->settings) &&
                               sc_is_numeric(sc_kind(table, header->first_row, reading->sides[0].first)),
                   .settled = reading->headed || reader->settings->format == SC_FORMAT_EDGE_LIST};
    const bool plain = reading->sides[0].first + reading->sides[1].first == 1 && table->margin == 0 &&
                       !table->dialect.link && !table->file->of_cells &&
                       !strpbrk(reading->ignore, "0123456789");
    sc_records_open(&self.records, table->file, table->dialect, table->error);
    sc_span headings = sc_span_of("");
    sumcolor_status status = SUMCOLOR_OK;
    for (int64_t row = 0; !status && sc_next_record(&self.records); row++) {
        const sc_span line = self.records.lines.rest;
        headings = row == header->row && header->familiar && !sc_is_digit(*line.begin) ? line : headings;
        if (row < header->first_row || (sc_span_length(line) == sc_span_length(headings) &&
                                        memcmp(line.begin, headings.begin, sc_span_length(line)) == 0))
            continue;
        if (!self.records.lines.next[0] &&
            sc_says_total((sc_span){line.begin, line.begin + strcspn(line.begin, ",;\t0123456789")}) &&
            !sc_has_steps(reader->settings))
            break;
        status = read_row(&self);
        if (plain && !status &&
            !(self.records.more &&
              memchr(self.records.lines.rest.begin, '"', sc_span_length(self.records.lines.rest))))
            sc_take_plain_pairs(
                &self.records.lines,
                (sc_plain_line){"", table->dialect.separator, table->widest - 2, count_column >= 0},
                take_pair, reader);
    }
    return status ? status : self.records.lines.status;
}

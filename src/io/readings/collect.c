#include "io/readings/collect.h"

#include <stdlib.h>

#include "io/readings/flags.h"
#include "io/readings/json_records.h"
#include "io/readings/pairs.h"
#include "io/readings/records.h"
#include "io/source.h"
#include "io/text/spelling.h"

typedef struct collector {
    sc_reader *reader;
    const sc_table *table;
    const sc_reading *reading;
    sc_row_values values;
    sc_cell_names names;
    int32_t *ids; /* of each name, as a group and as a vertex, plus 1 */
} collector;

static sumcolor_status identify(collector *self, sc_pair pair, int32_t side, int32_t *found) {
    const bool vertex = side || sc_joins_vertices(self->reading);
    int32_t *id = pair.names[side] == SC_NO_NAME ? NULL : &self->ids[2 * (size_t)pair.names[side] + vertex];
    sumcolor_status status = SUMCOLOR_OK;
    if (id && !*id) {
        const sc_span name = sc_span_of(sc_name(&self->names.names, pair.names[side]));
        const sc_lines place = sc_place_of_row(self->table, pair.row);
        if (vertex || sc_is_bad_cell(name))
            status = sc_name_vertex(self->reader, &place, name, id);
        else if ((*id = sc_names_add(&self->reader->group_names, name.begin, sc_span_length(name))) < 0)
            status = SC_NO_MEMORY(self->table->error);
        ++*id;
    }
    *found = id ? *id - 1 : -1;
    return status;
}

static sumcolor_status add_pair(collector *self, sc_pair pair) {
    sc_reader *reader = self->reader;
    const sc_cell_kind kind = sc_kind(self->table, pair.row, self->values.column);
    const bool edge = sc_joins_vertices(self->reading),
               backwards = self->reading->sides[1].first < self->reading->sides[0].first &&
                           self->reading->format == SC_FORMAT_EDGE_LIST;
    int32_t ends[2] = {-1, -1};
    sumcolor_status status = identify(self, pair, backwards, &ends[backwards]);
    status = status ? status : identify(self, pair, !backwards, &ends[!backwards]);
    reader->listed_edges += edge && ends[0] >= 0 && ends[1] >= 0;
    if (status || ends[0] < 0 || ends[1] < 0 ||
        (self->values.cancel && kind != SC_CELL_EMPTY && sc_means_no(kind)))
        return status;
    if (!edge) {
        sc_enrol(reader, ends[0], ends[1]);
        return SUMCOLOR_OK;
    }
    sc_builder_add(&reader->builder, ends[0], ends[1]);
    const sc_lines place = sc_place_of_row(self->table, pair.row);
    return self->reading->format != SC_FORMAT_EDGE_LIST
               ? SUMCOLOR_OK
               : sc_note_row_of_edge(
                     reader, &place, ends,
                     sc_cell_text(self->table, pair.row, self->values.count ? self->values.column : -1));
}

static sumcolor_status add_pairs(collector *self, const sc_pairs *pairs) {
    sumcolor_status status = SUMCOLOR_OK;
    /* Certificates number the vertices by their order. Without steps, those that own a row come first. */
    const sc_reading *reading = self->reading;
    const bool owners_first =
        reading->format == SC_FORMAT_ADJACENCY_LIST && !sc_has_steps(self->reader->settings);
    for (int64_t i = 0; owners_first && !status && i < sc_pair_count(pairs); i++)
        status = identify(self, sc_pair_at(pairs, i), 0, &(int32_t){0});
    for (int64_t i = 0; !status && i < sc_pair_count(pairs); i++) {
        status = add_pair(self, sc_pair_at(pairs, i));
        status = status || i % 65536 ? status : sc_file_overdue(&self->reader->file, self->table->error);
    }
    return status;
}

/* True if the column names every vertex once. It may have others, which then conflict with nothing. */
static bool lists_the_vertices(const sc_reader *reader, const sc_table *table, int32_t column) {
    int32_t known = 0, numbers = 0;
    for (int32_t row = 1; row < table->rows; row++) {
        const sc_span name = sc_cell_text(table, row, column);
        if (name.begin == name.end || strchr(name.begin, SC_ITEM_MARK))
            return false;
        known += sc_find_named(reader, name) >= 0;
        numbers += sc_is_numeric(sc_kind(table, row, column));
    }
    const sc_meaning meaning = sc_read_heading(sc_cell_text(table, 0, 0)).meaning;
    const bool of_vertices = meaning == SC_MEANS_VERTEX || sc_means_taken(meaning);
    return known == reader->names.count &&
           (numbers == 0 || (of_vertices && (column > 0 || table->widest < 2)));
}

static sumcolor_status add_listed_vertices(sc_reader *reader, json_t *root, const char *own_path) {
    sc_names paths = {0};
    sumcolor_status status = SUMCOLOR_OK;
    const int32_t before = reader->names.count;
    sc_list_json_paths(root, &paths);
    for (int32_t i = 0; i < paths.count && !status && reader->names.count == before; i++) {
        sc_steps steps = {0};
        sc_record_table other = {0};
        snprintf(steps.path, sizeof steps.path, "%s", sc_name(&paths, i));
        const bool loaded = strcmp(steps.path, own_path) != 0 && !strchr(steps.path, '*') &&
                            !sc_load_records(&other, &reader->file, root, &steps, true, NULL);
        int32_t column = 0;
        while (loaded && column < other.table.widest && !lists_the_vertices(reader, &other.table, column))
            column++;
        for (int32_t row = 1; loaded && column < other.table.widest && row < other.table.rows && !status;
             row++)
            status = sc_name_vertex(reader, &reader->lines, sc_cell_text(&other.table, row, column),
                                    &(int32_t){0});
        if (reader->names.count > before)
            sc_log(reader->file.control, SUMCOLOR_LOG_INFO,
                   "%s: '%s' lists %d more, which conflict with nothing", reader->file.name,
                   sc_quote_span(sc_span_of(steps.path)).text, reader->names.count - before);
        sc_free_records(&other);
    }
    sc_names_free(&paths);
    return status;
}

sumcolor_status sc_collect_pairs(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                                 sc_row_values values, json_t *root) {
    collector self = {reader, table, reading, values, .ids = NULL};
    sc_pairs pairs = {0};
    const bool found = sc_find_pairs(table, reading, &self.names, &pairs) &&
                       (self.ids = calloc(2 * (size_t)self.names.names.count + 1, sizeof *self.ids));
    sumcolor_status status = found ? add_pairs(&self, &pairs) : SC_NO_MEMORY(table->error);
    if (!status && root)
        status = add_listed_vertices(reader, root, reading->steps.path);
    if (pairs.ignored > 0)
        sc_log(reader->file.control, SUMCOLOR_LOG_INFO, "%s: cells that stand for no name (%s): %d",
               reader->file.name, reading->ignore, pairs.ignored);
    free(self.ids);
    sc_int_list_free(&pairs.numbers);
    sc_free_cell_names(&self.names);
    return status;
}

static sc_format format_of_edges(const sc_table *table, const sc_header *header) {
    const char separator = table->dialect.separator;
    return separator == SC_BLANKS || table->dialect.link || (separator == '\t' && header->first_row == 0)
               ? SC_FORMAT_EDGE_LIST
           : separator == '\t' ? SC_FORMAT_TSV
                               : SC_FORMAT_CSV;
}

/* True if a rule will take that column from the graph's own table. */
static bool is_for_a_rule(const sc_reader *reader, sc_meaning meaning) {
    const sc_rule_settings *rules = &reader->settings->rules;
    const sc_rule_table own = meaning == SC_MEANS_WEIGHT     ? SC_WEIGHTS_TABLE
                              : meaning == SC_MEANS_SIZE     ? SC_SIZES_TABLE
                              : meaning == SC_MEANS_DURATION ? SC_DURATIONS_TABLE
                                                             : SC_ATTRIBUTES_TABLE;
    return (meaning == SC_MEANS_LABEL || (meaning >= SC_MEANS_SIZE && meaning <= SC_MEANS_WEIGHT)) &&
           (sc_shares_file(rules, own, reader->file.name) ||
            sc_shares_file(rules, SC_ATTRIBUTES_TABLE, reader->file.name));
}

void sc_describe_reading(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                         sc_row_values values) {
    const sc_header *header = &reading->header;
    const sc_heading *first = sc_heading_of(header, reading->sides[0].first),
                     *second = sc_heading_of(header, reading->sides[1].first);
    const bool edges = reading->format == SC_FORMAT_EDGE_LIST;
    sc_column_set used = reading->steps.path[0] ? 1 : 0;
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++)
        if (sc_is_among(reading->sides[0], column) || sc_is_among(reading->sides[1], column) ||
            (column == values.column && (values.cancel || values.count)) ||
            is_for_a_rule(reader, header->headings[column].meaning))
            used |= sc_column_bit(column);
    for (int32_t column = 0;
         !edges && reader->settings->rules.tables[SC_SLOTS_TABLE][0] && column < SC_JUDGED_COLUMNS;
         column++) {
        const sc_heading *heading = &header->headings[column];
        const bool free = !(used & sc_column_bit(column)),
                   durations = free && heading->meaning == SC_MEANS_DURATION,
                   titles = free && sc_heads_titles(heading);
        reader->has_durations |= durations;
        reader->has_titles |= titles;
        used |= (durations || titles) && sc_can_read_twice(reader->file.name, reader->file.control)
                    ? sc_column_bit(column)
                    : 0;
    }
    sc_note_unused_columns(table, header->row, header->shift, used);
    if (header->first_row > header->familiar || header->end_row < table->rows)
        sc_log(reader->file.control, SUMCOLOR_LOG_INFO, "%s: rows above the data: %d; under it: %d",
               reader->file.name, header->first_row, table->rows - header->end_row);
    reader->format = sc_format_names[edges && !sc_has_steps(reader->settings) ? format_of_edges(table, header)
                                                                              : reading->format];
    if (sc_joins_vertices(reading))
        snprintf(reader->nouns, sizeof reader->nouns, "%s",
                 !edges || first->meaning == second->meaning ? first->nouns : "vertices");
    if (edges)
        snprintf(reader->meaning, sizeof reader->meaning, "in conflict when a row has them in %s and %s%s",
                 sc_name_column(table, header, reading->sides[0].first).text,
                 sc_name_column(table, header, reading->sides[1].first).text,
                 values.cancel ? ", unless its value is 0" : "");
    else if (sc_joins_vertices(reading))
        snprintf(reader->meaning, sizeof reader->meaning, "each in conflict with those that its row lists");
    else if (sc_file_is(&reader->file, "stu"))
        sc_say_enrolments(reader, "exams", "students");
    else
        sc_say_enrolments(reader, second->nouns,
                          sc_means_people(first->meaning)       ? first->nouns
                          : reading->format == SC_FORMAT_GROUPS ? "rows"
                          : first->meaning == SC_MEANS_LABEL    ? "people"
                                                                : "groups");
}

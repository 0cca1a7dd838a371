#include "io/readings/collect.h"

#include <stdlib.h>

#include "io/readings/flags.h"
#include "io/readings/json_records.h"
#include "io/readings/pairs.h"
#include "io/readings/records.h"
#include "io/tables/unused.h"
#include "io/tables/vocabulary.h"
#include "io/text/literal.h"

static sumcolor_status add_pairs(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                                 const sc_names *names, const sc_pairs *pairs) {
    int32_t *ids = calloc(2 * (size_t)names->count + 1, sizeof *ids); /* as a group and as a vertex, plus 1 */
    sumcolor_status status = ids ? SUMCOLOR_OK : SC_NO_MEMORY(table->error);
    for (int64_t i = 0; !status && i < sc_pair_count(pairs); i++) {
        const sc_pair pair = sc_pair_at(pairs, i);
        int32_t ends[2] = {-1, -1};
        for (int32_t side = 0; side < 2 && !status; side++) {
            const bool vertex = side || sc_joins_vertices(reading);
            int32_t *id = pair.names[side] == SC_NO_NAME ? NULL : &ids[2 * (size_t)pair.names[side] + vertex];
            if (id && !*id) {
                const sc_span name = sc_span_of(sc_name(names, pair.names[side]));
                const sc_lines place = sc_place_of_row(table, pair.row);
                if (vertex || sc_is_bad_cell(name))
                    status = sc_name_vertex(reader, &place, name, id);
                else if ((*id = sc_names_add(&reader->group_names, name.begin, sc_span_length(name))) < 0)
                    status = SC_NO_MEMORY(table->error);
                ++*id;
            }
            ends[side] = id ? *id - 1 : -1;
        }
        if (ends[0] >= 0 && ends[1] >= 0 && sc_joins_vertices(reading))
            sc_builder_add(&reader->builder, ends[0], ends[1]);
        else if (ends[0] >= 0 && ends[1] >= 0)
            sc_enrol(reader, ends[0], ends[1]);
    }
    free(ids);
    return status;
}

/* The numbers start at 0 if that is among them. */
static sumcolor_status add_numbered(sc_reader *reader, int64_t count) {
    const int64_t first = sc_find_named(reader, sc_span_of("0")) < 0;
    sumcolor_status status = SUMCOLOR_OK;
    for (int64_t number = first; !status && number < first + count; number++) {
        char name[24];
        status = sc_name_vertex(
            reader, &reader->lines,
            (sc_span){name, name + snprintf(name, sizeof name, "%lld", (long long)number)}, &(int32_t){0});
    }
    return status || reader->names.count == count
               ? status
               : SC_BAD_INPUT(reader->lines.error,
                              "%s: --vertices %lld: it names vertices that are not numbers from %lld to %lld",
                              reader->file.name, (long long)count, (long long)first,
                              (long long)(first + count - 1));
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
    const bool of_vertices =
        meaning == SC_MEANS_VERTEX || meaning == SC_MEANS_COURSE || meaning == SC_MEANS_ACTIVITY;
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
                            !sc_load_records(&other, &reader->file, root, &steps, NULL);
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

static void describe(sc_reader *reader, const sc_table *table, const sc_reading *reading,
                     const sc_pairs *pairs) {
    const int32_t header = reading->header ? 0 : -1;
    const sc_heading first = sc_read_heading(sc_cell_text(table, header, reading->sides[0].first)),
                     second = sc_read_heading(sc_cell_text(table, header, reading->sides[1].first));
    sc_column_set used = 0;
    for (int32_t column = 0; column < SC_JUDGED_COLUMNS; column++)
        used |= sc_is_among(reading->sides[0], column) || sc_is_among(reading->sides[1], column) ||
                        (reading->steps.path[0] && column == 0)
                    ? sc_column_bit(column)
                    : 0;
    sc_note_unused_columns(table, header, 0, used);
    if (pairs->ignored > 0)
        sc_log(reader->file.control, SUMCOLOR_LOG_INFO, "%s: cells that were taken for no name: %d",
               reader->file.name, pairs->ignored);
    reader->format = sc_format_names[reading->steps.path[0] ? SC_FORMAT_JSON : reading->format];
    if (sc_joins_vertices(reading))
        snprintf(reader->meaning, sizeof reader->meaning, "in conflict when a record pairs them");
    else if (sc_file_is(&reader->file, "stu"))
        sc_say_enrolments(reader, "exams", "students");
    else
        sc_say_enrolments(reader,
                          second.meaning == SC_MEANS_LEARNER || second.meaning == SC_MEANS_PERSON ||
                                  second.meaning == SC_MEANS_COURSE || second.meaning == SC_MEANS_ACTIVITY
                              ? second.nouns
                              : "vertices",
                          first.meaning == SC_MEANS_LEARNER || first.meaning == SC_MEANS_PERSON ? first.nouns
                                                                                                : "groups");
}

sumcolor_status sc_read_by_steps(sc_reader *reader) {
    sumcolor_error *error = reader->lines.error;
    sc_reading reading = {0};
    sc_record_table records = {0};
    sc_cell_names names = {0};
    sc_pairs pairs = {0};
    json_t *root = NULL;
    sumcolor_status status = sc_parse_steps(reader->settings, &reading.steps, error);
    if (!status &&
        (reading.steps.path[0] || (!reading.steps.separator && !reading.steps.skip &&
                                   !reader->file.separator && sc_looks_like_literal(&reader->file))))
        status = sc_parse_literal(&reader->file, &root, error);
    if (!status)
        status = sc_load_records(&records, &reader->file, root, &reading.steps, error);
    if (!status)
        status = sc_parse_reading(reader->settings, &records.table, records.always_headed, &reading);
    if (!status)
        status = sc_find_pairs(&records.table, &reading, &names, &pairs)
                     ? add_pairs(reader, &records.table, &reading, &names.names, &pairs)
                     : SC_NO_MEMORY(error);
    if (!status && reading.vertices)
        status = add_numbered(reader, reading.vertices);
    if (!status && root)
        status = add_listed_vertices(reader, root, reading.steps.path);
    if (!status)
        describe(reader, &records.table, &reading, &pairs);
    json_decref(root);
    sc_int_list_free(&pairs.numbers);
    sc_free_cell_names(&names);
    sc_free_records(&records);
    return status ? status : sc_sort_numbered_vertices(reader);
}

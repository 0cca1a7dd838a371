/* Rows that name any number of vertices: the neighbours of one, what a person takes, or a group. */
#include <stdlib.h>

#include "io/tables/rows.h"
#include "io/text/spelling.h"

typedef struct collector {
    sc_reader *reader;
    const sc_table *table;
    const sc_layout *layout;

    int32_t spare_id;
    int32_t *ids_plus_one; /* of each text, as a group and as a vertex */
    sc_int_list keys;      /* of this row, or of the last that had any */
    sc_lines place;
    bool continued;
    int64_t gaps;
} collector;

static sumcolor_status identify(collector *c, sc_span name, bool vertex, int32_t *id) {
    if (vertex)
        return sc_name_vertex(c->reader, &c->place, name, id);
    if (sc_is_bad_cell(name))
        return sc_refuse_bad_cell(&c->place, name);
    char buffer[SUMCOLOR_NAME_SIZE];
    name = sc_canonical(name, true, buffer);
    *id = sc_names_add(&c->reader->group_names, name.begin, sc_span_length(name));
    return *id < 0 ? SC_NO_MEMORY(c->table->error) : SUMCOLOR_OK;
}

/* Where the id of a cell that is no list is kept, plus 1. That spares most cells a look at their text. */
static int32_t *known_id(collector *c, int32_t row, int32_t column, char separator, bool vertex) {
    const int32_t text = sc_cell(c->table, row, column);
    c->spare_id = 0;
    return separator || text == SC_NO_TEXT ? &c->spare_id : &c->ids_plus_one[2 * (size_t)text + vertex];
}

static bool keys_are_vertices(const sc_layout *layout) {
    return layout->reading == SC_FORMAT_ADJACENCY_LIST || layout->key_is_vertex;
}

/* A row without a key is a group of its own if it can name several vertices. Otherwise it goes on with the
 * one above, as under a merged cell. */
static sumcolor_status read_keys(collector *c, int32_t row) {
    const sc_layout *layout = c->layout;
    int32_t *known = known_id(c, row, layout->key, layout->key_separator, keys_are_vertices(layout));
    if (*known && c->keys.capacity > 0) {
        c->keys.items[0] = *known - 1;
        c->keys.count = 1;
        return SUMCOLOR_OK;
    }
    sc_span list = sc_cell_text(c->table, row, layout->key);
    sumcolor_status status = SUMCOLOR_OK;
    const bool keyless = list.begin == list.end,
               several = layout->member_separator || (layout->members & (layout->members - 1));
    const bool own_group = keyless && several && !keys_are_vertices(layout);
    if (!keyless || own_group || layout->key_separator)
        c->keys.count = 0;
    c->continued |= keyless && c->keys.count > 0;
    char number[32];
    if (own_group)
        list = (sc_span){
            number, number + snprintf(number, sizeof number, "on line %lld", (long long)c->place.number)};
    while (!status && list.begin < list.end) {
        const sc_span item = sc_next_item(&list, layout->key_separator);
        int32_t key = 0;
        if (sc_span_length(item) > 0 && !(status = identify(c, item, keys_are_vertices(layout), &key)))
            sc_push(&c->keys, key);
        *known = key + 1;
    }
    return c->keys.failed ? SC_NO_MEMORY(c->table->error) : status;
}

static void join(collector *c, int32_t member) {
    for (int64_t i = 0; i < c->keys.count; i++) {
        const int32_t key = c->keys.items[i];
        if (c->layout->reading == SC_FORMAT_ADJACENCY_LIST)
            sc_builder_add(&c->reader->builder, key, member);
        else
            sc_enrol(c->reader, c->layout->key_is_vertex ? member : key,
                     c->layout->key_is_vertex ? key : member);
    }
}

/* NA is a name only if it has headed a row. */
static bool is_gap(const collector *c, sc_span item) {
    if (sc_span_length(item) == 0 || sc_is_digit(item.end[-1]))
        return sc_span_length(item) == 0;
    return sc_span_among(item, "- [] {}") ||
           (sc_is_missing(item) && sc_names_find(&c->reader->names, item.begin, sc_span_length(item)) < 0);
}

static sumcolor_status read_members(collector *c, int32_t row, int32_t column) {
    const sc_layout *layout = c->layout;
    const bool cancelled = sc_cell(c->table, row, layout->switch_column) != SC_NO_TEXT &&
                           sc_means_no(sc_kind(c->table, row, layout->switch_column));
    sumcolor_status status = SUMCOLOR_OK;
    int32_t *known = known_id(c, row, column, layout->member_separator, !layout->key_is_vertex);
    if (*known) {
        if (!cancelled)
            join(c, *known - 1);
        return SUMCOLOR_OK;
    }
    for (sc_span list = sc_cell_text(c->table, row, column); !status && list.begin < list.end;) {
        const sc_span item = sc_next_item(&list, layout->member_separator);
        int32_t member = 0;
        const bool gap = is_gap(c, item);
        c->gaps += gap && sc_is_missing(item);
        if (gap || (status = identify(c, item, !layout->key_is_vertex, &member)))
            continue;
        *known = member + 1;
        if (!cancelled)
            join(c, member);
    }
    return status;
}

static void describe(sc_reader *reader, const sc_profile *profile, const sc_layout *layout) {
    const sc_heading *of_members = sc_heading_of(profile->header, layout->other),
                     *of_keys = sc_heading_of(profile->header, SC_MAX(layout->key, 0));
    const sc_heading *vertices = keys_are_vertices(layout) ? of_keys : of_members,
                     *groups = layout->key_is_vertex ? of_members : of_keys;
    const bool people =
        layout->key >= 0 && (groups->meaning == SC_MEANS_LEARNER || groups->meaning == SC_MEANS_PERSON);
    reader->format = sc_format_names[layout->reading];
    if (layout->reading == SC_FORMAT_ADJACENCY_LIST) {
        snprintf(reader->nouns, sizeof reader->nouns, "%s", vertices->nouns);
        snprintf(reader->meaning, sizeof reader->meaning, "each in conflict with those that its row lists");
    } else if (sc_file_is(&reader->file, "stu")) {
        sc_say_enrolments(reader, "exams", "students");
    } else {
        sc_say_enrolments(reader, vertices->nouns,
                          people                              ? groups->nouns
                          : layout->key < 0                   ? "rows"
                          : groups->meaning == SC_MEANS_LABEL ? "people"
                                                              : "groups");
    }
}

sumcolor_status sc_collect_lists(sc_reader *reader, const sc_profile *profile, const sc_layout *layout) {
    const sc_table *table = profile->table;
    const sc_header *header = profile->header;
    collector c = {.reader = reader,
                   .table = table,
                   .layout = layout,
                   .ids_plus_one = calloc(2 * (size_t)table->texts.count + 1, sizeof(int32_t))};
    sumcolor_status status = c.ids_plus_one ? SUMCOLOR_OK : SC_NO_MEMORY(table->error);
    /* Vertices that head a row are numbered first, in the order of the rows. */
    for (int32_t pass = keys_are_vertices(layout) ? 0 : 1; pass < 2; pass++)
        for (int32_t row = header->first_row; row < header->end_row && !status; row++) {
            if (header->familiar && header->row >= 0 && sc_rows_equal(table, row, header->row))
                continue;
            c.place = sc_place_of_row(table, row);
            c.keys.count = row == header->first_row ? 0 : c.keys.count;
            status = read_keys(&c, row);
            for (int32_t column = 0; pass == 1 && column < sc_width(table, row) && !status; column++)
                if (column == layout->other ||
                    (column != layout->key && (layout->members & sc_column_bit(column))))
                    status = read_members(&c, row, column);
            status = status || row % 1024 ? status : sc_file_overdue(table->file, table->error);
        }
    free(c.ids_plus_one);

    sc_int_list_free(&c.keys);
    describe(reader, profile, layout);
    if (!status && c.gaps > 0)
        sc_log(reader->file.control, SUMCOLOR_LOG_INFO,
               "%s: cells such as NA or NULL that were taken for no name: %lld", reader->file.name,
               (long long)c.gaps);
    if (!status && c.continued)
        SC_WARN(reader, "rows with nothing under %s were taken to go on with the row above",
                sc_name_column(table, header, layout->key).text);
    return status;
}

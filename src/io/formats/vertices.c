/* The vertices that a reader collects: their names, labels, order and groups. */
#include <stdlib.h>

#include "core/numbers.h"
#include "io/formats/reader.h"
#include "io/text/spelling.h"

/* Tables make every line break in a name an LF, so a solution could not name a vertex by any other. */
static sc_span with_plain_breaks(sc_span name, char plain[SUMCOLOR_NAME_SIZE]) {
    if (!memchr(name.begin, '\r', sc_span_length(name)) || sc_span_length(name) >= SUMCOLOR_NAME_SIZE)
        return name;
    size_t length = 0;
    for (const char *at = name.begin; at < name.end; at++)
        if (*at != '\n' || at == name.begin || at[-1] != '\r')
            plain[length++] = (char)(*at == '\r' ? '\n' : *at);
    return (sc_span){plain, plain + length};
}

static int32_t add_name(sc_names *names, sc_span name) {
    char plain[SUMCOLOR_NAME_SIZE];
    name = with_plain_breaks(name, plain);
    return sc_names_add(names, name.begin, sc_span_length(name));
}

int32_t sc_find_named(const sc_reader *reader, sc_span name) {
    char plain[SUMCOLOR_NAME_SIZE];
    name = with_plain_breaks(name, plain);
    return sc_names_find(&reader->names, name.begin, sc_span_length(name));
}

sumcolor_status sc_name_vertex(sc_reader *reader, const sc_lines *place, sc_span name, int32_t *vertex) {
    if (sc_is_bad_cell(name) && reader->file.of_cells)
        return sc_refuse_bad_cell(place, name);
    if (sc_span_length(name) == 0)
        return SC_BAD_LINE(place, "a vertex has no name");
    if (sc_span_length(name) >= SUMCOLOR_NAME_SIZE)
        return SC_BAD_LINE(place, "a name is longer than the limit of %d bytes", SUMCOLOR_NAME_SIZE - 1);
    *vertex = add_name(&reader->names, name);
    if (*vertex >= SC_MAX_VERTICES)
        return SC_BAD_LINE(place, "more vertices than the limit of %d", SC_MAX_VERTICES);
    return *vertex < 0 ? SC_NO_MEMORY(reader->lines.error) : SUMCOLOR_OK;
}

sumcolor_status sc_add_named_edge(sc_reader *reader, const sc_lines *place, sc_span first, sc_span second) {
    int32_t u = 0, v = 0;
    sumcolor_status status = sc_name_vertex(reader, place, first, &u);
    if (!status)
        status = sc_name_vertex(reader, place, second, &v);
    if (!status)
        sc_builder_add(&reader->builder, u, v);
    reader->listed_edges++;
    return status;
}

void sc_label_vertex(sc_reader *reader, int32_t vertex, sc_span label) {
    label = sc_span_trim(label);
    if (vertex == reader->labels.count && sc_span_length(label) > 0 &&
        sc_span_length(label) < SUMCOLOR_NAME_SIZE)
        add_name(&reader->labels, label);
}

/* Such as 0, 1, 2 or n1, n2, n3. */
static bool ids_only_count(const sc_names *ids) {
    int64_t first = 0, number = 0;
    for (int32_t v = 0; v < ids->count; v++) {
        const char *id = sc_name(ids, v);
        if (!sc_span_integer(sc_span_of(id + (*id == 'n')), &number) ||
            number != (v ? first + v : number & 1))
            return false;
        first = v ? first : number;
    }
    return true;
}

void sc_prefer_labels(sc_reader *reader, bool always) {
    if (reader->labels.count < reader->names.count || (!always && !ids_only_count(&reader->names)))
        return;
    reader->aliases = reader->names;
    reader->names = reader->labels;
    reader->labels = (sc_names){0};
}

sumcolor_status sc_alias_by_position(sc_reader *reader) {
    for (int32_t v = 0; v < reader->names.count; v++) {
        char number[16];
        if (sc_names_add(&reader->aliases, number, (size_t)snprintf(number, sizeof number, "%d", v + 1)) < 0)
            return SC_NO_MEMORY(reader->lines.error);
    }
    return SUMCOLOR_OK;
}

sumcolor_status sc_name_numbers_by_labels(sc_reader *reader) {
    if (reader->labels.count < reader->vertices)
        return SUMCOLOR_OK;
    for (int64_t i = 0; i < 2 * reader->builder.edges; i++)
        reader->builder.ends[i] -= reader->first_id;
    reader->names = reader->labels;
    reader->labels = (sc_names){0};
    return sc_alias_by_position(reader);
}

void sc_renumber_vertices(sc_reader *reader, int32_t *place) {
    sc_builder *builder = &reader->builder;
    const int64_t edges = builder->edges;
    for (int64_t i = 0; place && i < 2 * edges; i++)
        builder->ends[i] = place[builder->ends[i]];
    builder->edges = place ? 0 : edges;
    for (int64_t e = 0; place && e < edges; e++)
        sc_builder_add(builder, builder->ends[2 * e], builder->ends[2 * e + 1]);
    for (int64_t i = 1; place && i < reader->enrolments.count; i += 2)
        reader->enrolments.items[i] = place[reader->enrolments.items[i]];
    for (int64_t i = 0; place && i < reader->edge_rows.count; i++)
        reader->edge_rows.items[i] =
            i % 3 < 2 ? place[reader->edge_rows.items[i]] : reader->edge_rows.items[i];
    free(place);
}

static int compare_padded(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* Numbers padded to one length, as in 0001, sort as text does. */
static sumcolor_status sort_padded_numbers(sc_reader *reader) {
    const sc_names *names = &reader->names;
    for (int32_t v = 0; v < names->count; v++)
        if (strspn(sc_name(names, v), "0123456789") != strlen(sc_name(names, 0)) ||
            strlen(sc_name(names, v)) != strlen(sc_name(names, 0)))
            return SUMCOLOR_OK;
    const char **order = malloc((size_t)names->count * sizeof *order);
    int32_t *place = malloc((size_t)names->count * sizeof *place);
    sc_names sorted = {0};
    for (int32_t v = 0; order && v < names->count; v++)
        order[v] = sc_name(names, v);
    if (order)
        qsort(order, (size_t)names->count, sizeof *order, compare_padded);
    for (int32_t i = 0; order && place && i < names->count; i++)
        place[sc_names_find(names, order[i], strlen(order[i]))] =
            sc_names_add(&sorted, order[i], strlen(order[i]));
    const bool complete = sorted.count == names->count;
    free(order);
    sc_names_free(&reader->names);
    reader->names = sorted;
    if (complete)
        sc_renumber_vertices(reader, place);
    else
        free(place);
    return complete ? SUMCOLOR_OK : SC_NO_MEMORY(reader->lines.error);
}

sumcolor_status sc_sort_numbered_vertices(sc_reader *reader) {
    sc_renumber_vertices(reader, sc_names_sort_numbers(&reader->names));
    /* A certificate numbers the vertices by their order, so that of an edge list can never change. */
    return reader->group_nouns[0] && reader->names.hashed > 0 ? sort_padded_numbers(reader) : SUMCOLOR_OK;
}

sumcolor_status sc_unify_spellings(sc_reader *reader) {
    int32_t *place = NULL;
    const int32_t count = reader->names.count;
    if (!sc_merge_spellings(&reader->names, sc_names_are_not_fractions(&reader->names), &place))
        return SC_NO_MEMORY(reader->lines.error);
    sc_renumber_vertices(reader, place);
    if (reader->names.count < count)
        sc_names_free(&reader->aliases);
    return SUMCOLOR_OK;
}

void sc_enrol(sc_reader *reader, int32_t group, int32_t vertex) {
    sc_push(&reader->enrolments, group);
    sc_push(&reader->enrolments, vertex);
}

void sc_say_enrolments(sc_reader *reader, const char *vertices, const char *groups) {
    snprintf(reader->nouns, sizeof reader->nouns, "%s", vertices);
    snprintf(reader->group_nouns, sizeof reader->group_nouns, "%s", groups);
}

void sc_forget_graph(sc_reader *reader) {
    sc_builder_free(&reader->builder);
    reader->builder = (sc_builder){0};
    reader->listed_edges = 0;
    sc_names_free(&reader->names);
    sc_names_free(&reader->labels);
    sc_names_free(&reader->group_names);
    sc_names_free(&reader->aliases);
    sc_int_list_free(&reader->enrolments);
    sc_int_list_free(&reader->edge_rows);
    sc_int_list_free(&reader->carried_weights);
    sc_int_list_free(&reader->carried_allowed);
    sc_arena_free(&reader->carried);
}

#include "io/vertex_lookup.h"

#include "io/sheets/sheet_writer.h"
#include "io/text/spelling.h"
#include "model/bars.h"
#include "model/groups.h"

static int32_t by_number(const sumcolor_graph *graph, sc_span name) {
    int64_t id = 0;
    return sc_whole_number(name, &id) && id >= graph->labels.first_id &&
                   id - graph->labels.first_id < graph->vertices
               ? (int32_t)(id - graph->labels.first_id)
               : -1;
}

static int32_t by_name(const sc_names *names, sc_span name, bool csv) {
    if (csv && sc_span_length(name) > 1 && *name.begin == '\'') {
        const int32_t guarded = sc_names_find(names, name.begin + 1, sc_span_length(name) - 1);
        if (guarded >= 0 && sc_needs_apostrophe(sc_name(names, guarded)))
            return guarded;
    }
    return sc_names_find(names, name.begin, sc_span_length(name));
}

/* A spreadsheet drops the zeros of 0042, and puts an apostrophe before what it must not change. */
static sc_span loosest_spelling(sc_span name, char buffer[SUMCOLOR_NAME_SIZE]) {
    int64_t number = 0;
    name.begin += sc_span_length(name) > 1 && *name.begin == '\'';
    if (sc_whole_number(name, &number))
        return (sc_span){buffer, buffer + snprintf(buffer, SUMCOLOR_NAME_SIZE, "%lld", (long long)number)};
    /* Inside quotes, any line end is read as a line feed. */
    if (memchr(name.begin, '\r', sc_span_length(name)) && sc_span_length(name) < SUMCOLOR_NAME_SIZE) {
        char *out = buffer;
        for (const char *at = name.begin; at < name.end; at++)
            if (at[0] != '\r' || at[1] != '\n')
                *out++ = (char)(*at == '\r' ? '\n' : *at);
        return (sc_span){buffer, out};
    }
    /* Workbooks and JSON hold a name from an old code page as UTF-8. */
    char utf8[SUMCOLOR_TEXT_SIZE];
    const sc_span text = sc_span_of(sumcolor_name_as_utf8(name.begin, utf8));
    if (sc_span_length(text) > sc_span_length(name) && sc_span_length(text) < SUMCOLOR_NAME_SIZE)
        return (sc_span){memcpy(buffer, utf8, sc_span_length(text)), buffer + sc_span_length(text)};
    return sc_canonical(name, false, buffer);
}

/* Another spelling finds a vertex only if no second one is spelt like it. */
static bool find_other_spellings(const sc_names *names, const sc_table *table,
                                 sc_span (*spell)(sc_span, char[SUMCOLOR_NAME_SIZE]), int32_t *vertex_of) {
    char buffer[SUMCOLOR_NAME_SIZE];
    sc_names keys = {0};
    sc_int_list owners = {0};
    for (int32_t v = 0; v < names->count && !owners.failed; v++) {
        const sc_span key = spell(sc_span_of(sc_name(names, v)), buffer);
        const int32_t index = sc_names_add(&keys, key.begin, sc_span_length(key));
        if (index >= 0 && index < owners.count)
            owners.items[index] = -1;
        else
            sc_push(&owners, v);
        owners.failed |= index < 0;
    }
    const bool complete = !owners.failed;
    for (int32_t text = 0; complete && text < table->texts.count; text++) {
        const sc_span key = spell(sc_span_of(sc_name(&table->texts, text)), buffer);
        const int32_t index = vertex_of[text] < 0 ? sc_names_find(&keys, key.begin, sc_span_length(key)) : -1;
        vertex_of[text] = index >= 0 && index < owners.count ? owners.items[index] : vertex_of[text];
    }
    sc_names_free(&keys);
    sc_int_list_free(&owners);
    return complete;
}

/* Only in CSV do we put an apostrophe before a name. */
static bool may_guard_names(const sc_table *table) {
    return table->dialect.separator != SC_BLANKS && !table->file->of_cells;
}

bool sc_look_up_names(const sc_names *names, const sc_table *table, int32_t *number_of) {
    for (int32_t text = 0; text < table->texts.count; text++)
        number_of[text] = by_name(names, sc_span_of(sc_name(&table->texts, text)), may_guard_names(table));
    return find_other_spellings(names, table, loosest_spelling, number_of);
}

bool sc_look_up_vertices(const sumcolor_graph *graph, const sc_table *table, bool by_alias,
                         int32_t *vertex_of) {
    const sc_names *names = by_alias ? &graph->labels.aliases : &graph->labels.names;
    for (int32_t text = 0; names->count == 0 && text < table->texts.count; text++)
        vertex_of[text] = by_number(graph, sc_span_of(sc_name(&table->texts, text)));
    return names->count == 0 || sc_look_up_names(names, table, vertex_of);
}

/* "Dr Ash" and "DR ASH" are one person, as they are in the table that named them. */
static sc_span folded_spelling(sc_span name, char buffer[SUMCOLOR_NAME_SIZE]) {
    return (sc_span){buffer, buffer + sc_fold(name, buffer)};
}

bool sc_look_up_absentees(const sumcolor_graph *graph, sumcolor_absentee kind, const sc_table *table,
                          int32_t *place_of) {
    static const sc_names NO_NAMES;
    const sc_groups *groups = kind == SUMCOLOR_ROOM ? NULL : sc_groups_of_kind(graph, kind);
    const sc_names *names = kind != SUMCOLOR_ROOM      ? &groups->names
                            : graph->rules.rooms.names ? graph->rules.rooms.names
                                                       : &NO_NAMES;
    if (!sc_look_up_names(names, table, place_of) ||
        !find_other_spellings(names, table, folded_spelling, place_of))
        return false;
    for (int32_t text = 0; groups && text < table->texts.count; text++) {
        int64_t number = 0;
        const bool numbered = names->count == 0 &&
                              sc_whole_number(sc_span_of(sc_name(&table->texts, text)), &number) &&
                              number >= 1 && number <= INT32_MAX;
        place_of[text] = sc_place_of_group(groups, numbered ? (int32_t)number - 1 : place_of[text]);
    }
    return true;
}

int32_t sc_vertex_named(const sumcolor_graph *graph, sc_span name) {
    return graph->labels.names.count == 0 ? by_number(graph, name)
                                          : by_name(&graph->labels.names, name, true);
}

#include "output/result_json.h"

#include <stdlib.h>
#include <string.h>

#include "output/result_fields.h"
#include "output/standing.h"

typedef struct answer {
    const sumcolor_graph *graph;
    const sumcolor_result *result;
    const int32_t *former;
} answer;

/* The standard streams lock on every call, and printf parses its format on each. */
static void put_text(FILE *out, const char *text) {
    while (*text)
        putc_unlocked(*text++, out);
}

static void put_color(FILE *out, int32_t color) {
    if (color >= 10)
        put_color(out, color / 10);
    putc_unlocked('0' + color % 10, out);
}

static bool needs_no_escape(const char *text) {
    while (*text >= ' ' && *text <= '~' && *text != '"' && *text != '\\')
        text++;
    return !*text;
}

static void put_string(FILE *out, const char *name) {
    if (needs_no_escape(name)) {
        put_text(out, "\"");
        put_text(out, name);
        put_text(out, "\"");
        return;
    }
    json_t *text = sc_json_name(name);
    json_dumpf(text ? text : json_null(), out, JSON_ENCODE_ANY);
    json_decref(text);
}

static void put_name(FILE *out, const sumcolor_graph *graph, int32_t vertex) {
    char name[SUMCOLOR_NAME_SIZE];
    sumcolor_graph_vertex_name(graph, vertex, name, sizeof name);
    put_string(out, name);
}

static void put_rooms(FILE *out, const sumcolor_graph *graph, const int32_t *colors, int32_t vertex) {
    put_text(out, "[");
    for (int32_t part = 0; part < sumcolor_graph_parts(graph, vertex); part++) {
        const sumcolor_seating seating = sumcolor_coloring_seating(graph, colors, vertex, part);
        if (!sumcolor_graph_room(graph, seating.room))
            break;
        put_text(out, part ? ", {\"room\": " : "{\"room\": ");
        put_string(out, sumcolor_graph_room(graph, seating.room)->name);
        fprintf(out, ", \"seats\": %d}", seating.seats);
    }
    put_text(out, "]");
}

void sc_write_rooms_json(FILE *out, const sumcolor_graph *graph, const int32_t *colors) {
    put_text(out, "[");
    for (int32_t v = 0; v < sumcolor_graph_vertices(graph); v++) {
        put_text(out, v ? ", " : "");
        put_rooms(out, graph, colors, v);
    }
    put_text(out, "]");
}

static void put_coloring(FILE *out, const answer *self) {
    const int32_t *color = sumcolor_result_coloring(self->result);
    const int32_t vertices = sumcolor_graph_vertices(self->graph);
    put_text(out, ", \"coloring\": [");
    for (int32_t v = 0; v < vertices; v++) {
        put_text(out, v ? ", " : "");
        put_color(out, color[v]);
    }
    put_text(out, "], \"vertex_names\": [");
    for (int32_t v = 0; v < vertices; v++) {
        put_text(out, v ? ", " : "");
        put_name(out, self->graph, v);
    }
    put_text(out, "]");
    if (sumcolor_graph_room(self->graph, 0)) {
        put_text(out, ", \"rooms\": ");
        sc_write_rooms_json(out, self->graph, color);
    }
}

/* Lists the vertices that changed, among those that had a color or those that had none. */
static void put_changes(FILE *out, const answer *self, bool had_color) {
    const int32_t *now = sumcolor_result_coloring(self->result);
    const char *opening = "{\"vertex\": ";
    for (int32_t v = 0; v < sumcolor_graph_vertices(self->graph); v++) {
        if (self->former[v] == now[v] || (self->former[v] != 0) != had_color)
            continue;
        put_text(out, opening);
        opening = ", {\"vertex\": ";
        put_name(out, self->graph, v);
        if (had_color) {
            put_text(out, ", \"from\": ");
            put_color(out, self->former[v]);
        }
        put_text(out, ", \"to\": ");
        put_color(out, now[v]);
        put_text(out, "}");
    }
}

static void put_room_changes(FILE *out, const answer *self) {
    const int32_t *now = sumcolor_result_coloring(self->result);
    const char *opening = "{\"vertex\": ";
    fprintf(out, ", \"room_changes\": %d, \"reseated\": [",
            sumcolor_result_summary(self->result)->room_changes);
    for (int32_t v = 0; v < sumcolor_graph_vertices(self->graph); v++) {
        if (self->former[v] != now[v] || !sumcolor_coloring_changes_room(self->graph, self->former, now, v))
            continue;
        put_text(out, opening);
        opening = ", {\"vertex\": ";
        put_name(out, self->graph, v);
        put_text(out, ", \"from\": ");
        put_rooms(out, self->graph, self->former, v);
        put_text(out, ", \"to\": ");
        put_rooms(out, self->graph, now, v);
        put_text(out, "}");
    }
    put_text(out, "]");
}

static void put_moves(FILE *out, const answer *self) {
    const sumcolor_summary *summary = sumcolor_result_summary(self->result);
    if (sumcolor_graph_groups(self->graph))
        fprintf(out, ", \"moved_heads\": %lld",
                (long long)sc_moved_heads(self->graph, self->former, sumcolor_result_coloring(self->result)));
    fprintf(out, ", \"moves\": %d, \"fewest_moves\": %s, \"moved\": [", summary->moves,
            summary->best_repair || summary->moves == 0 ? "true" : "false");
    put_changes(out, self, true);
    put_text(out, "], \"placed\": [");
    put_changes(out, self, false);
    put_text(out, "]");
    if (sumcolor_graph_room(self->graph, 0))
        put_room_changes(out, self);
}

bool sc_write_result_json(FILE *out, const sumcolor_graph *graph, const sumcolor_result *result,
                          const int32_t *former, bool with_coloring) {
    const sumcolor_summary *summary = sumcolor_result_summary(result);
    char *text = sc_json_text(sc_json_fields(
        (sc_findings){graph, result, true, sumcolor_result_coloring(result), summary->spread}));
    if (!text)
        return false;
    fwrite(text, 1, strlen(text) - strlen("}"), out);
    free(text);
    if (with_coloring && summary->feasible)
        put_coloring(out, &(answer){graph, result, former});
    if (former && summary->feasible)
        put_moves(out, &(answer){graph, result, former});
    put_text(out, "}\n");
    return true;
}

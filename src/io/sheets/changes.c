#include "io/sheets/changes.h"

#include "model/alternatives.h"
#include "model/terms/repair.h"

static void put_headings(sc_scribe *self, const char *const *headings) {
    sc_put_vertex(self, SC_NONE);
    for (; *headings; headings++)
        sc_put_text(&self->writer, *headings);
}

void sc_write_moves(sc_scribe *self) {
    const sumcolor_graph *graph = self->graph;
    put_headings(self, (const char *const[]){"change", "from", "to", NULL});
    sc_put_rooms(self, "from room", SC_NONE, NULL);
    sc_put_rooms(self, "to room", SC_NONE, NULL);
    sc_put_heads(self, SC_NONE);
    sc_end_row(&self->writer);
    for (int32_t v = 0; v < graph->vertices; v++) {
        const sc_part *parts = sc_parts_of(graph, self->colors, v);
        const bool stays = self->former[v] == self->colors[v];
        if (stays && !sc_leaves_rooms(graph, self->former, v, parts))
            continue;
        sc_put_vertex(self, v);
        sc_put_text(&self->writer, stays ? "room" : self->former[v] ? graph->labels.words.color[0] : "new");
        if (self->former[v])
            sc_put_slot_name(self, self->former[v]);
        else
            sc_put_text(&self->writer, "");
        sc_put_slot_name(self, self->colors[v]);
        sc_put_rooms(self, NULL, v, sc_parts_of(graph, self->former, v));
        sc_put_rooms(self, NULL, v, parts);
        sc_put_heads(self, v);
        sc_end_row(&self->writer);
    }
}

static void write_alternative(sc_scribe *self, int32_t v, const sc_alternative *other) {
    sc_put_vertex(self, v);
    sc_put_slot_name(self, self->colors[v]);
    if (other) {
        sc_put_slot_name(self, other->color);
        sc_put_real(&self->writer, other->extra_cost);
        sc_put_slot_times(self, other->color, v);
        sc_put_rooms(self, NULL, v, other->parts);
    } else {
        sc_put_text(&self->writer, "none");
    }
    sc_end_row(&self->writer);
}

bool sc_write_alternatives(sc_scribe *self) {
    sc_arena arena = {0};
    sc_alternatives *search = sc_new_alternatives(&arena, self->graph, self->colors);
    put_headings(self, (const char *const[]){"now in", "other slot", "extra cost", NULL});
    sc_put_slot_times(self, SC_NONE, SC_NONE);
    sc_put_rooms(self, "room", SC_NONE, NULL);
    sc_end_row(&self->writer);
    for (int32_t v = 0; search && v < self->graph->vertices; v++) {
        sc_alternative found[SC_ALTERNATIVES];
        const int32_t count = sc_find_alternatives(search, v, found);
        for (int32_t i = 0; i < SC_MAX(count, 1); i++)
            write_alternative(self, v, count ? &found[i] : NULL);
    }
    const bool allocated = !arena.failed;
    sc_arena_free(&arena);
    return allocated;
}

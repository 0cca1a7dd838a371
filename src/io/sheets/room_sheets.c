#include "io/sheets/room_sheets.h"

#include <stdlib.h>

typedef struct booking {
    int32_t keys[2], vertex;
    sc_part part;
} booking;

static int compare_bookings(const void *first, const void *second) {
    const booking *a = first, *b = second;
    for (int32_t i = 0; i < 2; i++)
        if (a->keys[i] != b->keys[i])
            return a->keys[i] < b->keys[i] ? -1 : 1;
    return a->vertex - b->vertex;
}

/* By room and slot, or by slot and room. Returns NULL when out of memory. */
static booking *list_bookings(const sc_scribe *self, bool by_room, int32_t *count) {
    const sumcolor_graph *graph = self->graph;
    booking *list = calloc((size_t)graph->rules.rooms.first_part[graph->vertices] + 1, sizeof *list);
    for (int32_t v = 0; list && v < graph->vertices; v++)
        for (int32_t i = 0; i < sc_part_count(&graph->rules, v); i++) {
            const sc_part part = sc_parts_of(graph, self->colors, v)[i];
            list[*count] = (booking){
                {by_room ? part.room : self->colors[v], by_room ? self->colors[v] : part.room}, v, part};
            *count += part.room >= 1 && part.room <= graph->rules.rooms.count;
        }
    if (list)
        qsort(list, (size_t)*count, sizeof *list, compare_bookings);
    return list;
}

bool sc_write_by_room(sc_scribe *self) {
    int32_t count = 0;
    booking *list = list_bookings(self, true, &count);
    for (int32_t i = SC_NONE; list && i < count; i++) {
        const sumcolor_room *room =
            i == SC_NONE ? NULL : &self->graph->rules.rooms.list[list[i].part.room - 1];
        const int32_t v = room ? list[i].vertex : SC_NONE;
        sc_put_text(&self->writer, room ? room->name : "room");
        sc_put_color(self, room ? self->colors[v] : SC_NONE, v);
        sc_put_vertex(self, v);
        if (room) {
            sc_put_number(&self->writer, list[i].part.seats);
            sc_put_number(&self->writer, room->seats);
        } else {
            sc_put_text(&self->writer, "seats");
            sc_put_text(&self->writer, "capacity");
        }
        sc_end_row(&self->writer);
    }
    free(list);
    return list;
}

static void add_line(const sumcolor_graph *graph, int32_t v, char text[SUMCOLOR_NAME_SIZE]) {
    char name[SUMCOLOR_NAME_SIZE];
    const char *title = graph->labels.titles ? graph->labels.titles[v] : "";
    sumcolor_graph_vertex_name(graph, v, name, sizeof name);
    const size_t length = strlen(text), needed = strlen(name) + strlen(title) + 4;
    if (length + needed + 8 < SUMCOLOR_NAME_SIZE)
        snprintf(text + length, needed + 1, "%s%.4000s%s%s", length ? "\n" : "", name, title[0] ? ": " : "",
                 title);
    else if (length < 3 || strcmp(text + length - 3, "...") != 0)
        snprintf(text + length, SUMCOLOR_NAME_SIZE - length, "\n...");
}

bool sc_write_room_grid(sc_scribe *self) {
    const sc_rules *rules = &self->graph->rules;
    const bool by_time = rules->calendar && rules->calendar->timed && rules->calendar->day;
    char text[SUMCOLOR_NAME_SIZE];
    int32_t count = 0, next = 0;
    booking *list = list_bookings(self, false, &count);
    for (int32_t color = 0; list && color <= rules->max_colors; color++) {
        if (by_time)
            sc_put_slot_times(self, color ? color : SC_NONE, SC_NONE);
        else if (color)
            sc_put_slot_name(self, color);
        else
            sc_put_text(&self->writer, "slot");
        for (int32_t room = 1; room <= rules->rooms.count; room++) {
            for (text[0] = '\0'; next < count && list[next].keys[0] == color && list[next].part.room == room;
                 next++)
                add_line(self->graph, list[next].vertex, text);
            sc_put_text(&self->writer, color ? text : rules->rooms.list[room - 1].name);
        }
        sc_end_row(&self->writer);
    }
    free(list);
    return list;
}

#include "io/sheets/columns.h"

#include "model/bars.h"
#include "model/subject.h"
#include "model/words.h"

void sc_put_vertex(sc_scribe *self, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    char name[SUMCOLOR_NAME_SIZE];
    for (int32_t end = 0; end < (graph->labels.base ? 2 : 1); end++) {
        if (v != SC_NONE)
            sumcolor_graph_vertex_name(graph->labels.base ? graph->labels.base : graph,
                                       graph->labels.base ? graph->labels.ends[2 * v + end] : v, name,
                                       sizeof name);
        sc_put_text(&self->writer, v != SC_NONE          ? name
                                   : !graph->labels.base ? SC_VERTEX_WORD(graph)
                                   : end                 ? "target"
                                                         : "source");
    }
    /* Only its name tells an item from others with the same ends. */
    if (sc_repeats_edges(graph))
        sc_put_text(&self->writer, v == SC_NONE ? "item" : sc_name(&graph->labels.names, v));
    if (graph->labels.titles)
        sc_put_text(&self->writer, v == SC_NONE ? "title" : graph->labels.titles[v]);
}

void sc_put_job_times(sc_scribe *self, int32_t v) {
    if (!sumcolor_graph_has_jobs(self->graph))
        return;
    if (v == SC_NONE) {
        sc_put_text(&self->writer, "start");
        sc_put_text(&self->writer, "finish");
    } else {
        sc_put_number(&self->writer, self->colors[v] - 1);
        sc_put_number(&self->writer, self->colors[v] - 1 + sumcolor_graph_duration(self->graph, v));
    }
}

void sc_put_heads(sc_scribe *self, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    if (graph->groups.head_count && v == SC_NONE)
        sc_put_text(&self->writer, graph->labels.words.group[1]);
    else if (graph->groups.head_count)
        sc_put_number(&self->writer, graph->groups.head_count[v]);
}

int32_t sc_end_time(const sumcolor_graph *graph, const sumcolor_slot *slot, int32_t v) {
    const int32_t own = v == SC_NONE ? 0 : SC_MIN(sc_minutes(&graph->rules, v), 7 * SC_MINUTES_IN_DAY),
                  minutes = own ? own : slot->minutes;
    return slot->start >= 0 && minutes ? slot->start + minutes : -1;
}

static void put_time(sc_scribe *self, const char *heading, bool of_headings, int32_t minutes) {
    if (of_headings || minutes < 0)
        sc_put_text(&self->writer, of_headings ? heading : "");
    else
        sc_put_time(&self->writer, minutes);
}

void sc_put_slot_times(sc_scribe *self, int32_t color, int32_t v) {
    const sumcolor_slot *first = sumcolor_graph_slot(self->graph, 1),
                        *slot = sumcolor_graph_slot(self->graph, color);
    const bool headings = color == SC_NONE;
    if (first && first->year) {
        sc_put_text(&self->writer, headings ? "weekday" : sc_weekday_names[slot ? slot->weekday : 0]);
        if (slot)
            sc_put_date(&self->writer, slot->year, slot->month, slot->day_of_month);
        else
            sc_put_text(&self->writer, headings ? "date" : "");
    } else if (first && first->day) {
        sc_put_text(&self->writer, headings ? "day" : slot ? slot->day : "");
    }
    if (first && first->start >= 0) {
        put_time(self, "start", headings, slot ? slot->start : -1);
        put_time(self, "end", headings, slot ? sc_end_time(self->graph, slot, v) : -1);
    }
}

void sc_put_slot_name(sc_scribe *self, int32_t color) {
    if (sumcolor_graph_slot_name(self->graph, color))
        sc_put_text(&self->writer, sumcolor_graph_slot_name(self->graph, color));
    else
        sc_put_number(&self->writer, color);
}

void sc_put_color(sc_scribe *self, int32_t color, int32_t v) {
    const sumcolor_graph *graph = self->graph;
    const char *name = sumcolor_graph_slot_name(graph, color);
    if (color == SC_NONE)
        sc_put_text(&self->writer, graph->rules.calendar ? "slot number" : SC_COLOR_WORD(graph, 1));
    else
        sc_put_number(&self->writer, color);
    if (graph->rules.calendar)
        sc_put_text(&self->writer, color == SC_NONE ? "slot" : name ? name : "");
    sc_put_slot_times(self, color, v);
}

void sc_put_group(sc_scribe *self, const sc_groups *groups, int32_t group) {
    char name[SUMCOLOR_NAME_SIZE];
    sc_name_group(groups, group, name, sizeof name);
    if (groups->count > 0)
        sc_put_text(&self->writer, group != SC_NONE               ? name
                                   : groups == &self->graph->also ? "staff"
                                                                  : self->graph->labels.words.group[0]);
}

const char *sc_name_rooms(const sumcolor_graph *graph, int32_t v, const sc_part *parts,
                          char text[SUMCOLOR_NAME_SIZE]) {
    const int32_t count = sc_part_count(&graph->rules, v);
    text[0] = '\0';
    for (const sc_part *part = parts;
         part < parts + count && part->room >= 1 && part->room <= graph->rules.rooms.count; part++)
        snprintf(text + strlen(text), SUMCOLOR_NAME_SIZE - strlen(text), count == 1 ? "%s%s" : "%s%s (%d)",
                 part > parts ? "; " : "", graph->rules.rooms.list[part->room - 1].name, part->seats);
    return text;
}

void sc_put_rooms(sc_scribe *self, const char *heading, int32_t v, const sc_part *parts) {
    char text[SUMCOLOR_NAME_SIZE];
    if (self->graph->rules.rooms.count)
        sc_put_text(&self->writer, parts ? sc_name_rooms(self->graph, v, parts, text) : heading);
}

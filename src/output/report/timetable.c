/* The timetable day by day, as it is pinned up. In print, the page has little else. */
#include <stdlib.h>
#include <string.h>

#include "output/report/page.h"

enum { MINUTES_IN_DAY = 24 * 60 };

static void print_day(report_page *page, const sumcolor_slot *slot) {
    static const char *const WEEKDAYS[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                           "Friday", "Saturday", "Sunday"},
                             *const MONTHS[] = {"January",   "February", "March",    "April",
                                                "May",       "June",     "July",     "August",
                                                "September", "October",  "November", "December"};
    if (slot->year)
        fprintf(page->out, "%s %d %s %d", WEEKDAYS[slot->weekday - 1], slot->day_of_month,
                MONTHS[slot->month - 1], slot->year);
    else
        report_text(page, slot->day ? slot->day : "");
}

/* The day is among the headings, so that each page of a long one repeats it. */
static void begin_day(report_page *page, const sumcolor_slot *slot) {
    const sumcolor_graph *graph = page->graph;
    fputs("<table>\n<thead><tr><th colspan=\"5\" class=\"day\">", page->out);
    print_day(page, slot);
    fprintf(page->out, "\n<tr><th class=\"when\">%s", slot->start >= 0 ? "Time" : "Slot");
    report_title_word(page, "<th class=\"name\">", page->words->vertex[0]);
    fputs(sumcolor_graph_title(graph, 0) ? "<th>Title" : "", page->out);
    fputs(sumcolor_graph_room(graph, 0) ? "<th class=\"rooms\">Room" : "", page->out);
    if (sumcolor_graph_groups(graph))
        report_title_word(page, "<th class=\"heads\">", page->words->group[1]);
    fputs("</thead>\n", page->out);
}

void report_rooms(report_page *page, const int32_t *colors, int32_t vertex) {
    const int32_t parts = sumcolor_graph_parts(page->graph, vertex);
    for (int32_t part = 0; part < parts; part++) {
        const sumcolor_seating seating = sumcolor_coloring_seating(page->graph, colors, vertex, part);
        if (!sumcolor_graph_room(page->graph, seating.room))
            return;
        fputs(part ? ", <bdi>" : "<bdi>", page->out);
        report_text(page, sumcolor_graph_room(page->graph, seating.room)->name);
        fprintf(page->out, parts > 1 ? "</bdi> (%d)" : "</bdi>", seating.seats);
    }
}

static void print_sitting(report_page *page, const sumcolor_slot *slot, int32_t vertex, bool opens_slot) {
    const sumcolor_graph *graph = page->graph;
    const int64_t own = sumcolor_graph_duration(graph, vertex), minutes = own > 1 ? own : slot->minutes,
                  end = (slot->start + minutes) % MINUTES_IN_DAY;
    fputs(opens_slot ? "<tr class=\"opens\"><td>" : "<tr><td>", page->out);
    if (slot->start < 0)
        report_text(page, slot->name);
    else
        fprintf(page->out, minutes ? "%02d:%02d&ndash;%02d:%02d" : "%02d:%02d", slot->start / 60,
                slot->start % 60, (int)(end / 60), (int)(end % 60));
    fputs("<td>", page->out);
    report_vertex_name(page, vertex);
    if (sumcolor_graph_title(graph, vertex)) {
        fputs("<td>", page->out);
        report_text(page, sumcolor_graph_title(graph, vertex));
    }
    fputs(sumcolor_graph_room(graph, 0) ? "<td>" : "", page->out);
    report_rooms(page, sumcolor_result_coloring(page->result), vertex);
    fprintf(page->out, sumcolor_graph_groups(graph) ? "<td class=\"heads\">%d\n" : "\n",
            sumcolor_graph_head_count(graph, vertex));
}

void report_timetable(report_page *page) {
    const sumcolor_graph *graph = page->graph;
    const int32_t vertices = sumcolor_graph_vertices(graph), slots = sumcolor_graph_max_colors(graph),
                  *colors = sumcolor_result_coloring(page->result);
    if (vertices > MAX_TIMETABLE_ROWS)
        return;
    /* The vertices of a slot are linked, and numbered from 1. */
    int32_t *first = calloc((size_t)slots + 1 + (size_t)vertices, sizeof *first),
            *next = first ? first + slots + 1 : NULL;
    const char *open_day = NULL;
    page->out_of_memory |= !first;
    for (int32_t v = vertices - 1; first && v >= 0; v--) {
        next[v] = first[colors[v]];
        first[colors[v]] = v + 1;
    }
    report_heading(page, "timetable", "The timetable");
    for (int32_t color = 1; first && color <= slots; color++) {
        char number[16];
        snprintf(number, sizeof number, "%d", color);
        const sumcolor_slot numbered = {number, .start = -1}, *slot = sumcolor_graph_slot(graph, color)
                                                                          ? sumcolor_graph_slot(graph, color)
                                                                          : &numbered;
        const char *day = slot->day ? slot->day : "";
        if (first[color] && (!open_day || strcmp(day, open_day) != 0)) {
            fputs(open_day ? "</table>\n" : "", page->out);
            begin_day(page, slot);
            open_day = day;
        }
        for (int32_t v = first[color] - 1; v >= 0; v = next[v] - 1)
            print_sitting(page, slot, v, v == first[color] - 1);
    }
    fputs(open_day ? "</table>\n" : "", page->out);
    free(first);
}

/* A timetable as its people meet it: the days, the clashes, and what a repair moved. */
#include <stdlib.h>
#include <string.h>

#include "output/report/page.h"
#include "output/standing.h"

/* Past this a page is too long to open. */
enum { MAX_ROWS = 2000, MAX_CELLS_IN_ROW = 6 };

static void print_count(report_page *page, const char *what, int64_t count) {
    fprintf(page->out, "<div><dt>%s<dd>%lld</div>\n", what, (long long)count);
}

static void print_burden(report_page *page) {
    const sumcolor_spread *spread = page->summary->spread;
    report_title_word(page, "<p>", sumcolor_graph_groups(page->graph) ? page->words->group[1] : "edges");
    fprintf(page->out, " with %s:</p>\n<dl class=\"burden\">\n", page->words->vertex[1]);
    print_count(page, "In consecutive slots", spread->adjacent);
    if (sumcolor_graph_slot_day(page->graph, 1)) {
        print_count(page, "Back to back in a day", spread->back_to_back);
        print_count(page, "Two or more in a day", spread->same_day);
        print_count(page, "Three or more in a day", spread->three_in_a_day);
    }
    print_count(page, "At the same time", spread->clashes);
    fputs("</dl>\n", page->out);
}

typedef struct cell {
    int64_t load;
    int32_t count;
} cell;

static void print_cell(report_page *page, int32_t color, cell own, int64_t fullest) {
    const int64_t seats = sumcolor_graph_seats(page->graph, color);
    fputs("<td><bdi>", page->out);
    report_slot_name(page, color);
    fprintf(page->out, "</bdi><meter value=\"%lld\" max=\"%lld\"></meter><small>%d %s", (long long)own.load,
            (long long)(seats > 0 ? seats : fullest), own.count, page->words->vertex[own.count != 1]);
    if (seats >= 0)
        fprintf(page->out, ", %lld of %lld seats", (long long)own.load, (long long)seats);
    else if (sumcolor_graph_groups(page->graph))
        fprintf(page->out, ", %lld %s", (long long)own.load, page->words->group[own.load != 1]);
    fputs("</small>", page->out);
}

void report_calendar(report_page *page) {
    const sumcolor_graph *graph = page->graph;
    const int32_t slots = sumcolor_graph_max_colors(graph), *colors = sumcolor_result_coloring(page->result);
    const bool by_heads = sumcolor_graph_groups(graph) && !sumcolor_graph_capacity(graph);
    cell *cells = calloc((size_t)slots + 1, sizeof *cells);
    int64_t fullest = 1;
    page->out_of_memory |= !cells;
    for (int32_t v = 0; cells && v < sumcolor_graph_vertices(graph); v++) {
        cell *own = &cells[colors[v]];
        own->count++;
        own->load += by_heads ? sumcolor_graph_head_count(graph, v) : sumcolor_graph_size(graph, v);
        fullest = own->load > fullest ? own->load : fullest;
    }
    report_heading(page, "calendar", "The calendar");
    print_burden(page);
    fputs("<table>", page->out);
    for (int32_t color = 1, in_row = 0; cells && color <= slots; color++, in_row++) {
        const char *day = sumcolor_graph_slot_day(graph, color);
        const bool new_day =
            day && (color == 1 || strcmp(day, sumcolor_graph_slot_day(graph, color - 1)) != 0);
        if (new_day || in_row % MAX_CELLS_IN_ROW == 0) {
            fputs(day ? "\n<tr><th>" : "\n<tr>", page->out);
            report_text(page, new_day ? day : "");
            in_row = 0;
        }
        print_cell(page, color, cells[color], fullest);
    }
    fputs("\n</table>\n", page->out);
    free(cells);
}

static void print_vertex(report_page *page, int32_t vertex) {
    fputs("<td class=\"words\">", page->out);
    report_vertex_name(page, vertex);
}

static void print_slot(report_page *page, int32_t color) {
    fputs(color ? "<td class=\"words\">" : "<td class=\"words\">new", page->out);
    if (color)
        report_slot_name(page, color);
}

static void print_place(report_page *page, const int32_t *colors, int32_t vertex) {
    print_slot(page, colors[vertex]);
    fputs(sumcolor_coloring_seating(page->graph, colors, vertex, 0).room >= 0 ? ", " : "", page->out);
    report_rooms(page, colors, vertex);
}

static void close_table(report_page *page, int64_t rows) {
    fprintf(page->out,
            rows > MAX_ROWS ? "</table>\n<p class=\"legend\">These are the first %d.</p>\n" : "</table>\n",
            MAX_ROWS);
}

void report_moves(report_page *page) {
    const int32_t *colors = sumcolor_result_coloring(page->result);
    const bool heads = sumcolor_graph_groups(page->graph);
    int64_t rows = 0;
    report_heading(page, "moves", "What moved");
    fprintf(page->out, "<p>%d %s", page->summary->moves, page->words->vertex[page->summary->moves != 1]);
    if (heads)
        fprintf(page->out, ", with %lld %s", (long long)sc_moved_heads(page->graph, page->former, colors),
                page->words->group[1]);
    if (page->summary->room_changes)
        fprintf(page->out, "; %d more changed only the room", page->summary->room_changes);
    report_title_word(page, ".</p>\n<table>\n<thead><tr><th class=\"words\">", page->words->vertex[0]);
    fputs("<th class=\"words\">From<th class=\"words\">To", page->out);
    if (heads)
        report_title_word(page, "<th>", page->words->group[1]);
    fputs("</thead>\n", page->out);
    for (int32_t v = 0; v < sumcolor_graph_vertices(page->graph); v++) {
        if ((page->former[v] == colors[v] &&
             !sumcolor_coloring_changes_room(page->graph, page->former, colors, v)) ||
            rows++ >= MAX_ROWS)
            continue;
        fputs("<tr>", page->out);
        print_vertex(page, v);
        print_place(page, page->former, v);
        print_place(page, colors, v);
        fprintf(page->out, heads ? "<td>%d\n" : "\n", sumcolor_graph_head_count(page->graph, v));
    }
    close_table(page, rows);
}

typedef struct clash_table {
    report_page *page;
    int64_t rows;
} clash_table;

static bool print_clash(void *context, int32_t group, int32_t first, int32_t second) {
    clash_table *table = context;
    report_page *page = table->page;
    char who[SUMCOLOR_NAME_SIZE];
    if (table->rows++ == MAX_ROWS)
        return false;
    sumcolor_graph_group_name(page->graph, group, who, sizeof who);
    fputs("<tr><td class=\"words\">", page->out);
    report_text(page, who);
    print_slot(page, sumcolor_result_coloring(page->result)[first]);
    print_vertex(page, first);
    print_vertex(page, second);
    fputc('\n', page->out);
    return true;
}

void report_clashes(report_page *page) {
    clash_table table = {page, 0};
    report_heading(page, "clashes", "Clashes");
    report_title_word(page, "<table>\n<thead><tr><th class=\"words\">", page->words->group[0]);
    report_title_word(page, "<th class=\"words\">Slot<th class=\"words\" colspan=\"2\">",
                      page->words->vertex[1]);
    fputs("</thead>\n", page->out);
    sumcolor_coloring_clashes(page->graph, sumcolor_result_coloring(page->result), print_clash, &table);
    close_table(page, table.rows);
}

/* Under rules: the schedule slot by slot, with each load against the capacity. */
#include <stdlib.h>

#include "output/report/page.h"

/* Past these a page is too long to open. */
enum { MAX_SLOTS_LISTED = 2000, MAX_VERTICES_LISTED = 20000 };

typedef struct slot {
    int64_t weight, load;
    int32_t count, first; /* its members are linked, and numbered from 1 */
} slot;

static void print_members(report_page *page, const slot *this, const int32_t *next, int32_t color) {
    fputs("<td class=\"words\">", page->out);
    for (int32_t v = this->first - 1; v >= 0; v = next[v] - 1) {
        const bool changed = page->former && page->former[v] != color;
        fprintf(page->out, "%s%s<bdi>", v == this->first - 1 ? "" : ", ", changed ? "<mark>" : "");
        report_vertex_name(page, v);
        fputs("</bdi>", page->out);
        if (changed)
            fputs(page->former[v] ? " (from " : " (new", page->out);
        if (changed && page->former[v])
            report_slot_name(page, page->former[v]);
        fputs(changed ? ")</mark>" : "", page->out);
    }
}

static void print_slots(report_page *page, const slot *slots, const int32_t *next) {
    const int64_t capacity = sumcolor_graph_capacity(page->graph);
    const bool named = sumcolor_graph_vertices(page->graph) <= MAX_VERTICES_LISTED;
    int32_t color = 1;
    report_title_word(page, "<table>\n<thead><tr><th>Slot<th>", page->words->vertex[1]);
    fprintf(page->out, "%s%s%s</thead>\n", page->by_cost ? "" : "<th>Weight",
            capacity ? "<th>Load<th class=\"words\">Of the capacity" : "",
            named ? "<th class=\"words\">Members" : "");
    for (int32_t listed = 0; color <= page->summary->last_color && listed < MAX_SLOTS_LISTED; color++) {
        const slot *this = &slots[color];
        if (this->count == 0 && page->summary->last_color > MAX_SLOTS_LISTED)
            continue;
        listed++;
        fputs("<tr><td>", page->out);
        report_swatch(page, report_class_color(color));
        report_slot_name(page, color);
        fprintf(page->out, page->by_cost ? "<td>%d" : "<td>%d<td>%lld", this->count, (long long)this->weight);
        const int64_t seats = sumcolor_graph_seats(page->graph, color);
        if (capacity && seats <= 0)
            fprintf(page->out, "<td>%lld<td>", (long long)this->load);
        else if (capacity)
            fprintf(page->out, "<td>%lld / %lld<td><meter value=\"%lld\" max=\"%lld\"></meter> %.0f%%",
                    (long long)this->load, (long long)seats, (long long)this->load, (long long)seats,
                    100 * (double)this->load / (double)seats);
        if (named)
            print_members(page, this, next, color);
        fputc('\n', page->out);
    }
    fputs("</table>\n", page->out);
    if (color <= page->summary->last_color)
        fprintf(page->out, "<p class=\"legend\">Slots %d to %d are in the solution file.</p>\n", color,
                page->summary->last_color);
}

void report_schedule(report_page *page) {
    const int32_t vertices = sumcolor_graph_vertices(page->graph),
                  *colors = sumcolor_result_coloring(page->result);
    slot *slots = calloc((size_t)page->summary->last_color + 1, sizeof *slots);
    int32_t *next = calloc((size_t)vertices + 1, sizeof *next);
    int64_t weight = 0;
    double finishing = 0;
    page->out_of_memory |= !slots || !next;
    for (int32_t v = vertices - 1; slots && next && v >= 0; v--) {
        slot *this = &slots[colors[v]];
        next[v] = this->first;
        *this = (slot){this->weight + sumcolor_graph_weight(page->graph, v),
                       this->load + sumcolor_graph_size(page->graph, v), this->count + 1, v + 1};
        weight += sumcolor_graph_weight(page->graph, v);
        finishing += (double)sumcolor_graph_weight(page->graph, v) * colors[v];
    }
    report_heading(page, "schedule", "The schedule");
    fprintf(page->out, "<p>The mean finishing slot is %.2f.", weight ? finishing / (double)weight : 0);
    if (sumcolor_graph_max_colors(page->graph))
        fprintf(page->out, " It uses %d of %d slots.", page->summary->colors,
                sumcolor_graph_max_colors(page->graph));
    if (page->former)
        fprintf(page->out, " The repair moved %d; they are marked.", page->summary->moves);
    fputs("</p>\n", page->out);
    if (slots && next)
        print_slots(page, slots, next);
    free(slots);
    free(next);
}

#include "cli/timetable.h"

#include <string.h>

enum { CLASHES_PRINTED = 20 };

bool cli_wants_spread(const cli_job *job) {
    enum { SPREAD = 2 }; /* its place among the objectives */
    return cli_parameter(job, "objective") == SPREAD ||
           cli_parameter(job, "rules.spread") + cli_parameter(job, "rules.same_day") +
                   cli_parameter(job, "rules.early") + cli_parameter(job, "rules.clash") +
                   cli_parameter(job, "rules.fewest_clashes") >
               0;
}

static cli_name printable(cli_name name) {
    for (char *at = name.text; *at; at++)
        *at = (unsigned char)*at < ' ' ? '?' : *at;
    return name;
}

cli_name cli_vertex_name(const sumcolor_graph *graph, int32_t vertex) {
    cli_name name;
    sumcolor_graph_vertex_name(graph, vertex, name.text, sizeof name.text);
    return printable(name);
}

cli_name cli_slot_name(const sumcolor_graph *graph, int32_t color) {
    cli_name name;
    if (sumcolor_graph_slot_name(graph, color))
        snprintf(name.text, sizeof name.text, "%s", sumcolor_graph_slot_name(graph, color));
    else
        snprintf(name.text, sizeof name.text, "%d", color);
    return printable(name);
}

typedef struct listing {
    const sumcolor_graph *graph;
    const int32_t *colors;
    FILE *stream;
    int64_t left;
} listing;

static bool print_clash(void *context, int32_t group, int32_t first, int32_t second) {
    listing *self = context;
    cli_name who;
    sumcolor_graph_group_name(self->graph, group, who.text, sizeof who.text);
    if (self->left-- == 0) {
        fputs("  and more, which --by-clash lists\n", self->stream);
        return false;
    }
    if (group >= 0)
        fprintf(self->stream, "  %s %s has", sumcolor_graph_words(self->graph)->group[0],
                printable(who).text);
    const bool overlap = self->colors[first] != self->colors[second];
    fprintf(self->stream, "%s %s and %s in %s%s%s\n", group >= 0 ? "" : " ",
            cli_vertex_name(self->graph, first).text, cli_vertex_name(self->graph, second).text,
            cli_slot_name(self->graph, self->colors[first]).text, overlap ? " and " : "",
            overlap ? cli_slot_name(self->graph, self->colors[second]).text : "");
    return true;
}

void cli_print_burden(FILE *stream, const sumcolor_graph *graph, const sumcolor_spread *spread) {
    fprintf(stream, "%s with two in consecutive slots: %lld",
            sumcolor_graph_groups(graph) ? sumcolor_graph_words(graph)->group[1] : "edges",
            (long long)spread->adjacent);
    if (sumcolor_graph_slot_day(graph, 1))
        fprintf(stream, "; back to back: %lld; two in a day: %lld; three: %lld",
                (long long)spread->back_to_back, (long long)spread->same_day,
                (long long)spread->three_in_a_day);
    fprintf(stream, spread->clashes ? "; with a clash: %lld\n" : "\n", (long long)spread->clashes);
}

void cli_print_clashes(FILE *stream, const sumcolor_graph *graph, const int32_t *colors, bool all) {
    sumcolor_coloring_clashes(graph, colors, print_clash,
                              &(listing){graph, colors, stream, all ? INT64_MAX : CLASHES_PRINTED});
}

cli_name cli_room_names(const sumcolor_graph *graph, const int32_t *colors, int32_t vertex) {
    cli_name names = {""};
    for (int32_t part = 0; part < sumcolor_graph_parts(graph, vertex); part++) {
        const sumcolor_room *room =
            sumcolor_graph_room(graph, sumcolor_coloring_seating(graph, colors, vertex, part).room);
        if (room)
            snprintf(names.text + strlen(names.text), sizeof names.text - strlen(names.text), "%s%s",
                     part ? " and " : ", ", room->name);
    }
    return printable(names);
}

void cli_print_first_names(FILE *stream, const sumcolor_graph *graph) {
    enum { SHOWN = 4, LONGEST = 40 };
    const int32_t vertices = sumcolor_graph_vertices(graph);
    if (vertices == 0 || (!sumcolor_graph_groups(graph) && strchr("01", cli_vertex_name(graph, 0).text[0]) &&
                          !cli_vertex_name(graph, 0).text[1]))
        return;
    fprintf(stream, "%s by name: ", sumcolor_graph_words(graph)->vertex[1]);
    for (int32_t v = 0; v < vertices && v < SHOWN; v++)
        fprintf(stream, "%s%.*s", v ? ", " : "", LONGEST, cli_vertex_name(graph, v).text);
    fputs(vertices > SHOWN ? ", ...\n" : "\n", stream);
}

#include "cli/moves.h"

#include "cli/timetable.h"
#include "output/standing.h"

void cli_print_moves(const cli_job *job, FILE *stream) {
    const sumcolor_summary *summary = sumcolor_result_summary(job->result);
    const int32_t *now = sumcolor_result_coloring(job->result);
    const sumcolor_graph *graph = job->graph;
    fprintf(stream, "%d moved", summary->moves);
    if (sumcolor_graph_is_timetable(graph) && sumcolor_graph_groups(graph) && summary->moves)
        fprintf(stream, ", with %lld %s", (long long)sc_moved_heads(graph, job->colors, now),
                sumcolor_graph_words(graph)->group[1]);
    if (summary->room_changes)
        fprintf(stream, "; %d changed only the room", summary->room_changes);
    fputs(summary->best_repair && summary->moves + summary->room_changes ? ", the fewest possible\n" : "\n",
          stream);
    for (int32_t v = 0; v < sumcolor_graph_vertices(graph); v++) {
        if (job->colors[v] == now[v] && !sumcolor_coloring_changes_room(graph, job->colors, now, v))
            continue;
        fprintf(stream, "  %s: %s%s%s %s %s%s\n", cli_vertex_name(graph, v).text,
                job->colors[v] ? "from " : "new,",
                job->colors[v] ? cli_slot_name(graph, job->colors[v]).text : "",
                cli_room_names(graph, job->colors, v).text, job->colors[v] ? "to" : "in",
                cli_slot_name(graph, now[v]).text, cli_room_names(graph, now, v).text);
    }
}

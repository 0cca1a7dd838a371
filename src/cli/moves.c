#include "cli/moves.h"

void cli_print_moves(const cli_job *job, FILE *stream) {
    const sumcolor_summary *summary = sumcolor_result_summary(job->result);
    const int32_t *now = sumcolor_result_coloring(job->result);
    fprintf(stream, "%d moved%s\n", summary->moves,
            summary->best_repair && summary->moves ? ", the fewest possible" : "");
    for (int32_t v = 0; v < sumcolor_graph_vertices(job->graph); v++) {
        char name[SUMCOLOR_NAME_SIZE];
        if (job->colors[v] == now[v])
            continue;
        sumcolor_graph_vertex_name(job->graph, v, name, sizeof name);
        for (char *at = name; *at; at++)
            *at = (unsigned char)*at < ' ' ? '?' : *at;
        if (job->colors[v])
            fprintf(stream, "  %s: from %d to %d\n", name, job->colors[v], now[v]);
        else
            fprintf(stream, "  %s: new, in %d\n", name, now[v]);
    }
}

#include "io/solution_competition.h"

#include "io/formats/reader.h"
#include "model/relabel.h"

static sumcolor_status add_row(sc_file *table, const char *const cells[3], sumcolor_error *error) {
    sumcolor_status status = SUMCOLOR_OK;
    for (int32_t i = 0; i < 3 && !status; i++)
        status = sc_file_add_cell(table, i == 0, cells[i], strlen(cells[i]), error);
    return status;
}

sumcolor_status sc_competition_solution_to_table(sc_file *file, const sumcolor_graph *graph,
                                                 sumcolor_error *error) {
    sc_lines lines = sc_lines_of(file, error);
    int64_t numbers[3];
    lines.loose = true;
    sc_lines ahead = lines;
    if (file->of_cells || !sc_next_data_line(&ahead) || sc_take_integers(&ahead, numbers, 3) != 2)
        return SUMCOLOR_OK;
    sc_file table = sc_file_of_cells(file);
    sumcolor_status status = add_row(&table, (const char *const[]){"vertex", "color", "room"}, error);
    for (int32_t place = 0; !status && sc_next_data_line(&lines); place++) {
        char name[SUMCOLOR_NAME_SIZE], color[24];
        if (sc_take_integers(&lines, numbers, 3) != 2 || sc_span_length(sc_next_word(&lines)) > 0)
            status = SC_BAD_LINE(&lines, "expected a period and a room, such as 3, 0");
        else if (place == graph->vertices || numbers[0] < 0 || numbers[1] < 0 ||
                 numbers[1] >= graph->rules.rooms.count)
            status = SC_BAD_LINE(&lines, "there are %d exams, and the periods and the %d rooms count from 0",
                                 graph->vertices, graph->rules.rooms.count);
        if (status)
            break;
        sumcolor_graph_vertex_name(graph, sc_vertex_at(graph, place), name, sizeof name);
        snprintf(color, sizeof color, "%lld", (long long)numbers[0] + 1);
        status = add_row(&table, (const char *const[]){name, color, graph->rules.rooms.list[numbers[1]].name},
                         error);
    }
    status = status ? status : lines.status;
    sc_file_replace(file, table);
    return status;
}

#include "io/sheets/writing_time.h"

#include <math.h>

#include "core/control.h"
#include "core/random.h"

/* Fewer cells take a few hundredths of a second, which is not worth a trial. */
enum { FEW_CELLS = 20000, TRIALS = 3, TRIAL_ROWS = 1500, TRIAL_COLUMNS = 3 };
/* A large sheet also has to be sorted, and no longer fits in the cache. */
static const double MARGIN = 1.25;

static double time_trial(const sumcolor_graph *graph, sc_output_format format) {
    const double began = sc_now();
    char name[SUMCOLOR_NAME_SIZE];
    sc_sheet_writer writer = {.format = format};
    sc_random random = {1};
    sc_begin_sheet(&writer, "Trial", "");
    for (int32_t row = 0; row < TRIAL_ROWS; row++) {
        sumcolor_graph_vertex_name(graph, sc_random_below(&random, graph->vertices), name, sizeof name);
        sc_put_text(&writer, name);
        sc_put_number(&writer, sc_random_below(&random, 30));
        sumcolor_graph_group_name(graph, graph->groups.count ? row % graph->groups.count : 0, name,
                                  sizeof name);
        sc_put_text(&writer, name[0] ? name : "-");
        sc_end_row(&writer);
    }
    sc_write_sheets(&writer, NULL, NULL);
    return sc_now() - began;
}

static double seconds_per_cell(const sumcolor_graph *graph, sc_output_format format, int64_t cells) {
    double least = cells > FEW_CELLS ? INFINITY : 0;
    for (int32_t trial = 0; trial < TRIALS && least > 0; trial++)
        least = fmin(least, time_trial(graph, format));
    return MARGIN * least / (TRIAL_ROWS * TRIAL_COLUMNS);
}

static int64_t cells_in(const sumcolor_graph *graph, sc_views views) {
    int64_t cells = 0;
    for (sc_view_id view = 0; view < SC_VIEWS; view++)
        cells += views >> view & 1 ? sc_cells_in_view(graph, view) : 0;
    return cells;
}

sc_views sc_views_to_postpone(const sumcolor_graph *graph, double seconds) {
    const sc_views all = sc_workbook_views(graph, false);
    const double rate = isinf(seconds) ? 0 : seconds_per_cell(graph, SC_AS_XLSX, cells_in(graph, all));
    sc_views kept = 1U << SUMCOLOR_BY_VERTEX | 1U << SUMCOLOR_CLASHES;
    for (sc_view_id view = SUMCOLOR_BY_COLOR; view < SC_VIEWS; view++)
        if (rate * (double)cells_in(graph, all & (kept | 1U << view)) <= seconds ||
            cells_in(graph, 1U << view) <= FEW_CELLS)
            kept |= 1U << view;
    return all & ~kept;
}

double sc_writing_seconds(const sumcolor_graph *graph, sc_views views, const char *path) {
    const int64_t cells = cells_in(graph, views);
    return seconds_per_cell(graph, sc_output_format_of(path), cells) * (double)cells;
}

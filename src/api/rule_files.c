#include "api/rule_files.h"

#include "api/jobs.h"
#include "api/rooms.h"
#include "api/rules.h"
#include "api/timetable.h"
#include "core/control.h"
#include "io/listed_vertices.h"
#include "io/rule_tables.h"
#include "io/timetable/tables.h"
#include "model/terms/allowed.h"

_Static_assert((int)SC_TABLE_COUNT == (int)SC_RULE_TABLES, "a graph notes the source of each table");

/* A graph keeps the tables that it was read with, since a pipe could not be read again for a solve. */
static bool lacks_table(const sumcolor_graph *graph, sc_rule_table table, const char *source) {
    return source[0] && !(graph->stated.sources[table] && strcmp(graph->stated.sources[table], source) == 0);
}

static sumcolor_status read_amounts(sumcolor_graph *graph, const char *path, bool sizes,
                                    sumcolor_control *control, sumcolor_error *error) {
    sc_rules rules = graph->rules;
    sumcolor_status status =
        sc_read_amounts(graph, path, sizes, sizes ? &rules.sizes : &rules.weights, control, error);
    if (!status && (status = sc_adopt_rules(graph, rules, error)))
        sc_explain_place(error, "%s", path);
    *(sizes ? &graph->stated.has_sizes : &graph->stated.has_weights) = true;
    return status;
}

static sumcolor_status adopt_attributes(sumcolor_graph *graph, const sc_attributes *read, bool has_relations,
                                        sumcolor_error *error) {
    const sc_times had = graph->stated.times, *more = &read->times;
    const char *twice = read->weights && graph->stated.has_weights ? "weights"
                        : read->sizes && graph->stated.has_sizes   ? "sizes"
                        : more->durations && had.durations         ? "durations"
                        : more->releases && had.releases           ? "releases"
                        : more->deadlines && had.deadlines         ? "deadlines"
                                                                   : NULL;
    if (twice)
        return SC_BAD_INPUT(error, "it has a column of %s, and they are given elsewhere too; leave one out",
                            twice);
    if (read->speaks_of_order && !has_relations)
        return SC_BAD_INPUT(
            error, "it has a column on the order of the jobs, which would be passed over; give that with "
                   "--relations, in rows such as 'a,before,b', or remove the column");
    sc_rules rules = graph->rules;
    rules.weights = read->weights ? read->weights : rules.weights;
    rules.sizes = read->sizes ? read->sizes : rules.sizes;
    graph->stated.has_weights |= read->weights != NULL;
    graph->stated.has_sizes |= read->sizes != NULL;
    graph->labels.titles = read->titles ? read->titles : graph->labels.titles;
    const sumcolor_status status = sc_adopt_rules(graph, rules, error);
    return status ? status
                  : sc_adopt_times(graph,
                                   (sc_times){more->durations ? more->durations : had.durations,
                                              more->releases ? more->releases : had.releases,
                                              more->deadlines ? more->deadlines : had.deadlines},
                                   error);
}

static sumcolor_status read_attributes(sumcolor_graph *graph, const sc_rule_settings *settings,
                                       sc_rule_table table, sumcolor_control *control,
                                       sumcolor_error *error) {
    const bool has_relations = graph->rules.relations || settings->tables[SC_RELATIONS_TABLE][0];
    sc_attributes read;
    sumcolor_status status = sc_read_attributes(
        graph, settings->tables[table], table == SC_DURATIONS_TABLE ? SC_ONLY_DURATIONS : SC_ALL_ATTRIBUTES,
        &read, control, error);
    const sc_calendar *calendar = graph->rules.calendar;
    if (!status && table == SC_DURATIONS_TABLE && calendar && !calendar->longest)
        return SC_BAD_INPUT(error, "with --slots, durations are minutes, but the slots have no lengths; give "
                                   "them a column 'end' or 'minutes'");
    if (!status && (status = adopt_attributes(graph, &read, has_relations, error)))
        sc_explain_place(error, "%s", settings->tables[table]);
    return status;
}

static sumcolor_status read_slots(sumcolor_graph *graph, const char *path, bool may_have_costs,
                                  sumcolor_control *control, sumcolor_error *error) {
    sc_slot_rows rows = {0};
    sumcolor_status status = sc_read_slots(path, &rows, control, error);
    if (!status) {
        status = rows.costs && !may_have_costs
                     ? SC_BAD_INPUT(
                           error, "it has a column of costs, and --color-costs gives them too; leave one out")
                     : sumcolor_graph_set_calendar(graph, rows.count, rows.slots, error);
        graph->stated.date_order = (int32_t)rows.date_order;
        if (!status && rows.costs)
            status = sumcolor_graph_set_color_costs(graph, rows.count, rows.costs, error);
        if (status)
            sc_explain_place(error, "%s", path);
    }
    sc_arena_free(&rows.arena);
    return status;
}

static sumcolor_status read_rooms(sumcolor_graph *graph, const char *path, sumcolor_control *control,
                                  sumcolor_error *error) {
    sc_room_rows rows = {0};
    sumcolor_status status = sc_read_rooms(path, &rows, control, error);
    if (!status && (status = sumcolor_graph_set_rooms(graph, rows.count, rows.rooms, error)))
        sc_explain_place(error, "%s", path);
    sc_arena_free(&rows.arena);
    return status;
}

/* `paths` has one in each line. */
static sumcolor_status read_absences(sumcolor_graph *graph, const char *paths, sumcolor_control *control,
                                     sumcolor_error *error) {
    sc_absences read = {0};
    sc_int_list *of_vertices = &read.of[SC_ABSENT_VERTEX];
    sc_allowed_colors forbidden;
    char path[SC_TEXT_OPTION_SIZE];
    sumcolor_status status = SUMCOLOR_OK;
    for (; *paths && !status; paths += strlen(path) + (paths[strlen(path)] != '\0')) {
        snprintf(path, sizeof path, "%.*s", (int)strcspn(paths, "\n"), paths);
        status = sc_read_absences(graph, path, &read, control, error);
    }
    if (!status)
        status = sc_make_allowed(&forbidden, &graph->arena, graph->vertices, of_vertices->items,
                                 of_vertices->count)
                     ? sc_adopt_lists(graph, graph->stated.listed, forbidden, error)
                     : SC_NO_MEMORY(error);
    for (sumcolor_absentee kind = SUMCOLOR_GROUP; kind <= SUMCOLOR_ROOM; kind++) {
        status = status || read.of[kind].count == 0 ? status
                                                    : sc_adopt_absences(graph, kind, &read.of[kind], error);
        sc_int_list_free(&read.of[kind]);
    }
    sc_int_list_free(of_vertices);
    return status;
}

static sumcolor_status read_costs(sumcolor_graph *graph, const char *path, sumcolor_control *control,
                                  sumcolor_error *error) {
    sc_cost_rows rows = {0};
    sumcolor_status status = sc_read_costs(graph, path, &rows, control, error);
    if (!status &&
        (status = sumcolor_graph_set_costs(graph, rows.pairs.count / 2, rows.pairs.items, rows.costs, error)))
        sc_explain_place(error, "%s", path);
    sc_cost_rows_free(&rows);
    return status;
}

static sumcolor_status read_table(sumcolor_graph *graph, const sumcolor_params *params, sc_rule_table table,
                                  sumcolor_control *control, sumcolor_error *error) {
    const char *source = params->input.rules.tables[table];
    char *path = SC_NEW(&graph->arena, char, strlen(source) + 1);
    if (!path)
        return SC_NO_MEMORY(error);
    graph->stated.sources[table] = SC_COPY(path, source, strlen(source) + 1);
    sc_allowed_colors listed;
    sc_int_list numbers = {0};
    sc_names names = {0};
    sumcolor_status status = SUMCOLOR_OK;
    switch (table) {
    case SC_WEIGHTS_TABLE:
    case SC_SIZES_TABLE:
        return read_amounts(graph, path, table == SC_SIZES_TABLE, control, error);
    case SC_DURATIONS_TABLE:
    case SC_ATTRIBUTES_TABLE:
        return read_attributes(graph, &params->input.rules, table, control, error);
    case SC_SLOTS_TABLE:
        return read_slots(graph, path, !params->color_costs[0], control, error);
    case SC_COSTS_TABLE:
        return read_costs(graph, path, control, error);
    case SC_ROOMS_TABLE:
        return read_rooms(graph, path, control, error);
    case SC_FORBIDDEN_TABLE:
        return read_absences(graph, path, control, error);
    case SC_ALLOWED_TABLE:
        status = sc_read_color_lists(graph, path, &listed, control, error);
        return status ? status : sc_adopt_lists(graph, listed, graph->stated.forbidden, error);
    case SC_RELATIONS_TABLE:
        if (!(status = sc_read_relations(graph, path, &numbers, control, error)) &&
            (status = sc_adopt_relations(graph, (int32_t)(numbers.count / 3), numbers.items, control, error)))
            sc_explain_place(error, "%s", path);
        break;
    default:
        if ((status = sc_read_also(graph, path, &numbers, &names, control, error)))
            sc_names_free(&names);
        else if ((status = sc_adopt_also(graph, &numbers, names, control, error)))
            sc_explain_place(error, "%s", path);
    }
    sc_int_list_free(&numbers);
    return status;
}

/* An exam's length counts whichever table gives it, and its title likewise. A table whose titles cannot be
 * read merely gives none. */
static sumcolor_status take_details(sumcolor_graph *graph, const char *source, sc_attribute_choice has,
                                    sumcolor_control *control, sumcolor_error *error) {
    sumcolor_log_fn *log = control->log;
    sc_attributes read = {0};
    sumcolor_status status = SUMCOLOR_OK;
    control->log = NULL;
    if (has & SC_ONLY_TITLES && !graph->labels.titles &&
        !sc_read_attributes(graph, source, SC_ONLY_TITLES | SC_IN_PASSING, &read, control, NULL))
        graph->labels.titles = read.titles;
    if (has & SC_ONLY_DURATIONS && !graph->stated.times.durations &&
        !(status =
              sc_read_attributes(graph, source, SC_ONLY_DURATIONS | SC_IN_PASSING, &read, control, error)))
        status = adopt_attributes(graph, &read, true, error);
    control->log = log;
    return status;
}

static sumcolor_status gather_details(sumcolor_graph *graph, const sc_rule_settings *settings,
                                      sumcolor_control *control, sumcolor_error *error) {
    static const sc_rule_table OTHERS[] = {SC_DURATIONS_TABLE, SC_SIZES_TABLE,   SC_WEIGHTS_TABLE,
                                           SC_ALSO_TABLE,      SC_ALLOWED_TABLE, SC_FORBIDDEN_TABLE,
                                           SC_COSTS_TABLE};
    const sc_attribute_choice own =
        graph->stated.has_own_durations * SC_ONLY_DURATIONS | graph->stated.has_own_titles * SC_ONLY_TITLES;
    sumcolor_status status = graph->stated.own_table && graph->groups.head_count
                                 ? take_details(graph, "input", own, control, error)
                                 : SUMCOLOR_OK;
    for (size_t i = 0;
         i < SC_LENGTH(OTHERS) && !status && !(graph->labels.titles && graph->stated.times.durations); i++) {
        const char *path = settings->tables[OTHERS[i]];
        if (!sc_comes_from_input(settings, OTHERS[i]) &&
            !(graph->stated.own_table && strcmp(path, graph->stated.own_table) == 0))
            status = take_details(graph, path, sc_details_in_table(graph, path, control), control, error);
    }
    if (!status && graph->rules.minutes && !graph->rules.calendar->longest)
        sc_log(control, SUMCOLOR_LOG_WARNING,
               "the slots have no lengths, so any of them holds any duration; give them a column 'end' or "
               "'minutes'");
    return status;
}

sumcolor_status sc_read_rule_files(sumcolor_graph *graph, const sumcolor_params *params,
                                   sumcolor_control *control, sumcolor_error *error) {
    const sc_rule_settings *settings = &params->input.rules;
    const bool new_slots = lacks_table(graph, SC_SLOTS_TABLE, settings->tables[SC_SLOTS_TABLE]);
    sumcolor_status status = SUMCOLOR_OK;
    for (sc_rule_table table = 0; table < SC_TABLE_COUNT && !status; table++)
        if (lacks_table(graph, table, settings->tables[table]))
            status = read_table(graph, params, table, control, error);
    return status || !new_slots ? status : gather_details(graph, settings, control, error);
}

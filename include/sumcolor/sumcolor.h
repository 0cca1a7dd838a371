/* libsumcolor: minimum sum coloring.
 *
 * Vertices are numbered from 0 and colors from 1. The library has no global state and never prints or exits.
 * A call that can fail returns a status and, if `error` is not NULL, explains the failure there; a handle
 * that it was to make is then NULL. Every `_free` function accepts NULL, and other pointers may be NULL only
 * where a comment says so. The read-only structs below are allocated by the library and grow only at their
 * end.
 *
 * Any number of threads may use a handle through const pointers at once. */
#ifndef SUMCOLOR_SUMCOLOR_H
#define SUMCOLOR_SUMCOLOR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef enum sumcolor_status {
    SUMCOLOR_OK = 0,
    SUMCOLOR_WRONG = 1,     /* well formed, but not a proper coloring of this graph */
    SUMCOLOR_BAD_INPUT = 2, /* a bad argument, parameter or file */
    SUMCOLOR_NO_MEMORY = 3,
    SUMCOLOR_WRITE_FAILED = 4,
    SUMCOLOR_STOPPED = 5 /* cancelled or out of time while reading */
} sumcolor_status;

typedef struct sumcolor_error {
    char message[1024];
} sumcolor_error;

typedef struct sumcolor_control sumcolor_control;
typedef struct sumcolor_graph sumcolor_graph;
typedef struct sumcolor_params sumcolor_params;
typedef struct sumcolor_result sumcolor_result;

const char *sumcolor_version(void);
/* Which optional dependencies this build has or lacks, as one line of text. */
const char *sumcolor_features(void);

/* ---- Control: the clock, cancellation and callbacks of one job. NULL is accepted wherever one is taken. */

typedef enum sumcolor_log_level { SUMCOLOR_LOG_INFO, SUMCOLOR_LOG_WARNING } sumcolor_log_level;
typedef void sumcolor_log_fn(void *context, sumcolor_log_level level, const char *message);
/* `so_far` is valid during the call only. */
typedef void sumcolor_progress_fn(void *context, const sumcolor_result *so_far);

/* Time limits count from this call. Returns NULL when out of memory. */
sumcolor_control *sumcolor_control_new(void);
void sumcolor_control_free(sumcolor_control *control);
/* Readies a control for another job: the clock starts again and a cancellation is forgotten. Callbacks stay.
 */
void sumcolor_control_restart(sumcolor_control *control);
/* A solve calls back on any of its threads, one call at a time, while the others search on. Progress is
 * reported after each improvement, about twenty times a second, and at the end. A callback may cancel. */
void sumcolor_control_on_log(sumcolor_control *control, sumcolor_log_fn *log, void *context);
void sumcolor_control_on_progress(sumcolor_control *control, sumcolor_progress_fn *progress, void *context);
/* Reading gives up with SUMCOLOR_STOPPED about 0.05 s after this many seconds, or after a cancellation.
 * A small file is always read to its end. */
void sumcolor_control_limit_reading(sumcolor_control *control, double seconds);
/* Safe from any thread and from a signal handler. A cancelled solve still returns its best coloring. */
void sumcolor_control_cancel(sumcolor_control *control);

/* ---- Graphs: immutable, and safe to share between solves. */

/* `ends` holds two vertices per edge. Repeated edges and loops are dropped. O(vertices + edges). */
sumcolor_status sumcolor_graph_from_edges(int32_t vertices, int64_t edges, const int32_t *ends,
                                          sumcolor_graph **graph, sumcolor_error *error);
/* The columns of a matrix, in conflict when they share a row. `entries` holds a row and a column, from 0,
 * `count` times. */
sumcolor_status sumcolor_graph_from_columns(int32_t columns, int64_t count, const int32_t *entries,
                                            sumcolor_graph **graph, sumcolor_error *error);
/* Reads a graph file of any supported format, or standard input if `path` is "-". Oddities are logged as
 * warnings. */
sumcolor_status sumcolor_graph_read(const char *path, sumcolor_control *control, sumcolor_graph **graph,
                                    sumcolor_error *error);
/* The same, under the `input` and `rules` parameters and `memory_limit`. */
sumcolor_status sumcolor_graph_read_with(const char *path, const sumcolor_params *params,
                                         sumcolor_control *control, sumcolor_graph **graph,
                                         sumcolor_error *error);
/* One way to read a file that has several. Its flags have been tried on that file. */
typedef struct sumcolor_reading {
    const char *const *flags; /* ends with NULL */
    const char *description;  /* the flags as a shell takes them, and what they find */
    int32_t vertices;
    int64_t edges;
    bool partial; /* the counts are those of the start of a large file */
} sumcolor_reading;
/* Those of the last graph file that was read under this control, best first; NULL past the last. They are
 * there after a refusal too, and its message has as many as fit, one on each line after the first. */
const sumcolor_reading *sumcolor_control_reading(const sumcolor_control *control, size_t index);
/* Builds a member of a family: "queen" R C, "myciel" K, "rook" N, "tree" N, "gnp" N P or "geometric" N R. */
sumcolor_status sumcolor_graph_generate(const char *name, const double *arguments, size_t argument_count,
                                        uint64_t seed, sumcolor_graph **graph, sumcolor_error *error);
/* Writes DIMACS text. */
sumcolor_status sumcolor_graph_print(const sumcolor_graph *graph, FILE *stream, sumcolor_error *error);
void sumcolor_graph_free(sumcolor_graph *graph);

int32_t sumcolor_graph_vertices(const sumcolor_graph *graph);
int64_t sumcolor_graph_edges(const sumcolor_graph *graph);
int32_t sumcolor_graph_max_degree(const sumcolor_graph *graph);
/* The fraction of vertex pairs that are edges. */
double sumcolor_graph_density(const sumcolor_graph *graph);
/* The name of the file format that the graph came from, or "memory". */
const char *sumcolor_graph_format(const sumcolor_graph *graph);
/* What the file was understood to say, in plain words; empty for a graph that came from no file. */
const char *sumcolor_graph_description(const sumcolor_graph *graph);
/* For a graph read from enrolments: the number of groups, such as students, and of those that have `vertex`.
 * Otherwise 0. */
int32_t sumcolor_graph_groups(const sumcolor_graph *graph);
int32_t sumcolor_graph_head_count(const sumcolor_graph *graph, int32_t vertex);
/* The neighbours of `vertex` in increasing order; their number goes to `degree`. NULL if there is no such
 * vertex. */
const int32_t *sumcolor_graph_neighbours(const sumcolor_graph *graph, int32_t vertex, int32_t *degree);
enum { SUMCOLOR_NAME_SIZE = 4097 }; /* holds any vertex name */
/* Copies the input's id or name for a vertex, as snprintf would, and returns its length. It is empty if there
 * is no such vertex. */
size_t sumcolor_graph_vertex_name(const sumcolor_graph *graph, int32_t vertex, char *name, size_t size);
/* Counts connected components. O(vertices + edges). */
sumcolor_status sumcolor_graph_components(const sumcolor_graph *graph, int32_t *components,
                                          sumcolor_error *error);

/* ---- Rules. They are part of a graph, so every call that takes it keeps to them. Set them before sharing
 * it. A call that fails changes nothing, and arrays are copied. The `rules` parameters do the same from
 * files, when a graph is read or solved with them. */

/* Replaces a graph that has no rules yet by the one whose vertex colorings are its colorings of `what`:
 * "edges" or "distance-2". */
sumcolor_status sumcolor_graph_color(sumcolor_graph **graph, const char *what, sumcolor_error *error);
/* After "edges": the two original vertices of an edge. Returns false for any other graph. */
bool sumcolor_graph_ends(const sumcolor_graph *graph, int32_t vertex, int32_t ends[2]);
/* Weights and sizes are whole numbers from 0 to 10^12, one for each vertex; NULL makes each 1. A limit of 0
 * is none. */
sumcolor_status sumcolor_graph_set_weights(sumcolor_graph *graph, const int64_t *weights,
                                           sumcolor_error *error);
sumcolor_status sumcolor_graph_set_max_colors(sumcolor_graph *graph, int32_t max_colors,
                                              sumcolor_error *error);
sumcolor_status sumcolor_graph_set_capacity(sumcolor_graph *graph, int64_t capacity, const int64_t *sizes,
                                            sumcolor_error *error);
/* `pairs` holds a vertex and a color that it may take, `count` times. A vertex in no pair may take any. */
sumcolor_status sumcolor_graph_set_allowed(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                           sumcolor_error *error);
/* Color c then costs `costs[c - 1]` for each unit of weight, in place of c, and there are only `count`
 * colors, up to SUMCOLOR_MAX_SLOTS. Costs are whole numbers from 0 to 10^12, in any order. Under the spread,
 * each is a penalty for every vertex in that slot. */
sumcolor_status sumcolor_graph_set_color_costs(sumcolor_graph *graph, int32_t count, const int64_t *costs,
                                               sumcolor_error *error);
/* `pairs` holds a vertex and a color, `count` times, and `costs` what that vertex costs more in that color.
 */
sumcolor_status sumcolor_graph_set_costs(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                         const int64_t *costs, sumcolor_error *error);
bool sumcolor_graph_has_rules(const sumcolor_graph *graph);
int32_t sumcolor_graph_max_colors(const sumcolor_graph *graph);
int64_t sumcolor_graph_capacity(const sumcolor_graph *graph);
/* Each is 0 if there is no such vertex. */
int64_t sumcolor_graph_weight(const sumcolor_graph *graph, int32_t vertex);
int64_t sumcolor_graph_size(const sumcolor_graph *graph, int32_t vertex);

/* ---- Jobs, where a color is a unit of time. A job of color c starts at time c - 1 and runs without a break,
 * and neighbours never run at once. A sum is then of weight times finish, and a count of colors is the last
 * finish. Times go up to 2 * 10^9. Weights, the limit on colors, a capacity and the relations before and
 * apart may be set too. */

/* One for each vertex, from 1. NULL makes each 1. */
sumcolor_status sumcolor_graph_set_durations(sumcolor_graph *graph, const int64_t *durations,
                                             sumcolor_error *error);
/* Each job starts at or after its release, and finishes by its deadline unless that is negative. Either array
 * may be NULL. */
sumcolor_status sumcolor_graph_set_windows(sumcolor_graph *graph, const int64_t *releases,
                                           const int64_t *deadlines, sumcolor_error *error);
/* True if it has any of the three, and is no timetable. */
bool sumcolor_graph_has_jobs(const sumcolor_graph *graph);
/* Unless they were set, these are 1, 0 and -1. */
int64_t sumcolor_graph_duration(const sumcolor_graph *graph, int32_t vertex);
int64_t sumcolor_graph_release(const sumcolor_graph *graph, int32_t vertex);
int64_t sumcolor_graph_deadline(const sumcolor_graph *graph, int32_t vertex);
/* From a table of attributes, or NULL if there are no titles. */
const char *sumcolor_graph_title(const sumcolor_graph *graph, int32_t vertex);

/* ---- Timetables, where a color is a slot. These are rules too. */

enum { SUMCOLOR_MAX_SLOTS = 4096 }; /* in a calendar, and under a spread */
/* Limits the colors to `count` slots, in order. `days` and `seats` may be NULL, and a negative number of
 * seats is no limit. Seats hold sizes, which become the head counts unless sizes were set. A graph takes one
 * calendar. */
sumcolor_status sumcolor_graph_set_slots(sumcolor_graph *graph, int32_t count, const char *const *names,
                                         const char *const *days, const int64_t *seats,
                                         sumcolor_error *error);
/* A slot with all that can be said of it. */
typedef struct sumcolor_slot {
    const char *name, *day;            /* the second is NULL in every slot or in none */
    int32_t year, month, day_of_month; /* each is 0 if it is not known */
    int32_t weekday;                   /* from 1 for Monday, or 0. With a year it follows from the date */
    int32_t start;                     /* in minutes from midnight, or -1 in every slot */
    int32_t minutes;                   /* 0 for until the next start on its day */
    int64_t seats, most_vertices;      /* negative for no limit */
} sumcolor_slot;

/* As sumcolor_graph_set_slots. The slots are in the order of time, and no two neighbours may take slots that
 * overlap. Durations are then minutes, and each vertex needs a slot that is long enough. */
sumcolor_status sumcolor_graph_set_calendar(sumcolor_graph *graph, int32_t count, const sumcolor_slot *slots,
                                            sumcolor_error *error);

typedef struct sumcolor_room {
    const char *name;
    int64_t seats, cost; /* the second for each vertex in it */
} sumcolor_room;

/* Gives each vertex a room too, which it may share as far as the seats go. One that no room holds is split
 * over as few as possible. The slots or a limit on the colors must be set first, and sizes are as for seats.
 * A graph takes one list of rooms. Its colorings are then longer: see sumcolor_graph_coloring_length. */
sumcolor_status sumcolor_graph_set_rooms(sumcolor_graph *graph, int32_t count, const sumcolor_room *rooms,
                                         sumcolor_error *error);
/* For both, 0 is no limit. The second needs groups, and a calendar with days. */
sumcolor_status sumcolor_graph_set_exams_per_room(sumcolor_graph *graph, int32_t most, sumcolor_error *error);
sumcolor_status sumcolor_graph_set_max_per_day(sumcolor_graph *graph, int32_t most, sumcolor_error *error);

/* A group such as a student, one of the further groups such as a lecturer, or a room. */
typedef enum sumcolor_absentee { SUMCOLOR_GROUP, SUMCOLOR_FURTHER_GROUP, SUMCOLOR_ROOM } sumcolor_absentee;

/* `pairs` holds one of that kind, numbered from 0, and a color in which it is away, `count` times. */
sumcolor_status sumcolor_graph_set_absences(sumcolor_graph *graph, sumcolor_absentee kind, int64_t count,
                                            const int32_t *pairs, sumcolor_error *error);
/* As for sumcolor_graph_set_allowed, with the colors that a vertex may not take. */
sumcolor_status sumcolor_graph_set_forbidden(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                             sumcolor_error *error);
typedef enum sumcolor_relation { SUMCOLOR_BEFORE, SUMCOLOR_TOGETHER, SUMCOLOR_APART } sumcolor_relation;
/* `triples` holds a vertex, a relation and another vertex, `count` times. */
sumcolor_status sumcolor_graph_set_relations(sumcolor_graph *graph, int32_t count, const int32_t *triples,
                                             sumcolor_error *error);
/* More groups whose members conflict, such as instructors. They have no heads and no spread, and never clash.
 * `pairs` holds a group, numbered from 0, and one of its vertices, `count` times. */
sumcolor_status sumcolor_graph_set_also(sumcolor_graph *graph, int64_t count, const int32_t *pairs,
                                        sumcolor_error *error);
/* Makes the spread the objective; the slots or a limit on the colors must be set first. Each group that two
 * vertices share costs `costs[d - 1]` if they are d slots apart, `same_day` more if on one day, and `clash`
 * if in one slot, which a negative `clash` forbids. `early` times the weighted sum is added, and then the
 * weights become the head counts unless they were set. NULL `costs` are 16, 8, 4, 2, 1, which under a
 * calendar with dates go by the hours of rest. Each has up to six decimals. */
sumcolor_status sumcolor_graph_set_spread(sumcolor_graph *graph, const double *costs, int32_t count,
                                          double same_day, double early, double clash, sumcolor_error *error);
/* After that: allows clashes at no price, but no more of them than are needed. */
sumcolor_status sumcolor_graph_allow_fewest_clashes(sumcolor_graph *graph, sumcolor_error *error);

/* True if it has a calendar, rooms or a spread. */
bool sumcolor_graph_is_timetable(const sumcolor_graph *graph);
/* Each is NULL if the calendar does not give it. */
const char *sumcolor_graph_slot_name(const sumcolor_graph *graph, int32_t color);
const char *sumcolor_graph_slot_day(const sumcolor_graph *graph, int32_t color);
/* Each is NULL past the last. Rooms are numbered from 0. */
const sumcolor_slot *sumcolor_graph_slot(const sumcolor_graph *graph, int32_t color);
const sumcolor_room *sumcolor_graph_room(const sumcolor_graph *graph, int32_t room);
/* The capacity of one color, or -1 for no limit. */
int64_t sumcolor_graph_seats(const sumcolor_graph *graph, int32_t color);
/* Copies the input's name for a group, as sumcolor_graph_vertex_name does. */
size_t sumcolor_graph_group_name(const sumcolor_graph *graph, int32_t group, char *name, size_t size);

/* The input's own words, such as exam, slot and student: in the singular, and then in the plural. */
typedef struct sumcolor_words {
    char vertex[2][48], color[2][48], group[2][48];
} sumcolor_words;
const sumcolor_words *sumcolor_graph_words(const sumcolor_graph *graph);
/* Names keep the bytes of their file. This copies one as UTF-8, taking any other text for Windows-1252, and
 * returns `utf8`. */
enum { SUMCOLOR_TEXT_SIZE = 3 * SUMCOLOR_NAME_SIZE };
char *sumcolor_name_as_utf8(const char *name, char utf8[SUMCOLOR_TEXT_SIZE]);

/* ---- Colorings: arrays of one color per vertex, owned by the caller. With rooms, further entries follow. */

/* The entries of a coloring: the number of vertices, unless the graph has rooms. It may change with each rule
 * that is set. */
int64_t sumcolor_graph_coloring_length(const sumcolor_graph *graph);

typedef struct sumcolor_seating {
    int32_t room, seats; /* the first is -1 if it has none yet */
} sumcolor_seating;

/* The number of rooms that a vertex takes, which is 0 if the graph has none. */
int32_t sumcolor_graph_parts(const sumcolor_graph *graph, int32_t vertex);
/* Each is for one of those, from 0. Entries of 0 in a coloring stand for no room. */
sumcolor_seating sumcolor_coloring_seating(const sumcolor_graph *graph, const int32_t *colors, int32_t vertex,
                                           int32_t part);
void sumcolor_coloring_seat(const sumcolor_graph *graph, int32_t *colors, int32_t vertex, int32_t part,
                            sumcolor_seating seating);
/* True if a vertex that had rooms in `former` has others in `colors`. */
bool sumcolor_coloring_changes_room(const sumcolor_graph *graph, const int32_t *former, const int32_t *colors,
                                    int32_t vertex);

/* Returns SUMCOLOR_WRONG unless the coloring is proper and keeps the rules. `sum` gets the total of weight
 * times color, or the total cost, and `color_count` the number of distinct ones. O(vertices log vertices +
 * edges). */
sumcolor_status sumcolor_coloring_check(const sumcolor_graph *graph, const int32_t *colors, int64_t *sum,
                                        int32_t *color_count, sumcolor_error *error);
/* Tells every clash and broken rule in words, for as long as `tell` returns true. */
typedef bool sumcolor_fault_fn(void *context, const char *fault);
sumcolor_status sumcolor_coloring_faults(const sumcolor_graph *graph, const int32_t *colors,
                                         sumcolor_fault_fn *tell, void *context);
/* Reads a solution file into `colors`; colors from 0 are shifted up, with a warning. Returns SUMCOLOR_WRONG
 * unless it gives each vertex one color. */
sumcolor_status sumcolor_coloring_read(const sumcolor_graph *graph, const char *path,
                                       sumcolor_control *control, int32_t *colors, sumcolor_error *error);
/* The same for a repair: a vertex that the file leaves out gets 0, and one that the graph lacks gets a
 * warning. */
sumcolor_status sumcolor_coloring_read_partial(const sumcolor_graph *graph, const char *path,
                                               sumcolor_control *control, int32_t *colors,
                                               sumcolor_error *error);
/* How a timetable treats the groups. An edge with no groups behind it counts as one. */
typedef struct sumcolor_spread {
    double cost, per_group; /* under the graph's spread, or else the default one */
    /* The groups with two vertices in consecutive slots, on one day, and in one slot. */
    int64_t adjacent, same_day, clashes;
    int64_t back_to_back; /* in consecutive slots of one day */
    int64_t three_in_a_day;
} sumcolor_spread;
sumcolor_status sumcolor_coloring_spread(const sumcolor_graph *graph, const int32_t *colors,
                                         sumcolor_spread *spread, sumcolor_error *error);
/* Tells each group and two of its vertices that share a color, for as long as `tell` returns true. The group
 * is -1 if the graph has none. */
typedef bool sumcolor_clash_fn(void *context, int32_t group, int32_t first, int32_t second);
void sumcolor_coloring_clashes(const sumcolor_graph *graph, const int32_t *colors, sumcolor_clash_fn *tell,
                               void *context);
typedef enum sumcolor_view {
    SUMCOLOR_BY_VERTEX,
    SUMCOLOR_BY_COLOR,
    SUMCOLOR_BY_GROUP,
    SUMCOLOR_CLASHES,
    SUMCOLOR_BY_ROOM,
    SUMCOLOR_BY_FURTHER_GROUP
} sumcolor_view;

/* Refuses a view that the graph has nothing for. */
sumcolor_status sumcolor_graph_check_view(const sumcolor_graph *graph, sumcolor_view view,
                                          sumcolor_error *error);
/* Writes one sheet of the workbook atomically: as CSV, or in the format that ".tsv" or ".xlsx" names. */
sumcolor_status sumcolor_coloring_write_view(const sumcolor_graph *graph, const int32_t *colors,
                                             sumcolor_view view, const char *path, sumcolor_error *error);
/* Replaces `path` atomically, in the format that ".csv", ".tsv", ".json" or ".xlsx" at its end names, and
 * otherwise as plain text. On failure the old file stays. */
sumcolor_status sumcolor_coloring_write(const sumcolor_graph *graph, const int32_t *colors, const char *path,
                                        sumcolor_error *error);
sumcolor_status sumcolor_coloring_print(const sumcolor_graph *graph, const int32_t *colors, FILE *stream,
                                        sumcolor_error *error);
typedef enum sumcolor_output_kind {
    SUMCOLOR_SOLUTION_FILE,
    SUMCOLOR_SHEET_FILE,
    SUMCOLOR_CERTIFICATE_FILE,
    SUMCOLOR_REPORT_FILE
} sumcolor_output_kind;
/* Refuses a name that promises a format in which that kind is not written, such as ".ods". The calls that
 * write one do so too. */
sumcolor_status sumcolor_output_check_name(const char *path, sumcolor_output_kind kind,
                                           sumcolor_error *error);
/* Tests that `path` could be written, and leaves it as it is. `replaceable` becomes false for a pipe, a
 * device, or a file that can only be overwritten in place; those should be written only once. */
sumcolor_status sumcolor_output_check(const char *path, bool *replaceable, sumcolor_error *error);
/* True if both paths lead to one regular file, whether it exists yet or not. */
bool sumcolor_same_file(const char *first, const char *second);
/* Replaces `path` atomically with `size` bytes. */
sumcolor_status sumcolor_output_write(const char *path, const void *data, size_t size, sumcolor_error *error);

/* ---- Parameters. A call that fails leaves them unchanged. */

/* The defaults. Returns NULL when out of memory. */
sumcolor_params *sumcolor_params_new(void);
void sumcolor_params_free(sumcolor_params *params);
/* Sets one parameter by dotted key from its text form, such as "engines.hesa.population" and "30". */
sumcolor_status sumcolor_params_set(sumcolor_params *params, const char *key, const char *value,
                                    sumcolor_error *error);
/* The same for a number, whatever the locale. */
sumcolor_status sumcolor_params_set_number(sumcolor_params *params, const char *key, double value,
                                           sumcolor_error *error);
/* Reads a parameter as a number: 0 if it is unset, 0 or 1 for a switch, and a choice's place in its list. */
sumcolor_status sumcolor_params_get(const sumcolor_params *params, const char *key, double *value,
                                    sumcolor_error *error);
/* Enables exactly the engines in a comma-separated list. */
sumcolor_status sumcolor_params_select_engines(sumcolor_params *params, const char *names,
                                               sumcolor_error *error);
/* Overrides the parameters that a JSON text or file mentions. */
sumcolor_status sumcolor_params_parse(sumcolor_params *params, const char *json, sumcolor_error *error);
sumcolor_status sumcolor_params_read(sumcolor_params *params, const char *path, sumcolor_error *error);
/* Each returns text for the caller to free(), or NULL when out of memory: the parameters as JSON, their
 * JSON Schema, and their reference as Markdown or as plain text. */
char *sumcolor_params_json(const sumcolor_params *params);
char *sumcolor_params_schema(void);
char *sumcolor_params_reference(bool markdown);

/* ---- Solving. */

typedef enum sumcolor_stop_reason {
    SUMCOLOR_RUNNING,
    SUMCOLOR_STOP_OPTIMAL,
    SUMCOLOR_STOP_TARGET,
    SUMCOLOR_STOP_TIME_LIMIT,
    SUMCOLOR_STOP_WORK_LIMIT,
    SUMCOLOR_STOP_STALL,
    SUMCOLOR_STOP_INTERRUPTED,
    SUMCOLOR_STOP_FINISHED,
    SUMCOLOR_STOP_INFEASIBLE, /* no coloring keeps the rules */
    SUMCOLOR_STOP_GAP
} sumcolor_stop_reason;

/* All proven, except hmt. The strength is the fewest colors in any coloring of least sum. */
typedef struct sumcolor_bounds {
    int64_t sum_lower;
    int32_t colors_lower;             /* on the chromatic number */
    int32_t alpha_lower, alpha_upper; /* on the largest stable set */
    int32_t strength_lower, strength_upper;
    int32_t hmt, uba, ubs; /* three published upper bounds on the strength */
    int32_t pruned;        /* color counts allowed by hmt and ruled out by ubs */
    int64_t certified;     /* the part of sum_lower that the certificate proves */
    double cost_lower;     /* on the cost of the spread */
} sumcolor_bounds;

typedef struct sumcolor_summary {
    const sumcolor_bounds *bounds;
    const char *objective; /* "sum", "colors" or "spread" */
    const char *kernels;   /* the instruction set in use */
    int64_t sum;
    int32_t colors;
    int32_t threads;
    bool optimal; /* the objective is proven least */
    sumcolor_stop_reason stop_reason;
    double seconds, seconds_to_best;
    int64_t work;
    const char *bound_source; /* the prover that last raised the lower bound */
    double seconds_to_certified;
    bool feasible;           /* a coloring within the rules is known; if not, `sum` and `colors` are 0 */
    const char *reason;      /* why none exists, if that is proven; otherwise NULL */
    int32_t last_color;      /* over `colors` only if lists or a repair leave some unused */
    int32_t moves;           /* in a repair: the vertices that left their color */
    bool best_repair;        /* no repair has fewer moves, or as few and a better objective */
    const char *uncertified; /* why the certificate proves less than the lower bound, or NULL */
    const sumcolor_spread *spread; /* for a feasible timetable; otherwise NULL */
    int32_t room_changes;          /* in a repair: the vertices that kept their color and left their room */
} sumcolor_summary;

typedef struct sumcolor_engine_report {
    const char *name;
    const char *skipped; /* why it did not run, or NULL */
    bool prover;         /* it works on bounds, not on colorings */
    int32_t copies;
    double seconds;
    int64_t work;
    int64_t best; /* the best sum, or cost of the spread, that it produced itself; or -1 */
    int64_t improvements, imports;
    const char *counter_name; /* the engine's own measure of effort */
    int64_t counter;
    int64_t evictions; /* how often a copy gave up its memory, and had to start afresh */
} sumcolor_engine_report;

typedef struct sumcolor_improvement {
    double seconds;
    int64_t sum;
    int32_t colors;
    const char *engine;
    int64_t sum_lower;
    int32_t ubs, pruned;
    double cost; /* of the spread, if that is the objective */
} sumcolor_improvement;

typedef struct sumcolor_bound_step {
    double seconds;
    int64_t sum_lower;
    int32_t colors_lower;
    const char *source; /* a prover, or "greedy" for the first bound */
} sumcolor_bound_step;

/* Runs the portfolio until a stop condition holds. `params` and `initial`, a warm start, may be NULL. With
 * the parameter `rules.repair`, `initial` may break rules, and has 0 for a vertex with no color yet. Finding
 * no coloring is no failure: see `feasible`. The result keeps no pointer to the arguments. */
sumcolor_status sumcolor_solve(const sumcolor_graph *graph, const sumcolor_params *params,
                               const int32_t *initial, sumcolor_control *control, sumcolor_result **result,
                               sumcolor_error *error);
/* Runs the provers alone, beside a greedy coloring. If `alpha` is positive it is trusted as an upper bound
 * on the largest stable set; if `sum` and `colors` are, they are trusted to describe a proper coloring and
 * the strength bounds follow from them. Values that the provers refute give SUMCOLOR_BAD_INPUT. */
sumcolor_status sumcolor_prove(const sumcolor_graph *graph, const sumcolor_params *params, int64_t sum,
                               int32_t colors, int32_t alpha, sumcolor_control *control,
                               sumcolor_result **result, sumcolor_error *error);
void sumcolor_result_free(sumcolor_result *result);

const sumcolor_summary *sumcolor_result_summary(const sumcolor_result *result);
/* The best coloring, checked, or NULL if none is known. Without rules, color 1 is the largest class. */
const int32_t *sumcolor_result_coloring(const sumcolor_result *result);
/* Parameters that repeat the run. */
const sumcolor_params *sumcolor_result_params(const sumcolor_result *result);
/* Each returns NULL past its last entry. The engines are filled in when the solve ends. */
const sumcolor_engine_report *sumcolor_result_engine(const sumcolor_result *result, size_t index);
const sumcolor_improvement *sumcolor_result_improvement(const sumcolor_result *result, size_t index);
/* How the lower bounds rose, filled in when the solve ends. Of one prover's rises close in time, only the
 * last is kept. */
const sumcolor_bound_step *sumcolor_result_bound_step(const sumcolor_result *result, size_t index);
/* The best sum found with exactly `colors` colors, or -1. Filled in when the solve ends. */
int64_t sumcolor_result_sum_with_colors(const sumcolor_result *result, int32_t colors);
/* The name that the JSON result uses, such as "time_limit". */
const char *sumcolor_stop_reason_name(sumcolor_stop_reason reason);

/* Offers a coloring to the solve that runs under `control`, or to the next. It is safe from any thread, and
 * from a callback. The coloring is checked and copied now, and becomes the incumbent within milliseconds if
 * it is better. The result lists `source`, which is up to 31 letters, digits and "-_.", among its engines. */
sumcolor_status sumcolor_control_offer(sumcolor_control *control, const sumcolor_graph *graph,
                                       const int32_t *colors, const char *source, sumcolor_error *error);
/* What the engines made themselves while the first coloring was still as good: their improvements on each
 * other, in order, and then NULL. */
const sumcolor_improvement *sumcolor_result_warm_up(const sumcolor_result *result, size_t index);

/* ---- Saving: a solution file that stays recent while a solve runs, and is written by its time limit. */

typedef struct sumcolor_saver sumcolor_saver;
/* Has the solve under `control` end early by the time that writing takes. `path` may be NULL, if only sheets
 * are written. The arguments must outlive the saver. Returns NULL when out of memory. */
sumcolor_saver *sumcolor_saver_new(const sumcolor_graph *graph, const char *path,
                                   const sumcolor_params *params, sumcolor_control *control);
void sumcolor_saver_free(sumcolor_saver *saver);
/* Sets aside the time for a sheet that the caller will write after the solve. */
void sumcolor_saver_expect_view(sumcolor_saver *saver, sumcolor_view view, const char *path);
/* For the progress callback: saves an improvement, if that is due. A failure cancels the solve. */
void sumcolor_saver_update(sumcolor_saver *saver, const sumcolor_result *so_far);
/* Saves the result's coloring, if it has one. A workbook's sheets after the first are left out, with a
 * warning, if they would take over three quarters of the time limit, or over a second after a cancellation.
 */
sumcolor_status sumcolor_saver_finish(sumcolor_saver *saver, const sumcolor_result *result,
                                      sumcolor_error *error);

/* ---- Certificates. */

/* Writes the evidence for a finished result's `certified` bound, atomically. */
sumcolor_status sumcolor_certificate_write(const sumcolor_graph *graph, const sumcolor_result *result,
                                           const char *path, sumcolor_error *error);
/* Confirms a certificate in integer arithmetic. Returns SUMCOLOR_WRONG unless it proves its bound for this
 * graph. `colors_lower` gets the number of colors that it shows to be needed, or 0 if it does not speak of
 * that. */
sumcolor_status sumcolor_certificate_check_colors(const sumcolor_graph *graph, const char *path,
                                                  int64_t *lower_bound, int32_t *colors_lower,
                                                  sumcolor_error *error);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif

/* What the readers of the graph formats share. Each takes a file and collects its edges. */
#ifndef SC_IO_FORMATS_READER_H
#define SC_IO_FORMATS_READER_H

#include "core/list.h"
#include "io/readings/evidence.h"
#include "io/settings.h"
#include "io/text/lines.h"
#include "model/builder.h"

typedef struct sc_reader {
    sc_file file;
    const sc_input_settings *settings;
    bool decoded;    /* the file is text */
    sc_format asked; /* by --format, or by what the file says of itself */
    sc_lines lines;  /* at the start of the file, with commas, semicolons and quotes counting as blanks */
    sc_builder builder;
    sc_names names;         /* empty if the vertices are numbered */
    int64_t vertices;       /* -1 until known */
    int32_t first_id;       /* 0 or 1 */
    int64_t declared_edges; /* -1 if the file does not say */
    int64_t listed_edges;
    int64_t line_of_zero, line_of_last; /* where vertex 0 and vertex n first occur */
    bool weights, has_default_weight;
    int64_t default_weight;                       /* of a vertex that states none */
    sc_names labels, aliases;                     /* of the vertices, in order, if each has one of its own */
    sc_int_list enrolments;                       /* a group and a vertex in turn */
    sc_names group_names;                         /* or none */
    sc_int_list carried_weights, carried_allowed; /* three numbers for each entry, the first a vertex */
    const struct sc_competition *competition;     /* in `carried`, which goes to the graph */
    sc_arena carried;
    bool has_durations, has_titles; /* among the columns of its table */
    sc_int_list edge_rows;          /* of a table: two ends, and the groups that they share or 0 */
    /* For the description: what the vertices are, what the groups are, and when two vertices conflict. */
    char nouns[48], group_nouns[48], meaning[256];
    /* Unless it is trusting, a table whose usual reading has a flaw is refused, and these say which. */
    bool trusting, on_trial;
    bool settled; /* no other reading would mend its fault */
    sc_evidence doubt;
    sc_format doubted_format;
    char seen[480];     /* its columns or members, for a refusal */
    const char *format; /* a reader may correct it, as from dimacs to pace */
} sc_reader;

sumcolor_status sc_read_dimacs(sc_reader *reader);
sumcolor_status sc_read_dimacs_binary(sc_reader *reader);
sumcolor_status sc_read_table(sc_reader *reader);
sumcolor_status sc_read_matrix_market(sc_reader *reader);
sumcolor_status sc_read_metis(sc_reader *reader);
sumcolor_status sc_read_counted_pairs(sc_reader *reader);
sumcolor_status sc_read_graph6(sc_reader *reader);
sumcolor_status sc_read_itc2007(sc_reader *reader);
sumcolor_status sc_read_xml_graph(sc_reader *reader);
sumcolor_status sc_read_gml(sc_reader *reader);
sumcolor_status sc_read_dot(sc_reader *reader);
sumcolor_status sc_read_pajek(sc_reader *reader);
sumcolor_status sc_read_json_graph(sc_reader *reader);
sumcolor_status sc_read_sif(sc_reader *reader);
sumcolor_status sc_read_tgf(sc_reader *reader);
sumcolor_status sc_read_lgl(sc_reader *reader);
sumcolor_status sc_read_leda(sc_reader *reader);

/* Tests for detection. None changes the reader. */
bool sc_looks_like_dimacs(const sc_reader *reader);
bool sc_looks_like_dimacs_binary(const sc_file *file);
bool sc_looks_like_graph6(const sc_reader *reader);
bool sc_looks_like_gml(const sc_reader *reader);
bool sc_looks_like_dot(const sc_reader *reader);
bool sc_looks_like_tgf(const sc_reader *reader);
bool sc_looks_like_lgl(const sc_reader *reader);
bool sc_is_valid_metis(const sc_reader *reader);
/* What the file is and what to do, if it is known to be in a format that cannot be read; or NULL. */
const char *sc_foreign_format(const sc_reader *reader);
/* Chooses the format of a text file, or explains why it cannot. It stays SC_FORMAT_AUTO for a table. */
sumcolor_status sc_detect_format(const sc_reader *reader, sc_format *format);

/* Finds or adds the vertex of that name. `place` is for messages. */
sumcolor_status sc_name_vertex(sc_reader *reader, const sc_lines *place, sc_span name, int32_t *vertex);
/* The vertex of that name, or -1. */
int32_t sc_find_named(const sc_reader *reader, sc_span name);
/* Both ends are found or added. */
sumcolor_status sc_add_named_edge(sc_reader *reader, const sc_lines *place, sc_span first, sc_span second);
/* Labels are given in the order of the vertices; any other is ignored, and so are all if one repeats. */
void sc_label_vertex(sc_reader *reader, int32_t vertex, sc_span label);
/* If each vertex has a label, those become the names, and the ids their aliases. Without `always`, only if
 * the ids merely count the vertices. */
void sc_prefer_labels(sc_reader *reader, bool always);
/* The same for vertices that were collected by number. */
sumcolor_status sc_name_numbers_by_labels(sc_reader *reader);
/* Lets a solution call the vertices 1, 2, 3 and so on. */
sumcolor_status sc_alias_by_position(sc_reader *reader);
/* Puts the vertices in order if all their names are numbers. */
sumcolor_status sc_sort_numbered_vertices(sc_reader *reader);
/* `place` has each vertex's new number, or is NULL for no change. It is freed. */
void sc_renumber_vertices(sc_reader *reader, int32_t *place);
/* Makes one vertex of all the spellings of a name. */
sumcolor_status sc_unify_spellings(sc_reader *reader);
void sc_enrol(sc_reader *reader, int32_t group, int32_t vertex);
void sc_say_enrolments(sc_reader *reader, const char *vertices, const char *groups);
/* Keeps what the edge's row says beyond that it exists: that it is one more, and `count` if that is not
 * empty. */
sumcolor_status sc_note_row_of_edge(sc_reader *reader, const sc_lines *place, const int32_t ends[2],
                                    sc_span count);
sumcolor_status sc_hand_over_edge_rows(const sc_reader *reader, sumcolor_graph *graph, sumcolor_error *error);
/* Weights and lists in a graph file are read only when a rule asks for "input". */
bool sc_wants_weights(const sc_reader *reader);
/* In a format that names the attributes of a vertex: the one that is taken for its weight. */
const char *sc_wanted_attribute(const sc_reader *reader);
bool sc_wants_lists(const sc_reader *reader);
/* Does nothing if the text is empty or no weights are wanted. */
sumcolor_status sc_weigh_vertex(sc_reader *reader, const sc_lines *place, int32_t vertex, sc_span text);
sumcolor_status sc_hand_over_carried(sc_reader *reader, sumcolor_graph *graph, sumcolor_error *error);
/* Refuses the graph that was built if the file's count of edges shows that some are missing. */
sumcolor_status sc_check_edge_count(const sc_reader *reader, const sumcolor_graph *graph,
                                    sumcolor_error *error);
/* Frees all that was collected. */
void sc_forget_graph(sc_reader *reader);
/* For a file that can hold several graphs, once their number is known. */
sumcolor_status sc_check_index(const sc_reader *reader, int64_t graphs);

/* Moves to the next line that is neither empty nor a # or % comment. */
bool sc_next_data_line(sc_lines *lines);
/* Takes words while they are whole numbers, at most `most`, and returns how many. The first other word stays.
 */
int32_t sc_take_integers(sc_lines *lines, int64_t *values, int32_t most);
/* Passes over up to a few leading lines of words, such as a title or column names. Returns how many. */
int32_t sc_skip_titles(sc_lines *lines);
/* Checks and stores the counts that a header gives. */
sumcolor_status sc_declare_size(sc_reader *reader, int64_t vertices, int64_t edges);
/* Reads one vertex number from the rest of the line. */
sumcolor_status sc_read_vertex_number(sc_reader *r, int64_t *vertex);
/* Reads two vertex numbers from the rest of the line, from 1 or else from 0, and adds their edge. */
sumcolor_status sc_read_numbered_edge(sc_reader *reader);
#define SC_NOTE(reader, format, ...)                                                                         \
    sc_log((reader)->file.control, SUMCOLOR_LOG_INFO, "%s: " format, (reader)->file.name, __VA_ARGS__)
#define SC_WARN(reader, format, ...)                                                                         \
    sc_log((reader)->file.control, SUMCOLOR_LOG_WARNING, "%s: " format, (reader)->file.name, __VA_ARGS__)

#endif

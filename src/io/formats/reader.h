/* What the readers of the graph formats share. Each takes a file and collects its edges. */
#ifndef SC_IO_FORMATS_READER_H
#define SC_IO_FORMATS_READER_H

#include "core/builder.h"
#include "io/lines.h"
#include "portfolio/settings.h"

typedef struct sc_reader {
    sc_file file;
    const sc_input_settings *settings;
    sc_lines lines; /* at the start of the file, with commas, semicolons and quotes counting as blanks */
    sc_builder builder;
    sc_names names;         /* empty if the vertices are numbered */
    int64_t vertices;       /* -1 until known */
    int32_t first_id;       /* 0 or 1 */
    int64_t declared_edges; /* -1 if the file does not say */
    int64_t listed_edges;
    int64_t line_of_zero, line_of_last; /* where vertex 0 and vertex n first occur */
    bool weights;
    const char *format; /* a reader may correct it, as from dimacs to pace */
} sc_reader;

sumcolor_status sc_read_dimacs(sc_reader *reader);
sumcolor_status sc_read_dimacs_binary(sc_reader *reader);
sumcolor_status sc_read_table(sc_reader *reader);
sumcolor_status sc_read_matrix_market(sc_reader *reader);
sumcolor_status sc_read_metis(sc_reader *reader);
sumcolor_status sc_read_counted_pairs(sc_reader *reader);
sumcolor_status sc_read_graph6(sc_reader *reader);
sumcolor_status sc_read_matrix(sc_reader *reader);

/* Tests for detection. None changes the reader. */
bool sc_looks_like_dimacs(const sc_reader *reader);
bool sc_looks_like_dimacs_binary(const sc_file *file);
bool sc_looks_like_graph6(const sc_reader *reader);
bool sc_looks_like_matrix(const sc_reader *reader);
/* Its rows are about as wide as they are many, or wider, and full of zeros and ones. */
bool sc_looks_like_damaged_matrix(const sc_reader *reader);
bool sc_is_valid_metis(const sc_reader *reader);
/* Chooses the format of a text file, or explains why it cannot. */
sumcolor_status sc_detect_format(const sc_reader *reader, sc_format *format);

/* Moves to the next line that is neither empty nor a # or % comment. */
bool sc_next_data_line(sc_lines *lines);
/* Takes words while they are whole numbers, at most `most`, and returns how many. The first other word stays.
 */
int32_t sc_take_integers(sc_lines *lines, int64_t *values, int32_t most);
/* Passes over up to a few leading lines of words, such as a title or column names. Returns how many. */
int32_t sc_skip_titles(sc_lines *lines);
/* Checks and stores the counts that a header gives. */
sumcolor_status sc_declare_size(sc_reader *reader, int64_t vertices, int64_t edges);
/* Reads two vertex numbers from the rest of the line, from 1 or else from 0, and adds their edge. */
sumcolor_status sc_read_numbered_edge(sc_reader *reader);
#define SC_WARN(reader, format, ...)                                                                         \
    sc_log((reader)->file.control, SUMCOLOR_LOG_WARNING, "%s: " format, (reader)->file.name, __VA_ARGS__)

#endif

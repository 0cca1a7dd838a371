/* DIMACS binary: a line with a length L, then L bytes that hold the `p` line, then the lower triangle of the
 * adjacency matrix, row i in i / 8 + 1 bytes, the high bit first. */
#include "io/formats/reader.h"

typedef struct layout {
    int64_t size[2]; /* vertices and edges */
    size_t bitmap;   /* its offset by L */
    size_t after_problem_line;
} layout;

static bool read_layout(const sc_file *file, layout *found) {
    sc_lines lines = sc_lines_of(file, NULL);
    int64_t length[2];
    if (!sc_next_line(&lines) || sc_take_integers(&lines, length, 2) != 1 || sc_span_length(lines.rest) > 0 ||
        length[0] < 1)
        return false;
    found->bitmap = (size_t)(lines.next - file->data) + (size_t)length[0];
    while ((size_t)(lines.next - file->data) < found->bitmap && sc_next_line(&lines))
        if (sc_span_is(sc_next_word(&lines), "p")) {
            found->after_problem_line = (size_t)(lines.next - file->data);
            sc_next_word(&lines);
            return sc_take_integers(&lines, found->size, 2) == 2;
        }
    return false;
}

/* Row 0 of a bitmap is one byte that no text has. */
bool sc_looks_like_dimacs_binary(const sc_file *file) {
    layout found = {0};
    if (!read_layout(file, &found))
        return found.bitmap > file->size && sc_file_is(file, "b");
    const unsigned char *data = (const unsigned char *)file->data;
    return found.bitmap >= file->size
               ? found.bitmap <= found.after_problem_line + 1
               : !(data[found.bitmap] & 0x7f) || !(data[found.after_problem_line] & 0x7f);
}

sumcolor_status sc_read_dimacs_binary(sc_reader *reader) {
    const sc_file *file = &reader->file;
    layout found;
    if (!read_layout(file, &found))
        return SC_BAD_INPUT(
            reader->lines.error,
            "%s: does not start with a length and a 'p' line, as binary DIMACS does; it may be cut off",
            file->name);
    reader->lines.number = 1;
    sumcolor_status status = sc_declare_size(reader, found.size[0], found.size[1]);
    if (status)
        return status;
    const uint64_t n = (uint64_t)found.size[0], needed = n + n / 8 * (n / 8 - 1) * 4 + n % 8 * (n / 8);
    /* Some writers count one byte too many in L. */
    const size_t start =
        found.bitmap + needed == file->size + 1 && found.after_problem_line + 1 == found.bitmap
            ? found.after_problem_line
            : found.bitmap;
    if (start + needed != file->size)
        return SC_BAD_INPUT(reader->lines.error,
                            "%s: has %zu bytes, but its header calls for %llu; it is cut off or damaged",
                            file->name, file->size, (unsigned long long)(start + needed));
    const unsigned char *row = (const unsigned char *)file->data + start;
    for (int32_t i = 0; i < reader->vertices && !(status = sc_file_overdue(file, reader->lines.error));
         row += i++ / 8 + 1)
        for (int32_t j = 0; j <= i; j++)
            if (row[j >> 3] == 0) {
                j |= 7;
            } else if (row[j >> 3] & (0x80 >> (j & 7))) {
                sc_builder_add(&reader->builder, i + 1, j + 1);
                reader->listed_edges++;
            }
    return status;
}

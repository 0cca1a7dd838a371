#include "io/text/decode.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "core/numbers.h"

/* Text in these starts with a byte-order mark or an ASCII character, so its first bytes give it away. */
static const char *wide_encoding(const sc_file *file) {
    const unsigned char *b = (const unsigned char *)file->data;
    if (file->size < 2)
        return NULL;
    const bool little = (b[0] == 0xff && b[1] == 0xfe) || (b[0] != 0 && b[1] == 0);
    if (file->size >= 4 && little && b[2] == 0 && b[3] == 0)
        return "UTF-32LE";
    if (file->size >= 4 && b[0] == 0 && b[1] == 0 && b[3] != 0)
        return "UTF-32BE";
    if (little)
        return "UTF-16LE";
    return (b[0] == 0xfe && b[1] == 0xff) || (b[0] == 0 && b[1] != 0) ? "UTF-16BE" : NULL;
}

static sumcolor_status convert(sc_file *file, const char *encoding, sumcolor_error *error) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return SC_BAD_INPUT(error, "%s: this system cannot convert %s; save the file as UTF-8", file->name,
                            encoding);
    sc_file text = sc_file_like(file);
    char *in = file->data;
    size_t in_left = file->size;
    sumcolor_status status = SUMCOLOR_OK;
    while (!status && !(status = sc_file_grow(&text, error)) && in_left > 0) {
        char *out = text.data + text.size;
        size_t out_left = SC_FILE_CHUNK;
        if (iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 && errno != E2BIG)
            status = SC_BAD_INPUT(error, "%s: byte %zu is not valid %s", file->name, file->size - in_left + 1,
                                  encoding);
        text.size += SC_FILE_CHUNK - out_left;
    }
    iconv_close(converter);
    sc_file_replace(file, text);
    return status;
}

/* What a file is and how to get a graph out of it, if its first bytes show that it is no text. */
static const char *foreign_kind(const sc_file *file) {
    static const char *const KINDS[][2] = {
        {"\xd0\xcf\x11\xe0", "an old .xls or a locked workbook; save it as .xlsx or CSV"},
        {"\x93NUMPY", "a NumPy array; write it with numpy.savetxt"},
        {"PAR1\x15", "a Parquet table; write it as CSV"},
        {"%PDF-", "a PDF document; export the table as CSV"},
        {"MATLAB 5.0", "a MATLAB file; write the matrix with writematrix or mmwrite"},
        {"SQLite format 3", "an SQLite database; export a table as CSV"},
        {"\x80\x04\x95", "a Python pickle; write the graph as GraphML or an edge list"},
        {"\x80\x05\x95", "a Python pickle; write the graph as GraphML or an edge list"},
        {"RDX3\n", "R data; write it with write.csv"},
        {"7z\xbc\xaf", "a 7z archive; unpack it first"},
        {"Rar!\x1a", "a RAR archive; unpack it first"}};
    for (size_t i = 0; i < SC_LENGTH(KINDS); i++)
        if (strncmp(file->data, KINDS[i][0], strlen(KINDS[i][0])) == 0)
            return KINDS[i][1];
    return NULL;
}

sumcolor_status sc_decode(sc_file *file, sumcolor_error *error) {
    const char *kind = foreign_kind(file);
    if (kind)
        return SC_BAD_INPUT(error, "%s: this is %s", file->name, kind);
    const char *encoding = wide_encoding(file);
    const sumcolor_status status = encoding ? convert(file, encoding, error) : SUMCOLOR_OK;
    while (!status && strncmp(file->data, "\xef\xbb\xbf", 3) == 0) {
        file->size -= 3;
        memmove(file->data, file->data + 3, file->size + 1);
    }
    const char *nul = status ? NULL : memchr(file->data, '\0', file->size);
    if (nul)
        return SC_BAD_INPUT(error, "%s: is not text, as byte %zu is 0", file->name,
                            (size_t)(nul - file->data) + 1);
    return status;
}

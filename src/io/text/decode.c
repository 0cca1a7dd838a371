#include "io/text/decode.h"

#include <string.h>
#ifdef SC_HAVE_ICU
#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#endif

#include "core/ascii.h"
#include "core/numbers.h"

/* Text with a zero byte is UTF-16 or UTF-32, and ICU tells which. Any other is taken byte for byte. */
static sumcolor_status narrow(sc_file *file, sumcolor_error *error) {
#ifdef SC_HAVE_ICU
    enum { SAMPLE_BYTES = 4096, ANY_BYTES = 10 }; /* ICU is so sure that anything at all is UTF-16 */
    UErrorCode code = U_ZERO_ERROR;
    UCharsetDetector *detector = ucsdet_open(&code);
    ucsdet_setText(detector, file->data, (int32_t)SC_MIN(file->size, SAMPLE_BYTES), &code);
    const UCharsetMatch *match = ucsdet_detect(detector, &code);
    const char *encoding =
        match && ucsdet_getConfidence(match, &code) > ANY_BYTES ? ucsdet_getName(match, &code) : "";
    const bool wide = sc_begins_with(encoding, "utf-16") || sc_begins_with(encoding, "utf-32");
    code = wide ? code : U_INVALID_FORMAT_ERROR;
    UConverter *from = ucnv_open(encoding, &code), *to = ucnv_open("UTF-8", &code);
    ucnv_setToUCallBack(from, UCNV_TO_U_CALLBACK_STOP, NULL, NULL, NULL, &code);
    sc_file text = sc_file_like(file);
    const char *in = file->data, *end = in + file->size;
    UChar pivot[SAMPLE_BYTES], *pivot_in = pivot, *pivot_out = pivot;
    sumcolor_status status = SUMCOLOR_OK;
    for (code = U_FAILURE(code) ? code : U_BUFFER_OVERFLOW_ERROR;
         !(status = sc_file_grow(&text, error)) && code == U_BUFFER_OVERFLOW_ERROR;) {
        char *out = text.data + text.size;
        code = U_ZERO_ERROR;
        ucnv_convertEx(to, from, &out, out + SC_FILE_CHUNK, &in, end, pivot, &pivot_in, &pivot_out,
                       pivot + SAMPLE_BYTES, false, true, &code);
        text.size = (size_t)(out - text.data);
    }
    if (!status && U_FAILURE(code) && wide)
        status = SC_BAD_INPUT(error, "%s: byte %zu is not valid %s", file->name, (size_t)(in - file->data),
                              encoding);
    ucnv_close(from);
    ucnv_close(to);
    ucsdet_close(detector);
    if (U_SUCCESS(code))
        sc_file_replace(file, text);
    else
        sc_file_free(&text);
    return status;
#else
    return sc_file_needs(file, "ICU", "libicu-dev", "UTF-16 or UTF-32", error);
#endif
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
    if (file->of_cells)
        return SUMCOLOR_OK;
    const char *kind = foreign_kind(file);
    if (kind)
        return SC_BAD_INPUT(error, "%s: this is %s", file->name, kind);
    const char *nul = memchr(file->data, '\0', file->size);
    const size_t place = nul ? (size_t)(nul - file->data) + 1 : 0;
    const sumcolor_status status = nul ? narrow(file, error) : SUMCOLOR_OK;
    while (!status && strncmp(file->data, "\xef\xbb\xbf", 3) == 0) {
        file->size -= 3;
        memmove(file->data, file->data + 3, file->size + 1);
    }
    return !status && nul && memchr(file->data, '\0', file->size)
               ? SC_BAD_INPUT(error, "%s: is not text, as byte %zu is 0", file->name, place)
               : status;
}

#include "io/output_format.h"

#include "core/numbers.h"
#include "io/text/lines.h"

static const char *const ENDINGS[] = {
    [SC_AS_CSV] = ".csv",
    [SC_AS_TSV] = ".tsv",
    [SC_AS_JSON] = ".json",
    [SC_AS_XLSX] = ".xlsx",
    [SC_AS_HTML] = ".html .htm",
    [SC_AS_FOREIGN] = (".xls .xlsm .xlsb .xltx .ods .fods .numbers .doc .docx .odt .rtf "
                       ".pdf .png .jpg .svg .xml .graphml .gexf "
                       ".parquet .npy .pkl .sqlite .gz .xz .bz2 .zst .zip .tar .tgz .7z")};

static const struct {
    unsigned formats;
    const char *in_words;
} KINDS[] = {[SUMCOLOR_SOLUTION_FILE] = {1 << SC_AS_CSV | 1 << SC_AS_TSV | 1 << SC_AS_JSON | 1 << SC_AS_XLSX,
                                         "a solution is written as .xlsx, .csv, .tsv, .json or plain text"},
             [SUMCOLOR_SHEET_FILE] = {1 << SC_AS_CSV | 1 << SC_AS_TSV | 1 << SC_AS_XLSX,
                                      "a sheet is written as .xlsx, .csv or .tsv"},
             [SUMCOLOR_CERTIFICATE_FILE] = {1 << SC_AS_JSON, "a certificate is written as .json"},
             [SUMCOLOR_REPORT_FILE] = {1 << SC_AS_HTML, "a report is written as .html"}};

sc_output_format sc_output_format_of(const char *path) {
    const char *dot = strrchr(path, '.');
    for (sc_output_format format = SC_AS_CSV; dot && format <= SC_AS_FOREIGN; format++)
        if (sc_span_among(sc_span_of(dot), ENDINGS[format]))
            return format;
    return SC_AS_USUAL;
}

sumcolor_status sumcolor_output_check_name(const char *path, sumcolor_output_kind kind,
                                           sumcolor_error *error) {
    const sc_output_format format = sc_output_format_of(path);
    if ((size_t)kind >= SC_LENGTH(KINDS))
        return SC_BAD_INPUT(error, "there is no kind of output with the number %d", (int)kind);
    if (format != SC_AS_USUAL && !(KINDS[kind].formats >> format & 1))
        return SC_BAD_INPUT(error, "%s: %s, not as %s", path, KINDS[kind].in_words, strrchr(path, '.'));
#ifndef SC_HAVE_XLSXWRITER
    if (format == SC_AS_XLSX)
        return SC_BAD_INPUT(
            error,
            "%s: this build cannot write workbooks; write CSV, or install libxlsxwriter-dev and build again",
            path);
#endif
    return SUMCOLOR_OK;
}

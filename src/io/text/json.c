#include "io/text/json.h"

#include <errno.h>
#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "core/c_locale.h"
#include "io/source.h"

enum { JSON_LIMIT = 256 << 20 };

json_t *sc_json_load(const char *text, size_t size, size_t flags, json_error_t *fault) {
    const locale_t host = sc_enter_c_locale();
    json_t *value = json_loadb(text, size, flags, fault);
    sc_leave_c_locale(host);
    return value;
}

static bool reads_back(const char *text, const json_t *value) {
    json_t *read = json_loads(text, JSON_DECODE_ANY, NULL);
    const bool same = json_equal(read, value);
    json_decref(read);
    return same;
}

char *sc_json_dump(const json_t *value, size_t flags) {
    const locale_t host = sc_enter_c_locale();
    char *text = NULL;
    for (size_t digits = DBL_DIG; digits <= DBL_DECIMAL_DIG && !(text && reads_back(text, value)); digits++) {
        free(text);
        text = json_dumps(value, flags | JSON_ENCODE_ANY | JSON_REAL_PRECISION(digits));
    }
    sc_leave_c_locale(host);
    return text;
}

/* In most places jansson gives up without a message, or blames the token that it could not store. */
bool sc_json_ran_out_of_memory(const json_error_t *fault) {
    return json_error_code(fault) == json_error_out_of_memory || fault->text[0] == '\0' || errno == ENOMEM;
}

sumcolor_status sc_json_explain(const char *name, const json_error_t *fault, sumcolor_error *error) {
    if (sc_json_ran_out_of_memory(fault))
        return SC_FAIL(error, SUMCOLOR_NO_MEMORY, "%s: out of memory while reading", name);
    return SC_BAD_INPUT(error, "%s:%d:%d: not valid JSON: %s", name, fault->line, fault->column, fault->text);
}

sumcolor_status sc_json_parse(const char *text, size_t size, const char *name, json_t **root,
                              sumcolor_error *error) {
    json_error_t fault;
    errno = 0;
    *root = sc_json_load(text, size, JSON_REJECT_DUPLICATES, &fault);
    if (!*root)
        return sc_json_explain(name, &fault, error);
    if (json_is_object(*root))
        return SUMCOLOR_OK;
    json_decref(*root);
    *root = NULL;
    return SC_BAD_INPUT(error, "%s: expected a JSON object, in braces", name);
}

sumcolor_status sc_json_read(const char *path, json_t **root, sumcolor_error *error) {
    sc_file file;
    sumcolor_status status = sc_source_read_text(&file, path, JSON_LIMIT, NULL, error);
    if (!status)
        status = sc_json_parse(file.data, file.size, file.name, root, error);
    sc_file_free(&file);
    return status;
}

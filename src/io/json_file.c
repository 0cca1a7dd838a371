#include "io/json_file.h"

#include "io/file.h"

enum { JSON_LIMIT = 256 << 20 };

sumcolor_status sc_json_parse(const char *text, size_t size, const char *name, json_t **root,
                              sumcolor_error *error) {
    json_error_t fault;
    *root = json_loadb(text, size, JSON_REJECT_DUPLICATES, &fault);
    if (!*root && json_error_code(&fault) == json_error_out_of_memory)
        return SC_NO_MEMORY(error);
    if (!*root)
        return SC_BAD_INPUT(error, "%s:%d:%d: not valid JSON: %s", name, fault.line, fault.column,
                            fault.text);
    if (json_is_object(*root))
        return SUMCOLOR_OK;
    json_decref(*root);
    *root = NULL;
    return SC_BAD_INPUT(error, "%s: expected a JSON object, in braces", name);
}

sumcolor_status sc_json_read(const char *path, json_t **root, sumcolor_error *error) {
    sc_file file;
    sumcolor_status status = sc_file_read(&file, path, JSON_LIMIT, NULL, error);
    if (!status)
        status = sc_file_decode(&file, error);
    if (!status)
        status = sc_json_parse(file.data, file.size, file.name, root, error);
    sc_file_free(&file);
    return status;
}

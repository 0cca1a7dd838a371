#include "io/text/literal.h"

#include <errno.h>

#include "core/c_locale.h"
#include "core/numbers.h"
#include "io/text/dialect.h"
#include "io/text/json.h"

enum { MAX_BYTES = 1 << 30, DEEPEST = 2048 };
/* About what jansson's tree takes for each byte of text. */
enum { TREE_BYTES_PER_BYTE = 16 };
static const char BLANKS[] = " \t\r\n";

static const char *after_name(const char *at) {
    const char *end = at;
    while (sc_is_letter(*end) || (end > at && (sc_is_digit(*end) || *end == '_' || *end == '.')))
        end++;
    return end;
}

bool sc_looks_like_literal(const sc_file *file) {
    const char *start = file->data + strspn(file->data, BLANKS), *call = after_name(start);
    if (file->of_cells)
        return false;
    /* As in array([ or EdgeView([ */
    if (call > start && *call == '(')
        return call[1] == '[' || call[1] == '{';
    if (*start != '(')
        return *start == '{' || *start == '[';
    const sc_span line = {start, start + strcspn(start, "\r\n")};
    const char *close = memchr(start, ')', sc_span_length(line));
    return close && memchr(start, ',', (size_t)(close - start)) &&
           strchr(",\r\n", close[1 + strspn(close + 1, " ")]);
}

/* Rewrites Python's syntax as JSON, line for line, so that jansson's messages name the right place. */
typedef struct translator {
    const char *at;
    sc_file json;
    sumcolor_status status;
    sumcolor_error *error;
    bool after_value;
    char closers[DEEPEST];
    int32_t depth;
} translator;

static void emit(translator *t, const char *text, size_t length) {
    if (!t->status)
        t->status = sc_file_append(&t->json, text, length, t->error);
}

/* Commas are dropped where they stand and put before each later value, since NumPy has none and Python may
 * have one too many. */
static void begin_value(translator *t) {
    emit(t, ",", t->after_value);
    t->after_value = true;
}

static const char *string_end(const char *quote) {
    const char *at = quote + 1;
    while (*at && *at != *quote)
        at += 1 + (at[0] == '\\' && at[1]);
    return at;
}

static void copy_string(translator *t) {
    const char *end = string_end(t->at);
    begin_value(t);
    emit(t, "\"", 1);
    for (const char *at = t->at + 1; at < end; at++) {
        const bool escaped = at[0] == '\\' && at + 1 < end;
        emit(t, "\\", escaped ? at[1] != '\'' : *at == '"');
        at += escaped;
        emit(t, at, 1);
    }
    emit(t, "\"", *end != '\0');
    t->at = end + (*end != '\0');
}

static void copy_word(translator *t) {
    sc_span word = {t->at, t->at + SC_MAX(strcspn(t->at, " \t\r\n,:()[]{}'\""), 1)};
    t->at = word.end;
    /* A call stands for its argument, as in array([0, 1], dtype=int8) and np.int64(0); set() has none. */
    if (*t->at == '(' && t->at[1] != ')' && after_name(word.begin) == word.end && t->depth < DEEPEST) {
        t->closers[t->depth++] = '\0';
        t->at++;
        return;
    }
    if (*t->at == '(' || (t->depth > 0 && !t->closers[t->depth - 1] && *after_name(word.begin) == '=')) {
        t->at += word.end[-1] == '=' ? strcspn(t->at, ",)") : 0;
        return;
    }
    const bool key = t->at[strspn(t->at, BLANKS)] == ':';
    word.end -= sc_span_length(word) > 1 && word.end[-1] == '.' && sc_is_digit(word.end[-2]);
    if (!key && sc_span_among(word, "true false"))
        word = sc_span_of(sc_lower(*word.begin) == 't' ? "true" : "false");
    else if (!key && sc_span_among(word, "none nan inf -inf infinity -infinity"))
        word = sc_span_of("null");
    begin_value(t);
    emit(t, "\"", key);
    emit(t, word.begin, sc_span_length(word));
    emit(t, "\"", key);
}

/* Braces whose first item has no colon after it are a set. */
static bool opens_object(const char *brace) {
    const char *at = brace + 1 + strspn(brace + 1, BLANKS);
    if (*at == '"' || *at == '\'') {
        at = string_end(at);
        at += *at != '\0';
    }
    at += strcspn(at, ",:{}[(");
    return *at == ':' || brace[1 + strspn(brace + 1, BLANKS)] == '}';
}

static void translate_token(translator *t) {
    const char c = *t->at;
    if (c == '"' || c == '\'') {
        copy_string(t);
    } else if (strchr("([{", c) && t->depth < DEEPEST) {
        const bool object = c == '{' && opens_object(t->at);
        begin_value(t);
        emit(t, object ? "{" : "[", 1);
        t->closers[t->depth++] = object ? '}' : ']';
        t->after_value = false;
        t->at++;
    } else if (strchr(")]}", c) && t->depth > 0) {
        t->depth--;
        emit(t, &t->closers[t->depth], t->closers[t->depth] != '\0');
        t->after_value = true;
        t->at++;
    } else if (strchr(" \t\r\n,:", c)) {
        emit(t, t->at++, c != ',');
        t->after_value &= c != ':';
    } else {
        copy_word(t);
    }
}

/* The result is a list of the values in the file: JSON Lines has several. */
static sumcolor_status parse_python(const sc_file *file, json_t **root, json_error_t *fault,
                                    sumcolor_error *error) {
    translator t = {.at = file->data, .json = sc_file_like(file), .error = error};
    emit(&t, "[", 1);
    while (*t.at && !t.status)
        translate_token(&t);
    emit(&t, "]", t.depth == 0);
    *root = t.status ? NULL : sc_json_load(t.json.data, t.json.size, JSON_REJECT_DUPLICATES, fault);
    sc_file_free(&t.json);
    if (json_array_size(*root) == 1 && file->data[strspn(file->data, BLANKS)] != '(') {
        json_t *only = json_incref(json_array_get(*root, 0));
        json_decref(*root);
        *root = only;
    }
    return t.status;
}

typedef struct feed {
    const sc_file *file;
    size_t done;
    sumcolor_status status;
    sumcolor_error *error;
} feed;

/* jansson gets the text in pieces, so that the clock can stop it. */
static size_t next_piece(void *buffer, size_t room, void *context) {
    feed *self = context;
    self->status = sc_file_overdue(self->file, self->error);
    const size_t size = self->status ? 0 : SC_MIN(room, self->file->size - self->done);
    memcpy(buffer, self->file->data + self->done, size);
    self->done += size;
    return size;
}

sumcolor_status sc_parse_literal(const sc_file *file, json_t **root, sumcolor_error *error) {
    const size_t most = file->limit < SC_FILE_LIMIT ? file->limit / TREE_BYTES_PER_BYTE : MAX_BYTES;
    *root = NULL;
    if (file->size > most)
        return SC_BAD_INPUT(error,
                            "%s: is over the limit of %zu MiB for JSON; an edge list needs less memory",
                            file->name, most >> 20);
    json_error_t fault, other_fault;
    feed source = {.file = file, .error = error};
    errno = 0;
    const locale_t host = sc_enter_c_locale();
    *root = json_load_callback(next_piece, &source, JSON_REJECT_DUPLICATES, &fault);
    sc_leave_c_locale(host);
    if (!*root && !source.status)
        source.status = sc_json_ran_out_of_memory(&fault) ? SC_NO_MEMORY(error)
                                                          : parse_python(file, root, &other_fault, error);
    if (!source.status && (json_is_array(*root) || json_is_object(*root)))
        return SUMCOLOR_OK;
    json_decref(*root);
    *root = NULL;
    return source.status ? source.status : sc_json_explain(file->name, &fault, error);
}

static size_t print_tuple(const json_t *tuple, char buffer[SUMCOLOR_NAME_SIZE]) {
    size_t length = 0;
    for (size_t i = 0; i < json_array_size(tuple) && length < SUMCOLOR_NAME_SIZE; i++) {
        const json_t *item = json_array_get(tuple, i);
        const char *before = i ? ", " : "(", *after = i + 1 < json_array_size(tuple) ? "" : ")";
        if (json_is_string(item))
            length += (size_t)snprintf(buffer + length, SUMCOLOR_NAME_SIZE - length, "%s'%s'%s", before,
                                       json_string_value(item), after);
        else if (json_is_integer(item))
            length += (size_t)snprintf(buffer + length, SUMCOLOR_NAME_SIZE - length, "%s%lld%s", before,
                                       json_integer_value(item), after);
        else
            length = SUMCOLOR_NAME_SIZE;
    }
    return length;
}

static size_t print_scalar(const json_t *value, char buffer[SUMCOLOR_NAME_SIZE]) {
    char *text = sc_json_dump(value, 0);
    const int length = snprintf(buffer, SUMCOLOR_NAME_SIZE, "%s", text ? text : "");
    free(text);
    return (size_t)length;
}

sc_span sc_literal_name(const json_t *value, char buffer[SUMCOLOR_NAME_SIZE]) {
    if (json_is_string(value))
        return sc_span_of(json_string_value(value));
    size_t length = 0;
    if (json_is_integer(value))
        length = (size_t)snprintf(buffer, SUMCOLOR_NAME_SIZE, "%lld", json_integer_value(value));
    else if (json_is_array(value))
        length = print_tuple(value, buffer);
    else if (json_is_real(value) || json_is_boolean(value))
        length = print_scalar(value, buffer);
    return (sc_span){buffer, buffer + (length < SUMCOLOR_NAME_SIZE ? length : 0)};
}

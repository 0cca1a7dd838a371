/* GML (Himsolt): keys with values, which may be lists in brackets. A `graph` has `node` lists with an id, and
 * `edge` lists with a source and a target. */
#include "core/numbers.h"
#include "core/utf8.h"
#include "io/formats/reader.h"
#include "io/text/scanner.h"

enum { MAX_OPENING_KEYS = 16 };

/* A string keeps its quotes. At the end the token is empty. */
static sc_span next_token(sc_scanner *s) {
    sc_scan_blanks(s, false);
    const char *begin = s->at, *close = *begin == '"' ? strchr(begin + 1, '"') : NULL;
    const size_t length = close                            ? (size_t)(close + 1 - begin)
                          : *begin == '[' || *begin == ']' ? 1
                                                           : strcspn(begin, " \t\r\n[]");
    if (*begin == '"' && !close) {
        sc_scan_fail(s, "a closing quote", sc_span_of(""));
        return sc_span_of("");
    }
    sc_scan_to(s, begin + length);
    return (sc_span){begin, s->at};
}

static bool is_key(sc_span token) {
    return token.begin < token.end && (sc_is_letter(*token.begin) || *token.begin == '_');
}

/* False at the end of the list or of the file. */
static bool next_pair(sc_scanner *s, bool in_list, sc_span *key, sc_span *value) {
    *key = next_token(s);
    if (in_list ? *key->begin == ']' : key->begin == key->end)
        return false;
    *value = is_key(*key) ? next_token(s) : *key;
    if (!is_key(*key))
        sc_scan_fail(s, in_list ? "a key or ]" : "a key", *key);
    else if (value->begin == value->end || *value->begin == ']')
        sc_scan_fail(s, "a value", *value);
    return !s->lines.status;
}

static void skip_value(sc_scanner *s, sc_span value) {
    for (int64_t depth = *value.begin == '['; depth > 0 && !s->lines.status;) {
        const sc_span token = next_token(s);
        depth += (*token.begin == '[') - (*token.begin == ']');
        if (token.begin == token.end)
            sc_scan_fail(s, "]", token);
    }
}

/* The character that "&name;" stands for, or 0. */
static int64_t entity_code(sc_span name) {
    static const char *const NAMED[][2] = {
        {"quot", "\""}, {"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"apos", "'"}};
    for (size_t i = 0; i < SC_LENGTH(NAMED); i++)
        if (sc_span_is(name, NAMED[i][0]))
            return NAMED[i][1][0];
    /* GML writes the upper half of ISO 8859-1, from 160 on, by its names in HTML. */
    const char *latin =
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 "
        "sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc "
        "Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve "
        "Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
        "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
        "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";
    for (int64_t code = 160; *latin; code++, latin = strchr(latin, ' ') + 1)
        if (strncmp(latin, name.begin, sc_span_length(name)) == 0 && latin[sc_span_length(name)] == ' ')
            return code;
    const bool hexadecimal = sc_begins_with(name.begin, "#x");
    int64_t code = 0;
    for (const char *at = name.begin + 1 + hexadecimal; *name.begin == '#' && at < name.end; at++)
        code = code * (hexadecimal ? 16 : 10) + (sc_is_digit(*at) ? *at - '0' : sc_lower(*at) - 'a' + 10);
    return code > 0 && code < 0x110000 ? code : 0;
}

static sc_span text_of(sc_span value, char buffer[SUMCOLOR_NAME_SIZE]) {
    enum { LONGEST_ENTITY = 10 };
    if (*value.begin == '"')
        value = (sc_span){value.begin + 1, value.end - 1};
    if (sc_span_length(value) >= SUMCOLOR_NAME_SIZE || !memchr(value.begin, '&', sc_span_length(value)))
        return value;
    char *out = buffer;
    for (const char *at = value.begin; at < value.end; at++) {
        const char *end = *at == '&' ? memchr(at, ';', (size_t)SC_MIN(value.end - at, LONGEST_ENTITY)) : NULL;
        const int64_t code = end ? entity_code((sc_span){at + 1, end}) : 0;
        *out = *at;
        out += code ? sc_utf8_encode((uint32_t)code, out) : 1;
        at = code ? end : at;
    }
    return (sc_span){buffer, out};
}

/* Reads a list up to its end, and picks out the values of four keys. */
static void read_fields(sc_scanner *s, const char *const keys[4], sc_span values[4]) {
    values[0] = values[1] = values[2] = values[3] = sc_span_of("");
    for (sc_span key, value; next_pair(s, true, &key, &value); skip_value(s, value))
        for (int32_t i = 0; i < 4; i++)
            values[i] = sc_span_is(key, keys[i]) && *value.begin != '[' ? value : values[i];
}

static sumcolor_status read_element(sc_reader *reader, sc_scanner *s, bool node) {
    const char *const keys[][4] = {{"source", "target", "id", "weight"},
                                   {"id", "label", "name", sc_wanted_attribute(reader)}};
    char buffers[2][SUMCOLOR_NAME_SIZE];
    sc_span values[4];
    read_fields(s, keys[node], values);
    if (s->lines.status)
        return s->lines.status;
    if (sc_span_length(values[0]) == 0 || (!node && sc_span_length(values[1]) == 0))
        return SC_BAD_LINE(&s->lines, node ? "a node has no id" : "an edge lacks its source or its target");
    if (!node)
        return sc_add_named_edge(reader, &s->lines, text_of(values[0], buffers[0]),
                                 text_of(values[1], buffers[1]));
    int32_t vertex = 0;
    const sumcolor_status status = sc_name_vertex(reader, &s->lines, text_of(values[0], buffers[0]), &vertex);
    sc_label_vertex(reader, vertex, text_of(values[sc_span_length(values[1]) > 0 ? 1 : 2], buffers[1]));
    return status ? status : sc_weigh_vertex(reader, &s->lines, vertex, text_of(values[3], buffers[1]));
}

static void read_graph(sc_reader *reader, sc_scanner *s) {
    for (sc_span key, value; next_pair(s, true, &key, &value);)
        if (*value.begin == '[' && sc_span_among(key, "node edge"))
            s->lines.status = read_element(reader, s, sc_span_is(key, "node"));
        else
            skip_value(s, value);
}

bool sc_looks_like_gml(const sc_reader *reader) {
    sc_scanner s = sc_scanner_of(&reader->file, NULL);
    sc_span key, value;
    for (int32_t i = 0; i < MAX_OPENING_KEYS && next_pair(&s, false, &key, &value); i++)
        if (*value.begin == '[')
            return sc_span_is(key, "graph");
    return false;
}

sumcolor_status sc_read_gml(sc_reader *reader) {
    sc_scanner s = sc_scanner_of(&reader->file, reader->lines.error);
    int64_t graphs = 0;
    for (sc_span key, value; next_pair(&s, false, &key, &value);)
        if (*value.begin == '[' && sc_span_is(key, "graph") && ++graphs == SC_MAX(reader->settings->index, 1))
            read_graph(reader, &s);
        else
            skip_value(&s, value);
    sc_prefer_labels(reader, true);
    return s.lines.status ? s.lines.status : sc_check_index(reader, graphs);
}

#include "io/text/xml.h"

#ifdef SC_HAVE_EXPAT
#include <expat.h>
#endif

#include "core/numbers.h"

static const char *without_prefix(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *sc_xml_attribute(const sc_xml *xml, const char *name) {
    for (const char **pair = xml->attributes; *pair; pair += 2)
        if (strcmp(without_prefix(pair[0]), name) == 0)
            return pair[1];
    return "";
}

sc_span sc_xml_take_text(sc_xml *xml) {
    const sc_span text =
        xml->text.size ? (sc_span){xml->text.data, xml->text.data + xml->text.size} : sc_span_of("");
    xml->text.size = xml->text.scanned = xml->text.line_start = 0;
    xml->keeps_text = false;
    return text;
}

#ifdef SC_HAVE_EXPAT
enum { DEEPEST = 256 };

/* Returns false once parsing has failed; expat may still make a call or two then. */
static bool arrive(sc_xml *xml) {
    xml->lines.number = (int64_t)XML_GetCurrentLineNumber(xml->parser);
    return !xml->lines.status;
}

static void conclude(sc_xml *xml, sumcolor_status status) {
    xml->lines.status = status;
    if (status)
        XML_StopParser(xml->parser, XML_FALSE);
}

static void on_open(void *context, const char *name, const char **attributes) {
    sc_xml *xml = context;
    xml->attributes = attributes;
    if (arrive(xml))
        conclude(xml,
                 ++xml->depth > DEEPEST
                     ? SC_BAD_LINE(&xml->lines, "elements are nested deeper than the limit of %d", DEEPEST)
                     : xml->open(xml, without_prefix(name)));
}

static void on_close(void *context, const char *name) {
    sc_xml *xml = context;
    if (arrive(xml) && xml->close)
        conclude(xml, xml->close(xml, without_prefix(name)));
    xml->depth--;
}

static void on_text(void *context, const char *text, int length) {
    sc_xml *xml = context;
    if (xml->keeps_text && arrive(xml))
        conclude(xml, sc_file_append(&xml->text, text, (size_t)length, xml->lines.error));
}

/* Only an internal subset can declare entities, or defaults that multiply with each element. */
static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int internal) {
    (void)name, (void)system, (void)public;
    sc_xml *xml = context;
    if (arrive(xml) && internal)
        conclude(xml,
                 SC_BAD_LINE(&xml->lines,
                             "entities and other declarations in a DOCTYPE are never loaded; remove them"));
}

/* Text that was UTF-16 has been converted, whatever it declares. */
static const char *known_encoding(const sc_file *file) {
    const char *end = strchr(file->data, '>');
    for (const char *at = file->data; end && at < end; at++)
        if (sc_begins_with(at, "utf-16") || sc_begins_with(at, "utf-32"))
            return "UTF-8";
    return NULL;
}

sumcolor_status sc_xml_parse(sc_xml *xml, const sc_file *file, sumcolor_error *error) {
    XML_Parser parser = XML_ParserCreate(known_encoding(file));
    if (!parser)
        return SC_NO_MEMORY(error);
    *xml =
        (sc_xml){xml->context,    xml->open, xml->close, sc_lines_of(file, error), .text = sc_file_like(file),
                 .parser = parser};
    XML_SetUserData(parser, xml);
    XML_SetElementHandler(parser, on_open, on_close);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetStartDoctypeDeclHandler(parser, on_doctype);
    size_t done = strspn(file->data, " \t\r\n");
    for (bool last = false; !last && !xml->lines.status;) {
        const size_t part = SC_MIN(file->size - done, (size_t)SC_FILE_CHUNK * 4);
        last = done + part == file->size;
        if (XML_Parse(parser, file->data + done, (int)part, last) == XML_STATUS_OK)
            xml->lines.status = sc_file_overdue(file, error);
        else if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY)
            xml->lines.status = SC_NO_MEMORY(error);
        else if (arrive(xml))
            xml->lines.status =
                SC_BAD_LINE(&xml->lines, "not valid XML: %s", XML_ErrorString(XML_GetErrorCode(parser)));
        done += part;
    }
    XML_ParserFree(parser);
    sc_file_free(&xml->text);
    return xml->lines.status;
}
#else
sumcolor_status sc_xml_parse(sc_xml *xml, const sc_file *file, sumcolor_error *error) {
    (void)xml;
    return sc_file_needs(file, "expat", "libexpat1-dev", "GraphML, GEXF or .xlsx", error);
}
#endif

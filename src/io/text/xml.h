/* XML through expat, element by element. No entity is declared or loaded. */
#ifndef SC_IO_TEXT_XML_H
#define SC_IO_TEXT_XML_H

#include "io/text/lines.h"

typedef struct sc_xml sc_xml;

struct sc_xml {
    void *context;
    /* Names come without their prefix. `close` may be NULL. */
    sumcolor_status (*open)(sc_xml *xml, const char *element);
    sumcolor_status (*close)(sc_xml *xml, const char *element);

    sc_lines lines;          /* the place, for messages */
    int32_t depth;           /* 1 in the root */
    const char **attributes; /* of the element that opens */
    bool keeps_text;         /* a handler sets it, to have character data added to `text` */
    sc_file text;
    void *parser;
};

/* The first three fields are set. */
sumcolor_status sc_xml_parse(sc_xml *xml, const sc_file *file, sumcolor_error *error);
/* The value of an attribute, or "". */
const char *sc_xml_attribute(const sc_xml *xml, const char *name);
/* The text that was kept, which is then forgotten. It is valid until the handler returns. */
sc_span sc_xml_take_text(sc_xml *xml);

#endif

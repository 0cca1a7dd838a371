/* GraphML and GEXF. Both have `node` elements with an id and `edge` elements with a source and a target,
 * inside a `graph`. Graphs nested in nodes are part of it. */
#include "core/numbers.h"
#include "io/amounts.h"
#include "io/formats/reader.h"
#include "io/text/xml.h"

typedef struct xml_graph {
    sc_reader *reader;
    int64_t graphs;
    int32_t graph_depth;      /* of the chosen graph, while it is open; otherwise 0 */
    int32_t node, node_depth; /* the last to open */
    char name_key[64];        /* GraphML's key for the names of nodes */
    char weight_key[64];
    bool in_weight_key, in_default;
    bool in_label, in_weight, in_node_attributes;
} xml_graph;

static sumcolor_status open_root(sc_xml *xml, const char *element) {
    xml_graph *self = xml->context;
    const bool gexf = strcmp(element, "gexf") == 0;
    self->reader->format = sc_format_names[gexf ? SC_FORMAT_GEXF : SC_FORMAT_GRAPHML];
    if (gexf || strcmp(element, "graphml") == 0)
        return SUMCOLOR_OK;
    return SC_BAD_LINE(
        &xml->lines,
        "this is XML of the kind '%s', not GraphML or GEXF; export one of those, or an edge list",
        sc_quote_span(sc_span_of(element)).text);
}

static void note_key(sc_xml *xml) {
    xml_graph *self = xml->context;
    const sc_span name = sc_span_of(sc_xml_attribute(xml, "attr.name"));
    const bool names = sc_span_is(name, "name") || (!self->name_key[0] && sc_span_is(name, "label"));
    if (strcmp(sc_xml_attribute(xml, "for"), "node") == 0 && names)
        snprintf(self->name_key, sizeof self->name_key, "%s", sc_xml_attribute(xml, "id"));
    self->in_weight_key = sc_span_among(sc_span_of(sc_xml_attribute(xml, "for")), "node all") ||
                          !sc_xml_attribute(xml, "for")[0];
    self->in_weight_key &= sc_span_is(name, sc_wanted_attribute(self->reader));
    if (self->in_weight_key)
        snprintf(self->weight_key, sizeof self->weight_key, "%s", sc_xml_attribute(xml, "id"));
}

/* GEXF declares its attributes inside the graph, and gives their values in attributes of XML. */
static sumcolor_status note_weight(sc_xml *xml, const char *element) {
    xml_graph *self = xml->context;
    if (strcmp(element, "attributes") == 0)
        self->in_node_attributes = strcmp(sc_xml_attribute(xml, "class"), "node") == 0;
    if (strcmp(element, "attribute") == 0)
        self->in_weight_key =
            self->in_node_attributes &&
            sc_span_is(sc_span_of(sc_xml_attribute(xml, "title")), sc_wanted_attribute(self->reader));
    if (self->in_weight_key && strcmp(element, "attribute") == 0)
        snprintf(self->weight_key, sizeof self->weight_key, "%s", sc_xml_attribute(xml, "id"));
    if (!self->node_depth || !self->weight_key[0])
        return SUMCOLOR_OK;
    if (xml->depth == self->node_depth + 1 && strcmp(sc_xml_attribute(xml, "key"), self->weight_key) == 0)
        self->in_weight = xml->keeps_text = true;
    return strcmp(sc_xml_attribute(xml, "for"), self->weight_key) != 0
               ? SUMCOLOR_OK
               : sc_weigh_vertex(self->reader, &xml->lines, self->node,
                                 sc_span_of(sc_xml_attribute(xml, "value")));
}

static sumcolor_status open_in_graph(sc_xml *xml, const char *element) {
    xml_graph *self = xml->context;
    if (strcmp(element, "edge") == 0)
        return sc_add_named_edge(self->reader, &xml->lines, sc_span_of(sc_xml_attribute(xml, "source")),
                                 sc_span_of(sc_xml_attribute(xml, "target")));
    if (strcmp(element, "node") == 0) {
        const sumcolor_status status =
            sc_name_vertex(self->reader, &xml->lines, sc_span_of(sc_xml_attribute(xml, "id")), &self->node);
        if (!status)
            sc_label_vertex(self->reader, self->node, sc_span_of(sc_xml_attribute(xml, "label")));
        self->node_depth = xml->depth;
        return status;
    }
    if (strcmp(element, "hyperedge") == 0 || strcmp(element, "locator") == 0)
        return SC_BAD_LINE(&xml->lines, "a %s is not supported; write plain nodes and edges", element);
    /* The second is where yEd keeps what it shows. */
    const bool named = xml->depth == self->node_depth + 1 && self->name_key[0] &&
                       strcmp(sc_xml_attribute(xml, "key"), self->name_key) == 0;
    if (self->node_depth && (named || strcmp(element, "NodeLabel") == 0))
        self->in_label = xml->keeps_text = true;
    return sc_wants_weights(self->reader) ? note_weight(xml, element) : SUMCOLOR_OK;
}

static sumcolor_status open_element(sc_xml *xml, const char *element) {
    xml_graph *self = xml->context;
    if (xml->depth == 1)
        return open_root(xml, element);
    if (self->in_weight_key && strcmp(element, "default") == 0)
        self->in_default = xml->keeps_text = true;
    if (self->graph_depth)
        return open_in_graph(xml, element);
    if (xml->depth == 2 && strcmp(element, "key") == 0)
        note_key(xml);
    if (xml->depth == 2 && strcmp(element, "graph") == 0 &&
        ++self->graphs == SC_MAX(self->reader->settings->index, 1))
        self->graph_depth = xml->depth;
    return SUMCOLOR_OK;
}

static sumcolor_status close_element(sc_xml *xml, const char *element) {
    xml_graph *self = xml->context;
    if (self->in_default && sc_wants_weights(self->reader) &&
        sc_parse_amount(&xml->lines, sc_xml_take_text(xml), sc_wanted_attribute(self->reader),
                        &self->reader->default_weight))
        return SUMCOLOR_BAD_INPUT;
    if (self->in_default)
        sc_xml_take_text(xml);
    self->reader->has_default_weight |= self->in_default && sc_wants_weights(self->reader);
    self->in_weight_key &= strcmp(element, "key") != 0 && strcmp(element, "attribute") != 0;
    if (self->in_label)
        sc_label_vertex(self->reader, self->node, sc_xml_take_text(xml));
    const sumcolor_status status =
        self->in_weight ? sc_weigh_vertex(self->reader, &xml->lines, self->node, sc_xml_take_text(xml))
                        : SUMCOLOR_OK;
    self->in_label = self->in_weight = self->in_default = false;
    self->node_depth = xml->depth == self->node_depth ? 0 : self->node_depth;
    self->graph_depth = xml->depth == self->graph_depth ? 0 : self->graph_depth;
    return status;
}

sumcolor_status sc_read_xml_graph(sc_reader *reader) {
    xml_graph self = {.reader = reader};
    sc_xml xml = {.context = &self, .open = open_element, .close = close_element};
    const sumcolor_status status = sc_xml_parse(&xml, &reader->file, reader->lines.error);
    sc_prefer_labels(reader, false);
    return status ? status : sc_check_index(reader, self.graphs);
}

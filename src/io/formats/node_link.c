#include "io/formats/node_link.h"

#include "core/numbers.h"
#include "io/text/literal.h"

typedef struct node_link {
    sc_reader *reader;
    sc_lines place;
    bool declared;    /* the nodes were listed, so no edge may bring a new one */
    bool by_position; /* no id is a number, so a number is a place in that list, as in D3 */
} node_link;

static json_t *first_member(json_t *object, const char *const *keys) {
    json_t *value = NULL;
    for (; *keys && !value; keys++)
        value = json_object_get(object, *keys);
    return value;
}

#define MEMBER(object, ...) first_member(object, (const char *const[]){__VA_ARGS__, NULL})

/* Cytoscape wraps each element's fields. */
static json_t *fields_of(json_t *element) {
    json_t *data = json_object_get(element, "data");
    return json_is_object(data) && !MEMBER(element, "id", "source") ? data : element;
}

static sumcolor_status fault(const node_link *self, const char *kind, size_t index, const char *cause) {
    return SC_BAD_INPUT(self->place.error, "%s: %s %zu %s", self->reader->file.name, kind, index + 1, cause);
}

static sumcolor_status add_node(node_link *self, size_t index, sc_span id, json_t *fields) {
    char buffer[SUMCOLOR_NAME_SIZE];
    int32_t vertex = 0;
    sumcolor_status status = sc_span_length(id) ? sc_name_vertex(self->reader, &self->place, id, &vertex)
                                                : fault(self, "node", index, "has no id");
    sc_label_vertex(self->reader, vertex, sc_literal_name(MEMBER(fields, "name", "label"), buffer));
    if (!status)
        status = sc_weigh_vertex(self->reader, &self->place, vertex,
                                 sc_literal_name(MEMBER(fields, sc_wanted_attribute(self->reader)), buffer));
    self->declared = true;
    return status || (size_t)vertex == index ? status
                                             : fault(self, "node", index, "has the id of an earlier one");
}

static sumcolor_status read_node(node_link *self, json_t *node) {
    char buffer[SUMCOLOR_NAME_SIZE];
    const size_t index = (size_t)self->reader->names.count;
    json_t *fields = fields_of(node),
           *id = json_is_object(node) ? MEMBER(fields, "id", "key", "name", "label") : node;
    self->by_position &= !json_is_number(id);
    if (id)
        return add_node(self, index, sc_literal_name(id, buffer), fields);
    return add_node(self, index, (sc_span){buffer, buffer + snprintf(buffer, sizeof buffer, "%zu", index)},
                    fields);
}

static sumcolor_status find_end(node_link *self, size_t index, json_t *end, int32_t *vertex) {
    char buffer[SUMCOLOR_NAME_SIZE];
    const sc_names *names = &self->reader->names;
    const sc_span name = sc_literal_name(json_is_object(end) ? MEMBER(end, "id", "name") : end, buffer);
    if (sc_span_length(name) == 0)
        return fault(self, "edge", index, "lacks its source or its target");
    if (!self->declared)
        return sc_name_vertex(self->reader, &self->place, name, vertex);
    const json_int_t position = json_is_integer(end) && self->by_position ? json_integer_value(end) : -1;
    *vertex = sc_find_named(self->reader, name);
    *vertex = *vertex < 0 && position >= 0 && position < names->count ? (int32_t)position : *vertex;
    if (*vertex >= 0)
        return SUMCOLOR_OK;
    return SC_BAD_INPUT(self->place.error, "%s: edge %zu names '%s', which is not among the nodes",
                        self->reader->file.name, index + 1, sc_quote_span(name).text);
}

static sumcolor_status read_edge(node_link *self, size_t index, json_t *edge) {
    json_t *fields = fields_of(edge);
    const bool pair = json_is_array(edge);
    if (pair && json_array_size(edge) > 2 && json_is_string(json_array_get(edge, 2)) &&
        sc_names_find(&self->reader->names, json_string_value(json_array_get(edge, 2)),
                      json_string_length(json_array_get(edge, 2))) >= 0)
        return fault(self, "edge", index, "has more than two ends");
    int32_t u = 0, v = 0;
    sumcolor_status status = find_end(
        self, index, pair ? json_array_get(edge, 0) : MEMBER(fields, "source", "from", "src", "u", "v"), &u);
    if (!status)
        status =
            find_end(self, index,
                     pair ? json_array_get(edge, 1)
                          : MEMBER(fields, "target", "to", "dst", json_object_get(fields, "u") ? "v" : "w"),
                     &v);
    if (!status)
        sc_builder_add(&self->reader->builder, u, v);
    return status;
}

/* networkx's adjacency_data: a list of neighbours for each node. */
static sumcolor_status read_adjacency(node_link *self, json_t *lists) {
    sumcolor_status status =
        json_array_size(lists) == (size_t)self->reader->names.count
            ? SUMCOLOR_OK
            : fault(self, "the list of neighbours", json_array_size(lists), "is missing or has no node");
    for (size_t u = 0; u < json_array_size(lists); u++)
        for (size_t i = 0; !status && i < json_array_size(json_array_get(lists, u)); i++) {
            int32_t v = 0;
            if (!(status = find_end(self, u, json_array_get(json_array_get(lists, u), i), &v)))
                sc_builder_add(&self->reader->builder, (int32_t)u, v);
        }
    return status;
}

static bool is_edge(json_t *element) {
    return json_object_get(fields_of(element), "source") != NULL;
}

static sumcolor_status read_lists(node_link *self, json_t *nodes, json_t *edges) {
    sumcolor_status status = SUMCOLOR_OK;
    const bool mixed = nodes == edges;
    for (size_t i = 0; i < json_array_size(nodes) && !status; i++)
        status = mixed && is_edge(json_array_get(nodes, i)) ? SUMCOLOR_OK
                                                            : read_node(self, json_array_get(nodes, i));
    for (void *at = json_object_iter(nodes); at && !status; at = json_object_iter_next(nodes, at))
        status = add_node(self, (size_t)self->reader->names.count, sc_span_of(json_object_iter_key(at)),
                          json_object_iter_value(at));
    for (size_t i = 0; i < json_array_size(edges) && !status; i++)
        status = mixed && !is_edge(json_array_get(edges, i)) ? SUMCOLOR_OK
                                                             : read_edge(self, i, json_array_get(edges, i));
    return status;
}

/* A stated number of nodes beyond those that edges name could mean isolated ones, whose ids nobody knows. */
static sumcolor_status check_count(const node_link *self, json_t *root) {
    json_t *count =
        MEMBER(root, "n", "num_nodes", "num_vertices", "node_count", "vertex_count", "nodes", "vertices");
    if (!json_is_integer(count) || json_integer_value(count) == self->reader->names.count)
        return SUMCOLOR_OK;
    return SC_BAD_INPUT(self->place.error,
                        "%s: it declares %lld nodes but names %d; list them all under \"nodes\"",
                        self->reader->file.name, json_integer_value(count), self->reader->names.count);
}

sumcolor_status sc_read_node_link(sc_reader *reader, json_t *root, bool *found) {
    json_t *inner = MEMBER(root, "elements", "graph"), *graphs = json_object_get(root, "graphs");
    inner = json_array_size(graphs) == 1 ? json_array_get(graphs, 0) : inner;
    root = MEMBER(inner, "nodes", "edges") || json_is_object(json_array_get(inner, 0)) ? inner : root;
    json_t *nodes = MEMBER(root, "nodes", "vertices"), *edges = MEMBER(root, "edges", "links", "arcs"),
           *lists = json_object_get(root, "adjacency");
    if (json_is_object(json_object_get(json_array_get(root, 0), "data")))
        nodes = edges = root;
    json_t *first_edge = json_array_get(edges, 0);
    *found =
        (json_is_array(edges) && (!first_edge || json_is_array(first_edge) || json_is_object(first_edge))) ||
        (json_is_array(nodes) && json_is_array(lists));
    if (!*found)
        return SUMCOLOR_OK;
    node_link self = {
        reader, {.file = &reader->file, .number = 1, .error = reader->lines.error}, .by_position = true};
    sumcolor_status status = read_lists(&self, nodes, edges);
    if (!status && !edges)
        status = read_adjacency(&self, lists);
    sc_prefer_labels(reader, false);
    return status ? status : check_count(&self, root);
}

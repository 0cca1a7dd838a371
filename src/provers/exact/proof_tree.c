#include "provers/exact/proof_tree.h"

#include "core/numbers.h"
#include "model/coloring.h"

enum { PARENT, SIDE, END, FIELDS };

int32_t sc_log_node(sc_proof_log *logs, int32_t lanes, int32_t lane, int32_t parent, int32_t side,
                    int32_t column, const int64_t *prices, int32_t rows) {
    sc_proof_log *log = &logs[lane];
    const int32_t name = (int32_t)(log->nodes.count / FIELDS) * lanes + lane;
    sc_text_number(&log->text, "[", column);
    for (int32_t row = 0, last = 0; prices && row < rows; row++)
        if (prices[row]) {
            sc_text_number(&log->text, ",", row - last);
            sc_text_number(&log->text, ",", prices[row]);
            last = row;
        }
    sc_text_put(&log->text, "]");
    sc_push(&log->nodes, parent);
    sc_push(&log->nodes, side);
    sc_push(&log->nodes, (int32_t)log->text.length);
    return name;
}

void sc_write_proof_tree(const sc_proof_log *logs, int32_t lanes, sc_text *text) {
    int64_t names = 0;
    for (int32_t lane = 0; lane < lanes; lane++) {
        names = SC_MAX(names, logs[lane].nodes.count / FIELDS * lanes);
        text->failed |= logs[lane].nodes.failed || logs[lane].text.failed;
    }
    sc_arena arena = {0};
    int32_t *children = SC_NEW(&arena, int32_t, 2 * names), *stack = SC_NEW(&arena, int32_t, names + 1);
    text->failed |= arena.failed;
    for (int32_t name = 1; !text->failed && name < names; name++) {
        const sc_int_list *nodes = &logs[name % lanes].nodes;
        if (name / lanes < nodes->count / FIELDS)
            children[2 * nodes->items[FIELDS * (name / lanes) + PARENT] +
                     nodes->items[FIELDS * (name / lanes) + SIDE]] = name;
    }
    for (int32_t depth = 1; !text->failed && depth > 0;) {
        const int32_t name = stack[--depth], *node = logs[name % lanes].nodes.items + FIELDS * (name / lanes);
        const int32_t begin = name < lanes ? 0 : node[END - FIELDS];
        sc_text_put(text, name ? ",\n" : "[\n");
        sc_text_add(text, logs[name % lanes].text.chars + begin, (size_t)(node[END] - begin));
        for (int32_t side = 1; side >= 0 && children[2 * name + side]; side--)
            stack[depth++] = children[2 * name + side];
    }
    sc_text_put(text, "]");
    sc_arena_free(&arena);
}

void sc_proof_log_free(sc_proof_log *log) {
    sc_text_free(&log->text);
    sc_int_list_free(&log->nodes);
    *log = (sc_proof_log){0};
}

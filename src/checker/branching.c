/* A tree of branches on a program. Prices on its rows bound each node, fix columns, and must close each leaf.
 */
#include "checker/program.h"

/* With prices up to this and the sizes that a program may have, no total overflows. */
static const int64_t SCALE = SC_BRANCHING_SCALE, MAX_PRICE = (int64_t)1 << 37;
enum { FREE, ZERO, ONE };

__extension__ typedef __int128 wide;

typedef struct branch {
    int32_t column, side, trail_length;
    bool closed; /* its node was, so nothing below it needs to be */
} branch;

typedef struct tree {
    sc_program program;
    int32_t vertices;
    int64_t claim, *prices, *reduced;
    uint8_t *state;
    int32_t *trail, trail_length;
} tree;

/* Returns true if the column has the other value already, which leaves no solution. */
static bool fix(tree *t, int32_t column, uint8_t value) {
    if (t->state[column] == FREE) {
        t->state[column] = value;
        t->trail[t->trail_length++] = column;
    }
    return t->state[column] != value;
}

/* A coloring uses the cheapest cells of each size. Side 0 gives up the dearer ones too, and side 1 takes the
 * cheaper. */
static bool fix_cells(tree *t, const branch *b) {
    const int32_t *cost = t->program.costs.items;
    bool empty = false;
    for (int32_t j = 0; j < t->program.cells; j++)
        if (cost[j] - cost[b->column] == j - b->column && (b->side ? j <= b->column : j >= b->column))
            empty |= fix(t, j, b->side ? ONE : ZERO);
    return empty;
}

/* Returns true if that side has no solution. */
static bool take_side(tree *t, const branch *b) {
    const int32_t *first = t->program.first_column;
    while (t->trail_length > b->trail_length)
        t->state[t->trail[--t->trail_length]] = FREE;
    if (b->column < t->program.cells)
        return fix_cells(t, b);
    if (!first)
        return fix(t, b->column, b->side ? ONE : ZERO);
    while (first[1] <= b->column)
        first++;
    bool empty = false;
    for (int32_t j = first[0]; j < first[1]; j++)
        empty |= (j > b->column) == b->side && fix(t, j, ZERO);
    return empty;
}

static bool read_prices(tree *t, const json_t *node) {
    for (int32_t row = 0; row < t->program.rows; row++)
        t->prices[row] = 0;
    int64_t row = 0;
    for (size_t i = 1; i < json_array_size(node); i += 2) {
        if (!sc_whole_between(json_array_get(node, i), 0, t->program.rows - 1 - row))
            return false;
        row += sc_number_at(node, i);
        const bool equation = row < t->vertices || t->program.cells > 0;
        if (!sc_whole_between(json_array_get(node, i + 1), -MAX_PRICE, equation ? MAX_PRICE : 0))
            return false;
        t->prices[row] = sc_number_at(node, i + 1);
    }
    return true;
}

/* Returns true if the prices leave no solution under the claim. Otherwise fixes the columns that could not
 * afford to change. */
static bool closes(tree *t) {
    const sc_program *p = &t->program;
    wide slack = (wide)(t->claim - 1) * SCALE;
    for (int32_t row = 0; row < p->rows; row++)
        slack -= t->prices[row] * (row < t->vertices ? 1 : p->limit);
    for (int32_t j = 0; j < p->costs.count; j++)
        t->reduced[j] = p->costs.items[j] * SCALE;
    for (const int32_t *entry = p->entries.items; entry < p->entries.items + p->entries.count; entry += 3)
        t->reduced[entry[1]] -= t->prices[entry[0]] * entry[2];
    for (int32_t j = 0; j < p->costs.count; j++)
        slack -= t->state[j] == ONE || (t->state[j] == FREE && t->reduced[j] < 0) ? t->reduced[j] : 0;
    for (int32_t j = 0; slack >= 0 && j < p->costs.count; j++)
        if (t->reduced[j] > slack || -t->reduced[j] > slack)
            fix(t, j, t->reduced[j] < 0 ? ONE : ZERO);
    return slack < 0;
}

static sumcolor_status walk(sc_check *check, tree *t, const json_t *nodes, branch *path) {
    size_t depth = 0;
    bool closed = false;
    for (size_t i = 0; i < json_array_size(nodes) && !sc_is_set(check->called_off); i++) {
        const json_t *node = json_array_get(nodes, i);
        if (!sc_whole_between(json_array_get(node, 0), -1, t->program.costs.count - 1) ||
            !read_prices(t, node))
            return SC_REJECT(check, "node %zu has a column, a row or a price that is out of range", i);
        closed = closed || (json_array_size(node) > 1 && closes(t));
        if (sc_number_at(node, 0) >= 0) {
            path[depth++] = (branch){(int32_t)sc_number_at(node, 0), 0, t->trail_length, closed};
        } else {
            if (!closed)
                return SC_REJECT(check, "the prices of node %zu do not close it", i);
            while (depth > 0 && path[depth - 1].side == 1)
                depth--;
            if (depth == 0)
                return SUMCOLOR_OK;
            path[depth - 1].side = 1;
        }
        closed = take_side(t, &path[depth - 1]) || path[depth - 1].closed;
    }
    return SC_REJECT(check, "the tree of branches is not complete");
}

sumcolor_status sc_check_branching(sc_check *check, int64_t claim) {
    const json_t *nodes = json_object_get(check->root, "nodes");
    tree t = {.vertices = check->graph->vertices, .claim = claim};
    sumcolor_status status = sc_build_program(check, &t.program);
    t.prices = SC_NEW(&check->arena, int64_t, t.program.rows);
    t.reduced = SC_NEW(&check->arena, int64_t, t.program.costs.count);
    t.state = SC_NEW(&check->arena, uint8_t, t.program.costs.count);
    t.trail = SC_NEW(&check->arena, int32_t, t.program.costs.count);
    branch *path = SC_NEW(&check->arena, branch, json_array_size(nodes));
    if (!status)
        status = check->arena.failed ? SC_NO_MEMORY(check->error) : walk(check, &t, nodes, path);
    sc_int_list_free(&t.program.costs);
    sc_int_list_free(&t.program.entries);
    return status;
}

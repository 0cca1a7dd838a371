/* Dynamic programming along an order of the vertices. Each gets a table: the least cost of it and of all that
 * went into it, for each coloring of its scope, the later vertices that it is tied to. */
#include <inttypes.h>

#include "checker/check.h"

enum { MAX_SCOPE = 12, MAX_COLORS = 1024, MAX_ENTRIES = 1 << 28 };
static const int64_t CLASH = (int64_t)1 << 60;

typedef struct bucket {
    int32_t reach,
        color; /* colors count from 0 here, and the one numbered `colors` stands for all higher ones */
    int32_t position, first_child, next_sibling;
    int32_t scope_size, neighbours; /* those come first in the scope */
    int64_t scope_start, table_start;
} bucket;

typedef struct tables {
    const sc_check *check;
    const sumcolor_graph *graph;
    int32_t colors;
    bucket *buckets;
    int32_t *scopes;
    int64_t *entries, scopes_used, entries_used;
} tables;

static bool add_to_scope(tables *t, bucket *b, int32_t vertex) {
    int32_t *scope = t->scopes + b->scope_start;
    bool known = t->buckets[vertex].position <= b->position;
    for (int32_t i = 0; i < b->scope_size; i++)
        known |= scope[i] == vertex;
    if (!known && b->scope_size < MAX_SCOPE)
        scope[b->scope_size++] = vertex;
    else if (!known)
        return false;
    return true;
}

/* A table is read by the first vertex of its scope. Returns false if the tables would be too large. */
static bool plan_table(tables *t, int32_t v) {
    bucket *b = &t->buckets[v], *parent = NULL;
    bool fits = true;
    b->scope_start = t->scopes_used;
    for (const int32_t *u = sc_neighbours(t->graph, v); u < sc_neighbours_end(t->graph, v); u++)
        fits &= add_to_scope(t, b, *u);
    b->neighbours = b->scope_size;
    for (int32_t child = b->first_child; child >= 0; child = t->buckets[child].next_sibling)
        for (int32_t i = 0; i < t->buckets[child].scope_size; i++)
            fits &= add_to_scope(t, b, t->scopes[t->buckets[child].scope_start + i]);
    int64_t entries = 1;
    for (int32_t i = 0; i < b->scope_size && entries <= MAX_ENTRIES; i++) {
        bucket *later = &t->buckets[t->scopes[b->scope_start + i]];
        entries *= later->reach;
        parent = !parent || later->position < parent->position ? later : parent;
    }
    if (parent) {
        b->next_sibling = parent->first_child;
        parent->first_child = v;
    }
    b->table_start = t->entries_used;
    t->scopes_used += b->scope_size;
    t->entries_used += entries;
    return fits && t->entries_used <= MAX_ENTRIES;
}

static int64_t *entry_of(const tables *t, const bucket *b) {
    int64_t index = 0;
    for (const int32_t *u = t->scopes + b->scope_start; u < t->scopes + b->scope_start + b->scope_size; u++)
        index = index * t->buckets[*u].reach + t->buckets[*u].color;
    return &t->entries[b->table_start + index];
}

/* Tries every coloring of the scope from `next` on. */
static void fill_table(const tables *t, bucket *b, int32_t next) {
    const int32_t *scope = t->scopes + b->scope_start;
    if (next < b->scope_size) {
        bucket *later = &t->buckets[scope[next]];
        for (later->color = 0; later->color < later->reach; later->color++)
            fill_table(t, b, next + 1);
        return;
    }
    int64_t least = CLASH;
    for (b->color = 0; b->color < b->reach; b->color++) {
        int64_t cost =
            sc_cost_in_part(t->check, (int32_t)(b - t->buckets), b->color + 1, b->color == t->colors);
        cost = cost < 0 ? CLASH : cost;
        for (int32_t i = 0; i < b->neighbours; i++)
            cost = b->color < t->colors && t->buckets[scope[i]].color == b->color ? CLASH : cost;
        for (int32_t child = b->first_child; child >= 0 && cost < least;
             child = t->buckets[child].next_sibling)
            cost += *entry_of(t, &t->buckets[child]);
        least = cost < least ? cost : least;
    }
    *entry_of(t, b) = least;
}

sumcolor_status sc_check_elimination(sc_check *check, int64_t claim) {
    const json_t *order = json_object_get(check->root, "order");
    const int32_t n = check->graph->vertices;
    if (!sc_whole_between(json_object_get(check->root, "colors"), 1, MAX_COLORS) ||
        (order && json_array_size(order) != (size_t)n))
        return SC_REJECT(check, "elimination needs colors from 1 to %d, and an order of all its vertices",
                         MAX_COLORS);
    tables t = {
        .check = check, .graph = check->graph, .colors = (int32_t)sc_number_in(check->root, "colors")};
    int32_t *place = SC_NEW(&check->arena, int32_t, n), *by_position = SC_NEW(&check->arena, int32_t, n);
    t.buckets = SC_NEW(&check->arena, bucket, n);
    t.scopes = SC_NEW(&check->arena, int32_t, (int64_t)n * MAX_SCOPE);
    if (check->arena.failed)
        return SC_NO_MEMORY(check->error);
    if (order && sc_place_vertices(check, order, place))
        return SUMCOLOR_WRONG;
    for (int32_t v = 0; v < n; v++) {
        const int32_t position = order ? place[v] - 1 : n - 1 - v;
        t.buckets[v] = (bucket){
            .reach = sc_reach_in_part(check, v, t.colors + 1), .position = position, .first_child = -1};
        by_position[position] = v;
    }
    for (int32_t i = 0; i < n; i++)
        if (!plan_table(&t, by_position[i]))
            return SC_REJECT(check, "the tables of this elimination are too large");
    if (!(t.entries = SC_NEW(&check->arena, int64_t, t.entries_used)))
        return SC_NO_MEMORY(check->error);
    int64_t least = 0;
    for (int32_t i = 0; i < n; i++) {
        bucket *b = &t.buckets[by_position[i]];
        fill_table(&t, b, 0);
        least = SC_MIN(least + (b->scope_size == 0 ? *entry_of(&t, b) : 0), CLASH);
    }
    return least >= claim ? SUMCOLOR_OK : SC_REJECT(check, "elimination proves only %" PRId64, least);
}

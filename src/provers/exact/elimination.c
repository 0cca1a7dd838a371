#include "provers/exact/elimination.h"

enum { MAX_ENTRIES = 1 << 22 };
static const int64_t IMPOSSIBLE = (int64_t)1 << 60;

void sc_elimination_init(sc_elimination *solver, sc_arena *arena, int32_t vertices) {
    sc_matrix_init(&solver->filled, arena, vertices);
    solver->buckets = SC_NEW(arena, sc_bucket, vertices);
    solver->order = SC_NEW(arena, int32_t, vertices);
    solver->position = SC_NEW(arena, int32_t, vertices);
    solver->degree = SC_NEW(arena, int32_t, vertices);
    solver->assigned = SC_NEW(arena, int32_t, vertices);
    solver->table = SC_NEW(arena, int64_t, MAX_ENTRIES);
}

/* Takes a vertex out and joins its neighbours to each other. Returns false if its table would not fit. */
static bool eliminate(sc_elimination *solver, int32_t v, int32_t *entries_used) {
    sc_bucket *bucket = &solver->buckets[v];
    const int32_t words = solver->filled.words;
    if (solver->degree[v] > SC_MAX_SCOPE)
        return false;
    bucket->scope_size = sc_list(sc_row(&solver->filled, v), words, bucket->scope);
    bucket->first_entry = *entries_used;
    int64_t entries = 1;
    for (int32_t i = 0; i < bucket->scope_size && entries <= MAX_ENTRIES; i++) {
        const int32_t u = bucket->scope[i];
        uint64_t *row = sc_row(&solver->filled, u);
        for (int32_t j = 0; j < bucket->scope_size; j++)
            sc_put(row, bucket->scope[j]);
        sc_drop(row, u);
        sc_drop(row, v);
        solver->degree[u] = sc_count(row, words);
        entries *= solver->buckets[u].reach;
    }
    solver->degree[v] = INT32_MAX;
    if (*entries_used + entries > MAX_ENTRIES)
        return false;
    bucket->entries = (int32_t)entries;
    *entries_used += bucket->entries;
    return true;
}

/* A table is read when the first vertex of its scope is eliminated. */
static void attach_to_parent(sc_elimination *solver, int32_t v) {
    sc_bucket *bucket = &solver->buckets[v];
    int32_t parent = bucket->scope[0];
    for (int32_t i = 1; i < bucket->scope_size; i++)
        parent = solver->position[bucket->scope[i]] < solver->position[parent] ? bucket->scope[i] : parent;
    bucket->next_sibling = solver->buckets[parent].first_child;
    solver->buckets[parent].first_child = v;
}

bool sc_elimination_start(sc_elimination *solver, const sc_exact_task *task, sc_meter *meter) {
    const sc_matrix *matrix = task->matrix;
    const int32_t n = matrix->vertices;
    sc_matrix_reshape(&solver->filled, n);
    SC_COPY(solver->filled.bits, matrix->bits, (size_t)n * matrix->words);
    for (int32_t v = 0; v < n; v++) {
        solver->degree[v] = sc_count(sc_row(matrix, v), matrix->words);
        solver->buckets[v] =
            (sc_bucket){.reach = SC_MIN(sc_task_last_class(task, solver->degree[v]) + 1, task->colors),
                        .first_child = SC_NONE};
    }
    for (int32_t i = 0, entries_used = 0; i < n; i++) {
        int32_t v = 0;
        for (int32_t u = 1; u < n; u++)
            v = solver->degree[u] < solver->degree[v] ? u : v;
        sc_charge(meter, n + 20 * matrix->words);
        solver->order[i] = v;
        solver->position[v] = i;
        if (!eliminate(solver, v, &entries_used))
            return false;
    }
    for (int32_t i = 0; i < n - 1; i++)
        attach_to_parent(solver, solver->order[i]);
    solver->next = solver->entry = 0;
    return true;
}

static int64_t look_up(const sc_elimination *solver, const sc_bucket *bucket) {
    int32_t index = 0;
    for (int32_t i = bucket->scope_size - 1; i >= 0; i--)
        index = index * solver->buckets[bucket->scope[i]].reach + solver->assigned[bucket->scope[i]];
    return solver->table[bucket->first_entry + index];
}

/* Gives a vertex its best color, with its scope assigned, and returns the cost. */
static int64_t assign_best(sc_elimination *solver, const sc_exact_task *task, int32_t v) {
    const int32_t free_color = task->evidence ? task->colors - 1 : SC_NONE; /* stands for all higher ones */
    const sc_bucket *bucket = &solver->buckets[v];
    int64_t best = IMPOSSIBLE;
    int32_t best_color = 0;
    for (int32_t c = 0; c < bucket->reach; c++) {
        int64_t cost = sc_task_cost(task, v, c, c == free_color);
        cost = cost == SC_NO_COST ? IMPOSSIBLE : cost;
        solver->assigned[v] = c;
        for (int32_t i = 0; c != free_color && i < bucket->scope_size; i++)
            if (solver->assigned[bucket->scope[i]] == c && sc_has(sc_row(task->matrix, v), bucket->scope[i]))
                cost = IMPOSSIBLE;
        for (int32_t child = bucket->first_child; child != SC_NONE && cost < best;
             child = solver->buckets[child].next_sibling)
            cost += look_up(solver, &solver->buckets[child]);
        best_color = cost < best ? c : best_color;
        best = SC_MIN(best, cost);
    }
    solver->assigned[v] = best_color;
    return best;
}

static sc_exact_news conclude(sc_elimination *solver, sc_exact_task *task) {
    const int32_t n = task->matrix->vertices;
    const int64_t least = solver->table[solver->buckets[solver->order[n - 1]].first_entry];
    if (least < IMPOSSIBLE && least < task->beat) {
        for (int32_t i = n - 1; i >= 0; i--)
            assign_best(solver, task, solver->order[i]);
        for (int32_t v = 0; task->evidence && v < n; v++)
            if (solver->assigned[v] == task->colors - 1)
                return SC_EXACT_GAVE_UP;
        SC_COPY(task->color, solver->assigned, n);
        task->beat = least;
        task->found = true;
    }
    if (task->evidence)
        sc_elimination_evidence(task->evidence, task->colors - 1, solver->order, n);
    return SC_EXACT_PROVEN;
}

void sc_elimination_evidence(sc_text *evidence, int32_t colors, const int32_t *order, int32_t count) {
    sc_text_number(evidence, "\"method\": \"elimination\", \"colors\": ", colors);
    if (order)
        sc_text_list(evidence, ", \"order\": ", order, count);
}

sc_exact_news sc_elimination_advance(sc_elimination *solver, sc_exact_task *task, sc_meter *meter) {
    const int32_t n = task->matrix->vertices;
    for (const int64_t end = sc_chunk_end(meter); solver->next < n;) {
        if (meter->ticks >= end)
            return SC_EXACT_WORKING;
        const int32_t v = solver->order[solver->next];
        const sc_bucket *bucket = &solver->buckets[v];
        for (int32_t i = 0, rest = solver->entry; i < bucket->scope_size; i++) {
            solver->assigned[bucket->scope[i]] = rest % solver->buckets[bucket->scope[i]].reach;
            rest /= solver->buckets[bucket->scope[i]].reach;
        }
        solver->table[bucket->first_entry + solver->entry] = assign_best(solver, task, v);
        sc_charge(meter, 10 + 2 * (int64_t)bucket->reach * bucket->scope_size);
        solver->entry = (solver->entry + 1) % bucket->entries;
        solver->next += solver->entry == 0;
    }
    return conclude(solver, task);
}

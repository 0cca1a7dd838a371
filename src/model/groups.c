#include "model/groups.h"

#include "core/control.h"
#include "core/numbers.h"
#include "model/words.h"

enum { WORK_BETWEEN_CHECKS = 1 << 22, BYTES_PER_EDGE = 20 };

/* Sorts the second of each pair by the first. */
static void file_pairs(const sc_int_list *pairs, int32_t keys, int64_t *start, int32_t *values) {
    for (int64_t i = 0; i < pairs->count; i += 2)
        start[pairs->items[i]]++;
    for (int32_t key = 0; key < keys; key++)
        start[key + 1] += start[key];
    for (int64_t i = pairs->count - 2; i >= 0; i -= 2)
        values[--start[pairs->items[i]]] = pairs->items[i + 1];
}

bool sc_groups_make(sc_groups *groups, const sc_int_list *enrolments, int32_t vertices) {
    int32_t numbered = 0;
    for (int64_t i = 0; i < enrolments->count; i += 2)
        numbered = SC_MAX(numbered, enrolments->items[i] + 1);
    sc_arena scratch = {0};
    int32_t *last_group = SC_NEW(&scratch, int32_t, vertices);
    groups->start = SC_NEW(&groups->arena, int64_t, numbered + 1);
    groups->members = SC_NEW(&groups->arena, int32_t, enrolments->count / 2);
    groups->head_count = SC_NEW(&groups->arena, int32_t, vertices);
    groups->number = SC_NEW(&groups->arena, int32_t, numbered);
    const bool allocated = !scratch.failed && !groups->arena.failed && !enrolments->failed;
    if (allocated)
        file_pairs(enrolments, numbered, groups->start, groups->members);
    for (int64_t group = 0, next = 0, kept = 0; allocated && group < numbered; group++) {
        const int64_t first = kept;
        for (; next < groups->start[group + 1]; next++) {
            const int32_t v = groups->members[next];
            if (last_group[v] == group + 1)
                continue;
            last_group[v] = (int32_t)group + 1;
            groups->members[kept++] = v;
            groups->head_count[v]++;
        }
        groups->number[groups->count] = (int32_t)group;
        groups->count += kept > first;
        groups->start[groups->count] = kept;
        groups->largest = SC_MAX(groups->largest, (int32_t)(kept - first));
    }
    sc_arena_free(&scratch);
    return allocated;
}

void sc_groups_free(sc_groups *groups) {
    sc_names_free(&groups->names);
    sc_arena_free(&groups->arena);
    *groups = (sc_groups){0};
}

int32_t sc_place_of_group(const sc_groups *groups, int32_t number) {
    int32_t place = 0;
    for (int32_t left = groups->count; left > 1; left -= left / 2)
        place += groups->number[place + left / 2] <= number ? left / 2 : 0;
    return groups->count > 0 && groups->number[place] == number ? place : -1;
}

int64_t sc_group_edge_limit(uint64_t memory) {
    return (int64_t)SC_MIN(memory / BYTES_PER_EDGE, (uint64_t)SC_MAX_EDGES);
}

void sc_list_groups_of_vertices(const sc_groups *groups, int32_t vertices, int64_t *start,
                                int32_t *groups_of) {
    for (int32_t v = 0; v <= vertices; v++)
        start[v] = (v ? start[v - 1] : 0) + (v < vertices ? groups->head_count[v] : 0);
    for (int32_t group = 0; group < groups->count; group++)
        for (int64_t i = groups->start[group]; i < groups->start[group + 1]; i++)
            groups_of[--start[groups->members[i]]] = group;
}

sumcolor_status sc_groups_add_edges(const sc_groups *groups, int32_t vertices, const int32_t *block,
                                    sc_builder *builder, int64_t edge_limit, sumcolor_control *control) {
    if (sc_triangle(groups->largest - 1) > edge_limit)
        return SUMCOLOR_BAD_INPUT;
    sc_arena arena = {0};
    int64_t *start = SC_NEW(&arena, int64_t, vertices + 1), work = 0;
    int32_t *groups_of = SC_NEW(&arena, int32_t, groups->start[groups->count]),
            *joined_to = SC_NEW(&arena, int32_t, vertices);
    sumcolor_status status = arena.failed ? SUMCOLOR_NO_MEMORY : SUMCOLOR_OK;
    if (!status)
        sc_list_groups_of_vertices(groups, vertices, start, groups_of);
    for (int32_t v = 0; v < vertices && !status; v++) {
        for (const int32_t *group = groups_of + start[v]; group < groups_of + start[v + 1]; group++)
            for (int64_t i = groups->start[*group]; i < groups->start[*group + 1]; i++, work++) {
                const int32_t u = groups->members[i];
                if (u > v && joined_to[u] != v + 1 && (!block || block[u] != block[v]))
                    sc_builder_add(builder, v, u);
                joined_to[u] = v + 1;
            }
        if (builder->edges > edge_limit || builder->failed)
            status = builder->failed ? SUMCOLOR_NO_MEMORY : SUMCOLOR_BAD_INPUT;
        else if (work > WORK_BETWEEN_CHECKS && sc_reading_overdue(control))
            status = SUMCOLOR_STOPPED;
        work = work > WORK_BETWEEN_CHECKS ? 0 : work;
    }
    sc_arena_free(&arena);
    return status;
}

int32_t sc_count_common_groups(const sc_groups *groups, int32_t u, int32_t v, int32_t *first) {
    int32_t count = 0;
    for (int32_t group = 0; group < groups->count; group++) {
        int32_t found = 0;
        for (int64_t i = groups->start[group]; i < groups->start[group + 1]; i++)
            found += groups->members[i] == u || groups->members[i] == v;
        if (found == 2 && count++ == 0)
            *first = group;
    }
    return count;
}

sumcolor_status sumcolor_graph_from_columns(int32_t columns, int64_t count, const int32_t *entries,
                                            sumcolor_graph **graph, sumcolor_error *error) {
    *graph = NULL;
    if (columns < 0 || columns > SC_MAX_VERTICES || count < 0)
        return SC_BAD_INPUT(error, "a matrix needs 0 to %d columns and 0 or more entries", SC_MAX_VERTICES);
    for (int64_t i = 0; i < count; i++)
        if (entries[2 * i] < 0 || entries[2 * i] == INT32_MAX || entries[2 * i + 1] < 0 ||
            entries[2 * i + 1] >= columns)
            return SC_BAD_INPUT(error, "entry %lld is outside the matrix", (long long)i);
    sc_groups rows = {0};
    sc_builder builder = {0};
    sumcolor_status status =
        sc_groups_make(&rows, &(sc_int_list){.items = (int32_t *)entries, .count = 2 * count}, columns)
            ? sc_groups_add_edges(&rows, columns, NULL, &builder,
                                  sc_group_edge_limit(sc_reading_memory(NULL)), NULL)
            : SUMCOLOR_NO_MEMORY;
    builder.failed |= status != SUMCOLOR_OK;
    status = sc_builder_finish(&builder, columns, 0, NULL, graph, error);
    if (status) {
        sc_groups_free(&rows);
        return status;
    }
    (*graph)->groups = rows;
    (*graph)->labels.subject = SC_COLOR_COLUMNS;
    sc_adopt_words(*graph, "columns", "rows");
    return SUMCOLOR_OK;
}

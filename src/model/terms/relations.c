#include "core/disjoint_sets.h"
#include "core/numbers.h"
#include "model/terms/term.h"

const char *const sc_relation_names[] = {"before", "together", "apart"};

static void find_blocks(const sc_relation *list, int32_t count, int32_t vertices, int32_t *block) {
    for (int32_t v = 0; v < vertices; v++)
        block[v] = v;
    for (const sc_relation *relation = list; relation < list + count; relation++)
        if (relation->kind == SUMCOLOR_TOGETHER) {
            const int32_t a = sc_root_of(block, relation->first), b = sc_root_of(block, relation->second);
            block[SC_MAX(a, b)] = SC_MIN(a, b);
        }
    for (int32_t v = 0; v < vertices; v++)
        block[v] = sc_root_of(block, v);
}

const sc_relations *sc_make_relations(sc_arena *arena, int32_t vertices, int32_t count,
                                      const int32_t *triples) {
    sc_relations *made = SC_NEW(arena, sc_relations, 1);
    sc_relation *list = SC_NEW(arena, sc_relation, count);
    int32_t *start = SC_NEW(arena, int32_t, vertices + 1),
            *of_vertex = SC_NEW(arena, int32_t, 2 * (size_t)count), *block = SC_NEW(arena, int32_t, vertices);
    if (arena->failed)
        return NULL;
    for (int32_t i = 0; i < count; i++, triples += 3) {
        list[i] = (sc_relation){triples[0], triples[2], (sumcolor_relation)triples[1]};
        start[list[i].first] += list[i].kind != SUMCOLOR_APART;
        start[list[i].second] += list[i].kind != SUMCOLOR_APART;
    }
    for (int32_t v = 0; v < vertices; v++)
        start[v + 1] += start[v];
    for (int32_t i = 0; i < count; i++)
        if (list[i].kind != SUMCOLOR_APART) {
            of_vertex[--start[list[i].first]] = i;
            of_vertex[--start[list[i].second]] = i;
        }
    find_blocks(list, count, vertices, block);
    *made = (sc_relations){list, count, start, of_vertex, block};
    return made;
}

static bool is_stated(const sc_rules *rules) {
    return rules->relations && rules->relations->count > 0;
}

static void count_breaches(sc_tally *tally) {
    const sc_relations *relations = tally->graph->rules.relations;
    for (const sc_relation *at = relations->list; at < relations->list + relations->count; at++)
        tally->breach += !sc_relation_holds(at->kind, tally->color[at->first], tally->color[at->second]);
}

static void inspect(sc_inspection *inspection) {
    static const char *const DEMANDS[] = {"come before", "be held together with", "be held apart from"};
    const sumcolor_graph *graph = inspection->graph;
    const sc_relations *relations = graph->rules.relations;
    for (const sc_relation *at = relations->list;
         at < relations->list + relations->count && inspection->wanted; at++) {
        const int32_t first = inspection->colors[at->first], second = inspection->colors[at->second];
        const long long finish = first - 1LL + sc_duration(&graph->rules, at->first);
        if (sc_has_durations(&graph->rules) && at->kind == SUMCOLOR_BEFORE && finish >= second)
            sc_tell_fault(inspection,
                          "%s must come before %s, but it finishes at %lld and that starts at %lld",
                          sc_quote_vertex(graph, at->first).text, sc_quote_vertex(graph, at->second).text,
                          finish, second - 1LL);
        else if (!sc_has_durations(&graph->rules) && !sc_relation_holds(at->kind, first, second))
            sc_tell_fault(inspection, "%s must %s %s, but they have %s %s and %s",
                          sc_quote_vertex(graph, at->first).text, DEMANDS[at->kind],
                          sc_quote_vertex(graph, at->second).text, SC_COLOR_WORD(graph, 2),
                          sc_quote_color(graph, first).text, sc_quote_color(graph, second).text);
    }
}

const sc_term sc_relations_term = {
    .bit = SC_RELATIONS, .is_stated = is_stated, .tally = count_breaches, .inspect = inspect};

#include "provers/exact/solved_parts.h"

#include "provers/exact/elimination.h"

static void free_text(void *text) {
    sc_text_free(text);
}

void sc_solved_parts_init(sc_solved_parts *parts, sc_arena *arena, int32_t vertices) {
    *parts = (sc_solved_parts){.solved = SC_NEW(arena, bool, vertices),
                               .forest = SC_NEW(arena, int32_t, vertices)};
    sc_arena_defer(arena, free_text, &parts->text);
}

static void open_part(sc_text *text, const int32_t *members, int32_t size, int64_t least) {
    sc_text_number(text, text->length ? ",\n{\"lower_bound\": " : "\n{\"lower_bound\": ", least);
    sc_text_list(text, ", \"vertices\": ", members, size);
    sc_text_put(text, ", ");
}

void sc_solved_parts_add(sc_solved_parts *parts, const int32_t *members, int32_t size, int64_t least,
                         const sc_text *evidence) {
    const bool replaces = members == parts->last_members;
    const size_t start = replaces ? parts->last_start : parts->text.length;
    if (evidence && (evidence->failed || start + evidence->length > (size_t)2 * SC_MAX_BRANCHING_BYTES))
        return;
    parts->text.length = start;
    parts->total -= replaces ? parts->last_bound : 0;
    parts->last_members = members;
    parts->last_start = start;
    parts->last_bound = least;
    for (int32_t i = 0; i < size; i++)
        parts->solved[members[i]] = true;
    parts->total += least;
    if (evidence) {
        open_part(&parts->text, members, size, least);
        sc_text_join(&parts->text, evidence);
        sc_text_put(&parts->text, "}");
    } else {
        SC_COPY(parts->forest + parts->forest_size, members, size);
        parts->forest_size += size;
        parts->forest_total += least;
    }
}

sc_certificate sc_solved_parts_certify(const sc_solved_parts *parts, const sc_certificate *cover,
                                       const int64_t *clique_costs) {
    sc_certificate made = {.kind = SC_BY_PARTS, .total = parts->total, .scale = 1};
    made.start = SC_NEW(&made.arena, int32_t, cover->clique_count + 1);
    made.members = SC_NEW(&made.arena, int32_t, cover->clique_count ? cover->start[cover->clique_count] : 0);
    sc_text_join(&made.parts, &parts->text);
    if (parts->forest_size > 0) {
        open_part(&made.parts, parts->forest, parts->forest_size, parts->forest_total);
        /* In a tree, a vertex that needs color c heads a subtree of 2^(c - 1) vertices. */
        sc_elimination_evidence(&made.parts, sc_bit_length(parts->forest_size), NULL, 0);
        sc_text_put(&made.parts, "}");
    }
    for (int32_t k = 0; !made.arena.failed && k < cover->clique_count; k++) {
        const int32_t *members = cover->members + cover->start[k],
                      size = cover->start[k + 1] - cover->start[k];
        if (parts->solved[members[0]])
            continue;
        SC_COPY(made.members + made.start[made.clique_count], members, size);
        made.start[made.clique_count + 1] = made.start[made.clique_count] + size;
        made.clique_count++;
        made.total += clique_costs[k];
    }
    if (made.arena.failed || made.parts.failed)
        sc_certificate_free(&made);
    return made;
}

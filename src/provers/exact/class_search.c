#include "provers/exact/class_search.h"

#include "core/random.h"
#include "model/motif.h"

enum { MAX_NODES = 1 << 17, MAX_SLOT_BITS = 19, MAX_LISTING_TICKS = 20000000 };

typedef struct listing {
    sc_class_search *search;
    const sc_exact_task *task;
    sc_class_node parent;
    int64_t ticks;
    bool overflowed;
} listing;

void sc_class_search_init(sc_class_search *search, sc_arena *arena) {
    search->stack = SC_NEW(arena, sc_class_node, MAX_NODES);
    search->seen = SC_NEW(arena, sc_class_node, 1 << MAX_SLOT_BITS);
}

void sc_class_search_start(sc_class_search *search, const sc_exact_task *task, sc_meter *meter) {
    const int32_t n = task->matrix->vertices;
    for (int32_t v = 0; v < n; v++)
        search->adjacent[v] = sc_row(task->matrix, v)[0];
    search->slots = 1 << SC_MIN(n / 2 + 2, MAX_SLOT_BITS);
    SC_ZERO(search->seen, search->slots);
    search->stack[0] = (sc_class_node){UINT64_MAX >> (64 - n), 0, 0, (int16_t)n};
    search->stack_size = 1;
    sc_charge(meter, search->slots);
}

/* The larger of the clique partition bound and the motif bound; also cut by the limit on colors. */
static bool can_improve(const sc_class_search *search, const sc_exact_task *task, sc_class_node node) {
    int32_t cliques = 0, widest = 0;
    int64_t bound = 0;
    for (uint64_t uncovered = node.left; uncovered; cliques++) {
        int32_t size = 0;
        for (uint64_t open = uncovered; open; open &= search->adjacent[__builtin_ctzll(open)]) {
            uncovered ^= open & -open;
            bound += ++size;
        }
        widest = SC_MAX(widest, size);
    }
    const int32_t vertices = __builtin_popcountll(node.left), largest = SC_MIN(node.largest, cliques);
    const int32_t classes = SC_MAX(widest, sc_fewest_classes(vertices, largest));
    return (task->evidence || node.depth + classes <= task->colors) &&
           node.paid + SC_MAX(bound, sc_cheapest_motif(vertices, classes, largest)) < task->beat;
}

/* True if the same vertices were left by classes that cost less, or that cost the same and allow as much. */
static bool dominated(sc_class_search *search, sc_class_node node) {
    sc_class_node *old = &search->seen[sc_mix(node.left) & (uint64_t)(search->slots - 1)];
    if (old->left == node.left && old->depth <= node.depth &&
        (old->paid < node.paid || (old->paid == node.paid && old->largest >= node.largest)))
        return true;
    *old = node;
    return false;
}

/* Bron and Kerbosch's listing of maximal stable sets, with a pivot. */
static void list_classes(listing *l, uint64_t chosen, uint64_t open, uint64_t passed) {
    sc_class_search *search = l->search;
    const int32_t size = __builtin_popcountll(chosen);
    l->ticks += 30;
    l->overflowed |= search->stack_size == MAX_NODES || l->ticks > MAX_LISTING_TICKS;
    if (l->overflowed || size > l->parent.largest)
        return;
    if (!(open | passed)) {
        const sc_class_node child = {l->parent.left & ~chosen,
                                     l->parent.paid + __builtin_popcountll(l->parent.left),
                                     (int16_t)(l->parent.depth + 1), (int16_t)size};
        l->ticks += 100;
        if (can_improve(search, l->task, child))
            search->stack[search->stack_size++] = child;
        return;
    }
    const int32_t pivot = __builtin_ctzll(passed ? passed : open);
    for (uint64_t tries = open & (search->adjacent[pivot] | (uint64_t)1 << pivot); tries;
         tries &= tries - 1) {
        const uint64_t bit = tries & -tries, allowed = ~(search->adjacent[__builtin_ctzll(tries)] | bit);
        list_classes(l, chosen | bit, open & allowed, passed & allowed);
        open ^= bit;
        passed |= bit;
    }
}

/* Larger classes come off the stack first, so good colorings are met early. */
static void sort_by_class_size(sc_class_node *nodes, int32_t count, int32_t largest) {
    for (int32_t size = largest; size > 0 && count > 1; size--)
        for (int32_t i = count - 1; i >= 0; i--)
            if (nodes[i].largest == size) {
                const sc_class_node last = nodes[--count];
                nodes[count] = nodes[i];
                nodes[i] = last;
            }
}

static void record(const sc_class_search *search, sc_exact_task *task, sc_class_node leaf) {
    for (int32_t c = 0; c < leaf.depth; c++)
        for (uint64_t members = search->path[c] & ~search->path[c + 1]; members; members &= members - 1)
            task->color[__builtin_ctzll(members)] = c;
    task->beat = leaf.paid;
    task->found = true;
}

sc_exact_news sc_class_search_advance(sc_class_search *search, sc_exact_task *task, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); search->stack_size > 0; sc_charge(meter, 150)) {
        if (meter->ticks >= end)
            return SC_EXACT_WORKING;
        listing l = {.search = search, .task = task, .parent = search->stack[--search->stack_size]};
        search->path[l.parent.depth] = l.parent.left;
        if (!can_improve(search, task, l.parent))
            continue;
        if (!l.parent.left) {
            record(search, task, l.parent);
        } else if (!dominated(search, l.parent)) {
            const int32_t first = search->stack_size;
            list_classes(&l, 0, l.parent.left, 0);
            sort_by_class_size(search->stack + first, search->stack_size - first, l.parent.largest);
            sc_charge(meter, l.ticks);
        }
        if (l.overflowed)
            return SC_EXACT_GAVE_UP;
    }
    if (task->evidence)
        sc_text_put(task->evidence, "\"method\": \"classes\"");
    return SC_EXACT_PROVEN;
}

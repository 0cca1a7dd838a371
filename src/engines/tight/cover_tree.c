#include "engines/tight/cover_tree.h"

/* The lists of a path are nested and shrink fast, so a few times the first holds them all. */
enum { ROOM_PER_SET = 4, UNEXPANDED = -1 };

void sc_cover_tree_init(sc_cover_tree *tree, sc_arena *arena, int32_t items, int32_t sets) {
    const int32_t words = (items + 63) / 64;
    *tree = (sc_cover_tree){.words = words, .capacity = sets};
    tree->sets = SC_NEW(arena, uint64_t, sets * words);
    tree->levels = SC_NEW(arena, sc_cover_level, items + 1);
    tree->missing = SC_NEW(arena, uint64_t, (items + 1) * words);
    tree->fitting = SC_NEW(arena, int32_t, ROOM_PER_SET * sets);
    tree->uses = SC_NEW(arena, int32_t, 64 * words);
}

void sc_cover_tree_start(sc_cover_tree *tree, const uint64_t *wanted) {
    for (int32_t i = 0; i < tree->count; i++)
        tree->fitting[i] = i;
    SC_COPY(tree->missing, wanted, tree->words);
    tree->depth = 0;
    tree->levels[0] = (sc_cover_level){.end = tree->count, .item = UNEXPANDED};
}

static const uint64_t *set_at(const sc_cover_tree *tree, int32_t place) {
    return tree->sets + (size_t)tree->fitting[place] * tree->words;
}

/* Returns a negative number if nothing is missing. */
static int32_t rarest_item(sc_cover_tree *tree, const sc_cover_level *level, sc_meter *meter) {
    const uint64_t *missing = tree->missing + (size_t)tree->depth * tree->words;
    int32_t rarest = -1;
    SC_ZERO(tree->uses, 64 * tree->words);
    for (int32_t place = level->begin; place < level->end; place++)
        for (int32_t w = 0; w < tree->words; w++)
            for (uint64_t left = set_at(tree, place)[w] & missing[w]; left; left &= left - 1)
                tree->uses[sc_lowest(w, left)]++;
    for (int32_t w = 0; w < tree->words; w++)
        for (uint64_t left = missing[w]; left; left &= left - 1)
            rarest = rarest < 0 || tree->uses[sc_lowest(w, left)] < tree->uses[rarest] ? sc_lowest(w, left)
                                                                                       : rarest;
    sc_charge_loop(meter, 100, level->end - level->begin, 15 * (int64_t)tree->words);
    return rarest;
}

static void descend(sc_cover_tree *tree, sc_cover_level *level, sc_meter *meter) {
    const int32_t words = tree->words;
    const uint64_t *chosen = set_at(tree, level->next);
    uint64_t *missing = tree->missing + (size_t)++tree->depth * words;
    int32_t end = level->end;
    level->chosen = tree->fitting[level->next++];
    for (int32_t w = 0; w < words; w++)
        missing[w] = missing[w - words] & ~chosen[w];
    for (int32_t place = level->begin; place < level->end; place++) {
        uint64_t shared = 0;
        for (int32_t w = 0; w < words; w++)
            shared |= set_at(tree, place)[w] & chosen[w];
        tree->fitting[end] = tree->fitting[place];
        end += !shared;
    }
    level[1] = (sc_cover_level){.begin = level->end, .end = end, .item = UNEXPANDED, .next = level->end};
    sc_charge_loop(meter, 20, level->end - level->begin, 2 + words / 2);
}

sc_cover_news sc_cover_tree_advance(sc_cover_tree *tree, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end;) {
        sc_cover_level *level = &tree->levels[tree->depth];
        if (level->item == UNEXPANDED && (level->item = rarest_item(tree, level, meter)) < 0)
            return SC_COVER_FOUND;
        while (level->next < level->end && !sc_has(set_at(tree, level->next), level->item))
            level->next++;
        if (level->next == level->end && tree->depth-- == 0)
            return SC_COVER_NONE;
        if (level->next == level->end)
            continue;
        if (2 * level->end - level->begin > ROOM_PER_SET * tree->capacity)
            return SC_COVER_NO_ROOM;
        descend(tree, level, meter);
    }
    return SC_COVER_WORKING;
}

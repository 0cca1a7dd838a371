#include "provers/tiling/tiles.h"

#include "model/coloring.h"

/* For each vertex, since the last gain. */
enum { PATIENCE = 60 };

void sc_tiles_init(sc_tiles *tiles, sc_arena *arena, int32_t vertices, const sc_family *cliques) {
    *tiles = (sc_tiles){.cliques = cliques};
    sc_family_init(&tiles->holders, arena, vertices, cliques->room);
    tiles->owner = SC_NEW(arena, int32_t, vertices);
    tiles->options = SC_NEW(arena, int32_t, vertices);
    tiles->forced = SC_NEW(arena, int32_t, vertices);
    tiles->blocked = SC_NEW(arena, bool, cliques->room / 2);
    sc_index_set_init(&tiles->holes, arena, vertices);
}

void sc_tiles_start(sc_tiles *tiles, int32_t vertices, sc_meter *meter) {
    sc_family_invert(tiles->cliques, vertices, &tiles->holders);
    sc_fill(tiles->owner, vertices, SC_NONE);
    for (int32_t v = 0; v < vertices; v++) {
        tiles->options[v] = sc_family_size(&tiles->holders, v);
        if (tiles->options[v] > 0)
            sc_index_set_add(&tiles->holes, v);
        if (tiles->options[v] == 1)
            tiles->forced[tiles->forced_count++] = v;
    }
    tiles->patience = PATIENCE * (int64_t)vertices;
    sc_charge_each(meter, tiles->holders.start[vertices], 10);
}

static void lay(sc_tiles *tiles, int32_t clique, bool down) {
    for (const int32_t *v = sc_family_begin(tiles->cliques, clique);
         v < sc_family_end(tiles->cliques, clique); v++) {
        tiles->owner[*v] = down ? clique : SC_NONE;
        if (down)
            sc_index_set_remove(&tiles->holes, *v);
        else
            sc_index_set_add(&tiles->holes, *v);
    }
}

static void block_cliques_of(sc_tiles *tiles, int32_t vertex, sc_meter *meter) {
    for (const int32_t *k = sc_family_begin(&tiles->holders, vertex);
         k < sc_family_end(&tiles->holders, vertex); k++) {
        for (const int32_t *v = sc_family_begin(tiles->cliques, *k);
             !tiles->blocked[*k] && v < sc_family_end(tiles->cliques, *k); v++) {
            if (--tiles->options[*v] == 1)
                tiles->forced[tiles->forced_count++] = *v;
            sc_charge(meter, 6);
        }
        tiles->blocked[*k] = true;
    }
}

static void cover_greedily(sc_tiles *tiles, sc_meter *meter) {
    const int32_t vertex =
        tiles->forced_count > 0 ? tiles->forced[--tiles->forced_count] : tiles->next_vertex++;
    if (tiles->options[vertex] == 0)
        return;
    const int32_t *k = sc_family_begin(&tiles->holders, vertex);
    while (tiles->blocked[*k])
        k++;
    lay(tiles, *k, true);
    for (const int32_t *v = sc_family_begin(tiles->cliques, *k); v < sc_family_end(tiles->cliques, *k); v++)
        block_cliques_of(tiles, *v, meter);
}

/* Covers a hole by a clique that displaces at most one other. */
static void wander(sc_tiles *tiles, sc_random *random) {
    const int32_t hole = tiles->holes.items[sc_random_below(random, tiles->holes.count)];
    const int32_t clique = sc_family_begin(
        &tiles->holders, hole)[sc_random_below(random, sc_family_size(&tiles->holders, hole))];
    int32_t displaced = SC_NONE;
    tiles->patience--;
    for (const int32_t *v = sc_family_begin(tiles->cliques, clique);
         v < sc_family_end(tiles->cliques, clique); v++) {
        if (tiles->owner[*v] != SC_NONE && displaced != SC_NONE && tiles->owner[*v] != displaced)
            return;
        displaced = SC_MAX(displaced, tiles->owner[*v]);
    }
    if (displaced == SC_NONE)
        tiles->patience = PATIENCE * (int64_t)tiles->holders.count;
    else
        lay(tiles, displaced, false);
    lay(tiles, clique, true);
}

bool sc_tiles_advance(sc_tiles *tiles, sc_random *random, sc_meter *meter) {
    const int32_t size = sc_family_size(tiles->cliques, 0);
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end; sc_charge_loop(meter, 20, size, 2)) {
        if (tiles->holes.count < size || tiles->patience == 0)
            return true;
        if (tiles->forced_count > 0 || tiles->next_vertex < tiles->holders.count)
            cover_greedily(tiles, meter);
        else
            wander(tiles, random);
    }
    return false;
}

#include "engines/conflict/cover_walk.h"

#include <math.h>

/* Tuned on Latin squares with holes, of orders 30 to 40. */
enum { BELIEF_ROUNDS = 100, ITEMS_SAMPLED = 6, MOVES_PER_RESTART = 1 << 20 };
static const double DAMPING = 0.3, LEAST_DOUBT = 1e-3, LEAST_TRUST = 3, MAX_TRUST = 12;
static const float MAX_MEAN_WEIGHT = 100, FADING = 0.3F;

void sc_cover_walk_init(sc_cover_walk *walk, sc_arena *arena, int32_t items, int32_t options, int32_t room,
                        uint64_t seed) {
    *walk = (sc_cover_walk){.random = {seed}};
    sc_family_init(&walk->options, arena, options, room);
    sc_family_init(&walk->holders, arena, items, room);
    sc_index_set_init(&walk->missing, arena, items);
    walk->required = SC_NEW(arena, bool, items);
    walk->items = SC_NEW(arena, sc_cover_item, items);
    walk->marks = SC_NEW(arena, sc_cover_option, options);
    walk->messages = SC_NEW(arena, float, room);
}

static void restart(sc_cover_walk *walk) {
    walk->missing.count = 0;
    for (int32_t i = 0; i < walk->item_count; i++) {
        walk->items[i] = (sc_cover_item){-1, walk->required[i]};
        if (walk->required[i])
            sc_index_set_add(&walk->missing, i);
    }
    walk->total_weight = walk->required_count = walk->missing.count;
    walk->trust = (float)(LEAST_TRUST * pow(MAX_TRUST / LEAST_TRUST, sc_random_unit(&walk->random)));
}

bool sc_cover_walk_start(sc_cover_walk *walk, int32_t items, sc_meter *meter) {
    const int32_t entries = walk->options.start[walk->options.count];
    walk->item_count = items;
    sc_family_invert(&walk->options, items, &walk->holders);
    for (int32_t i = 0; i < entries; i++)
        walk->messages[i] = 1;
    for (int32_t option = 0; option < walk->options.count; option++)
        walk->marks[option] = (sc_cover_option){.odds = 1};
    sc_charge_each(meter, entries, 10);
    restart(walk);
    for (int32_t i = 0; i < items; i++)
        if (walk->required[i] && sc_family_size(&walk->holders, i) == 0)
            return false;
    return true;
}

/* An option's odds are the product of its items' messages, each the inverse of the odds of its rivals. */
static void propagate_beliefs(sc_cover_walk *walk, sc_meter *meter) {
    const sc_family *holders = &walk->holders;
    for (int32_t i = 0; i < walk->item_count; i++) {
        double total = walk->required[i] ? 1e-9 : 1;
        for (int32_t at = holders->start[i]; at < holders->start[i + 1]; at++)
            total += walk->marks[holders->members[at]].odds / walk->messages[at];
        for (int32_t at = holders->start[i]; at < holders->start[i + 1]; at++) {
            sc_cover_option *option = &walk->marks[holders->members[at]];
            const double without = option->odds / walk->messages[at],
                         rivals = total - without + LEAST_DOUBT * total;
            const double message = walk->messages[at] * pow(rivals * walk->messages[at], -DAMPING);
            walk->messages[at] = (float)fmax(1e-12, fmin(message, 1e12));
            option->odds = without * walk->messages[at];
        }
    }
    sc_charge_each(meter, holders->start[walk->item_count], 30);
    for (int32_t i = 0; walk->rounds == BELIEF_ROUNDS - 1 && i < walk->options.count; i++)
        walk->marks[i].favour = (float)log(1 - 1 / (1 + walk->marks[i].odds) + LEAST_DOUBT);
    walk->rounds++;
}

static float worth(const sc_cover_walk *walk, int32_t option) {
    float total = walk->trust * walk->marks[option].favour;
    for (const int32_t *i = sc_family_begin(&walk->options, option);
         i < sc_family_end(&walk->options, option); i++)
        total += walk->items[*i].weight;
    return total;
}

static float cost_of_choosing(sc_cover_walk *walk, int32_t option) {
    float cost = -worth(walk, option);
    walk->pricings++;
    for (const int32_t *i = sc_family_begin(&walk->options, option);
         i < sc_family_end(&walk->options, option); i++) {
        const int32_t owner = walk->items[*i].owner;
        if (owner >= 0 && walk->marks[owner].priced_at != walk->pricings) {
            walk->marks[owner].priced_at = walk->pricings;
            cost += worth(walk, owner);
        }
    }
    return cost;
}

static void eject(sc_cover_walk *walk, int32_t option) {
    walk->marks[option].barred_until = walk->moves + 2 + sc_random_below(&walk->random, 2);
    for (const int32_t *i = sc_family_begin(&walk->options, option);
         i < sc_family_end(&walk->options, option); i++) {
        walk->items[*i].owner = -1;
        if (walk->required[*i])
            sc_index_set_add(&walk->missing, *i);
    }
}

static void choose(sc_cover_walk *walk, int32_t option) {
    for (const int32_t *i = sc_family_begin(&walk->options, option);
         i < sc_family_end(&walk->options, option); i++) {
        if (walk->items[*i].owner >= 0)
            eject(walk, walk->items[*i].owner);
        walk->items[*i].owner = option;
        if (walk->required[*i])
            sc_index_set_remove(&walk->missing, *i);
    }
}

static void weigh_missing(sc_cover_walk *walk, sc_meter *meter) {
    for (int32_t i = 0; i < walk->missing.count; i++)
        walk->items[walk->missing.items[i]].weight++;
    walk->total_weight += walk->missing.count;
    sc_charge_each(meter, walk->missing.count, 1);
    if (walk->total_weight <= (double)MAX_MEAN_WEIGHT * walk->required_count)
        return;
    for (int32_t i = 0; i < walk->item_count; i++)
        walk->items[i].weight = FADING * walk->items[i].weight + (float)walk->required[i];
    walk->total_weight = FADING * walk->total_weight + walk->required_count;
    sc_charge_each(meter, walk->item_count, 1);
}

static void move(sc_cover_walk *walk, sc_meter *meter) {
    const int64_t priced = walk->pricings;
    int32_t best = -1;
    float least = INFINITY;
    for (int32_t sampled = 0; sampled < ITEMS_SAMPLED; sampled++) {
        const int32_t item = walk->missing.items[sc_random_below(&walk->random, walk->missing.count)];
        for (const int32_t *option = sc_family_begin(&walk->holders, item);
             option < sc_family_end(&walk->holders, item); option++) {
            const float cost =
                walk->marks[*option].barred_until > walk->moves ? INFINITY : cost_of_choosing(walk, *option);
            best = cost < least ? *option : best;
            least = SC_MIN(least, cost);
        }
    }
    sc_charge_loop(meter, 100, walk->pricings - priced, 25);
    if (best >= 0)
        choose(walk, best);
    if (least >= 0)
        weigh_missing(walk, meter);
}

bool sc_cover_walk_advance(sc_cover_walk *walk, sc_meter *meter) {
    if (walk->rounds < BELIEF_ROUNDS) {
        propagate_beliefs(walk, meter);
        return false;
    }
    for (const int64_t end = sc_chunk_end(meter); walk->missing.count > 0 && meter->ticks < end;) {
        if (++walk->moves % MOVES_PER_RESTART == 0)
            restart(walk);
        move(walk, meter);
    }
    return walk->missing.count == 0;
}

#include "provers/jobs/order_search.h"

/* Those that have been started and are not open all began by now, so their load only falls. */
static int64_t first_room(const sc_order_search *search, uint64_t open, int64_t from, int64_t size) {
    const sc_few_jobs *few = &search->few;
    for (;;) {
        int64_t load = size, next = SC_TOO_LATE;
        SC_EACH_BIT (v, ~open & UINT64_MAX >> (64 - few->count))
            if (search->finish[v] > from) {
                load += few->size[v];
                next = SC_MIN(next, search->finish[v]);
            }
        if (load <= few->capacity)
            return from;
        from = next;
    }
}

static bool frees_room(const sc_order_search *search, const sc_order_node *node) {
    SC_EACH_BIT (v, search->few.capacity ? ~node->open & UINT64_MAX >> (64 - search->few.count) : 0)
        if (search->finish[v] == node->time)
            return true;
    return false;
}

/* A job that was passed over can only start when an open neighbour finishes. */
static void postpone(const sc_few_jobs *few, sc_order_node *node, uint64_t passed) {
    SC_EACH_BIT (v, passed) {
        int64_t first = SC_TOO_LATE / 2;
        SC_EACH_BIT (u, few->linked[v] & node->open)
            first = SC_MIN(first, node->earliest[u] + few->duration[u]);
        node->earliest[v] = first;
    }
}

/* Fills in the earliest starts, and the jobs that may start next. */
static void look_ahead(const sc_order_search *search, sc_order_node *node) {
    const sc_few_jobs *few = &search->few;
    const bool freed = frees_room(search, node);
    int64_t first_finish = SC_TOO_LATE;
    uint64_t passed = 0;
    node->untried = 0;
    SC_EACH_BIT (v, node->open) {
        int64_t free = few->head[v];
        SC_EACH_BIT (u, few->linked[v] & ~node->open)
            free = SC_MAX(free, search->finish[u]);
        int64_t start = SC_MAX(free, node->time);
        SC_EACH_BIT (u, few->predecessors[v] & node->open)
            start = SC_MAX(start, node->earliest[u] + few->duration[u]);
        node->earliest[v] = start =
            few->capacity ? first_room(search, node->open, start, few->size[v]) : start;
        if (few->predecessors[v] & node->open)
            continue;
        first_finish = SC_MIN(first_finish, (few->capacity ? start : free) + few->duration[v]);
        const bool may_start = start > node->time || ((int32_t)v > node->last && (free == start || freed));
        *(may_start ? &node->untried : &passed) |= (uint64_t)1 << v;
    }
    /* If the next start left room for a whole job before it, that job could start earlier. */
    SC_EACH_BIT (v, node->untried)
        node->untried ^= (uint64_t)(node->earliest[v] >= first_finish) << v;
    postpone(few, node, few->capacity ? 0 : passed);
}

static uint64_t smallest_part(const sc_few_jobs *few, uint64_t open) {
    uint64_t smallest = open;
    for (uint64_t rest = few->capacity ? 0 : open, part; rest; rest &= ~part) {
        part = rest & -rest;
        for (uint64_t front = part, reached; front; part |= front = reached & open & ~part) {
            reached = 0;
            SC_EACH_BIT (v, front)
                reached |= few->linked[v];
        }
        smallest = __builtin_popcountll(part) < __builtin_popcountll(smallest) ? part : smallest;
    }
    return smallest;
}

static void enter(sc_order_search *search, uint64_t open, int64_t time, int32_t last, int64_t limit,
                  sc_meter *meter) {
    sc_order_node *node = &search->path[search->depth++];
    node->open = open;
    node->time = time;
    node->last = last;
    node->limit = limit;
    node->found = !open && limit > 0;
    node->cost = 0;
    look_ahead(search, node);
    sc_charge_loop(meter, 40, __builtin_popcountll(open), search->few.capacity ? 40 : 15);
    if (node->untried && sc_least_cost_of_jobs(&search->few, open, node->earliest, meter) >= limit)
        node->untried = 0;
    node->apart = node->untried && smallest_part(&search->few, open) != open;
    node->untried = node->apart ? open : node->untried;
}

static void try_next(sc_order_search *search, sc_order_node *node, sc_meter *meter) {
    const sc_few_jobs *few = &search->few;
    if (node->apart) {
        const uint64_t part = smallest_part(few, node->untried);
        node->untried &= ~part;
        enter(search, part, node->time, node->last,
              node->limit - node->cost - sc_least_cost_of_jobs(few, node->untried, node->earliest, meter),
              meter);
        return;
    }
    uint64_t v = (uint64_t)__builtin_ctzll(node->untried);
    SC_EACH_BIT (u, node->untried)
        v = node->earliest[u] + few->duration[u] < node->earliest[v] + few->duration[v] ? u : v;
    node->untried &= ~((uint64_t)1 << v);
    node->job = (int32_t)v;
    search->finish[v] = node->earliest[v] + few->duration[v];
    enter(search, node->open & ~((uint64_t)1 << v), node->earliest[v], node->job,
          node->limit - few->weight[v] * search->finish[v], meter);
}

static void take_answer(const sc_order_search *search, sc_order_node *node, const sc_order_node *child) {
    SC_EACH_BIT (v, child->found ? child->open : 0)
        node->start[v] = child->start[v];
    if (node->apart) {
        node->cost += child->cost;
        node->found = child->found && !node->untried;
        node->untried = child->found ? node->untried : 0;
    } else if (child->found) {
        node->start[node->job] = node->earliest[node->job];
        node->limit = node->cost = child->cost + search->few.weight[node->job] * search->finish[node->job];
        node->found = true;
    }
}

void sc_order_search_start(sc_order_search *search, int64_t limit, sc_meter *meter) {
    search->depth = 0;
    enter(search, UINT64_MAX >> (64 - search->few.count), -1, -1, limit, meter);
}

bool sc_order_search_advance(sc_order_search *search, sc_meter *meter) {
    for (const int64_t end = sc_chunk_end(meter); meter->ticks < end;) {
        sc_order_node *node = &search->path[search->depth - 1];
        if (node->untried && node->limit > 0)
            try_next(search, node, meter);
        else if (search->depth == 1)
            return true;
        else
            take_answer(search, &search->path[--search->depth - 1], node);
    }
    return false;
}

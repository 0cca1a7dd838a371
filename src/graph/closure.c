#include "graph/closure.h"

#include "core/numbers.h"

enum { NO_LINK = -1, ENDLESS = 1 << 30, MAX_ROUNDS = 40, TICKS_PER_LINK = 4 };

void sc_closure_init(sc_closure *closure, sc_arena *arena, int32_t node_capacity, int32_t arc_capacity) {
    *closure = (sc_closure){.node_capacity = node_capacity, .link_capacity = 2 * arc_capacity};
    closure->nodes = SC_NEW(arena, sc_closure_node, node_capacity);
    closure->links = SC_NEW(arena, sc_closure_link, closure->link_capacity);
    closure->queue = SC_NEW(arena, int32_t, node_capacity);
}

void sc_closure_clear(sc_closure *closure) {
    closure->node_count = closure->link_count = 0;
    closure->overflowed = false;
}

void sc_closure_add_node(sc_closure *closure, int32_t gain) {
    closure->overflowed |= closure->node_count == closure->node_capacity;
    if (!closure->overflowed)
        closure->nodes[closure->node_count++] = (sc_closure_node){.gain = gain, .first_link = NO_LINK};
}

static void add_link(sc_closure *closure, int32_t tail, int32_t head, int32_t room) {
    closure->links[closure->link_count] = (sc_closure_link){head, closure->nodes[tail].first_link, room};
    closure->nodes[tail].first_link = closure->link_count++;
}

void sc_closure_add_arc(sc_closure *closure, int32_t tail, int32_t head) {
    closure->overflowed |= closure->link_count == closure->link_capacity;
    if (closure->overflowed)
        return;
    add_link(closure, tail, head, ENDLESS);
    add_link(closure, head, tail, 0);
}

/* Makes each height the distance to a loss, or the number of nodes if there is no way to one. Leaves the
 * gains that have a way in the queue, farthest first, and returns their number. */
static int32_t measure_heights(sc_closure *closure) {
    sc_closure_node *nodes = closure->nodes;
    const sc_closure_link *links = closure->links;
    int32_t *queue = closure->queue, reached = 0, active = 0;
    for (int32_t v = 0; v < closure->node_count; v++) {
        nodes[v].height = nodes[v].gain < 0 ? 0 : closure->node_count;
        nodes[v].next_link = nodes[v].first_link;
        if (nodes[v].gain < 0)
            queue[reached++] = v;
    }
    for (int32_t i = 0; i < reached; i++) {
        const int32_t v = queue[i];
        for (int32_t link = nodes[v].first_link; link != NO_LINK; link = links[link].next)
            if (links[link ^ 1].room > 0 && sc_closure_has(closure, links[link].head)) {
                nodes[links[link].head].height = nodes[v].height + 1;
                queue[reached++] = links[link].head;
            }
        if (nodes[v].gain > 0)
            queue[active++] = v;
    }
    for (int32_t i = 0; i < active / 2; i++)
        sc_swap(&queue[i], &queue[active - 1 - i]);
    return active;
}

/* Returns the number of links looked at. */
static int32_t raise_node(sc_closure *closure, sc_closure_node *node) {
    int32_t seen = 0;
    node->height = closure->node_count;
    node->next_link = node->first_link;
    for (int32_t link = node->first_link; link != NO_LINK; link = closure->links[link].next, seen++)
        if (closure->links[link].room > 0)
            node->height = SC_MIN(node->height, closure->nodes[closure->links[link].head].height + 1);
    return seen;
}

/* Pushes gains downhill, first in first out, until the heights are due to be measured again. */
static int64_t push_gains(sc_closure *closure, int32_t waiting) {
    const int32_t count = closure->node_count;
    int64_t work = 0;
    for (int32_t front = 0; waiting > 0 && work < count + closure->link_count;) {
        sc_closure_node *node = &closure->nodes[closure->queue[front]];
        front = (front + 1) % count;
        waiting--;
        for (; node->gain > 0 && node->height < count; work++) {
            if (node->next_link == NO_LINK) {
                work += raise_node(closure, node);
                continue;
            }
            sc_closure_link *link = &closure->links[node->next_link];
            sc_closure_node *head = &closure->nodes[link->head];
            const int32_t flow = head->height < node->height ? SC_MIN(node->gain, link->room) : 0;
            if (head->gain <= 0 && head->gain + flow > 0)
                closure->queue[(front + waiting++) % count] = link->head;
            head->gain += flow;
            node->gain -= flow;
            link->room -= flow;
            closure->links[node->next_link ^ 1].room += flow;
            node->next_link = node->gain > 0 ? link->next : node->next_link;
        }
    }
    return work;
}

int64_t sc_closure_solve(sc_closure *closure, sc_meter *meter) {
    for (int32_t round = 0;; round++) {
        const int32_t active = measure_heights(closure);
        sc_charge(meter, TICKS_PER_LINK * (int64_t)(closure->node_count + closure->link_count));
        if (active == 0 || round == MAX_ROUNDS)
            break;
        sc_charge(meter, TICKS_PER_LINK * push_gains(closure, active));
    }
    /* No flow crosses the edge of the set, so the gains left in it are its own. */
    int64_t gain = 0;
    for (int32_t v = 0; v < closure->node_count; v++)
        gain += sc_closure_has(closure, v) ? closure->nodes[v].gain : 0;
    return gain;
}

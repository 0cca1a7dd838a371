/* A list of short lists of whole numbers, in room that is set aside beforehand. */
#ifndef SC_CORE_FAMILY_H
#define SC_CORE_FAMILY_H

#include "core/arena.h"
#include "core/numbers.h"

typedef struct sc_family {
    int32_t count, room;
    int32_t *start, *members;
} sc_family;

static inline void sc_family_init(sc_family *family, sc_arena *arena, int32_t lists, int32_t room) {
    *family = (sc_family){0, room, SC_NEW(arena, int32_t, lists + 2), SC_NEW(arena, int32_t, room)};
}

static inline const int32_t *sc_family_begin(const sc_family *family, int32_t list) {
    return family->members + family->start[list];
}

static inline const int32_t *sc_family_end(const sc_family *family, int32_t list) {
    return family->members + family->start[list + 1];
}

static inline int32_t sc_family_size(const sc_family *family, int32_t list) {
    return family->start[list + 1] - family->start[list];
}

/* Returns false if there is no room for the members. The caller keeps within the number of lists. */
static inline bool sc_family_add(sc_family *family, const int32_t *members, int32_t size) {
    const int32_t used = family->start[family->count];
    if (size > family->room - used)
        return false;
    SC_COPY(family->members + used, members, size);
    family->start[++family->count] = used + size;
    return true;
}

/* Makes list i of `holders` the lists that hold i, for each i under `numbers`. */
static inline void sc_family_invert(const sc_family *family, int32_t numbers, sc_family *holders) {
    int32_t *next = holders->start + 1;
    holders->count = numbers;
    SC_ZERO(holders->start, numbers + 2);
    for (int32_t i = 0; i < family->start[family->count]; i++)
        next[family->members[i] + 1]++;
    for (int32_t i = 0; i < numbers; i++)
        next[i + 1] += next[i];
    for (int32_t list = 0; list < family->count; list++)
        for (const int32_t *i = sc_family_begin(family, list); i < sc_family_end(family, list); i++)
            holders->members[next[*i]++] = list;
}

#endif

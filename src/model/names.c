#include "model/names.h"

#include <stdlib.h>

#include "core/pages.h"
#include "core/random.h"

enum { DIRECT_VALUES = 1 << 24 };

/* The value of a number without sign or leading zero that is under DIRECT_VALUES, or else -1. */
static int32_t direct_value(const char *name, size_t length) {
    int32_t value = 0;
    if (length == 0 || length > 8 || (name[0] == '0' && length > 1))
        return -1;
    for (size_t i = 0; i < length; i++) {
        if (name[i] < '0' || name[i] > '9')
            return -1;
        value = 10 * value + (name[i] - '0');
    }
    return value < DIRECT_VALUES ? value : -1;
}

typedef struct sc_name_slot {
    uint32_t hash;
    int32_t index_plus_one;
    uint64_t head; /* the first bytes, so that a short name is found with one visit to memory */
} slot;

static uint32_t hash_of(const char *name, size_t length) {
    uint64_t hash = length;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)name[i]) * 0x100000001b3U;
    return (uint32_t)sc_mix(hash);
}

static uint64_t head_of(const char *name, size_t length) {
    uint64_t head = 0;
    for (size_t i = 0; i < SC_MIN(length, sizeof head); i++)
        head |= (uint64_t)(unsigned char)name[i] << 8 * i;
    return head;
}

/* The slot that holds the name, or the free one where it belongs. */
static slot *slot_of(const sc_names *names, const char *name, size_t length, uint32_t hash) {
    const uint64_t head = head_of(name, length);
    for (uint32_t place = hash;; place++) {
        slot *found = &names->slots[place & (uint32_t)(names->slot_count - 1)];
        const bool alike = found->hash == hash && found->head == head;
        if (!found->index_plus_one || (alike && length < sizeof head))
            return found;
        const char *known = alike ? sc_name(names, found->index_plus_one - 1) : NULL;
        if (known && strncmp(known, name, length) == 0 && known[length] == '\0')
            return found;
    }
}

int32_t sc_names_find(const sc_names *names, const char *name, size_t length) {
    const int32_t value = names->few ? -1 : direct_value(name, length);
    if (value >= 0)
        return sc_names_find_number(names, value);
    return names->slots ? slot_of(names, name, length, hash_of(name, length))->index_plus_one - 1
                        : SC_NAME_ABSENT;
}

static bool grow_slots(sc_names *names) {
    const int32_t count = names->slot_count < INT32_MAX / 2 ? SC_MAX(2 * names->slot_count, 64) : 0;
    slot *slots = count ? sc_calloc_large((size_t)count, sizeof *slots) : NULL;
    if (!slots)
        return false;
    for (int32_t i = 0; i < names->slot_count; i++) {
        uint32_t place = names->slots[i].hash;
        while (slots[place & (uint32_t)(count - 1)].index_plus_one && names->slots[i].index_plus_one)
            place++;
        if (names->slots[i].index_plus_one)
            slots[place & (uint32_t)(count - 1)] = names->slots[i];
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
    return true;
}

static bool grow_values(sc_names *names, int32_t value) {
    const int32_t count = 1 << sc_bit_length(value | 63);
    int32_t *by_value = sc_calloc_large((size_t)count, sizeof *by_value);
    if (!by_value)
        return false;
    if (names->by_value)
        SC_COPY(by_value, names->by_value, names->value_count);
    free(names->by_value);
    names->by_value = by_value;
    names->value_count = count;
    return true;
}

static bool make_room(sc_names *names, size_t length) {
    if (names->count == names->capacity) {
        size_t *start = sc_realloc_large(names->start, (2 * (size_t)names->capacity + 64) * sizeof *start);
        if (!start)
            return false;
        names->start = start;
        names->capacity = 2 * names->capacity + 64;
    }
    if (names->text_size + length >= names->text_capacity) {
        char *text = sc_realloc_large(names->text, 2 * (names->text_size + length) + 64);
        if (!text)
            return false;
        names->text = text;
        names->text_capacity = 2 * (names->text_size + length) + 64;
    }
    return true;
}

int32_t sc_names_add(sc_names *names, const char *name, size_t length) {
    const int32_t known = sc_names_find(names, name, length);
    if (known != SC_NAME_ABSENT)
        return known;
    const int32_t value = names->few ? -1 : direct_value(name, length);

    const bool indexable = value >= 0 ? value < names->value_count || grow_values(names, value)
                                      : 2 * names->hashed < names->slot_count || grow_slots(names);
    if (!indexable || !make_room(names, length))
        return SC_NAMES_OUT_OF_MEMORY;
    const uint32_t hash = value < 0 ? hash_of(name, length) : 0;
    if (value >= 0)
        names->by_value[value] = names->count + 1;
    else
        *slot_of(names, name, length, hash) = (slot){hash, names->count + 1, head_of(name, length)};
    names->hashed += value < 0;

    names->start[names->count] = names->text_size;
    memcpy(names->text + names->text_size, name, length);
    names->text[names->text_size + length] = '\0';
    names->text_size += length + 1;
    return names->count++;
}

int32_t *sc_names_sort_numbers(sc_names *names) {
    if (names->hashed > 0 || names->count == 0)
        return NULL;
    int32_t *place = malloc((size_t)names->count * sizeof *place);
    size_t *start = malloc((size_t)names->capacity * sizeof *start);
    if (!place || !start) {
        free(place);
        free(start);
        return NULL;
    }
    for (int32_t value = 0, next = 0; value < names->value_count; value++)
        if (names->by_value[value]) {
            place[names->by_value[value] - 1] = next;
            start[next] = names->start[names->by_value[value] - 1];
            names->by_value[value] = ++next;
        }
    free(names->start);
    names->start = start;
    return place;
}

void sc_names_free(sc_names *names) {
    free(names->text);
    free(names->start);
    free(names->by_value);
    free(names->slots);
    *names = (sc_names){0};
}

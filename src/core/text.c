#include "core/text.h"

#include <stdlib.h>
#include <string.h>

void sc_text_add(sc_text *text, const char *chars, size_t length) {
    if (length == 0 || text->failed)
        return;
    if (text->length + length > text->capacity) {
        const size_t capacity = text->length + text->length / 2 + length + 256;
        char *grown = realloc(text->chars, capacity);
        text->failed = !grown;
        if (!grown)
            return;
        text->chars = grown;
        text->capacity = capacity;
    }
    memcpy(text->chars + text->length, chars, length);
    text->length += length;
}

void sc_text_put(sc_text *text, const char *string) {
    sc_text_add(text, string, strlen(string));
}

void sc_text_join(sc_text *text, const sc_text *more) {
    sc_text_add(text, more->chars, more->length);
    text->failed |= more->failed;
}

void sc_text_number(sc_text *text, const char *before, int64_t number) {
    char digits[SC_DIGITS_SIZE];
    const char *first = sc_write_digits(digits, number);
    sc_text_put(text, before);
    sc_text_add(text, first, (size_t)(digits + SC_DIGITS_SIZE - first));
}

void sc_text_list(sc_text *text, const char *before, const int32_t *numbers, int32_t count) {
    sc_text_put(text, before);
    sc_text_put(text, "[");
    for (int32_t i = 0; i < count; i++)
        sc_text_number(text, i ? "," : "", numbers[i]);
    sc_text_put(text, "]");
}

void sc_text_free(sc_text *text) {
    free(text->chars);
    *text = (sc_text){0};
}

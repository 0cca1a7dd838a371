#include "core/utf8.h"

#include <sumcolor/sumcolor.h>

size_t sc_utf8_length(const char *text) {
    static const uint32_t LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    const size_t length = *bytes < 0x80   ? 1
                          : *bytes < 0xc0 ? 0
                          : *bytes < 0xe0 ? 2
                          : *bytes < 0xf0 ? 3
                          : *bytes < 0xf8 ? 4
                                          : 0;
    uint32_t code = *bytes & (0x7f >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    return code < LEAST[length] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? 0 : length;
}

size_t sc_utf8_encode(uint32_t code, char *out) {
    const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3f));
    out[0] = (char)(length == 1 ? code : (0xff00U >> length & 0xff) | code);
    return length;
}

char *sumcolor_name_as_utf8(const char *name, char utf8[SUMCOLOR_TEXT_SIZE]) {
    /* Where Windows-1252 differs from Latin-1. Its five gaps stay as they are, so no two names become one. */
    static const uint16_t FROM_0X80[] = {0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021,
                                         0x2c6,  0x2030, 0x160,  0x2039, 0x152,  0x8d,   0x17d,  0x8f,
                                         0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                         0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
    const char *valid = name;
    while (*valid && sc_utf8_length(valid))
        valid += sc_utf8_length(valid);
    size_t length = 0;
    for (; *name && length + 3 < SUMCOLOR_TEXT_SIZE; name++) {
        const unsigned char byte = (unsigned char)*name;
        if (*valid)
            length +=
                sc_utf8_encode(byte >= 0x80 && byte < 0xa0 ? FROM_0X80[byte - 0x80] : byte, utf8 + length);
        else
            utf8[length++] = *name;
    }
    utf8[length] = '\0';
    return utf8;
}

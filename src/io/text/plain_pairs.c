#include "io/text/plain_pairs.h"

#include <stdlib.h>

#include "core/numbers.h"
#include "core/parts.h"

/* Threads scan ahead only once so many lines in a row were plain, since the first that is not wastes that. */
enum { TRUSTED_LINES = 50000 };
enum { PIECE_BYTES = 1 << 17, SHORTEST_LINE = 4, PIECES_PER_THREAD = 16, MAX_PIECES = 128 };

/* The lines that begin in a stretch of the file. */
typedef struct piece {
    const char *begin, *end;
    const char *reached; /* `end`, unless a line is not plain */
    int32_t count;
    int32_t pairs[PIECE_BYTES / SHORTEST_LINE + 1][2];
} piece;

typedef struct scan {
    sc_plain_line line;
    piece *pieces;
} scan;

/* Up to eight digits with no leading zero. Returns their end, or NULL. */
static const char *plain_number(const char *at, int32_t *value) {
    const char *begin = at;
    uint32_t number = 0;
    while (sc_is_digit(*at))
        number = 10 * number + (uint32_t)(*at++ - '0');
    *value = (int32_t)number;
    return at == begin || at - begin > 8 || (*begin == '0' && at - begin > 1) ? NULL : at;
}

/* Returns the start of the next line, or NULL if this one is not plain. */
static const char *scan_line(const char *at, const scan *self, int32_t pair[2]) {
    const sc_plain_line *line = &self->line;
    for (const char *prefix = line->prefix; *prefix; prefix++, at++)
        if (*at != *prefix)
            return NULL;
    at = plain_number(at, &pair[0]);
    at = at && *at == line->separator ? plain_number(at + 1, &pair[1]) : NULL;
    for (int32_t left = line->attributes;
         at && left > 0 && *at == line->separator && (!line->from_one || (at[1] > '0' && at[1] <= '9'));
         left--)
        for (at++; sc_is_digit(*at) || *at == '.' || *at == '-';)
            at++;
    if (!at)
        return NULL;
    at += *at == '\r';
    return *at == '\n' ? at + 1 : NULL;
}

static void scan_piece(void *context, int64_t index) {
    const scan *self = context;
    piece *part = &self->pieces[index];
    const char *at = part->begin;
    int32_t count = 0;
    for (const char *next; at < part->end && (next = scan_line(at, self, part->pairs[count])); at = next)
        count++;
    part->reached = at;
    part->count = count;
}

/* Returns true if it took all `most` lines. */
static bool take_one_by_one(sc_lines *lines, const scan *self, sc_pair_taker *take, void *context,
                            int64_t most) {
    int32_t pair[2];
    for (const char *next;
         most > 0 && !lines->status && (next = scan_line(lines->next, self, pair)) && take(context, pair);
         most--)
        sc_skip_line(lines, next);
    return most == 0;
}

/* Returns their number. */
static int32_t cut_pieces(const sc_lines *lines, piece *pieces, int32_t most) {
    const char *at = lines->next, *file_end = lines->file->data + lines->file->size;
    int32_t count = 0;
    for (; count < most && at < file_end; count++) {
        const char *rest = at + SC_MIN(file_end - at, PIECE_BYTES),
                   *newline = memchr(rest, '\n', (size_t)(file_end - rest));
        pieces[count].begin = at;
        pieces[count].end = at = newline ? newline + 1 : file_end;
    }
    return count;
}

/* Returns true if it took every line. */
static bool take_piece(sc_lines *lines, const piece *part, sc_pair_taker *take, void *context) {
    int32_t taken = 0;
    while (taken < part->count && take(context, part->pairs[taken]))
        taken++;
    lines->number += taken;
    for (int32_t i = 0; taken < part->count && i < taken; i++)
        lines->next = strchr(lines->next, '\n') + 1;
    lines->next = taken < part->count ? lines->next : part->reached;
    return lines->next == part->end;
}

void sc_take_plain_pairs(sc_lines *lines, sc_plain_line line, sc_pair_taker *take, void *context) {
    scan self = {line, NULL};
    if (!take_one_by_one(lines, &self, take, context, TRUSTED_LINES))
        return;
    const int32_t threads = sc_reading_threads(lines->file->control),
                  most = SC_MIN(PIECES_PER_THREAD * threads, MAX_PIECES);
    self.pieces = threads > 1 ? malloc((size_t)most * sizeof(piece)) : NULL;
    if (!self.pieces)
        take_one_by_one(lines, &self, take, context, INT64_MAX);
    for (bool plain = self.pieces; plain && !lines->status;) {
        const int32_t count = cut_pieces(lines, self.pieces, most);
        sc_run_parts(threads, NULL, scan_piece, &self, count);
        plain = count > 0;
        for (int32_t i = 0; plain && i < count; i++)
            plain = take_piece(lines, &self.pieces[i], take, context);
        lines->status = sc_file_overdue(lines->file, lines->error);
    }
    free(self.pieces);
}

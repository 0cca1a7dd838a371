#include "io/formats/table_layout.h"

#include <ctype.h>
#include <string.h>

#include "core/numbers.h"
#include "io/records.h"

enum { SAMPLED_ROWS = 60, MOST_TITLES = 10, COLUMNS = 32, SHORT_NAME = 32 };

typedef struct row {
    uint32_t filled, numeric; /* a bit for each column */
    int32_t width;
    int32_t source, target; /* where its words name the two ends of an edge, or -1 */
    bool numbered;          /* those words are a numbered pair */
} row;

/* Header words, in lower case and without punctuation: those for the two ends, and stems that take 1 and 2 or
 * a and b. */
static const char *const PAIRS[][2] = {{"source", "target"},
                                       {"from", "to"},
                                       {"src", "dst"},
                                       {"src", "dest"},
                                       {"source", "destination"},
                                       {"fromnodeid", "tonodeid"},
                                       {"fromnode", "tonode"},
                                       {"sourceid", "targetid"},
                                       {"fromid", "toid"},
                                       {"tail", "head"},
                                       {"origin", "destination"}};
static const char *const STEMS[] = {"node", "vertex", "id",   "exam", "course", "job",
                                    "task", "event",  "name", "item", "person"};

static void simplify(sc_span field, char word[SHORT_NAME]) {
    size_t length = 0;
    for (const char *at = field.begin; at < field.end && length < SHORT_NAME - 1; at++)
        if (!strchr(" _-.:", *at))
            word[length++] = (char)tolower((unsigned char)*at);
    word[length] = '\0';
}

static bool names_both_ends(const char *first, const char *second) {
    for (size_t i = 0; i < SC_LENGTH(PAIRS); i++)
        if (strcmp(first, PAIRS[i][0]) == 0 && strcmp(second, PAIRS[i][1]) == 0)
            return true;
    return false;
}

/* Such as "exam1" and "exam2", which could also be the names of two vertices. */
static bool is_numbered_pair(const char *first, const char *second) {
    for (size_t i = 0; i < SC_LENGTH(STEMS); i++) {
        const size_t stem = strlen(STEMS[i]);
        if (strncmp(first, STEMS[i], stem) == 0 && strncmp(second, STEMS[i], stem) == 0 &&
            ((!strcmp(first + stem, "1") && !strcmp(second + stem, "2")) ||
             (!strcmp(first + stem, "a") && !strcmp(second + stem, "b"))))
            return true;
    }
    return false;
}

static bool is_number(sc_span field) {
    bool digit = false;
    for (const char *at = field.begin; at < field.end; at++) {
        digit |= isdigit((unsigned char)*at) != 0;
        if (!isdigit((unsigned char)*at) && !strchr(digit ? "+-.,eE" : "+-.", *at))
            return false;
    }
    return digit;
}

static row describe(sc_records *records) {
    char words[COLUMNS][SHORT_NAME];
    row r = {.source = -1, .target = -1};
    for (; records->more && r.width < COLUMNS; r.width++) {
        const sc_span field = sc_next_field(records);
        r.filled |= (uint32_t)(sc_span_length(field) > 0) << r.width;
        r.numeric |= (uint32_t)is_number(field) << r.width;
        simplify(field, words[r.width]);
    }
    for (int32_t a = r.width - 1; a >= 0; a--)
        for (int32_t b = r.width - 1; b >= 0; b--) {
            const bool numbered = (r.source < 0 || r.numbered) && is_numbered_pair(words[a], words[b]);
            if ((numbered || names_both_ends(words[a], words[b])) &&
                (records->separator != SC_BLANKS || a + b == 1)) {
                r.source = a;
                r.target = b;
                r.numbered = numbered;
            }
        }
    return r;
}

/* True if either of the first two names in record `index` is an end of a later edge. */
static bool names_recur(const sc_file *file, int32_t index) {
    sc_records records;
    sc_names own = {0};
    bool recur = false;
    sc_records_open(&records, file, NULL);
    for (int64_t i = 0; !recur && sc_next_record(&records); i++)
        for (int end = 0; i >= index && end < 2; end++) {
            const sc_span name = sc_next_field(&records);
            if (i == index)
                sc_names_add(&own, name.begin, sc_span_length(name));
            else
                recur |=
                    sc_span_length(name) > 0 && sc_names_find(&own, name.begin, sc_span_length(name)) >= 0;
        }
    sc_names_free(&own);
    return recur;
}

typedef struct sample {
    row rows[SAMPLED_ROWS];
    int32_t count;
    bool by_blanks;
} sample;

/* True if row `index` has a word in a column where all the later rows have numbers. */
static bool is_word_over_numbers(const sample *s, int32_t index, uint32_t columns) {
    uint32_t numbers = 0, words = 0;
    for (const row *later = s->rows + index + 1; later < s->rows + s->count; later++) {
        numbers |= later->numeric;
        words |= later->filled & ~later->numeric;
    }
    return (s->rows[index].filled & ~s->rows[index].numeric & numbers & ~words & columns) != 0;
}

static sumcolor_status judge_first_row(const sc_reader *reader, const sample *s, sc_table_layout *layout) {
    const int32_t first = layout->skipped;
    const row *r = &s->rows[first];
    bool header = reader->settings->header == SC_HEADER_YES ||
                  (is_word_over_numbers(s, first, UINT32_MAX) && !names_recur(&reader->file, first));
    if (!header && (r->numeric & 3) == 0 && (!s->by_blanks || r->numbered) &&
        !names_recur(&reader->file, first)) {
        header = r->numbered;
        if (!header && first + 1 < s->count)
            return SC_BAD_INPUT(reader->lines.error,
                                "%s: its first row could be an edge or the names of the columns; say which "
                                "with --header no or --header yes",
                                reader->file.name);
    }
    if (header && r->numbered) {
        *layout = (sc_table_layout){first, r->source, r->target, true};
    } else if (header && (r->filled & 7) == 6) { /* pandas writes its row numbers under an empty heading */
        layout->source = 1;
        layout->target = 2;
    }
    layout->skipped += header;
    return SUMCOLOR_OK;
}

sumcolor_status sc_find_table_layout(const sc_reader *reader, sc_table_layout *layout) {
    *layout = (sc_table_layout){.target = 1};
    if (reader->settings->header == SC_HEADER_NO)
        return SUMCOLOR_OK;
    sc_records records;
    sc_records_open(&records, &reader->file, NULL);
    sample s = {.by_blanks = records.separator == SC_BLANKS};
    for (; s.count < SAMPLED_ROWS && sc_next_record(&records); s.count++)
        s.rows[s.count] = describe(&records);
    int32_t titles = 0;
    for (int32_t i = 0; i < SC_MIN(s.count, MOST_TITLES); i++) {
        /* Edges of numbers, once begun, are never titles. */
        if ((s.rows[i].numeric & 3) == 3)
            break;
        if (s.rows[i].source >= 0 && !s.rows[i].numbered &&
            (i == 0 || !s.by_blanks || is_word_over_numbers(&s, i, 3))) {
            *layout = (sc_table_layout){i + 1, s.rows[i].source, s.rows[i].target, true};
            return SUMCOLOR_OK;
        }
        if (is_word_over_numbers(&s, i, 3) && !names_recur(&reader->file, i))
            titles = i;
        else if (i == titles && !s.by_blanks && s.rows[i].filled == 1 && i + 1 < s.count &&
                 !names_recur(&reader->file, i))
            titles++;
    }
    layout->skipped = titles;
    return s.count > 0 ? judge_first_row(reader, &s, layout) : SUMCOLOR_OK;
}

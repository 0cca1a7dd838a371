/* What the words of a column's heading say about its contents. */
#ifndef SC_IO_TABLES_VOCABULARY_H
#define SC_IO_TABLES_VOCABULARY_H

#include "io/text/lines.h"

/* Of several words, the last kind in this list decides: "exam date" is a detail, and "student name" a
 * learner. */
typedef enum sc_meaning {
    SC_MEANS_NOTHING,
    SC_MEANS_ID,
    SC_MEANS_LABEL,
    SC_MEANS_VERTEX,
    SC_MEANS_ACTIVITY, /* what a learner may take, but others may merely be linked to: a paper, an event */
    SC_MEANS_PERSON,
    SC_MEANS_COURSE, /* what anyone takes */
    SC_MEANS_LEARNER,
    SC_MEANS_NEIGHBOUR,
    /* From here on, a column says something about a vertex, and names none. */
    SC_MEANS_DETAIL,
    SC_MEANS_ROOM,
    SC_MEANS_TIME,
    SC_MEANS_DAY,
    SC_MEANS_DATE,
    SC_MEANS_COLOR,
    SC_MEANS_COUNT,
    SC_MEANS_SIZE,
    SC_MEANS_DURATION,
    SC_MEANS_RELEASE,
    SC_MEANS_DEADLINE,
    SC_MEANS_WEIGHT,
    SC_MEANS_COST,
    SC_MEANS_ALLOWED,
    SC_MEANS_FORBIDDEN
} sc_meaning;

typedef uint32_t sc_meaning_set;
#define SC_MEANING(name) ((sc_meaning_set)1 << SC_MEANS_##name)

enum { SC_WORD_SIZE = 48 };

typedef struct sc_heading {
    sc_meaning meaning;
    char nouns[SC_WORD_SIZE]; /* the word that decided, in the plural */
    bool plural;              /* it was written so */
    bool says_id, says_name;  /* beside what it is about */
    bool pure;                /* every word is a known one */
    char text[SC_WORD_SIZE];  /* in lower case, with only its letters and digits */
    size_t stem_length;       /* of `text`, without its ordinal */
    int32_t ordinal;          /* 2 for "Exam 2" or "exam_b"; -1 if there is none */
} sc_heading;

sc_heading sc_read_heading(sc_span text);
/* Such as "source" and "target", which are never the names of vertices. */
bool sc_names_both_ends(const sc_heading *first, const sc_heading *second);
#define SC_ORDER_WORDS                                                                                       \
    "after before predecessor prerequisite precedes follows depends dependency dependencies"
/* Such as "Exam 1" and "Exam 2". */
bool sc_same_series(const sc_heading *first, const sc_heading *second);
/* True if one of its words, or the plural of one, is among the lower-case `words`. */
bool sc_mentions(sc_span text, const char *words);
static inline bool sc_means_people(sc_meaning meaning) {
    return meaning == SC_MEANS_LEARNER || meaning == SC_MEANS_PERSON;
}

static inline bool sc_means_taken(sc_meaning meaning) {
    return meaning == SC_MEANS_COURSE || meaning == SC_MEANS_ACTIVITY;
}

/* Over numbers, "students" counts them, where "student" would name them. */
static inline bool sc_counts_people(const sc_heading *heading) {
    return sc_means_people(heading->meaning) &&
           (heading->plural || sc_begins_with(heading->text, "numberof"));
}

/* "Title", or "course name". */
static inline bool sc_heads_titles(const sc_heading *heading) {
    return heading->says_name && (sc_means_taken(heading->meaning) || heading->meaning == SC_MEANS_VERTEX ||
                                  strstr(heading->text, "title"));
}

/* "Student 7" or "S007". */
bool sc_is_student_id(sc_span name);
/* The name of a row or column of totals. */
bool sc_says_total(sc_span text);
/* "All" and "Sum" may be that too, or a vertex. */
bool sc_may_say_total(sc_span text);

#endif

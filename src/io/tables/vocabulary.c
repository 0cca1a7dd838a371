#include "io/tables/vocabulary.h"

#include "core/numbers.h"

static const char *const WORDS[] = {
    [SC_MEANS_NOTHING] =
        "of with the a an your you which what are is do to in for per by enrolled registered taken taking "
        "selected chosen first second third last full other main",
    [SC_MEANS_ID] = "id index idx no nr number code key row edge unnamed",
    [SC_MEANS_LABEL] = "name surname label title description",
    [SC_MEANS_VERTEX] = "node vertex vertices job task item",
    [SC_MEANS_ACTIVITY] =
        "paper event session talk activity activities unit section test option group lab offering",
    [SC_MEANS_PERSON] = "person people user member employee staff teacher instructor lecturer professor "
                        "tutor worker email author speaker presenter invigilator examiner",
    [SC_MEANS_COURSE] =
        "course exam examination module subject class lecture seminar workshop tutorial elective training "
        "meeting choice crn "
        "kurs fach klausur pr\xc3\xbc"
        "fung modul curso asignatura materia examen disciplina cours mati\xc3\xa8re corso esame vak",
    [SC_MEANS_LEARNER] = "student pupil learner candidate examinee participant attendee delegate trainee "
                         "enrollee registrant roll "
                         "matric matriculation stu sid matrikel matrikelnummer sch\xc3\xbcler teilnehmer "
                         "estudiante alumno aluno "
                         "\xc3\xa9tudiant etudiant \xc3\xa9l\xc3\xa8ve studente",
    [SC_MEANS_NEIGHBOUR] = "neighbour neighbor conflict conflicting clash adjacent adjacency border "
                           "bordering incompatible friend",
    [SC_MEANS_DETAIL] =
        "timestamp year term semester grade mark score credit type kind category status note remark comment "
        "department dept faculty program programme level distance age",
    [SC_MEANS_ROOM] = "room classroom venue hall building raum",
    [SC_MEANS_TIME] = "time start",
    [SC_MEANS_DAY] = "day weekday tag jour",
    [SC_MEANS_DATE] = "date datum",
    [SC_MEANS_COLOR] = "color colour slot timeslot period sitting",
    [SC_MEANS_COUNT] =
        "count total shared common overlap num value freq frequency enrolment enrollment headcount",
    [SC_MEANS_SIZE] = "size seat capacity places pl\xc3\xa4tze",
    [SC_MEANS_DURATION] = "duration length minute min hour seconds runtime processing dauer dur\xc3\xa9"
                          "e",
    [SC_MEANS_RELEASE] = "release released ready earliest",
    [SC_MEANS_DEADLINE] = "deadline due latest",
    [SC_MEANS_WEIGHT] = "weight priority priorities importance gewicht poids peso",
    [SC_MEANS_COST] = "cost penalty penalties price surcharge kosten",
    [SC_MEANS_ALLOWED] = "allowed available availability possible permitted only",
    [SC_MEANS_FORBIDDEN] = "forbidden unavailable unavailability blocked barred banned excluded exclude "
                           "avoid busy not away absent absence "
                           "cannot disallowed prohibited"};

static const char *const ENDS[][2] = {{"source", "target"},  {"from", "to"},
                                      {"src", "dst"},        {"src", "dest"},
                                      {"src", "tgt"},        {"source", "destination"},
                                      {"tail", "head"},      {"origin", "destination"},
                                      {"origin", "dest"},    {"home", "away"},
                                      {"sender", "receiver"}};

/* Such words may be run together with these, as in "studentid". */
static const char SUFFIXES[] = "id no nr num number code name";

/* How much of the token is one of the words: all of it, or all but a plural ending or a suffix. 0 if none is.
 */
static size_t match(sc_span token, const char *words) {
    for (size_t length = sc_span_length(token); length > 0; length--) {
        const sc_span rest = {token.begin + length, token.end};
        const bool ending_fits =
            rest.begin == rest.end ||
            (length > 2 && (sc_span_among(rest, "s es") || sc_span_among(rest, SUFFIXES)));
        if (ending_fits && sc_span_among((sc_span){token.begin, rest.begin}, words))
            return length;
    }
    return 0;
}

static void set_nouns(sc_heading *heading, sc_span token, size_t length) {
    const sc_span noun = {token.begin, token.begin + length};
    const bool irregular = sc_span_among(noun, "people vertices activities");
    heading->plural = irregular || sc_span_among((sc_span){noun.end, token.end}, "s es");
    const char *usual = heading->meaning == SC_MEANS_COURSE    ? "courses"
                        : heading->meaning == SC_MEANS_LEARNER ? "students"
                        : heading->meaning == SC_MEANS_PERSON  ? "people"
                                                               : "vertices";
    if (sc_span_among(noun, "exam module subject class lecture seminar workshop meeting paper event session "
                            "talk unit section test job "
                            "task pupil candidate participant attendee user member employee teacher speaker"))
        snprintf(heading->nouns, SC_WORD_SIZE, "%.*s%ss", (int)length, noun.begin,
                 noun.end[-1] == 's' ? "e" : "");
    else
        snprintf(heading->nouns, SC_WORD_SIZE, "%s", usual);
    for (char *at = heading->nouns; *at; at++)
        *at = sc_lower(*at);
}

static void take_word(sc_heading *heading, sc_span token) {
    for (int32_t meaning = SC_MEANS_FORBIDDEN; meaning >= SC_MEANS_NOTHING; meaning--) {
        const size_t length = match(token, WORDS[meaning]);
        if (length > 0 && meaning > (int32_t)heading->meaning) {
            heading->meaning = (sc_meaning)meaning;
            set_nouns(heading, token, length);
        }
        const sc_span rest = {token.begin + length, token.end};
        heading->says_name |= length > 0 && (meaning == SC_MEANS_LABEL || sc_span_is(rest, "name"));
        heading->says_id |=
            length > 0 && (meaning == SC_MEANS_ID || sc_span_among(rest, "id no nr number code"));
        if (length > 0)
            return;
    }
    heading->pure &= sc_span_length(token) == 1;
}

/* A run of digits, or of letters up to a capital that starts a new word. */
static sc_span next_token(const char *at, const char *end) {
    while (at < end && !sc_is_letter(*at) && !sc_is_digit(*at))
        at++;
    sc_span token = {at, at + (at < end)};
    while (token.end < end && (sc_is_digit(*at) ? sc_is_digit(*token.end)
                                                : sc_is_letter(*token.end) && (!sc_is_upper(*token.end) ||
                                                                               sc_is_upper(token.end[-1]))))
        token.end++;
    return token;
}

sc_heading sc_read_heading(sc_span text) {
    enum { LONGEST = 200 };
    sc_heading heading = {.pure = true, .ordinal = -1, .nouns = "vertices"};
    size_t length = 0;
    text.end = text.begin + SC_MIN(sc_span_length(text), (size_t)LONGEST);
    for (sc_span token = next_token(text.begin, text.end); token.begin < token.end;
         token = next_token(token.end, text.end)) {
        int64_t number = 0;
        const bool letter = length > 0 && sc_span_among(token, "a b c d x y");
        if (letter || (sc_span_length(token) <= 3 && sc_span_integer(token, &number))) {
            const char c = sc_lower(*token.begin);
            heading.ordinal = letter ? c - (c >= 'x' ? 'x' : 'a') + 1 : (int32_t)number;
            heading.stem_length = length;
        } else if (sc_is_digit(*token.begin)) {
            heading.pure = false;
        } else {
            take_word(&heading, token);
        }
        for (const char *at = token.begin; at < token.end && length + 1 < SC_WORD_SIZE; at++)
            heading.text[length++] = sc_lower(*at);
    }
    /* "exama" and "node1id" */
    if (heading.ordinal < 0 && length > 3 && strchr("ab", heading.text[length - 1]) &&
        heading.meaning == SC_MEANS_NOTHING) {
        heading.pure = true;
        take_word(&heading, (sc_span){heading.text, heading.text + length - 1});
        heading.ordinal = heading.pure ? heading.text[length - 1] - 'a' + 1 : -1;
        heading.stem_length = length - 1;
    }
    heading.stem_length = heading.ordinal < 0 ? length : heading.stem_length;
    return heading;
}

/* Both have the same words beside those for the ends, as in "FromNodeId" and "ToNodeId", or "exam_from" and
 * "exam_to". */
static bool differ_only_in(const char *first, const char *second, const char *const ends[2]) {
    const char *at = strstr(first, ends[0]);
    if (!at)
        return false;
    const size_t before = (size_t)(at - first);
    const sc_span prefix = {first, at}, suffix = sc_span_of(at + strlen(ends[0]));
    if (strncmp(first, second, before) != 0 || !sc_begins_with(second + before, ends[1]) ||
        strcmp(second + before + strlen(ends[1]), suffix.begin) != 0)
        return false;
    const sc_heading around = sc_read_heading(before ? prefix : suffix);
    return around.pure && around.ordinal < 0 && around.meaning < SC_MEANS_DETAIL;
}

bool sc_names_both_ends(const sc_heading *first, const sc_heading *second) {
    for (size_t i = 0; i < SC_LENGTH(ENDS); i++)
        if (differ_only_in(first->text, second->text, ENDS[i]))
            return true;
    return false;
}

bool sc_same_series(const sc_heading *first, const sc_heading *second) {
    return first->ordinal >= 0 && second->ordinal >= 0 && first->ordinal != second->ordinal &&
           first->stem_length > 0 && first->stem_length == second->stem_length &&
           strncmp(first->text, second->text, first->stem_length) == 0;
}

bool sc_says_total(sc_span text) {
    const sc_heading heading = sc_read_heading(text);
    return sc_span_among(sc_span_of(heading.text), "total totals grandtotal totalresult rowtotal columntotal "
                                                   "coltotal rowsum colsum gesamt gesamtergebnis");
}

bool sc_may_say_total(sc_span text) {
    const sc_heading heading = sc_read_heading(text);
    return sc_span_among(sc_span_of(heading.text), "all sum sums summe count degree \xce\xa3 \xe2\x88\x91");
}

bool sc_mentions(sc_span text, const char *words) {
    for (sc_span token = next_token(text.begin, text.end); token.begin < token.end;
         token = next_token(token.end, text.end))
        if (match(token, words) > 0)
            return true;
    return false;
}

bool sc_is_student_id(sc_span name) {
    const sc_heading words = sc_read_heading(name);
    return words.meaning == SC_MEANS_LEARNER || (words.text[0] == 's' && sc_is_digit(words.text[1]));
}

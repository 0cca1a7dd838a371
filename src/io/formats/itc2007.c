/* The examination track of the International Timetabling Competition 2007: after `[Exams:N]`, a line for each
 * exam with its duration and its students. The later sections number the exams from 0. */
#include "io/formats/reader.h"

static sumcolor_status read_exam(sc_reader *reader, sc_names *students, int32_t exam) {
    sc_lines *lines = &reader->lines;
    int64_t number = 0;
    const sumcolor_status status = sc_next_integer(lines, "an exam's duration", &number);
    for (sc_span word = sc_next_word(lines); !status && word.begin < word.end; word = sc_next_word(lines)) {
        if (!sc_span_integer(word, &number))
            return sc_unexpected(lines, "a student's number", word);
        const int32_t student = sc_names_add(students, word.begin, sc_span_length(word));
        if (student < 0)
            return SC_NO_MEMORY(lines->error);
        sc_enrol(reader, student, exam);
    }
    return status;
}

sumcolor_status sc_read_itc2007(sc_reader *reader) {
    static const char OPENING[] = "[exams:";
    sc_lines *lines = &reader->lines;
    int64_t exams = 0;
    const char *close = sc_next_data_line(lines) && sc_begins_with(lines->rest.begin, OPENING)
                            ? memchr(lines->rest.begin, ']', sc_span_length(lines->rest))
                            : NULL;
    if (!close ||
        !sc_span_integer(sc_span_trim((sc_span){lines->rest.begin + strlen(OPENING), close}), &exams))
        return SC_BAD_LINE(lines, "expected the number of exams, as in [Exams:607]");
    sumcolor_status status = sc_declare_size(reader, exams, 0);

    int32_t listed = 0;
    for (; !status && sc_next_data_line(lines) && *lines->rest.begin != '['; listed++)
        status = listed < exams
                     ? read_exam(reader, &reader->group_names, listed)
                     : SC_BAD_LINE(lines, "more exams than the %lld that it declares", (long long)exams);

    reader->first_id = 0;
    sc_say_enrolments(reader, "exams", "students");
    snprintf(reader->meaning, sizeof reader->meaning, "; periods, rooms and other constraints are left out");
    return status || listed == exams
               ? status
               : SC_BAD_LINE(lines, "it declares %lld exams but lists %d; it may be cut off",
                             (long long)exams, listed);
}

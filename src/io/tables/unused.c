#include "io/tables/unused.h"

#include "core/control.h"
#include "io/tables/vocabulary.h"

static const char *advice_for(sc_span heading) {
    static const char *const RULES[][2] = {
        {"release deadline", "--attributes takes releases and deadlines"},
        {"duration length minute min hour", "each takes one color unless --durations is given"},
        {SC_ORDER_WORDS " together", "give orders and pairs with --relations"},
        {"room venue hall building", "the rooms that --rooms lists are chosen freely"},
        {"instructor teacher lecturer professor staff tutor invigilator examiner speaker",
         "--also keeps one person's exams apart"}};
    for (size_t i = 0; i < SC_LENGTH(RULES); i++)
        if (sc_mentions(heading, RULES[i][0]))
            return RULES[i][1];
    return NULL;
}

void sc_note_unused_columns(const sc_table *table, int32_t row, int32_t shift, sc_column_set used) {
    const sc_file *file = table->file;
    char list[600] = "";
    for (int32_t column = 0; column < SC_MIN(table->widest, SC_JUDGED_COLUMNS); column++) {
        const sc_span heading = sc_cell_text(table, row, column - shift);
        const char *advice = advice_for(heading);
        const size_t length = strlen(list);
        if (used & sc_column_bit(column))
            continue;
        if (advice)
            sc_log(file->control, SUMCOLOR_LOG_WARNING, "%s: the column '%s' is not used: %s", file->name,
                   sc_quote_span(heading).text, advice);
        else if (heading.begin < heading.end)
            snprintf(list + length, sizeof list - length, "%s'%s'", length ? ", " : "",
                     sc_quote_span(heading).text);
        else
            snprintf(list + length, sizeof list - length, "%s%d", length ? ", " : "",
                     sc_column_number(table, column));
    }
    if (list[0])
        sc_log(file->control, SUMCOLOR_LOG_INFO, "%s: columns that are not used: %s", file->name, list);
}

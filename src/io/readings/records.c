#include "io/readings/records.h"

#include "io/readings/json_records.h"

static sumcolor_status blank_punctuation(const sc_file *file, sc_file *text, sumcolor_error *error) {
    const sumcolor_status status = sc_file_append(text, file->data, file->size, error);
    for (char *at = text->data; !status && at < text->data + text->size; at++)
        if (!sc_is_letter(*at) && !sc_is_digit(*at) && !strchr("\r\n_#%", *at) &&
            !(*at == '.' && at > text->data && sc_is_digit(at[-1]) && sc_is_digit(at[1])))
            *at = ' ';
    return status ? status : sc_file_grow(text, error);
}

/* The new rows come with their own cells, starts and line numbers. */
static sumcolor_status replace_rows(sc_table *table, sc_table *made) {
    const bool failed = made->cells.failed || made->row_starts.failed || made->line_numbers.failed;
    sc_int_list *const own[] = {&table->cells, &table->row_starts, &table->line_numbers};
    const sc_int_list fresh[] = {made->cells, made->row_starts, made->line_numbers};
    for (size_t i = 0; i < SC_LENGTH(own); i++) {
        sc_int_list_free(own[i]);
        *own[i] = fresh[i];
    }
    table->rows = failed ? 0 : (int32_t)table->line_numbers.count;
    table->margin = table->widest = 0;
    for (int32_t row = 0; row < table->rows; row++)
        table->widest = SC_MAX(table->widest, sc_width(table, row));
    return failed ? SC_NO_MEMORY(table->error) : SUMCOLOR_OK;
}

static sumcolor_status transpose(sc_table *table) {
    enum { MOST_CELLS = 1 << 27 };
    sc_table made = {0};
    if ((int64_t)table->rows * table->widest > MOST_CELLS)
        return SC_BAD_TABLE(table, "%s", "it has too many rows and columns to take the columns as records");
    sc_push(&made.row_starts, 0);
    for (int32_t column = 0; column < table->widest; column++) {
        int32_t end = table->rows;
        while (end > 0 && sc_cell(table, end - 1, column) == SC_NO_TEXT)
            end--;
        for (int32_t row = 0; row < end; row++)
            sc_push(&made.cells, sc_cell(table, row, column));
        if (end == 0)
            continue;
        sc_push(&made.row_starts, (int32_t)made.cells.count);
        sc_push(&made.line_numbers, table->line_numbers.items[0]);
    }
    return replace_rows(table, &made);
}

/* Where some lines are indented or have bullets, each other line begins a block. Otherwise a blank line does.
 */
static sumcolor_status join_blocks(sc_table *table) {
    sc_table made = {0};
    sc_int_list indented = {0};
    sc_lines lines = sc_lines_of(table->file, table->error);
    int32_t count = 0;
    for (int32_t row = 0; row < table->rows; row++) {
        while (!table->file->of_cells && lines.number < table->line_numbers.items[row] &&
               sc_next_line(&lines))
            continue;
        const bool inner = sc_cell(table, row, 0) == SC_NO_TEXT ||
                           (lines.rest.begin < lines.rest.end && strchr(" \t-*", *lines.rest.begin));
        sc_push(&indented, inner);
        count += inner;
    }
    const bool by_indent = !indented.failed && count > 0 && count < table->rows;
    for (int32_t row = 0; row < table->rows; row++) {
        if (row == 0 ||
            (by_indent ? !indented.items[row]
                       : table->line_numbers.items[row] > table->line_numbers.items[row - 1] + 1)) {
            sc_push(&made.row_starts, (int32_t)made.cells.count);
            sc_push(&made.line_numbers, table->line_numbers.items[row]);
        }
        for (int32_t column = 0; column < sc_width(table, row); column++) {
            const sc_span text = sc_cell_text(table, row, column);
            if (strspn(text.begin, "-=*_") < sc_span_length(text))
                sc_push(&made.cells, sc_cell(table, row, column));
        }
    }
    sc_push(&made.row_starts, (int32_t)made.cells.count);
    made.cells.failed |= indented.failed;
    sc_int_list_free(&indented);
    return replace_rows(table, &made);
}

static sc_dialect guess_after(const sc_file *file, int64_t skip) {
    sc_lines lines = sc_lines_of(file, NULL);
    sc_file rest = *file;
    while (lines.number < skip && sc_next_line(&lines))
        continue;
    rest.data = file->data + (lines.next - file->data);
    rest.size = file->size - (size_t)(rest.data - file->data);
    return sc_guess_dialect(&rest);
}

sumcolor_status sc_load_records(sc_record_table *records, const sc_file *file, json_t *root,
                                const sc_steps *steps, bool whole, sumcolor_error *error) {
    *records =
        (sc_record_table){.text = root ? sc_file_of_cells(file) : sc_file_like(file), .always_headed = root};
    sumcolor_status status = SUMCOLOR_OK;
    sc_dialect dialect = {.separator = (char)(root || file->of_cells               ? ','
                                              : steps->separator == SC_PUNCTUATION ? SC_BLANKS
                                                                                   : steps->separator)};
    if (root)
        status = sc_tabulate_json(root, steps->path, &records->text, error);
    else if (steps->separator == SC_PUNCTUATION && !file->of_cells)
        status = blank_punctuation(file, &records->text, error);
    else if (!dialect.separator)
        dialect = guess_after(file, steps->skip);
    dialect.opening_lines += root ? 0 : steps->skip;
    if (!status)
        status = sc_table_load(&records->table, records->text.data ? &records->text : file, dialect,
                               whole || root || steps->records > SC_RECORDS_ROWS, error);
    if (!status)
        status = sc_table_merge_spellings(&records->table);
    if (status || steps->records <= SC_RECORDS_ROWS)
        return status;
    return steps->records == SC_RECORDS_COLUMNS ? transpose(&records->table) : join_blocks(&records->table);
}

void sc_free_records(sc_record_table *records) {
    sc_table_free(&records->table);
    sc_file_free(&records->text);
}

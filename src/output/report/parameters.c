/* The parameters: those that were changed, and then all of them as a file that repeats the run. */
#include <stdlib.h>
#include <string.h>

#include "output/json.h"
#include "output/report/page.h"

static void print_json(report_page *page, const json_t *value) {
    char *text = json_dumps(value, JSON_ENCODE_ANY | sc_json_precision(value));
    page->out_of_memory |= !text;
    fputs("<td>", page->out);
    report_text(page, text && !json_is_null(value) ? text : "unset");
    free(text);
}

static void list_changes(report_page *page, json_t *group, const json_t *defaults, const char *prefix) {
    for (void *member = json_object_iter(group); member; member = json_object_iter_next(group, member)) {
        json_t *value = json_object_iter_value(member);
        const json_t *usual = json_object_get(defaults, json_object_iter_key(member));
        char key[256];
        snprintf(key, sizeof key, "%s%s%s", prefix, prefix[0] ? "." : "", json_object_iter_key(member));
        if (json_is_object(value)) {
            list_changes(page, value, usual, key);
        } else if (!json_equal(value, usual)) {
            fprintf(page->out, "<tr><td class=\"words\">%s", key);
            print_json(page, value);
            print_json(page, usual);
            fputc('\n', page->out);
        }
    }
}

void report_parameters(report_page *page) {
    sumcolor_params *fresh = sumcolor_params_new();
    json_t *used = sc_json_params(sumcolor_result_params(page->result)), *defaults = sc_json_params(fresh);
    char *text = sumcolor_params_json(sumcolor_result_params(page->result));
    page->out_of_memory |= !used || !defaults || !text;
    report_heading(page, "parameters", "Parameters");
    fputs("<table>\n<tr><th class=\"words\">Changed<th>Value<th>Default\n", page->out);
    list_changes(page, used, defaults, "");
    fputs("</table>\n<details><summary>All of them, as a file for -p</summary>\n<pre>", page->out);
    char *rest = NULL;
    for (char *line = text ? strtok_r(text, "\n", &rest) : NULL; line; line = strtok_r(NULL, "\n", &rest)) {
        report_text(page, line);
        fputc('\n', page->out);
    }
    fputs("</pre>\n</details>\n", page->out);
    free(text);
    json_decref(defaults);
    json_decref(used);
    sumcolor_params_free(fresh);
}

/* Setting one parameter by its key, from text or a number. */
#include <math.h>
#include <stdlib.h>

#include "core/c_locale.h"
#include "io/text/json.h"
#include "params/migrations.h"
#include "params/options.h"

static json_t *json_of_number(double number) {
    return isinf(number) ? json_string(SC_UNLIMITED) : json_real(number);
}

/* JSON if it is JSON, else a number such as .5, else a string. */
static json_t *interpret(const char *text) {
    json_t *value = sc_json_load(text, strlen(text), JSON_DECODE_ANY, NULL);
    if (value)
        return value;
    char *end = NULL;
    const locale_t host = sc_enter_c_locale();
    const double number = strtod(text, &end);
    sc_leave_c_locale(host);
    if (end != text && *end == '\0' && number > -INFINITY)
        return json_of_number(number);
    value = json_string(text);
    return value ? value : json_string("text that is not UTF-8");
}

/* Takes over the reference to `value`. */
static sumcolor_status set(sumcolor_params *params, const char *key, json_t *value, sumcolor_error *error) {
    if (sc_key_in_expand(key)) {
        json_t *members = json_pack("{s:o}", sc_key_in_expand(key), value);
        const sumcolor_status status =
            members ? sc_migrate_expand(members, (bool[SC_METHOD_COUNT]){0}, params, error)
                    : SC_NO_MEMORY(error);
        json_decref(members);
        return status;
    }
    const sc_option *option = sc_find_option(key, error);
    const sumcolor_status status = !option  ? SUMCOLOR_BAD_INPUT
                                   : !value ? SC_NO_MEMORY(error)
                                            : sc_option_store(option, value, params, error);
    json_decref(value);
    return status;
}

sumcolor_status sumcolor_params_set(sumcolor_params *params, const char *key, const char *value,
                                    sumcolor_error *error) {
    const sc_option *option = sc_find_option(key, NULL);
    json_t *text =
        option && option->type == SC_TEXT && strcmp(value, "null") != 0 ? json_string(value) : NULL;
    return set(params, key, text ? text : interpret(value), error);
}

sumcolor_status sumcolor_params_set_number(sumcolor_params *params, const char *key, double value,
                                           sumcolor_error *error) {
    return value > -INFINITY ? set(params, key, json_of_number(value), error)
                             : SC_BAD_INPUT(error, "%s must be a finite number", key);
}

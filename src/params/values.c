/* Reading and changing the value of one option. */
#include <math.h>
#include <stdlib.h>

#include "core/c_locale.h"
#include "io/text/json.h"
#include "params/options.h"

static void put(const sc_option *option, sumcolor_params *params, int64_t whole, double real) {
    void *field = (char *)params + option->offset;
    if (option->type == SC_BOOLEAN)
        *(bool *)field = whole != 0;
    else if (option->type == SC_REAL)
        *(double *)field = real;
    else if (option->type != SC_TEXT)
        *(int64_t *)field = whole;
}

static double get(const sc_option *option, const sumcolor_params *params) {
    const void *field = (const char *)params + option->offset;
    if (option->type == SC_BOOLEAN)
        return *(const bool *)field;
    if (option->type == SC_TEXT)
        return *(const char *)field != 0;
    return option->type == SC_REAL ? *(const double *)field : (double)*(const int64_t *)field;
}

void sc_params_reset(sumcolor_params *params) {
    memset(params, 0, sizeof *params);
    for (const sc_option *option = sc_options; option->key; option++)
        put(option, params, (int64_t)option->initial, option->initial);
}

sumcolor_params *sumcolor_params_new(void) {
    sumcolor_params *params = malloc(sizeof *params);
    if (params)
        sc_params_reset(params);
    return params;
}

void sumcolor_params_free(sumcolor_params *params) {
    free(params);
}

void sc_option_describe(const sc_option *option, char *text, size_t size) {
    if (option->type == SC_BOOLEAN) {
        snprintf(text, size, "true or false");
    } else if (option->type == SC_TEXT) {
        snprintf(text, size, "a text%s of under %d bytes, or null",
                 option->takes_paths ? " or a list of texts" : "", (int)option->most);
    } else if (option->type == SC_CHOICE) {
        snprintf(text, size, "%s", option->choices[0]);
        for (const char *const *choice = option->choices + 1; *choice; choice++)
            snprintf(text + strlen(text), size - strlen(text), "%s%s", choice[1] ? ", " : " or ", *choice);
    } else {
        const locale_t host = sc_enter_c_locale();
        if (isinf(option->most))
            snprintf(text, size, "a number from %g, or \"" SC_UNLIMITED "\"", option->least);
        else
            snprintf(text, size, "a %snumber from %g to %g%s", option->type == SC_INTEGER ? "whole " : "",
                     option->least, option->most, option->optional ? ", or null" : "");
        sc_leave_c_locale(host);
    }
}

/* A list of numbers stands for the same with commas. */
static bool store_list(const sc_option *option, const json_t *list, sumcolor_params *params) {
    char *text = sc_json_dump(list, JSON_COMPACT);
    const size_t length = text ? strlen(text) - strlen("[]") : 0;
    const bool fits = length > 0 && length < (size_t)option->most && !strpbrk(text + 1, "[{\"");
    if (fits)
        snprintf((char *)params + option->offset, (size_t)option->most, "%.*s", (int)length, text + 1);
    free(text);
    return fits;
}

static bool store_paths(const sc_option *option, const json_t *list, sumcolor_params *params) {
    char text[SC_TEXT_OPTION_SIZE] = "";
    size_t length = 0;
    for (size_t i = 0; i < json_array_size(list) && length < sizeof text; i++) {
        const char *path = json_string_value(json_array_get(list, i));
        if (!path || !path[0] || strchr(path, '\n'))
            return false;
        length += (size_t)snprintf(text + length, sizeof text - length, "%s%s", i ? "\n" : "", path);
    }
    if (length < sizeof text)
        memcpy((char *)params + option->offset, text, sizeof text);
    return length < sizeof text;
}

static json_t *load_paths(const char *text) {
    json_t *list = json_array();
    for (size_t length; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, "\n");
        json_array_append_new(list, json_stringn(text, length));
    }
    return list;
}

static bool store(const sc_option *option, const json_t *value, sumcolor_params *params) {
    if (option->takes_paths && json_is_array(value))
        return store_paths(option, value, params);
    if (option->takes_list && json_is_array(value))
        return store_list(option, value, params);
    const bool unlimited = json_is_string(value) && strcmp(json_string_value(value), SC_UNLIMITED) == 0;
    const double real = unlimited ? INFINITY : json_number_value(value);
    int64_t whole = 0;
    bool fits = option->optional && json_is_null(value);
    if (option->type == SC_BOOLEAN) {
        fits = json_is_boolean(value);
        whole = json_is_true(value);
    } else if (option->type == SC_TEXT) {
        fits |= json_is_string(value) && json_string_length(value) < (size_t)option->most;
        if (fits)
            snprintf((char *)params + option->offset, (size_t)option->most, "%s",
                     json_is_null(value) ? "" : json_string_value(value));
    } else if (option->type == SC_CHOICE) {
        while (json_is_string(value) && option->choices[whole] &&
               strcmp(option->choices[whole], json_string_value(value)) != 0)
            whole++;
        fits = json_is_string(value) && option->choices[whole];
    } else if ((json_is_number(value) || unlimited) && real >= option->least && real <= option->most) {
        fits = option->type == SC_REAL || real == floor(real);
        whole = json_is_integer(value) ? json_integer_value(value) : (int64_t)fmin(real, 9e18);
    }
    if (fits)
        put(option, params, whole, real);
    return fits;
}

sumcolor_status sc_option_store(const sc_option *option, const json_t *value, sumcolor_params *params,
                                sumcolor_error *error) {
    if (store(option, value, params))
        return SUMCOLOR_OK;
    char expected[SC_VALUES_SIZE];
    sc_option_describe(option, expected, sizeof expected);
    char *given = sc_json_dump(value, 0);
    sc_explain(error, "%s must be %s, not %.60s", option->key, expected, given ? given : "this value");
    free(given);
    return SUMCOLOR_BAD_INPUT;
}

json_t *sc_option_load(const sc_option *option, const sumcolor_params *params) {
    const double value = get(option, params);
    if (option->optional && value == 0)
        return json_null();
    if (option->type == SC_BOOLEAN)
        return json_boolean(value != 0);
    const char *text = (const char *)params + option->offset;
    if (option->type == SC_TEXT)
        return option->takes_paths && strchr(text, '\n') ? load_paths(text) : json_string(text);
    if (option->type == SC_CHOICE)
        return json_string(option->choices[(size_t)value]);
    if (option->type == SC_INTEGER)
        return json_integer(*(const int64_t *)(const void *)((const char *)params + option->offset));
    if (isinf(value))
        return json_string(SC_UNLIMITED);
    return value == floor(value) && value < 9e18 ? json_integer((json_int_t)value) : json_real(value);
}

sumcolor_status sumcolor_params_get(const sumcolor_params *params, const char *key, double *value,
                                    sumcolor_error *error) {
    const sc_option *option = sc_find_option(key, error);
    if (!option)
        return SUMCOLOR_BAD_INPUT;
    *value = get(option, params);
    return SUMCOLOR_OK;
}

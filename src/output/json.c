#include "output/json.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

json_t *sc_json_join(json_t *object, json_t *more) {
    if (json_object_update_new(object, more) == 0)
        return object;
    json_decref(object);
    return NULL;
}

json_t *sc_json_append(json_t *array, json_t *item) {
    if (json_array_append_new(array, item) == 0)
        return array;
    json_decref(array);
    return NULL;
}

json_t *sc_json_readings(const sumcolor_control *control) {
    json_t *list = json_array();
    const sumcolor_reading *reading = NULL;
    for (size_t i = 0; (reading = sumcolor_control_reading(control, i)); i++) {
        json_t *flags = json_array();
        for (const char *const *word = reading->flags; *word; word++)
            flags = sc_json_append(flags, sc_json_name(*word));
        list = sc_json_append(list,
                              json_pack("{s:o, s:i, s:I, s:b, s:o}", "flags", flags, "vertices",
                                        reading->vertices, "edges", (json_int_t)reading->edges, "partial",
                                        reading->partial, "description", sc_json_name(reading->description)));
    }
    if (sumcolor_control_reading(control, 0))
        return json_pack("{s:o}", "readings", list);
    json_decref(list);
    return json_object();
}

json_t *sc_json_params(const sumcolor_params *params) {
    char *text = params ? sumcolor_params_json(params) : NULL;
    json_t *object = text ? json_loads(text, 0, NULL) : NULL;
    free(text);
    return object;
}

/* Fifteen digits keep times and gaps short, but a parameter must read back as it was. */
size_t sc_json_precision(const json_t *exact) {
    char *text = json_dumps(exact, JSON_ENCODE_ANY | JSON_REAL_PRECISION(DBL_DIG));
    json_t *read = text ? json_loads(text, JSON_DECODE_ANY, NULL) : NULL;
    const bool enough = !exact || json_equal(read, exact);
    json_decref(read);
    free(text);
    return JSON_REAL_PRECISION(enough ? DBL_DIG : DBL_DECIMAL_DIG);
}

char *sc_json_text(json_t *object) {
    char *text = object ? json_dumps(object, sc_json_precision(json_object_get(object, "params"))) : NULL;
    json_decref(object);
    return text;
}

json_t *sc_json_cost(double cost) {
    return cost == floor(cost) && cost < 9e18 ? json_integer((json_int_t)cost) : json_real(cost);
}

json_t *sc_json_name(const char *name) {
    char utf8[SUMCOLOR_TEXT_SIZE];
    return json_string(sumcolor_name_as_utf8(name, utf8));
}

#include "state/identity.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/control.h"
#include "core/numbers.h"
#include "core/random.h"
#include "io/shared_folder.h"
#include "io/text/json.h"
#include "model/certificate.h"
#include "model/terms/allowed.h"
#include "model/terms/spread.h"

static const char MANIFEST[] = "state.json";
static const char *const PLACES[] = {"runs", "colorings", "inbox", "certificates", "sets", "schedule"};
enum { STATE_VERSION = 1, RUNS_REMEMBERED = 1000 };

static void absorb(uint64_t *hash, int64_t number) {
    *hash = sc_mix(*hash + (uint64_t)number);
}

static void absorb_rooms(uint64_t *hash, const sumcolor_graph *graph) {
    const sc_rules *rules = &graph->rules;
    absorb(hash, rules->rooms.exams_per_room);
    absorb(hash, rules->rooms.mixing_cost);
    for (int32_t room = 0; room < rules->rooms.count; room++) {
        absorb(hash, rules->rooms.list[room].seats);
        absorb(hash, rules->rooms.list[room].cost);
        for (int32_t slot = 0; slot < rules->max_colors; slot++)
            absorb(hash, sc_lists_have(rules->rooms.absences, room, slot));
    }
    for (int32_t i = graph->vertices; rules->home && i < sc_coloring_length(graph); i++)
        absorb(hash, rules->home[i]);
}

/* A certificate's fingerprint, and all else that decides which of two colorings is better. */
static uint64_t rules_fingerprint(const sumcolor_graph *graph) {
    const sc_rules *rules = &graph->rules;
    const sc_spread *spread = rules->spread;
    uint64_t hash = sc_rules_fingerprint(rules, graph->vertices);
    absorb(&hash, graph->given ? (int64_t)sc_fingerprint(graph) : 0);
    /* Version 1 defines the fingerprint by counts of people that are scaled to 30 bits. */
    int64_t people = 0;
    for (int32_t v = 0; rules->people && v < graph->vertices; v++)
        people += rules->people[v];
    for (int32_t v = 0; rules->home && v < graph->vertices; v++) {
        absorb(&hash, rules->home[v]);
        absorb(&hash, rules->people ? SC_MAX(rules->people[v] / (people / (INT32_MAX / 2) + 1), 1) : 1);
    }
    if (rules->rooms.count)
        absorb_rooms(&hash, graph);
    if (rules->max_per_day || sc_seeks_fewest_clashes(rules))
        absorb(&hash, rules->max_per_day);
    if (!spread)
        return hash;
    const int64_t prices[] = {spread->scale, spread->same_day, spread->early, spread->clash};
    for (size_t i = 0; i < SC_LENGTH(prices); i++)
        absorb(&hash, prices[i]);
    for (int32_t slot = 0; slot < rules->max_colors; slot++) {
        absorb(&hash, slot < spread->reach ? spread->by_distance[slot] : 0);
        absorb(&hash, sc_day_of(rules->calendar, slot));
    }
    for (int64_t i = 0; i < 2 * sc_given_graph(graph)->edges; i++)
        absorb(&hash, spread->shared ? spread->shared[i] : 1);
    return hash;
}

static json_t *manifest_of(const sumcolor_graph *graph, sc_objective objective) {
    const sumcolor_graph *given = sc_given_graph(graph);
    char edges[24], rules[24];
    snprintf(edges, sizeof edges, "%016" PRIx64, sc_fingerprint(given));
    snprintf(rules, sizeof rules, "%016" PRIx64, rules_fingerprint(graph));
    return json_pack("{s:i, s:{s:i, s:I, s:s}, s:s, s:s}", "version", STATE_VERSION, "graph", "vertices",
                     given->vertices, "edges", (json_int_t)given->edges, "fingerprint", edges, "rules", rules,
                     "objective", sc_objective_names[objective]);
}

static sumcolor_status cannot_write(const char *folder, sumcolor_error *error) {
    return SC_FAIL(error, SUMCOLOR_WRITE_FAILED, "%s: cannot keep the state there: %s", folder,
                   strerror(errno));
}

static sumcolor_status compare(const char *folder, const json_t *found, const json_t *own,
                               sumcolor_error *error) {
    static const char *const PARTS[][2] = {{"version", "a later release"},
                                           {"graph", "another graph"},
                                           {"objective", "another objective"},
                                           {"rules", "other weights or rules"}};
    for (size_t i = 0; i < SC_LENGTH(PARTS); i++)
        if (!json_equal(json_object_get(found, PARTS[i][0]), json_object_get(own, PARTS[i][0])))
            return SC_BAD_INPUT(error, "%s: this state folder is for %s; choose another, or delete it",
                                folder, PARTS[i][1]);
    return SUMCOLOR_OK;
}

static bool has_every_place(const char *folder) {
    bool found = true;
    for (size_t i = 0; i < SC_LENGTH(PLACES); i++)
        found &= access(sc_path_in(folder, PLACES[i]).text, F_OK) == 0;
    return found;
}

static bool is_manifest(const json_t *found) {
    const json_t *version = json_object_get(found, "version");
    return json_is_integer(version) &&
           (json_integer_value(version) > STATE_VERSION || json_is_string(json_object_get(found, "rules")));
}

/* A new folder may have its inbox filled already. The manifest is the first thing that a run writes, so what
 * another process is making at this moment is never seen without it. */
static sumcolor_status settle_manifest(const char *folder, const json_t *own, const char *text,
                                       const sumcolor_control *control, sumcolor_error *error) {
    const sc_path path = sc_path_in(folder, MANIFEST);
    sc_path other = {"state.json"};
    if (!sc_folder_has_other(folder, (const char *const[]){"inbox", "lost+found", NULL}, &other)) {
        if (sc_publish(folder, MANIFEST, text, strlen(text), true))
            return SUMCOLOR_OK;
        if (errno != EEXIST)
            return cannot_write(folder, error);
    }
    json_t *found = NULL;
    const bool whole = !sc_json_read(path.text, &found, NULL) && is_manifest(found);
    const sumcolor_status status = whole ? compare(folder, found, own, error) : SUMCOLOR_OK;
    json_decref(found);
    if (whole)
        return status;
    if (!has_every_place(folder))
        return SC_BAD_INPUT(error,
                            "%s: it is no state folder, and holds other things, such as '%.255s'; give "
                            "--state a new or empty folder",
                            folder, other.text);
    /* Every other file is checked against the problem, so the manifest can be made again. */
    sc_log(control, SUMCOLOR_LOG_WARNING, "%s is damaged; it was passed over, and made again", path.text);
    return sumcolor_output_write(path.text, text, strlen(text), error);
}

/* Of the runs that start together, only one can make the file of a number. */
static bool claim_run(const char *folder, int64_t *run) {
    sc_names earlier = {0};
    char name[24];
    sc_list_folder(folder, &earlier);
    *run = 0;
    for (int32_t i = 0; i < earlier.count; i++)
        *run = SC_MAX(*run, strtoll(sc_name(&earlier, i), NULL, 10) % INT32_MAX);
    sc_names_free(&earlier);
    bool claimed = false;
    do {
        snprintf(name, sizeof name, "%" PRId64, ++*run);
        claimed = sc_publish(folder, name, "", 0, false);
    } while (!claimed && errno == EEXIST);
    snprintf(name, sizeof name, "%" PRId64, *run - RUNS_REMEMBERED);
    struct stat oldest;
    if (claimed && stat(sc_path_in(folder, name).text, &oldest) == 0 && oldest.st_size == 0)
        unlink(sc_path_in(folder, name).text);
    return claimed;
}

sumcolor_status sc_enter_folder(const char *folder, const sumcolor_graph *graph, sc_objective objective,
                                const sumcolor_control *control, int64_t *run, sumcolor_error *error) {
    const sc_path runs = sc_path_in(folder, "runs");
    json_t *own = manifest_of(graph, objective);
    char *text = own ? json_dumps(own, 0) : NULL;
    sumcolor_status status = !text                     ? SC_NO_MEMORY(error)
                             : !sc_make_folder(folder) ? cannot_write(folder, error)
                                                       : settle_manifest(folder, own, text, control, error);
    if (!status && (!sc_make_folder(runs.text) || !claim_run(runs.text, run)))
        status = cannot_write(runs.text, error);
    free(text);
    json_decref(own);
    return status;
}

#include "io/certificate_write.h"

#include <inttypes.h>

#include "io/output.h"

static void print_list(FILE *stream, const char *key, const int64_t *numbers, int32_t count) {
    fprintf(stream, ",\n\"%s\": [", key);
    for (int32_t i = 0; i < count; i++)
        sc_print_number(stream, i ? "," : "", numbers[i]);
    fputc(']', stream);
}

static void print_members(FILE *stream, const sc_certificate *certificate, int32_t k) {
    for (int32_t i = certificate->start[k]; i < certificate->start[k + 1]; i++)
        sc_print_number(stream, i == certificate->start[k] ? "[" : ",", certificate->members[i]);
    fputc(']', stream);
}

static sc_cut cut_of(const sc_certificate *certificate, int32_t k) {
    return certificate->cuts ? certificate->cuts[k] : SC_CLIQUE_CUT;
}

static void open_cut(FILE *stream, sc_cut cut) {
    if (cut.is_cycle || cut.rank == 1)
        fputs(cut.is_cycle ? "{\"cycle\": " : "{\"vertices\": ", stream);
    else
        fprintf(stream, "{\"rank\": %d, \"set\": ", cut.rank);
}

static void print_cliques(FILE *stream, const sc_certificate *certificate) {
    const char *separator = "\n";
    fputs(",\n\"cliques\": [", stream);
    for (int32_t k = 0; k < certificate->clique_count; k++) {
        const bool weighted = certificate->kind == SC_BY_COVERS;
        const int64_t *weights = weighted ? certificate->weights + (size_t)k * certificate->colors : NULL;
        int32_t length = weighted ? certificate->colors : 0;
        while (length > 0 && weights[length - 1] == 0)
            length--;
        /* A vertex in no clique stands alone, and a clique without weights says nothing. */
        if (weighted ? length == 0 : certificate->start[k + 1] - certificate->start[k] < 2)
            continue;
        fputs(separator, stream);
        separator = ",\n";
        if (weighted)
            open_cut(stream, cut_of(certificate, k));
        print_members(stream, certificate, k);
        for (int32_t c = 0; c < length; c++)
            sc_print_number(stream, c ? "," : ", \"weights\": [", weights[c]);
        fputs(weighted ? "]}" : "", stream);
    }
    fputc(']', stream);
}

static void print_splits(FILE *stream, const sc_certificate *certificate) {
    fprintf(stream, ", \"scale\": %" PRId64 ",\n\"machines\": [", certificate->share_scale);
    for (int32_t k = 0; k < certificate->clique_count; k++) {
        fprintf(stream, "%s\n{\"%s\": ", k ? "," : "",
                k < certificate->capacity_count ? "capacity" : "clique");
        print_members(stream, certificate, k);
        for (int32_t i = certificate->start[k]; i < certificate->start[k + 1]; i++)
            sc_print_number(stream, i == certificate->start[k] ? ", \"shares\": [" : ",",
                            certificate->shares[i]);
        fputs("]}", stream);
    }
    fputc(']', stream);
    if (certificate->flow_count > 0)
        print_list(stream, "flows", certificate->flows, 3 * certificate->flow_count);
}

static void print_text(FILE *stream, const char *before, const sc_text *text, const char *after) {
    if (text->length == 0)
        return;
    fputs(before, stream);
    fwrite(text->chars, 1, text->length, stream);
    fputs(after, stream);
}

static void print_proof(FILE *stream, const sumcolor_graph *graph, const sc_proof *proof,
                        int64_t lower_bound) {
    static const char *const KINDS[] = {
        [SC_BY_PARTITION] = "partition", [SC_BY_COVERS] = "covers", [SC_BY_PRICES] = "prices",
        [SC_BY_FILLING] = "filling",     [SC_BY_MOTIF] = "motif",   [SC_BY_PARTS] = "parts",
        [SC_BY_CLASSES] = "classes",     [SC_BY_LAYERS] = "layers", [SC_BY_GAINS] = "gains",
        [SC_BY_SPLITS] = "splits",       [SC_BY_ORDERS] = "orders"};
    const sc_certificate *certificate = &proof->sum;
    fprintf(stream, "\"lower_bound\": %" PRId64 ", \"kind\": \"%s\"", lower_bound, KINDS[certificate->kind]);
    if (certificate->kind == SC_BY_COVERS || certificate->prices)
        fprintf(stream, ", \"scale\": %" PRId64 ", \"total\": %" PRId64, sc_scale_of(certificate),
                certificate->total);
    if (certificate->kind == SC_BY_COVERS)
        fprintf(stream, ", \"colors\": %d", certificate->colors);
    if (certificate->size_prices)
        print_list(stream, "size_prices", certificate->size_prices, certificate->colors);
    if (certificate->prices) {
        print_list(stream, "prices", certificate->prices, graph->vertices);
        print_list(stream, certificate->kind == SC_BY_GAINS ? "gains" : "limits", certificate->limits,
                   certificate->limit_count);
    } else if (certificate->kind >= SC_BY_SPLITS) {
        print_splits(stream, certificate);
    } else if (certificate->kind <= SC_BY_COVERS || certificate->kind == SC_BY_PARTS) {
        print_cliques(stream, certificate);
    }
    print_text(stream, ",\n\"parts\": [", &certificate->parts, "]");
    print_text(stream, ",\n\"alpha\": ", &proof->evidence[SC_ALPHA_EVIDENCE], "");
    print_text(stream, ",\n\"largest_classes\": ", &proof->evidence[SC_LARGEST_EVIDENCE], "");
    print_text(stream, ",\n\"chromatic\": ", &proof->evidence[SC_COLORS_EVIDENCE], "");
    if (proof->plain) {
        fputs(",\n\"plain\": {", stream);
        print_proof(stream, graph, proof->plain, proof->plain_bound);
        fputc('}', stream);
    }
}

void sc_print_certificate(FILE *stream, const sumcolor_graph *graph, const uint64_t *rules,
                          const sc_proof *proof, int64_t lower_bound) {
    fprintf(stream,
            "{\"version\": %d,\n\"graph\": {\"vertices\": %d, \"edges\": %" PRId64
            ", \"fingerprint\": \"%016" PRIx64 "\"},\n",
            SC_CERTIFICATE_VERSION, graph->vertices, graph->edges, sc_fingerprint(graph));
    if (rules)
        fprintf(stream, "\"rules\": \"%016" PRIx64 "\",\n", *rules);
    print_proof(stream, graph, proof, lower_bound);
    fputs("}\n", stream);
}

bool sc_opens_as_certificate(const char *text) {
    int end = 0;
    sscanf(text,
           "{\"version\": %*[0-9], \"graph\": {\"vertices\": %*[0-9], \"edges\": %*[0-9], \"fingerprint\"%n",
           &end);
    return end > 0;
}

sumcolor_status sc_write_certificate(const sumcolor_graph *graph, const uint64_t *rules,
                                     const sc_proof *proof, int64_t lower_bound, const char *path,
                                     sumcolor_error *error) {
    sc_output output;
    const sumcolor_status status = sc_output_open(&output, path, error);
    if (status)
        return status;
    sc_print_certificate(output.stream, graph, rules, proof, lower_bound);
    return sc_output_commit(&output, error);
}

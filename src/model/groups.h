/* Sets of vertices that all conflict, such as the exams of one student. */
#ifndef SC_MODEL_GROUPS_H
#define SC_MODEL_GROUPS_H

#include "core/list.h"
#include "model/builder.h"

/* `enrolments` holds a group and a vertex in turn, in any order and with repeats. Empty groups are dropped.
 * Returns false when out of memory; the caller frees the groups either way. */
bool sc_groups_make(sc_groups *groups, const sc_int_list *enrolments, int32_t vertices);
void sc_groups_free(sc_groups *groups);
/* The place of the group that was given under that number, or -1 if it has no members. */
int32_t sc_place_of_group(const sc_groups *groups, int32_t number);
/* The edges from groups that so many bytes can take. */
int64_t sc_group_edge_limit(uint64_t memory);
/* Adds each pair that shares a group, once, unless `block` has one number for both. Gives SUMCOLOR_BAD_INPUT
 * past `edge_limit`, and no message. */
sumcolor_status sc_groups_add_edges(const sc_groups *groups, int32_t vertices, const int32_t *block,
                                    sc_builder *builder, int64_t edge_limit, sumcolor_control *control);

/* Vertex v is then in groups_of[start[v] .. start[v + 1] - 1]. */
void sc_list_groups_of_vertices(const sc_groups *groups, int32_t vertices, int64_t *start,
                                int32_t *groups_of);
/* Counts the groups that have both vertices, and notes the first. O(enrolments). */
int32_t sc_count_common_groups(const sc_groups *groups, int32_t u, int32_t v, int32_t *first);

#endif

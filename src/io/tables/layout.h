/* How the rows of a table make a graph. A reading is taken only if it accounts for every column that holds
 * vertices. */
#ifndef SC_IO_TABLES_LAYOUT_H
#define SC_IO_TABLES_LAYOUT_H

#include "io/settings.h"
#include "io/tables/profile.h"

typedef struct sc_layout {
    /* SC_FORMAT_EDGE_LIST, _ADJACENCY_LIST, _MEMBERSHIPS or _GROUPS; SC_FORMAT_AUTO while it is open. */
    sc_format reading;
    int32_t
        key; /* the column of the first end, of the vertex that a list belongs to, or of the group; or -1 */
    int32_t other;                        /* of the second end, or of the first member */
    sc_column_set members;                /* all the columns of members, if there is more than `other` */
    int32_t switch_column;                /* a 0 or FALSE there cancels its row; or -1 */
    char key_separator, member_separator; /* if those cells are lists */
    bool key_is_vertex;                   /* of memberships: the row lists the groups that it is in */
    bool needs_every_row;                 /* the rows that were loaded leave a doubt */
    char warning[400];
} sc_layout;

/* `asked` is the value of --format. */
sumcolor_status sc_choose_layout(const sc_profile *profile, sc_format asked, const char *columns,
                                 sc_layout *layout);

/* Each of these settles the layout, leaves it open, or explains why the table cannot be read. */
sumcolor_status sc_layout_by_headings(const sc_profile *profile, sc_layout *layout);
sumcolor_status sc_layout_by_contents(const sc_profile *profile, sc_layout *layout);

static inline void sc_set_layout(sc_layout *layout, sc_format reading, int32_t key, int32_t other,
                                 sc_column_set members) {
    layout->reading = reading;
    layout->key = key;
    layout->other = other;
    layout->members = members;
}

/* True if the two headings name people and what they take. */
bool sc_heads_enrolments(const sc_heading *people, const sc_heading *taken);

#endif

/* Invariants. They are checked in every build that has the tests, and in no other. */
#ifndef SC_CORE_ASSERT_H
#define SC_CORE_ASSERT_H

#ifdef SC_CHECK_INVARIANTS
#undef NDEBUG
#include <assert.h>
#define SC_ASSERT(condition) assert(condition)
#else
#define SC_ASSERT(condition) ((void)sizeof(condition))
#endif

#endif

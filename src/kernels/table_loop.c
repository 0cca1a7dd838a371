/* The table of this instruction set's loops. */
#include "kernels/vector.h"

#define SC_KERNEL_ENTRY(result, name, arguments) SC_KERNEL(sc_##name),

const sc_kernels SC_KERNEL(sc_kernels) = {SC_KERNEL_NAME, SC_KERNEL_LIST(SC_KERNEL_ENTRY)};

#include "kernels/kernels.h"

static const sc_kernels *if_supported(sc_kernel_choice choice) {
#ifdef SC_HAVE_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
    if (choice == SC_KERNELS_AVX2 && avx2)
        return &sc_kernels_avx2;
    if (choice == SC_KERNELS_AVX512 && avx2 && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512vpopcntdq"))
        return &sc_kernels_avx512;
#endif
    return choice == SC_KERNELS_PORTABLE ? &sc_kernels_portable : NULL;
}

const sc_kernels *sc_kernels_get(sc_kernel_choice choice) {
    if (choice != SC_KERNELS_AUTO)
        return if_supported(choice);
    const sc_kernels *widest = if_supported(SC_KERNELS_AVX512);
    if (!widest)
        widest = if_supported(SC_KERNELS_AVX2);
    return widest ? widest : &sc_kernels_portable;
}

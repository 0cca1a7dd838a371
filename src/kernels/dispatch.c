#include "kernels/kernels.h"

static const sc_kernels *if_supported(sc_kernel_choice choice) {
#ifdef SC_HAVE_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
    if (choice == SC_KERNELS_AVX2 && avx2)
        return &sc_kernels_avx2;
    if (choice == SC_KERNELS_AVX2_NO_PDEP && avx2)
        return &sc_kernels_avx2_no_pdep;
    if (choice == SC_KERNELS_AVX512 && avx2 && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512vpopcntdq"))
        return &sc_kernels_avx512;
#elif defined(SC_HAVE_NEON_KERNELS)
    if (choice == SC_KERNELS_NEON)
        return &sc_kernels_neon;
#endif
    return choice == SC_KERNELS_PORTABLE ? &sc_kernels_portable : NULL;
}

static bool has_slow_pdep(void) {
#ifdef SC_HAVE_X86_KERNELS
    return __builtin_cpu_is("amdfam15h") || __builtin_cpu_is("amdfam17h");
#else
    return false;
#endif
}

const sc_kernels *sc_kernels_get(sc_kernel_choice choice) {
    const sc_kernel_choice preferred[] = {SC_KERNELS_AVX512,
                                          has_slow_pdep() ? SC_KERNELS_AVX2_NO_PDEP : SC_KERNELS_AVX2,
                                          SC_KERNELS_NEON, SC_KERNELS_PORTABLE};
    const sc_kernels *found = if_supported(choice);
    for (size_t i = 0; choice == SC_KERNELS_AUTO && !found; i++)
        found = if_supported(preferred[i]);
    return found;
}

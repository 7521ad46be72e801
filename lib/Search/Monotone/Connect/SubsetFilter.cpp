#include "Search/Monotone/Connect/SubsetFilter.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace gamec::searching {

static uint32_t filterPlainly(const uint64_t *words, uint64_t probe) {
  uint32_t mask = 0;
  for (size_t index = 0; index < filterWidth; ++index)
    mask |= ((words[index] & probe) == 0 ? 1U : 0U) << index;
  return mask;
}

#ifdef __x86_64__
// NOLINTBEGIN(portability-simd-intrinsics): filterPlainly is the portable one
__attribute__((target("avx2"))) static uint32_t filterByAvx2(const uint64_t *words,
                                                             uint64_t probe) {
  const __m256i probes = _mm256_set1_epi64x(static_cast<int64_t>(probe));
  uint32_t mask = 0;
#pragma GCC unroll 8
  for (size_t index = 0; index < filterWidth; index += 4) {
    const __m256i common =
        probes & _mm256_load_si256(reinterpret_cast<const __m256i *>(words + index));
    const __m256i isEmpty = _mm256_cmpeq_epi64(common, _mm256_setzero_si256());
    mask |= static_cast<uint32_t>(_mm256_movemask_pd(_mm256_castsi256_pd(isEmpty))) << index;
  }
  return mask;
}

__attribute__((target("avx512f"))) static uint32_t filterByAvx512(const uint64_t *words,
                                                                  uint64_t probe) {
  const __m512i probes = _mm512_set1_epi64(static_cast<int64_t>(probe));
  uint32_t mask = 0;
#pragma GCC unroll 4
  for (size_t index = 0; index < filterWidth; index += 8)
    mask |= uint32_t{_mm512_testn_epi64_mask(probes, _mm512_load_si512(words + index))} << index;
  return mask;
}
// NOLINTEND(portability-simd-intrinsics)
#endif

uint32_t (*const filterWords)(const uint64_t *, uint64_t) = [] {
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512f"))
    return filterByAvx512;
  if (__builtin_cpu_supports("avx2"))
    return filterByAvx2;
#endif
  return filterPlainly;
}();

} // namespace gamec::searching

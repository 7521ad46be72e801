#pragma once

#include <cstdint>

namespace gamec {

/// A hash that is the same in every run and on every machine, as LLVM's is not.
inline uint64_t scramble(uint64_t value) {
  value = (value ^ value >> 31) * 0xbf58476d1ce4e5b9;
  value = (value ^ value >> 29) * 0x94d049bb133111eb;
  return value ^ value >> 32;
}

} // namespace gamec

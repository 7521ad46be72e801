#pragma once

#include "Support/LLVM.h"

#include <optional>

namespace gamec {

/// NoWin means no forced win within the depth.
enum class Verdict : uint8_t { Unknown, Win, NoWin };

inline StringRef nameOf(Verdict verdict) {
  return verdict == Verdict::Win ? "win" : verdict == Verdict::NoWin ? "nowin" : "unknown";
}

inline std::optional<Verdict> parseVerdict(StringRef name) {
  for (Verdict verdict : {Verdict::Unknown, Verdict::Win, Verdict::NoWin})
    if (name == nameOf(verdict))
      return verdict;
  return std::nullopt;
}

} // namespace gamec

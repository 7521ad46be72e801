#pragma once

#include "Game/Goal.h"
#include "Support/Limits.h"

namespace gamec {

/// Whether `name` is not empty, and has no space or control character.
inline bool isOneWord(StringRef name) {
  return !name.empty() && llvm::none_of(name, [](uint8_t c) { return c <= ' ' || c == 0x7f; });
}

/// Checks invariants, and keeps the first that is broken.
class GoalVerifier {
public:
  explicit GoalVerifier(size_t numCells) : numCells(numCells) {}

  bool require(bool condition, const Twine &otherwise);
  bool check(ArrayRef<Cell> cells);
  void check(const Relation &relation);
  void check(const Network &network);
  void check(const Goal &goal);
  void checkDepth(size_t depth);
  /// The first problem, if there is one.
  Error finish() const;

  const size_t numCells;
  std::string problem;
  /// For all shapes together.
  uint64_t placementWork = limits::elaborationSteps;

private:
  uint32_t nesting = 0;
};

} // namespace gamec

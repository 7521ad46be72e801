// The limits that docs/command-line.md states. Each is far above real use.
#pragma once

#include <cstdint>

namespace gamec::limits {
constexpr uint64_t fileBytes = 256U << 20;
constexpr uint64_t gameFileBytes = 1U << 20;
constexpr uint32_t nesting = 200;
constexpr uint32_t importDepth = 64;
constexpr uint64_t elaborationSteps = 50'000'000;
constexpr uint32_t cells = 65'536;
constexpr uint32_t depth = 65'536;
constexpr uint32_t edges = 10'000'000;
/// Goals inside goals.
constexpr uint32_t goalNesting = 64;
constexpr uint32_t shapePoints = 64;
/// Winning sets that an input lists, and results of a function such as `subsets`.
constexpr uint32_t winningSets = 5'000'000;
/// Winning sets that a path, cut or shape goal is expanded to.
constexpr uint32_t expandedSets = 1'000'000;
/// Tests and changes in the actions and endings of a rulebook, together.
constexpr uint32_t rulebookSize = 10'000'000;
/// Moves and other values on the main line of a game record.
constexpr uint32_t recordEvents = 1'000'000;
/// Variables, and literals in gates and clauses, together.
constexpr uint64_t formulaSize = 200'000'000;
} // namespace gamec::limits

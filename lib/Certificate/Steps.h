#pragma once

#include "Certificate/Certificate.h"

namespace gamec::checking {

enum class Rule : uint8_t { Play, Answer, Goal, Pairs, Potential };

/// The steps of a proof, from 0. Each refers only to earlier ones, and the last is the first move.
struct Steps {
  std::vector<Rule> rules;
  std::vector<StringRef> lines;
  Lists<Cell> cells;
  /// An answer has one more than cells: the first is for a pass.
  Lists<uint32_t> next;
  std::vector<uint32_t> numUses;
};

/// Refuses a certificate whose header does not fit the game, too.
Expected<Steps> readSteps(const Sources &sources, const Certificate &certificate, const Game &game);

} // namespace gamec::checking

#pragma once

#include "Certificate/Certificate.h"
#include "Certificate/Listener.h"
#include "Game/Positional/PositionalGame.h"

namespace gamec::checking {

enum class Rule : uint8_t {
  // Replayed from the initial position on.
  Play,
  Answer,
  Goal,
  Pairs,
  Potential,
  Cover,
  Threats,
  Force,
  Symmetry,
  Image,
  Done,
  // Lemmas, which belong to no position.
  Cells,
  Join,
  Take,
  Either,
  Guard,
  Capture,
  Dead,
  Trees,
  Forests,
  Pairing,
  Plane,
};

constexpr bool isLemma(Rule rule) { return rule >= Rule::Cells; }

/// The steps of a proof, from 0. Each refers only to earlier ones, and the last is the first move.
struct Steps {
  std::vector<Rule> rules;
  std::vector<StringRef> lines;
  /// Version 2 names moves, and the others cells.
  Lists<Cell> cells;
  Lists<StringRef> moves;
  /// An answer has one more than it names: the first is for a pass, or for the other moves.
  Lists<uint32_t> next;
  std::vector<uint32_t> numUses;
  /// The header's line `maker`, if it has one: the steps are about the game of Black's opponent.
  std::optional<StringRef> makerLine;
};

/// Refuses a certificate whose header does not fit the game, too.
Expected<Steps> readSteps(const Sources &sources, const Certificate &certificate,
                          const Question &question);

/// Checks steps of any version. Only those that are replayed are told to `listener`.
Error checkSteps(const Sources &sources, const Certificate &certificate, const Question &question,
                 Steps steps, Listener *listener = nullptr);

/// Checks the steps of version 2.
Error checkStrategy(const Sources &sources, const Certificate &certificate,
                    const Question &question, const Steps &steps);

/// Checks steps that are lemmas.
Error checkLemmas(const Sources &sources, const Certificate &certificate,
                  const PositionalGame &game, const Steps &steps);

/// The positional game that Black wins within `depth` exactly if he wins `question`, which has a
/// rulebook. The error says why there is none.
Expected<PositionalGame> withoutRulebook(const Question &question, size_t depth);

} // namespace gamec::checking

// The properties of a game that passes and engines rest on. They are derived, never declared.
#pragma once

#include "Support/LLVM.h"

#include <optional>

namespace gamec {

struct PositionalGame;
struct Question;

enum class Trait : uint8_t {
  /// A move puts one stone on any free cell, where it stays.
  OnlyPlacements,
  /// An extra stone never hurts its owner, so to pass is never better than to move.
  Monotone,
  /// No player moves twice in a row.
  Alternating,
  /// White has no goal of her own.
  MakerBreaker,
  /// Its moves and endings are spelled out.
  Rulebook,
  /// Who moves follows from the number of moves made.
  FixedTurns,
  /// The state is the board alone, and each move changes the same cells whenever it is made.
  OnlyBoard,
};

bool hasTrait(const PositionalGame &game, Trait trait);
bool hasTrait(const Question &question, Trait trait);

class Traits {
public:
  constexpr Traits(std::initializer_list<Trait> traits) {
    for (Trait trait : traits)
      *this = with(trait);
  }
  constexpr Traits with(Trait trait) const { return Traits(bits | bitOf(trait)); }
  constexpr bool has(Trait trait) const { return (bits & bitOf(trait)) != 0; }
  /// One of these that `game` does not have.
  template <typename AnyGame>
  std::optional<Trait> missingIn(const AnyGame &game) const {
    // It says the most, where several are missing.
    if (has(Trait::Monotone) && !hasTrait(game, Trait::Monotone))
      return Trait::Monotone;
    for (unsigned index = 0; bits >> index != 0; ++index)
      if (const auto trait = static_cast<Trait>(index); has(trait) && !hasTrait(game, trait))
        return trait;
    return std::nullopt;
  }

private:
  constexpr explicit Traits(unsigned bits) : bits(bits) {}
  static constexpr unsigned bitOf(Trait trait) { return 1U << static_cast<unsigned>(trait); }
  unsigned bits = 0;
};

/// A positional game.
constexpr Traits positional{Trait::OnlyPlacements, Trait::Monotone};

/// To follow "needs", as in "players who alternate".
StringRef describe(Trait trait);

} // namespace gamec

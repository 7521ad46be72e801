// The properties of a game that passes and engines rest on. They are derived, never declared.
#pragma once

#include "Game/Game.h"

namespace gamec {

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
};

class Traits {
public:
  constexpr Traits(std::initializer_list<Trait> traits) {
    for (Trait trait : traits)
      *this = with(trait);
  }
  constexpr Traits with(Trait trait) const { return Traits(bits | bitOf(trait)); }
  constexpr bool has(Trait trait) const { return (bits & bitOf(trait)) != 0; }
  /// One of these that `game` does not have.
  std::optional<Trait> missingIn(const Game &game) const;

private:
  constexpr explicit Traits(unsigned bits) : bits(bits) {}
  static constexpr unsigned bitOf(Trait trait) { return 1U << static_cast<unsigned>(trait); }
  unsigned bits = 0;
};

/// A positional game.
constexpr Traits positional{Trait::OnlyPlacements, Trait::Monotone};

bool hasTrait(const Game &game, Trait trait);

/// To follow "needs", as in "players who alternate".
StringRef describe(Trait trait);

} // namespace gamec

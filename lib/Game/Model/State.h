// A state gives a value to each variable of a game: its cells, any others, and the turn.
#pragma once

#include "Game/Cell.h"
#include "Game/Outcome.h"

namespace gamec {

/// The cells come first, so cell i is variable i.
enum class Variable : uint32_t {};
/// A variable's values count from 0.
enum class Value : uint32_t {};

/// Its value is a place in the order of turns. A rule may set it, and none tests it.
constexpr Variable turnVariable{UINT32_MAX};

constexpr Variable variableOf(Cell cell) { return Variable{indexOf(cell)}; }
constexpr Cell cellOf(Variable variable) { return Cell{indexOf(variable)}; }

// The values of a cell.
constexpr Value noStone{0};
constexpr Value stoneOf(Player player) { return Value{1 + indexOf(player)}; }
constexpr uint32_t valuesPerCell = 3;

constexpr Value valueOf(std::optional<Player> stone) { return stone ? stoneOf(*stone) : noStone; }
constexpr std::optional<Player> ownerOf(Value value) {
  return value == noStone ? std::nullopt : std::optional(static_cast<Player>(indexOf(value) - 1));
}

/// A set of the values of one variable.
class Values {
public:
  /// The most values that a variable may have, the turn apart.
  static constexpr uint32_t capacity = 64;

  constexpr Values() = default;
  constexpr Values(Value value) : mask(uint64_t{1} << indexOf(value)) {}
  constexpr explicit Values(uint64_t mask) : mask(mask) {}
  static constexpr Values below(uint32_t count) { return Values(UINT64_MAX >> (capacity - count)); }

  constexpr uint64_t bits() const { return mask; }
  constexpr bool empty() const { return mask == 0; }
  constexpr unsigned size() const { return __builtin_popcountll(mask); }
  constexpr bool has(Value value) const { return (mask >> indexOf(value) & 1) != 0; }
  constexpr bool overlaps(Values other) const { return (mask & other.mask) != 0; }
  constexpr bool isSubsetOf(Values other) const { return without(other).empty(); }
  constexpr Values without(Values other) const { return Values(mask & ~other.mask); }
  friend constexpr Values operator&(Values a, Values b) { return Values(a.mask & b.mask); }
  friend constexpr Values operator|(Values a, Values b) { return Values(a.mask | b.mask); }
  friend constexpr bool operator==(Values a, Values b) { return a.mask == b.mask; }
  friend constexpr bool operator!=(Values a, Values b) { return a.mask != b.mask; }
  friend constexpr bool operator<(Values a, Values b) { return a.mask < b.mask; }
  /// Its value, if it has just one.
  std::optional<Value> sole() const { return size() == 1 ? std::optional(*begin()) : std::nullopt; }

  struct Iterator {
    uint64_t rest;
    Value operator*() const { return static_cast<Value>(__builtin_ctzll(rest)); }
    void operator++() { rest &= rest - 1; }
    bool operator!=(Iterator other) const { return rest != other.rest; }
  };
  Iterator begin() const { return {mask}; }
  Iterator end() const { return {0}; }

private:
  uint64_t mask = 0;
};

constexpr Values anyContent = Values::below(valuesPerCell);
constexpr Values anyStone = anyContent.without(noStone);

/// The values of a cell with the colours exchanged if `viewer` is White. So it leads from a rule
/// that both players share, written for Black, to that of `viewer`, and back.
constexpr Values seenBy(Player viewer, Values values) {
  const Values stones = values & anyStone;
  return viewer == Player::Black || stones.empty() || stones == anyStone
             ? values
             : values.without(stones) | anyStone.without(stones);
}
constexpr Value seenBy(Player viewer, Value value) {
  return viewer == Player::Black || value == noStone ? value : stoneOf(opponentOf(*ownerOf(value)));
}

struct State {
  IdVector<Variable, Value> values;
  Value turn{};
  /// Set once an ending has been met.
  std::optional<Outcome> outcome;

  Value &operator[](Variable variable) {
    return variable == turnVariable ? turn : values[variable];
  }
  Value operator[](Variable variable) const {
    return variable == turnVariable ? turn : values[variable];
  }
};

} // namespace gamec

// The values of the language.
#pragma once

#include "Elaborate/Mistake.h"
#include "Game/Goal.h"
#include "Game/Model/State.h"
#include "Game/Presentation.h"
#include "Graphs/Graph.h"

#include <memory>

namespace gamec::elab {

template <typename T>
using Shared = std::shared_ptr<const T>;

template <typename T>
Shared<T> share(T value) {
  return std::make_shared<const T>(std::move(value));
}

constexpr unsigned inlineCoordinates = 4;
using Tuple = SmallVector<int64_t, inlineCoordinates>;

struct Edge {
  Cell from, to;
  bool isBothWays;
};

struct RelationValue {
  Relation edges;
  /// If it is exactly one step: what lets a shape over it be turned.
  std::optional<Tuple> offset;
};

struct ShapeValue {
  enum class Freedom : uint8_t { Fixed, Rotated, Any };
  const ast::Shape *shape;
  Freedom freedom = Freedom::Any;
};

struct GoalValue;

/// Every one of the cells holds one of `allowed`.
struct CellTest {
  CellList cells;
  Values allowed;
  /// Otherwise `allowed` is for Black's rules, and White's have the colours exchanged.
  bool isByColor;
};

/// At least `count` of the parts are met or, if it is negated, fewer.
struct Combination {
  size_t count;
  std::vector<Shared<GoalValue>> parts;
  bool isNegated;
  /// It has no path or the like, so it can be written as conditions alone.
  bool isListable;
};

struct GoalValue {
  /// Empty unless it is monotone.
  Goal terms;
  /// False if not even the owner of every cell meets it.
  bool canBeMet = true;
  /// Why it cannot. There are none if the author wrote it so, as in `any of {}`.
  std::vector<Note> obstacles = {};
  /// How many counts deep it is.
  uint32_t nesting = 0;
  /// In place of `terms`, for a goal that asks for more than own stones.
  std::variant<std::monostate, CellTest, Combination> tests = {};

  bool isMonotone() const { return std::holds_alternative<std::monostate>(tests); }
};

struct Value;
struct List : std::vector<Value> {
  /// How many lists deep it is, itself included.
  uint32_t nesting = 1;
  /// It holds cells in increasing order, so `in` can bisect it.
  bool isRegion = false;
  /// Set if it is empty because what was looked for does not exist, which is then no mistake.
  Shared<Note> whyEmpty;
};

/// The alternatives are in the order of sema::Kind.
struct Value
    : std::variant<int64_t, bool, std::string, Tuple, Cell, Edge, Shared<List>,
                   Shared<RelationValue>, ShapeValue, Shared<GoalValue>, Shared<graphs::Graph>> {
  using variant::variant;

  template <typename T>
  const T *as() const {
    return std::get_if<T>(this);
  }
  /// The steps that a copy or a comparison takes, beyond the first.
  uint64_t bulk() const {
    if (const auto *tuple = as<Tuple>())
      return tuple->size() > inlineCoordinates ? 2 * tuple->size() : 0;
    return as<std::string>() ? as<std::string>()->size() / 4 : 0;
  }
  sema::Type type() const { return static_cast<sema::Kind>(index()); }
  bool isGoal() const { return as<Shared<GoalValue>>() || as<ShapeValue>(); }
};

template <typename T>
const T &get(const Value &value, StringRef where) {
  if (const T *content = value.as<T>())
    return *content;
  fail(where, sema::mismatch(Value(T()).type().inWords(), value.type()));
}

/// Numbers stay within 32 bits, so no single operation on them can overflow 64.
inline int64_t inRange(int64_t number, StringRef where) {
  if (std::abs(number) > INT32_MAX)
    fail(where, "this number is past the limit of " + Twine(INT32_MAX));
  return number;
}

inline void requireFewCoordinates(size_t count, StringRef where) {
  constexpr size_t most = 16;
  if (count > most)
    fail(where, "more than the limit of " + Twine(most) + " coordinates");
}

} // namespace gamec::elab

// The values of the language, and the state that every part of elaboration shares.
#pragma once

#include "Game/Game.h"
#include "Sema/Type.h"
#include "Support/Limits.h"
#include "Syntax/Ast.h"

#include <memory>

namespace gamec::elab {

using Tuple = SmallVector<int64_t, 4>;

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

struct GoalValue {
  Goal terms;
  /// False if not even the owner of every cell meets it.
  bool canBeMet = true;
  /// Why it cannot. There are none if the author wrote it so, as in `any of {}`.
  std::vector<Note> obstacles = {};
};

struct Value;
struct List : std::vector<Value> {
  /// How many lists deep it is, itself included.
  uint32_t nesting = 1;
  /// It holds cells in increasing order, so `in` can bisect it.
  bool isRegion = false;
};

template <typename T>
using Shared = std::shared_ptr<const T>;

template <typename T>
Shared<T> share(T value) {
  return std::make_shared<const T>(std::move(value));
}

/// The alternatives are in the order of sema::Kind.
struct Value : std::variant<int64_t, bool, std::string, Tuple, Cell, Edge, Shared<List>,
                            Shared<RelationValue>, ShapeValue, Shared<GoalValue>> {
  using variant::variant;

  template <typename T>
  const T *as() const {
    return std::get_if<T>(this);
  }
  /// The steps that a copy or a comparison takes, beyond the first.
  uint64_t bulk() const {
    return as<std::string>() ? as<std::string>()->size() / 4
           : as<Tuple>()     ? 2 * as<Tuple>()->size()
                             : 0;
  }
  sema::Type type() const { return static_cast<sema::Kind>(index()); }
  bool isGoal() const { return as<Shared<GoalValue>>() || as<ShapeValue>(); }
};

/// The first mistake ends elaboration. It is thrown, since nearly every step can make one, and
/// elaborate() turns it into an llvm::Error.
struct Mistake {
  StringRef where;
  std::string message;
  std::vector<Note> notes;
  /// `where` is a name that has no definition, perhaps for want of an import.
  bool isUnknownName = false;
};

[[noreturn]] inline void fail(StringRef where, const Twine &message, std::vector<Note> notes = {}) {
  throw Mistake{where, message.str(), std::move(notes)};
}

[[noreturn]] inline void failNestedTooDeep(StringRef where) {
  fail(where, "nested deeper than the limit of " + Twine(limits::nesting));
}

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

/// Bounds both time and memory: whatever is stored is paid for too, at about 6 bytes a step.
class Budget {
public:
  static constexpr uint64_t perElement = 12;
  /// For a relation or a term of a goal, however small.
  static constexpr uint64_t perTable = 64;

  void spend(uint64_t steps, StringRef where) {
    if (steps > left)
      fail(where, "elaboration passes the limit of " + Twine(limits::elaborationSteps) + " steps");
    left -= steps;
  }

private:
  uint64_t left = limits::elaborationSteps;
};

} // namespace gamec::elab

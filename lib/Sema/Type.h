// What is known of a value before anything runs.
#pragma once

#include "Support/LLVM.h"

#include <optional>

namespace gamec::sema {

enum class Kind : uint8_t {
  Number,
  Truth,
  String,
  Tuple,
  Cell,
  Edge,
  List,
  Relation,
  Shape,
  Goal,
  Graph
};

/// The kinds that a value may have and, if it may be a list, the type of its members. Lists may mix
/// kinds and the branches of an `if` may differ, so a type is a set.
class Type {
public:
  /// No value has it: the type of the members of `{}`.
  constexpr Type() = default;
  /// For Kind::List, a list of anything.
  constexpr Type(Kind kind) : bits(bitOf(kind) | (kind == Kind::List ? ~levelMask : 0)) {}
  static constexpr Type any() { return Type(~uint64_t{0}); }
  static constexpr Type listOf(Type member) {
    return Type(member.bits << levelBits | bitOf(Kind::List));
  }

  friend constexpr Type operator|(Type a, Type b) { return Type(a.bits | b.bits); }
  constexpr bool mayBe(Type other) const { return (bits & other.bits & levelMask) != 0; }
  /// Whether every value of this type has one of the kinds of `other`.
  constexpr bool mustBe(Type other) const { return (bits & ~other.bits & levelMask) == 0; }
  /// False only if some value has this type, and none has both.
  constexpr bool fits(Type wanted) const { return mayBe(wanted) || mustBe(wanted); }
  constexpr Type member() const { return Type(bits >> levelBits | ~(~uint64_t{0} >> levelBits)); }
  /// "a number", "a list or a cell", ...
  std::string inWords() const;

private:
  static constexpr unsigned levelBits = 16;
  static constexpr uint64_t levelMask = (1U << levelBits) - 1;
  static constexpr uint64_t bitOf(Kind kind) { return uint64_t{1} << static_cast<unsigned>(kind); }
  constexpr explicit Type(uint64_t bits) : bits(bits) {}

  /// A set of kinds for each of four levels of lists, the outermost lowest.
  uint64_t bits = 0;
};

constexpr Type operator|(Kind a, Kind b) { return Type(a) | b; }

// What converts to a cell, a string, a relation and a goal.
constexpr Type cellLike = Kind::Cell | Kind::Number | Kind::String | Kind::Tuple;
constexpr Type textLike =
    Kind::String | Kind::Number | Kind::Truth | Kind::Cell | Kind::Shape | Kind::Graph;
constexpr Type relationLike = Kind::Relation | Kind::Edge;
constexpr Type goalLike = Kind::Goal | Kind::Shape;

/// The complaint about a value of the wrong type.
std::string mismatch(const Twine &wanted, Type found);

/// What can follow the ':' of a parameter.
enum class ParameterType : uint8_t {
  Int,
  Bool,
  String,
  Shape,
  Graph,
  Cell,
  Tuple,
  List,
  Region,
  Relation,
  Goal
};

struct ParameterTypeInfo {
  ParameterType id;
  StringRef name;
  /// What an argument may be, and what it is converted to.
  Type argument, type;
  /// False if only a function can take it, as `-D` and a game's name have no form for it.
  bool suitsGames;
};

ArrayRef<ParameterTypeInfo> parameterTypes();
const ParameterTypeInfo *findParameterType(StringRef name);

} // namespace gamec::sema

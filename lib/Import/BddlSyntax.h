// A BDDL domain and a problem, as they are written.
#pragma once

#include "Game/Model/Rules.h"
#include "Support/Sources.h"

namespace gamec::bddl {

/// A column or a row, from 0: `offset` beyond a base.
struct Index {
  enum class Base : uint8_t { First, Last, Parameter };
  Base base;
  int32_t offset;
};

/// As in `NOT(black(?x+1,ymax))`.
struct Literal {
  StringRef where;
  Values allowed;
  std::array<Index, 2> place;
};

using Conjunction = std::vector<Literal>;

struct Schema {
  StringRef name;
  Conjunction precondition;
  /// Each allows one content.
  Conjunction effect;
};

/// By Player.
using Domain = std::array<std::vector<Schema>, 2>;

struct Problem {
  /// Columns and rows.
  std::array<uint32_t, 2> size = {};
  /// Each allows one content, and has no parameter.
  Conjunction init;
  std::optional<uint32_t> depth;
  /// By Player: the alternatives, none of them empty.
  std::array<std::vector<Conjunction>, 2> goals;
  bool blackPassesFirst = false;
};

Expected<Domain> parseDomain(const Sources &sources, StringRef text);
Expected<Problem> parseProblem(const Sources &sources, StringRef text);

} // namespace gamec::bddl

// The one universal cell of a lifted board, and how an action or case that a player picks meets it.
#pragma once

#include "Encode/Rules/Logic.h"
#include "Encode/Rules/Schemas.h"

#include <map>

namespace gamec::ruleplay {

/// The bits of a place, by axis.
using Coordinates = std::array<Cube, numAxes>;

class Probe {
public:
  Probe(const Question &question, Logic &logic);

  /// That the coordinates are one of `members`.
  Expr isAmong(const Coordinates &coordinates, ArrayRef<Place> members) const;
  Expr isOn(ArrayRef<Cell> cells) const;
  Expr isAt(size_t axis, int32_t coordinate);
  /// The probe's coordinate less `offset`, with the carry dropped.
  const Cube &less(size_t axis, int32_t offset);

  const IdVector<Cell, Place> places;
  /// How many coordinates each axis has.
  Place extent{};

private:
  Logic &logic;
  Coordinates bits;
  std::map<std::pair<size_t, int32_t>, Cube> shifted;
  std::map<std::pair<size_t, int32_t>, Expr> constants;
};

/// Variables for a schema and its anchor.
class Pick {
public:
  using DeclareBits = function_ref<std::vector<Var>(const Twine &part, size_t count)>;
  Pick(Logic &logic, Probe &probe, ArrayRef<Schema> schemas, std::string name, DeclareBits declare);

  /// That the anchor is one of the schema's.
  Expr isValid();
  /// That the probe is on a cell that the pick changes to `content`.
  Expr changesTo(Value content);
  /// By what they allow: that the probe is on the cell of a test, or of the one with this index.
  const std::map<Values, Expr> &tests(std::optional<size_t> index = std::nullopt);
  Expr hasTest(size_t index);
  size_t mostTests() const;
  /// That the guard of the action picked holds, if the pick is valid.
  Expr guard(function_ref<Expr(Gate)> valueOf);

  /// The action that each code picks, if any. Empty if the codes are many.
  std::vector<std::optional<size_t>> actionsByCode() const;

  /// The schema's bits, then those of each axis.
  std::vector<Var> variables;

private:
  /// Whether all anchors of the schema have one coordinate there, so that no bit need say it.
  bool isFixed(size_t schema, size_t axis) const { return fixed[schema][axis]; }
  Coordinates freeAxesOf(size_t schema) const;
  Expr hits(size_t schema, const Place &offset);

  Logic &logic;
  Probe &probe;
  ArrayRef<Schema> schemas;
  std::string name;
  std::vector<std::array<bool, numAxes>> fixed;
  size_t numSchemaBits = 0;
  std::vector<Expr> isSchema;
  Coordinates anchor;
  std::optional<Expr> valid;
  std::map<std::pair<size_t, int32_t>, Expr> agreements;
  std::map<std::optional<size_t>, std::map<Values, Expr>> testsByIndex;
};

} // namespace gamec::ruleplay

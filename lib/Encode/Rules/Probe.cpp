#include "Encode/Rules/Probe.h"

namespace gamec::ruleplay {

static constexpr StringRef axisNames[] = {"x", "y", "z"};

Probe::Probe(const Question &question, Logic &logic) : places(placesOf(question)), logic(logic) {
  for (size_t axis = 0; axis < numAxes; ++axis) {
    for (const Place &place : places)
      extent[axis] = std::max(extent[axis], place[axis] + 1);
    bits[axis] = logic.valuesOf(
        logic.declareBits("p" + axisNames[axis], extent[axis], Stage::Probe, Quantifier::Forall));
  }
}

/// Axes without bits are left out.
static uint32_t codeOfPlace(const Coordinates &coordinates, const Place &place) {
  uint32_t code = 0;
  for (size_t axis = numAxes; axis-- > 0;)
    if (!coordinates[axis].empty())
      code = code << coordinates[axis].size() | place[axis];
  return code;
}

Expr Probe::isAmong(const Coordinates &coordinates, ArrayRef<Place> members) const {
  auto codesOn = [&](const Coordinates &axes) {
    CellList codes;
    for (const Place &member : members)
      codes.push_back(Cell{codeOfPlace(axes, member)});
    normalize(codes);
    return codes;
  };
  Cube allBits;
  Cube ranges;
  size_t boxSize = 1;
  for (size_t axis = 0; axis < numAxes; ++axis) {
    Coordinates alone;
    alone[axis] = coordinates[axis];
    const CellList codes = codesOn(alone);
    ranges.push_back(logic.isAmong(coordinates[axis], codes));
    boxSize *= codes.size();
    allBits.append(coordinates[axis]);
  }
  const CellList codes = codesOn(coordinates);
  return codes.size() == boxSize ? logic.all(ranges) : logic.isAmong(allBits, codes);
}

Expr Probe::isOn(ArrayRef<Cell> cells) const {
  std::vector<Place> members;
  for (Cell cell : cells)
    members.push_back(places[cell]);
  return isAmong(bits, members);
}

Expr Probe::isAt(size_t axis, int32_t coordinate) {
  const auto [entry, isNew] = constants.try_emplace({axis, coordinate});
  if (isNew)
    entry->second = logic.define("p" + axisNames[axis] + "=" + Twine(coordinate),
                                 logic.all(logic.equals(bits[axis], coordinate)));
  return entry->second;
}

const Cube &Probe::less(size_t axis, int32_t offset) {
  const auto [entry, isNew] = shifted.try_emplace({axis, offset});
  Expr carry = logic.no;
  for (size_t index = 0; isNew && index < bits[axis].size(); ++index) {
    const Expr bit = bits[axis][index];
    const bool addsOne = (static_cast<uint32_t>(-offset) >> index & 1) != 0;
    const Expr sum = logic.differ(bit, carry);
    const std::string name =
        ("p" + axisNames[axis] + "-" + Twine(offset) + "." + Twine(index)).str();
    entry->second.push_back(logic.define(name, addsOne ? logic.negate(sum) : sum));
    carry = addsOne ? logic.any({bit, carry}) : logic.all({bit, carry});
  }
  return entry->second;
}

Pick::Pick(Logic &logic, Probe &probe, ArrayRef<Schema> schemas, std::string pickName,
           DeclareBits declare)
    : variables(declare("", schemas.size())), logic(logic), probe(probe), schemas(schemas),
      name(std::move(pickName)), fixed(schemas.size()), numSchemaBits(variables.size()) {
  for (size_t index = 0; index < schemas.size(); ++index)
    isSchema.push_back(logic.define(name + ".is" + Twine(index),
                                    logic.all(logic.chooses(variables, index, schemas.size()))));
  for (size_t axis = 0; axis < numAxes; ++axis) {
    bool needsBits = false;
    for (size_t index = 0; index < schemas.size(); ++index) {
      const std::vector<Place> &anchors = schemas[index].anchors;
      fixed[index][axis] = llvm::all_of(
          anchors, [&](const Place &place) { return place[axis] == anchors[0][axis]; });
      needsBits |= !fixed[index][axis];
    }
    const std::vector<Var> bits = declare(axisNames[axis], needsBits ? probe.extent[axis] : 1);
    anchor[axis] = logic.valuesOf(bits);
    llvm::append_range(variables, bits);
  }
}

Coordinates Pick::freeAxesOf(size_t schema) const {
  Coordinates free = anchor;
  for (size_t axis = 0; axis < numAxes; ++axis)
    if (isFixed(schema, axis))
      free[axis].clear();
  return free;
}

Expr Pick::guard(function_ref<Expr(Gate)> valueOf) {
  Cube each;
  for (size_t index = 0; index < schemas.size(); ++index)
    for (const auto &[place, gate] : llvm::zip(schemas[index].anchors, schemas[index].guards))
      if (gate != trueGate)
        each.push_back(logic.implies(
            logic.all({isSchema[index], probe.isAmong(freeAxesOf(index), place)}), valueOf(gate)));
  return logic.all(each);
}

Expr Pick::isValid() {
  if (valid)
    return *valid;
  Cube each{schemas.empty() ? logic.no : logic.yes};
  for (size_t index = 0; index < schemas.size(); ++index)
    each.push_back(
        logic.implies(isSchema[index], probe.isAmong(freeAxesOf(index), schemas[index].anchors)));
  return valid.emplace(logic.define(name + ".valid", logic.all(each)));
}

Expr Pick::hits(size_t schema, const Place &offset) {
  Cube parts{isSchema[schema]};
  for (size_t axis = 0; axis < numAxes; ++axis) {
    if (isFixed(schema, axis)) {
      parts.push_back(probe.isAt(axis, schemas[schema].anchors[0][axis] + offset[axis]));
      continue;
    }
    const auto [entry, isNew] = agreements.try_emplace({axis, offset[axis]});
    if (isNew) {
      Cube same;
      for (const auto &[a, b] : llvm::zip(anchor[axis], probe.less(axis, offset[axis])))
        same.push_back(logic.negate(logic.differ(a, b)));
      entry->second =
          logic.define(name + "." + axisNames[axis] + "+" + Twine(offset[axis]), logic.all(same));
    }
    parts.push_back(entry->second);
  }
  return logic.all(parts);
}

Expr Pick::changesTo(Value content) {
  Cube ways;
  for (size_t index = 0; index < schemas.size(); ++index)
    for (const auto &[offset, made] : schemas[index].form.changes)
      if (made == content)
        ways.push_back(hits(index, offset));
  return logic.any(ways);
}

const std::map<Values, Expr> &Pick::tests(std::optional<size_t> wanted) {
  const auto [entry, isNew] = testsByIndex.try_emplace(wanted);
  if (!isNew)
    return entry->second;
  std::map<Values, Cube> ways;
  for (size_t index = 0; index < schemas.size(); ++index) {
    ArrayRef<std::pair<Place, Values>> tests = schemas[index].form.tests;
    if (wanted)
      tests = tests.drop_front(std::min(*wanted, tests.size())).take_front();
    for (const auto &[offset, allowed] : tests)
      ways[allowed].push_back(hits(index, offset));
  }
  for (const auto &[allowed, cube] : ways)
    entry->second[allowed] = logic.define(name + ".tests", logic.any(cube));
  return entry->second;
}

Expr Pick::hasTest(size_t wanted) {
  Cube isNotShort;
  for (size_t index = 0; index < schemas.size(); ++index)
    if (schemas[index].form.tests.size() <= wanted)
      isNotShort.push_back(logic.negate(isSchema[index]));
  return logic.all(isNotShort);
}

size_t Pick::mostTests() const {
  size_t most = 0;
  for (const Schema &schema : schemas)
    most = std::max(most, schema.form.tests.size());
  return most;
}

std::vector<std::optional<size_t>> Pick::actionsByCode() const {
  constexpr size_t mostBits = 10;
  if (variables.size() > mostBits)
    return {};
  std::vector<std::optional<size_t>> actions(size_t{1} << variables.size());
  for (size_t code = 0; code < actions.size() && !schemas.empty(); ++code) {
    const size_t index =
        Logic::chosenBy(code % (size_t{1} << numSchemaBits), numSchemaBits, schemas.size());
    Place place = schemas[index].anchors[0];
    for (size_t axis = 0, shift = numSchemaBits; axis < numAxes; shift += anchor[axis++].size())
      if (!isFixed(index, axis))
        place[axis] = static_cast<int32_t>((code >> shift) % (size_t{1} << anchor[axis].size()));
    const std::vector<Place> &anchors = schemas[index].anchors;
    if (const auto found = llvm::find(anchors, place); found != anchors.end())
      actions[code] = schemas[index].actions[found - anchors.begin()];
  }
  return actions;
}

} // namespace gamec::ruleplay

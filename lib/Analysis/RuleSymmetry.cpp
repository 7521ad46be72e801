// Each test, assignment and gate becomes a point of its own, tied to its cell or to its inputs. An
// action or a case is then a block of points, as a winning set is a block of cells.
#include "Analysis/RuleSymmetry.h"

#include "Game/Goals/Kind.h"
#include "Game/Model/Interpreter.h"

#include <map>

namespace gamec {
namespace {

class RuleBlocks {
public:
  explicit RuleBlocks(const Rules &rules)
      : numPoints(rules.numCells), families(numSorts), rules(rules) {
    addFamily().add(CellSet::all(rules.numCells).list());
    for (Gate gate : rules.circuit.coneOf(rules.roots()))
      gates[indexOf(gate)] = rules.circuit.visit(gate, [&](const auto &kind) { return add(kind); });
  }

  Lists<Cell> &addFamily() { return families.emplace_back(); }

  void add(const Role &role) {
    Lists<Cell> actions;
    for (const Action &action : role.actions)
      actions.add(blockOf(action.condition, action.effect));
    addFamily() = std::move(actions);
    for (const Ending &ending : role.endings) {
      Lists<Cell> cases;
      for (const Condition &one : ending.cases)
        cases.add(blockOf(one));
      addFamily() = std::move(cases);
    }
  }

  size_t numPoints;
  Blocks families;
  /// False if some rule has no form in blocks.
  bool isComplete = true;

private:
  /// The sorts of a cell's tests, and after them of its assignments.
  static constexpr unsigned firstAssignmentSort = 1U << valuesPerCell;
  static constexpr unsigned numSorts = firstAssignmentSort + valuesPerCell;

  struct GatePoint {
    Cell point;
    uint32_t height = 0;
  };

  Cell addPoint() { return static_cast<Cell>(numPoints++); }

  /// No symmetry moves it.
  Cell addFixedPoint() {
    const Cell point = addPoint();
    addFamily().add(point);
    return point;
  }

  Cell pointOf(Variable variable, bool isAssignment, uint64_t what) {
    const auto [entry, isNew] = points.try_emplace({variable, isAssignment, what});
    if (isNew && !rules.isCell(variable))
      entry->second = addFixedPoint();
    else if (isNew)
      families[what + (isAssignment ? firstAssignmentSort : 0)].add(
          {cellOf(variable), entry->second = addPoint()});
    return entry->second;
  }

  GatePoint add(const Test &test) { return {pointOf(test.variable, false, test.allowed.bits())}; }

  /// The gate is the highest point of its block, and a family for each height keeps it so.
  GatePoint add(const Count &count) {
    GatePoint gate{addPoint()};
    CellList block{gate.point};
    for (Gate input : count.inputs) {
      block.push_back(gates[indexOf(input)].point);
      gate.height = std::max(gate.height, gates[indexOf(input)].height + 1);
    }
    normalize(block);
    isComplete &= block.size() > count.inputs.size() || count.needed == 1 || count.needsAll();
    const uint32_t needed = count.needsAll() ? block.size() - 1 : count.needed;
    familyOfGates(gate.height, std::nullopt).add(gate.point);
    familyOfGates(gate.height, needed).add(block);
    return gate;
  }

  GatePoint add(const GoalTest &asked) {
    // The sets show more symmetry than a path does, whose ends cannot trade places.
    if (auto sets = minimalWinningSets(*asked.goal, CellSet(rules.numCells),
                                       {rules.numCells, 5'000, 1'000'000}))
      addFamily() = std::move(*sets);
    else
      isComplete &= addBlocks(*asked.goal, families);
    return {addFixedPoint()};
  }

  Lists<Cell> &familyOfGates(uint32_t height, std::optional<uint32_t> needed) {
    const auto [entry, isNew] = gateFamilies.try_emplace({height, needed}, families.size());
    return isNew ? addFamily() : families[entry->second];
  }

  CellList blockOf(const Condition &condition, ArrayRef<Assignment> effect = {}) {
    CellList block;
    for (const Test &test : condition.tests)
      block.push_back(add(test).point);
    if (condition.hasGuard())
      block.push_back(gates[indexOf(condition.guard)].point);
    for (const auto &[variable, value, when] : effect) {
      block.push_back(pointOf(variable, true, indexOf(value)));
      isComplete &= when == trueGate;
    }
    normalize(block);
    return block;
  }

  const Rules &rules;
  std::map<std::tuple<Variable, bool, uint64_t>, Cell> points;
  llvm::DenseMap<uint32_t, GatePoint> gates;
  std::map<std::pair<uint32_t, std::optional<uint32_t>>, size_t> gateFamilies;
};

} // namespace

std::optional<PointBlocks> blocksOfRules(const Rules &rules) {
  RuleBlocks blocks(rules);
  for (const Role &role : rules.roles)
    blocks.add(role);
  if (!blocks.isComplete)
    return std::nullopt;
  return PointBlocks{std::move(blocks.families), blocks.numPoints};
}

std::vector<Symmetry> symmetriesOf(const Question &question, bool keepStones, size_t most,
                                   Work work) {
  std::optional<PointBlocks> blocks = blocksOfRules(*question.rules);
  if (!blocks || blocks->numPoints > std::numeric_limits<Symmetry::value_type>::max())
    return {};
  if (keepStones)
    for (Player player : bothPlayers)
      blocks->families.emplace_back().add(stonesOf(*question.rules, question.state, player).list());
  const SmallVector<const Lists<Cell> *> families(llvm::make_pointer_range(blocks->families));
  std::vector<Symmetry> found = findSymmetries(families, blocks->numPoints, most, work);
  for (Symmetry &symmetry : found)
    symmetry.resize(question.numCells());
  return found;
}

} // namespace gamec

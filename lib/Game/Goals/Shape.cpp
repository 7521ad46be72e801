// Own distinct cells that are related as the points of some pattern are.
#include "Game/Goals/Kind.h"
#include "Game/Shapes.h"

namespace gamec {
namespace {

class ShapeKind final : public GoalKind<ShapeGoal> {
  KindFacts facts() const override {
    return {"shape", /*version=*/1, /*isMonotone=*/true, /*keepsStones=*/true,
            /*listsOnlyMinimal=*/false};
  }

  static bool forEachOf(const ShapeGoal &term, const CellSet &within, uint64_t &work,
                        function_ref<bool(ArrayRef<Cell>)> visit) {
    return llvm::all_of(term.patterns, [&](const Pattern &pattern) {
      return forEachPlacement(term, pattern, within, work, visit);
    });
  }

  bool holds(const ShapeGoal &term, const CellSet &owned) const override {
    uint64_t unlimited = UINT64_MAX;
    return !forEachOf(term, owned, unlimited, [](auto) { return false; });
  }

  Goal restrict(const ShapeGoal &term, const Restriction &restriction) const override {
    const CellSet available = restriction.available();
    ShapeGoal left{{}, term.patterns};
    for (const Relation &relation : term.relations) {
      std::vector<Relation::Edge> edges;
      for (const auto &[from, to] : relation.edges())
        if (available.contains(from) && available.contains(to))
          edges.emplace_back(*restriction.renumbering[from], *restriction.renumbering[to]);
      left.relations.emplace_back(restriction.numCells, edges);
    }
    return goalOf(std::move(left));
  }

  bool listSets(const ShapeGoal &term, SetCollector &collector) const override {
    return forEachOf(term, CellSet::all(collector.owned.boardSize()), collector.effort.workLeft,
                     collector.adder());
  }

  void print(const ShapeGoal &term, const GoalPrinter &printer) const override {
    printer.block([&](const GoalPrinter &inner) {
      for (const Relation &relation : term.relations) {
        inner.line() << "relation";
        inner.block([&](const GoalPrinter &rows) { rows.edges(relation); });
      }
      for (const Pattern &pattern : term.patterns) {
        inner.line() << "pattern " << pattern.numPoints << ':';
        for (const Pattern::Link &link : pattern.links)
          inner.out << ' ' << link.relation << '(' << link.from << ' ' << link.to << ')';
        inner.out << ";\n";
      }
    });
  }

  static Pattern parsePattern(IRReader &in) {
    Pattern pattern{in.number(limits::shapePoints), {}};
    for (in.expect(":"); in.before(";"); in.expect(")")) {
      Pattern::Link &link = pattern.links.emplace_back();
      link.relation = in.number(UINT32_MAX);
      in.expect("(");
      link.from = in.number(limits::shapePoints);
      link.to = in.number(limits::shapePoints);
    }
    return pattern;
  }

  ShapeGoal parse(GoalReader &reader) const override {
    ShapeGoal term;
    for (reader.in.expect("{"); reader.in.before("}");) {
      if (reader.in.oneOf({"relation", "pattern"}) == 0) {
        reader.in.expect("{");
        term.relations.push_back(reader.edges());
      } else {
        term.patterns.push_back(parsePattern(reader.in));
      }
    }
    return term;
  }

  std::string summary(const ShapeGoal &term) const override {
    return std::to_string(term.patterns.size()) + " patterns";
  }

  void verify(const ShapeGoal &term, GoalVerifier &verifier) const override {
    for (const Relation &relation : term.relations)
      verifier.check(relation);
    for (const Pattern &pattern : term.patterns) {
      verifier.require(pattern.numPoints >= 1 && pattern.numPoints <= limits::shapePoints,
                       "a pattern must have 1 to " + Twine(limits::shapePoints) + " points");
      for (const Pattern::Link &link : pattern.links)
        verifier.require(link.relation < term.relations.size() &&
                             std::max(link.from, link.to) < pattern.numPoints,
                         "a link names a point or relation that its shape does not have");
    }
    // Placing a pattern is subgraph isomorphism. Bounded here, it is bounded on every part of the
    // board.
    verifier.require(
        !verifier.problem.empty() || forEachOf(term, CellSet::all(verifier.numCells),
                                               verifier.placementWork, [](auto) { return true; }),
        "placing its shapes passes the limit of " + Twine(limits::elaborationSteps) + " steps");
  }

  bool areSame(const ShapeGoal &a, const ShapeGoal &b) const override {
    return a.relations == b.relations && a.patterns == b.patterns;
  }

  uint64_t storage(const ShapeGoal &term) const override {
    constexpr uint64_t perPattern = 12;
    uint64_t size = 0;
    for (const Pattern &pattern : term.patterns)
      size += perPattern + 2 * pattern.links.size();
    for (const Relation &relation : term.relations)
      size += storageOf(relation);
    return size;
  }
};

} // namespace

const GoalKind<ShapeGoal> &kindOf(const ShapeGoal &) {
  static const ShapeKind kind;
  return kind;
}

} // namespace gamec

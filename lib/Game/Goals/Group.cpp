// Own a connected group that touches enough of some regions.
#include "Game/Goals/NetworkKind.h"
#include "Game/MinimalGroups.h"

#include "llvm/ADT/DenseSet.h"

namespace gamec {
namespace {

/// The connected groups among some cells.
struct Components {
  static constexpr uint32_t none = UINT32_MAX;
  IdVector<Cell, uint32_t> of;
  uint32_t count = 0;

  Components(const Relation &edges, const CellSet &cells) : of(edges.numCells(), none) {
    SmallVector<Cell, 32> pending;
    for (Cell start : edges.cells()) {
      if (!cells.contains(start) || of[start] != none)
        continue;
      of[start] = count;
      for (pending.push_back(start); !pending.empty();)
        for (Cell next : edges[pending.pop_back_val()])
          if (cells.contains(next) && std::exchange(of[next], count) == none)
            pending.push_back(next);
      ++count;
    }
  }

  SmallVector<uint32_t> touching(ArrayRef<Cell> region) const {
    SmallVector<uint32_t> groups;
    for (Cell cell : region)
      if (of[cell] != none)
        groups.push_back(of[cell]);
    normalize(groups);
    return groups;
  }
};

class GroupKind final : public GoalKind<GroupGoal> {
  KindFacts facts() const override {
    return {"group", /*version=*/2, /*isMonotone=*/true, /*keepsStones=*/false,
            /*listsOnlyMinimal=*/false};
  }

  bool holds(const GroupGoal &term, const CellSet &owned) const override {
    const Components groups(term.edges, owned);
    std::vector<uint32_t> numRegions(groups.count);
    for (ArrayRef<Cell> region : term.regions)
      for (uint32_t group : groups.touching(region))
        if (++numRegions[group] == term.count)
          return true;
    return false;
  }

  /// A group of stones joins its neighbours to each other, and to the regions that it touches.
  Goal restrict(const GroupGoal &term, const Restriction &restriction) const override {
    const Components groups(term.edges, restriction.owned);
    std::vector<CellList> around(groups.count);
    for (Cell stone : restriction.owned.list())
      llvm::append_range(around[groups.of[stone]], restriction.apply(term.edges[stone]));
    GroupGoal left{restriction.apply(Network{term.edges, {}, {}}).edges, {}, term.count};
    for (ArrayRef<Cell> region : term.regions) {
      CellList cells = restriction.apply(region);
      for (uint32_t group : groups.touching(region))
        llvm::append_range(cells, around[group]);
      normalize(cells);
      if (!cells.empty())
        left.regions.add(cells);
    }
    return goalOf(std::move(left));
  }

  bool listSets(const GroupGoal &term, SetCollector &collector) const override {
    const CellSet open = collector.owned.complement();
    const Renumbering same = keepingAll(open.boardSize());
    bool tooManyEdges = false;
    if (!holds(term, CellSet::all(same.size())))
      return true;
    const Goal left = restrict(term, {open, same, same.size(), collector.owned, tooManyEdges});
    return !tooManyEdges && forEachMinimalGroup(*soleTerm<GroupGoal>(left), collector.maxSize,
                                                collector.effort.workLeft, collector.adder());
  }

  CellSet usefulCells(const GroupGoal &term, const CellSet &, size_t maxSize) const override {
    return cellsOnMinimalGroups(term, maxSize, pruningWork);
  }

  bool addBlocks(const GroupGoal &term, Blocks &blocks) const override {
    // A region that is listed twice counts twice, which blocks cannot say.
    if (llvm::DenseSet<ArrayRef<Cell>>(term.regions.begin(), term.regions.end()).size() !=
        term.regions.size())
      return false;
    blocks.insert(blocks.end(), {term.regions, blocksOfEdges(term.edges)});
    return true;
  }

  void print(const GroupGoal &term, const GoalPrinter &printer) const override {
    printer.out << ' ' << term.count;
    printer.block([&](const GoalPrinter &inner) {
      for (ArrayRef<Cell> region : term.regions)
        inner.list("region", region);
      inner.line() << "relation";
      inner.block([&](const GoalPrinter &rows) { rows.edges(term.edges); });
    });
  }

  GroupGoal parse(GoalReader &reader) const override {
    GroupGoal term;
    term.count = reader.in.number(UINT32_MAX);
    for (reader.in.expect("{"); reader.in.peek() == "region";)
      term.regions.add(reader.list("region"));
    reader.in.expect("relation");
    reader.in.expect("{");
    term.edges = reader.edges();
    reader.in.expect("}");
    return term;
  }

  std::string summary(const GroupGoal &term) const override {
    return ("group of " + Twine(term.edges.numEdges()) + " arcs touching " + Twine(term.count) +
            " of " + Twine(term.regions.size()) + " regions")
        .str();
  }

  void verify(const GroupGoal &term, GoalVerifier &verifier) const override {
    verifier.check(term.edges);
    verifier.require(!verifier.problem.empty() || term.edges.isSymmetric(),
                     "a group has an edge that goes one way only");
    for (ArrayRef<Cell> region : term.regions)
      verifier.check(region);
    verifier.require(term.count >= 1 && term.count <= term.regions.size(),
                     "a group must touch from one to all of its regions");
  }

  bool areSame(const GroupGoal &a, const GroupGoal &b) const override {
    return a.count == b.count && a.regions == b.regions && a.edges == b.edges;
  }

  uint64_t storage(const GroupGoal &term) const override {
    return storageOf(term.edges) + term.regions.flat().size() + term.regions.size();
  }
};

} // namespace

const GoalKind<GroupGoal> &kindOf(const GroupGoal &) {
  static const GroupKind kind;
  return kind;
}

} // namespace gamec

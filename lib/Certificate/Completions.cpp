// The minimal sets of a goal.
#include "Certificate/Goals.h"
#include "Certificate/Routes.h"
#include "Certificate/WorkBudget.h"

namespace gamec::checking {
namespace {

/// Finds every minimal completion, and perhaps some others.
class Completer {
public:
  Completer(const CellSet &owned, const CellSet &free, size_t maxSize)
      : owned(owned), free(free), usable(CellSet(owned) |= free), maxSize(maxSize) {}

  void add(const GoalTerm &term) {
    CellSet undecided = free;
    auto byHurdles = [&] {
      CellSet taken = owned;
      if (fewestStones(term, owned, free) <= maxSize)
        extendOverTransversals({term}, owned.boardSize() + storageOf(term), taken, undecided);
    };
    match(
        term, [&](const SetsGoal &list) { addListed(list); },
        [&](const PathGoal &path) {
          const Network &network = path.network;
          const Routes back(network.edges.reversed(), network.targets, usable, free);
          CellSet unseen = usable;
          extendPath(network, back, network.sources, unseen);
        },
        [&](const CutGoal &cut) {
          CellSet passable = owned.complement();
          extendCut(cut.network, passable, undecided);
        },
        [](const ShapeGoal &) { llvm_unreachable("shapes are listed first"); },
        [&](const GroupGoal &) { byHurdles(); }, [&](const AtLeastGoal &) { byHurdles(); },
        [&](const BlockingGoal &) { byHurdles(); });
  }

  WorkBudget budget;
  std::vector<CellList> found;

private:
  void record() {
    if (budget.spendOnSet(chosen.size()))
      found.push_back(chosen);
  }

  void addListed(const SetsGoal &list) {
    for (ArrayRef<Cell> set : list.sets) {
      llvm::copy_if(set, std::back_inserter(chosen), [&](Cell c) { return !owned.contains(c); });
      if (chosen.size() <= maxSize && llvm::all_of(set, [&](Cell c) { return usable.contains(c); }))
        found.push_back(chosen);
      chosen.clear();
    }
  }

  /// Cells of `undecided` of which every completion of `taken` has one: what is left when all
  /// others are added, and the goal is still not met.
  CellList findTransversal(const Goal &goal, size_t cost, CellSet taken, const CellSet &undecided) {
    CellList transversal;
    for (Cell cell : undecided.list()) {
      if (taken.contains(cell) || !budget.spend(cost))
        continue;
      taken.insert(cell);
      if (isMet(goal, taken)) {
        taken.erase(cell);
        transversal.push_back(cell);
      }
    }
    return transversal;
  }

  /// This suits any monotone goal, which takes `cost` steps to test. A completion has a first cell
  /// in any transversal, and needs a cell of its own for each of some disjoint ones.
  void extendOverTransversals(const Goal &goal, size_t cost, CellSet &taken, CellSet &undecided) {
    if (isMet(goal, taken))
      return record();
    CellList smallest;
    size_t needed = chosen.size();
    for (CellSet passed = taken; !isMet(goal, passed);) {
      const CellList transversal =
          ++needed > maxSize ? CellList() : findTransversal(goal, cost, passed, undecided);
      if (transversal.empty() || !budget.allowsSize(needed))
        return;
      passed |= CellSet(passed.boardSize(), transversal);
      if (smallest.empty() || transversal.size() < smallest.size())
        smallest = transversal;
    }
    for (Cell cell : smallest) {
      undecided.erase(cell);
      taken.insert(cell);
      chosen.push_back(cell);
      extendOverTransversals(goal, cost, taken, undecided);
      chosen.pop_back();
      taken.erase(cell);
    }
    for (Cell cell : smallest)
      undecided.insert(cell);
  }

  /// A minimal path never goes to a cell that it could have reached sooner.
  void extendPath(const Network &network, const Routes &back, ArrayRef<Cell> next,
                  CellSet &unseen) {
    CellList reached;
    auto reach = [&](ArrayRef<Cell> cells) {
      budget.spend(10 + 2 * cells.size());
      for (Cell cell : cells) {
        if (unseen.contains(cell))
          reached.push_back(cell);
        unseen.erase(cell);
      }
    };
    auto isTarget = [&](Cell cell) {
      return std::binary_search(network.targets.begin(), network.targets.end(), cell);
    };
    bool isComplete = !chosen.empty() && isTarget(chosen.back());
    reach(next);
    for (size_t index = 0; index < reached.size(); ++index) {
      if (owned.contains(reached[index])) {
        isComplete |= isTarget(reached[index]);
        reach(network.edges[reached[index]]);
      }
    }
    if (isComplete)
      record();
    for (Cell cell : reached) {
      if (!isComplete && free.contains(cell) && chosen.size() + back.cost[cell] <= maxSize &&
          budget.spend(1) && budget.allowsSize(chosen.size())) {
        chosen.push_back(cell);
        extendPath(network, back, network.edges[cell], unseen);
        chosen.pop_back();
      }
    }
    for (Cell cell : reached)
      unseen.insert(cell);
  }

  /// A cut holds a first cell of any path that is still open.
  void extendCut(const Network &network, CellSet &passable, CellSet &undecided) {
    const size_t searchSteps = 2 * (network.edges.numEdges() + network.edges.numCells());
    const std::optional<CellList> path = findRoute(network, passable, undecided);
    if (!path)
      return record();
    // Paths that share no undecided cell need one cell each.
    CellSet rest = passable;
    size_t needed = chosen.size();
    for (auto other = path; other; other = findRoute(network, rest, undecided)) {
      if (++needed > maxSize || other->empty() || !budget.spend(searchSteps))
        return;
      for (Cell cell : *other)
        rest.erase(cell);
    }
    if (!budget.allowsSize(chosen.size()))
      return;
    for (Cell cell : *path) {
      undecided.erase(cell);
      passable.erase(cell);
      chosen.push_back(cell);
      extendCut(network, passable, undecided);
      chosen.pop_back();
      passable.insert(cell);
    }
    for (Cell cell : *path)
      undecided.insert(cell);
  }

  const CellSet &owned;
  const CellSet &free;
  CellSet usable;
  size_t maxSize;
  CellList chosen;
};

/// Whether a proper subset of `set` is among `sorted`, whose sets all begin with the same `common`
/// cells of `set`, the last of them before `from`.
bool hasProperSubset(ArrayRef<CellList> sorted, ArrayRef<Cell> set, size_t common, size_t from,
                     WorkBudget &budget) {
  if (sorted.front().size() == common)
    return common < set.size();
  for (; from < set.size() && budget.spend(4) && budget.allowsSize(common); ++from) {
    const Cell cell = set[from];
    const auto *first = llvm::partition_point(sorted, [&](auto &s) { return s[common] < cell; });
    const auto *last = llvm::partition_point(sorted, [&](auto &s) { return s[common] <= cell; });
    if (first != last && hasProperSubset({first, last}, set, common + 1, from + 1, budget))
      return true;
  }
  return false;
}

} // namespace

std::optional<std::vector<CellList>> listCompletions(const Goal &goal, const CellSet &owned,
                                                     const CellSet &free, size_t maxSize) {
  Completer completer(owned, free, maxSize);
  for (const GoalTerm &term : goal)
    completer.add(term);
  std::vector<CellList> &sets = completer.found;
  for (CellList &set : sets)
    llvm::sort(set);
  llvm::sort(sets);
  sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
  std::vector<CellList> minimal;
  for (const CellList &set : sets)
    if (!hasProperSubset(sets, set, 0, 0, completer.budget))
      minimal.push_back(set);
  return completer.budget.spend(0) ? std::optional(std::move(minimal)) : std::nullopt;
}

} // namespace gamec::checking

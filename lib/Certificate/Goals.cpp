#include "Certificate/Goals.h"

#include <deque>

namespace gamec::checking {
namespace {

constexpr size_t far = 1U << 20;

/// Bounds the time, the memory and the stack that listing sets may take.
struct Allowance {
  static constexpr size_t maxSetSize = 1000;
  int64_t steps = 4'000'000'000;

  bool spend(size_t count) { return (steps -= static_cast<int64_t>(count)) >= 0; }
  bool spendOnSet(size_t size) { return spend(400 + 20 * size); }
  bool allowsSize(size_t size) { return size < maxSetSize || spend(steps + 1); }
};

/// For each cell, the fewest `costly` cells on a path to it from `starts` inside `allowed`.
struct Routes {
  IdVector<Cell, size_t> cost;
  IdVector<Cell, std::optional<Cell>> previous;

  Routes(const Relation &edges, ArrayRef<Cell> starts, const CellSet &allowed,
         const CellSet &costly)
      : cost(edges.numCells(), far), previous(edges.numCells()) {
    std::deque<Cell> pending;
    auto reach = [&](ArrayRef<Cell> cells, std::optional<Cell> from) {
      for (Cell cell : cells) {
        if (cost[cell] != far || !allowed.contains(cell))
          continue;
        cost[cell] = (from ? cost[*from] : 0) + (costly.contains(cell) ? 1 : 0);
        previous[cell] = from;
        if (costly.contains(cell))
          pending.push_back(cell);
        else
          pending.push_front(cell);
      }
    };
    for (reach(starts, std::nullopt); !pending.empty();) {
      const Cell cell = pending.front();
      pending.pop_front();
      reach(edges[cell], cell);
    }
  }
};

/// The `costly` cells of a path inside `allowed` that has the fewest.
std::optional<CellList> findRoute(const Network &network, const CellSet &allowed,
                                  const CellSet &costly) {
  const Routes routes(network.edges, network.sources, allowed, costly);
  std::optional<Cell> end;
  for (Cell target : network.targets)
    if (routes.cost[target] < (end ? routes.cost[*end] : far))
      end = target;
  if (!end)
    return std::nullopt;
  CellList cells;
  for (; end; end = routes.previous[*end])
    if (costly.contains(*end))
      cells.push_back(*end);
  return cells;
}

class Placer {
public:
  Placer(const ShapeGoal &shape, const CellSet &usable, Allowance &allowance)
      : shape(shape), usable(usable), everyCell(usable.list()), allowance(allowance) {
    for (const Relation &relation : shape.relations)
      reversed.push_back(relation.reversed());
  }

  SetsGoal run() {
    for (const Pattern &pattern : shape.patterns) {
      images.assign(pattern.numPoints, std::nullopt);
      place(pattern);
    }
    return std::move(result);
  }

private:
  void place(const Pattern &pattern) {
    size_t point = llvm::find(images, std::nullopt) - images.begin();
    ArrayRef<Cell> candidates = everyCell;
    for (const Pattern::Link &link : pattern.links) {
      const std::optional<Cell> &from = images[link.from];
      const std::optional<Cell> &to = images[link.to];
      if (from && to && !llvm::is_contained(shape.relations[link.relation][*from], *to))
        return;
      if (from.has_value() != to.has_value()) {
        point = from ? link.to : link.from;
        candidates = from ? shape.relations[link.relation][*from] : reversed[link.relation][*to];
      }
    }
    if (point == images.size()) {
      CellList cells;
      for (const std::optional<Cell> &image : images)
        cells.push_back(image.value_or(Cell{}));
      llvm::sort(cells);
      if (allowance.spendOnSet(cells.size()))
        result.sets.add(cells);
      return;
    }
    for (Cell cell : candidates) {
      if (allowance.spend(images.size() + pattern.links.size()) && usable.contains(cell) &&
          !llvm::is_contained(images, cell)) {
        images[point] = cell;
        place(pattern);
        images[point].reset();
      }
    }
  }

  const ShapeGoal &shape;
  const CellSet &usable;
  CellList everyCell;
  Allowance &allowance;
  std::vector<Relation> reversed;
  std::vector<std::optional<Cell>> images;
  SetsGoal result;
};

/// Finds every minimal completion, and perhaps some others.
class Completer {
public:
  Completer(const CellSet &owned, const CellSet &free, size_t maxSize)
      : owned(owned), free(free), usable(CellSet(owned) |= free), maxSize(maxSize) {}

  void add(const GoalTerm &term) {
    if (const auto *list = std::get_if<SetsGoal>(&term)) {
      for (ArrayRef<Cell> set : list->sets) {
        llvm::copy_if(set, std::back_inserter(chosen), [&](Cell c) { return !owned.contains(c); });
        if (chosen.size() <= maxSize &&
            llvm::all_of(set, [&](Cell c) { return usable.contains(c); }))
          found.push_back(chosen);
        chosen.clear();
      }
    } else if (const auto *path = std::get_if<PathGoal>(&term)) {
      const Network &network = path->network;
      const Routes back(network.edges.reversed(), network.targets, usable, free);
      CellSet unseen = usable;
      extendPath(network, back, network.sources, unseen);
    } else {
      CellSet passable = owned.complement();
      CellSet undecided = free;
      extendCut(std::get<CutGoal>(term).network, passable, undecided);
    }
  }

  Allowance allowance;
  std::vector<CellList> found;

private:
  void record() {
    if (allowance.spendOnSet(chosen.size()))
      found.push_back(chosen);
  }

  /// A minimal path never goes to a cell that it could have reached sooner.
  void extendPath(const Network &network, const Routes &back, ArrayRef<Cell> next,
                  CellSet &unseen) {
    CellList reached;
    auto reach = [&](ArrayRef<Cell> cells) {
      allowance.spend(10 + 2 * cells.size());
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
          allowance.spend(1) && allowance.allowsSize(chosen.size())) {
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
      if (++needed > maxSize || other->empty() || !allowance.spend(searchSteps))
        return;
      for (Cell cell : *other)
        rest.erase(cell);
    }
    if (!allowance.allowsSize(chosen.size()))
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
                     Allowance &allowance) {
  if (sorted.front().size() == common)
    return common < set.size();
  for (; from < set.size() && allowance.spend(4) && allowance.allowsSize(common); ++from) {
    const Cell cell = set[from];
    const auto *first = llvm::partition_point(sorted, [&](auto &s) { return s[common] < cell; });
    const auto *last = llvm::partition_point(sorted, [&](auto &s) { return s[common] <= cell; });
    if (first != last && hasProperSubset({first, last}, set, common + 1, from + 1, allowance))
      return true;
  }
  return false;
}

} // namespace

std::optional<Goal> withoutShapes(const Goal &goal, const CellSet &usable) {
  Allowance allowance;
  Goal result;
  for (const GoalTerm &term : goal) {
    const auto *shape = std::get_if<ShapeGoal>(&term);
    result.push_back(shape ? Placer(*shape, usable, allowance).run() : term);
  }
  return allowance.spend(0) ? std::optional(std::move(result)) : std::nullopt;
}

bool isMet(const Goal &goal, const CellSet &owned) {
  return llvm::any_of(goal, [&](const GoalTerm &term) {
    if (const auto *path = std::get_if<PathGoal>(&term))
      return findRoute(path->network, owned, owned).has_value();
    if (const auto *cut = std::get_if<CutGoal>(&term))
      return !findRoute(cut->network, owned.complement(), owned);
    return llvm::any_of(std::get<SetsGoal>(term).sets, [&](ArrayRef<Cell> set) {
      return llvm::all_of(set, [&](Cell cell) { return owned.contains(cell); });
    });
  });
}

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
    if (!hasProperSubset(sets, set, 0, 0, completer.allowance))
      minimal.push_back(set);
  return completer.allowance.spend(0) ? std::optional(std::move(minimal)) : std::nullopt;
}

} // namespace gamec::checking

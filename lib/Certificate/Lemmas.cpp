// Works out what each lemma says from those that it names, and compares the last with the game.
// docs/certificate-format.md gives each rule and why it is sound.
#include "Certificate/Aim.h"
#include "Certificate/ConnectionGraph.h"
#include "Certificate/Fault.h"
#include "Certificate/Forests.h"
#include "Certificate/Goals.h"
#include "Certificate/Steps.h"
#include "Support/Try.h"

namespace gamec::checking {
namespace {

/// The prover owns `needs`, the opponent has nothing in `carrier`, and they take turns. She begins,
/// with a pass or a move outside `gaps`. Then he can see to it that, once the carrier is full, his
/// cells in those two sets have a group with all the cells and regions of `joined`.
struct Fact {
  Points needs, carrier, gaps, joined;
  /// Whether those cells also reach his aim.
  bool wins = false;

  /// Keeps the sets apart.
  void need(const Points &cells) {
    needs |= cells;
    carrier.reset(needs);
    gaps.reset(needs);
  }
};

class Calculus {
public:
  Calculus(const PositionalGame &game, Aim aim, ConnectionGraph graph)
      : game(game), aim(std::move(aim)), graph(std::move(graph)) {}

  Error add(Rule rule, ArrayRef<uint32_t> named, ArrayRef<Cell> cells) {
    SmallVector<const Fact *> parts;
    for (uint32_t step : named)
      parts.push_back(&facts[step]);
    GAMEC_TRY_VALUE(fact, derive(rule, parts, cells));
    fact.wins |= graph.regionsIn(fact.joined).count() >= graph.count;
    facts.push_back(std::move(fact));
    return Error::success();
  }

  const Fact &last() const { return facts.back(); }

private:
  using Parts = ArrayRef<const Fact *>;

  Expected<Fact> derive(Rule rule, Parts parts, ArrayRef<Cell> cells) {
    const bool hasOnePart = parts.size() == 1;
    const bool hasPairs = hasOnePart && cells.size() % 2 == 0;
    if (rule == Rule::Plane || (rule == Rule::Cells && parts.empty()))
      return owning(cells);
    if (rule == Rule::Join)
      return join(parts, cells);
    if (rule == Rule::Take && hasOnePart && cells.size() == 1)
      return take(*parts[0], cells[0]);
    if (rule == Rule::Either && !parts.empty() && cells.empty())
      return either(parts);
    if (rule == Rule::Dead && hasOnePart)
      return dropDead(*parts[0], cells);
    if (rule == Rule::Capture && hasPairs)
      return capture(*parts[0], cells);
    if (rule == Rule::Guard && hasPairs)
      return guard(*parts[0], cells);
    if (rule == Rule::Pairing && hasPairs)
      return pairing(parts[0]->needs, cells);
    if (rule == Rule::Trees && parts.size() >= 4 && cells.empty())
      return trees(parts[0]->needs, parts[1]->needs, parts.drop_front(2));
    if (rule == Rule::Forests && parts.size() >= 5 && cells.empty())
      return forests(parts[0]->needs, parts[1]->needs, parts[2]->needs, parts.drop_front(3));
    return fault("this rule takes other operands");
  }

  Fact owning(ArrayRef<Cell> cells) const {
    return {graph.pointsOf(cells), graph.none(), graph.none(), graph.none()};
  }

  CellSet setOf(const Points &cells) const {
    CellSet set(graph.numCells);
    for (unsigned cell : cells.set_bits())
      set.insert(Cell{cell});
    return set;
  }

  Error about(unsigned cell, const Twine &what) const {
    return fault(game.cells[Cell{cell}].name + " " + what);
  }

  Expected<Fact> join(Parts parts, ArrayRef<Cell> cells) const {
    Fact fact = owning(cells);
    for (const Fact *part : parts)
      fact.needs |= part->needs;
    size_t numSemiConnections = 0;
    for (const Fact *part : parts) {
      const Points carrier = Points(part->carrier).reset(fact.needs);
      if (carrier.anyCommon(fact.carrier))
        return about((carrier & fact.carrier).find_first(), "is in two carriers");
      fact.carrier |= carrier;
      fact.wins |= part->wins;
      numSemiConnections += part->gaps.any() ? 1 : 0;
    }
    if (numSemiConnections > 1)
      return fault("two of these steps need the first move");
    fact.gaps = numSemiConnections == 0 ? graph.none() : fact.carrier;
    fact.joined = parts.empty() ? graph.pointsOf(cells.take_front()) : parts[0]->joined;
    for (Points before = graph.none(); before != fact.joined;) {
      before = fact.joined;
      fact.joined = graph.grow(fact.joined, fact.needs);
      const Points near = graph.cellsIn(graph.touchedBy(fact.joined));
      for (const Fact *part : parts)
        if (part->joined.anyCommon(near))
          fact.joined |= part->joined;
    }
    return fact;
  }

  static Expected<Fact> take(Fact fact, Cell cell) {
    if (fact.gaps.any())
      return fault("the step named needs the next move too");
    fact.needs.reset(indexOf(cell));
    fact.gaps = fact.carrier.set(indexOf(cell));
    return fact;
  }

  static Fact either(Parts parts) {
    Fact fact = *parts[0];
    for (const Fact *part : parts) {
      fact.carrier |= part->carrier;
      fact.gaps &= part->gaps;
      fact.joined &= part->joined;
      fact.wins &= part->wins;
      fact.need(part->needs);
    }
    return fact;
  }

  /// Lets the group do without `cell`, if the prover owns `stones`.
  Error bypass(Fact &fact, Cell cell, const Points &stones) const {
    if (!graph.isBypassed(cell, stones, fact.needs | fact.carrier))
      return about(indexOf(cell), "is not dead");
    fact.joined.reset(indexOf(cell));
    // The cell may have been the whole group.
    if (!fact.joined.test(graph.regionsIn(graph.around[indexOf(cell)])))
      fact.joined.reset();
    fact.wins = false;
    return Error::success();
  }

  Expected<Fact> dropDead(Fact fact, ArrayRef<Cell> cells) const {
    for (Cell cell : cells) {
      GAMEC_TRY(bypass(fact, cell, fact.needs));
      for (Points *set : {&fact.needs, &fact.carrier, &fact.gaps})
        set->reset(indexOf(cell));
    }
    return fact;
  }

  Expected<Fact> capture(Fact fact, ArrayRef<Cell> pairs) const {
    for (; !pairs.empty(); pairs = pairs.drop_front(2)) {
      if (pairs[0] == pairs[1])
        return about(indexOf(pairs[0]), "is paired with itself");
      const Points pair = graph.pointsOf(pairs.take_front(2));
      fact.need(pair);
      GAMEC_TRY(bypass(fact, pairs[0], fact.needs));
      GAMEC_TRY(bypass(fact, pairs[1], fact.needs));
      fact.needs.reset(pair);
      fact.carrier |= pair;
      if (fact.gaps.any())
        fact.gaps |= pair;
    }
    return fact;
  }

  Expected<Fact> guard(Fact fact, ArrayRef<Cell> pairs) const {
    fact.carrier |= graph.pointsOf(pairs).reset(fact.needs);
    // She may take these cells in any order, so none can vouch for the group of another.
    for (size_t place = 0; place < pairs.size(); place += 2)
      fact.joined.reset(indexOf(pairs[place]));
    for (; !pairs.empty(); pairs = pairs.drop_front(2)) {
      GAMEC_TRY(bypass(fact, pairs[0], fact.needs | graph.pointsOf(pairs[1])));
      fact.gaps.reset(indexOf(pairs[0]));
    }
    if (fact.gaps.any())
      return about(fact.gaps.find_first(), "is a gap with no guard");
    return fact;
  }

  Expected<Fact> pairing(const Points &needs, ArrayRef<Cell> pairs) {
    const Fact fact{needs, graph.pointsOf(pairs), graph.none(), graph.none(), true};
    if (fact.carrier.count() != pairs.size() || fact.carrier.anyCommon(needs))
      return fault("a cell is needed and paired, or paired twice");
    if (aim.followsFromPairs(setOf(needs), pairs, budget))
      return fact;
    return fault(budget.spend(0) ? "one cell of each pair may not be enough"
                                 : "the pairing has too many cases to check");
  }

  static bool spans(const Points &tree, ArrayRef<Points> hubs) {
    Points reached = hubs[0] & tree;
    for (size_t count = 0; std::exchange(count, reached.count()) != reached.count();)
      for (const Points &hub : hubs)
        if (hub.anyCommon(reached))
          reached |= hub & tree;
    return llvm::all_of(hubs, [&](const Points &hub) { return hub.anyCommon(reached); });
  }

  Expected<Fact> trees(const Points &first, const Points &second, Parts lists) const {
    Fact fact{first & second, first ^ second, graph.none(), first & second};
    const Points edges = first | second;
    std::vector<Points> hubs;
    std::vector<unsigned> numEnds(graph.numCells);
    for (const Fact *list : lists) {
      const Points &hub = hubs.emplace_back(list->needs & edges);
      Points common = ~graph.none();
      for (unsigned cell : hub.set_bits()) {
        common &= graph.around[cell];
        if (++numEnds[cell] > 2)
          return about(cell, "is in more than two hubs");
      }
      if (hub.none() || hub.test(common))
        return fault("a hub has no cell of the trees, or two that are not neighbours");
      fact.joined |= graph.regionsIn(common);
    }
    for (unsigned cell : edges.set_bits())
      if (numEnds[cell] < 2)
        return about(cell, "is in fewer than two hubs");
    if (!spans(first, hubs) || !spans(second, hubs))
      return fault("a tree does not join all hubs");
    return fact;
  }

  Expected<Fact> forests(const Points &needs, const Points &first, const Points &second,
                         Parts hubs) const {
    Forests proof{setOf(needs), {setOf(first), setOf(second)}, {}};
    for (const Fact *hub : hubs)
      proof.hubs.push_back(setOf(hub->needs).list());
    GAMEC_TRY(checkForests(aim, proof, game));
    return Fact{needs, first | second, graph.none(), graph.none(), true};
  }

  const PositionalGame &game;
  const Aim aim;
  const ConnectionGraph graph;
  WorkBudget budget;
  std::vector<Fact> facts;
};

/// Whether play is as lemmas assume.
Error checkTurns(const PositionalGame &game, size_t depth, Player prover) {
  const size_t numFree = llvm::count_if(game.cells, [](const CellInfo &c) { return !c.stone; });
  const ArrayRef<Player> turns =
      ArrayRef<Player>(game.schedule).take_front(std::min(depth, numFree));
  for (size_t time = 1; time < turns.size(); ++time)
    if (turns[time - 1] != prover && turns[time] != prover)
      return fault("a lemma fails when " + nameOf(turns[time]) + " moves twice in a row");
  if (prover == Player::White)
    return Error::success();
  if (!game.whiteGoal.empty())
    return fault("a lemma cannot prove a win if white has a goal");
  // A last cell that would go to White makes no difference.
  if (turns.size() + (!turns.empty() && turns.back() == Player::Black ? 1 : 0) < numFree)
    return fault("a lemma cannot prove a win before the board is full");
  return Error::success();
}

/// `taken` is the cell of the last step, if that is a `take`.
Error checkConclusion(const PositionalGame &game, size_t depth, Player prover, const Fact &fact,
                      std::optional<Cell> taken) {
  if (!fact.wins)
    return fault("the last step does not reach " + nameOf(prover) + "'s aim");
  auto isLegal = [&](Cell cell) {
    return !game.cells[cell].stone &&
           (!game.firstMoves || llvm::is_contained(*game.firstMoves, cell));
  };
  const bool canBegin = depth > 0 && game.schedule.front() == prover &&
                        (!game.firstMoves || (taken && isLegal(*taken)));
  for (Cell cell : game.cells.ids()) {
    const auto &[name, stone] = game.cells[cell];
    if (fact.needs.test(indexOf(cell)) && stone != prover)
      return fault("the last step needs a " + nameOf(prover) + " stone on " + name);
    if (fact.carrier.test(indexOf(cell)) && stone && stone != prover)
      return fault("the last step relies on " + name + ", which is " + nameOf(*stone) + "'s");
    if (fact.gaps.test(indexOf(cell)) && !canBegin &&
        (depth == 0 || game.schedule.front() == prover || isLegal(cell)))
      return fault("there is no answer to a first move at " + name);
  }
  return Error::success();
}

Expected<ConnectionGraph> graphFor(const Aim &aim, const PositionalGame &game, const Steps &steps,
                                   size_t plane) {
  if (plane == steps.rules.size())
    return connectionGraphOf(aim.isOwn ? aim.goal : Goal(), game.numCells());
  if (aim.isOwn)
    return fault("this rule is for a prover who blocks");
  std::vector<ArrayRef<Cell>> walks;
  for (uint32_t step : steps.next[plane])
    walks.push_back(steps.cells[step]);
  return dualGraphOf(aim.goal, walks);
}

} // namespace

Error checkLemmas(const Sources &sources, const Certificate &certificate,
                  const PositionalGame &game, const Steps &steps) {
  constexpr size_t maxFactBytes = size_t{2} << 30;
  auto at = [&](size_t step, Error error) {
    return error ? sources.error(steps.lines[step], llvm::toString(std::move(error)))
                 : Error::success();
  };
  const size_t last = steps.rules.size() - 1;
  const Player prover = certificate.verdict == Verdict::Win ? Player::Black : Player::White;
  GAMEC_TRY(at(last, checkTurns(game, certificate.depth, prover)));
  std::optional<Goal> goal = withoutShapes(game.blackGoal, CellSet::all(game.numCells()));
  if (!goal || game.numCells() > maxCellsForLemmas || last * (game.numCells() + 400) > maxFactBytes)
    return at(last, fault("the game is too large for so many lemmas"));
  const Aim aim(std::move(*goal), prover == Player::Black);
  const size_t plane = llvm::find(steps.rules, Rule::Plane) - steps.rules.begin();
  Expected<ConnectionGraph> graph = graphFor(aim, game, steps, plane);
  if (!graph)
    return at(plane, graph.takeError());

  Calculus calculus(game, aim, std::move(*graph));
  for (size_t step = 0; step <= last; ++step)
    GAMEC_TRY(at(step, calculus.add(steps.rules[step], steps.next[step], steps.cells[step])));
  const std::optional<Cell> taken =
      steps.rules[last] == Rule::Take ? std::optional(steps.cells[last].front()) : std::nullopt;
  return at(last, checkConclusion(game, certificate.depth, prover, calculus.last(), taken));
}

} // namespace gamec::checking

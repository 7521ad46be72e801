// The search for goals with too many winning sets to list. It only asks whether a goal is met, and
// how short a path can be.
//
// A proof that gives the opponent no chance at all, however many moves she has, still stands when
// she gets every cell that the prover never plays on. So she need only try the cells that all such
// proofs use. A proof that rests on the depth, or on winning a race, uses every cell.
#include "Game/Clock.h"
#include "Game/Positional/PositionalGame.h"
#include "Search/Driver/Engine.h"
#include "Search/Driver/Table.h"
#include "Search/Monotone/Implicit/Routes.h"

namespace gamec::searching {
namespace {

class ImplicitSearch final : public Engine {
public:
  ImplicitSearch(const PositionalGame &game, const Storage &storage)
      : game(game), clock(game.schedule), table(storage) {
    for (const GoalTerm &term : game.blackGoal)
      if (!std::holds_alternative<PathGoal>(term))
        otherTerms.push_back(term);
    for (Player player : {Player::Black, Player::White})
      for (const GoalTerm &term : game.goalOf(player))
        if (const auto *sets = std::get_if<SetsGoal>(&term))
          stepsPerPosition += sets->sets.size();
  }

  Answer decide(const Query &query, Budget &allowed) override {
    budget = &allowed;
    horizon = query.horizon;
    stones = {game.stonesOf(Player::Black), game.stonesOf(Player::White)};
    Key key;
    for (size_t time = 0; time < query.line.size(); ++time) {
      if (const Cell cell = query.line[time]; cell != pass) {
        stonesOf(clock.moverAt(time)).insert(cell);
        key.add(indexOf(cell), static_cast<uint64_t>(clock.moverAt(time)));
      }
    }
    Zone zone;
    Answer answer = solve(query.line.size(), key, zone);
    answer.isMoveArbitrary = answer.verdict == Verdict::Unknown;
    return answer;
  }

private:
  /// A relevance zone has the cells that a proof plays on. It is none if it has every cell.
  using Zone = std::optional<CellList>;
  struct Known {
    Verdict verdict;
    std::optional<Cell> move;
    uint8_t zoneSize;
    std::array<uint16_t, 25> zone;
  };
  static constexpr uint8_t wholeBoard = UINT8_MAX;
  /// Each move of a line keeps a list of the others.
  static constexpr size_t maxPendingMoves = size_t{1} << 27;

  CellSet &stonesOf(Player player) { return stones[static_cast<size_t>(player)]; }

  Answer solve(size_t time, const Key &stonesKey, Zone &zone) {
    Key key = stonesKey;
    key.add(uint64_t{time} << 32 | horizon, 2);
    if (const Known *known = table.find(key)) {
      if (known->zoneSize != wholeBoard) {
        zone.emplace();
        for (size_t index = 0; index < known->zoneSize; ++index)
          zone->push_back(Cell{known->zone[index]});
      }
      return {known->verdict, known->move};
    }
    const uint64_t start = budget->spent;
    budget->visit(stepsPerPosition);
    const Visit visit(*budget, key);
    const Answer answer = expand(time, stonesKey, zone);
    if (answer.verdict != Verdict::Unknown) {
      Known known{answer.verdict, answer.move, wholeBoard, {}};
      if (zone && zone->size() <= known.zone.size()) {
        known.zoneSize = zone->size();
        llvm::transform(*zone, known.zone.begin(), [](Cell cell) { return indexOf(cell); });
      }
      table.store(key, known, budget->spent - start);
    }
    return answer;
  }

  Answer expand(size_t time, const Key &stonesKey, Zone &zone) {
    const CellSet &black = stonesOf(Player::Black);
    const CellSet &white = stonesOf(Player::White);
    if (holds(game.whiteGoal, white))
      return {Verdict::NoWin};
    if (holds(game.blackGoal, black)) {
      if (game.whiteGoal.empty())
        zone.emplace();
      return {Verdict::Win};
    }
    const CellSet allowed = white.complement();
    const bool othersAreOpen = holds(otherTerms, allowed);
    std::optional<CellList> path;
    for (const GoalTerm &term : game.blackGoal)
      if (const auto *goal = std::get_if<PathGoal>(&term))
        if (auto found = cheapestPath(goal->network, black, allowed))
          if (!path || found->size() < path->size())
            path = std::move(found);
    if (!path && !othersAreOpen) {
      zone.emplace();
      return {Verdict::NoWin};
    }
    if (clock.movesOf(Player::Black, time, horizon) < (othersAreOpen ? 1 : path->size()))
      return {Verdict::NoWin};
    return tryMoves(time, stonesKey, orderMoves(), zone);
  }

  /// First the cells where a best path meets a smallest cut, then the others of either, then the
  /// rest.
  CellList orderMoves() {
    const CellSet &black = stonesOf(Player::Black);
    const CellSet &white = stonesOf(Player::White);
    CellList moves;
    auto suggest = [&](const Network &network, const CellSet &maker, const CellSet &breaker) {
      CellList path = cheapestPath(network, maker, breaker.complement()).value_or(CellList());
      const CellList cut =
          smallestCut(network, maker, breaker.complement(), tuning::mostOrderingCut);
      budget->spent +=
          2 * network.edges.numEdges() * (cut.empty() ? tuning::mostOrderingCut : cut.size());
      llvm::copy_if(path, std::back_inserter(moves),
                    [&](Cell cell) { return llvm::is_contained(cut, cell); });
      const bool isCutNearer = !cut.empty() && cut.size() < path.size();
      llvm::append_range(moves, isCutNearer ? cut : path);
      llvm::append_range(moves, isCutNearer ? path : cut);
    };
    for (const GoalTerm &term : game.blackGoal) {
      if (const auto *path = std::get_if<PathGoal>(&term))
        suggest(path->network, black, white);
      if (const auto *cut = std::get_if<CutGoal>(&term))
        suggest(cut->network, white, black);
    }
    CellSet taken = black;
    taken |= white;
    llvm::append_range(moves, taken.complement().list());
    CellList ordered;
    for (Cell cell : moves) {
      if (!taken.contains(cell))
        ordered.push_back(cell);
      taken.insert(cell);
    }
    return ordered;
  }

  Answer tryMoves(size_t time, const Key &stonesKey, CellList open, Zone &zone) {
    const Player mover = clock.moverAt(time);
    CellList allZones;
    bool needsEveryCell = false;
    while (!open.empty()) {
      budget->attemptNext<Cell>(open, [](Cell cell) { return indexOf(cell); });
      const Cell move = open.front();
      if (budget->isExhausted() || time * game.numCells() > maxPendingMoves)
        return {Verdict::Unknown, move};
      Key key = stonesKey;
      key.add(indexOf(move), static_cast<uint64_t>(mover));
      Zone reply;
      stonesOf(mover).insert(move);
      const Verdict verdict = solve(time + 1, key, reply).verdict;
      stonesOf(mover).erase(move);
      if (verdict == Verdict::Unknown)
        return {verdict, move};
      if (verdict == aimOf(mover)) {
        if ((zone = std::move(reply)))
          zone->push_back(move);
        return {verdict, move};
      }
      open.erase(open.begin());
      needsEveryCell |= !reply;
      if (reply) {
        const CellSet used(game.numCells(), *reply);
        llvm::erase_if(open, [&](Cell cell) { return !used.contains(cell); });
        llvm::append_range(allZones, *reply);
      }
    }
    if (!needsEveryCell) {
      normalize(allZones);
      zone = std::move(allZones);
    }
    return {aimOf(opponentOf(mover))};
  }

  const PositionalGame &game;
  Clock clock;
  Table<Known> table;
  /// These terms of Black's goal are not paths.
  Goal otherTerms;
  uint64_t stepsPerPosition = 200 + 30 * game.numCells();
  std::vector<CellSet> stones;
  size_t horizon = 0;
  Budget *budget = nullptr;
};

} // namespace

EngineMaker prepareImplicitSearch(const PositionalGame &game, size_t, Budget &) {
  return
      [&game](const Storage &storage) { return std::make_unique<ImplicitSearch>(game, storage); };
}

} // namespace gamec::searching

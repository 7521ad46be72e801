// For a game that is positional after its first few moves, as one with the swap rule is. Those
// moves are tried one by one, and the engines for positional games take over from there.
#include "Analysis/RuleSymmetry.h"
#include "Game/Clock.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rulebook/Positional.h"
#include "Game/Rules.h"
#include "Search/Driver/EngineTable.h"
#include "Search/Driver/Table.h"
#include "Search/General/Placements.h"

#include <list>

namespace gamec::searching {
namespace {

/// About what it costs to copy `game` and look at its rules.
uint64_t stepsToCopy(const Game &game) {
  uint64_t steps = 2000;
  for (const rulebook::Role &role : game.rules->roles) {
    for (const rulebook::Action &action : role.actions)
      steps += 40 + action.condition.size();
    for (const rulebook::Ending &ending : role.endings)
      steps += 20 * ending.cases.size();
  }
  return steps;
}

/// Whether every line of play is handed over after at most `numMoves` moves.
bool becomesPositional(const Game &game, unsigned numMoves, Work &work) {
  if (game.schedule.empty() || outcomeOf(game))
    return true;
  const MoveSplit split = splitByPlacement(game);
  if (!work.spend(stepsToCopy(game)) || (numMoves == 0 && !split.others.empty()) ||
      (!split.placements.empty() && !placementGameOf(game)))
    return false;
  return llvm::all_of(split.others, [&](Move move) {
    return becomesPositional(afterMove(game, move), numMoves - 1, work);
  });
}

class HandoverSearch final : public Engine {
public:
  HandoverSearch(const Game &game, const Storage &storage)
      : game(game), storage(storage),
        known(storage.part(0, storage.bytes / (tuning::mostDelegates + 1))),
        cost(stepsToCopy(game)),
        symmetries(game.firstMoves ? std::vector<Symmetry>()
                                   : symmetriesOf(game, true, tuning::mostRuleSymmetries,
                                                  Work(tuning::ruleSymmetrySteps))) {}

  Answer decide(const Query &asked, Budget &allowed) override {
    query = asked;
    budget = &allowed;
    opening.clear();
    return solve(game, asked.line);
  }

private:
  struct Delegate {
    MoveList opening;
    size_t horizon;
    PlacementGame rest;
    EngineMaker make = {};
    std::unique_ptr<Engine> engine = {};
  };
  /// Black has no win before the one time, and has one by the other.
  struct Times {
    size_t least = 0;
    size_t most = SIZE_MAX;
  };

  static Key keyOf(ArrayRef<Move> line) {
    Key key;
    key.add(line.size(), 0);
    for (size_t time = 0; time < line.size(); ++time)
      key.add(indexOf(line[time]), time + 1);
    return key;
  }

  static Verdict verdictOn(const Game &position) {
    return winnerOf(position) == Player::Black ? Verdict::Win : Verdict::NoWin;
  }

  /// `position` comes after `opening`, and the question is about `line` from there.
  Answer solve(const Game &position, ArrayRef<Move> line) {
    budget->visit(cost);
    if (opening.size() >= query.horizon || outcomeOf(position))
      return {verdictOn(position)};
    const MoveSplit split = splitByPlacement(position);
    if (!line.empty())
      return llvm::is_contained(split.placements, line.front())
                 ? handOver(position, line)
                 : solveAfter(position, line.front(), line.drop_front());
    const Verdict aim = aimOf(position.schedule.front());
    MoveList moves = opening.empty() ? worthTryingFirst(split.others) : split.others;
    const Visit visit(*budget, keyOf(opening));
    for (llvm::MutableArrayRef<Move> rest = moves; !rest.empty(); rest = rest.drop_front()) {
      budget->attemptNext(rest, [](Move move) { return indexOf(move); });
      const Verdict verdict = tryMove(position, rest.front());
      if (verdict == aim || verdict == Verdict::Unknown)
        return {verdict, rest.front()};
    }
    if (split.placements.empty())
      return {aimOf(opponentOf(position.schedule.front()))};
    Answer answer = handOver(position, {});
    if (answer.verdict == aim && !answer.move)
      answer.move = split.placements.front();
    return answer;
  }

  Answer solveAfter(const Game &position, Move move, ArrayRef<Move> line) {
    opening.push_back(move);
    Answer answer = solve(afterMove(position, move), line);
    opening.pop_back();
    return answer;
  }

  Verdict tryMove(const Game &position, Move move) {
    MoveList line = opening;
    line.push_back(move);
    const Times *found = known.find(keyOf(line));
    Times times = found ? *found : Times();
    const uint64_t start = budget->spent;
    if (times.least <= query.horizon && query.horizon < times.most) {
      const Verdict verdict =
          budget->isExhausted() ? Verdict::Unknown : solveAfter(position, move, {}).verdict;
      if (verdict == Verdict::Unknown)
        return verdict;
      if (verdict == Verdict::Win)
        times.most = query.horizon;
      else
        times.least = query.horizon + 1;
      known.store(keyOf(line), times, budget->spent - start);
    }
    return times.most <= query.horizon ? Verdict::Win : Verdict::NoWin;
  }

  /// Without placements that have an earlier image.
  MoveList worthTryingFirst(MoveList moves) const {
    llvm::erase_if(moves, [&](Move move) {
      const auto hasEarlierImage = [&](const Symmetry &symmetry) {
        const std::vector<rulebook::Action> &actions = game.rules->roleOf(game.schedule[0]).actions;
        const std::optional<Cell> cell =
            indexOf(move) < actions.size() ? placementOf(actions[indexOf(move)]) : std::nullopt;
        return cell && symmetry[indexOf(*cell)] < indexOf(*cell);
      };
      return llvm::any_of(symmetries, hasEarlierImage);
    });
    return moves;
  }

  Answer handOver(const Game &position, ArrayRef<Move> line) {
    const size_t left = query.horizon - opening.size();
    Game end = position;
    CellList taken;
    for (Move move : line.take_front(left)) {
      if (indexOf(move) >= passIndex(end.rules->roleOf(end.schedule.front())))
        return {Verdict::NoWin};
      taken.push_back(rulebook::cellTakenBy(end, move));
      end = afterMove(std::move(end), move);
    }
    if (outcomeOf(end))
      return {verdictOn(end)};
    Delegate &delegate = delegateFor(position);
    const Game &rest = delegate.rest.game;
    const size_t horizon = Clock(rest.schedule).trimmed(std::min(left, rest.freeCells().size()));
    if (taken.size() >= horizon)
      return {Verdict::NoWin};
    if (!delegate.engine) {
      delegate.make = chooseEngine(rest, horizon, *budget).make;
      delegate.engine = delegate.make(storage.part(keyOf(opening).low + query.horizon,
                                                   storage.bytes / (tuning::mostDelegates + 1)));
    }
    const CellList &cells = delegate.rest.cells;
    for (Cell &cell : taken)
      cell = static_cast<Cell>(llvm::lower_bound(cells, cell) - cells.begin());
    const Answer found = delegate.engine->decide({taken, horizon}, *budget);
    if (!found.move)
      return {found.verdict};
    return {found.verdict, rulebook::moveTaking(end, cells[indexOf(*found.move)])};
  }

  Delegate &delegateFor(const Game &position) {
    const auto found = llvm::find_if(delegates, [&](const Delegate &delegate) {
      return delegate.opening == opening && delegate.horizon == query.horizon;
    });
    if (found != delegates.end()) {
      delegates.splice(delegates.begin(), delegates, found);
      return delegates.front();
    }
    if (delegates.size() == tuning::mostDelegates)
      delegates.pop_back();
    budget->spent += 10 * cost;
    delegates.push_front({opening, query.horizon, *placementGameOf(position)});
    return delegates.front();
  }

  const Game &game;
  const Storage storage;
  /// After each line that was tried.
  Table<Times> known;
  const uint64_t cost;
  const std::vector<Symmetry> symmetries;
  /// The last used comes first.
  std::list<Delegate> delegates;

  Query query{};
  Budget *budget = nullptr;
  /// The moves before the position in hand.
  MoveList opening;
};

} // namespace

EngineMaker prepareHandoverSearch(const Game &game, size_t, Budget &) {
  Work work(tuning::handoverSteps);
  if (!becomesPositional(game, tuning::mostHandoverMoves, work))
    return nullptr;
  return
      [&game](const Storage &storage) { return std::make_unique<HandoverSearch>(game, storage); };
}

} // namespace gamec::searching

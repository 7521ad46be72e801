// For a game that is positional after its first few moves, as one with the swap rule is. Those
// moves are tried one by one, and the engines for positional games take over from there.
#include "Analysis/RuleSymmetry.h"
#include "Game/Clock.h"
#include "Game/Positional/View.h"
#include "Game/Question.h"
#include "Search/Driver/EngineTable.h"
#include "Search/Driver/Table.h"
#include "Search/General/Placements.h"

#include <list>

namespace gamec::searching {
namespace {

/// About what it costs to copy the game and look at its rules.
uint64_t stepsToCopy(const Question &question) {
  uint64_t steps = 2000;
  for (const Role &role : question.rules->roles) {
    for (const Action &action : role.actions)
      steps += 40 + action.condition.tests.size();
    for (const Ending &ending : role.endings)
      steps += 20 * ending.cases.size();
  }
  return steps;
}

/// Whether every line of play is handed over after at most `numMoves` moves.
bool becomesPositional(const Question &question, unsigned numMoves, Work &work) {
  if (question.depth == 0 || outcomeOf(question))
    return true;
  const MoveSplit split = splitByPlacement(question);
  if (!work.spend(stepsToCopy(question)) || (numMoves == 0 && !split.others.empty()) ||
      (!split.placements.empty() && !placementGameOf(question)))
    return false;
  return llvm::all_of(split.others, [&](Move move) {
    return becomesPositional(afterMove(question, move), numMoves - 1, work);
  });
}

class HandoverSearch final : public GeneralEngine {
public:
  HandoverSearch(const Question &question, const Storage &storage)
      : question(question), storage(storage),
        known(storage.part(0, storage.bytes / (tuning::mostDelegates + 1))),
        cost(stepsToCopy(question)),
        symmetries(question.firstMoves ? std::vector<Symmetry>()
                                       : symmetriesOf(question, true, tuning::mostRuleSymmetries,
                                                      Work(tuning::ruleSymmetrySteps))) {}

  GeneralAnswer decide(const GeneralQuery &asked, Budget &allowed) override {
    query = asked;
    budget = &allowed;
    opening.clear();
    return solve(question, asked.line);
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

  static Verdict verdictOn(const Question &position) {
    return winnerOf(position) == Player::Black ? Verdict::Win : Verdict::NoWin;
  }

  /// `position` comes after `opening`, and the question is about `line` from there.
  GeneralAnswer solve(const Question &position, ArrayRef<Move> line) {
    budget->visit(cost);
    if (opening.size() >= query.horizon || outcomeOf(position))
      return {verdictOn(position)};
    const MoveSplit split = splitByPlacement(position);
    if (!line.empty())
      return llvm::is_contained(split.placements, line.front())
                 ? handOver(position, line)
                 : solveAfter(position, line.front(), line.drop_front());
    const Verdict aim = aimOf(position.mover());
    MoveList moves = opening.empty() ? worthTryingFirst(split.others) : split.others;
    const Visit visit(*budget, keyOf(opening));
    for (llvm::MutableArrayRef<Move> rest = moves; !rest.empty(); rest = rest.drop_front()) {
      budget->attemptNext(rest, [](Move move) { return indexOf(move); });
      const Verdict verdict = tryMove(position, rest.front());
      if (verdict == aim || verdict == Verdict::Unknown)
        return {verdict, rest.front()};
    }
    if (split.placements.empty())
      return {aimOf(opponentOf(position.mover()))};
    GeneralAnswer answer = handOver(position, {});
    if (answer.verdict == aim && !answer.move)
      answer.move = split.placements.front();
    return answer;
  }

  GeneralAnswer solveAfter(const Question &position, Move move, ArrayRef<Move> line) {
    opening.push_back(move);
    GeneralAnswer answer = solve(afterMove(position, move), line);
    opening.pop_back();
    return answer;
  }

  Verdict tryMove(const Question &position, Move move) {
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
        const std::optional<Cell> cell =
            placementOf(*question.rules, question.role().actionOf(move), question.mover());
        return cell && symmetry[indexOf(*cell)] < indexOf(*cell);
      };
      return llvm::any_of(symmetries, hasEarlierImage);
    });
    return moves;
  }

  GeneralAnswer handOver(const Question &position, ArrayRef<Move> line) {
    const size_t left = query.horizon - opening.size();
    Question end = position;
    CellList taken;
    for (Move move : line.take_front(left)) {
      if (move >= end.role().pass())
        return {Verdict::NoWin};
      taken.push_back(cellTakenBy(end, move));
      end = afterMove(std::move(end), move);
    }
    if (outcomeOf(end))
      return {verdictOn(end)};
    Delegate &delegate = delegateFor(position);
    const PositionalGame &rest = delegate.rest.game;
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
    return {found.verdict, moveTaking(end, cells[indexOf(*found.move)])};
  }

  Delegate &delegateFor(const Question &position) {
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

  const Question &question;
  const Storage storage;
  /// After each line that was tried.
  Table<Times> known;
  const uint64_t cost;
  const std::vector<Symmetry> symmetries;
  /// The last used comes first.
  std::list<Delegate> delegates;

  GeneralQuery query{};
  Budget *budget = nullptr;
  /// The moves before the position in hand.
  MoveList opening;
};

} // namespace

GeneralEngineMaker prepareHandoverSearch(const Question &question, size_t, Budget &) {
  Work work(tuning::handoverSteps);
  if (!becomesPositional(question, tuning::mostHandoverMoves, work))
    return nullptr;
  return [&question](const Storage &storage) {
    return std::make_unique<HandoverSearch>(question, storage);
  };
}

} // namespace gamec::searching

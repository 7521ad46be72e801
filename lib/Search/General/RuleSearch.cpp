// The search for any game with a rulebook.
//
// A result says by when Black wins, or up to when he does not. The table keeps both bounds, so it
// serves every horizon.
//
// Where Black has many moves, a narrow search comes first, in which he tries only the most
// promising. Its wins are wins; its failures are kept apart.
#include "Search/Driver/Engine.h"
#include "Search/General/MoveOrder.h"

#include <deque>

namespace gamec::searching {
namespace {

class RuleSearch final : public GeneralEngine {
public:
  RuleSearch(std::shared_ptr<const MaskedRules> shared, const Storage &storage)
      : owner(std::move(shared)), rules(*owner), interpreter(rules), everything(rules),
        table(storage.part(0, std::max(storage.bytes, tuning::leastTableBytes))),
        order(rules, interpreter), scratch(rules.start) {}

  GeneralAnswer decide(const GeneralQuery &query, Budget &allowed) override {
    budget = &allowed;
    root = query.line.size();
    asked = query;
    answer = {};
    const std::optional<Outcome> outcome = replay(query.line);
    Bound bound = outcome ? ending(*outcome, root) : Bound();
    if (root == 0)
      bound = findNarrowWin();
    if (bound.verdict == Verdict::Unknown)
      bound = solveRoot(query.horizon, everyMove);
    answer.verdict = bound.verdict;
    answer.reach = bound.verdict == Verdict::NoWin && rules.onlyBlackEndsForBlack
                       ? rules.afterMoves(Player::Black, bound.time, 1) - 1
                       : bound.time;
    return answer;
  }

private:
  static constexpr size_t never = MaskedRules::never;
  static constexpr uint32_t everyMove = UINT32_MAX;

  /// Black wins by this time, or does not.
  struct Bound {
    Verdict verdict = Verdict::Unknown;
    size_t time = 0;
  };
  /// In moves from the position.
  struct Known {
    uint32_t winWithin = never;
    /// Black has no win in fewer.
    uint32_t leastWin = 0;
    /// Nor did he have one in a narrow search of this width.
    uint32_t leastNarrowWin = 0;
    uint32_t width = 0;
  };
  struct Ply {
    LiveRules live;
    /// The moves that need a search.
    std::vector<Move> open = {};
  };
  struct Narrow {
    uint32_t width;
    /// The least that is open.
    size_t horizon = 1;
    uint64_t spent = 0;
  };
  /// A move with which the opponent would end the game as she likes, and the case that it meets.
  struct Threat {
    Move move;
    CaseId met;
  };

  static Bound ending(Outcome outcome, size_t time) {
    return outcome == Outcome::BlackWins ? Bound{Verdict::Win, time} : Bound{Verdict::NoWin, never};
  }

  /// Takes one more failed move into what `worst` says of all of them.
  static void addFailure(Bound &worst, size_t time) {
    worst.time =
        worst.verdict == Verdict::Win ? std::max(worst.time, time) : std::min(worst.time, time);
  }

  Ply &plyAt(size_t time) {
    while (plies.size() <= time - root)
      plies.push_back({everything});
    return plies[time - root];
  }

  void play(LiveRules &position, Move move) {
    const MaskedRole &role = rules.roleOf(position.mover());
    position.turn = interpreter.turnAfter(position.board, position.turn, move);
    interpreter.apply(position.board, role, move);
  }

  std::optional<Outcome> replay(ArrayRef<Move> line) {
    LiveRules &position = plyAt(root).live;
    position.board = everything.board;
    position.turn = everything.turn;
    Player last = position.mover();
    for (Move move : line) {
      last = position.mover();
      if (move > rules.roleOf(last).pass)
        return winFor(opponentOf(last));
      play(position, move);
    }
    if (line.empty())
      return std::nullopt;
    const MaskedRole &role = rules.roleOf(last);
    const auto met = interpreter.firstMet(position.board, role, everything.sideOf(last).liveCases);
    return met ? std::optional(role.cases[*met].outcome) : std::nullopt;
  }

  Bound solveRoot(size_t limit, uint32_t numBlackMoves) {
    horizon = limit;
    while (rules.onlyBlackEndsForBlack && horizon > root &&
           rules.question.moverAt(horizon - 1) == Player::White)
      --horizon;
    width = numBlackMoves;
    answer = {};
    return solve(root);
  }

  /// Goes on deepening and widening with half of the budget. Unknown unless it finds a win.
  Bound findNarrowWin() {
    if (numFirstMoves < tuning::manyMoves || budget->limit >= Budget::unlimited ||
        budget->isExhausted())
      return {};
    const uint64_t whole = budget->limit;
    budget->limit -= (whole - budget->spent) / 2;
    Bound bound;
    while (!budget->isExhausted() && bound.verdict != Verdict::Win) {
      // The search that has had the least work so far is next.
      Narrow *next = nullptr;
      for (Narrow &narrow : narrows)
        if (narrow.horizon <= asked.horizon && (!next || narrow.spent < next->spent))
          next = &narrow;
      if (!next)
        break;
      const uint64_t start = budget->spent;
      bound = solveRoot(next->horizon, next->width);
      next->spent += budget->spent - start;
      next->horizon += bound.verdict == Verdict::NoWin ? 1 : 0;
    }
    budget->limit = whole;
    return bound.verdict == Verdict::Win ? bound : Bound();
  }

  Bound solve(size_t time) {
    const Player mover = plyAt(time).live.mover();
    const MaskedRole &role = rules.roleOf(mover);
    const LiveRules &parent = time == root ? everything : plyAt(time - 1).live;
    LiveRules &live = plyAt(time).live;
    const uint64_t start = budget->spent;
    budget->visit(stepsAfter(parent));
    live.survey(parent, time, horizon, interpreter);
    if (live.sideOf(mover).moves.empty() && role.deadEnd && time + role.deadEnd->moves <= horizon)
      return ending(role.deadEnd->outcome, time + role.deadEnd->moves);
    if (live.earliestWin > horizon)
      return {Verdict::NoWin, live.earliestWin - 1};
    if (time >= horizon)
      return {Verdict::NoWin, time};

    const Key key = live.key(time < tuning::symmetricPlies && time + 4 < horizon);
    Known known;
    if (const Known *found = table.find(key))
      known = *found;
    if (time > root && time + known.winWithin <= horizon)
      return {Verdict::Win, time + known.winWithin};
    if (time > root && time + known.leastWin > horizon)
      return {Verdict::NoWin, std::min(never, time + known.leastWin - 1)};
    if (time > root && known.width >= width && time + known.leastNarrowWin > horizon)
      return {Verdict::NoWin, horizon};

    const Visit visit(*budget, key);
    Bound bound = tryMoves(time);
    if (bound.verdict == Verdict::Unknown)
      return bound;
    if (bound.verdict == Verdict::Win) {
      known.winWithin = std::min<size_t>(known.winWithin, bound.time - time);
    } else if (width != everyMove) {
      known.leastNarrowWin = horizon + 1 - time;
      known.width = width;
    } else {
      bound.time = std::min(bound.time, live.earliestDropped - 1);
      known.leastWin = std::max<size_t>(known.leastWin, bound.time + 1 - time);
    }
    table.store(key, known, budget->spent - start);
    return bound;
  }

  static uint64_t stepsAfter(const LiveRules &parent) {
    uint64_t steps = 30;
    for (Player player : {Player::Black, Player::White})
      steps +=
          3 * (parent.sideOf(player).liveActions.size() + parent.sideOf(player).liveCases.size());
    return steps;
  }

  Bound tryMoves(size_t time) {
    const Player mover = plyAt(time).live.mover();
    Bound worst = screenMoves(time);
    if (worst.verdict == aimOf(mover))
      return worst;
    Ply &ply = plyAt(time);
    order.sort(ply.open, ply.live, mover);
    if (mover == Player::Black && ply.open.size() > width)
      ply.open.resize(width);
    for (size_t index = 0; index < ply.open.size(); ++index) {
      budget->attemptNext(llvm::MutableArrayRef<Move>(ply.open).drop_front(index),
                          [](Move move) { return indexOf(move); });
      const Move move = ply.open[index];
      if (time == root)
        answer.move = move;
      LiveRules &next = plyAt(time + 1).live;
      next.board = ply.live.board;
      next.turn = ply.live.turn;
      play(next, move);
      const Bound bound = budget->isExhausted() ? Bound() : solve(time + 1);
      if (bound.verdict == Verdict::Unknown)
        return bound;
      if (bound.verdict == aimOf(mover)) {
        order.learn(mover, move, ArrayRef<Move>(ply.open).take_front(index));
        return bound;
      }
      addFailure(worst, bound.time);
    }
    if (time == root)
      answer.move.reset();
    return worst;
  }

  /// Settles the moves that end the game or leave a threat, and lists the others as open. Returns
  /// the bound of a move that succeeds, or else of those that fail.
  Bound screenMoves(size_t time) {
    const Player mover = plyAt(time).live.mover();
    const MaskedRole &role = rules.roleOf(mover);
    Ply &ply = plyAt(time);
    const LiveRules::Side &side = ply.live.sideOf(mover);
    scratch = ply.live.board;
    const SmallVector<Threat> threats = threatsAt(time);
    Bound worst{aimOf(opponentOf(mover)), mover == Player::Black ? never : time + 1};
    bool hasIdleMove = false;
    ply.open.clear();
    for (Move move : side.moves.empty() ? ArrayRef<Move>(role.pass) : ArrayRef<Move>(side.moves)) {
      if (ply.live.isIdle(mover, move) && std::exchange(hasIdleMove, true))
        continue;
      interpreter.apply(scratch, role, move);
      Bound bound;
      if (const std::optional<CaseId> met = interpreter.firstMet(scratch, role, side.nearCases))
        bound = ending(role.cases[*met].outcome, time + 1);
      else if (llvm::any_of(threats,
                            [&](Threat threat) { return stands(threat, opponentOf(mover)); }))
        bound = {worst.verdict, mover == Player::Black ? never : time + 2};
      scratch.restore(role.effectOf(move), ply.live.board);
      if (bound.verdict == aimOf(mover)) {
        if (time == root)
          answer.move = move;
        return bound;
      }
      if (bound.verdict == Verdict::Unknown)
        ply.open.push_back(move);
      else
        addFailure(worst, bound.time);
    }
    return worst;
  }

  /// Of the opponent's, if she moves next. Only cases that no other outcome comes before count.
  SmallVector<Threat> threatsAt(size_t time) {
    const Player opponent = rules.question.moverAt(time + 1);
    const MaskedRole &role = rules.roleOf(opponent);
    const LiveRules &live = plyAt(time).live;
    const LiveRules::Side &side = live.sideOf(opponent);
    SmallVector<Threat> threats;
    if (!rules.hasFixedTurns || opponent == live.mover() || time + 2 > horizon ||
        side.nearCases.empty() || ending(role.cases.front().outcome, 0).verdict != aimOf(opponent))
      return threats;
    for (Move move : side.moves) {
      interpreter.apply(scratch, role, move);
      const std::optional<CaseId> met = interpreter.firstMet(scratch, role, side.nearCases);
      scratch.restore(role.effectOf(move), live.board);
      if (met && *met < role.endOfFirstOutcome)
        threats.push_back({move, *met});
    }
    return threats;
  }

  /// Whether she can still carry it out on `scratch`.
  bool stands(Threat threat, Player opponent) {
    const MaskedRole &role = rules.roleOf(opponent);
    if (!interpreter.isPossible(scratch, role, threat.move))
      return false;
    Board after = scratch;
    interpreter.apply(after, role, threat.move);
    return interpreter.firstMet(after, role, threat.met).has_value();
  }

  const std::shared_ptr<const MaskedRules> owner;
  const MaskedRules &rules;
  BitInterpreter interpreter;
  const LiveRules everything;
  Table<Known> table;
  MoveOrder order;
  /// From the root on.
  std::deque<Ply> plies;
  Board scratch;
  const size_t numFirstMoves =
      llvm::count_if(rules.roleOf(Player::Black).actions(), [&](Move move) {
        return interpreter.offers(rules.start, rules.roleOf(Player::Black), move);
      });
  std::array<Narrow, 2> narrows{{{tuning::narrowWidths[0]}, {tuning::narrowWidths[1]}}};

  // The question in hand.
  GeneralQuery asked{};
  Budget *budget = nullptr;
  size_t horizon = 0;
  size_t root = 0;
  /// The most moves that Black tries in a position.
  uint32_t width = everyMove;
  GeneralAnswer answer;
};

} // namespace

GeneralEngineMaker prepareRuleSearch(const Question &question, size_t, Budget &) {
  return [rules = std::make_shared<const MaskedRules>(question)](const Storage &storage) {
    return std::make_unique<RuleSearch>(rules, storage);
  };
}

} // namespace gamec::searching

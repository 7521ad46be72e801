// The search for any game with a rulebook.
//
// A result says how soon Black wins, or for how long he does not. The table keeps both bounds, so
// it serves every horizon.
#include "Search/Engine.h"
#include "Search/Rulebook/MaskedRules.h"
#include "Search/Table.h"

#include <deque>

namespace gamec::searching {
namespace {

using rulebook::Outcome;

class RuleSearch final : public Engine {
public:
  RuleSearch(std::shared_ptr<const MaskedRules> shared, size_t bytes)
      : owner(std::move(shared)), rules(*owner), table(bytes) {
    for (std::vector<uint64_t> &counts : history)
      counts.resize(numMoveIds(rules.game));
  }

  Answer decide(const Question &question, Budget &allowed) override {
    budget = &allowed;
    horizon = question.horizon;
    root = question.line.size();
    failed = question.failed;
    Board board = rules.start;
    for (size_t time = 0; time < root; ++time) {
      const Player mover = rules.turns.moverAt(time);
      const Move move = question.line[time];
      if (move > rules.roleOf(mover).pass)
        return {aimOf(opponentOf(mover))};
      board.apply(rules.roleOf(mover).effectOf(move));
      if (const std::optional<Outcome> outcome = rules.judge(board, mover, move))
        return {ending(*outcome, 0).verdict};
    }
    plyAt(root).board = board;
    answer = {};
    const Bound bound = solve(root);
    answer.verdict = bound.verdict;
    answer.reach = root + bound.moves;
    return std::move(answer);
  }

private:
  static constexpr uint32_t forEver = UINT32_MAX / 2;

  /// Black wins within so many moves, or does not.
  struct Bound {
    Verdict verdict = Verdict::Unknown;
    uint32_t moves = 0;

    Bound earlier() const { return {verdict, std::min(moves + 1, forEver)}; }
  };
  struct Known {
    uint32_t winWithin = forEver;
    /// Black has no win in fewer moves.
    uint32_t leastWin = 0;
    Move move = pass;
  };
  struct Candidate {
    Move move;
    uint64_t score;
  };
  struct Ply {
    Board board;
    std::vector<Candidate> moves = {};
  };

  static Bound ending(Outcome outcome, uint32_t moves) {
    return outcome == Outcome::BlackWins ? Bound{Verdict::Win, moves}
                                         : Bound{Verdict::NoWin, forEver};
  }

  Ply &plyAt(size_t time) {
    while (plies.size() <= time)
      plies.push_back({rules.start});
    return plies[time];
  }

  Bound solve(size_t time) {
    const Player mover = rules.turns.moverAt(time);
    const MaskedRole &role = rules.roleOf(mover);
    const auto left = static_cast<uint32_t>(horizon - time);
    Ply &ply = plyAt(time);
    Key key;
    for (uint32_t word = 0; word < ply.board.numWords(); ++word)
      key.add(ply.board[word], word + 1);
    key.add(rules.phaseAt(time), 0);
    Known known;
    if (const Known *found = table.find(key))
      known = *found;
    if (time > root && known.winWithin <= left)
      return {Verdict::Win, known.winWithin};
    if (time > root && known.leastWin > left)
      return {Verdict::NoWin, known.leastWin - 1};

    const uint64_t start = budget->spent;
    budget->visit(30 + 3 * indexOf(role.pass));
    ply.moves.clear();
    for (Move move : role.actions())
      if (role.offers(ply.board, move))
        ply.moves.push_back({move, move == known.move ? UINT64_MAX : historyOf(mover, move)});
    if (ply.moves.empty()) {
      if (role.deadEnd && role.deadEnd->moves <= left)
        return ending(role.deadEnd->outcome, role.deadEnd->moves);
      ply.moves.push_back({role.pass, 0});
    }
    if (left == 0)
      return {Verdict::NoWin, 0};

    const Bound bound = tryMoves(time, known.move);
    if (bound.verdict == Verdict::Unknown)
      return bound;
    if (time == root && bound.verdict == aimOf(mover))
      answer.move = known.move;
    if (bound.verdict == Verdict::Win)
      known.winWithin = std::min(known.winWithin, bound.moves);
    else
      known.leastWin = std::max(known.leastWin, bound.moves + 1);
    table.store(key, known, budget->spent - start);
    return bound;
  }

  Bound tryMoves(size_t time, Move &best) {
    const Player mover = rules.turns.moverAt(time);
    const MaskedRole &role = rules.roleOf(mover);
    const auto left = static_cast<uint32_t>(horizon - time);
    Ply &ply = plyAt(time);
    Board &next = plyAt(time + 1).board;
    next = ply.board;
    Bound worst = mover == Player::Black ? Bound{Verdict::NoWin, forEver} : Bound{Verdict::Win, 1};
    const auto fail = [&](uint32_t moves) {
      worst.moves =
          mover == Player::Black ? std::min(worst.moves, moves) : std::max(worst.moves, moves);
    };
    size_t numOpen = 0;
    for (const Candidate candidate : ply.moves) {
      next.apply(role.effectOf(candidate.move));
      const std::optional<Outcome> outcome = rules.judge(next, mover, candidate.move);
      next.restore(role.effectOf(candidate.move), ply.board);
      if (outcome && ending(*outcome, 1).verdict == aimOf(mover)) {
        best = candidate.move;
        return ending(*outcome, 1);
      }
      if (time == root && llvm::is_contained(failed, candidate.move))
        fail(left);
      else if (!outcome)
        ply.moves[numOpen++] = candidate;
    }
    ply.moves.resize(numOpen);
    llvm::stable_sort(ply.moves, [](Candidate a, Candidate b) { return a.score > b.score; });
    for (size_t index = 0; index < numOpen; ++index) {
      const Move move = ply.moves[index].move;
      next.apply(role.effectOf(move));
      const Bound bound = budget->isExhausted() ? Bound() : solve(time + 1).earlier();
      next.restore(role.effectOf(move), ply.board);
      if (bound.verdict == Verdict::Unknown) {
        for (; time == root && index < numOpen; ++index)
          answer.open.push_back(ply.moves[index].move);
        return bound;
      }
      if (bound.verdict == aimOf(mover)) {
        best = move;
        historyOf(mover, move) += uint64_t{left} * left;
        return bound;
      }
      fail(bound.moves);
    }
    return worst;
  }

  uint64_t &historyOf(Player player, Move move) {
    return history[static_cast<size_t>(player)][indexOf(move)];
  }

  std::shared_ptr<const MaskedRules> owner;
  const MaskedRules &rules;
  Table<Known> table;
  std::deque<Ply> plies;
  std::array<std::vector<uint64_t>, 2> history;

  // The question in hand.
  Budget *budget = nullptr;
  size_t horizon = 0;
  size_t root = 0;
  ArrayRef<Move> failed;
  Answer answer;
};

} // namespace

EngineMaker prepareRuleSearch(const Game &game, size_t, Budget &) {
  return [rules = std::make_shared<const MaskedRules>(game)](size_t bytes) {
    return std::make_unique<RuleSearch>(rules, bytes);
  };
}

} // namespace gamec::searching

// What refutes Black if White has no goal refutes him all the more if she has one. And she can do
// more: a threat of hers must be blocked, which costs him a move. So a move of his is ruled out if
// one of her few best replies, or of her threats, leaves him none. Forced moves are followed to
// their end, and a fixed number of his other moves.
#include "Analysis/Openings.h"
#include "Analysis/Refutation.h"

namespace gamec::threats {
namespace {

struct Race {
  Family black, white;

  Race afterBlack(Cell cell, Work &work) const {
    return {black.afterBlack(cell, work), white.afterWhite(cell, work)};
  }
  /// Her sets are a family as his are, with the roles turned round.
  Race afterWhite(Cell cell, Work &work) const {
    return {black.afterWhite(cell, work), white.afterBlack(cell, work)};
  }
  /// This family has the cells that matter to either player.
  Family both() const {
    Family all = black;
    llvm::append_range(all.sets, white.sets);
    return all;
  }
};

bool whiteHolds(const Race &race, unsigned lookahead, Work &work);

bool mayWinBy(const Race &race, Cell move, unsigned lookahead, Work &work) {
  return has(race.black.threats(), move) || !work.spend(200) ||
         !whiteHolds(race.afterBlack(move, work), lookahead, work);
}

/// Black is to move, and may choose `lookahead` more moves.
bool blackFails(const Race &race, unsigned lookahead, Work &work) {
  if (race.black.threats().any())
    return false;
  if (race.black.sets.empty())
    return true;
  if (const Mask threats = race.white.threats(); threats.any())
    return !mayWinBy(race, lowestOf(threats), lookahead, work);
  if (isRefuted(race.black, work))
    return true;
  if (lookahead == 0)
    return false;
  const Family both = race.both();
  return llvm::none_of(race.black.byWeight(both.undominated(both.cells())),
                       [&](Cell move) { return mayWinBy(race, move, lookahead - 1, work); });
}

/// Her block if he threatens, and otherwise her best few moves and threats.
std::vector<Cell> likelyReplies(const Race &race) {
  constexpr size_t mostOfEachKind = 3;
  if (const Mask threats = race.black.threats(); threats.any())
    return {lowestOf(threats)};
  Mask forcing;
  for (const Mask &set : race.white.sets)
    forcing |= set.count() == 2 ? set : Mask();
  const Family both = race.both();
  std::vector<Cell> replies;
  for (const Mask &among : {forcing, race.black.cells() - forcing})
    llvm::append_range(replies, ArrayRef<Cell>(both.byWeight(among)).take_front(mostOfEachKind));
  return replies;
}

/// White is to move.
bool whiteHolds(const Race &race, unsigned lookahead, Work &work) {
  if (race.black.sets.empty() || race.white.threats().any())
    return true;
  return llvm::any_of(likelyReplies(race), [&](Cell reply) {
    return work.spend(200) && blackFails(race.afterWhite(reply, work), lookahead, work);
  });
}

/// Keeps the moves of `among` that are not ruled out by iterative deepening.
Mask hopefulMoves(const Race &race, Mask among, unsigned mostLookahead, Work &work) {
  // Most moves take little, so each may have more than an equal part.
  constexpr size_t mostParts = 4;
  for (unsigned lookahead = 0; lookahead <= mostLookahead; ++lookahead) {
    size_t numLeft = among.count();
    const std::vector<Cell> order = race.black.byWeight(among);
    for (Cell move : llvm::reverse(order))
      work.lend(std::min<size_t>(numLeft--, mostParts), [&](Work &share) {
        if (!mayWinBy(race, move, lookahead, share))
          among -= maskOf(move);
      });
  }
  return among;
}

/// Lists Black's hopeful answers to each of `replies`. Returns whether one of them leaves him none.
bool listAnswers(const Race &race, const Mask &black, const Mask &replies, Work &work,
                 std::vector<Opening> &openings) {
  constexpr unsigned lookahead = 2;
  if (replies.meets(race.white.threats()))
    return true;
  bool holds = false;
  size_t numLeft = replies.count();
  for (Cell reply : race.black.byWeight(replies)) {
    work.lend(numLeft--, [&](Work &share) {
      const Race next = race.afterWhite(reply, share);
      const Mask cells = next.both().cells();
      const Mask moves = hopefulMoves(next, cells, lookahead, share);
      holds |= !moves.any();
      if (moves.count() < cells.count())
        openings.push_back({black, maskOf(reply), moves});
    });
  }
  return holds;
}

} // namespace

Openings listRaceOpenings(const Family &family, ArrayRef<Mask> whiteSets, Player starter,
                          const Mask &firstMoves) {
  constexpr unsigned lookahead = 3, mostFirstMovesToFollow = 8;
  Work work = family.budget(40'000'000 * family.effort());
  // Her moves need no count: Black's run out first.
  const auto anyNumber = static_cast<unsigned>(2 * family.numCells);
  const Race start{family, {whiteSets.vec(), anyNumber, family.numCells}};
  Openings openings{{}, firstMoves, {}};
  if (starter == Player::White) {
    if (listAnswers(start, {}, firstMoves, work, openings.positions))
      openings.winner = Player::White;
    return openings;
  }
  Mask &hopeful = openings.firstMoves;
  work.lend(2, [&](Work &half) { hopeful = hopefulMoves(start, firstMoves, lookahead, half); });
  if (hopeful.count() <= mostFirstMovesToFollow) {
    for (Cell move : cellsOf(hopeful - family.threats())) {
      const Race next = start.afterBlack(move, work);
      if (listAnswers(next, maskOf(move), next.both().cells(), work, openings.positions))
        hopeful -= maskOf(move);
    }
  }
  if (!hopeful.any())
    openings.winner = Player::White;
  return openings;
}

} // namespace gamec::threats

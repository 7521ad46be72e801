// EA with what the static analyses know. EarlyWins.h says how the game ends.
//
// Black takes no cell while a better one is not his: if White has the better one the cell is dead,
// and otherwise taking the better one does no worse. Against White's first move he tries only the
// answers that are not refuted. Both keep a winning strategy if he has one. If White has a goal,
// Black may take any cell, as he may have to block.
#include "Analysis/Refutation.h"
#include "Encode/EarlyWins.h"
#include "Encode/Encode.h"
#include "Game/Rules.h"

namespace gamec {
namespace {

using namespace threats;

class ThreatPlayBuilder {
public:
  ThreatPlayBuilder(const Game &game, Family sets, std::vector<Mask> hers)
      : game(game), family(std::move(sets)),
        whiteSets(std::move(hers)), now{play, ExplicitBoard(play),
                                        IdVector<Cell, Cell>(game.numCells())} {
    Mask cells = family.cells();
    for (Mask set : whiteSets)
      cells |= set;
    // Black takes no more cells than there are, and a longer formula would say nothing more.
    family.moves = std::min(family.moves, cells.count() + 1);
    // Solvers try low codes first.
    const Mask first = game.firstMoves ? maskOf(*game.firstMoves) : Mask();
    for (Mask group : {first, cells - first})
      for (Cell cell : family.byWeight(group))
        now.codeOf[cell] = play.cells.add({game.cells[cell].name, std::nullopt});
    play.board = Play::Board::Explicit;
  }

  Play build() {
    EarlyWins wins(now, family, whiteSets, work);
    unsigned numStones = 0;
    for (size_t index = 0; numStones + 1 < family.moves; ++index) {
      const Player player = game.schedule[index];
      Play::Move &move = play.declareMove(game.movesPlayed.size() + index + 1, player);
      if (index == 0 && game.firstMoves)
        move.among = play.addSet("first", codesOf(*game.firstMoves));
      const ThreatBoard before = now;
      now.board.addMove(move, player == Player::White ? wins.goesOn : ArrayRef<Expr>());
      if (player == Player::White)
        continue;
      ++numStones;
      if (!move.among && whiteSets.empty())
        preferDominators(before);
      if (index == 1 && whiteSets.empty())
        restrictAnswers();
      wins.offerStop(numStones);
    }
    return std::move(play);
  }

private:
  CellList codesOf(CellList cells) const {
    for (Cell &cell : cells)
      cell = now.codeOf[cell];
    normalize(cells);
    return cells;
  }

  void preferDominators(const ThreatBoard &before) {
    const Dominance<Mask> dominance = family.dominance();
    for (Cell cell : CellsOf{family.cells()})
      for (Cell better : CellsOf{dominance.dominatorsOf(indexOf(cell))})
        if (!dominance.dominates(indexOf(cell), indexOf(better)))
          play.require({play.negate(now.black(cell)), before.black(cell), before.black(better)});
  }

  void restrictAnswers() {
    for (Cell reply : CellsOf{maskOf(legalMoves(game)) & family.cells()}) {
      if (!work.isLeft())
        return;
      const Family next = family.afterWhite(reply);
      SmallVector<Expr> clause{now.notWhite(reply)};
      for (Cell answer : CellsOf{hopefulMoves(next, next.cells(), work)})
        clause.push_back(now.black(answer));
      play.require(clause);
    }
  }

  const Game &game;
  Family family;
  const std::vector<Mask> whiteSets;
  Work work;
  Play play;
  ThreatBoard now;
};

} // namespace

std::optional<Play> buildThreatPlay(const Game &game, Analyses &analyses) {
  std::optional<Family> family = Family::of(game, analyses);
  if (!family || family->moves < 2 || family->sets.empty())
    return std::nullopt;
  auto whiteSets = setsOf(game, Player::White, analyses);
  if (!whiteSets)
    return std::nullopt;
  return ThreatPlayBuilder(game, std::move(*family), std::move(*whiteSets)).build();
}

} // namespace gamec

// EA with what the static analyses know, for games in which the players alternate.
//
// The last two moves are not played. With White to move and one move left, Black wins exactly when,
// whichever cell she takes, a set remains that lacks at most one cell and has no white stone.
//
// Black may stop early where he has a template whose moves still fit. That only adds wins that are
// real, and spares the solver from playing them out.
//
// Black takes no cell while a better one is not his: if White has the better one the cell is dead,
// and otherwise taking the better one does no worse. Against White's first move he tries only the
// answers that are not refuted. Both keep a winning strategy if he has one.
//
// If White has a goal, Black may take any cell, as he may have to block. The end game and a
// template then count only if White cannot complete a set in the moves that they give her.
#include "Game/Rules.h"
#include "Play/Explicit.h"
#include "Play/Passes.h"
#include "Threats/Refutation.h"
#include "Threats/Templates.h"

namespace gamec {
namespace {

using namespace threats;

class ThreatPlayBuilder {
public:
  ThreatPlayBuilder(const Game &game, Family sets, std::vector<Mask> hers)
      : game(game), family(std::move(sets)), whiteSets(std::move(hers)), codeOf(game.numCells()),
        board(play) {
    Mask cells = family.cells();
    for (Mask set : whiteSets)
      cells |= set;
    // Black takes no more cells than there are, and a longer formula would say nothing more.
    family.moves = std::min(family.moves, sizeOf(cells) + 1);
    // Solvers try low codes first.
    const Mask first = game.firstMoves ? maskOf(*game.firstMoves) : 0;
    for (Mask group : {first, cells & ~first})
      for (Cell cell : family.byWeight(group))
        codeOf[cell] = play.cells.add({game.cells[cell].name, std::nullopt});
    play.board = Play::Board::Explicit;

    // Those with the fewest stones are the most general.
    const size_t mostTemplates = 20'000 / family.moves;
    templates = findTemplates(family, work);
    if (!whiteSets.empty())
      llvm::erase_if(templates, [](const Template &known) { return known.moves > longestRace; });
    size_t excess = templates.size() - std::min(templates.size(), mostTemplates);
    llvm::erase_if(templates, [&](const Template &known) {
      return known.moves > 0 && excess > 0 && excess-- > 0;
    });
  }

  Play build() {
    unsigned numStones = 0;
    for (size_t index = 0; numStones + 1 < family.moves; ++index) {
      const Player player = game.schedule[index];
      Play::Move &move = play.declareMove(game.movesPlayed.size() + index + 1, player);
      if (index == 0 && game.firstMoves)
        move.among = play.addSet("first", codesOf(maskOf(*game.firstMoves)));
      const ExplicitBoard before = board;
      board.addMove(move, player == Player::White ? goesOn : ArrayRef<Expr>());
      if (player == Player::White)
        continue;
      ++numStones;
      if (!move.among && whiteSets.empty())
        preferDominators(before);
      if (index == 1 && whiteSets.empty())
        restrictAnswers();
      offerStop(numStones);
    }
    return std::move(play);
  }

private:
  /// Each further move multiplies the clauses that say that White is too slow.
  static constexpr unsigned longestRace = 2;

  CellList codesOf(Mask cells) const {
    CellList codes;
    for (Cell cell : CellsOf{cells})
      codes.push_back(codeOf[cell]);
    normalize(codes);
    return codes;
  }
  Expr black(Cell cell) { return board.has(Player::Black, codeOf[cell]); }
  Expr notWhite(Cell cell) { return play.negate(board.has(Player::White, codeOf[cell])); }
  Expr flag(const Twine &name) { return play.value(play.declare(name, Sort::Bool)); }

  void preferDominators(const ExplicitBoard &before) {
    const IdVector<Cell, Mask> above = family.dominators();
    for (Cell cell : CellsOf{family.cells()})
      for (Cell better : CellsOf{above[cell]})
        if (!has(above[better], cell))
          play.require({play.negate(black(cell)), before.has(Player::Black, codeOf[cell]),
                        before.has(Player::Black, codeOf[better])});
  }

  void restrictAnswers() {
    for (Cell reply : CellsOf{maskOf(legalMoves(game)) & family.cells()}) {
      if (!work.isLeft())
        return;
      const Family next = family.afterWhite(reply);
      SmallVector<Expr> clause{notWhite(reply)};
      for (Cell answer : CellsOf{hopefulMoves(next, next.cells(), work)})
        clause.push_back(black(answer));
      play.require(clause);
    }
  }

  /// Each of White's sets lacks more than `moves` cells, or has a black stone, if `slow` holds.
  void requireWhiteSlower(Expr slow, Mask set, Mask lacking, Mask choices, unsigned moves) {
    if (moves > 0 && lacking != set) {
      for (Cell cell : CellsOf{choices})
        requireWhiteSlower(slow, set, lacking | maskOf(cell), choices & (maskOf(cell) - 1),
                           moves - 1);
      return;
    }
    SmallVector<Expr> clause{play.negate(slow)};
    for (Cell cell : CellsOf{set})
      clause.push_back(has(lacking, cell) ? black(cell) : notWhite(cell));
    play.require(clause);
  }

  /// For each number of moves up to `longest`, that White cannot win in so many.
  std::vector<Expr> declareWhiteSlower(unsigned numStones, unsigned longest) {
    std::vector<Expr> slower;
    for (unsigned moves = 0; moves <= longest && !whiteSets.empty(); ++moves) {
      slower.push_back(flag("slow" + Twine(numStones) + "." + Twine(moves)));
      for (Mask set : whiteSets)
        requireWhiteSlower(slower.back(), set, 0, set, moves);
    }
    return slower;
  }

  /// Unless Black has stopped before, he shows a template, or goes on, or has the last threats.
  void offerStop(unsigned numStones) {
    const Expr next = flag("on" + Twine(numStones));
    std::vector<Expr> alternatives{next};
    for (Expr earlier : goesOn) {
      play.require({play.negate(next), earlier});
      alternatives.push_back(play.negate(earlier));
    }
    goesOn = {next};
    const std::vector<Expr> whiteIsSlower =
        declareWhiteSlower(numStones, std::min(longestRace, family.moves - numStones));
    if (!whiteIsSlower.empty())
      play.require({play.negate(next), whiteIsSlower[1]});
    const bool isLast = numStones + 1 == family.moves;
    if (isLast)
      requireLastThreats(next);
    for (const Template &known : templates) {
      // The last threats cover all else, but a win on the spot need not fear White's next move.
      if (sizeOf(known.stones) > numStones || numStones + known.moves > family.moves ||
          (isLast && (known.moves > 0 || whiteSets.empty())))
        continue;
      SmallVector<Expr> parts;
      if (!whiteIsSlower.empty())
        parts.push_back(whiteIsSlower[known.moves]);
      for (Cell cell : CellsOf{known.stones})
        parts.push_back(black(cell));
      for (Cell cell : CellsOf{known.carrier})
        parts.push_back(notWhite(cell));
      alternatives.push_back(flag("t" + Twine(numStones) + "." + Twine(alternatives.size())));
      play.require({play.negate(alternatives.back()), play.all(parts)});
    }
    play.require(alternatives);
  }

  void requireLastThreats(Expr condition) {
    std::vector<Expr> isThreat;
    for (Mask set : family.sets) {
      const Expr isNot = play.negate(isThreat.emplace_back(flag("h" + Twine(isThreat.size()))));
      for (Cell a : CellsOf{set}) {
        play.require({isNot, notWhite(a)});
        for (Cell b : CellsOf{set & (maskOf(a) - 1)})
          play.require({isNot, black(a), black(b)});
      }
    }
    for (Cell cell : CellsOf{family.cells()}) {
      std::vector<Expr> survives{play.negate(condition), black(cell)};
      for (size_t index = 0; index < isThreat.size(); ++index)
        if (!has(family.sets[index], cell))
          survives.push_back(isThreat[index]);
      play.require(survives);
    }
    isThreat.push_back(play.negate(condition));
    play.require(isThreat);
  }

  const Game &game;
  Family family;
  const std::vector<Mask> whiteSets;
  IdVector<Cell, Cell> codeOf;
  Work work;
  std::vector<Template> templates;
  Play play;
  ExplicitBoard board;
  /// Empty until Black first has the choice to stop.
  SmallVector<Expr, 1> goesOn;
};

} // namespace

std::optional<Play> buildThreatPlay(const Game &game) {
  std::optional<Family> family = Family::of(game);
  if (!family || family->moves < 2 || family->sets.empty())
    return std::nullopt;
  auto whiteSets = setsOf(game, Player::White, game.numMovesOf(Player::White));
  if (!whiteSets)
    return std::nullopt;
  return ThreatPlayBuilder(game, std::move(*family), std::move(*whiteSets)).build();
}

} // namespace gamec

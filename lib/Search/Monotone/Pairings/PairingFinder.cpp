#include "Search/Monotone/Pairings/PairingFinder.h"

#include "Game/Positional/PositionalGame.h"
#include "Search/Driver/Tuning.h"

namespace gamec::searching {

PairingFinder::PairingFinder(const PositionalGame &game, Player player)
    : player(player), game(game),
      formula(std::make_unique<PairingFormula>(
          game.numCells(), game.schedule.front() == player ? legalMoves(game) : CellList())),
      opponentSets(game, player) {}

uint64_t PairingFinder::advance() {
  const uint64_t before = spent++;
  if (before == 0)
    begin();
  else if (proposal)
    refute();
  else if (walk && 8 * formulaSteps > spent)
    found = walk->advance(spent);
  else
    propose();
  if (found || spent > tuning::mostPairingSteps)
    formula.reset();
  return spent - before;
}

void PairingFinder::begin() {
  const std::optional<Lists<Cell>> all = listOpponentSets(game, player, spent);
  if (!all)
    return;
  size_t numPairs = 0;
  for (ArrayRef<Cell> set : *all)
    numPairs += numPairsIn(set);
  if (numPairs > tuning::mostPairs)
    return;
  spent += 20 * numPairs;
  if (!walk.emplace(*all, game.numCells()).hasEnoughCells(game.schedule.front() == player))
    return formula.reset();
  for (ArrayRef<Cell> set : *all)
    formula->requireBlocked(set, formulaSteps);
  spent += formulaSteps;
}

void PairingFinder::propose() {
  const uint64_t before = spent;
  const PairingFormula::Status status = formula->advance(spent);
  formulaSteps += spent - before;
  if (status == PairingFormula::Status::Impossible)
    formula.reset();
  else if (status == PairingFormula::Status::Solved && knowsAllSets())
    found = formula->pairing();
  else if (status == PairingFormula::Status::Solved)
    opponentSets.start(proposal.emplace(formula->pairing()));
}

void PairingFinder::refute() {
  if (const std::optional<CellList> set = opponentSets.next(spent)) {
    proposal.reset();
    if (formula->numPairs() + numPairsIn(*set) > tuning::mostPairs)
      return formula.reset();
    formula->requireBlocked(*set, spent);
  } else if (opponentSets.isDone()) {
    found = proposal;
  }
}

} // namespace gamec::searching

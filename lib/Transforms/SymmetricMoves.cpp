// Symmetry in a rulebook. If a permutation of the cells keeps the rules and the stones, the
// positions after a move and after its image are the same game. So one first move of each class is
// enough: in Connect Four the four columns on the left.
#include "Analysis/RuleSymmetry.h"
#include "Game/Rulebook/Conditions.h"
#include "Game/Rules.h"
#include "Transforms/FirstMoves.h"
#include "Transforms/Transforms.h"

#include <set>

namespace gamec {

using Effect = std::set<std::pair<uint32_t, rulebook::Content>>;

/// Adds all that `effect` can be turned into, also by several symmetries in turn.
static void addOrbit(const Effect &effect, ArrayRef<Symmetry> symmetries,
                     std::set<Effect> &covered) {
  std::vector<const Effect *> pending{&*covered.insert(effect).first};
  while (!pending.empty()) {
    const Effect &next = *pending.back();
    pending.pop_back();
    for (const Symmetry &symmetry : symmetries) {
      Effect image;
      for (const auto &[cell, content] : next)
        image.emplace(symmetry[cell], content);
      if (const auto [entry, isNew] = covered.insert(std::move(image)); isNew)
        pending.push_back(&*entry);
    }
  }
}

static Expected<bool> dropSymmetricMoves(Game &game, Analyses &) {
  constexpr size_t mostSymmetries = 1000;
  const CellList moves = legalMoves(game);
  if (moves.size() < 2)
    return false;
  const std::vector<Symmetry> symmetries = symmetriesOf(game, true, mostSymmetries, Work());
  std::set<Effect> covered;
  CellList kept;
  for (Cell move : moves) {
    Effect effect;
    for (rulebook::Change change : actionOf(game.rules->roleOf(game.schedule[0]), move).effect)
      effect.emplace(indexOf(change.cell), change.content);
    if (covered.count(effect) == 0) {
      kept.push_back(move);
      addOrbit(effect, symmetries, covered);
    }
  }
  return keepFirstMoves(game, kept);
}

const GamePass symmetricMovesPass{"symmetric-moves",
                                  "keep one first action of each symmetric class",
                                  {Trait::Rulebook},
                                  dropSymmetricMoves};

} // namespace gamec

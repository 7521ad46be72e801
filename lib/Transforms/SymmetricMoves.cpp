// Symmetry in a rulebook. If a permutation of the cells keeps the rules and the stones, the
// positions after a move and after its image are the same game. So one first move of each class is
// enough: in Connect Four the four columns on the left.
#include "Analysis/RuleSymmetry.h"
#include "Transforms/Transforms.h"

#include <set>

namespace gamec {

/// What a move makes of each cell that it sets.
using Stones = std::set<std::pair<uint32_t, Value>>;

/// Adds all that `effect` can be turned into, also by several symmetries in turn.
static void addOrbit(const Stones &effect, ArrayRef<Symmetry> symmetries,
                     std::set<Stones> &covered) {
  std::vector<const Stones *> pending{&*covered.insert(effect).first};
  while (!pending.empty()) {
    const Stones &next = *pending.back();
    pending.pop_back();
    for (const Symmetry &symmetry : symmetries) {
      Stones image;
      for (const auto &[cell, content] : next)
        image.emplace(symmetry[cell], content);
      if (const auto [entry, isNew] = covered.insert(std::move(image)); isNew)
        pending.push_back(&*entry);
    }
  }
}

static Expected<bool> dropSymmetricMoves(Question &question) {
  constexpr size_t mostSymmetries = 1000;
  const MoveList moves = legalMoves(question);
  if (moves.size() < 2)
    return false;
  const std::vector<Symmetry> symmetries = symmetriesOf(question, true, mostSymmetries, Work());
  std::set<Stones> covered;
  MoveList kept;
  for (Move move : moves) {
    Stones effect;
    for (Assignment assignment : question.role().actionOf(move).effect)
      effect.emplace(indexOf(assignment.variable), assignment.value);
    if (covered.count(effect) == 0) {
      kept.push_back(move);
      addOrbit(effect, symmetries, covered);
    }
  }
  if (kept.size() < moves.size())
    question.firstMoves = kept;
  return kept.size() < moves.size();
}

const GamePass symmetricMovesPass{"symmetric-moves",
                                  "keep one first action of each symmetric class",
                                  {Trait::Rulebook, Trait::OnlyBoard},
                                  nullptr,
                                  dropSymmetricMoves};

} // namespace gamec

// What gamec must know of a kind of goal. Each kind says it in one file of this folder, and one
// that leaves something out does not compile.
#pragma once

#include "Game/Goals/Restriction.h"
#include "Game/Goals/SetCollector.h"
#include "Game/Goals/Text.h"
#include "Game/Goals/Verifier.h"

namespace gamec {

struct KindFacts {
  /// In Game IR.
  StringRef keyword;
  /// The first version of Game IR that has it.
  unsigned version;
  /// An extra stone never hurts its owner.
  bool isMonotone;
  /// `restrict` cannot absorb the owner's stones, so they stay on the board.
  bool keepsStones;
  /// `listSets` gives only minimal sets, each once.
  bool listsOnlyMinimal;
};

/// Families of lists of cells.
using Blocks = std::vector<Lists<Cell>>;

template <typename Term>
class GoalKind {
public:
  virtual KindFacts facts() const = 0;
  /// The goals inside it.
  virtual ArrayRef<Goal> parts(const Term &) const { return {}; }

  virtual bool holds(const Term &term, const CellSet &owned) const = 0;
  /// What is left to do on a smaller board. The term is not met yet, and still can be.
  virtual Goal restrict(const Term &term, const Restriction &restriction) const = 0;
  /// Gives `collector` every minimal set, and perhaps others that win. False if it refuses one.
  virtual bool listSets(const Term &term, SetCollector &collector) const = 0;
  /// At least the cells of the minimal sets of up to `maxSize` cells. Stones are folded in.
  virtual CellSet usefulCells(const Term &term, const CellSet &owned, size_t maxSize) const {
    return cellsOfMinimalSets({term}, owned, maxSize).value_or(CellSet::all(owned.boardSize()));
  }
  /// Adds families such that a permutation that keeps each of them keeps the term. False if it has
  /// no such form.
  virtual bool addBlocks(const Term &, Blocks &) const { return false; }

  virtual void print(const Term &term, const GoalPrinter &printer) const = 0;
  virtual Term parse(GoalReader &reader) const = 0;
  /// Its size in a few words.
  virtual std::string summary(const Term &term) const = 0;
  /// Its parts have been checked.
  virtual void verify(const Term &term, GoalVerifier &verifier) const = 0;
  virtual bool areSame(const Term &a, const Term &b) const = 0;
  /// About how many words of memory it takes, without its parts.
  virtual uint64_t storage(const Term &term) const = 0;

protected:
  ~GoalKind() = default;
};

const GoalKind<SetsGoal> &kindOf(const SetsGoal &);
const GoalKind<PathGoal> &kindOf(const PathGoal &);
const GoalKind<CutGoal> &kindOf(const CutGoal &);
const GoalKind<ShapeGoal> &kindOf(const ShapeGoal &);
const GoalKind<GroupGoal> &kindOf(const GroupGoal &);
const GoalKind<AtLeastGoal> &kindOf(const AtLeastGoal &);
const GoalKind<BlockingGoal> &kindOf(const BlockingGoal &);
template <typename Term>
void kindOf(const Term &) = delete;

/// The goal of one term, which is moved where `{term}` would copy it.
inline Goal goalOf(GoalTerm term) {
  Goal goal;
  goal.push_back(std::move(term));
  return goal;
}

/// Calls `use` with the term's kind and the term.
template <typename Use>
decltype(auto) withKind(const GoalTerm &term, Use use) {
  return std::visit([&](const auto &data) { return use(kindOf(data), data); }, term);
}

KindFacts factsOf(const GoalTerm &term);
ArrayRef<Goal> partsOf(const GoalTerm &term);

/// Whether `test` holds for a term of `goal`, at any depth.
bool hasTermWhere(const Goal &goal, function_ref<bool(const GoalTerm &)> test);

template <typename Term>
bool hasTerm(const Goal &goal) {
  return hasTermWhere(goal,
                      [](const GoalTerm &term) { return std::holds_alternative<Term>(term); });
}

/// Replaces each shape, at any depth, by its minimal sets. False if a limit is passed.
bool listShapes(Goal &goal, const CellSet &owned, const ExpansionLimits &limits);

bool holds(const GoalTerm &term, const CellSet &owned);
CellSet usefulCells(const GoalTerm &term, const CellSet &owned, size_t maxSize);
bool addBlocks(const Goal &goal, Blocks &blocks);
std::string summaryOf(const GoalTerm &term);

uint64_t storageOf(const Relation &relation);

} // namespace gamec

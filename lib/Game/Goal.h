// What a player must own to win. This is only the data; Goals/ has a file for each kind's rules.
#pragma once

#include "Game/Cell.h"

#include <string>
#include <variant>

namespace gamec {

/// Own every cell of one set. Each set is in increasing order; the empty set is already won.
struct SetsGoal {
  Lists<Cell> sets;
};

/// A path runs along `edges` from a source to a target. One cell that is both is a path too.
struct Network {
  Relation edges;
  CellList sources;
  CellList targets;

  bool operator==(const Network &other) const {
    return sources == other.sources && targets == other.targets && edges == other.edges;
  }
};

/// Own every cell of some path.
struct PathGoal {
  Network network;
};

/// Own some cell of every path.
struct CutGoal {
  Network network;
};

/// One orientation of a shape: points 0 to numPoints - 1, and how they must be related.
struct Pattern {
  struct Link {
    uint32_t relation;
    uint32_t from;
    uint32_t to;

    bool operator==(const Link &other) const {
      return relation == other.relation && from == other.from && to == other.to;
    }
  };
  uint32_t numPoints = 0;
  std::vector<Link> links;

  bool operator==(const Pattern &other) const {
    return numPoints == other.numPoints && links == other.links;
  }
};

/// Own distinct cells, one for each point of some pattern, that satisfy all of its links.
struct ShapeGoal {
  std::vector<Relation> relations;
  std::vector<Pattern> patterns;
};

struct GroupGoal;
struct AtLeastGoal;
struct BlockingGoal;

using GoalTerm =
    std::variant<SetsGoal, PathGoal, CutGoal, ShapeGoal, GroupGoal, AtLeastGoal, BlockingGoal>;

/// Met when any term is. With no terms it is never met.
using Goal = std::vector<GoalTerm>;

// The kinds below convert to their minimal sets, so that a program that visits only the four above
// still compiles and sees the same goal. It aborts if the sets are too many. `match` never
// converts.

/// Own a connected group of cells that touches at least `count` of the regions.
struct GroupGoal {
  /// Symmetric.
  Relation edges;
  /// Each in increasing order.
  Lists<Cell> regions;
  /// From 1 to the number of regions.
  uint32_t count = 1;

  operator SetsGoal() const;
};

/// Meet at least `count` of the parts.
struct AtLeastGoal {
  /// From 1 to the number of parts.
  uint32_t count = 1;
  std::vector<Goal> parts;

  operator SetsGoal() const;
};

/// Own so much that all other cells together do not meet `blocked`, which has no shape.
struct BlockingGoal {
  Goal blocked;

  operator SetsGoal() const;
};

/// For std::visit on a variant, with one lambda an alternative.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

struct NoOtherKind {
  template <typename Kind>
  void operator()(const Kind &) const = delete;
};

/// Calls the case that takes exactly the kind of `term`. A missing case does not compile.
template <typename... Cases>
decltype(auto) match(const GoalTerm &term, Cases... cases) {
  return std::visit(Overloaded{cases..., NoOtherKind()}, term);
}

/// The goal's term, if it has just one and that is of this kind.
template <typename Kind>
const Kind *soleTerm(const Goal &goal) {
  return goal.size() == 1 ? std::get_if<Kind>(goal.data()) : nullptr;
}

/// Whether some path of `network` stays inside `cells`.
bool connects(const Network &network, const CellSet &cells);

/// Whether the owner of `owned` has met `goal`.
bool holds(const Goal &goal, const CellSet &owned);

/// The goal term that needs no stone: just the empty set.
SetsGoal alreadyMet();

/// A goal with no term would make White a Breaker, who wins by blocking. One that she has but can
/// never meet gets a term with no set.
Goal asWhitesGoal(Goal goal);

/// The claim that on a full board Black's goal is met exactly when White has no path in `network`.
struct Dual {
  Network network;
  /// Where it was claimed ("file:line:column"). Empty if it is a theorem, as for a whole Hex board.
  std::string claimedAt;
  /// Game IR text calls it a theorem. That is still only a claim.
  bool isCalledTheorem = false;
  /// The claim has been proved, or the user has asked to rely on it.
  bool isAccepted = false;

  bool isTrusted() const { return claimedAt.empty() || isAccepted; }
};

/// The goal of leaving the other cells unable to meet `goal`: Breaker's, if that is Maker's. Fails
/// if a shape has too many placements to list.
Expected<Goal> blockerOf(const Goal &goal, size_t numCells);

/// Whether they are written alike.
bool areSame(const GoalTerm &a, const GoalTerm &b);
bool areSame(const Goal &a, const Goal &b);

/// About how many words of memory it takes.
uint64_t storageOf(const GoalTerm &term);

} // namespace gamec

// What a picture needs to know of a goal. No other file of this folder tells the kinds apart.
#pragma once

#include "Game/Question.h"

#include <string>

namespace gamec {

/// One term of a goal. It points into that term.
struct Outline {
  struct Region {
    std::string label;
    ArrayRef<Cell> cells;
  };

  /// What follows "black needs".
  std::string phrase;
  const Lists<Cell> *sets = nullptr;
  const ShapeGoal *shape = nullptr;
  /// What is to be joined, and along what.
  std::vector<Region> regions;
  ArrayRef<Relation> relations;
  /// The two regions are where a path starts and ends.
  bool hasEnds = false;
  ArrayRef<Goal> parts;
  /// The regions or parts are what the other player must not get.
  bool isDenial = false;
};

Outline outlineOf(const GoalTerm &term);

/// The goals that the player's endings ask for, in the cases whose tests hold now.
std::vector<const Goal *> goalsOf(const Question &question, Player player);

/// Those of Black, and then those of White that differ from his.
std::vector<std::pair<const Goal *, Player>> distinctGoalsOf(const Question &question);

} // namespace gamec

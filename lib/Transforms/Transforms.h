// Passes on Game IR, one a file. Each file opens with why its pass keeps the answer.
#pragma once

#include "Analysis/Analyses.h"
#include "Game/Question.h"
#include "Game/Trait.h"

namespace gamec {

struct GamePass {
  StringRef name;
  StringRef summary;
  /// What its soundness rests on. The pass manager never runs it on a game without these.
  Traits needs;
  /// For each class of games that its traits allow. Each returns whether it changed the game.
  Expected<bool> (*run)(PositionalGame &, Analyses &);
  Expected<bool> (*runOnRules)(Question &) = nullptr;
};

extern const GamePass trimDepthPass, contractPass, prunePass, listGoalPass, harmlessPass,
    symmetryPass, refutePass, templatesPass, forcedMovePass, transversalPass, expandGoalPass,
    expandWhiteGoalPass;

// For a game with a rulebook.
extern const GamePass horizonPass, pruneRulesPass, symmetricMovesPass, expandCasesPass;

} // namespace gamec

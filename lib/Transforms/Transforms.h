// Passes on Game IR, one a file. Each file opens with why its pass keeps the answer.
#pragma once

#include "Analysis/Analyses.h"
#include "Game/Traits.h"

namespace gamec {

struct GamePass {
  StringRef name;
  StringRef summary;
  /// What its soundness rests on. The pass manager never runs it on a game without these.
  Traits needs;
  /// Returns whether it changed the game.
  Expected<bool> (*run)(Game &, Analyses &);
};

extern const GamePass trimDepthPass, contractPass, prunePass, listGoalPass, harmlessPass,
    symmetryPass, refutePass, templatesPass, forcedMovePass, transversalPass, expandGoalPass,
    expandWhiteGoalPass;

// For a game with a rulebook.
extern const GamePass positionalPass, horizonPass, pruneRulesPass, symmetricMovesPass,
    expandCasesPass;

} // namespace gamec
